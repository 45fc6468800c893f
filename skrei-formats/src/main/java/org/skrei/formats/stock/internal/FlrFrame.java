package org.skrei.formats.stock.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.skrei.InputException;
import org.skrei.formats.internal.Part;
import org.skrei.formats.internal.PartName;
import org.skrei.formats.internal.ReadLog;
import org.skrei.formats.internal.StockParts;
import org.skrei.formats.table.Column;
import org.skrei.formats.table.Field;
import org.skrei.formats.table.InputTable;
import org.skrei.formats.table.Row;
import org.skrei.internal.Words;

/** FLR's {@code as.data.frame} of a stock: a row for each slot, year and age, with the value in {@code data}. */
final class FlrFrame {
    static final Field SLOT = Field.key("slot", "qname", "quantity", "variable");
    static final Field DATA = Field.named("data", "value");

    /** The further dimensions of an FLQuant. */
    private static final List<String> DIMENSIONS = List.of("unit", "season", "area", "iter");

    private FlrFrame() {}

    static boolean isFrame(InputTable table) {
        return Stream.of(SLOT, DATA, Field.AGE)
                .allMatch(field -> table.find(field).isPresent());
    }

    /** An index has the slot catch.n too. */
    static boolean holdsStock(InputTable table) {
        Map<String, List<Row>> slots = slots(table, table.column(SLOT));
        return !slots.containsKey("index")
                && slots.keySet().stream()
                        .flatMap(slot -> part(slot).stream())
                        .anyMatch(List.of(Part.CATCH_NUMBERS, Part.LANDED_NUMBERS, Part.NUMBERS)::contains);
    }

    static void read(InputTable table, StockParts parts, ReadLog log) {
        requireOneOfEach(table, table.rows());
        Column age = table.column(Field.AGE);
        List<String> unused = new ArrayList<>();
        slots(table, table.column(SLOT)).forEach((slot, rows) -> {
            boolean byAge = rows.get(0).isNumeric(age);
            Optional<Part> found = part(slot)
                    .flatMap(part -> byAge ? part.byAge() : Optional.of(part).filter(Part::isYearly));
            found.filter(part -> !parts.has(part) && part != Part.FBAR)
                    .ifPresentOrElse(
                            part -> parts.put(
                                    part,
                                    new RowsByAge(table, rows, byAge).values(table.column(DATA)),
                                    "the slot " + slot),
                            () -> unused.add(Words.quote(slot)));
        });
        if (!unused.isEmpty()) {
            log.note(table.name() + ": slots that are not used: " + Words.some(unused) + ".");
        }
    }

    static Map<String, List<Row>> slots(InputTable table, Column slot) {
        Map<String, List<Row>> slots = new LinkedHashMap<>();
        table.rows()
                .forEach(row -> slots.computeIfAbsent(row.text(slot), unused -> new ArrayList<>())
                        .add(row));
        return slots;
    }

    static void requireOneOfEach(InputTable table, List<Row> rows) {
        for (Column column : table.columns()) {
            if (DIMENSIONS.contains(column.header())) {
                List<String> values =
                        rows.stream().map(row -> row.text(column)).distinct().toList();
                if (values.size() > 1) {
                    throw new InputException(table.name() + " has " + values.size() + " values of " + column
                            + ", and Skrei reads one. Combine them in FLR, or choose one with `where` "
                            + column.header() + "=" + values.get(0) + ".");
                }
            }
        }
    }

    private static Optional<Part> part(String slot) {
        return PartName.of(slot)
                .filter(name -> name.prefix().isEmpty() && name.suffix().isEmpty())
                .map(PartName::part);
    }
}
