package org.skrei.optimisation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.skrei.InputException;
import org.skrei.MonteCarlo;
import org.skrei.Warning;
import org.skrei.forecast.Evaluation;
import org.skrei.forecast.EvaluationSettings;
import org.skrei.forecast.Forecast;
import org.skrei.forecast.HarvestRule;
import org.skrei.forecast.Performance;
import org.skrei.forecast.Performance.Measure;
import org.skrei.forecast.Recruitment;
import org.skrei.internal.Checks;
import org.skrei.internal.Words;
import org.skrei.optimisation.RuleFamily.Interval;

/**
 * The harvest rule with the highest present value or catch in closed loop, among those that keep Prob3 at or below 5 %.
 * All rules of the search meet the same random numbers. The winner has been lucky with those, so it is scored on new ones.
 */
public final class BestRule {
    private static final int FRESH_NUMBERS = 16;

    /** What the rule is to make the most of. */
    public enum Aim {
        /** The present value of the rent. */
        VALUE,
        /** The mean yearly catch. */
        CATCH;

        public Measure measure() {
            return this == VALUE ? Measure.PRESENT_VALUE : Measure.CATCH;
        }
    }

    /** A rule of the search, with all runs. Its value is that of the aim. */
    public record Tried(
            RuleFamily family, Map<String, Double> parameters, Performance result, double value, double risk) {
        public boolean isSafe() {
            return risk <= Performance.ACCEPTED_RISK;
        }
    }

    private final Aim aim;
    private final Measure risk;
    private final List<Tried> tried = new ArrayList<>();
    private final Evaluation fresh;

    private BestRule(
            RuleSearch.Simulator simulator,
            Forecast forecast,
            List<RuleFamily> families,
            Aim aim,
            int runs,
            MonteCarlo monteCarlo) {
        this.aim = aim;
        MonteCarlo quiet = monteCarlo.silent();
        boolean avoidable = simulator
                .evaluate(List.of(HarvestRule.constantF("no fishing", 0)), runs, quiet)
                .results()
                .get(0)
                .isPrecautionary();
        risk = avoidable ? Measure.PROB3 : Measure.LATE_PROB3;
        RuleSearch search = new RuleSearch(simulator, aim.measure(), risk, runs, monteCarlo);
        tried.addAll(search.through(families));
        HarvestRule today = HarvestRule.constantF(
                "today's F", Math.min(Forecast.MAX_F, forecast.model().statusQuoF()));
        fresh = simulator.evaluate(
                List.of(winner().orElseGet(this::safest).result().rule(), today), runs, quiet.branch(FRESH_NUMBERS));
    }

    /**
     * Searches every family.
     *
     * @param settings with a market, if the aim is the present value
     * @param blim the spawning stock below which risk is counted
     */
    public static BestRule of(
            Forecast forecast,
            Recruitment recruitment,
            List<RuleFamily> families,
            double blim,
            Aim aim,
            EvaluationSettings settings,
            MonteCarlo monteCarlo) {
        Checks.atLeast(1, families.size(), "The number of rules");
        Checks.atLeast(RuleSearch.FEWEST_RUNS, settings.runs(), "`runs`");
        if (aim == Aim.VALUE && settings.market().isEmpty()) {
            throw InputException.about("best-rule", "is value, which needs prices. Give `price`, or choose catch.");
        }
        return new BestRule(
                (rules, runs, streams) ->
                        Evaluation.of(forecast, recruitment, rules, blim, settings.withRuns(runs), streams),
                forecast,
                families,
                aim,
                settings.runs(),
                monteCarlo);
    }

    public Aim aim() {
        return aim;
    }

    /** Prob3; or that of the second half of the years, if even a closed fishery cannot keep the first within 5 %. */
    public Measure risk() {
        return risk;
    }

    /** Empty if no rule that was tried is safe. */
    public Optional<Tried> winner() {
        return tried.stream().filter(Tried::isSafe).max(Comparator.comparingDouble(Tried::value));
    }

    private Tried safest() {
        return frontier().get(0);
    }

    /** On new random numbers: first the winner, or else the safest rule, and then today's F. */
    public Evaluation fresh() {
        return fresh;
    }

    public List<Tried> tried() {
        return List.copyOf(tried);
    }

    /** The rules that no other beats in both value and risk, from the safest. */
    public List<Tried> frontier() {
        return RuleSearch.frontier(tried);
    }

    public List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        if (risk == Measure.LATE_PROB3) {
            warnings.add(Warning.major("Even with no fishing, the risk of a spawning stock below Blim is above 5 % in"
                    + " some year. The best rule is therefore judged by the second half of the years alone."));
        }
        Performance.Statistic scored = fresh.results().get(0).get(risk);
        if (winner().isPresent() && scored.value() > Performance.ACCEPTED_RISK) {
            boolean clear = scored.value() - Performance.ACCEPTED_RISK > 2 * scored.standardError();
            String text = "On new random numbers the best rule has a risk of " + Words.percent(scored.value())
                    + ", above 5 %. Take a safer rule from the frontier, or give more `runs`.";
            warnings.add(clear ? Warning.major(text) : Warning.minor(text));
        }
        winner().ifPresent(best -> {
            for (Interval parameter : best.family.parameters()) {
                double value = best.parameters.getOrDefault(parameter.key(), Double.NaN);
                if (value == parameter.low() || value == parameter.high()) {
                    warnings.add(
                            Warning.minor(
                                    "The " + parameter.key() + " of the best rule, " + Words.number(value)
                                            + ", is at an end of its range. A better rule may lie beyond it. A list in a [[rule]] sets the range."));
                }
            }
        });
        return warnings;
    }
}
