package org.skrei.formats.lowestoft;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.skrei.InputException;
import org.skrei.formats.Reading;
import org.skrei.formats.internal.Part;
import org.skrei.formats.internal.ReadLog;
import org.skrei.formats.internal.StockSet;
import org.skrei.formats.lowestoft.internal.DataFile;
import org.skrei.formats.lowestoft.internal.FileHead;
import org.skrei.formats.lowestoft.internal.LowestoftSet;
import org.skrei.formats.lowestoft.internal.TuningFile;
import org.skrei.formats.lowestoft.internal.TypeCodes;
import org.skrei.stock.AgeTable;
import org.skrei.stock.StockData;
import org.skrei.stock.Survey;

/** Reads a stock from Lowestoft files. */
public final class Lowestoft {
    private Lowestoft() {}

    /** Whether this is a Lowestoft file of any kind, or a folder that holds a stock in such files. */
    public static boolean recognises(Path path) {
        return Files.isDirectory(path)
                ? LowestoftSet.isIn(path)
                : FileHead.of(path).kind() != FileHead.Kind.OTHER;
    }

    /** Whether this is an index file. */
    public static boolean isIndex(Path file) {
        return FileHead.of(file).kind() == FileHead.Kind.INDEX;
    }

    /** Whether this is a tuning file. */
    public static boolean isTuningFile(Path file) {
        return FileHead.of(file).part().equals(Optional.of(Part.TUNING));
    }

    /** The stock of an index file or a folder, with its surveys. */
    public static Reading<StockData> readStock(Path indexOrFolder) {
        return StockSet.data(LowestoftSet.read(indexOrFolder));
    }

    /** The fleets of a tuning file, but for indices of biomass. */
    public static Reading<List<Survey>> readSurveys(Path tuningFile) {
        ReadLog log = new ReadLog();
        return log.finish(TuningFile.surveys(tuningFile, log));
    }

    /** One data file, spread over all its years and ages. A -1 stays as it is. */
    public static Reading<AgeTable> readTable(Path dataFile) {
        ReadLog log = new ReadLog();
        return log.finish(DataFile.read(dataFile, log));
    }

    /** F by year and age. The suite's files of F at the oldest age or in the last year hold only half of what a VPA needs. */
    public static Reading<AgeTable> readFishingMortality(Path dataFile) {
        int type = FileHead.strictly(dataFile).typeCode();
        if (type == 9
                || type == 10
                || TypeCodes.part(type).filter(part -> part != Part.LANDINGS).isPresent()) {
            throw new InputException(
                    dataFile + " line 2: a file with the type code " + type
                            + " does not hold F by year and age. Give one that does, or a table with the columns year, age and f.");
        }
        return readTable(dataFile);
    }
}
