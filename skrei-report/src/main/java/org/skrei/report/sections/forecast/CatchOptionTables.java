package org.skrei.report.sections.forecast;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.skrei.forecast.CatchTable;
import org.skrei.forecast.CatchTable.Row;
import org.skrei.forecast.Forecast;
import org.skrei.forecast.StockModel;
import org.skrei.report.Table;
import org.skrei.report.Units;

/** The catch options: with every column for scripts, and as an advice sheet sets them for readers. */
final class CatchOptionTables {
    /** A column, and whether the advice sheet has it. */
    private record Column(String key, String label, String unit, boolean onSheet, Function<Row, Object> cell) {}

    private final CatchTable table;
    private final List<Column> columns = new ArrayList<>();

    CatchOptionTables(CatchTable table, Units units) {
        this.table = table;
        Forecast forecast = table.forecast();
        int year = forecast.quotaYear();
        String mass = units.biomassLabel();
        boolean discards = forecast.model().hasDiscards();
        boolean risk = !Double.isNaN(table.grid().get(0).risk());
        boolean interval = table.sourceOfUncertainty().isPresent();
        boolean unmet = table.rows().stream().anyMatch(row -> row.option().shortfall() > 0);
        add("basis", "Basis", "", true, row -> row.option().basis());
        add("year", "Year", "", false, row -> year);
        add("catch", "Catch", mass, true, row -> row.option().catches());
        add("fbar", "Fbar", "", true, row -> row.option().fbar());
        add("ssb", "SSB " + year, mass, false, row -> row.option().ssb());
        add("next_ssb", "SSB " + (year + 1), mass, true, row -> row.option().nextSsb());
        add(
                "ssb_change_percent",
                "SSB change",
                "%",
                true,
                row -> percent(row.option().ssbChange()));
        add(
                "catch_change_percent",
                "Catch change",
                "%",
                true,
                row -> percent(row.option().catchChange()));
        add("target_met", "Met", "", unmet, row -> row.option().shortfall() == 0);
        add("landings", "Landings", mass, discards, Row::landings);
        add("discards", "Discards", mass, discards, Row::discards);
        add("f_landings", "F landed", "", false, Row::landingsF);
        add("f_discards", "F discarded", "", false, Row::discardsF);
        add(
                "advice_change_percent",
                "Advice change",
                "%",
                forecast.lastAdvice().isPresent(),
                row -> percent(row.option().catches() / forecast.lastAdvice().orElse(Double.NaN) - 1));
        add("ssb_low", "SSB " + year + " low", mass, false, row -> row.ssb().low());
        add("ssb_high", "SSB " + year + " high", mass, false, row -> row.ssb().high());
        add("next_ssb_low", "SSB low", mass, interval, row -> row.nextSsb().low());
        add("next_ssb_high", "SSB high", mass, interval, row -> row.nextSsb().high());
        add("p_below_blim", "P(SSB < Blim)", "", risk, Row::risk);
    }

    private void add(String key, String label, String unit, boolean onSheet, Function<Row, Object> cell) {
        columns.add(new Column(key, label, unit, onSheet, cell));
    }

    private static double percent(double share) {
        return Math.abs(share) < 1e-9 ? 0 : 100 * share;
    }

    Table options() {
        return table(
                "options",
                "Catch options for " + table.forecast().quotaYear() + ", with all columns",
                Table.Shown.DETAIL,
                columns);
    }

    Table adviceSheet() {
        List<String> order = List.of(
                "basis",
                "catch",
                "landings",
                "discards",
                "fbar",
                "next_ssb",
                "next_ssb_low",
                "next_ssb_high",
                "ssb_change_percent",
                "catch_change_percent",
                "advice_change_percent",
                "p_below_blim",
                "target_met");
        return table(
                "advice_sheet",
                "Catch options for " + table.forecast().quotaYear(),
                Table.Shown.SUMMARY,
                order.stream()
                        .flatMap(key -> columns.stream()
                                .filter(column ->
                                        column.onSheet() && column.key().equals(key)))
                        .toList());
    }

    private Table table(String name, String title, Table.Shown shown, List<Column> chosen) {
        Table.Builder made = Table.builder(name, title, shown);
        chosen.forEach(column -> made.column(column.key(), column.label(), column.unit()));
        table.rows()
                .forEach(row -> made.row(
                        chosen.stream().map(column -> column.cell().apply(row)).toArray()));
        return made.build();
    }

    Table basis() {
        Forecast forecast = table.forecast();
        StockModel model = forecast.model();
        Table.Builder made = Table.builder("basis", "What the forecast starts from", Table.Shown.DETAIL)
                .column("age", "Age")
                .column("n", "Numbers in " + model.firstYear())
                .column("selection", "F at Fbar 1")
                .column("natural_mortality", "M")
                .column("maturity", "Maturity")
                .column("stock_weight", "Stock weight")
                .column("catch_weight", "Catch weight")
                .column("landed_per_fish", "Landed weight per fish caught");
        model.ages()
                .forEach(age -> made.row(
                        age,
                        age == model.ages().first() && !model.knowsInterimRecruits()
                                ? forecast.recruits()
                                : model.numbers(age),
                        model.selection(age),
                        model.naturalMortality(age),
                        model.maturity(age),
                        model.stockWeight(age),
                        model.catchWeight(age),
                        model.landedWeight(age)));
        return made.build();
    }
}
