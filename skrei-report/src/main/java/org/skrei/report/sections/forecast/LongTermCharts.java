package org.skrei.report.sections.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.skrei.forecast.IcesPoints.Name;
import org.skrei.forecast.LongTermYield;
import org.skrei.forecast.Recruitment;
import org.skrei.forecast.RecruitmentBootstrap;
import org.skrei.forecast.StochasticReferencePoints;
import org.skrei.internal.Spacing;
import org.skrei.internal.Words;
import org.skrei.report.Axis;
import org.skrei.report.Chart;
import org.skrei.report.Layer;
import org.skrei.report.Units;
import org.skrei.report.sections.internal.StockHistory;

/** The four charts behind the stochastic reference points. */
record LongTermCharts(StochasticReferencePoints result, Optional<StochasticReferencePoints> fixed, Units units) {
    private static final int REPLICATES_DRAWN = 25;

    Chart stockAndRecruitment() {
        RecruitmentBootstrap bootstrap = result.bootstrap();
        List<Recruitment.Pair> pairs = bootstrap.replicate(0).pairs();
        double[] ssb = pairs.stream().mapToDouble(Recruitment.Pair::ssb).toArray();
        double[] x = Spacing.even(0, 1.1 * Arrays.stream(ssb).max().orElseThrow(), 81);
        Function<Recruitment, double[]> along =
                fit -> Arrays.stream(x).map(fit::at).toArray();
        List<Layer> layers = new ArrayList<>();
        bootstrap.replicates().stream()
                .limit(REPLICATES_DRAWN)
                .forEach(fit -> layers.add(Layer.line("", x, along.apply(fit))));
        layers.add(Layer.points(
                        "Year classes",
                        ssb,
                        pairs.stream().mapToDouble(Recruitment.Pair::recruits).toArray())
                .labelled(pairs.stream()
                        .map(pair -> "recruited in " + pair.year())
                        .toList()));
        bootstrap
                .fits()
                .forEach(fit -> layers.add(Layer.line(
                        RecruitmentPart.name(fit.curve()) + " (" + Words.percent(bootstrap.weight(fit.curve())) + ")",
                        x,
                        along.apply(fit))));
        result.points().get(Name.BLIM).ifPresent(blim -> layers.add(Layer.vertical("Blim", blim)));
        return new Chart(
                "Stock and recruitment",
                "Each curve is fitted to all year classes, and named with its share of the runs. The grey lines are the curves of some runs.",
                Axis.of("SSB", units.biomassLabel()),
                Axis.of("Recruits at age " + result.model().ages().first(), StockHistory.numbersUnit(units)),
                layers);
    }

    Chart landings() {
        List<Layer> layers = fan(LongTermYield::landings);
        mark(layers, Name.FMSY);
        return againstF(
                "Long-term landings",
                "The median, and the range that holds 90 % of the years.",
                Axis.of("Landings", units.biomassLabel()),
                layers);
    }

    Chart ssb() {
        List<Layer> layers = fan(LongTermYield::ssb);
        mark(layers, Name.FMSY);
        result.points().get(Name.BLIM).ifPresent(blim -> layers.add(Layer.horizontal("Blim", blim)));
        return againstF(
                "Long-term spawning stock",
                "The median, and the range that holds 90 % of the years.",
                Axis.of("SSB", units.biomassLabel()),
                layers);
    }

    Chart risk() {
        List<Layer> layers = lines("Risk", at -> 100 * at.risk());
        layers.add(Layer.horizontal("5 %", 5));
        mark(layers, Name.FMSY);
        return againstF(
                "Long-term risk",
                "At a constant F. The advice rule cuts F when the stock is low, so its Fp.05 is higher than where this line passes 5 %.",
                Axis.of("Years with SSB below Blim", "%"),
                layers);
    }

    private List<Layer> fan(Function<LongTermYield, LongTermYield.Percentiles> part) {
        List<Layer> layers = lines("Median", at -> part.apply(at).median());
        layers.add(
                0,
                Layer.band(
                        layers.get(0).name(),
                        values(result, LongTermYield::f),
                        values(result, at -> part.apply(at).low()),
                        values(result, at -> part.apply(at).high())));
        return layers;
    }

    private List<Layer> lines(String name, ToDoubleFunction<LongTermYield> value) {
        List<Layer> layers = new ArrayList<>(List.of(Layer.line(
                fixed.isPresent() ? "Cannibalism follows the stock" : name,
                values(result, LongTermYield::f),
                values(result, value))));
        fixed.ifPresent(held -> layers.add(
                Layer.dashed("Cannibalism held fixed", values(held, LongTermYield::f), values(held, value))));
        return layers;
    }

    private void mark(List<Layer> layers, Name name) {
        result.points().get(name).ifPresent(f -> layers.add(Layer.vertical(name.label(), f)));
    }

    private Chart againstF(String title, String caption, Axis y, List<Layer> layers) {
        layers.add(Layer.vertical("Last F", result.model().statusQuoF()));
        return new Chart(title, caption, Axis.of("Fbar", "per year").between(0, Double.NaN), y, layers);
    }

    private static double[] values(StochasticReferencePoints of, ToDoubleFunction<LongTermYield> value) {
        return of.yields().stream().mapToDouble(value).toArray();
    }
}
