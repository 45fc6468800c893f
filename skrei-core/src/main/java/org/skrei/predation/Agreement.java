package org.skrei.predation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;

/**
 * How close predictions of the weight eaten come to the direct estimates. All is NaN if nothing was eaten in either.
 *
 * @param score 1 − Σ|predicted − direct| / Σ(predicted + direct): 1 is perfect, and predictions that are all out by a
 *     factor k score 2/(1 + k)
 * @param typicalFactor the median of the larger over the smaller; infinite if half are zero on one side only
 * @param withinTwo the share of the predictions that are within a factor of two
 * @param count the predictions scored, leaving out those that are zero on both sides
 */
public record Agreement(double score, double typicalFactor, double withinTwo, int count) {
    /** What a score says of the suitabilities. */
    public enum Verdict {
        /** As good as an error by a factor of 1.5, or better. */
        WELL,
        /** As good as an error by a factor of 2. */
        ROUGHLY,
        POORLY
    }

    /** Whether this score is higher by more than 0.05. Closer scores count as equal. */
    public boolean isBetterThan(Agreement other) {
        return score - other.score > 0.05;
    }

    /** Empty if nothing was eaten. */
    public Optional<Verdict> verdict() {
        return count == 0
                ? Optional.empty()
                : Optional.of(score >= 0.8 ? Verdict.WELL : score >= 2.0 / 3 ? Verdict.ROUGHLY : Verdict.POORLY);
    }

    static Agreement of(List<CrossValidation.Prediction> predictions, IntPredicate prey) {
        List<CrossValidation.Prediction> scored = predictions.stream()
                .filter(one -> one.heldOut() && prey.test(one.prey()) && one.direct() + one.predicted() > 0)
                .toList();
        int count = scored.size();
        if (count == 0) {
            return new Agreement(Double.NaN, Double.NaN, Double.NaN, 0);
        }
        double error = scored.stream()
                .mapToDouble(one -> Math.abs(one.predicted() - one.direct()))
                .sum();
        double total = scored.stream()
                .mapToDouble(one -> one.predicted() + one.direct())
                .sum();
        double[] factors = scored.stream()
                .mapToDouble(one -> Math.max(one.predicted() / one.direct(), one.direct() / one.predicted()))
                .sorted()
                .toArray();
        double median = (factors[(count - 1) / 2] + factors[count / 2]) / 2; // Interpolation would fail on infinity.
        double withinTwo =
                (double) Arrays.stream(factors).filter(factor -> factor <= 2).count() / count;
        return new Agreement(1 - error / total, median, withinTwo, count);
    }
}
