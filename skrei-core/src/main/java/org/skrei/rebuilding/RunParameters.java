package org.skrei.rebuilding;

import java.util.random.RandomGenerator;
import org.skrei.internal.AutocorrelatedNoise;

/**
 * The parameters of one run.
 *
 * @param memory the correlation between the first year's error and the last one observed, or 0 if there is none
 * @param lastError the last error observed
 */
record RunParameters(GrowthCurve curve, double sigma, double autocorrelation, double memory, double lastError) {
    RunParameters withSlope(double slope) {
        return new RunParameters(curve.withSlope(slope), sigma, autocorrelation, memory, lastError);
    }

    /** Fills in exp(e) for each year. */
    void drawShocks(RandomGenerator random, double[] shocks) {
        AutocorrelatedNoise error =
                AutocorrelatedNoise.correlatedWith(random, sigma, autocorrelation, lastError, memory);
        for (int year = 0; year < shocks.length; year++) {
            shocks[year] = Math.exp(error.current());
            error.next();
        }
    }
}
