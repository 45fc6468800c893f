package org.skrei.forecast;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.skrei.Warning;
import org.skrei.forecast.Performance.Measure;
import org.skrei.internal.Words;
import org.skrei.plausibility.StockScale;
import org.skrei.stock.AssessedStock;

/** What limits the trust in an evaluation, and when it is no advice at all. */
final class EvaluationWarnings {
    /** Shares of the simulated years. */
    private static final double MANY_UNMET_QUOTAS = 0.01;

    private static final double MANY_FAILURES = 0.05;

    /** Shares of the runs. */
    private static final double MANY_COLLAPSES = 0.01;

    private static final double MANY_ENDLESS_CURVES = 0.05;

    /** A mean spawning stock of so many times the highest that was seen is outside the data. */
    private static final double BEYOND_DATA = 1.25;

    private final Evaluation evaluation;
    private final EvaluationSettings settings;
    private final Forecast forecast;
    private final List<Warning> warnings = new ArrayList<>();

    EvaluationWarnings(Evaluation evaluation) {
        this.evaluation = evaluation;
        this.settings = evaluation.settings();
        this.forecast = evaluation.forecast();
    }

    static Optional<String> refusal(Recruitment recruitment) {
        if (neverLevelsOff(recruitment)) {
            return Optional.of("On these data the recruitment curve never levels off, so the simulated stock can grow"
                    + " almost without end, and the catches and risks are no advice. Set `recruitment` to segmented,"
                    + " which stops at the largest spawning stock in the fit.");
        }
        return Optional.empty();
    }

    private static boolean neverLevelsOff(Recruitment recruitment) {
        return !recruitment.showsCeiling() && recruitment.curve() != Recruitment.Curve.SEGMENTED;
    }

    List<Warning> all() {
        forecast.model().warnings().forEach(text -> warnings.add(Warning.minor(text)));
        evaluation.recruitment().warnings().forEach(text -> warnings.add(Warning.minor(text)));
        evaluation.draws().ifPresent(draws -> draws.warnings().forEach(text -> warnings.add(Warning.minor(text))));
        warnings.addAll(forecast.warningsOfScale(
                evaluation.results().stream().map(Performance::rule).toList()));
        ofCurves();
        ofFailures();
        ofRules();
        if (forecast.recruits() != forecast.model().recentRecruits()) {
            warnings.add(Warning.minor(
                    "`recruits` is for the catch options only. In these runs all recruitment follows the curve."));
        }
        StockScale.discount("`discount`", settings.discount()).ifPresent(warnings::add);
        return List.copyOf(warnings);
    }

    private void ofCurves() {
        settings.operatingModel().curves().ifPresent(curves -> {
            double share = curves.replicates().stream()
                            .filter(EvaluationWarnings::neverLevelsOff)
                            .count()
                    / (double) curves.replicates().size();
            if (share > MANY_ENDLESS_CURVES) {
                warnings.add(
                        Warning.major(
                                "In " + Words.percent(share) + " of the runs the recruitment curve never"
                                        + " levels off, so the mean catches may be far too high. Compare with `recruitment` segmented."));
            }
        });
    }

    private void ofFailures() {
        long years = (long) evaluation.results().size() * settings.runs() * settings.horizon();
        long failed = evaluation.results().stream()
                .mapToLong(Performance::failedAssessments)
                .sum();
        if (failed > 0) {
            warnings.add(new Warning(
                    failed > MANY_FAILURES * years ? Warning.Rank.MAJOR : Warning.Rank.MINOR,
                    "The assessment failed in " + Words.whole(failed) + " of " + Words.whole(years)
                            + " simulated years. The quota was then kept as it was."));
        }
    }

    private void ofRules() {
        names(result -> result.collapses() > MANY_COLLAPSES)
                .ifPresent(names -> warnings.add(new Warning(
                        evaluation.safest().collapses() > MANY_COLLAPSES ? Warning.Rank.CRITICAL : Warning.Rank.MINOR,
                        "Under " + names + " the stock collapses in over " + Words.percent(MANY_COLLAPSES)
                                + " of the runs. It then ends below " + Words.percent(Performance.COLLAPSE)
                                + " of Blim.")));
        names(result -> result.unmetQuotas() > MANY_UNMET_QUOTAS * settings.runs() * settings.horizon())
                .ifPresent(names -> warnings.add(Warning.minor("In over " + Words.percent(MANY_UNMET_QUOTAS)
                        + " of the years the stock could not supply the quota of " + names
                        + ". The fleet then fished at F = " + Words.exact(Forecast.MAX_F) + ".")));
        double unclear = 2 * Math.sqrt(Performance.ACCEPTED_RISK * (1 - Performance.ACCEPTED_RISK) / settings.runs());
        names(result -> Math.abs(result.get(Measure.PROB3).value() - Performance.ACCEPTED_RISK) < unclear)
                .ifPresent(names ->
                        warnings.add(Warning.minor("These runs are too few to tell on which side of 5 % the risk of "
                                + names + " lies. Give more `runs`.")));
        AssessedStock past = forecast.model().assessed();
        double highest = past.years().stream().mapToDouble(past::ssb).max().orElseThrow();
        Predicate<Performance> beyond = result -> result.get(Measure.SSB).value() > BEYOND_DATA * highest;
        names(beyond)
                .ifPresent(names -> warnings.add(new Warning(
                        evaluation.best().filter(beyond).isPresent() ? Warning.Rank.MAJOR : Warning.Rank.MINOR,
                        "Under " + names + " the mean spawning stock is well above any that was seen."
                                + " Growth and survival may be poorer there than assumed.")));
    }

    private Optional<String> names(Predicate<Performance> test) {
        List<String> names = evaluation.results().stream()
                .filter(test)
                .map(result -> Words.quote(result.rule().name()))
                .toList();
        return names.isEmpty() ? Optional.empty() : Optional.of(Words.some(names));
    }
}
