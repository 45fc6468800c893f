package org.skrei.optimisation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.skrei.internal.Penalty;

/**
 * The {@link PathLimits} of a trajectory as terms of an augmented Lagrangian. Each reads
 * now·x(t) + before·x(t − 1) + constant ≥ 0 for one yearly series x.
 */
final class PathConstraints {
    /** The derivatives of the terms, year by year. */
    final double[] byEffort;

    final double[] byFbar;
    final double[] byShift;
    final double[] byCatch;

    private final List<Inequality> inequalities = new ArrayList<>();
    private final double[] weights;

    /** @param years the limits on change also hold for the step to the steady fishing after these */
    PathConstraints(Trajectory path, PathLimits limits, int years) {
        int count = path.years.length;
        byEffort = new double[count];
        byFbar = new double[count];
        byShift = new double[count];
        byCatch = new double[count];
        weights = Arrays.copyOf(path.weights, years + 1);
        double today = path.forecast.interimF();
        if (Double.isFinite(limits.maxFChange())) {
            limitChange(path.effort, byEffort, today, limits.maxFChange(), 0.3);
            if (!limits.keepsGear()) {
                limitChange(path.fbar, byFbar, today, limits.maxFChange(), 0.3);
            }
        }
        if (limits.limitsGearChange()) {
            limitChange(path.shift, byShift, 0, limits.maxGearChange(), 3);
        }
        double quota = path.forecast.lastQuota();
        double share = limits.maxCatchChange();
        if (Double.isFinite(share)) {
            double unit = quota > 0 ? quota : Math.max(Double.MIN_NORMAL, path.catches[count - 1]);
            // After a closure there is no limit, as in the harvest rules.
            double last = quota > 0 ? quota : Double.NaN;
            add(path.catches, byCatch, last, -1 / unit, (1 + share) / unit, 0, years + 1);
            add(path.catches, byCatch, last, 1 / unit, (share - 1) / unit, 0, years + 1);
        }
        if (limits.minCatch() > 0) {
            add(path.catches, byCatch, 0, 1 / limits.minCatch(), 0, -1, years);
        }
    }

    /** @param unit a change of this size matters about as much as a year's revenue */
    private void limitChange(double[] series, double[] slopes, double today, double most, double unit) {
        add(series, slopes, today, -1 / unit, 1 / unit, most / unit, weights.length);
        add(series, slopes, today, 1 / unit, -1 / unit, most / unit, weights.length);
    }

    private void add(
            double[] series, double[] slopes, double today, double now, double before, double constant, int years) {
        inequalities.add(new Inequality(series, slopes, today, now, before, constant, Arrays.copyOf(weights, years)));
    }

    /** The sum of the terms for the trajectory as last projected. Also sets their derivatives. */
    double terms() {
        for (double[] slopes : List.of(byEffort, byFbar, byShift, byCatch)) {
            Arrays.fill(slopes, 0);
        }
        double sum = 0;
        for (Inequality inequality : inequalities) {
            sum += inequality.terms();
        }
        return sum;
    }

    double residual() {
        return inequalities.stream()
                .mapToDouble(inequality -> inequality.penalty.residual())
                .max()
                .orElse(0);
    }

    boolean hold() {
        return inequalities.stream().allMatch(inequality -> inequality.penalty.holds());
    }

    void nextRound(boolean stiffen) {
        inequalities.forEach(inequality -> inequality.penalty.nextRound(stiffen));
    }

    private static final class Inequality {
        final Penalty penalty;

        private final double[] series;
        private final double[] slopes;
        private final double today;
        private final double now;
        private final double before;
        private final double constant;
        private final int years;

        /** @param today the series before the first year; NaN leaves that year free */
        Inequality(
                double[] series,
                double[] slopes,
                double today,
                double now,
                double before,
                double constant,
                double[] weights) {
            this.series = series;
            this.slopes = slopes;
            this.today = today;
            this.now = now;
            this.before = before;
            this.constant = constant;
            years = weights.length;
            penalty = new Penalty(weights);
        }

        double terms() {
            double sum = 0;
            for (int t = Double.isNaN(today) ? 1 : 0; t < years; t++) {
                sum += penalty.term(t, now * series[t] + before * (t == 0 ? today : series[t - 1]) + constant);
                slopes[t] += now * penalty.slope(t);
                if (t > 0) {
                    slopes[t - 1] += before * penalty.slope(t);
                }
            }
            return sum;
        }
    }
}
