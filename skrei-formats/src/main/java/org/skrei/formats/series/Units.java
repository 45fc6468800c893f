package org.skrei.formats.series;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.skrei.formats.internal.ReadLog;
import org.skrei.formats.internal.StatedUnits;
import org.skrei.formats.table.Column;
import org.skrei.formats.table.Field;
import org.skrei.formats.table.InputTable;
import org.skrei.formats.table.Row;
import org.skrei.internal.Problems;
import org.skrei.internal.Words;

/** The units that a table states for biomass and catch. They are compared and never converted. */
final class Units {
    private Units() {}

    /** From the header of a field, or from a column of units. */
    static Optional<String> of(InputTable table, Field field) {
        return table.find(field)
                .flatMap(column -> column.unit()
                        .or(() -> stated(table, unitField(field)))
                        .or(() -> stated(table, SeriesFields.UNIT)));
    }

    private static Field unitField(Field field) {
        return field.equals(SeriesFields.SSB)
                ? SeriesFields.SSB_UNIT
                : field.equals(SeriesFields.TOTAL) ? SeriesFields.TOTAL_UNIT : SeriesFields.CATCH_UNIT;
    }

    /** Refuses a column of units that changes from one unit of mass to another within these rows. */
    static void requireSteady(InputTable table, Collection<Row> rows, Collection<Field> fields, Problems problems) {
        Stream.concat(fields.stream().map(Units::unitField), Stream.of(SeriesFields.UNIT))
                .distinct()
                .flatMap(field -> table.find(field).stream())
                .forEach(column -> changeOfUnit(rows, column).ifPresent(problems::add));
    }

    private static Optional<String> changeOfUnit(Collection<Row> rows, Column column) {
        Map<Double, Row> firstOfSize = new LinkedHashMap<>();
        rows.forEach(
                row -> StatedUnits.kilograms(row.text(column)).ifPresent(size -> firstOfSize.putIfAbsent(size, row)));
        List<Row> firsts = List.copyOf(firstOfSize.values());
        if (firsts.size() < 2) {
            return Optional.empty();
        }
        Row before = firsts.get(0);
        Row after = firsts.get(1);
        return Optional.of(after.place() + ": the unit is " + Words.quote(after.text(column)) + ", but on line "
                + before.line() + " it is " + Words.quote(before.text(column))
                + ". Skrei rescales nothing: put all years in one unit, or choose some with `years`.");
    }

    /** The first value in a column that describes others. */
    static Optional<String> stated(InputTable table, Field field) {
        return table.find(field).flatMap(column -> first(table, column));
    }

    private static Optional<String> first(InputTable table, Column column) {
        return table.rows().stream()
                .filter(row -> !row.isMissing(column))
                .map(row -> row.text(column))
                .findFirst();
    }

    /** Refuses fields in different units of mass, and warns of units that cannot be compared. */
    static void compare(InputTable table, Collection<Field> fields, Problems problems, ReadLog log) {
        List<String> units = new ArrayList<>();
        List<String> statements = new ArrayList<>();
        for (Field field : fields) {
            of(table, field).ifPresent(unit -> {
                units.add(unit);
                statements.add(table.column(field) + " is in " + Words.quote(unit));
            });
        }
        String found = table.name() + ": " + Words.list(statements);
        if (units.stream()
                        .flatMap(unit -> StatedUnits.kilograms(unit).stream())
                        .distinct()
                        .count()
                > 1) {
            problems.add(found + ". Skrei rescales nothing: put biomass and catch in one unit.");
        } else if (units.stream()
                        .map(unit ->
                                StatedUnits.kilograms(unit).map(String::valueOf).orElse(StatedUnits.key(unit)))
                        .distinct()
                        .count()
                > 1) {
            log.warn(found + ". The results hold only if these are the same unit.");
        }
    }
}
