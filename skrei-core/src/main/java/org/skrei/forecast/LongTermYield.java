package org.skrei.forecast;

/**
 * What a target F gives in the long run, over all simulated years and replicates.
 *
 * @param risk the share of the years with SSB at or below Blim
 */
public record LongTermYield(
        double f, Percentiles landings, double meanLandings, double meanCatch, Percentiles ssb, double risk) {
    /** The 5th, 50th and 95th. */
    public record Percentiles(double low, double median, double high) {}
}
