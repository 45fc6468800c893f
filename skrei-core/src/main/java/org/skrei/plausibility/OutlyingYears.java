package org.skrei.plausibility;

import java.util.ArrayList;
import java.util.List;

/** The years in which a whole table or series jumps. A change between two years is the median over the ages. */
final class OutlyingYears {
    /** A jump must also be so many standard deviations of the yearly changes. */
    private static final double DEVIATIONS = 4;

    /**
     * A year from zero, with the log of its ratio to the years around it.
     *
     * @param lasts whether the later years stay at the new level
     */
    record Jump(int y, double logRatio, boolean lasts) {}

    private OutlyingYears() {}

    static List<Jump> of(LogTable logs, TableKind kind) {
        List<Integer> known = new ArrayList<>();
        for (int y = 0; y < logs.years(); y++) {
            if (!Double.isNaN(change(logs, y, y))) {
                known.add(y);
            }
        }
        if (known.size() < 3) {
            return List.of();
        }
        double[] changes = new double[known.size() - 1];
        for (int i = 0; i < changes.length; i++) {
            changes[i] = change(logs, known.get(i), known.get(i + 1));
        }
        double noise = DEVIATIONS * Medians.scatter(changes);
        double lasting = Math.max(noise, Math.log(kind.stepFactor()));
        List<Jump> jumps = new ArrayList<>();
        int last = changes.length - 1;
        for (int i = 0; i <= last; i++) {
            double into = changes[i];
            double back = i < last ? -changes[i + 1] : into;
            double far = Math.max(noise, Math.log(kind.yearFactor(into > 0)));
            if (into * back > 0 && Math.min(Math.abs(into), Math.abs(back)) > far) {
                jumps.add(new Jump(known.get(i + 1), (into + back) / 2, false));
                i++; // The change back is explained.
            } else if (Math.abs(into) > lasting) {
                jumps.add(new Jump(known.get(i + 1), into, true));
            }
        }
        return jumps;
    }

    private static double change(LogTable logs, int from, int to) {
        double[] byAge = new double[logs.ages()];
        for (int a = 0; a < byAge.length; a++) {
            byAge[a] = logs.get(to, a) - logs.get(from, a);
        }
        return Medians.of(byAge);
    }
}
