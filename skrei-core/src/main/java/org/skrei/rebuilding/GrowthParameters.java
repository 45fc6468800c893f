package org.skrei.rebuilding;

/**
 * The stochastic model's parameters in the form that is estimated. Unlike a {@link GrowthCurve} they may take any
 * value, so that a search can pass through an infinite K and show that the data favour a negative one.
 *
 * @param crowding r/K
 */
record GrowthParameters(double growthRate, double crowding, double slope, double autocorrelation) {
    double capacity() {
        return growthRate / crowding;
    }

    /** g(x)/x. The spline is the logistic plus (C − 1 − r)·x·(1 − x/P)², which makes this linear in r, r/K and C. */
    double growthFactor(double biomass, double breakpoint) {
        double depth = biomass < breakpoint ? 1 - biomass / breakpoint : 0;
        return 1 + growthRate - crowding * biomass + (slope - 1 - growthRate) * depth * depth;
    }

    /** Whether these make a growth curve. */
    boolean isAdmissible(double breakpoint) {
        return growthRate > 0 && crowding > 0 && capacity() > breakpoint && slope >= 0;
    }

    GrowthCurve curve(double breakpoint) {
        return new GrowthCurve(growthRate, capacity(), breakpoint, slope);
    }
}
