package org.skrei.formats.stock.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.skrei.InputException;
import org.skrei.Limit;
import org.skrei.Range;
import org.skrei.formats.table.Column;
import org.skrei.formats.table.Field;
import org.skrei.formats.table.InputTable;
import org.skrei.formats.table.Row;
import org.skrei.internal.Problems;
import org.skrei.stock.AgeTable;

/** The rows of a long table, found by year and age. */
final class RowsByAge {
    private record Key(int year, int age) {}

    private final String name;
    private final Map<Key, Row> rows = new HashMap<>();
    private final Range years;
    private final Range ages;
    private final boolean endsInPlusGroup;

    /** @param byAge false for a row a year, whose value stands at age 0 */
    RowsByAge(InputTable table, List<Row> chosen, boolean byAge) {
        name = table.name();
        Column year = table.column(Field.YEAR);
        Column age = byAge ? table.column(Field.AGE) : year;
        Problems problems = new Problems();
        for (Row row : chosen) {
            problems.attempt(() -> new Key(row.year(year), byAge ? age(row, age) : 0))
                    .ifPresent(key -> {
                        Row earlier = rows.putIfAbsent(key, row);
                        if (earlier != null) {
                            problems.add(row.place() + ": " + (byAge ? "age " + key.age() + " in " : "the year ")
                                    + key.year() + " is also on line " + earlier.line() + ". Remove one of the two.");
                        }
                    });
        }
        problems.throwIfAny();
        years = span(rows.keySet().stream().mapToInt(Key::year), Limit.YEARS, name);
        ages = span(rows.keySet().stream().mapToInt(Key::age), Limit.AGES, name);
        endsInPlusGroup = rows.entrySet().stream()
                .filter(row -> row.getKey().age() == ages.last())
                .allMatch(row -> row.getValue().text(age).endsWith("+"));
    }

    private static int age(Row row, Column column) {
        int age = row.whole(column);
        if (age < 0) {
            throw new InputException(row.place() + ": the age is " + age + ". Give 0 or more.");
        }
        return age;
    }

    static Range span(IntStream values, Limit limit, String where) {
        var all = values.summaryStatistics();
        limit.check((long) all.getMax() - all.getMin() + 1, where);
        return new Range(all.getMin(), all.getMax());
    }

    AgeTable values(Column column) {
        Problems problems = new Problems();
        AgeTable values = AgeTable.of(
                years,
                ages,
                (year, age) -> row(year, age)
                        .flatMap(row -> problems.attempt(() -> row.number(column)))
                        .orElse(Double.NaN));
        problems.throwIfAny();
        return values.from((year, season, age) -> row(year, age).map(Row::place).orElse(name))
                .withPlusGroup(endsInPlusGroup);
    }

    private Optional<Row> row(int year, int age) {
        return Optional.ofNullable(rows.get(new Key(year, age)));
    }
}
