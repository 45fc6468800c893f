package org.skrei.optimisation;

import org.skrei.forecast.Equilibrium;

/** The steady state in which the best policy can rest at one discount rate, and what decides where it lies. */
public record OptimalState(double discount, Equilibrium state, Kind kind) {
    /** What holds the optimum in place. */
    public enum Kind {
        /** One more unit of effort earns just what it costs, now and later. */
        BALANCED,
        /** The spawning stock is at the breakpoint of the segmented curve, or below it: any more F collapses it. */
        EDGE_OF_COLLAPSE,
        /** No fishing covers its cost. */
        NO_FISHING,
        /** The highest effort that is searched. */
        HIGHEST_EFFORT,
        /** It pays to fish the stock down until it cannot sustain itself. All amounts are zero. */
        DEPLETION
    }

    /** Whether the stock lasts. */
    public boolean isSustained() {
        return kind != Kind.DEPLETION;
    }
}
