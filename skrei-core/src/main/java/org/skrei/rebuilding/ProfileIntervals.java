package org.skrei.rebuilding;

import java.util.function.DoubleFunction;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.distribution.continuous.ChiSquaredDistribution;
import org.skrei.Estimate;

/** Estimates with 95 % profile-likelihood intervals. A parameter that was held has no interval. */
record ProfileIntervals(MaximumLikelihood best) {
    /** The 97.5th percentile of the normal distribution: the root of the likelihood ratio at the ends. */
    static final double CRITICAL = 1.959963984540054;

    /** A growth rate or slope that the data allow to be this high is not bounded by them. */
    private static final double UNBOUNDED = 1000;

    Estimate growthRate() {
        double r = best.values().growthRate();
        return best.held().freeGrowthRate() ? interval(r, 0, UNBOUNDED, best.held()::withGrowthRate) : Estimate.of(r);
    }

    /** Profiled in 1/K. The upper end is infinite if the data allow growth without any limit. */
    Estimate capacity() {
        double scale = best.likelihood().scale();
        double k = best.values().capacity();
        if (!best.held().freeCapacity()) {
            return Estimate.of(k);
        }
        Estimate inverse =
                interval(scale / k, 0, UNBOUNDED, value -> best.held().withInverseCapacity(value / scale));
        return new Estimate(k, scale / inverse.high(), scale / inverse.low());
    }

    Estimate slope() {
        return interval(best.values().slope(), 0, UNBOUNDED, best.held()::withSlope);
    }

    Estimate autocorrelation() {
        double rho = best.values().autocorrelation();
        double most = GrowthSettings.MOST_AUTOCORRELATION;
        return best.held().freeAutocorrelation()
                ? interval(rho, -most, most, best.held()::withAutocorrelation)
                : Estimate.of(rho);
    }

    /** From the χ² distribution of the sum of squares, which holds only where the autocorrelation is known. */
    Estimate sigma() {
        double sigma = best.sigma();
        if (best.held().freeAutocorrelation()) {
            return Estimate.of(sigma);
        }
        ChiSquaredDistribution squares = new ChiSquaredDistribution(best.degreesOfFreedom());
        return new Estimate(
                sigma,
                sigma * Math.sqrt(best.size() / squares.inverseCumulativeProbability(0.975)),
                sigma * Math.sqrt(best.size() / squares.inverseCumulativeProbability(0.025)));
    }

    private Estimate interval(double value, double least, double most, DoubleFunction<FixedParameters> hold) {
        UnivariateFunction excess = x -> Math.sqrt(best.likelihoodRatio(hold.apply(x))) - CRITICAL;
        double high = end(excess, value, Math.max(value, most));
        return new Estimate(
                value, end(excess, value, Math.min(value, least)), high >= UNBOUNDED ? Double.POSITIVE_INFINITY : high);
    }

    /** Walks toward the bound in growing strides until the likelihood ratio is too high, then solves for the end. */
    private static double end(UnivariateFunction excess, double value, double bound) {
        UnivariateFunction known = x -> x == value ? -CRITICAL : excess.value(x);
        double inside = value;
        for (double stride = 0.1; inside != bound; stride *= 3) {
            double next = bound > value ? Math.min(bound, value + stride) : Math.max(bound, value - stride);
            if (known.value(next) > 0) {
                return new BrentSolver(1e-10, 1e-10, 1e-9)
                        .solve(500, known, Math.min(inside, next), Math.max(inside, next));
            }
            inside = next;
        }
        return bound;
    }
}
