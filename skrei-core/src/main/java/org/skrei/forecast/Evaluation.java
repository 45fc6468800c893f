package org.skrei.forecast;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.skrei.MonteCarlo;
import org.skrei.Range;
import org.skrei.Warning;
import org.skrei.assessment.internal.StockDraws;
import org.skrei.forecast.Performance.Measure;

/** Harvest rules simulated in closed loop. Run i of every rule meets the same random numbers. */
public final class Evaluation {
    private final EvaluationRuns runs;
    private final List<Performance> results;

    Evaluation(EvaluationRuns runs, List<Performance> results) {
        this.runs = runs;
        this.results = List.copyOf(results);
    }

    /**
     * Simulates every rule. {@link EvaluationRuns} can share the work among machines.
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
        return EvaluationRuns.of(forecast, recruitment, rules, blim, settings, monteCarlo)
                .evaluate();
    }

    /** In the order of the rules. */
    public List<Performance> results() {
        return results;
    }

    /** Why the results are no advice, if they are not. */
    public Optional<String> refusal() {
        return runs.refusal();
    }

    /**
     * The precautionary rule with the highest present value or, without prices, the highest catch. Empty if there is
     * none, or if there is a {@link #refusal}.
     */
    public Optional<Performance> best() {
        Measure measure = settings().market().isPresent() ? Measure.PRESENT_VALUE : Measure.CATCH;
        return results.stream()
                .filter(Performance::isPrecautionary)
                .max(Comparator.comparingDouble(result -> result.get(measure).value()))
                .filter(any -> refusal().isEmpty());
    }

    /** The rule with the lowest mean risk. It need not be precautionary. */
    public Performance safest() {
        return Collections.min(
                results,
                Comparator.comparingDouble(result -> result.get(Measure.PROB1).value()));
    }

    public Forecast forecast() {
        return runs.forecast;
    }

    public Recruitment recruitment() {
        return runs.recruitment;
    }

    public double blim() {
        return runs.blim;
    }

    public EvaluationSettings settings() {
        return runs.settings;
    }

    /** The years from which an uncertain operating model draws its biology, or whose mean a fixed one holds. */
    public Range biologyYears() {
        return runs.uncertainty.biologyYears;
    }

    /** Where the starting stocks of an uncertain operating model come from, or what stands in, as a sentence. */
    public Optional<String> sourceOfStarts() {
        return draws().map(StockDraws::source);
    }

    /**
     * The standard deviation of the log spawning stock of the interim year over those starting stocks: the error that
     * the assessment claims, to compare with {@link Performance#assessmentError}.
     */
    public OptionalDouble claimedError() {
        return runs.uncertainty.claimedError();
    }

    public List<String> warnings() {
        return Warning.texts(rankedWarnings());
    }

    public List<Warning> rankedWarnings() {
        return new EvaluationWarnings(this).all();
    }

    Optional<StockDraws> draws() {
        return runs.uncertainty.draws;
    }
}
