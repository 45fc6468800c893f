package org.skrei.report.sections.forecast;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.skrei.Range;
import org.skrei.forecast.CatchTable;
import org.skrei.forecast.CatchTable.Row;
import org.skrei.forecast.Forecast;
import org.skrei.forecast.IcesPoints;
import org.skrei.report.Axis;
import org.skrei.report.Chart;
import org.skrei.report.Layer;
import org.skrei.report.Units;
import org.skrei.stock.AssessedStock;

/** What the catch options do to the spawning stock. */
record CatchOptionCharts(CatchTable table, Units units) {
    private static final int YEARS_DRAWN = 25;

    /** More lines or labels than this cannot be told apart. */
    private static final int OPTIONS_DRAWN = 5;

    Chart ssbByYear() {
        Forecast forecast = table.forecast();
        AssessedStock stock = forecast.model().assessed();
        Range years = stock.years().latest(YEARS_DRAWN);
        List<Layer> layers = new ArrayList<>(List.of(Layer.line("Assessed", years.values(), years.map(stock::ssb))));
        double[] ahead = new Range(years.last(), forecast.quotaYear() + 1).values();
        drawn().forEach(row -> layers.add(Layer.dashed(row.option().basis(), ahead, new double[] {
            stock.ssb(years.last()),
            forecast.interimSsb(),
            row.option().ssb(),
            row.option().nextSsb()
        })));
        Row first = table.rows().get(0);
        if (first.nextSsb().hasInterval()) {
            layers.add(Layer.whiskers(
                    first.option().basis(),
                    new double[] {forecast.quotaYear(), forecast.quotaYear() + 1},
                    new double[] {first.ssb().low(), first.nextSsb().low()},
                    new double[] {first.ssb().high(), first.nextSsb().high()}));
        }
        return chart(
                "Spawning stock under the first options",
                first.nextSsb().hasInterval()
                        ? "The upright lines are 95 % intervals under the first option."
                        : "The forecast is a single best guess, and no surer than the assessment behind it.",
                Axis.years(),
                Axis.of("SSB", units.biomassLabel()),
                layers);
    }

    Chart ssbByCatch() {
        List<Row> grid = table.grid();
        double[] catches = values(grid, row -> row.option().catches());
        List<Layer> layers = new ArrayList<>();
        boolean band = grid.get(0).nextSsb().hasInterval();
        if (band) {
            layers.add(Layer.band(
                    "Today's selection",
                    catches,
                    values(grid, row -> row.nextSsb().low()),
                    values(grid, row -> row.nextSsb().high())));
        }
        layers.add(Layer.line(
                "Today's selection", catches, values(grid, row -> row.option().nextSsb())));
        layers.add(Layer.markers(
                        "Options",
                        values(drawn(), row -> row.option().catches()),
                        values(drawn(), row -> row.option().nextSsb()))
                .labelled(drawn().stream().map(row -> row.option().basis()).toList()));
        int year = table.forecast().quotaYear();
        return chart(
                "Spawning stock after each catch",
                "The spawning stock a year later, against the catch" + (band ? ", with its 95 % interval." : "."),
                Axis.of("Catch in " + year, units.biomassLabel()),
                Axis.of("SSB in " + (year + 1), units.biomassLabel()),
                layers);
    }

    /** The first options, without those that repeat an earlier one. */
    private List<Row> drawn() {
        List<Row> drawn = new ArrayList<>();
        for (Row row : table.rows()) {
            double amount = row.option().catches();
            if (drawn.size() < OPTIONS_DRAWN
                    && drawn.stream()
                            .noneMatch(other -> Math.abs(other.option().catches() - amount) <= 1e-6 * amount)) {
                drawn.add(row);
            }
        }
        return drawn;
    }

    private Chart chart(String title, String caption, Axis x, Axis y, List<Layer> layers) {
        for (IcesPoints.Name name : List.of(IcesPoints.Name.BLIM, IcesPoints.Name.BTRIGGER)) {
            table.points().get(name).ifPresent(ssb -> layers.add(Layer.horizontal(name.label(), ssb)));
        }
        return new Chart(title, caption, x, y, layers);
    }

    private static double[] values(List<Row> rows, ToDoubleFunction<Row> value) {
        return rows.stream().mapToDouble(value).toArray();
    }
}
