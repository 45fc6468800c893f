package org.skrei.plausibility;

/** The screen for slips in data. */
final class Plausibility {
    /** A typical catch outside these shares of the biomass points to a slip of a thousand in the units. */
    static final double LEAST_HARVEST_RATE = 0.002;

    static final double GREATEST_HARVEST_RATE = 3;

    private Plausibility() {}
}
