package org.skrei.optimisation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.skrei.Range;
import org.skrei.forecast.Equilibrium;
import org.skrei.internal.Penalty;
import org.skrei.optimisation.FishingPath.Year;
import org.skrei.symbiosis.internal.BoundedNewton;
import org.skrei.symbiosis.internal.BoundedNewton.Minimum;

/**
 * Finds the path with the highest present value. Rent is not concave in effort and gear, so the search climbs a little
 * from even fishing and from several cycles of pulses, and follows the best of them to its top.
 */
final class PathSolver {
    private static final int MOST_ROUNDS = 40;
    private static final int SCREENING_ROUNDS = 2;
    private static final int MOST_STEPS = 400;

    /** A round ends when a step promises less than this share of the value. */
    private static final double SCREENING = 1e-5;

    private static final double ROUGH = 1e-8;
    private static final double FINE = 1e-14;
    private static final double CORNER_TOLERANCE = 1e-7;

    /** A path that keeps to the limits, and whether it is a local optimum. */
    record Solved(FishingPath path, boolean converged) {}

    private final Trajectory path;
    private final PathLimits limits;
    private final Equilibrium steady;
    private final int years;

    /** @param steady the fishing after the path */
    PathSolver(Trajectory path, PathLimits limits, Equilibrium steady) {
        this.path = path;
        this.limits = limits;
        this.steady = steady;
        years = limits.isLimited()
                ? limits.years()
                : Math.min(limits.years(), Trajectory.yearsThatCount(path.discount));
    }

    /**
     * Empty if no path was found that keeps to the limits.
     *
     * @param even a good path without pulses, which need not keep to them
     * @param todaysGear the optimal steady state with today's gear, under which pulses may pay best
     */
    Optional<Solved> best(FishingPath even, Equilibrium todaysGear) {
        Range free = new Range(0, years - 1);
        double[] shift = free.map(t -> approach(0, steady.shift(), limits.maxGearChange(), t));
        if (limits.minCatch() > 0 || Double.isFinite(limits.maxCatchChange()) || limits.maxFChange() < steady.f()) {
            double today = path.forecast.interimF();
            return solve(free.map(t -> approach(today, steady.f(), limits.maxFChange(), t)), shift, false);
        }
        List<FishingPath> starts = new ArrayList<>(List.of(even));
        starts.addAll(PulseCycles.starts(path, years, steady, steady, limits.maxFChange()));
        if (todaysGear.shift() != steady.shift()) {
            starts.addAll(PulseCycles.starts(path, years, todaysGear, steady, limits.maxFChange()));
        }
        return starts.stream()
                .flatMap(start -> solve(start, true).stream())
                .max(Comparator.comparingDouble(solved -> solved.path.presentValue()))
                .flatMap(best -> solve(best.path, false))
                .or(() -> solve(even, false));
    }

    private static double approach(double from, double to, double mostChange, int year) {
        double reach = mostChange * (year + 1);
        return Math.max(from - reach, Math.min(from + reach, to));
    }

    private Optional<Solved> solve(FishingPath start, boolean screening) {
        return solve(start.series(Year::effort), start.series(Year::shift), screening);
    }

    /** When screening, it stops early and need not keep to the limits exactly. */
    private Optional<Solved> solve(double[] effort, double[] shift, boolean screening) {
        PathObjective objective = new PathObjective(path, limits, years, steady);
        SecantModel model = new SecantModel(objective);
        double[] point = objective.point(effort, shift);
        BoundedNewton newton = new BoundedNewton(model, objective.lower, objective.upper);
        boolean converged = false;
        double tolerance = screening ? SCREENING : ROUGH;
        double before = Double.POSITIVE_INFINITY;
        for (int round = 0; round < (screening ? SCREENING_ROUNDS : MOST_ROUNDS) && !converged; round++) {
            model.objectiveChanged();
            Minimum minimum = newton.minimise(point, tolerance, MOST_STEPS);
            if (!Double.isFinite(minimum.value())) {
                break;
            }
            point = minimum.point();
            boolean regeared = objective.changeGears(point);
            double violation = objective.constraints.residual();
            double corner = objective.corner.residual(path.weights);
            converged = tolerance == FINE
                    && !regeared
                    && minimum.converged()
                    && violation <= Penalty.SPARE / 4
                    && corner <= CORNER_TOLERANCE;
            if (!screening && (round >= 8 || (!regeared && Math.max(violation, corner) < 1e-3))) {
                tolerance = FINE;
            }
            // A change of gear unsettles the limits anew, which is no reason to stiffen them.
            objective.constraints.nextRound(!regeared && violation > Math.max(before, Penalty.SPARE) / 4);
            objective.corner.nextRound();
            before = violation;
        }
        path.useCorner(RecruitmentCorner.sharp(path.economy, path.years.length));
        if (!Double.isFinite(model.value(point)) || !(screening || objective.constraints.hold())) {
            return Optional.empty();
        }
        if (!limits.limitsGearChange()) {
            Arrays.setAll(path.shift, t -> path.effort[t] == 0 ? steady.shift() : path.shift[t]);
        }
        return Optional.of(new Solved(path.path(limits.years(), path.project()), converged));
    }
}
