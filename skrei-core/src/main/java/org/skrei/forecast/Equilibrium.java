package org.skrei.forecast;

/**
 * A stock at rest under constant fishing. All amounts are zero if it collapses.
 *
 * @param f the level of fishing, which is Fbar under today's selection
 * @param fbar the mean F that it gives, which under a later selection can be far lower
 * @param shift how many years later than today the gear takes the fish
 * @param rent equal to the landings where there are no prices
 * @param alpha the share of the immature biomass that is caught over that of the mature, as in the two-stage model
 */
public record Equilibrium(
        double f, double fbar, double shift, double recruits, double ssb, double catches, double rent, double alpha) {}
