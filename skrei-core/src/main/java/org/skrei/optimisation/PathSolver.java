package org.skrei.optimisation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.skrei.Range;
import org.skrei.forecast.Equilibrium;
import org.skrei.internal.Penalty;
import org.skrei.symbiosis.internal.BoundedNewton;
import org.skrei.symbiosis.internal.BoundedNewton.Minimum;

/**
 * Finds the path with the highest present value. Rent is not concave in effort, so the search starts both from steady
 * fishing and from the best cycles of pulses.
 */
final class PathSolver {
    private static final int MOST_ROUNDS = 40;
    private static final int MOST_STEPS = 400;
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

    /** Empty if no path was found that keeps to the limits. */
    Optional<Solved> best() {
        Range free = new Range(0, years - 1);
        List<double[]> starts = new ArrayList<>();
        starts.add(free.map(t -> approach(path.forecast.interimF(), steady.f(), limits.maxFChange(), t)));
        if (limits.minCatch() == 0 && Double.isInfinite(limits.maxCatchChange())) {
            starts.addAll(PulseCycles.starts(path, years, steady, limits.maxFChange()));
        }
        double[] shift = free.map(t -> approach(0, steady.shift(), limits.maxGearChange(), t));
        return starts.stream()
                .flatMap(effort -> solve(effort, shift).stream())
                .max(Comparator.comparingDouble(solved -> solved.path.presentValue()));
    }

    private static double approach(double from, double to, double mostChange, int year) {
        double reach = mostChange * (year + 1);
        return Math.max(from - reach, Math.min(from + reach, to));
    }

    private Optional<Solved> solve(double[] effort, double[] shift) {
        PathObjective objective = new PathObjective(path, limits, years, steady);
        SecantModel model = new SecantModel(objective);
        double[] point = objective.point(effort, shift);
        BoundedNewton newton = new BoundedNewton(model, objective.lower, objective.upper);
        boolean converged = false;
        double tolerance = ROUGH;
        double before = Double.POSITIVE_INFINITY;
        for (int round = 0; round < MOST_ROUNDS && !converged; round++) {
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
            tolerance = round >= 8 || (!regeared && Math.max(violation, corner) < 1e-3) ? FINE : ROUGH;
            objective.constraints.nextRound(violation > before / 4 && violation > Penalty.SPARE / 4);
            objective.corner.nextRound();
            before = violation;
        }
        path.useCorner(RecruitmentCorner.sharp(path.economy, path.years.length));
        if (!Double.isFinite(model.value(point)) || !objective.constraints.hold()) {
            return Optional.empty();
        }
        if (!limits.limitsGearChange()) {
            Arrays.setAll(path.shift, t -> path.effort[t] == 0 ? steady.shift() : path.shift[t]);
        }
        return Optional.of(new Solved(path.path(limits.years(), path.project()), converged));
    }
}
