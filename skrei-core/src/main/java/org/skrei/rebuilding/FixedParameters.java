package org.skrei.rebuilding;

import java.util.stream.DoubleStream;

/**
 * The parameters that a fit holds; NaN leaves one free. The free ones form the optimiser's vector, in which each is of
 * order one in any unit of biomass.
 *
 * @param logistic whether the slope is tied to 1 + r
 */
record FixedParameters(
        double growthRate, double inverseCapacity, double slope, double autocorrelation, boolean logistic) {
    private static final double FREE = Double.NaN;

    static FixedParameters of(GrowthSettings settings) {
        return new FixedParameters(
                settings.growthRate().orElse(FREE),
                1 / settings.capacity().orElse(FREE),
                FREE,
                settings.autocorrelation().orElse(FREE),
                false);
    }

    FixedParameters withGrowthRate(double value) {
        return new FixedParameters(value, inverseCapacity, slope, autocorrelation, logistic);
    }

    FixedParameters withInverseCapacity(double value) {
        return new FixedParameters(growthRate, value, slope, autocorrelation, logistic);
    }

    FixedParameters withSlope(double value) {
        return new FixedParameters(growthRate, inverseCapacity, value, autocorrelation, false);
    }

    FixedParameters withAutocorrelation(double value) {
        return new FixedParameters(growthRate, inverseCapacity, slope, value, logistic);
    }

    FixedParameters withLogisticSlope() {
        return new FixedParameters(growthRate, inverseCapacity, FREE, autocorrelation, true);
    }

    boolean freeGrowthRate() {
        return Double.isNaN(growthRate);
    }

    boolean freeCapacity() {
        return Double.isNaN(inverseCapacity);
    }

    boolean freeLogistic() {
        return freeGrowthRate() || freeCapacity();
    }

    boolean freeSlope() {
        return Double.isNaN(slope) && !logistic;
    }

    boolean freeAutocorrelation() {
        return Double.isNaN(autocorrelation);
    }

    int freeCount() {
        return pack(new GrowthParameters(0, 0, 0, 0), 1).length;
    }

    /** The free parameters as a vector; {@code scale} is a typical biomass. */
    double[] pack(GrowthParameters values, double scale) {
        DoubleStream.Builder free = DoubleStream.builder();
        if (freeGrowthRate()) {
            free.add(values.growthRate());
        }
        if (freeCapacity()) {
            free.add(values.crowding() * scale);
        }
        if (freeSlope()) {
            free.add(values.slope());
        }
        if (freeAutocorrelation()) {
            free.add(Math.tan(values.autocorrelation() * Math.PI / 2));
        }
        return free.build().toArray();
    }

    GrowthParameters unpack(double[] free, double scale) {
        int at = 0;
        double r = freeGrowthRate() ? free[at++] : growthRate;
        double crowding = freeCapacity() ? free[at++] / scale : r * inverseCapacity;
        double heldSlope = logistic ? 1 + r : slope;
        double c = freeSlope() ? free[at++] : heldSlope;
        double most = GrowthSettings.MOST_AUTOCORRELATION;
        double rho = freeAutocorrelation() ? Math.atan(free[at]) * 2 / Math.PI : autocorrelation;
        return new GrowthParameters(r, crowding, c, Math.max(-most, Math.min(most, rho)));
    }
}
