package org.skrei.report.sections.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.skrei.Range;
import org.skrei.forecast.Evaluation;
import org.skrei.forecast.EvaluationSettings;
import org.skrei.forecast.HarvestRule;
import org.skrei.forecast.Performance;
import org.skrei.forecast.Performance.Measure;
import org.skrei.forecast.Recruitment;
import org.skrei.internal.Spacing;
import org.skrei.internal.Words;
import org.skrei.report.Axis;
import org.skrei.report.Chart;
import org.skrei.report.Layer;
import org.skrei.report.Section;
import org.skrei.report.Table;
import org.skrei.report.Units;

/** The section of {@code evaluate}. */
public final class EvaluationSection {
    private static final int RULES_DRAWN = 10;

    private final Evaluation evaluation;
    private final List<Performance> results;
    private final EvaluationSettings settings;
    private final Units units;

    private EvaluationSection(Evaluation evaluation, Units units) {
        this.evaluation = evaluation;
        this.results = evaluation.results();
        this.settings = evaluation.settings();
        this.units = units;
    }

    public static Section of(Evaluation evaluation, Units units) {
        return new EvaluationSection(evaluation, units).build();
    }

    private Section build() {
        Section.Builder section = Section.builder("evaluate", "Harvest rules").warnings(evaluation.warnings());
        Performance shown = evaluation
                .best()
                .orElseGet(() ->
                        Collections.min(results, Comparator.comparingDouble(result -> value(result, Measure.PROB1))));
        Recruitment recruitment = evaluation.recruitment();
        if (!recruitment.showsCeiling() && recruitment.curve() != Recruitment.Curve.SEGMENTED) {
            section.refuse(
                    "On these data the " + RecruitmentPart.name(recruitment.curve()) + " curve never levels off, so the"
                            + " simulated stock can grow almost without end, and the catches and risks below are no advice."
                            + " Use `recruitment` segmented, which stops at the largest spawning stock in the fit.");
        }
        addFindings(section, shown);
        section.add(overview())
                .add(tradeOff(
                        "Catch against risk",
                        "Rules left of the line are precautionary.",
                        Measure.PROB3,
                        "Highest yearly risk of SSB below Blim"))
                .add(tradeOff(
                        "Catch against stability",
                        "The upper left is best for the fleet.",
                        Measure.CATCH_CHANGE,
                        "Mean change in catch from year to year"))
                .add(fan(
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
        return section.add(statistics()).add(years()).build();
    }

    private void addFindings(Section.Builder section, Performance shown) {
        long safe = results.stream().filter(Performance::isPrecautionary).count();
        String name = Words.quote(shown.rule().name());
        String outcome = "a mean catch of " + units.biomass(value(shown, Measure.CATCH))
                + " and a highest yearly risk of " + Words.percent(value(shown, Measure.PROB3))
                + " that the spawning stock is below " + units.biomass(evaluation.blim()) + ".";
        if (results.size() == 1) {
            section.headline(
                    "The rule " + name + " is " + (safe == 1 ? "" : "not ") + "precautionary, with " + outcome);
        } else if (safe == 0) {
            section.headline("None of the " + results.size() + " rules is precautionary. The safest is " + name
                    + ", with " + outcome);
        } else {
            section.headline("Of " + results.size() + " rules, " + safe + (safe == 1 ? " is" : " are")
                    + " precautionary. Among them " + name + " gives the most "
                    + (settings.market().isPresent() ? "rent" : "catch") + ", with " + outcome);
        }
        section.keyFigure("Precautionary rules", safe + " of " + results.size(), "yearly risk at most 5 %");
        long late = results.stream()
                .filter(result ->
                        !result.isPrecautionary() && value(result, Measure.LATE_PROB3) <= Performance.ACCEPTED_RISK)
                .count();
        if (late > 0) {
            section.finding("For " + Words.count(late, "rule")
                    + " the risk is above 5 % only in the first half of the years, on the way from today's stock.");
        }
        Recruitment recruitment = evaluation.recruitment();
        section.finding("Each rule met the same " + Words.count(settings.runs(), "run") + " of " + settings.horizon()
                + " years from " + evaluation.forecast().quotaYear()
                + ". Recruitment follows the " + RecruitmentPart.name(recruitment.curve())
                + " curve with a log standard deviation of "
                + Words.rate(settings.recruitmentSe().orElse(recruitment.sigma())) + " and an autocorrelation of "
                + Words.rate(recruitment.autocorrelation()) + ", going on from the last year class. The manager "
                + (settings.xsa().isPresent()
                        ? "runs an XSA every year"
                        : "sees the stock with a log error of " + Words.exact(settings.assessmentSe()))
                + ", and the catch misses the quota with a log error of " + Words.exact(settings.implementationSe())
                + "."
                + (evaluation.forecast().model().hasCannibalism() ? " Cannibalism follows the stock." : "")
                + settings.market()
                        .map(any -> " Rent is discounted at " + Words.percent(settings.discount()) + " a year.")
                        .orElse(""));
        section.finding(
                "All runs start from the assessed stock and hold weights and maturity constant, so the true risks are higher than these.");
    }

    private static double value(Performance result, Measure measure) {
        return result.get(measure).value();
    }

    private Table overview() {
        Table.Builder table = Table.builder("rules", "Rules", Table.Shown.SUMMARY)
                .column("rule", "Rule")
                .column("catch", "Catch", units.biomassLabel())
                .column("present_value", "Discounted rent", settings.market().isPresent() ? units.moneyLabel() : "")
                .column("catch_change", "Change", "share")
                .column("prob1", "Prob1")
                .column("prob2", "Prob2")
                .column("prob3", "Prob3")
                .column("precautionary", "Precautionary");
        results.forEach(result -> table.row(
                result.rule().name(),
                value(result, Measure.CATCH),
                value(result, Measure.PRESENT_VALUE),
                value(result, Measure.CATCH_CHANGE),
                value(result, Measure.PROB1),
                value(result, Measure.PROB2),
                value(result, Measure.PROB3),
                result.isPrecautionary()));
        return table.build();
    }

    private Table statistics() {
        Table.Builder table = Table.builder(
                        "performance", "Every measure with its Monte Carlo error", Table.Shown.DETAIL)
                .column("rule", "Rule")
                .column("measure", "Measure")
                .column("value", "Value")
                .column("se", "Standard error");
        for (Performance result : results) {
            String rule = result.rule().name();
            Arrays.stream(Measure.values())
                    .forEach(measure -> table.row(
                            rule,
                            measure.name().toLowerCase(Locale.ROOT),
                            value(result, measure),
                            result.get(measure).standardError()));
            table.row(rule, "failed_assessments", result.failedAssessments(), Double.NaN)
                    .row(rule, "unmet_quotas", result.unmetQuotas(), Double.NaN);
        }
        return table.build();
    }

    private Table years() {
        Table.Builder table = Table.builder(
                        "trajectories", "By year: the 5th, 50th and 95th percentiles", Table.Shown.FILE)
                .column("rule", "Rule")
                .column("year", "Year");
        Stream.of("ssb_low", "ssb_median", "ssb_high", "catch_low", "catch_median", "catch_high", "risk")
                .forEach(key -> table.column(key, key));
        results.forEach(result -> result.years()
                .forEach(year -> table.row(
                        result.rule().name(),
                        year.year(),
                        year.ssb().low(),
                        year.ssb().median(),
                        year.ssb().high(),
                        year.catches().low(),
                        year.catches().median(),
                        year.catches().high(),
                        year.risk())));
        return table.build();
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
                "The F that each aims at, before averaging and limits. A constant catch has no line.",
                Axis.of("SSB", units.biomassLabel()),
                Axis.of("Target F", "per year"),
                layers);
    }

    private String legend(Performance result) {
        return results.size() > RULES_DRAWN ? "" : result.rule().name();
    }
}
