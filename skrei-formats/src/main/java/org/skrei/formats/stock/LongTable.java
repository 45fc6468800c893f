package org.skrei.formats.stock;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.skrei.InputException;
import org.skrei.formats.Reading;
import org.skrei.formats.internal.ReadLog;
import org.skrei.formats.internal.StatedUnits;
import org.skrei.formats.internal.StockTables;
import org.skrei.formats.table.Column;
import org.skrei.formats.table.Field;
import org.skrei.formats.table.InputTable;
import org.skrei.formats.table.TableFormat;
import org.skrei.internal.Problems;
import org.skrei.stock.AgeTable;
import org.skrei.stock.Quantity;
import org.skrei.stock.StockData;

/** A stock as one table with a row per year and age. The {@code stock.csv} of an assessment is such a table. */
final class LongTable {
    private static final Map<Quantity, Field> FIELDS = new EnumMap<>(Map.of(
            Quantity.CATCH_NUMBERS, Field.named("catch_numbers", "catch.n", "canum", "catage", "cn", "catch"),
            Quantity.CATCH_WEIGHT, Field.named("catch_weight", "catch.wt", "weca", "wcatch", "cw"),
            Quantity.STOCK_WEIGHT, Field.named("stock_weight", "stock.wt", "west", "wstock", "sw", "weight"),
            Quantity.NATURAL_MORTALITY, Field.named("natural_mortality", "m", "natmort", "natmor", "nm"),
            Quantity.MATURITY, Field.named("maturity", "mat", "matprop", "mo"),
            Quantity.F_BEFORE_SPAWNING, Field.named("f_spawn", "harvest.spwn", "propf", "fprop", "pf"),
            Quantity.M_BEFORE_SPAWNING, Field.named("m_spawn", "m.spwn", "propm", "mprop", "pm")));

    private static final Field SEASON = Field.key("quarter", "season", "month");
    private static final Field[] ALL = Stream.concat(Stream.of(Field.YEAR, Field.AGE, SEASON), FIELDS.values().stream())
            .toArray(Field[]::new);

    private LongTable() {}

    static boolean recognises(Path file, TableFormat format) {
        try {
            InputTable table = InputTable.read(file, format, ALL).value();
            return table.find(Field.AGE).isPresent()
                    && table.find(field(Quantity.CATCH_NUMBERS)).isPresent()
                    && !isSeasonal(table);
        } catch (InputException notSuchATable) {
            return false;
        }
    }

    static Reading<StockData> read(Path file, TableFormat format) {
        ReadLog log = new ReadLog();
        InputTable table = log.include(InputTable.read(file, format, ALL));
        if (isSeasonal(table)) {
            throw new InputException(table.name() + " has the catch by season, in " + table.column(SEASON)
                    + ". Give it to 'skrei cec' as `catch`, or add up the seasons of each year.");
        }
        StatedUnits.checkByAge(
                table.name(),
                table.units(field(Quantity.CATCH_NUMBERS)),
                table.units(field(Quantity.CATCH_WEIGHT), field(Quantity.STOCK_WEIGHT)),
                log);
        RowsByAge rows = new RowsByAge(table, table.rows());
        Map<Quantity, AgeTable> tables = new EnumMap<>(Quantity.class);
        Problems problems = new Problems();
        FIELDS.forEach((quantity, field) -> table.find(field)
                .flatMap(column -> problems.attempt(() -> rows.values(column)))
                .ifPresent(values -> tables.put(quantity, values)));
        problems.throwIfAny();
        log.note(table.describe(ALL));
        StockTables.complete(tables, log, quantity -> table.lacks(field(quantity)));
        return log.finish(
                new StockData(table.stock().orElse(StockTables.nameOf(file)), tables, List.of(), Optional.empty()));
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

    private static Field field(Quantity quantity) {
        return Objects.requireNonNull(FIELDS.get(quantity));
    }
}
