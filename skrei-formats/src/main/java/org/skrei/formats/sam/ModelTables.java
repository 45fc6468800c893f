package org.skrei.formats.sam;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.skrei.InputException;
import org.skrei.formats.Reading;
import org.skrei.formats.internal.ReadLog;
import org.skrei.formats.table.Column;
import org.skrei.formats.table.Field;
import org.skrei.formats.table.InputTable;
import org.skrei.formats.table.Row;
import org.skrei.formats.table.TableFormat;
import org.skrei.internal.Words;
import org.skrei.statespace.Configuration.Cell;
import org.skrei.statespace.Fleet;
import org.skrei.statespace.ParameterValue;
import org.skrei.stock.AgeTable;

/** Reads what working groups set in their R script: the weights of observations, and starting or fixed parameters. */
public final class ModelTables {
    private static final Field FLEET = Field.key("fleet");
    private static final Field WEIGHT = Field.named("weight");
    private static final Field INDEX = Field.key("index");
    private static final Field NAME = Field.key("name", "parameter");
    private static final Field VALUE = Field.named("value", "estimate");
    private static final Field FIXED = Field.named("fixed");

    private ModelTables() {}

    /** These fleets with the weights of a table of year, fleet (its name, or its number from 1), age and weight. */
    public static Reading<List<Fleet>> readWeights(Path file, TableFormat format, List<Fleet> fleets) {
        ReadLog log = new ReadLog();
        InputTable table = log.include(InputTable.read(file, format, Field.YEAR, FLEET, Field.AGE, WEIGHT));
        Map<Cell, Row> rows = new HashMap<>();
        for (Row row : table.rows()) {
            int number = fleet(row, table.column(FLEET), fleets);
            Fleet fleet = fleets.get(number);
            int age = fleet.kind() == Fleet.Kind.BIOMASS ? Fleet.BIOMASS_AGE : row.whole(table.column(Field.AGE));
            Cell cell = new Cell(number, row.year(table.column(Field.YEAR)), age);
            if (!fleet.observed().covers(cell.year(), age)) {
                throw new InputException(row.place() + ": " + Words.quote(fleet.name()) + " has "
                        + (fleet.kind() == Fleet.Kind.BIOMASS ? "years " + fleet.years() : fleet.observed())
                        + ", so this weight belongs to no observation. Correct the row, or remove it.");
            }
            Row earlier = rows.put(cell, row);
            if (earlier != null) {
                throw new InputException(
                        row.place() + ": this observation also has a weight on line " + earlier.line() + ". Keep one.");
            }
        }
        List<Fleet> weighted = new ArrayList<>();
        for (Fleet fleet : fleets) {
            int number = weighted.size();
            weighted.add(fleet.withWeights(AgeTable.of(
                            fleet.years(),
                            fleet.ages(),
                            (year, age) -> Optional.ofNullable(rows.get(new Cell(number, year, age)))
                                    .map(row -> row.number(table.column(WEIGHT)))
                                    .orElse(Double.NaN))
                    .from((year, season, age) -> Optional.ofNullable(rows.get(new Cell(number, year, age)))
                            .map(Row::place)
                            .orElse(table.name()))));
        }
        List<Integer> blank = table.rows().stream()
                .filter(row -> Double.isNaN(row.number(table.column(WEIGHT))))
                .map(Row::line)
                .toList();
        log.note(table.name() + " gives weights to " + Words.count(rows.size() - blank.size(), "observation") + ".");
        if (!blank.isEmpty()) {
            log.warn(table.name() + " has no weight on " + (blank.size() == 1 ? "line " : "lines ") + Words.runs(blank)
                    + ". Such an observation keeps the usual variance of its fleet and age.");
        }
        return log.finish(weighted);
    }

    /** A table of name, index (from 0), value and fixed. Without the last column, all are starting values. */
    public static Reading<List<ParameterValue>> readParameters(Path file, TableFormat format) {
        ReadLog log = new ReadLog();
        InputTable table = log.include(InputTable.read(file, format, INDEX, NAME, VALUE, FIXED));
        List<ParameterValue> values = table.rows().stream()
                .map(row -> new ParameterValue(
                        row.text(table.column(NAME)),
                        row.whole(table.column(INDEX)),
                        row.number(table.column(VALUE)),
                        table.find(FIXED).filter(column -> isTrue(row, column)).isPresent(),
                        row.place()))
                .toList();
        long fixed = values.stream().filter(ParameterValue::fixed).count();
        log.note(table.name() + " gives " + Words.count(values.size() - fixed, "starting value") + " and "
                + Words.count(fixed, "fixed parameter") + ".");
        return log.finish(values);
    }

    private static int fleet(Row row, Column column, List<Fleet> fleets) {
        String text = row.text(column);
        int[] matches = IntStream.range(0, fleets.size())
                .filter(i -> row.isNumeric(column)
                        ? row.number(column) == i + 1
                        : fleets.get(i).name().equalsIgnoreCase(text))
                .toArray();
        if (matches.length != 1) {
            throw new InputException(
                    row.place() + ": " + Words.quote(text) + " is not one fleet. Give a number from 1 to "
                            + fleets.size() + ", where the catch comes first, or a fleet's name.");
        }
        return matches[0];
    }

    private static boolean isTrue(Row row, Column column) {
        return switch (row.text(column).toLowerCase(Locale.ROOT)) {
            case "true", "t", "yes", "1" -> true;
            case "false", "f", "no", "0", "" -> false;
            default ->
                throw new InputException(
                        row.place() + ": fixed is " + Words.quote(row.text(column)) + ". Give TRUE or FALSE.");
        };
    }
}
