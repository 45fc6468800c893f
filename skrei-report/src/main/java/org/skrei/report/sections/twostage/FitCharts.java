package org.skrei.report.sections.twostage;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.skrei.economics.History;
import org.skrei.internal.Quantiles;
import org.skrei.report.Axis;
import org.skrei.report.Chart;
import org.skrei.report.Layer;
import org.skrei.report.Section;
import org.skrei.report.Table;
import org.skrei.report.sections.twostage.internal.Wording;
import org.skrei.stock.StageSeries;
import org.skrei.stock.YearSeries;
import org.skrei.symbiosis.FitReplicates;
import org.skrei.symbiosis.Hindcast;
import org.skrei.symbiosis.Prediction;
import org.skrei.symbiosis.Residuals;
import org.skrei.symbiosis.TwoStageFit;

/** The stock's history, and the fit against the data. */
final class FitCharts {
    private final Section.Builder section;
    private final TwoStageFit fit;
    private final Wording words;
    private final StageSeries series;
    private final double[] years;
    private final Hindcast hindcast;
    private final Residuals residuals;
    private final List<Hindcast> replicates;

    private FitCharts(Section.Builder section, TwoStageFit fit, List<Hindcast> replicates, Wording words) {
        this.section = section;
        this.fit = fit;
        this.words = words;
        this.replicates = replicates;
        series = fit.series();
        years = series.years().values();
        hindcast = fit.hindcast();
        residuals = fit.residuals();
    }

    static void add(Section.Builder section, TwoStageFit fit, Optional<FitReplicates> replicates, Wording words) {
        FitCharts charts = new FitCharts(
                section, fit, replicates.map(FitReplicates::hindcasts).orElse(List.of()), words);
        charts.history();
        charts.hindcasts();
        charts.table();
    }

    private void history() {

        section.heading("The stock's history")
                .add(new Chart(
                        "Biomass",
                        "The two stages on 1 January, one on top of the other.",
                        Axis.years(),
                        Axis.of("Biomass", words.unit()),
                        Layer.area(words.mature(), years, series.mature().values()),
                        Layer.area(words.immature(), years, series.immature().values())))
                .add(new Chart(
                        "Fishing mortality",
                        "Catch over biomass. The selection α is the "
                                + words.names().immature() + " line over the "
                                + words.names().mature() + " one.",
                        Axis.years(),
                        Axis.of("Fishing mortality", Wording.PER_YEAR),
                        mortality(words.mature() + ", f", series.matureCatch(), series.mature()),
                        mortality(words.immature() + ", α·f", series.immatureCatch(), series.immature())));
    }

    private Layer mortality(String name, YearSeries catches, YearSeries biomass) {
        return Layer.line(name, years, series.years().map(year -> catches.get(year) / biomass.get(year)));
    }

    private void hindcasts() {
        section.diagnostics("The fit against the data")
                .paragraph("The hindcast starts from the stock of "
                        + series.years().first()
                        + " and is then driven by the observed fishing alone."
                        + (replicates.isEmpty() ? "" : " The band holds 95 % of the replicates' hindcasts."));
        against(
                words.mature() + " biomass",
                series.mature(),
                Hindcast::mature,
                Optional.of(residuals.predictedMature()));
        against(
                words.immature() + " biomass",
                series.immature(),
                Hindcast::immature,
                Optional.of(residuals.predictedImmature()));
        against("Catch", new History(series).catches(), Hindcast::catches, Optional.empty());
        String scale = switch (fit.method().objective()) {
            case OLS, TOTAL -> words.unit();
            case RELATIVE -> "share of the observation";
            case LOG -> "natural logarithm";
        };
        section.add(new Chart(
                "Residuals",
                "Prediction less observation. Long runs on one side of zero are swings that the model does not explain.",
                Axis.years(),
                Axis.of("Residual", scale),
                Wording.line(words.mature(), residuals.mature()),
                Wording.line(words.immature(), residuals.immature())));
    }

    private void against(
            String title, YearSeries observed, Function<Hindcast, YearSeries> part, Optional<YearSeries> predicted) {
        List<Layer> layers = new ArrayList<>();
        if (!replicates.isEmpty()) {
            layers.add(band(replicates.stream().map(part).toList(), observed));
        }
        layers.add(Wording.line("Hindcast", part.apply(hindcast)));
        layers.add(Wording.points("Observed", observed));
        if (fit.method().prediction() == Prediction.ONE_STEP) {
            predicted.ifPresent(step ->
                    layers.add(Layer.dashed("One year ahead", step.years().values(), step.values())));
        }
        // A wide band must not flatten the data.
        double top = PhasePlanePart.roundUp(1.2
                * Math.max(
                        Wording.largest(observed.values()),
                        Wording.largest(part.apply(hindcast).values())));
        section.add(
                new Chart(title, "", Axis.years(), Axis.of(title, words.unit()).between(0, top), layers));
    }

    /** A run that has died counts as zero. */
    private Layer band(List<YearSeries> runs, YearSeries observed) {
        double[] low = new double[years.length];
        double[] high = new double[years.length];
        for (int t = 0; t < years.length; t++) {
            int year = series.years().first() + t;
            double[] ends =
                    Quantiles.of(Wording.each(runs, run -> run.get(year) > 0 ? run.get(year) : 0), 0.025, 0.975);
            low[t] = Double.isNaN(observed.get(year)) ? Double.NaN : ends[0];
            high[t] = ends[1];
        }
        return Layer.band("Hindcast", years, low, high);
    }

    private void table() {
        Table.Builder table = Table.builder("hindcast", "Data, hindcast and residuals by year", Table.Shown.FILE)
                .column("year", "Year");
        Map<String, YearSeries> columns = new LinkedHashMap<>();
        columns.put("mature", series.mature());
        columns.put("immature", series.immature());
        columns.put("catch_mature", series.matureCatch());
        columns.put("catch_immature", series.immatureCatch());
        columns.put("hindcast_mature", hindcast.mature());
        columns.put("hindcast_immature", hindcast.immature());
        columns.put("hindcast_catch_mature", hindcast.matureCatch());
        columns.put("hindcast_catch_immature", hindcast.immatureCatch());
        columns.put("predicted_mature", residuals.predictedMature());
        columns.put("predicted_immature", residuals.predictedImmature());
        columns.put("residual_mature", residuals.mature());
        columns.put("residual_immature", residuals.immature());
        columns.keySet()
                .forEach(key ->
                        table.column(key, key.replace('_', ' '), key.startsWith("residual") ? "" : words.unit()));
        for (int year : series.years()) {
            table.row(Stream.concat(Stream.of(year), columns.values().stream().map(column -> column.get(year)))
                    .toArray());
        }
        section.add(table.build());
    }
}
