package org.skrei.formats.stock;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.skrei.InputException;
import org.skrei.Limit;
import org.skrei.formats.Reading;
import org.skrei.formats.internal.FreeFormat;
import org.skrei.formats.internal.ReadLog;
import org.skrei.formats.internal.StockTables;
import org.skrei.formats.table.Column;
import org.skrei.formats.table.Field;
import org.skrei.formats.table.InputTable;
import org.skrei.formats.table.Row;
import org.skrei.formats.table.TableFormat;
import org.skrei.internal.Problems;
import org.skrei.internal.Words;
import org.skrei.stock.AgeTable;
import org.skrei.stock.Quantity;
import org.skrei.stock.StockData;
import org.skrei.stock.Survey;

/** The tables of the ICES Transparent Assessment Framework: a file a quantity, a row a year, a column an age. */
final class TafTables {
    private TafTables() {}

    static boolean recognises(Path folder) {
        return find(folder, StockTables.tafName(Quantity.CATCH_NUMBERS)).isPresent();
    }

    static Reading<StockData> read(Path folder, TableFormat format) {
        ReadLog log = new ReadLog();
        Map<Quantity, AgeTable> tables = new EnumMap<>(Quantity.class);
        Problems problems = new Problems();
        for (Quantity quantity : Quantity.values()) {
            find(folder, StockTables.tafName(quantity))
                    .flatMap(file -> problems.attempt(() -> log.include(readByAge(file, format))))
                    .ifPresent(table -> tables.put(quantity, table));
        }
        Optional<Path> surveyFile = find(folder, "surveys");
        if (surveyFile.isPresent() && SurveyTable.lacksTiming(surveyFile.get(), format)) {
            log.note(surveyFile.get()
                    + " has no start and end, so it counts only if given with `surveys` and `timing`.");
            surveyFile = Optional.empty();
        }
        List<Survey> surveys = surveyFile
                .flatMap(file -> problems.attempt(
                        () -> log.include(SurveyTable.read(file, format, Collections.emptyIterator()))))
                .orElse(List.of());
        problems.throwIfAny();
        StockTables.complete(
                tables,
                log,
                quantity -> new InputException(folder + " has no table of " + quantity.label() + ". Add it as "
                        + StockTables.tafName(quantity) + ".csv."));
        return log.finish(new StockData(StockTables.nameOf(folder), tables, surveys, Optional.empty()));
    }

    /** In the folder itself, or in the {@code data} folder of a TAF analysis. */
    private static Optional<Path> find(Path folder, String name) {
        return Stream.of(folder, folder.resolve("data"))
                .filter(Files::isDirectory)
                .flatMap(place -> StockTables.filesIn(place).stream())
                .filter(file -> file.getFileName().toString().matches("(?i)(.*[-_])?" + name + "\\.(csv|tsv|xlsx)"))
                .reduce((first, second) -> {
                    throw new InputException(folder + " has both " + first.getFileName() + " and "
                            + second.getFileName() + ". Keep one of them there.");
                });
    }

    static Reading<AgeTable> readByAge(Path file, TableFormat format) {
        ReadLog log = new ReadLog();
        InputTable table = log.include(InputTable.read(file, format, Field.YEAR));
        return log.finish(byAge(table, table.rows(), log));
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
                (year, season, age) -> rowOf.apply(year).map(Row::place).orElse(table.name()));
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
                log.warn(table.name() + ": column " + column.number() + ", " + Words.quote(column.header())
                        + ", is not headed by an age, and is not used.");
            }
        }
        if (columns.isEmpty()) {
            throw new InputException(
                    table.name() + " has no column headed by an age. Write the header as Year,3,4,…,15+.");
        }
        return columns;
    }
}
