package org.skrei.formats.lowestoft.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.skrei.InputException;
import org.skrei.formats.Reading;
import org.skrei.formats.internal.FleetTable;
import org.skrei.formats.internal.Part;
import org.skrei.formats.internal.ReadLog;
import org.skrei.formats.internal.StockParts;
import org.skrei.formats.internal.StockSet;
import org.skrei.formats.internal.StockTables;
import org.skrei.internal.Problems;
import org.skrei.stock.AgeTable;

/** A stock from a set of Lowestoft files. */
public final class LowestoftSet {
    private static final Set<Part> COUNTS = EnumSet.of(Part.CATCH_NUMBERS, Part.LANDED_NUMBERS);

    private LowestoftSet() {}

    /** Whether a folder holds an index file, or numbers of fish in a Lowestoft file. */
    public static boolean isIn(Path folder) {
        List<Path> files = StockTables.filesIn(folder);
        return !SamNames.candidates(files).isEmpty()
                || files.stream()
                        .map(FileHead::of)
                        .anyMatch(head -> head.kind() == FileHead.Kind.INDEX
                                || head.part().filter(COUNTS::contains).isPresent()
                                || TypeCodes.isResult(head.typeCode()));
    }

    public static Reading<StockSet> read(Path indexOrFolder) {
        return read(indexOrFolder, (parts, log) -> List.of());
    }

    /** The function reads tables that lie beside the files, and returns their names. */
    public static Reading<StockSet> read(Path indexOrFolder, BiFunction<StockParts, ReadLog, List<String>> tables) {
        ReadLog log = new ReadLog();
        FileSet set = new FileSet(indexOrFolder, log);
        StockParts parts = new StockParts(log);
        Problems problems = new Problems();
        set.files().forEach((part, file) -> {
            String name = String.valueOf(file.getFileName());
            if (part == Part.TUNING) {
                parts.addFleets(() -> TuningFile.surveys(file, log).stream()
                        .map(survey -> FleetTable.of(survey, file.toString()))
                        .toList());
            } else if (part.isYearly()) {
                parts.offer(part, () -> oneValueAYear(DataFile.read(file, log), file), name);
            } else if (part == Part.NUMBERS
                    || part == Part.FISHING_MORTALITY
                    || (set.isSam() && part.quantity().isEmpty())) {
                parts.offer(part, () -> DataFile.read(file, log), name);
            } else {
                problems.attempt(() -> DataFile.read(file, log)).ifPresent(table -> parts.put(part, table, name));
            }
        });
        problems.throwIfAny();
        List<String> used = tables.apply(parts, log);
        StockTables.noteUnused(
                set.others().stream().filter(other -> !used.contains(other)).toList(), indexOrFolder.toString(), log);
        String name = set.title().isEmpty()
                ? StockTables.nameOf(indexOrFolder)
                : set.title().replaceFirst("(?i)[:;,] *index( file)?$|^index( file)?[:;,] *", "");
        return log.finish(parts.finish(name, quantity -> {
            Part part = Part.of(quantity);
            return indexOrFolder + " has no file of " + part.label() + ". Add one with the type code "
                    + TypeCodes.of(part) + ", or name it " + SamNames.bare(part) + ".dat in a SAM-style folder.";
        }));
    }

    /** Old versions of FLR poured the totals of all years into a table by age. */
    private static AgeTable oneValueAYear(AgeTable table, Path file) {
        Optional<Integer> odd = table.years().stream()
                .filter(year -> Arrays.stream(table.row(year))
                        .anyMatch(value -> value > 0
                                && value != table.get(year, table.ages().first())))
                .boxed()
                .findFirst();
        if (odd.isPresent()) {
            throw new InputException(file + " has several values for " + odd.get() + ", where one total belongs.");
        }
        return table;
    }
}
