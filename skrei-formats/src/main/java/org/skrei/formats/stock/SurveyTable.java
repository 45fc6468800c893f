package org.skrei.formats.stock;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.skrei.InputException;
import org.skrei.Limit;
import org.skrei.formats.Reading;
import org.skrei.formats.internal.ReadLog;
import org.skrei.formats.internal.StockTables;
import org.skrei.formats.stock.StockFiles.Timing;
import org.skrei.formats.table.Column;
import org.skrei.formats.table.Field;
import org.skrei.formats.table.InputTable;
import org.skrei.formats.table.Row;
import org.skrei.formats.table.TableFormat;
import org.skrei.internal.Words;
import org.skrei.stock.AgeTable;
import org.skrei.stock.Survey;

/** Surveys from a table: long with any number of fleets, or one fleet with a column an age. */
final class SurveyTable {
    private static final Field FLEET = Field.key("fleet", "survey");
    private static final Field INDEX = Field.named("index", "value", "data");
    private static final Field START = Field.named("start", "startf");
    private static final Field END = Field.named("end", "endf");

    private static final Field EFFORT = Field.named("effort");
    private static final Field[] ALL = {Field.YEAR, Field.AGE, FLEET, INDEX, START, END, EFFORT};

    private SurveyTable() {}

    /** Whether the headers are those of surveys, whatever is wrong below them. */
    static boolean recognises(Path file, TableFormat format) {
        return headers(
                file,
                format,
                table -> table.find(INDEX)
                        .filter(index -> index.header().equalsIgnoreCase(INDEX.name())
                                || table.find(FLEET).isPresent()
                                || table.find(START).isPresent())
                        .isPresent());
    }

    static boolean lacksTiming(Path file, TableFormat format) {
        return headers(file, format, table -> table.find(START).isEmpty());
    }

    private static boolean headers(Path file, TableFormat format, Predicate<InputTable> test) {
        try {
            return test.test(InputTable.read(file, format, ALL).value());
        } catch (InputException notSuchATable) {
            return false;
        }
    }

    static Reading<List<Survey>> read(Path file, TableFormat format, Iterator<Timing> timings) {
        ReadLog log = new ReadLog();
        InputTable table = log.include(InputTable.read(file, format, ALL));
        log.note(table.describe(Field.YEAR, Field.AGE, FLEET, INDEX, START, END));
        table.find(EFFORT)
                .ifPresent(effort -> log.warn(table.name() + ": " + effort + " is not used, and the values are taken"
                        + " as already divided by it. If they are catches, divide them first."));
        Map<String, List<Row>> fleets = new LinkedHashMap<>();
        Optional<Column> fleet = table.find(FLEET);
        for (Row row : table.rows()) {
            String name = fleet.map(row::text).orElse(StockTables.nameOf(file));
            if (name.isEmpty()) {
                throw new InputException(
                        row.place() + " names no fleet in " + fleet.orElseThrow() + ". Fill it in on every row.");
            }
            fleets.computeIfAbsent(name, unused -> new ArrayList<>()).add(row);
        }
        Limit.FLEETS.check(fleets.size(), table.name());
        List<Survey> surveys = new ArrayList<>();
        fleets.forEach((name, rows) -> {
            Timing timing = timing(table, name, rows, timings);
            surveys.add(new Survey(name, timing.start(), timing.end(), index(table, name, rows, log)));
        });
        return log.finish(surveys);
    }

    private static AgeTable index(InputTable table, String name, List<Row> rows, ReadLog log) {
        Optional<Column> age = table.find(Field.AGE);
        AgeTable index = age.isPresent()
                ? new RowsByAge(table, rows).values(table.column(INDEX))
                : TafTables.byAge(table, rows, log);
        Map<Integer, Integer> plusAges = plusAges(table, rows, index.ages().last());
        plusAges.values().stream()
                .distinct()
                .forEach(plus -> log.warn(table.name() + ": age " + plus + "+ of " + Words.quote(name)
                        + " is a plus group, which XSA cannot compare with one age. It is left out."));
        AgeTable known = StockTables.withoutNegatives(index, name, log);
        return AgeTable.of(
                        index.years(),
                        index.ages(),
                        (y, a) -> a < plusAges.getOrDefault(y, Integer.MAX_VALUE) ? known.get(y, a) : Double.NaN)
                .from(index.origin());
    }

    /** The age marked as a plus group, for each year that has one. In a wide table it is the oldest, in every year. */
    private static Map<Integer, Integer> plusAges(InputTable table, List<Row> rows, int oldest) {
        Column year = table.column(Field.YEAR);
        Optional<Column> age = table.find(Field.AGE);
        Map<Integer, Integer> plusAges = new TreeMap<>();
        if (age.isPresent()) {
            rows.stream()
                    .filter(row -> row.text(age.get()).endsWith("+"))
                    .forEach(row -> plusAges.merge(row.year(year), row.whole(age.get()), Math::min));
        } else if (table.columns().stream().anyMatch(Column::isPlusGroup)) {
            rows.forEach(row -> plusAges.put(row.year(year), oldest));
        }
        return plusAges;
    }

    private static Timing timing(InputTable table, String name, List<Row> rows, Iterator<Timing> timings) {
        if (table.find(START).isEmpty()) {
            if (!timings.hasNext()) {
                throw new InputException(
                        table.name() + " does not say when in the year " + Words.quote(name)
                                + " fishes. Add the columns start and end as fractions of the year, or give one `timing` 0.5-0.75 a fleet.");
            }
            return timings.next();
        }
        Function<Row, Timing> of = row -> new Timing(row.number(table.column(START)), row.number(table.column(END)));
        Timing timing = of.apply(rows.get(0));
        for (Row row : rows) {
            Timing own = of.apply(row);
            if (!(0 <= own.start() && own.start() <= own.end() && own.end() <= 1 && own.equals(timing))) {
                throw new InputException(
                        row.place() + ": " + Words.quote(name) + " fishes from " + Words.exact(own.start())
                                + " to " + Words.exact(own.end())
                                + ". Give two fractions from 0 to 1, the same in all rows of the fleet.");
            }
        }
        return timing;
    }
}
