package org.skrei.rebuilding;

import java.util.Arrays;

/**
 * One future of the stock: B(t + 1) = g(B(t))·shock(t) − catch(t). A catch that the stock cannot supply takes all
 * there is. The object is reused from run to run, on one thread.
 */
final class SimulatedPath {
    /** exp(e) of each year; all 1 until they are drawn. */
    final double[] shocks;

    /** The biomass at the start and after each year. */
    final double[] biomass;

    private double caught;
    private int shortfall;
    private boolean overshot;

    SimulatedPath(double start, int years) {
        shocks = new double[years];
        Arrays.fill(shocks, 1);
        biomass = new double[years + 1];
        biomass[0] = start;
    }

    SimulatedPath follow(GrowthCurve curve, CatchPolicy policy) {
        caught = 0;
        shortfall = -1;
        overshot = false;
        double stock = biomass[0];
        for (int year = 0; year < shocks.length; year++) {
            double grown = curve.next(stock) * shocks[year];
            double taken = policy.demand(stock);
            overshot |= grown == 0 && stock > curve.capacity();
            if (taken > grown) {
                taken = grown;
                shortfall = shortfall < 0 && !overshot ? year : shortfall;
            }
            caught += taken;
            stock = grown - taken;
            biomass[year + 1] = stock;
        }
        return this;
    }

    /** The highest biomass after the start. */
    double peak() {
        double peak = 0;
        for (int year = 1; year < biomass.length; year++) {
            peak = biomass[year] > peak ? biomass[year] : peak;
        }
        return peak;
    }

    double meanCatch() {
        return caught / shocks.length;
    }

    /** The number of years before the first whose catch the stock could not supply, or −1. */
    int shortfall() {
        return shortfall;
    }

    /** Whether the stock rose so far above K that the logistic wiped it out. */
    boolean overshot() {
        return overshot;
    }
}
