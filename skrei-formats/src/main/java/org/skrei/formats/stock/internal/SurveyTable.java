package org.skrei.formats.stock.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.skrei.InputException;
import org.skrei.Limit;
import org.skrei.formats.internal.FleetTable;
import org.skrei.formats.internal.FleetTable.Season;
import org.skrei.formats.internal.ReadLog;
import org.skrei.formats.internal.StockTables;
import org.skrei.formats.table.Column;
import org.skrei.formats.table.Field;
import org.skrei.formats.table.InputTable;
import org.skrei.formats.table.Row;
import org.skrei.internal.Words;
import org.skrei.stock.AgeTable;

/** Surveys from a table: long with any number of fleets, or one fleet with a column an age. */
final class SurveyTable {
    private static final Field FLEET = Field.key("fleet", "survey", "cname", "qname");
    private static final Field SLOT = Field.key("slot");
    private static final Field INDEX = Field.named("index", "value", "data");
    private static final Field START = Field.named("start", "startf");
    private static final Field END = Field.named("end", "endf");

    private static final Field EFFORT = Field.named("effort");
    private static final Field[] ALL = {Field.YEAR, Field.AGE, FLEET, INDEX, START, END, EFFORT, SLOT};

    private SurveyTable() {}

    /** Whether the headers are those of surveys, whatever is wrong below them. */
    static boolean recognises(Source source) {
        return source.shows(SurveyTable::hasHeaders, ALL);
    }

    /** The same for indices by age. A table that is named as a survey may also have a column an age. */
    static boolean isByAge(Source source, boolean isNamed) {
        return source.shows(
                table -> table.find(Field.YEAR).isPresent()
                        && (table.find(Field.AGE).isPresent()
                                ? hasHeaders(table)
                                        || (isNamed && table.find(INDEX).isPresent())
                                : WideTable.hasAgeColumns(table)
                                        && (isNamed || table.find(START).isPresent())),
                ALL);
    }

    static boolean lacksTiming(Source source) {
        return source.shows(table -> table.find(START).isEmpty(), ALL);
    }

    private static boolean hasHeaders(InputTable table) {
        return table.find(INDEX)
                .filter(index -> table.find(SLOT).isPresent()
                        ? FlrFrame.slots(table, table.column(SLOT)).containsKey("index")
                        : index.header().equalsIgnoreCase(INDEX.name())
                                || table.find(FLEET).isPresent()
                                || table.find(START).isPresent())
                .isPresent();
    }

    static List<FleetTable> read(Source source, ReadLog log) {
        InputTable table = source.read(log, ALL);
        if (table.find(Field.AGE).isPresent() || table.find(START).isPresent()) {
            log.note(table.describe(Field.YEAR, Field.AGE, FLEET, INDEX, START, END));
        }
        table.find(EFFORT)
                .ifPresent(effort -> log.warn(table.name() + ": " + effort + " is not used, and the values are taken"
                        + " as already divided by it. If they are catches, divide them first."));
        Map<String, List<Row>> fleets = new LinkedHashMap<>();
        Optional<Column> fleet = table.find(FLEET);
        for (Row row : indexRows(table, log)) {
            String name = fleet.map(row::text).orElse(source.title());
            if (name.isEmpty()) {
                throw new InputException(
                        row.place() + " names no fleet in " + fleet.orElseThrow() + ". Fill it in on every row.");
            }
            fleets.computeIfAbsent(name, unused -> new ArrayList<>()).add(row);
        }
        Limit.FLEETS.check(fleets.size(), table.name());
        List<FleetTable> read = new ArrayList<>();
        long cells = 0;
        for (Map.Entry<String, List<Row>> each : fleets.entrySet()) {
            AgeTable index = index(table, each.getKey(), each.getValue(), log);
            cells += (long) index.years().size() * index.ages().size();
            Limit.CELLS.check(cells, table.name());
            read.add(new FleetTable(each.getKey(), table.name(), index, season(table, each.getKey(), each.getValue())));
        }
        return read;
    }

    /** Of FLR's data frame, the slot with the index. */
    private static List<Row> indexRows(InputTable table, ReadLog log) {
        Map<String, List<Row>> slots =
                table.find(SLOT).map(slot -> FlrFrame.slots(table, slot)).orElse(Map.of());
        List<Row> rows = slots.get("index");
        if (slots.size() < 2) {
            return table.rows();
        }
        if (rows == null) {
            throw new InputException(table.name() + " has no slot index. Give the data frame of an FLIndex.");
        }
        FlrFrame.requireOneOfEach(table, rows);
        log.note(table.name() + ": the slot index is read. Slots that are not used: "
                + Words.some(slots.keySet().stream()
                        .filter(slot -> !slot.equals("index"))
                        .map(Words::quote)
                        .toList())
                + ".");
        return rows;
    }

    private static AgeTable index(InputTable table, String name, List<Row> rows, ReadLog log) {
        AgeTable index = table.find(Field.AGE).isPresent()
                ? new RowsByAge(table, rows, true).values(table.column(INDEX))
                : WideTable.byAge(table, rows, log);
        Map<Integer, Integer> plusAges = plusAges(table, rows);
        if (index.statesPlusGroup()
                && plusAges.values().stream()
                        .allMatch(age -> age == index.ages().last())) {
            return StockTables.withoutNegatives(index, name, log);
        }
        plusAges.values().stream()
                .distinct()
                .forEach(plus -> log.warn(table.name() + ": age " + plus + "+ of " + Words.quote(name)
                        + " is a plus group in some years only, and is left out in those."));
        AgeTable known = StockTables.withoutNegatives(index, name, log);
        return AgeTable.of(
                        index.years(),
                        index.ages(),
                        (y, a) -> a < plusAges.getOrDefault(y, Integer.MAX_VALUE) ? known.get(y, a) : Double.NaN)
                .from(index.origin());
    }

    /** The age marked as a plus group, for each year that has one. */
    private static Map<Integer, Integer> plusAges(InputTable table, List<Row> rows) {
        Column year = table.column(Field.YEAR);
        Optional<Column> age = table.find(Field.AGE);
        Map<Integer, Integer> plusAges = new TreeMap<>();
        if (age.isPresent()) {
            rows.stream()
                    .filter(row -> row.text(age.get()).endsWith("+"))
                    .forEach(row -> plusAges.merge(row.year(year), row.whole(age.get()), Math::min));
        }
        return plusAges;
    }

    private static Optional<Season> season(InputTable table, String name, List<Row> rows) {
        if (table.find(START).isEmpty()) {
            return Optional.empty();
        }
        Function<Row, Season> of = row -> new Season(row.number(table.column(START)), row.number(table.column(END)));
        Season timing = of.apply(rows.get(0));
        for (Row row : rows) {
            Season own = of.apply(row);
            if (!(0 <= own.start() && own.start() <= own.end() && own.end() <= 1 && own.equals(timing))) {
                throw new InputException(
                        row.place() + ": " + Words.quote(name) + " fishes from " + Words.exact(own.start())
                                + " to " + Words.exact(own.end())
                                + ". Give two fractions from 0 to 1, the same in all rows of the fleet.");
            }
        }
        return Optional.of(timing);
    }
}
