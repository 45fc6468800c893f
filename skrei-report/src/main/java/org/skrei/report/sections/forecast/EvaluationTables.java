package org.skrei.report.sections.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.skrei.forecast.EvaluationSettings;
import org.skrei.forecast.Performance;
import org.skrei.forecast.Performance.Measure;
import org.skrei.report.Table;
import org.skrei.report.Units;

/** The tables of {@code evaluate}. */
record EvaluationTables(List<Performance> results, EvaluationSettings settings, Units units) {
    Table overview() {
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

    Table statistics() {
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

    Table years() {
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

    Table periods() {
        Table.Builder table = Table.builder("periods", "Risk, catch and spawning stock by period", Table.Shown.REPORT)
                .column("rule", "Rule")
                .column("first_year", "From")
                .column("last_year", "To")
                .column("prob3", "Prob3")
                .column("prob3_se", "± SE")
                .column("catch", "Catch", units.biomassLabel())
                .column("catch_se", "± SE", units.biomassLabel())
                .column("ssb", "SSB", units.biomassLabel())
                .column("ssb_se", "± SE", units.biomassLabel());
        results.forEach(result -> result.periods()
                .forEach(period -> table.row(
                        result.rule().name(),
                        period.years().first(),
                        period.years().last(),
                        period.prob3().value(),
                        period.prob3().standardError(),
                        period.catches().value(),
                        period.catches().standardError(),
                        period.ssb().value(),
                        period.ssb().standardError())));
        return table.build();
    }

    Table assessments(OptionalDouble claimed) {
        Table.Builder table = Table.builder(
                        "assessments", "The yearly assessments: ln(assessed SSB / true SSB)", Table.Shown.DETAIL)
                .column("rule", "Rule")
                .column("failed", "Failed fits")
                .column("bias", "Mean")
                .column("sd", "Standard deviation")
                .column("claimed_sd", "Implied by the assessment's intervals");
        results.forEach(result -> table.row(
                result.rule().name(),
                result.failedAssessments(),
                result.assessmentError().map(Performance.AssessmentError::bias).orElse(Double.NaN),
                result.assessmentError().map(Performance.AssessmentError::sd).orElse(Double.NaN),
                claimed.orElse(Double.NaN)));
        return table.build();
    }

    private static double value(Performance result, Measure measure) {
        return result.get(measure).value();
    }
}
