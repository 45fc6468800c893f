package org.skrei.economics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.skrei.Range;
import org.skrei.internal.Penalty;
import org.skrei.symbiosis.Biomass;
import org.skrei.symbiosis.Fishing;
import org.skrei.symbiosis.internal.BoundedNewton;
import org.skrei.symbiosis.internal.BoundedNewton.Minimum;

/** Solves a {@link PathProblem} from several first guesses, since rent is not concave in the controls. */
final class PathSearch {
    private static final int MOST_ROUNDS = 16;
    private static final int MOST_STEPS = 300;

    /** The controls of the free years, and whether they are a local optimum. */
    record Found(List<Fishing> controls, double value, boolean converged) {}

    private final Fishery fishery;
    private final Optimum target;
    private final double discount;
    private final Biomass start;
    private final PathSettings settings;
    private final double[] upper;

    PathSearch(Fishery fishery, Optimum target, double discount, Biomass start, PathSettings settings) {
        this.fishery = fishery;
        this.target = target;
        this.discount = discount;
        this.start = start;
        this.settings = settings;
        upper = guess(0, fishery.maxF(), fishery.maxAlpha());
    }

    /** The best path that meets the constraints, if any was found. */
    Optional<Found> best() {
        Fishing steady = target.state().fishing();
        List<double[]> guesses = new ArrayList<>();
        guesses.add(guess(0, steady.f(), steady.alpha()));
        guesses.add(guess(4, steady.f(), steady.alpha()));
        target.rivals()
                .forEach(rival -> guesses.add(
                        guess(0, rival.fishing().f(), rival.fishing().alpha())));
        return guesses.stream()
                .map(this::solve)
                .flatMap(Optional::stream)
                .min(Comparator.comparingDouble(Found::value));
    }

    private double[] guess(int closedYears, double f, double alpha) {
        return new Range(0, 2 * settings.years() - 1).map(i -> i % 2 == 1 ? alpha : i / 2 < closedYears ? 0 : f);
    }

    private Optional<Found> solve(double[] guess) {
        PathProblem problem = new PathProblem(fishery, target, discount, start, settings);
        BoundedNewton newton = new BoundedNewton(problem, new double[upper.length], upper);
        Minimum minimum = descend(problem, newton, guess);
        double before = Double.POSITIVE_INFINITY;
        for (int round = 0; round < MOST_ROUNDS && residual(problem) > Penalty.SPARE / 4; round++) {
            boolean slow = residual(problem) > before / 10;
            before = residual(problem);
            problem.penalties.forEach(penalty -> penalty.nextRound(slow));
            minimum = descend(problem, newton, minimum.point());
        }
        if (!Double.isFinite(minimum.value()) || !problem.penalties.stream().allMatch(Penalty::holds)) {
            return Optional.empty();
        }
        double[] point = minimum.point();
        List<Fishing> controls = IntStream.range(0, settings.years())
                .mapToObj(t -> new Fishing(
                        point[2 * t],
                        point[2 * t] == 0 ? target.state().fishing().alpha() : point[2 * t + 1]))
                .toList();
        return Optional.of(new Found(controls, minimum.value(), minimum.converged()));
    }

    private static double residual(PathProblem problem) {
        return problem.penalties.stream().mapToDouble(Penalty::residual).max().orElseThrow();
    }

    /** Descends until no closed year gains by opening, and leaves the problem's slacks at the result. */
    private Minimum descend(PathProblem problem, BoundedNewton newton, double[] from) {
        Minimum minimum = newton.minimise(from, 1e-13, MOST_STEPS);
        for (int tries = 0; tries < 5 && Double.isFinite(minimum.value()); tries++) {
            double[] point = minimum.point();
            if (!reopen(problem, point)) {
                break;
            }
            minimum = newton.minimise(point, 1e-13, MOST_STEPS);
        }
        problem.value(minimum.point());
        return minimum;
    }

    /**
     * In a closed year α has no effect, so the descent cannot learn that another α would make fishing pay. The gain
     * from opening is a parabola in α: this sets α to its top, and tells whether any year then gains.
     */
    private boolean reopen(PathProblem problem, double[] point) {
        int[] closed = IntStream.range(0, settings.years())
                .filter(t -> point[2 * t] == 0)
                .toArray();
        if (closed.length == 0) {
            return false;
        }
        double[][] slopes = new double[3][point.length];
        for (int alpha = 0; alpha < slopes.length; alpha++) {
            for (int t : closed) {
                point[2 * t + 1] = alpha;
            }
            problem.expand(point, slopes[alpha], new double[point.length][point.length], new double[point.length]);
        }
        boolean gains = false;
        for (int t : closed) {
            double bend = (slopes[0][2 * t] - 2 * slopes[1][2 * t] + slopes[2][2 * t]) / 2;
            double slope = slopes[1][2 * t] - slopes[0][2 * t] - bend;
            double top = bend > 0 ? -slope / (2 * bend) : slope < 0 ? fishery.maxAlpha() : 0;
            double alpha = Math.max(0, Math.min(fishery.maxAlpha(), top));
            point[2 * t + 1] = alpha;
            gains |= slopes[0][2 * t] + alpha * (slope + alpha * bend) < -1e-6 * Math.exp(-discount * t);
        }
        return gains;
    }
}
