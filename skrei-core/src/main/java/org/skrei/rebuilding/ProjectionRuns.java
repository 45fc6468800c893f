package org.skrei.rebuilding;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.skrei.MonteCarlo;
import org.skrei.Range;
import org.skrei.internal.Batches;

/**
 * The runs for one slope. Run i has the same parameters and noise under every policy, so that differences between
 * policies are not blurred by chance.
 */
record ProjectionRuns(GrowthCurve curve, List<RunParameters> sets, Goal goal, int runs, MonteCarlo monteCarlo) {
    /** The years of biomass in a batch of runs: enough to be worth a task, and few enough to keep in the cache. */
    private static final int BATCH_YEARS = 16_384;

    private static final double ACCURACY = 1e-10;

    /** Rounding down to these digits keeps the largest catch on the safe side when it is printed and typed in again. */
    private static final MathContext SAFE = new MathContext(8, RoundingMode.DOWN);

    Projection project(CatchPolicy policy) {
        RunStatistics tally = new RunStatistics(goal, curve.capacity());
        inBatches(batch -> follow(batch, policy), tally::add);
        return new Projection(policy, Trajectory.of(curve, policy, goal), new Prospects(tally));
    }

    private RunStatistics.Batch follow(Range batch, CatchPolicy policy) {
        SimulatedPath course = new SimulatedPath(goal.start().biomass(), goal.horizon());
        List<double[]> paths = new ArrayList<>(batch.size());
        int shortfalls = 0;
        int overshoots = 0;
        double meanCatches = 0;
        for (int run = batch.first(); run <= batch.last(); run++) {
            course.follow(draw(run, course), policy);
            paths.add(course.biomass.clone());
            shortfalls += course.shortfall() < 0 ? 0 : 1;
            overshoots += course.overshot() ? 1 : 0;
            meanCatches += course.meanCatch();
        }
        return new RunStatistics.Batch(paths, shortfalls, overshoots, meanCatches);
    }

    /**
     * The policy of a kind with the largest amount that rebuilds by a year with a probability; empty if not even no
     * catch does. Each run has a largest amount that it can bear, and the answer is a quantile of these.
     *
     * @param kind the policy for an amount
     * @param most an amount beyond which there is no need to look, given the unfished course of a run
     */
    Optional<CatchPolicy> largest(
            DoubleFunction<CatchPolicy> kind, ToDoubleFunction<SimulatedPath> most, int year, double probability) {
        double[] bearable = new double[runs];
        inBatches(
                batch -> {
                    SimulatedPath course = new SimulatedPath(
                            goal.start().biomass(), year - goal.start().year());
                    return Map.entry(batch.first(), batch.map(run -> bearable(course, draw(run, course), kind, most)));
                },
                part -> System.arraycopy(part.getValue(), 0, bearable, part.getKey(), part.getValue().length));
        Arrays.sort(bearable);
        int needed = Math.max(1, (int) Math.ceil(probability * runs - 1e-9));
        if (bearable[runs - needed] < 0) {
            return Optional.empty();
        }
        // Where the logistic overshoots, a run can fail under a smaller amount than one that it bears.
        int rank = runs - needed;
        for (int stride = 1; rank >= 0 && bearable[rank] > 0; rank -= stride, stride *= 2) {
            CatchPolicy policy = kind.apply(new BigDecimal(bearable[rank], SAFE).doubleValue());
            if (rebuilt(policy, year) >= needed) {
                return Optional.of(policy);
            }
        }
        return Optional.of(kind.apply(0));
    }

    /** The number of runs that reach the limit by a year. */
    private long rebuilt(CatchPolicy policy, int year) {
        LongAdder count = new LongAdder();
        inBatches(
                batch -> {
                    SimulatedPath course = new SimulatedPath(
                            goal.start().biomass(), year - goal.start().year());
                    return batch.stream()
                            .filter(run ->
                                    course.follow(draw(run, course), policy).peak() >= goal.limit())
                            .count();
                },
                count::add);
        return count.sum();
    }

    /** The largest amount with which one run reaches the limit, or −1. */
    private double bearable(
            SimulatedPath course,
            GrowthCurve drawn,
            DoubleFunction<CatchPolicy> kind,
            ToDoubleFunction<SimulatedPath> most) {
        UnivariateFunction surplus =
                amount -> course.follow(drawn, kind.apply(amount)).peak() / goal.limit() - 1;
        if (surplus.value(0) < 0) {
            return -1;
        }
        double upper = most.applyAsDouble(course);
        if (surplus.value(upper) >= 0) {
            return upper;
        }
        double root = new BrentSolver(ACCURACY, ACCURACY * upper, 0).solve(1000, surplus, 0, upper);
        return Math.max(0, root - 10 * ACCURACY * upper);
    }

    /** Puts a run's noise into the course, and returns the run's curve. */
    private GrowthCurve draw(int run, SimulatedPath course) {
        RunParameters dynamics = sets.get(run % sets.size());
        dynamics.drawShocks(monteCarlo.stream(run), course.shocks);
        return dynamics.curve();
    }

    private <T> void inBatches(Function<Range, T> task, Consumer<T> consumer) {
        new Batches(monteCarlo, BATCH_YEARS / (goal.horizon() + 8)).forEach(runs, task, consumer);
    }
}
