package org.skrei.formats.prices;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.skrei.InputException;
import org.skrei.formats.Reading;
import org.skrei.formats.internal.ReadLog;
import org.skrei.formats.table.Column;
import org.skrei.formats.table.Field;
import org.skrei.formats.table.InputTable;
import org.skrei.formats.table.Row;
import org.skrei.formats.table.TableFormat;
import org.skrei.internal.Words;
import org.skrei.optimisation.PriceEstimate.Paid;

/** Reads a table with a column {@code price}, and any of {@code year} and {@code age} or {@code weight}. */
public final class PriceFile {
    private static final Field PRICE = Field.named("price", "prices", "unit price", "pris", "preis", "prix", "precio");
    private static final Field WEIGHT = Field.named("weight", "mean weight", "fish weight", "vekt", "gewicht");

    private PriceFile() {}

    /** With both an age and a weight, the age is used. A row without a price is left out, with a warning. */
    public static Reading<List<Paid>> read(Path file, TableFormat format) {
        ReadLog log = new ReadLog();
        InputTable table = log.include(InputTable.read(file, format, PRICE, Field.YEAR, Field.AGE, WEIGHT));
        Column price = table.column(PRICE);
        Optional<Column> year = table.find(Field.YEAR);
        Optional<Column> age = table.find(Field.AGE);
        Optional<Column> weight = table.find(WEIGHT).filter(column -> age.isEmpty());
        log.note(
                age.isPresent()
                        ? table.describe(Field.YEAR, Field.AGE, PRICE)
                        : table.describe(Field.YEAR, WEIGHT, PRICE));
        List<String> blank = table.rows().stream()
                .filter(row -> row.isMissing(price))
                .map(row -> Integer.toString(row.line()))
                .toList();
        if (blank.size() == table.rows().size()) {
            throw new InputException(table.name() + " has no price in any row. Fill in the column " + price + ".");
        }
        if (!blank.isEmpty()) {
            log.warn(table.name() + ": rows without a price are left out (line " + Words.some(blank) + ").");
        }
        List<Paid> prices = table.rows().stream()
                .filter(row -> !row.isMissing(price))
                .map(row -> new Paid(
                        year.map(column -> (double) row.year(column)).orElse(Double.NaN),
                        age.map(column -> (double) row.whole(column)).orElse(Double.NaN),
                        weight.map(column -> positive(row, column, WEIGHT)).orElse(Double.NaN),
                        positive(row, price, PRICE)))
                .toList();
        warnOfMixedRows(table, prices, log);
        return log.finish(prices);
    }

    /** Rows that differ only in a column that is not read, such as a size grade or a species, would be averaged unseen. */
    private static void warnOfMixedRows(InputTable table, List<Paid> prices, ReadLog log) {
        boolean repeated = prices.stream()
                        .map(paid -> List.of(paid.year(), paid.age(), paid.weight()))
                        .distinct()
                        .count()
                < prices.size();
        List<String> unread = table.columns().stream()
                .filter(column -> table.fieldOf(column).isEmpty())
                .filter(column -> table.rows().stream()
                                .map(row -> row.text(column))
                                .distinct()
                                .count()
                        > 1)
                .map(Column::toString)
                .toList();
        if (repeated && !unread.isEmpty()) {
            log.warn(table.name() + ": prices are averaged over rows that differ in " + Words.some(unread)
                    + ". If that gives the size of the fish, name it with `column` age=HEADER or weight=HEADER."
                    + " To keep only some rows, give `where`.");
        }
    }

    private static double positive(Row row, Column column, Field field) {
        double value = row.number(column);
        if (!(value > 0)) {
            throw new InputException(row.place() + ": the " + field.name() + " is "
                    + (Double.isNaN(value) ? "missing" : Words.exact(value)) + ". Give a number above zero.");
        }
        return value;
    }
}
