package org.skrei.rebuilding;

import org.hipparchus.distribution.continuous.NormalDistribution;

/**
 * Likelihood-ratio tests of the slope C.
 *
 * @param strongRatio twice the log-likelihood lost by C = 1 + r
 * @param strongP its two-sided p-value: a small one rejects the logistic's strong compensation
 * @param depensationRatio twice the log-likelihood lost by C = 1
 * @param depensationP the one-sided p-value of C ≥ 1: a small one shows depensation, and one near 1 rules it out
 */
public record SlopeTest(double strongRatio, double strongP, double depensationRatio, double depensationP) {
    /** The level at which the two-sided test rejects. */
    public static final double LEVEL = 0.05;

    /** The level of the one-sided tests, at which they agree with the 95 % interval. */
    public static final double ONE_SIDED_LEVEL = LEVEL / 2;

    /** Whether C is significantly below 1. */
    public boolean showsDepensation() {
        return depensationP < ONE_SIDED_LEVEL;
    }

    /** Whether C is significantly above 1. */
    public boolean rejectsDepensation() {
        return depensationP > 1 - ONE_SIDED_LEVEL;
    }

    /** Whether C differs significantly from the logistic's 1 + r. */
    public boolean rejectsStrongCompensation() {
        return strongP < LEVEL;
    }

    static SlopeTest of(MaximumLikelihood best) {
        NormalDistribution normal = new NormalDistribution();
        double strong = best.likelihoodRatio(best.held().withLogisticSlope());
        double one = best.likelihoodRatio(best.held().withSlope(1));
        return new SlopeTest(
                strong,
                2 * normal.cumulativeProbability(-Math.sqrt(strong)),
                one,
                normal.cumulativeProbability(
                        Math.copySign(Math.sqrt(one), best.values().slope() - 1)));
    }
}
