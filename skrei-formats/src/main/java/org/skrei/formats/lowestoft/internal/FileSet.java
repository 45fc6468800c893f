package org.skrei.formats.lowestoft.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.skrei.InputException;
import org.skrei.formats.internal.Part;
import org.skrei.formats.internal.PartName;
import org.skrei.formats.internal.ReadLog;
import org.skrei.formats.internal.StockTables;
import org.skrei.internal.Words;

/** Finds which file holds what: by an index file, by SAM's names, or by the type codes in a folder. */
final class FileSet {
    private static final List<Part> BIOLOGY = List.of(Part.STOCK_WEIGHT, Part.NATURAL_MORTALITY, Part.MATURITY);
    private static final List<Part> SPAWNING = List.of(Part.F_BEFORE_SPAWNING, Part.M_BEFORE_SPAWNING);

    private final Map<Part, Path> files = new EnumMap<>(Part.class);
    private final List<String> others = new ArrayList<>();
    private final ReadLog log;
    private final List<Path> beside;
    private String title = "";
    private boolean isSam;

    FileSet(Path indexOrFolder, ReadLog log) {
        this.log = log;
        boolean isFolder = Files.isDirectory(indexOrFolder);
        beside = StockTables.filesIn(isFolder ? indexOrFolder : folderOf(indexOrFolder));
        if (!isFolder) {
            fromIndex(indexOrFolder);
            return;
        }
        List<FileHead> heads = beside.stream().map(FileHead::of).toList();
        List<Path> indexes = heads.stream()
                .filter(head -> head.kind() == FileHead.Kind.INDEX)
                .map(FileHead::file)
                .toList();
        if (indexes.isEmpty() || SamNames.hasBareCatch(beside)) {
            SamNames.of(beside).ifPresentOrElse(this::fromSamNames, () -> fromHeads(heads, false));
        } else {
            fromIndex(chosen(indexes, indexOrFolder));
        }
        Set<Path> used = Set.copyOf(files.values().stream().map(Path::normalize).toList());
        heads.stream()
                .filter(head -> head.kind() == FileHead.Kind.DATA || StockTables.isTable(head.file()))
                .filter(head -> !used.contains(head.file().normalize()))
                .forEach(head -> others.add(nameOf(head)));
    }

    /** The names of the other files of a folder that look like data. */
    List<String> others() {
        return others;
    }

    Map<Part, Path> files() {
        return files;
    }

    /** The title of the index file, or empty. */
    String title() {
        return title;
    }

    boolean isSam() {
        return isSam;
    }

    /** Here the name decides, because the type codes in such folders are often wrong. */
    private void fromSamNames(SamNames names) {
        isSam = true;
        for (Part part : Part.values()) {
            names.find(part, beside).ifPresent(file -> files.put(part, file));
        }
        Stream.of(BIOLOGY, SPAWNING, List.of(Part.TUNING))
                .flatMap(List::stream)
                .forEach(part -> adoptSole(part, "There is no " + names.of(part)));
    }

    private Path chosen(List<Path> indexes, Path folder) {
        List<Path> chosen = indexes.size() == 1
                ? indexes
                : indexes.stream()
                        .filter(file -> file.getFileName().toString().matches("(?i)index\\.\\w+"))
                        .toList();
        String names = Words.list(indexes.stream().map(Path::getFileName).toList());
        if (chosen.size() != 1) {
            throw new InputException(folder + " has several index files: " + names + ". Name the one to use.");
        }
        if (indexes.size() > 1) {
            log.warn(folder + " has several index files: " + names + ". "
                    + chosen.get(0).getFileName() + " is used; name another to use that.");
        }
        return chosen.get(0);
    }

    private void fromIndex(Path file) {
        IndexFile index = IndexFile.read(file, log);
        title = index.title();
        fromHeads(index.files(), isInClassicOrder(index.files()));
        adoptSole(Part.TUNING, "The index names no tuning file");
        if (!files.containsKey(Part.NUMBERS) && !files.containsKey(Part.FISHING_MORTALITY)) {
            List<FileHead> results = beside.stream()
                    .map(FileHead::of)
                    .filter(head -> result(head).isPresent())
                    .toList();
            // Two of a kind belong to different runs, and nothing says which goes with this index.
            if (results.stream().map(this::result).distinct().count() == results.size()) {
                results.forEach(head -> result(head).ifPresent(part -> add(part, head.file())));
            }
        }
        List<String> needed = index.absent().stream()
                .filter(absent -> !isWhole(files.keySet()) || changesTheStock(absent.name()))
                .map(absent -> absent.problem() + " Put it beside the index, or correct the name.")
                .toList();
        if (!needed.isEmpty()) {
            throw new InputException(needed);
        }
        index.absent().forEach(absent -> log.warn(absent.problem() + " The stock is read without it."));
    }

    /** Without discards or the time of spawning there would still be a stock, but another one. */
    private boolean changesTheStock(String name) {
        return PartName.of(name.replaceFirst("\\.[^.]*$", ""))
                .map(PartName::part)
                .filter(part -> !files.containsKey(part)
                        && (SPAWNING.contains(part)
                                || (part == Part.DISCARDED_NUMBERS && !files.containsKey(Part.CATCH_NUMBERS))))
                .isPresent();
    }

    private static boolean isWhole(Set<Part> parts) {
        return parts.containsAll(BIOLOGY)
                && Stream.of(Part.CATCH_NUMBERS, Part.LANDED_NUMBERS, Part.NUMBERS)
                        .anyMatch(parts::contains);
    }

    /** Whether the names of the first files are those of the types 1, 2, 3 and so on. */
    private static boolean isInClassicOrder(List<FileHead> heads) {
        return heads.size() >= 6
                && IntStream.range(0, 6)
                        .allMatch(i -> byName(heads.get(i)).map(TypeCodes::of).orElse(0) == i + 1);
    }

    /** Type codes decide, unless names and order agree against them, or only the names make a stock. */
    private void fromHeads(List<FileHead> all, boolean orderAgrees) {
        List<FileHead> heads =
                all.stream().filter(head -> head.kind() == FileHead.Kind.DATA).toList();
        List<FileHead> disputed = heads.stream().filter(FileSet::isDisputed).toList();
        boolean trustNames = !disputed.isEmpty()
                && (orderAgrees
                        || (!isWhole(Set.copyOf(heads.stream()
                                        .flatMap(head -> head.part().stream())
                                        .toList()))
                                && isWhole(Set.copyOf(heads.stream()
                                        .flatMap(head -> byName(head).stream())
                                        .toList()))));
        if (trustNames) {
            log.warn("The type codes of "
                    + Words.some(disputed.stream().map(FileSet::nameOf).toList())
                    + " do not fit their names, as in files from old versions of FLR. Skrei goes by the names"
                    + (orderAgrees ? ", with which the order of the index agrees." : ".")
                    + " Check the note on what was read from each.");
        }
        for (FileHead head : heads) {
            (trustNames ? byName(head).or(head::part) : head.part().or(() -> result(head)))
                    .ifPresentOrElse(
                            part -> add(part, head.file()),
                            () -> log.note(head.file() + " has the type code " + head.typeCode()
                                    + ", which Skrei does not use."));
        }
    }

    private static boolean isDisputed(FileHead head) {
        return byName(head)
                .filter(named -> head.part()
                        .map(coded -> TypeCodes.classic(coded) != TypeCodes.classic(named))
                        .orElse(TypeCodes.of(named) > 0))
                .isPresent();
    }

    private static Optional<Part> byName(FileHead head) {
        return head.part().equals(Optional.of(Part.TUNING))
                ? head.part()
                : PartName.of(head.file()).map(PartName::part).filter(part -> part != Part.FBAR);
    }

    /** N or F, by the end of the name. A second file of either is not used. */
    private Optional<Part> result(FileHead head) {
        return byName(head)
                .or(() -> Optional.of(PartName.stem(head.file()))
                        .filter(stem -> stem.matches("(?is).*[nf]"))
                        .map(stem -> stem.matches("(?is).*n") ? Part.NUMBERS : Part.FISHING_MORTALITY))
                .filter(part -> part == Part.NUMBERS || part == Part.FISHING_MORTALITY)
                .filter(part -> TypeCodes.isResult(head.typeCode()) && !files.containsKey(part));
    }

    private void adoptSole(Part part, String why) {
        if (files.containsKey(part)) {
            return;
        }
        List<Path> found = beside.stream()
                .filter(file ->
                        !files.containsValue(file) && FileHead.of(file).part().equals(Optional.of(part)))
                .toList();
        if (found.size() == 1) {
            add(part, found.get(0));
            log.note(why + ", so " + found.get(0).getFileName() + ", the folder's one file of " + part.label()
                    + ", is used.");
        }
    }

    private void add(Part part, Path file) {
        Path earlier = files.put(part, file);
        if (earlier != null) {
            throw new InputException(file + " line 2: this file and " + earlier.getFileName() + " both hold "
                    + part.label() + ". Correct the type code, or list just one of them in an index file.");
        }
    }

    private static String nameOf(FileHead head) {
        return String.valueOf(head.file().getFileName());
    }

    static Path folderOf(Path file) {
        return Objects.requireNonNullElse(file.getParent(), Path.of("."));
    }
}
