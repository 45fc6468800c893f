package org.skrei.forecast;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.skrei.forecast.Recruitment.Curve;
import org.skrei.forecast.Recruitment.Pair;
import org.skrei.internal.Peak;
import org.skrei.internal.Spacing;

/**
 * The least-squares fit of ln R = ln curve(S) + e. Given b, ln a is a mean, so only b is sought, and the best of all
 * values is found: a local search often stops at one of the segmented curve's lesser peaks.
 */
record StockRecruitFit(Curve curve, double a, double b, double sumOfSquares) {
    /** b is sought this far beyond the observed spawning stocks. At either end the data do not determine it. */
    static final double REACH = 100;

    static StockRecruitFit of(Curve curve, List<Pair> pairs) {
        Pair[] sorted = pairs.toArray(Pair[]::new);
        Arrays.sort(sorted, Comparator.comparingDouble(Pair::ssb));
        double[] ssb = new double[sorted.length];
        double[] logSurvival = new double[sorted.length];
        for (int i = 0; i < sorted.length; i++) {
            ssb[i] = sorted[i].ssb();
            logSurvival[i] = Math.log(sorted[i].recruits() / ssb[i]);
        }
        double b = switch (curve) {
            case SEGMENTED -> breakpoint(ssb, logSurvival);
            case RICKER -> rickerPeak(ssb, logSurvival);
            case BEVERTON_HOLT ->
                Math.exp(Peak.of(
                        at -> -at(curve, Math.exp(at), ssb, logSurvival).sumOfSquares,
                        Spacing.even(Math.log(ssb[0] / REACH), Math.log(ssb[ssb.length - 1] * REACH), 61)));
        };
        return at(curve, b, ssb, logSurvival);
    }

    private static StockRecruitFit at(Curve curve, double b, double[] ssb, double[] logSurvival) {
        double mean = 0;
        double squares = 0;
        for (int i = 0; i < ssb.length; i++) {
            double logA = logSurvival[i] - (curve == Curve.RICKER ? -ssb[i] / b : Math.log(curve.survival(ssb[i], b)));
            double step = logA - mean;
            mean += step / (i + 1);
            squares += step * (logA - mean);
        }
        return new StockRecruitFit(curve, Math.exp(mean), b, squares);
    }

    /**
     * Between two neighbouring stocks the misfit is a parabola in ln b. Its lowest point is the mean of ln R above the
     * break less the mean of ln(R/S) below it. The break stays within the data: beyond them the misfit is flat.
     */
    private static double breakpoint(double[] ssb, double[] logSurvival) {
        int n = ssb.length;
        double[] logRecruits = new double[n];
        Arrays.setAll(logRecruits, i -> logSurvival[i] + Math.log(ssb[i]));
        double below = 0;
        double above = 0;
        double squares = 0;
        for (double value : logRecruits) {
            above += value;
            squares += value * value;
        }
        double best = ssb[0];
        double least = Double.POSITIVE_INFINITY;
        for (int low = 1; low < n; low++) {
            int high = n - low;
            below += logSurvival[low - 1];
            above -= logRecruits[low - 1];
            squares += logSurvival[low - 1] * logSurvival[low - 1] - logRecruits[low - 1] * logRecruits[low - 1];
            double free = above / high - below / low;
            double b = Math.max(ssb[low - 1], Math.min(ssb[low], Math.exp(free)));
            double moved = Math.log(b) - free;
            double misfit = squares - below * below / low - above * above / high + moved * moved * low * high / n;
            if (misfit < least) {
                least = misfit;
                best = b;
            }
        }
        return best;
    }

    /** ln(R/S) = ln a − S/b is a straight line in S. */
    private static double rickerPeak(double[] ssb, double[] logSurvival) {
        double mean = Arrays.stream(ssb).sum() / ssb.length;
        double products = 0;
        double squares = 0;
        for (int i = 0; i < ssb.length; i++) {
            products += (ssb[i] - mean) * logSurvival[i];
            squares += (ssb[i] - mean) * (ssb[i] - mean);
        }
        double largest = ssb[ssb.length - 1] * REACH;
        return products < 0 && ssb[0] < ssb[ssb.length - 1]
                ? Math.max(ssb[0] / REACH, Math.min(largest, -squares / products))
                : largest;
    }
}
