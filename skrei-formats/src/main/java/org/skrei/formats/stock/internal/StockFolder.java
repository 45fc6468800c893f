package org.skrei.formats.stock.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.skrei.InputException;
import org.skrei.formats.internal.Part;
import org.skrei.formats.internal.PartName;
import org.skrei.formats.internal.StockTables;
import org.skrei.formats.lowestoft.Lowestoft;
import org.skrei.internal.Words;

/** The files of a folder of tables, and of the {@code data} and {@code output} folders of a TAF analysis. */
final class StockFolder {
    private static final int MOST_FILES = 500;

    private final List<Path> tables;
    private final List<Path> texts;
    private final List<Path> textTables;

    StockFolder(Path folder) {
        List<Path> files = Stream.of(folder, folder.resolve("data"), folder.resolve("output"))
                .filter(Files::isDirectory)
                .flatMap(place -> StockTables.filesIn(place).stream())
                .filter(file -> !folder.resolve("output").equals(file.getParent()) || isResult(file))
                .toList();
        tables = files.stream().filter(StockTables::isTable).toList();
        texts = files.stream()
                .filter(file -> String.valueOf(file.getFileName()).matches("(?is).*\\.(txt|dat|prn|tab|tun)"))
                .toList();
        int count = Math.max(tables.size(), texts.size());
        if (count > MOST_FILES) {
            throw new InputException(folder + " holds " + Words.count(count, "table") + ", above the limit of "
                    + MOST_FILES + ". Keep the tables of one stock in a folder.");
        }
        // Plain text may be notes, so it is a table only if it is named for a part that no other table has.
        List<Part> taken = tables.stream().flatMap(file -> part(file).stream()).toList();
        textTables = texts.stream()
                .filter(file -> part(file).filter(part -> !taken.contains(part)).isPresent())
                .filter(file -> !Lowestoft.recognises(file))
                .toList();
    }

    private static boolean isResult(Path file) {
        return PartName.stem(file).matches("natage|fatage|summary");
    }

    List<Path> tables() {
        return Stream.concat(tables.stream(), textTables.stream()).toList();
    }

    /** The one workbook, which may hold a whole stock. */
    Optional<Path> workbook() {
        return sole(tables.stream()
                .filter(file -> String.valueOf(file.getFileName()).matches("(?is).*\\.xls[xm]"))
                .toList());
    }

    Optional<Path> tuningFile() {
        return sole(texts.stream().filter(Lowestoft::isTuningFile).toList());
    }

    /** The text files that look like input, but are not among the {@link #tables}. */
    List<Path> otherData() {
        return texts.stream()
                .filter(file -> !textTables.contains(file) && (part(file).isPresent() || Lowestoft.recognises(file)))
                .toList();
    }

    private static Optional<Part> part(Path file) {
        return PartName.isSurvey(PartName.stem(file))
                ? Optional.of(Part.TUNING)
                : PartName.of(file).map(name -> name.part().byAge().orElse(name.part()));
    }

    private static Optional<Path> sole(List<Path> files) {
        return files.size() == 1 ? Optional.of(files.get(0)) : Optional.empty();
    }
}
