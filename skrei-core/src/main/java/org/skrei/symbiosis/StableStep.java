package org.skrei.symbiosis;

import org.skrei.symbiosis.internal.Flow;

/**
 * The constraint on a free run in yearly Euler steps. Where the stock returns to its equilibrium at the rate λ, a step
 * multiplies the distance to it by 1 − λ. Above λ = 1 the step overshoots, and from λ = 2 it is unstable. Such a run
 * zigzags as the continuous model behind the advice cannot, and may fit well for that reason alone. The constraint
 * keeps a margin: on average, a step may overshoot by at most half the distance.
 */
final class StableStep {
    /** Per year. */
    static final double HIGHEST_RATE = 1.5;

    private StableStep() {}

    /** True also for the other predictions, which take no Euler step from an earlier one. */
    static boolean holds(ObjectiveFunction misfit, double[] point) {
        return misfit.method.prediction() != Prediction.EULER || !(meanRate(misfit, point) > HIGHEST_RATE);
    }

    /** The largest modulus of the Jacobian's eigenvalues, as a mean over the years of the run. */
    static double meanRate(ObjectiveFunction misfit, double[] point) {
        Flow flow = misfit.started(point, 0);
        double sum = 0;
        for (int t = 1; t < misfit.data.years() && misfit.advance(flow, t, Prediction.EULER); t++) {
            sum += flow.fastestRate();
        }
        return sum / (misfit.data.years() - 1);
    }
}
