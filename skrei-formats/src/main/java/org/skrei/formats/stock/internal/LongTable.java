package org.skrei.formats.stock.internal;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.skrei.InputException;
import org.skrei.formats.internal.Part;
import org.skrei.formats.internal.ReadLog;
import org.skrei.formats.internal.StatedUnits;
import org.skrei.formats.internal.StockParts;
import org.skrei.formats.table.Column;
import org.skrei.formats.table.Field;
import org.skrei.formats.table.InputTable;
import org.skrei.internal.Problems;
import org.skrei.internal.Words;
import org.skrei.stock.Quantity;

/** A stock as one table with a row per year and age. The {@code stock.csv} of an assessment is such a table. */
final class LongTable {
    private static final Map<Part, Field> FIELDS = new EnumMap<>(Map.ofEntries(
            Map.entry(Part.CATCH_NUMBERS, Field.named("catch_numbers", "catch.n", "canum", "catage", "cn", "catch")),
            Map.entry(Part.CATCH_WEIGHT, Field.named("catch_weight", "catch.wt", "weca", "wcatch", "cw")),
            Map.entry(Part.STOCK_WEIGHT, Field.named("stock_weight", "stock.wt", "west", "wstock", "sw", "weight")),
            Map.entry(Part.NATURAL_MORTALITY, Field.named("natural_mortality", "m", "natmort", "natmor", "nm")),
            Map.entry(Part.MATURITY, Field.named("maturity", "mat", "matprop", "mo")),
            Map.entry(Part.F_BEFORE_SPAWNING, Field.named("f_spawn", "harvest.spwn", "propf", "fprop", "pf")),
            Map.entry(Part.M_BEFORE_SPAWNING, Field.named("m_spawn", "m.spwn", "propm", "mprop", "pm")),
            Map.entry(Part.NUMBERS, Field.named("n", "stock_numbers", "stock.n", "natage", "numbers", "abundance")),
            Map.entry(Part.FISHING_MORTALITY, Field.named("f", "fishing_mortality", "harvest", "fatage")),
            Map.entry(Part.LANDED_SHARE, Field.named("landed_share", "landed_fraction", "landfrac", "lf")),
            Map.entry(Part.LANDED_NUMBERS, Field.named("landings_numbers", "landings.n", "lanum", "landings")),
            Map.entry(
                    Part.LANDED_WEIGHT,
                    Field.named("landed_weight", "landings_weight", "landings.wt", "wlandings", "lw")),
            Map.entry(Part.DISCARDED_NUMBERS, Field.named("discards_numbers", "discards.n", "datage", "discards")),
            Map.entry(
                    Part.DISCARDED_WEIGHT,
                    Field.named("discard_weight", "discards_weight", "discards.wt", "wdiscards", "dw"))));
    private static final Field SEASON = Field.key("quarter", "season", "month");
    private static final Field[] ALL = Stream.concat(
                    Stream.of(Field.YEAR, Field.AGE, SEASON, FlrFrame.SLOT, FlrFrame.DATA), FIELDS.values().stream())
            .toArray(Field[]::new);

    private LongTable() {}

    static boolean recognises(Source source) {
        return source.shows(LongTable::holdsStock, ALL);
    }

    /** A table of the catch alone is one part of a stock. */
    static boolean holdsSeveralParts(Source source) {
        return source.shows(
                table -> holdsStock(table)
                        && (FlrFrame.isFrame(table) || present(table).size() > 1),
                ALL);
    }

    private static boolean holdsStock(InputTable table) {
        if (FlrFrame.isFrame(table)) {
            return FlrFrame.holdsStock(table);
        }
        List<Part> parts = present(table);
        return table.find(Field.AGE).isPresent()
                && (parts.contains(Part.CATCH_NUMBERS)
                        || parts.containsAll(List.of(Part.LANDED_NUMBERS, Part.LANDED_WEIGHT))
                        || parts.containsAll(List.of(Part.NUMBERS, Part.FISHING_MORTALITY)))
                && !isSeasonal(table);
    }

    private static List<Part> present(InputTable table) {
        List<Field> found = table.columns().stream()
                .flatMap(column -> table.fieldOf(column).stream())
                .toList();
        return FIELDS.keySet().stream()
                .filter(part -> found.contains(field(part)))
                .toList();
    }

    static InputTable read(Source source, StockParts parts, ReadLog log) {
        InputTable table = source.read(log, ALL);
        if (FlrFrame.isFrame(table)) {
            FlrFrame.read(table, parts, log);
            return table;
        }
        if (isSeasonal(table)) {
            throw new InputException(table.name() + " has the catch by season, in " + table.column(SEASON)
                    + ". Give it to 'skrei cec' as `catch`, or add up the seasons of each year.");
        }
        if (table.find(Field.AGE).isEmpty() && WideTable.hasAgeColumns(table)) {
            throw new InputException(
                    table.name() + " holds one quantity by year and age, not a whole stock. Put it in a"
                            + " folder with the others, named catage, wcatch, wstock, natmort and maturity, and give the folder.");
        }
        StatedUnits.checkByAge(
                table.name(),
                table.units(field(Part.CATCH_NUMBERS)),
                table.units(field(Part.CATCH_WEIGHT), field(Part.STOCK_WEIGHT)),
                (Consumer<String>) doubt -> parts.doubtUnits(
                        doubt + " State them with `numbers-unit` and `weight-unit`, and they are converted."));
        RowsByAge rows = new RowsByAge(table, table.rows(), true);
        Problems problems = new Problems();
        List<Part> present = present(table);
        for (Part part : present) {
            if (part.quantity().isPresent() || !present.contains(Part.CATCH_NUMBERS)) {
                problems.attempt(() -> rows.values(table.column(field(part))))
                        .ifPresent(values -> parts.put(part, values, ""));
            } else {
                parts.offer(part, () -> rows.values(table.column(field(part))), "");
            }
        }
        problems.throwIfAny();
        log.note(table.describe(Stream.concat(
                        Stream.of(Field.YEAR, Field.AGE),
                        present.stream().filter(parts::has).map(LongTable::field))
                .toArray(Field[]::new)));
        noteOtherColumns(table, log);
        return table;
    }

    private static void noteOtherColumns(InputTable table, ReadLog log) {
        List<String> others = table.columns().stream()
                .filter(column ->
                        !column.header().isEmpty() && table.fieldOf(column).isEmpty())
                .filter(column -> table.rows().stream().anyMatch(row -> row.isNumeric(column)))
                .map(Column::toString)
                .toList();
        if (!others.isEmpty()) {
            log.note(table.name() + ": columns that are not used: " + Words.some(others) + ".");
        }
    }

    /** The message for a quantity that this table lacks. */
    static String absence(InputTable table, Quantity quantity) {
        return FlrFrame.isFrame(table)
                ? table.name() + " has no slot with values of " + quantity.label() + ". Fill it in FLR."
                : String.valueOf(table.lacks(field(Part.of(quantity))).getMessage());
    }

    private static boolean isSeasonal(InputTable table) {
        Optional<Column> season = table.find(SEASON);
        Optional<Column> year = table.find(Field.YEAR);
        Map<String, String> firstOfYear = new HashMap<>();
        return season.isPresent()
                && year.isPresent()
                && table.rows().stream()
                        .anyMatch(row -> !firstOfYear
                                .computeIfAbsent(row.text(year.get()), unused -> row.text(season.get()))
                                .equals(row.text(season.get())));
    }

    private static Field field(Part part) {
        return Objects.requireNonNull(FIELDS.get(part));
    }
}
