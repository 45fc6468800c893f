package org.skrei.formats.stock;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.skrei.formats.Reading;
import org.skrei.formats.internal.FleetTable;
import org.skrei.formats.internal.ReadLog;
import org.skrei.formats.internal.StockSet;
import org.skrei.formats.lowestoft.Lowestoft;
import org.skrei.formats.stock.internal.StockReader;
import org.skrei.formats.table.TableFormat;
import org.skrei.stock.AgeTable;
import org.skrei.stock.Discards;
import org.skrei.stock.StockData;
import org.skrei.stock.Survey;

/** Reads the inputs of an assessment from catches, and tells their forms apart. */
public final class StockFiles {
    private StockFiles() {}

    /** Whether this is a Lowestoft file, or a table, workbook or folder with numbers of fish by year and age. */
    public static boolean recognises(Path path, TableFormat format) {
        return StockReader.recognises(path, format);
    }

    /** Whether this is a table with the headers of surveys. */
    public static boolean recognisesSurveys(Path table, TableFormat format) {
        return StockReader.recognisesSurveys(table, format);
    }

    /** With the forms of tables found from the files. */
    public static Reading<StockData> read(Path input) {
        return read(input, TableFormat.defaults());
    }

    /**
     * A Lowestoft index file or folder, a folder or workbook with a table a quantity, one table with a row per year and
     * age, or FLR's data frame.
     */
    public static Reading<StockData> read(Path input, TableFormat format) {
        return StockSet.data(StockReader.read(input, format));
    }

    /** How the catch of {@link #read} divides into landings and discards, if the files say. */
    public static Optional<Discards> readDiscards(Path input, TableFormat format) {
        return StockReader.read(input, format).value().input().discards();
    }

    /** When in the year a fleet fishes, as two fractions of the year. */
    public record Timing(double start, double end) {}

    /** The fleets of a Lowestoft tuning file, or of a long table with fleet, year, age, index, start and end. */
    public static Reading<List<Survey>> readSurveys(Path file) {
        return readSurveys(List.of(file), TableFormat.defaults(), List.of());
    }

    /**
     * The fleets of several files, each of which may also be one fleet as a TAF table. An age marked + is left out.
     *
     * @param timings one for each fleet whose table has no start and end, in their order
     */
    public static Reading<List<Survey>> readSurveys(List<Path> files, TableFormat format, List<Timing> timings) {
        ReadLog log = new ReadLog();
        List<Survey> surveys = FleetTable.timed(
                log.include(StockReader.readFleets(files, format)),
                timings.stream()
                        .map(timing -> new FleetTable.Season(timing.start(), timing.end()))
                        .toList());
        return log.finish(FleetTable.withoutPlusGroups(surveys, log));
    }

    /** A table with the columns year, age and f, or a TAF table or Lowestoft file by year and age. Cells without a row are missing. */
    public static Reading<AgeTable> readTerminalF(Path file, TableFormat format) {
        return !Files.isDirectory(file) && Lowestoft.recognises(file)
                ? Lowestoft.readFishingMortality(file)
                : StockReader.readFishingMortality(file, format);
    }
}
