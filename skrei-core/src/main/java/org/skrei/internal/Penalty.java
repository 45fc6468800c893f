package org.skrei.internal;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * One inequality a year, slack ≥ 0, as a term of an augmented Lagrangian (Rockafellar's form). Between rounds the
 * multipliers take up what is still violated, so the constraints come to hold without infinite stiffness.
 */
public final class Penalty {
    /** Constraints are aimed at with this much to spare, so that the path as reported keeps to them. */
    public static final double SPARE = 2e-6;

    private final double[] multipliers;
    private final double[] slacks;
    private final double[] weights;
    private double stiffness = 10;

    /** Takes the weight of each year in the objective. */
    public Penalty(double[] discounts) {
        multipliers = new double[discounts.length];
        slacks = new double[discounts.length];
        Arrays.fill(slacks, Double.POSITIVE_INFINITY);
        // A violation far ahead must not look cheap.
        weights = Arrays.stream(discounts).map(weight -> Math.max(weight, 0.01)).toArray();
    }

    /** Notes a year's slack and gives its term. */
    public double term(int year, double slack) {
        slacks[year] = slack - SPARE;
        double force = force(year);
        return weights[year] * (force * force - multipliers[year] * multipliers[year]) / (2 * stiffness);
    }

    /** The term's derivative by the slack last noted. */
    public double slope(int year) {
        return -weights[year] * force(year);
    }

    /** The term's second derivative. */
    public double bend(int year) {
        return force(year) > 0 ? weights[year] * stiffness : 0;
    }

    /** How far the slacks last noted are from feasible and complementary. */
    public double residual() {
        return IntStream.range(0, slacks.length)
                .mapToDouble(year -> Math.abs(Math.min(slacks[year], multipliers[year] / stiffness)))
                .max()
                .orElseThrow();
    }

    /** Whether the constraint itself holds in every year. */
    public boolean holds() {
        return Arrays.stream(slacks).allMatch(slack -> slack >= -SPARE);
    }

    public void nextRound(boolean stiffen) {
        Arrays.setAll(multipliers, this::force);
        stiffness *= stiffen ? 5 : 1;
    }

    private double force(int year) {
        return Math.max(0, multipliers[year] - stiffness * slacks[year]);
    }
}
