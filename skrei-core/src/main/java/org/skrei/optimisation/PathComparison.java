package org.skrei.optimisation;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.skrei.NoAnswerException;
import org.skrei.forecast.Equilibrium;
import org.skrei.forecast.Forecast;
import org.skrei.forecast.HarvestRule;
import org.skrei.optimisation.Optimisation.Optima;
import org.skrei.optimisation.PathSolver.Solved;

/** The optimal path from today's stock, beside simpler policies. Those need not keep to its limits. */
public final class PathComparison {
    /** After the years of a path, so many more are projected for the stock to settle. */
    public static final int SETTLING_YEARS = 50;

    private final Solved solved;
    private final Equilibrium steady;
    private final FishingPath today;
    private final FishingPath even;
    private final Optional<FishingPath> todaysGear;
    private final Optional<FishingPath> bestGear;
    private final Map<String, FishingPath> rules = new LinkedHashMap<>();

    PathComparison(
            Bioeconomy economy, Forecast forecast, OptimisationSettings settings, Optima optima, Equilibrium steady) {
        this.steady = steady;
        int years = settings.limits().years();
        Trajectory path = new Trajectory(economy, forecast, optima.discount(), years);
        today = path.path(
                years, path.project(Math.min(Forecast.MAX_F, economy.model().statusQuoF()), 0));
        todaysGear = atOnce(path, optima.todaysGear(), years);
        bestGear = atOnce(path, optima.bestGear(), years);
        for (HarvestRule rule : settings.rules()) {
            rules.put(rule.name(), path.path(years, path.project(rule)));
        }
        even = afterRest(path, steady, years);
        solved = new PathSolver(path, settings.limits(), steady)
                .best(even, optima.todaysGear().state())
                .orElseThrow(() -> new NoAnswerException("No path was found that keeps to all the limits."
                        + " Give a lower `min-catch`, wider limits on change, or more `path-years`."));
    }

    private static Optional<FishingPath> atOnce(Trajectory path, OptimalState optimum, int years) {
        return Optional.of(optimum)
                .filter(OptimalState::isSustained)
                .map(OptimalState::state)
                .map(state -> path.path(years, path.project(state.f(), state.shift())));
    }

    /** Closes the fishery for as long as one more closed year pays. */
    private static FishingPath afterRest(Trajectory path, Equilibrium steady, int years) {
        FishingPath best = path.path(years, path.project(steady.f(), steady.shift()));
        for (int t = 0; t < years; t++) {
            path.effort[t] = 0;
            double value = path.project();
            if (!(value > best.presentValue())) {
                break;
            }
            best = path.path(years, value);
        }
        return best;
    }

    /** The best path found. It is a local optimum: no small change to it raises its present value. */
    public FishingPath optimal() {
        return solved.path();
    }

    /** False if the search stopped before it reached a local optimum. */
    public boolean converged() {
        return solved.converged();
    }

    /** The fishing that holds for ever after the years of the optimal path. */
    public Equilibrium afterwards() {
        return steady;
    }

    /** The mean number of years between pulses, if the optimal path is pulse fishing. */
    public OptionalDouble pulsePeriod() {
        return PulseCycles.period(optimal());
    }

    /** Under today's F and gear. */
    public FishingPath today() {
        return today;
    }

    /** Under the optimal steady effort with today's gear, from the first year on. */
    public Optional<FishingPath> steadyWithTodaysGear() {
        return todaysGear;
    }

    /** The same with the best gear. */
    public Optional<FishingPath> steadyWithBestGear() {
        return bestGear;
    }

    /** Under the fishing of {@link #afterwards}, after a closure for as many years as pay, which may be none. */
    public FishingPath steadyAfterRest() {
        return even;
    }

    /** Under each rule, by its name, for a manager who knows the stock exactly. */
    public Map<String, FishingPath> rules() {
        return Collections.unmodifiableMap(rules);
    }
}
