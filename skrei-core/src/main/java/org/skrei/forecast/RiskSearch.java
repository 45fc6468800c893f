package org.skrei.forecast;

import java.util.function.IntToDoubleFunction;

/**
 * Finds the two neighbouring steps of F between which a rising risk passes a level, and reads the F on the straight
 * line between them, as EqSim does. The risk at F = 0 must be below the level.
 */
final class RiskSearch {
    private final int end;
    private final double step;
    private final double level;
    private int low;
    private int high;
    private double lowRisk;
    private double highRisk = Double.NaN;

    /** Searches outwards from a first guess, in growing strides, and then by halving. */
    RiskSearch(double level, double step, double unfishedRisk, int guess, IntToDoubleFunction riskAtStep) {
        this.level = level;
        this.step = step;
        end = (int) Math.round(Forecast.MAX_F / step) + 1;
        high = end;
        lowRisk = unfishedRisk;
        int probe = guess;
        for (int stride = 1; high - low > 1; stride *= 2) {
            probe = Math.max(low + 1, Math.min(high - 1, probe));
            double risk = riskAtStep.applyAsDouble(probe);
            if (risk < level) {
                low = probe;
                lowRisk = risk;
            } else {
                high = probe;
                highRisk = risk;
            }
            probe = high == end ? low + stride : low == 0 ? high - stride : (low + high) / 2;
        }
    }

    /** The last step with a risk below the level. */
    int lastStepBelow() {
        return low;
    }

    /** NaN if the risk is still below the level at the highest F. */
    double f() {
        return step * (low + (level - lowRisk) / (highRisk - lowRisk));
    }
}
