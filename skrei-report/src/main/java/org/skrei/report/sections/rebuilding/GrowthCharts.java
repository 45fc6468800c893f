package org.skrei.report.sections.rebuilding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.skrei.Estimate;
import org.skrei.internal.Spacing;
import org.skrei.internal.Words;
import org.skrei.rebuilding.GrowthCurve;
import org.skrei.rebuilding.Rebuilding;
import org.skrei.rebuilding.Step;
import org.skrei.report.Axis;
import org.skrei.report.Chart;
import org.skrei.report.Layer;
import org.skrei.report.Units;

/** The growth curve against the data. */
record GrowthCharts(Rebuilding result, Units units) {
    private static final int POINTS = 121;

    Chart growthFactor() {
        double[] x = Spacing.even(0, 1.5 * result.fit().breakpoint(), POINTS);
        List<Layer> layers = new ArrayList<>();
        Optional<Estimate> slope = result.fit().slope();
        slope.ifPresent(estimate -> layers.add(Layer.band(
                "Fitted",
                x,
                factors(result.fit().curve(estimate.low()), x),
                factors(result.fit().curve(estimate.high()), x))));
        curves().forEach((name, curve) -> layers.add(Layer.line(name, x, factors(curve, x))));
        layers.add(Layer.dashed("Logistic", x, factors(logistic(), x)));
        addSteps(layers, x[POINTS - 1], step -> step.grown() / step.biomass());
        layers.add(Layer.horizontal("No growth", 1));
        layers.add(Layer.vertical("Breakpoint", result.fit().breakpoint()));
        double lowest = layers.stream()
                .flatMap(layer ->
                        Stream.of("y", "low").map(key -> layer.values().getOrDefault(key, new double[0])))
                .flatMapToDouble(Arrays::stream)
                .min()
                .orElse(0);
        return new Chart(
                "Growth of a small stock",
                "Next year's biomass plus the catch, over this year's biomass. The curve meets the left edge at C."
                        + (slope.isPresent() ? " The band spans the slope's 95 % interval." : ""),
                Axis.of("Biomass", units.biomassLabel()).between(0, x[POINTS - 1]),
                Axis.of("Growth factor", "").between(Math.max(0, Math.floor(10 * lowest - 0.2) / 10), Double.NaN),
                layers);
    }

    Chart production() {
        double peak =
                result.fit().steps().stream().mapToDouble(Step::biomass).max().orElse(0);
        double[] x = Spacing.even(0, Math.max(peak, result.fit().capacity().value()), POINTS);
        GrowthCurve curve =
                curves().getOrDefault("Fitted", result.mainScenario().curve());
        List<Layer> layers = new ArrayList<>();
        layers.add(Layer.line("C = " + Words.number(curve.slope()), x, productions(curve, x)));
        layers.add(Layer.dashed("Logistic", x, productions(logistic(), x)));
        addSteps(layers, peak, Step::production);
        layers.add(Layer.vertical("Breakpoint", result.fit().breakpoint()));
        return new Chart(
                "Surplus production",
                "What the stock adds in a year, and so the catch that would keep it level.",
                Axis.of("Biomass", units.biomassLabel()),
                Axis.of("Production", units.biomassLabel()),
                layers);
    }

    /** The fitted curve if there is one, and otherwise those that are projected. */
    private Map<String, GrowthCurve> curves() {
        Map<String, GrowthCurve> curves = new LinkedHashMap<>();
        result.fit()
                .slope()
                .ifPresentOrElse(
                        slope -> curves.put("Fitted", result.fit().curve(slope.value())),
                        () -> result.scenarios()
                                .forEach(scenario -> curves.put(RebuildingWords.slope(scenario), scenario.curve())));
        return curves;
    }

    private GrowthCurve logistic() {
        return result.fit().curve(1 + result.fit().growthRate().value());
    }

    private void addSteps(List<Layer> layers, double most, ToDoubleFunction<Step> value) {
        List<Step> steps = result.fit().steps().stream()
                .filter(step -> step.biomass() <= most)
                .toList();
        if (!steps.isEmpty()) {
            layers.add(Layer.points(
                            "Observed",
                            steps.stream().mapToDouble(Step::biomass).toArray(),
                            steps.stream().mapToDouble(value).toArray())
                    .labelled(steps.stream()
                            .map(step -> Integer.toString(step.year()))
                            .toList()));
        }
    }

    private static double[] factors(GrowthCurve curve, double[] biomass) {
        return Arrays.stream(biomass)
                .map(x -> x == 0 ? curve.slope() : curve.next(x) / x)
                .toArray();
    }

    private static double[] productions(GrowthCurve curve, double[] biomass) {
        return Arrays.stream(biomass).map(x -> curve.next(x) - x).toArray();
    }
}
