package org.skrei.report.sections.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.skrei.Range;
import org.skrei.forecast.Evaluation;
import org.skrei.forecast.HarvestRule;
import org.skrei.forecast.Performance;
import org.skrei.forecast.Performance.Measure;
import org.skrei.internal.Spacing;
import org.skrei.report.Axis;
import org.skrei.report.Chart;
import org.skrei.report.Layer;
import org.skrei.report.Section;
import org.skrei.report.Units;

/** The charts of {@code evaluate}. */
final class EvaluationCharts {
    private static final int RULES_DRAWN = 10;

    private final Evaluation evaluation;
    private final List<Performance> results;
    private final Units units;

    EvaluationCharts(Evaluation evaluation, Units units) {
        this.evaluation = evaluation;
        this.results = evaluation.results();
        this.units = units;
    }

    /** The fans are those of one rule. */
    void addTo(Section.Builder section, Performance shown) {
        if (results.size() > 1) {
            section.add(tradeOff(
                            "Catch against risk",
                            "Rules left of the line are precautionary.",
                            Measure.PROB3,
                            "Highest yearly risk of SSB below Blim"))
                    .add(tradeOff(
                            "Catch against stability",
                            "The upper left is best for the fleet.",
                            Measure.CATCH_CHANGE,
                            "Mean change in catch from year to year"));
        }
        section.add(fan(
                        "Spawning stock",
                        shown,
                        Performance.Year::ssb,
                        evaluation.forecast().model().assessed()::ssb,
                        List.of(Layer.horizontal("Blim", evaluation.blim()))))
                .add(fan(
                        "Catch",
                        shown,
                        Performance.Year::catches,
                        evaluation.forecast().model().assessed().stock()::catchInWeight,
                        List.of()))
                .add(riskByYear())
                .add(shapes());
    }

    private static double value(Performance result, Measure measure) {
        return result.get(measure).value();
    }

    private Chart tradeOff(String title, String caption, Measure against, String label) {
        List<Layer> layers = new ArrayList<>();
        for (boolean safe : new boolean[] {true, false}) {
            List<Performance> own = results.stream()
                    .filter(result -> result.isPrecautionary() == safe)
                    .toList();
            layers.add(Layer.markers(
                            safe ? "Precautionary" : "Not precautionary",
                            own.stream()
                                    .mapToDouble(result -> 100 * value(result, against))
                                    .toArray(),
                            own.stream()
                                    .mapToDouble(result -> value(result, Measure.CATCH))
                                    .toArray())
                    .labelled(own.stream().map(result -> result.rule().name()).toList()));
        }
        if (against == Measure.PROB3) {
            layers.add(Layer.vertical("5 %", 100 * Performance.ACCEPTED_RISK));
        }
        double least = results.stream()
                .mapToDouble(result -> value(result, Measure.CATCH))
                .min()
                .orElseThrow();
        double widest = Math.max(
                5,
                100
                        * results.stream()
                                .mapToDouble(result -> value(result, against))
                                .max()
                                .orElseThrow());
        return new Chart(
                title,
                caption,
                Axis.of(label, "%").between(0, 1.35 * widest),
                Axis.of("Mean catch", units.biomassLabel()).between(least > 0 ? 0.93 * least : Double.NaN, Double.NaN),
                layers);
    }

    private Chart fan(
            String what,
            Performance result,
            Function<Performance.Year, Performance.Spread> part,
            IntToDoubleFunction history,
            List<Layer> more) {
        Range past = evaluation.forecast().model().assessed().years().latest(30);
        double[] x = result.years().stream().mapToDouble(Performance.Year::year).toArray();
        List<Performance.Spread> spreads = result.years().stream().map(part).toList();
        List<Layer> layers = new ArrayList<>(List.of(
                Layer.band(
                        "Simulated",
                        x,
                        spreads.stream().mapToDouble(Performance.Spread::low).toArray(),
                        spreads.stream().mapToDouble(Performance.Spread::high).toArray()),
                Layer.line(
                        "Simulated",
                        x,
                        spreads.stream().mapToDouble(Performance.Spread::median).toArray()),
                Layer.line("History", past.values(), past.map(history))));
        layers.addAll(more);
        return new Chart(
                what + " under " + result.rule().name(),
                "The median and the middle 90 % of the runs.",
                Axis.years(),
                Axis.of(what, units.biomassLabel()),
                layers);
    }

    private Chart riskByYear() {
        List<Layer> layers = new ArrayList<>();
        results.forEach(result -> layers.add(Layer.line(
                legend(result),
                result.years().stream().mapToDouble(Performance.Year::year).toArray(),
                result.years().stream().mapToDouble(year -> 100 * year.risk()).toArray())));
        layers.add(Layer.horizontal("5 %", 100 * Performance.ACCEPTED_RISK));
        return new Chart(
                "Risk by year",
                "The share of runs with the spawning stock below Blim.",
                Axis.years(),
                Axis.of("Risk", "%"),
                layers);
    }

    private Chart shapes() {
        double widest = 1.2
                * results.stream()
                        .flatMap(result -> result.rule().points().stream())
                        .mapToDouble(HarvestRule.Point::ssb)
                        .reduce(2 * evaluation.blim(), Math::max);
        double[] x = Spacing.even(0, widest, 121);
        List<Layer> layers = new ArrayList<>();
        results.forEach(result -> layers.add(Layer.line(
                legend(result), x, Arrays.stream(x).map(result.rule()::targetF).toArray())));
        layers.add(Layer.vertical("Blim", evaluation.blim()));
        return new Chart(
                "The rules",
                "The target F of each rule, before averaging and limits. A constant catch has no line.",
                Axis.of("SSB", units.biomassLabel()),
                Axis.of("Target F", "per year"),
                layers);
    }

    private String legend(Performance result) {
        return results.size() > RULES_DRAWN ? "" : result.rule().name();
    }
}
