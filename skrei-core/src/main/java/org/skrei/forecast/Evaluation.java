package org.skrei.forecast;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.skrei.Limit;
import org.skrei.MonteCarlo;
import org.skrei.NoAnswerException;
import org.skrei.forecast.Performance.Measure;
import org.skrei.internal.Checks;
import org.skrei.internal.Words;
import org.skrei.stock.AssessedStock;

/** Harvest rules simulated in closed loop. Run i of every rule meets the same random numbers. */
public final class Evaluation {
    /** The most years, over all rules, that are kept for the charts and tables. */
    private static final int MOST_RULE_YEARS = 100_000;

    private final Forecast forecast;
    private final Recruitment recruitment;
    private final double blim;
    private final EvaluationSettings settings;
    private final List<Performance> results = new ArrayList<>();

    private Evaluation(Forecast forecast, Recruitment recruitment, double blim, EvaluationSettings settings) {
        this.forecast = forecast;
        this.recruitment = recruitment;
        this.blim = blim;
        this.settings = settings;
    }

    /**
     * Simulates every rule.
     *
     * @param forecast gives the stock and the interim year, after which the rules take over
     * @param blim the spawning stock below which risk is counted
     */
    public static Evaluation of(
            Forecast forecast,
            Recruitment recruitment,
            List<HarvestRule> rules,
            double blim,
            EvaluationSettings settings,
            MonteCarlo monteCarlo) {
        Checks.positive(blim, "`blim`");
        Checks.atLeast(1, rules.size(), "The number of rules");
        Limit.RUNS.check((long) rules.size() * settings.runs(), "`runs` times the rules");
        Checks.between(1, MOST_RULE_YEARS, (double) rules.size() * settings.horizon(), "`horizon` times the rules");
        if (settings.xsa()
                .map(xsa -> SimulatedAssessment.running(xsa).isEmpty())
                .orElse(false)) {
            throw new NoAnswerException(
                    "No survey has data in the last three years, so none can be simulated. Use `assessment` error-model.");
        }
        Evaluation evaluation = new Evaluation(forecast, recruitment, blim, settings);
        evaluation.simulate(rules, monteCarlo);
        return evaluation;
    }

    private void simulate(List<HarvestRule> rules, MonteCarlo monteCarlo) {
        int runs = settings.runs();
        Deque<Tally> open = new ArrayDeque<>();
        monteCarlo.forEach(
                rules.size() * runs,
                task -> new ClosedLoop(
                        forecast, recruitment, rules.get(task / runs), settings, monteCarlo.stream(task % runs)),
                run -> {
                    if (open.isEmpty()) {
                        open.add(new Tally(settings.horizon(), blim));
                    }
                    open.element().add(run);
                    if (open.element().runs() == runs) {
                        results.add(open.remove().finish(rules.get(results.size()), forecast.quotaYear()));
                    }
                });
    }

    /** In the order of the rules. */
    public List<Performance> results() {
        return List.copyOf(results);
    }

    /** The precautionary rule with the highest present value or, without prices, the highest catch. */
    public Optional<Performance> best() {
        Measure measure = settings.market().isPresent() ? Measure.PRESENT_VALUE : Measure.CATCH;
        return results.stream()
                .filter(Performance::isPrecautionary)
                .max(Comparator.comparingDouble(result -> result.get(measure).value()));
    }

    public Forecast forecast() {
        return forecast;
    }

    public Recruitment recruitment() {
        return recruitment;
    }

    public double blim() {
        return blim;
    }

    public EvaluationSettings settings() {
        return settings;
    }

    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(forecast.model().warnings());
        warnings.addAll(recruitment.warnings());
        long years = (long) results.size() * settings.runs() * settings.horizon();
        long failed = results.stream().mapToLong(Performance::failedAssessments).sum();
        if (failed > 0) {
            warnings.add("The assessment failed in " + Words.whole(failed) + " of " + Words.whole(years)
                    + " simulated years. The quota was then kept as it was.");
        }
        List<String> unmet = names(result -> result.unmetQuotas() > 0.01 * settings.runs() * settings.horizon());
        if (!unmet.isEmpty()) {
            warnings.add("In over 1 % of the years the stock could not supply the quota of " + Words.some(unmet)
                    + ". The fleet then fished at F = " + Words.exact(Forecast.MAX_F) + ".");
        }
        List<String> close = names(result -> Math.abs(result.get(Measure.PROB3).value() - Performance.ACCEPTED_RISK)
                < 2 * Math.sqrt(Performance.ACCEPTED_RISK * (1 - Performance.ACCEPTED_RISK) / settings.runs()));
        if (!close.isEmpty()) {
            warnings.add("These runs are too few to tell on which side of 5 % the risk of " + Words.some(close)
                    + " lies. Give more `runs`.");
        }
        if (forecast.recruits() != forecast.model().recentRecruits()) {
            warnings.add("`recruits` is for the catch options only. In these runs all recruitment follows the curve.");
        }
        if (settings.discount() >= 1) {
            warnings.add("`discount` is " + Words.exact(settings.discount()) + ", or "
                    + Words.percent(settings.discount()) + " a year. For 5 %, give 0.05.");
        }
        AssessedStock past = forecast.model().assessed();
        double highest = past.years().stream().mapToDouble(past::ssb).max().orElseThrow();
        List<String> beyond = names(result -> result.get(Measure.SSB).value() > 1.25 * highest);
        if (!beyond.isEmpty()) {
            warnings.add(
                    "Under " + Words.some(beyond)
                            + " the mean spawning stock is well above any that was seen. Growth and survival may be poorer there than assumed.");
        }
        return warnings;
    }

    private List<String> names(Predicate<Performance> test) {
        return results.stream()
                .filter(test)
                .map(result -> Words.quote(result.rule().name()))
                .toList();
    }
}
