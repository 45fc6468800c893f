package org.skrei.optimisation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.skrei.forecast.Equilibrium;
import org.skrei.forecast.Forecast;

/**
 * Pulse fishing: years of rest, in which the young grow, and then a year of heavy fishing. It can beat steady fishing
 * when the gear cannot spare the young.
 */
final class PulseCycles {
    private static final int LONGEST_PERIOD = 10;

    /** The search starts from so many cycles, of which no more than two have the same period. */
    private static final int TRIED = 5;

    /** A cycle that is this share below steady fishing in value may pass it once its pulses are tuned. */
    private static final double NEAR = 0.03;

    /** A year with less than this share of the mean catch is one of rest. */
    private static final double REST = 0.25;

    private static final Comparator<FishingPath> BEST_FIRST = Comparator.comparingDouble(path -> -path.presentValue());

    private PulseCycles() {}

    /**
     * The best regular cycles, if they come near steady fishing in value.
     *
     * @param mean the gear of the pulses, and their mean effort
     * @param afterwards the fishing after these years
     */
    static List<FishingPath> starts(
            Trajectory path, int years, Equilibrium mean, Equilibrium afterwards, double highestPulse) {
        path.useCorner(RecruitmentCorner.sharp(path.economy, path.years.length));
        double steadyValue = path.project(afterwards.f(), afterwards.shift());
        Arrays.fill(path.shift, 0, years, mean.shift());
        List<FishingPath> cycles = new ArrayList<>();
        for (int period = 2; period <= LONGEST_PERIOD; period++) {
            List<FishingPath> phases = new ArrayList<>();
            double pulse = Math.min(Math.min(Forecast.MAX_F, highestPulse), period * mean.f());
            for (int first = 0; first < period && pulse > 0; first++) {
                for (int t = 0; t < years; t++) {
                    path.effort[t] = t % period == first ? pulse : 0;
                }
                phases.add(path.path(years, path.project()));
            }
            phases.stream().sorted(BEST_FIRST).limit(2).forEachOrdered(cycles::add);
        }
        return cycles.stream()
                .filter(cycle -> cycle.presentValue() > steadyValue - NEAR * Math.abs(steadyValue))
                .sorted(BEST_FIRST)
                .limit(TRIED)
                .toList();
    }

    /** The mean years between the pulses of a path; empty unless it has three that follow a rest. */
    static OptionalDouble period(FishingPath path) {
        double[] catches = path.series(FishingPath.Year::catches);
        double mean = Arrays.stream(catches).average().orElse(0);
        List<Integer> pulses = new ArrayList<>();
        boolean rested = false;
        for (int t = 0; t < catches.length; t++) {
            if (rested && catches[t] > mean) {
                pulses.add(t);
                rested = false;
            }
            rested |= catches[t] < REST * mean;
        }
        int last = pulses.size() - 1;
        return last < 2
                ? OptionalDouble.empty()
                : OptionalDouble.of((pulses.get(last) - pulses.get(0)) / (double) last);
    }
}
