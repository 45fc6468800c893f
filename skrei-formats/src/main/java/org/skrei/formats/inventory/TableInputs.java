package org.skrei.formats.inventory;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.skrei.InputException;
import org.skrei.Range;
import org.skrei.formats.Reading;
import org.skrei.formats.inventory.Input.Kind;
import org.skrei.formats.series.SeriesTable;
import org.skrei.formats.series.internal.RelativeIndex;
import org.skrei.formats.table.Column;
import org.skrei.formats.table.Field;
import org.skrei.formats.table.InputTable;
import org.skrei.formats.table.Row;
import org.skrei.formats.table.TableFormat;
import org.skrei.stock.BiomassSeries;

/** Inputs that are one table: series, and tables that only serve beside other data. */
final class TableInputs {
    private static final String NO_SERIES = "Not usable as a series. ";

    private final Inspection inspection;
    private final @Nullable Range years;

    private TableInputs(Path file, @Nullable Range years) {
        this.inspection = new Inspection(file);
        this.years = years;
    }

    static Reading<Input> of(Path file, TableFormat format, @Nullable Range years) {
        // The series reader refuses the column names of other tables, so a table by age must be known before it.
        Optional<Reading<Input>> mapped =
                !format.columns().isEmpty() && hasAges(file, format) ? AgeInputs.table(file, format) : Optional.empty();
        if (mapped.isPresent()) {
            return mapped.get();
        }
        TableInputs inputs = new TableInputs(file, years);
        Optional<List<SeriesTable>> stocks = inputs.inspection.read(() -> SeriesTable.readStocks(file, format));
        boolean byAge = format.column(Field.AGE).isPresent()
                || stocks.stream()
                        .flatMap(all -> all.get(0).table().value().columns().stream())
                        .anyMatch(column -> Field.AGE.isCalled(column.header()));
        return (byAge ? AgeInputs.table(file, format) : Optional.<Reading<Input>>empty())
                .orElseGet(() -> inputs.inspection.finish(
                        stocks.map(all -> inputs.inspect(all, byAge)).orElse(Kind.UNKNOWN)));
    }

    private static boolean hasAges(Path file, TableFormat format) {
        return Inspection.probe(() -> InputTable.read(file, format, Field.YEAR, Field.AGE)
                        .value()
                        .column(Field.AGE))
                .isPresent();
    }

    private Kind inspect(List<SeriesTable> stocks, boolean byAge) {
        List<SeriesTable> tables = stocks.stream()
                .map(stock -> years == null ? stock : stock.window(years))
                .toList();
        InputTable first = tables.get(0).table().value();
        if (byAge || Inspection.probe(() -> first.find(Field.YEAR).isEmpty()).orElse(false)) {
            if (!byAge) {
                inspection.log().warn(NO_SERIES + first.lacks(Field.YEAR).getMessage());
            }
            tables.forEach(table -> addColumns(table.table().value(), tables.size() > 1 ? lead(table) : "", true));
            return Kind.TABLE;
        }
        if (tables.size() > 1) {
            tables.forEach(this::inspectOneOfSeveral);
            return Kind.SEVERAL_STOCKS;
        }
        Kind kind = inspectSeries(tables.get(0));
        addColumns(first, "", !kind.standsAlone());
        return kind;
    }

    private Kind inspectSeries(SeriesTable table) {
        Optional<SeriesTable.Content> content = inspection.attempt(table::content);
        if (content.isEmpty()) {
            return Kind.TABLE;
        }
        if (content.get() == SeriesTable.Content.INCOMPLETE) {
            warnOf(table);
            return RelativeIndex.isIn(table.table().value()) ? Kind.RELATIVE_INDEX : Kind.TABLE;
        }
        if (content.get() == SeriesTable.Content.STAGES) {
            inspection.read(table::stages);
            return Kind.STAGES;
        }
        inspection.read(table::biomass);
        return content.get() == SeriesTable.Content.BIOMASS ? Kind.BIOMASS : Kind.STAGES_WITH_TOTAL_CATCH;
    }

    /** A screening goes on past a bad stock, and so its faults are warnings. */
    private void inspectOneOfSeveral(SeriesTable table) {
        warnOf(table);
        addColumns(table.table().value(), lead(table), false);
    }

    private static String lead(SeriesTable table) {
        return table.stock().map(stock -> stock + ": ").orElse("");
    }

    private void warnOf(SeriesTable table) {
        String lead = lead(table);
        try {
            Reading<BiomassSeries> series = table.biomass();
            series.warnings().stream()
                    .filter(warning -> !table.table().warnings().contains(warning))
                    .forEach(warning -> inspection.log().warn(lead + warning));
        } catch (InputException e) {
            inspection.log().warn(lead + NO_SERIES + e.getMessage());
        }
    }

    /** The columns that have a meaning, or all that are mostly numbers. */
    private void addColumns(InputTable table, String lead, boolean all) {
        Optional<Column> year = Inspection.probe(() -> table.column(Field.YEAR));
        for (Column column : table.columns()) {
            Optional<Field> field = table.fieldOf(column);
            if ((all || field.isPresent()) && !year.equals(Optional.of(column)) && isMostlyNumbers(table, column)) {
                inspection.add(extent(
                        table, column, year, lead + field.map(Field::name).orElse(""), all));
            }
        }
    }

    private static boolean isMostlyNumbers(InputTable table, Column column) {
        return 2 * table.rows().stream().filter(row -> row.isNumeric(column)).count()
                > table.rows().stream().filter(row -> !row.isMissing(column)).count();
    }

    /** In a series, the series reader has found the bad cells that matter. */
    private Extent extent(InputTable table, Column column, Optional<Column> year, String quantity, boolean report) {
        List<Integer> held = new ArrayList<>();
        List<Double> cells = new ArrayList<>();
        for (Row row : table.rows()) {
            Optional<Integer> at = year.flatMap(
                    key -> report ? inspection.attempt(() -> row.year(key)) : Inspection.probe(() -> row.year(key)));
            if (years == null || at.map(years::contains).orElse(true)) {
                Optional<Double> value = report
                        ? inspection.attempt(() -> row.number(column))
                        : Inspection.probe(() -> row.number(column));
                cells.add(value.orElse(Double.NaN));
                value.filter(number -> !number.isNaN()).flatMap(number -> at).ifPresent(held::add);
            }
        }
        return Extent.of(
                quantity,
                column.toString(),
                held,
                cells.stream().mapToDouble(cell -> cell).toArray());
    }
}
