package org.skrei.formats.stock.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import org.skrei.InputException;
import org.skrei.Limit;
import org.skrei.formats.internal.FreeFormat;
import org.skrei.formats.internal.ReadLog;
import org.skrei.formats.table.Column;
import org.skrei.formats.table.Field;
import org.skrei.formats.table.InputTable;
import org.skrei.formats.table.Row;
import org.skrei.internal.Problems;
import org.skrei.stock.AgeTable;

/** One quantity by year and age: a row a year and a column an age, as in the ICES TAF, or else a row a value. */
final class WideTable {
    private WideTable() {}

    static boolean isByAge(Source source) {
        return source.shows(
                table -> table.find(Field.YEAR).isPresent()
                        && (hasAgeColumns(table) || soleValues(table).isPresent()),
                Field.YEAR,
                Field.AGE,
                FlrFrame.DATA);
    }

    static boolean hasAgeColumns(InputTable table) {
        return table.columns().stream().anyMatch(column -> age(column).isPresent());
    }

    static AgeTable read(Source source, ReadLog log) {
        InputTable table = source.read(log, Field.YEAR, Field.AGE, FlrFrame.DATA);
        Optional<Column> values = hasAgeColumns(table) ? Optional.empty() : soleValues(table);
        if (values.isEmpty()) {
            return byAge(table, table.rows(), log);
        }
        FlrFrame.requireOneOfEach(table, table.rows());
        return new RowsByAge(table, table.rows(), true).values(values.get());
    }

    /** In a table with a column of ages: FLR's column of data, or the one column that is neither year nor age. */
    private static Optional<Column> soleValues(InputTable table) {
        List<Column> others = table.columns().stream()
                .filter(column ->
                        !column.header().isEmpty() && table.fieldOf(column).isEmpty())
                .toList();
        return table.find(Field.AGE)
                .flatMap(age -> table.find(FlrFrame.DATA)
                        .or(() -> others.size() == 1 ? Optional.of(others.get(0)) : Optional.empty()));
    }

    static AgeTable byAge(InputTable table, List<Row> chosen, ReadLog log) {
        Map<Integer, Column> columns = ageColumns(table, log);
        Column yearColumn = table.column(Field.YEAR);
        Map<Integer, Row> rows = new HashMap<>();
        Problems problems = new Problems();
        for (Row row : chosen) {
            Row earlier = rows.putIfAbsent(row.year(yearColumn), row);
            if (earlier != null) {
                problems.add(row.place() + ": the year " + row.year(yearColumn) + " is also on line " + earlier.line()
                        + ". Remove one of the two.");
            }
        }
        IntFunction<Optional<Row>> rowOf = year -> Optional.ofNullable(rows.get(year));
        AgeTable values = AgeTable.of(
                RowsByAge.span(rows.keySet().stream().mapToInt(year -> year), Limit.YEARS, table.name()),
                RowsByAge.span(columns.keySet().stream().mapToInt(age -> age), Limit.AGES, table.name()),
                (year, age) -> Optional.ofNullable(columns.get(age))
                        .flatMap(column -> rowOf.apply(year).flatMap(row -> problems.attempt(() -> row.number(column))))
                        .orElse(Double.NaN));
        problems.throwIfAny();
        return values.from(
                        (year, season, age) -> rowOf.apply(year).map(Row::place).orElse(table.name()))
                .withPlusGroup(Optional.ofNullable(columns.get(values.ages().last()))
                        .orElseThrow()
                        .isPlusGroup());
    }

    /** A spreadsheet may format the age in a header like the numbers below it, as 3.00. */
    private static OptionalInt age(Column column) {
        double number = FreeFormat.number(column.header().replace(',', '.')).orElse(Double.NaN);
        return number >= 0 && number <= Limit.AGES.most() && number == Math.rint(number)
                ? OptionalInt.of((int) number)
                : column.age();
    }

    private static Map<Integer, Column> ageColumns(InputTable table, ReadLog log) {
        Map<Integer, Column> columns = new HashMap<>();
        Column year = table.column(Field.YEAR);
        for (Column column : table.columns()) {
            OptionalInt age = age(column);
            if (age.isPresent() && columns.put(age.getAsInt(), column) != null) {
                throw new InputException(table.name() + " has two columns for age " + age.getAsInt() + ". Remove one.");
            }
            // Columns before the year are row names.
            if (age.isEmpty()
                    && table.fieldOf(column).isEmpty()
                    && column.number() > year.number()
                    && table.rows().stream().anyMatch(row -> !row.isMissing(column))) {
                log.warn(table.name() + ": " + column + " is not headed by an age, and is not used.");
            }
        }
        if (columns.isEmpty()) {
            throw new InputException(
                    table.name() + " has no column headed by an age. Write the header as Year,3,4,…,15+.");
        }
        return columns;
    }
}
