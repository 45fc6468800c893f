package org.skrei.optimisation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.skrei.Range;
import org.skrei.forecast.Equilibrium;
import org.skrei.forecast.Forecast;

/**
 * Pulse fishing: years of rest, in which the young grow, and then a year of heavy fishing. It can beat steady fishing
 * when the gear cannot spare the young.
 */
final class PulseCycles {
    private static final int[] PERIODS = {2, 3, 4, 6, 9};

    /** The search starts from so many cycles. */
    private static final int TRIED = 2;

    /** A year with less than this share of the mean catch is one of rest. */
    private static final double REST = 0.25;

    private record Cycle(int period, int first, double pulse, double value) {
        double effort(int year) {
            return year % period == first ? pulse : 0;
        }
    }

    private PulseCycles() {}

    /** The efforts of the best regular cycles, if they come near steady fishing in value. */
    static List<double[]> starts(Trajectory path, int years, Equilibrium steady, double highestPulse) {
        path.useCorner(RecruitmentCorner.sharp(path.economy, path.years.length));
        double steadyValue = path.project(steady.f(), steady.shift());
        List<Cycle> cycles = new ArrayList<>();
        for (int period : PERIODS) {
            double pulse = Math.min(Math.min(Forecast.MAX_F, highestPulse), period * steady.f());
            Cycle best = null;
            for (int first : new int[] {0, period / 2, period - 1}) {
                Cycle cycle = new Cycle(period, first, pulse, 0);
                Arrays.setAll(path.effort, t -> t < years ? cycle.effort(t) : steady.f());
                double value = path.project();
                best = best == null || value > best.value ? new Cycle(period, first, pulse, value) : best;
            }
            cycles.add(best);
        }
        return cycles.stream()
                .filter(cycle -> cycle.pulse > 0 && cycle.value > steadyValue - 0.005 * Math.abs(steadyValue))
                .sorted(Comparator.comparingDouble(cycle -> -cycle.value))
                .limit(TRIED)
                .map(cycle -> new Range(0, years - 1).map(cycle::effort))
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
