package org.skrei.rebuilding;

import java.util.Arrays;
import java.util.OptionalInt;
import org.skrei.Range;
import org.skrei.stock.YearSeries;

/** A projection with uncertainty, summed up over its runs. Every share counts all runs, recovered or not. */
public final class Prospects {
    private final int runs;
    private final Fan fan;
    private final int[] recovering;
    private final YearSeries recovered;
    private final YearSeries aboveLimit;
    private final YearSeries belowFloor;
    private final double shortfall;
    private final double overshoot;
    private final double meanCatch;

    /** The 2.5th, 25th, 50th, 75th and 97.5th percentiles of biomass in each year. */
    public record Fan(
            YearSeries low, YearSeries lowerQuartile, YearSeries median, YearSeries upperQuartile, YearSeries high) {}

    Prospects(RunStatistics tally) {
        runs = tally.runs;
        fan = new Fan(
                quantile(tally, 0.025),
                quantile(tally, 0.25),
                quantile(tally, 0.5),
                quantile(tally, 0.75),
                quantile(tally, 0.975));
        recovering = tally.recovering;
        recovered = shares(tally, cumulative(tally.recovering));
        aboveLimit = shares(tally, tally.aboveLimit);
        belowFloor = shares(tally, cumulative(tally.falling));
        shortfall = (double) tally.shortfalls / runs;
        overshoot = (double) tally.overshoots / runs;
        meanCatch = tally.meanCatches / runs;
    }

    private static YearSeries quantile(RunStatistics tally, double probability) {
        Range years = tally.goal.years();
        return YearSeries.of(years, year -> tally.biomass[year - years.first()].quantile(probability));
    }

    private static YearSeries shares(RunStatistics tally, int[] counts) {
        Range years = tally.goal.years();
        return YearSeries.of(years, year -> (double) counts[year - years.first()] / tally.runs);
    }

    private static int[] cumulative(int[] counts) {
        int[] sums = counts.clone();
        for (int i = 1; i < sums.length; i++) {
            sums[i] += sums[i - 1];
        }
        return sums;
    }

    /** The number of runs: 1 if nothing is uncertain. */
    public int runs() {
        return runs;
    }

    public Fan fan() {
        return fan;
    }

    /** The probability that the stock has reached the limit in this year or before. */
    public YearSeries recovered() {
        return recovered;
    }

    /** The probability that the stock is at or above the limit in this very year. */
    public YearSeries aboveLimit() {
        return aboveLimit;
    }

    /** The probability that the stock has been below the floor at some time after the start, up to this year. */
    public YearSeries belowFloor() {
        return belowFloor;
    }

    /** The number of runs that first reach the limit in a year of the projection. */
    public int runsRecoveringIn(int year) {
        return recovered.years().contains(year)
                ? recovering[year - recovered.years().first()]
                : 0;
    }

    /** The number of runs that do not reach the limit within the horizon. */
    public int runsNotRecovering() {
        return runs - Arrays.stream(recovering).sum();
    }

    /** The first year by which the stock has recovered with this probability, if that comes within the horizon. */
    public OptionalInt recoveryYear(double probability) {
        return recovered.years().stream()
                .filter(year -> recovered.get(year) >= probability)
                .findFirst();
    }

    /** The probability that in some year the stock cannot supply the catch. */
    public double shortfall() {
        return shortfall;
    }

    /** Whether the catch fishes the stock out in so many runs, 1 % or more, that a user must be told. */
    public boolean risksCollapse() {
        return shortfall() >= ProjectionWarnings.NOTABLE_SHARE;
    }

    /** The catch really taken, as a mean over years and runs. */
    public double meanCatch() {
        return meanCatch;
    }

    double overshoot() {
        return overshoot;
    }
}
