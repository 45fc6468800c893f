package org.skrei.formats.stock;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.skrei.InputException;
import org.skrei.formats.Reading;
import org.skrei.formats.internal.ReadLog;
import org.skrei.formats.lowestoft.Lowestoft;
import org.skrei.formats.table.Field;
import org.skrei.formats.table.InputTable;
import org.skrei.formats.table.TableFormat;
import org.skrei.stock.AgeTable;
import org.skrei.stock.StockData;
import org.skrei.stock.Survey;

/** Reads the inputs of an assessment, and tells their forms apart. */
public final class StockFiles {
    private StockFiles() {}

    /** Whether this is a Lowestoft file, a folder of Lowestoft files or TAF tables, or a long table of catch at age. */
    public static boolean recognises(Path path, TableFormat format) {
        return Lowestoft.recognises(path)
                || (Files.isDirectory(path) ? TafTables.recognises(path) : LongTable.recognises(path, format));
    }

    /** Whether this is a table with the headers of surveys. */
    public static boolean recognisesSurveys(Path table, TableFormat format) {
        return SurveyTable.recognises(table, format);
    }

    /** With the forms of tables found from the files. */
    public static Reading<StockData> read(Path input) {
        return read(input, TableFormat.defaults());
    }

    /** A Lowestoft index file or folder, a folder of TAF tables, or one table with a row per year and age. */
    public static Reading<StockData> read(Path input, TableFormat format) {
        if (Files.isDirectory(input)) {
            return TafTables.recognises(input) ? TafTables.read(input, format) : Lowestoft.readStock(input);
        }
        return Lowestoft.recognises(input) ? Lowestoft.readStock(input) : LongTable.read(input, format);
    }

    /** When in the year a fleet fishes, as two fractions of the year. */
    public record Timing(double start, double end) {}

    /** The fleets of a Lowestoft tuning file, or of a long table with fleet, year, age, index, start and end. */
    public static Reading<List<Survey>> readSurveys(Path file) {
        return readSurveys(List.of(file), TableFormat.defaults(), List.of());
    }

    /**
     * The fleets of several files, each of which may also be one fleet as a TAF table.
     *
     * @param timings one for each fleet whose table has no start and end, in their order
     */
    public static Reading<List<Survey>> readSurveys(List<Path> files, TableFormat format, List<Timing> timings) {
        ReadLog log = new ReadLog();
        Iterator<Timing> unused = timings.iterator();
        List<Survey> surveys = new ArrayList<>();
        files.forEach(file -> surveys.addAll(log.include(
                Lowestoft.recognises(file) ? Lowestoft.readSurveys(file) : SurveyTable.read(file, format, unused))));
        if (unused.hasNext()) {
            throw InputException.about(
                    "timing", "is given more often than there are fleets without a timing. Remove the surplus.");
        }
        return log.finish(surveys);
    }

    /** A table with the columns year, age and f, or a TAF table or Lowestoft file by year and age. Cells without a row are missing. */
    public static Reading<AgeTable> readTerminalF(Path file, TableFormat format) {
        if (!Files.isDirectory(file) && Lowestoft.recognises(file)) {
            return Lowestoft.readFishingMortality(file);
        }
        Field f = Field.named("f", "terminal f", "fishing mortality", "harvest", "data");
        ReadLog log = new ReadLog();
        InputTable table = log.include(InputTable.read(file, format, Field.YEAR, Field.AGE, f));
        if (table.find(Field.AGE).isEmpty() && table.find(f).isEmpty()) {
            return TafTables.readByAge(file, format);
        }
        return log.finish(new RowsByAge(table, table.rows()).values(table.column(f)));
    }
}
