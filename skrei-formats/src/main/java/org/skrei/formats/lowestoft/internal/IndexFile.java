package org.skrei.formats.lowestoft.internal;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.skrei.InputException;
import org.skrei.formats.internal.ReadLog;
import org.skrei.formats.internal.StockTables;
import org.skrei.internal.Problems;
import org.skrei.internal.Words;

/**
 * The files that an index lists.
 *
 * @param absent those that are not there, each with the message about it
 */
record IndexFile(String title, List<FileHead> files, List<Absent> absent) {
    record Absent(String name, String problem) {}

    private static final int MOST_FILES = 500;

    static IndexFile read(Path index, ReadLog log) {
        if (FileHead.strictly(index).kind() != FileHead.Kind.INDEX) {
            throw new InputException(
                    index + " holds one quantity, not a whole stock. Name its index file or its folder.");
        }
        Lines lines = new Lines(index, log);
        lines.text("the sex code");
        List<Path> beside = StockTables.filesIn(FileSet.folderOf(index));
        List<FileHead> files = new ArrayList<>();
        List<Absent> absent = new ArrayList<>();
        Problems problems = new Problems();
        for (int count = 0; lines.hasMore(); count++) {
            String name = lines.text("a file name");
            if (count == MOST_FILES) {
                throw lines.problem("the index lists more than the limit of " + MOST_FILES + " files. Check the file.");
            }
            if (!name.matches("\\*+|-")) {
                problems.attempt(() -> locate(name, lines, beside, log).map(FileHead::strictly))
                        .ifPresent(head -> head.ifPresentOrElse(
                                files::add,
                                () -> absent.add(new Absent(
                                        name, lines.place() + ": there is no file " + Words.quote(name) + "."))));
            }
        }
        problems.throwIfAny();
        return new IndexFile(lines.title(), files, absent);
    }

    /** Indexes travel between machines, with their folders and the case of their names left behind. */
    private static Optional<Path> locate(String name, Lines index, List<Path> beside, ReadLog log) {
        try {
            Path named = index.file().resolveSibling(name.replace('\\', '/'));
            if (Files.exists(named)) {
                return Optional.of(named);
            }
        } catch (InvalidPathException e) {
            throw index.problem(Words.quote(name) + " is not a file name. Correct the line.");
        }
        String bare = name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
        List<Path> alike = beside.stream()
                .filter(file -> file.getFileName().toString().equalsIgnoreCase(bare))
                .toList();
        if (alike.size() != 1) {
            return Optional.empty();
        }
        log.note(index.place() + ": there is no " + Words.quote(name) + ", so " + alike.get(0) + " is used.");
        return Optional.of(alike.get(0));
    }
}
