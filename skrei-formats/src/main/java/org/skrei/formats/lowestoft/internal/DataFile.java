package org.skrei.formats.lowestoft.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.skrei.InputException;
import org.skrei.Limit;
import org.skrei.Range;
import org.skrei.formats.internal.ReadLog;
import org.skrei.internal.Words;
import org.skrei.stock.AgeTable;

/** One quantity by year and age, in any of the four layouts. A -1 is kept as it stands, for the message about it. */
public final class DataFile {
    private static final int BY_YEAR_AND_AGE = 1;
    private static final int BY_AGE = 2;
    private static final int CONSTANT = 3;
    private static final int BY_YEAR = 5;

    private DataFile() {}

    public static AgeTable read(Path file, ReadLog log) {
        Lines lines = new Lines(file, log);
        if (SamNames.isTable(file)) {
            lines.skipCodes();
        } else {
            lines.wholeNumbers(2, "the sex code and the type code");
        }
        Range years = lines.range("year", Limit.YEARS);
        Range ages = lines.range("age", Limit.AGES);
        int layout = lines.wholeNumbers(1, "the data format identifier")[0];
        if (!Set.of(BY_YEAR_AND_AGE, BY_AGE, CONSTANT, BY_YEAR).contains(layout)) {
            throw lines.problem("the data format identifier is " + layout
                    + ". Give 1 (by year and age), 2 (by age), 3 (one value) or 5 (by year).");
        }
        boolean yearly = layout == BY_YEAR_AND_AGE || layout == BY_YEAR;
        boolean byAge = layout == BY_YEAR_AND_AGE || layout == BY_AGE;
        List<Lines.Row> rows = new ArrayList<>();
        for (int i = 0; i < (yearly ? years.size() : 1); i++) {
            rows.add(lines.row(
                    byAge ? ages.size() : 1, yearly ? "the row of " + (years.first() + i) : "the row of values"));
        }
        refuseYearColumn(rows, years, file);
        lines.accountForSurplus(rows, log);
        if (lines.hasFurtherValues()) {
            log.warn(file + " line " + (lines.lineNumber() + 1) + ": more rows follow the "
                    + Words.count(rows.size(), "row") + " that the header declares for " + years
                    + ". They are not used: check the header.");
        }
        IntFunction<Lines.Row> rowOf = year -> rows.get(yearly ? year - years.first() : 0);
        return AgeTable.of(years, ages, (year, age) -> rowOf.apply(year).values()[byAge ? age - ages.first() : 0])
                .from((year, season, age) -> years.contains(year)
                        ? file + " line " + rowOf.apply(year).line()
                        : file.toString());
    }

    /** A leading year would be read as the youngest age, and shift all the others. */
    static void refuseYearColumn(List<Lines.Row> rows, Range years, Path file) {
        if (IntStream.range(0, rows.size())
                .allMatch(i -> rows.get(i).surplus() > 0 && rows.get(i).values()[0] == years.first() + i)) {
            throw new InputException(file + " line " + rows.get(0).line() + ": the rows start with their year, "
                    + years.first() + " onwards. The Lowestoft format has no year column: remove it.");
        }
    }
}
