package org.skrei.formats.inventory;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.skrei.InputException;
import org.skrei.Range;
import org.skrei.formats.Reading;
import org.skrei.formats.cec.CecOptions;
import org.skrei.formats.internal.ForeignFormats;
import org.skrei.formats.internal.StockTables;
import org.skrei.formats.inventory.Input.Kind;
import org.skrei.formats.lowestoft.Lowestoft;
import org.skrei.formats.project.ProjectFile;
import org.skrei.formats.stock.StockFiles;
import org.skrei.formats.table.TableFormat;
import org.skrei.internal.Words;
import org.skrei.stock.internal.StockChoices;

/** Recognises data by their content, and reads them as an analysis would. Immutable. */
public final class Inventory {
    private static final Pattern TEXT_NAME = Pattern.compile("(?is).*\\.(txt|dat|prn|opt)|[^.]*");
    private static final int MOST_FILES = 500;

    private final TableFormat format;
    private final StockChoices choices;

    private Inventory(TableFormat format, StockChoices choices) {
        this.format = format;
        this.choices = choices;
    }

    /** An inventory that reads tables in this format. */
    public static Inventory of(TableFormat format) {
        return new Inventory(format, StockChoices.NONE);
    }

    /** Looks for problems in these years only. */
    public Inventory window(Range years) {
        return new Inventory(format, choices.withYears(years));
    }

    /** Looks for the problems of a stock in these ages only. Older ages join the last. */
    public Inventory withAges(Range ages) {
        return new Inventory(format, choices.withAges(ages));
    }

    /** Takes this natural mortality for a stock, which then needs no table of it. */
    public Inventory withNaturalMortality(double m) {
        return new Inventory(format, choices.withNaturalMortality(m));
    }

    /**
     * The inputs in a file, or directly in a folder, with those that allow most first. What is wrong with an input is
     * part of it.
     *
     * @throws InputException if there is no such file or folder, or the folder holds no data
     */
    public List<Reading<Input>> read(Path path) {
        if (!Files.exists(path)) {
            throw new InputException(path + ": there is no such file or folder. Check the name.");
        }
        return Files.isDirectory(path) ? ofFolder(path) : List.of(ofFile(path));
    }

    private Reading<Input> ofFile(Path file) {
        if (!StockTables.isTable(file) && CecOptions.recognises(file)) {
            return AgeInputs.cannibalism(file, format);
        }
        if (Lowestoft.recognises(file)) {
            return AgeInputs.lowestoft(file, format, choices);
        }
        return StockFiles.recognises(file, format)
                ? AgeInputs.stock(file, format, choices)
                : TableInputs.of(file, format, choices.years().orElse(null));
    }

    private List<Reading<Input>> ofFolder(Path folder) {
        List<Path> files = StockTables.filesIn(folder);
        if (files.size() > MOST_FILES) {
            throw new InputException(folder + " holds " + Words.count(files.size(), "file") + ", above the limit of "
                    + MOST_FILES + ". Name the file to read.");
        }
        List<Reading<Input>> found = new ArrayList<>();
        files.stream()
                .filter(file -> isNamed(file, TEXT_NAME) && CecOptions.recognises(file))
                .forEach(file -> found.add(AgeInputs.cannibalism(file, format)));
        boolean holdsStock = found.isEmpty() && StockFiles.recognises(folder, format);
        if (holdsStock) {
            found.add(stockOf(folder));
        }
        boolean holdsSet = !found.isEmpty();
        Map<Path, String> foreign = ForeignFormats.among(files);
        Set<Path> taken = found.stream()
                .flatMap(input -> input.files().stream())
                .map(file -> file.path().normalize())
                .collect(Collectors.toSet());
        boolean stockIsFaulty = holdsStock && !found.get(0).value().problems().isEmpty();
        for (Path file : files) {
            if (foreign.containsKey(file)) {
                continue;
            }
            if (taken.contains(file.normalize())) {
                // A stock reads a series for its published SSB. If the stock is of no use, the series still is.
                Optional.of(file)
                        .filter(any ->
                                stockIsFaulty && StockTables.isTable(file) && !StockFiles.recognises(file, format))
                        .map(this::ofFile)
                        .filter(input -> input.value().kind().standsAlone())
                        .ifPresent(found::add);
            } else if (StockTables.isTable(file)) {
                // The stock's own notes name the tables beside it that nothing can use.
                Optional.of(ofFile(file))
                        .filter(input -> !holdsStock || isWanted(input.value().kind(), false))
                        .ifPresent(found::add);
            } else if (isNamed(file, TEXT_NAME)) {
                // Plain text may be a licence or notes, so it counts only if it is plainly data.
                Optional.of(ofFile(file))
                        .filter(input -> isWanted(input.value().kind(), holdsSet))
                        .ifPresent(found::add);
            }
        }
        boolean usable = found.stream().anyMatch(input -> input.value().kind().standsAlone());
        foreign.forEach((file, message) -> found.add(new Reading<>(
                new Input(file, Kind.UNKNOWN, List.of(), usable ? List.of() : List.of(message), Optional.empty()),
                List.of(),
                List.of(),
                usable ? List.of(message) : List.of())));
        if (found.isEmpty()) {
            throw new InputException(
                    folder + " holds no " + ProjectFile.NAME + " and no data that Skrei knows: tables (csv, tsv,"
                            + " xlsx), Lowestoft files or a CEC options file. Name the folder that does; subfolders are not searched.");
        }
        found.sort(Comparator.comparing(
                Reading::value,
                Comparator.comparing(Input::kind)
                        .thenComparingLong(input -> -input.extents().stream()
                                .mapToLong(Extent::values)
                                .sum())));
        return List.copyOf(found);
    }

    /** A stock that lies in one file of the folder goes by that file. */
    private Reading<Input> stockOf(Path folder) {
        Reading<Input> whole = AgeInputs.stock(folder, format, choices);
        return whole.files().size() == 1
                        && StockFiles.recognises(whole.files().get(0).path(), format)
                ? ofFile(whole.files().get(0).path())
                : whole;
    }

    private static boolean isWanted(Kind kind, boolean besideSet) {
        return kind == Kind.FISHING_MORTALITY
                || kind == Kind.SURVEYS
                || (!besideSet && kind != Kind.TABLE && kind != Kind.UNKNOWN);
    }

    private static boolean isNamed(Path file, Pattern pattern) {
        return pattern.matcher(String.valueOf(file.getFileName())).matches();
    }
}
