package org.skrei.internal;

import java.util.random.RandomGenerator;

/**
 * Yearly deviations with a steady variance and first-order autocorrelation: e = ρ·e′ + σ·√(1 − ρ²)·η, with η standard
 * normal. It draws one η when it is made and one for every year, even if σ is zero, so that all that is compared
 * meets the same numbers.
 */
public final class AutocorrelatedNoise {
    private final RandomGenerator random;
    private final double autocorrelation;
    private final double innovation;

    /** e = unit·state. */
    private final double unit;

    private double state;

    private AutocorrelatedNoise(
            RandomGenerator random, double unit, double sd, double autocorrelation, double seen, double memory) {
        this.random = random;
        this.unit = unit;
        this.autocorrelation = autocorrelation;
        this.innovation = sd * Math.sqrt(1 - autocorrelation * autocorrelation);
        this.state = memory * seen + sd * Math.sqrt(1 - memory * memory) * random.nextGaussian();
    }

    /** The current deviation is drawn from the steady distribution. */
    public static AutocorrelatedNoise steady(RandomGenerator random, double sd, double autocorrelation) {
        return new AutocorrelatedNoise(random, sd, 1, autocorrelation, 0, 0);
    }

    /** The next deviation follows one that was seen so many years before it, given in standard deviations. */
    public static AutocorrelatedNoise after(
            RandomGenerator random, double sd, double autocorrelation, double seenInSd, int years) {
        return new AutocorrelatedNoise(random, sd, 1, autocorrelation, seenInSd, Math.pow(autocorrelation, years - 1));
    }

    /** The current deviation has the correlation {@code memory} with an e that was seen. */
    public static AutocorrelatedNoise correlatedWith(
            RandomGenerator random, double sd, double autocorrelation, double seen, double memory) {
        return new AutocorrelatedNoise(random, 1, sd, autocorrelation, seen, memory);
    }

    /** The current e. */
    public double current() {
        return unit * state;
    }

    /** Moves on a year, and returns its e. */
    public double next() {
        state = autocorrelation * state + innovation * random.nextGaussian();
        return current();
    }

    /** Moves on a year, and returns its exp(e). */
    public double nextFactor() {
        return Math.exp(next());
    }
}
