package org.skrei.report.sections.forecast;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.skrei.assessment.internal.FittedAssessment;
import org.skrei.forecast.Evaluation;
import org.skrei.forecast.EvaluationSettings;
import org.skrei.forecast.OperatingModel;
import org.skrei.forecast.Performance;
import org.skrei.forecast.Performance.Measure;
import org.skrei.forecast.Recruitment;
import org.skrei.internal.Rounding;
import org.skrei.internal.Words;
import org.skrei.report.Section;
import org.skrei.report.Units;

/** The section of {@code evaluate}. */
public final class EvaluationSection {
    private final Evaluation evaluation;
    private final List<Performance> results;
    private final EvaluationSettings settings;
    private final Units units;
    private final Section.Builder section = Section.builder("evaluate", "Harvest rules");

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
        Performance shown = evaluation.best().orElseGet(evaluation::safest);
        evaluation.refusal().ifPresentOrElse(section::refuse, () -> addVerdict(shown));
        section.rankedWarnings(evaluation.rankedWarnings());
        describeRuns();
        describeTruth();
        EvaluationTables tables = new EvaluationTables(results, settings, units);
        section.add(tables.overview());
        new EvaluationCharts(evaluation, units).addTo(section, shown);
        section.add(tables.periods());
        if (settings.assessment().isPresent()) {
            OptionalDouble claimed = evaluation.claimedError();
            describeAssessments(shown, claimed);
            section.add(tables.assessments(claimed));
        }
        return section.add(tables.statistics()).add(tables.years()).build();
    }

    private void addVerdict(Performance shown) {
        long safe = results.stream().filter(Performance::isPrecautionary).count();
        String name = Words.quote(shown.rule().name());
        String outcome =
                "a mean catch of " + Rounding.text(shown.get(Measure.CATCH).value(), units.biomass())
                        + " and a highest yearly risk of "
                        + Words.percent(shown.get(Measure.PROB3).value())
                        + " that the spawning stock is below " + units.biomass(evaluation.blim()) + ".";
        if (results.size() == 1) {
            section.headline(
                    "The rule " + name + " is " + (safe == 1 ? "" : "not ") + "precautionary, with " + outcome);
        } else if (safe == 0) {
            section.headline("None of the " + results.size() + " rules is precautionary. The safest is " + name
                    + ", with " + outcome);
        } else {
            section.headline("Of " + results.size() + " rules, " + safe
                    + (safe == 1
                            ? " is precautionary: " + name
                            : " are precautionary. Among them " + name + " gives the most "
                                    + (settings.market().isPresent() ? "rent" : "catch"))
                    + ", with " + outcome);
        }
        section.keyFigure("Precautionary rules", safe + " of " + results.size(), "yearly risk at most 5 %");
        List<String> afterFirst = results.stream()
                .filter(Performance::isPrecautionaryAfterFirstYear)
                .map(result -> Words.quote(result.rule().name()))
                .toList();
        if (!afterFirst.isEmpty()) {
            section.headline("Under " + Words.some(afterFirst) + " the risk is above 5 % only in "
                    + evaluation.forecast().quotaYear() + ", before a rule can have much effect on the stock.");
        }
        long late = results.stream()
                .filter(result -> result.isPrecautionaryOnlyLater() && !result.isPrecautionaryAfterFirstYear())
                .count();
        if (late > 0) {
            section.finding("For " + Words.count(late, "rule")
                    + " the risk is above 5 % only in the first half of the years, on the way from today's stock.");
        }
    }

    private void describeRuns() {
        String manager = settings.assessment()
                .map(fit -> "repeats the " + FittedAssessment.of(fit).method() + " every year")
                .orElse(
                        settings.hasExactManager()
                                ? "knows the true stock"
                                : "sees the stock with a log error of " + Words.exact(settings.assessmentSe()));
        section.finding("Each rule was tested in the same " + Words.count(settings.runs(), "run") + " of "
                + settings.horizon()
                + " years from " + evaluation.forecast().quotaYear() + ". The manager " + manager
                + ", and the catch misses the quota with a log error of " + Words.exact(settings.implementationSe())
                + "."
                + (evaluation.forecast().model().hasCannibalism() ? " Cannibalism follows the stock." : "")
                + settings.market()
                        .map(any -> " Rent is discounted at " + Words.percent(settings.discount()) + " a year.")
                        .orElse(""));
    }

    private void describeTruth() {
        Recruitment recruitment = evaluation.recruitment();
        section.finding(evaluation
                .sourceOfStarts()
                .map(source -> "Each run has its own starting stock, selection and recruitment curve. Each year takes"
                        + " the weights, maturity and M of a year from " + evaluation.biologyYears() + ". " + source)
                .orElseGet(() -> "Recruitment follows the " + RecruitmentPart.name(recruitment.curve())
                        + " curve with a log standard deviation of "
                        + Words.rate(settings.recruitmentSe().orElse(recruitment.sigma()))
                        + " and an autocorrelation of " + Words.rate(recruitment.autocorrelation())
                        + ", going on from the last year class. All runs start from the assessed stock and hold weights"
                        + " and maturity constant, so the true risks are higher than these. To include that"
                        + " uncertainty, set `operating-model` to uncertain."));
        OperatingModel truth = settings.operatingModel();
        List<String> differences = new ArrayList<>();
        if (truth.mortalityFactor() != 1) {
            differences.add("M is " + Words.exact(truth.mortalityFactor()) + " times that assumed");
        }
        if (truth.recruitmentFactor() != 1) {
            differences.add("recruitment is " + Words.exact(truth.recruitmentFactor()) + " times that of the curve");
        }
        if (truth.unreportedCatch() > 0) {
            differences.add("the fleet takes " + Words.percent(truth.unreportedCatch())
                    + " more than the reported catch that is shown here");
        }
        if (truth.isCannibalismIgnored()) {
            differences.add("cannibalism changes with the stock");
        }
        if (!differences.isEmpty()) {
            section.finding("Unknown to the manager, " + Words.list(differences) + ".");
        }
    }

    private void describeAssessments(Performance shown, OptionalDouble claimed) {
        shown.assessmentError()
                .ifPresent(error ->
                        section.finding("Under " + Words.quote(shown.rule().name())
                                + " the yearly assessments put the spawning stock "
                                + Words.percent(Math.abs(Math.expm1(error.bias())))
                                + (error.bias() > 0 ? " too high" : " too low")
                                + " on average, with a log standard deviation of " + Words.rate(error.sd()) + "."
                                + (claimed.isPresent()
                                        ? " The intervals of the real assessment imply "
                                                + Words.rate(claimed.getAsDouble()) + "."
                                        : "")
                                + (shown.failedAssessments() == 0 ? " No fit failed." : "")));
    }
}
