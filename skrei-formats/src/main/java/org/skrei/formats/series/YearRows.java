package org.skrei.formats.series;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.skrei.InputException;
import org.skrei.Limit;
import org.skrei.Range;
import org.skrei.formats.table.Column;
import org.skrei.formats.table.Field;
import org.skrei.formats.table.InputTable;
import org.skrei.formats.table.Row;
import org.skrei.internal.Checks;
import org.skrei.internal.Problems;
import org.skrei.internal.Words;
import org.skrei.stock.YearSeries;

/** The one row of each year in a stock's table, with what is wrong in those that are read. */
final class YearRows {
    private final InputTable table;
    private final Problems problems;
    private final TreeMap<Integer, Row> rows = new TreeMap<>();
    private final Range years;

    /** Rows outside the window are not looked at beyond their year. */
    YearRows(InputTable table, @Nullable Range window, Problems problems) {
        this.table = table;
        this.problems = problems;
        Column column = table.column(Field.YEAR);
        TreeMap<Integer, List<Row>> byYear = new TreeMap<>();
        for (Row row : table.rows()) {
            problems.attempt(() -> row.year(column))
                    .ifPresent(year -> byYear.computeIfAbsent(year, unused -> new ArrayList<>())
                            .add(row));
        }
        if (byYear.isEmpty()) {
            problems.throwIfAny();
        }
        Range held = new Range(byYear.firstKey(), byYear.lastKey());
        years = window == null ? held : Checks.within(held, window, table.name() + ": `years`");
        Limit.YEARS.check(years.size(), table.name() + ", from " + years.first() + " to " + years.last());
        Map<Integer, List<Row>> inside = byYear.subMap(years.first(), true, years.last(), true);
        inside.forEach((year, found) -> rows.put(year, found.get(0)));
        refuseRepeats(inside, column);
    }

    private void refuseRepeats(Map<Integer, List<Row>> byYear, Column yearColumn) {
        List<Integer> repeated = byYear.entrySet().stream()
                .filter(entry -> entry.getValue().size() > 1)
                .map(Map.Entry::getKey)
                .toList();
        if (repeated.isEmpty()) {
            return;
        }
        List<Row> twins = byYear.getOrDefault(repeated.get(0), List.of());
        List<Row> shown = twins.subList(0, Math.min(twins.size(), 6));
        // A column that tells the versions apart has no more values than there are versions.
        int versions = byYear.values().stream().mapToInt(List::size).max().orElse(0);
        List<String> differences = table.columns().stream()
                .filter(column -> !column.equals(yearColumn)
                        && shown.stream()
                                        .map(row -> row.text(column))
                                        .distinct()
                                        .count()
                                > 1
                        && table.rows().stream()
                                        .map(row -> row.text(column))
                                        .distinct()
                                        .limit(versions + 1L)
                                        .count()
                                <= versions)
                .limit(4)
                .map(column -> column + " is "
                        + shown.stream()
                                .map(row -> Words.quote(row.text(column)))
                                .distinct()
                                .collect(Collectors.joining(" or ")))
                .toList();
        problems.add(twins.get(1).place() + ": there are " + twins.size() + " rows for " + repeated.get(0)
                + table.stock().map(stock -> " of " + Words.quote(stock)).orElse("")
                + " (lines " + Words.list(shown.stream().map(Row::line).toList())
                + (twins.size() > shown.size() ? ", among others" : "") + ")"
                + (repeated.size() > 1 ? ", and several for " + Words.runs(repeated.subList(1, repeated.size())) : "")
                + (differences.isEmpty()
                        ? ". Keep one row a year."
                        : ". " + String.join("; ", differences)
                                + ". Choose with `where` HEADER=VALUE, or keep one row a year."));
    }

    Collection<Row> all() {
        return rows.values();
    }

    Range years() {
        return years;
    }

    /** Refuses years without a row. */
    void requireUnbroken(Range span) {
        List<Integer> absent =
                span.stream().filter(year -> !rows.containsKey(year)).boxed().toList();
        if (!absent.isEmpty()) {
            Map.Entry<Integer, Row> next = rows.ceilingEntry(absent.get(0));
            problems.add((next == null ? table.name() : next.getValue().place())
                    + ": there is a gap in the years, with no row for " + Words.runs(absent)
                    + ". Add what is missing, or choose an unbroken run of years with `years`.");
        }
    }

    /** The number of years with a value in a field; zero if the table lacks it. */
    long count(Field field) {
        return table.find(field)
                .map(column -> rows.values().stream()
                        .filter(row -> !row.isMissing(column))
                        .count())
                .orElse(0L);
    }

    /** The values of a field. One that is no number, or negative, is noted as a problem and stands as 1. */
    YearSeries values(Field field) {
        Column column = table.column(field);
        return located(YearSeries.of(years, year -> {
            Row row = rows.get(year);
            return row == null
                    ? Double.NaN
                    : problems.attempt(() -> amount(row, column, year)).orElse(1.0);
        }));
    }

    private static double amount(Row row, Column column, int year) {
        double value = row.number(column);
        if (value < 0) {
            throw new InputException(row.place() + ": " + column + " is " + Words.exact(value) + " in " + year
                    + ", but biomass and catch cannot be negative. Correct it, or leave it blank if it is not known.");
        }
        return value;
    }

    YearSeries located(YearSeries series) {
        return series.from(year -> {
            Row row = rows.get(year);
            return row == null ? table.name() : row.place();
        });
    }
}
