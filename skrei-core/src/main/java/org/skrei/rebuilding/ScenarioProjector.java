package org.skrei.rebuilding;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.skrei.Estimate;
import org.skrei.InputException;
import org.skrei.Limit;
import org.skrei.MonteCarlo;

/** Projects every slope under every policy, and reports the progress of all that as one piece of work. */
final class ScenarioProjector {
    /** The columns of a table with a row for each slope, policy and year, by which the size of a result is limited. */
    private static final int COLUMNS = 20;

    private static final int TICKS = 1000;

    private final GrowthFit fit;
    private final ProjectionSettings settings;
    private final Goal goal;
    private final ParameterDraws uncertainty;
    private final MonteCarlo monteCarlo;
    private final boolean searches;
    private int passes;
    private int passesDone;

    ScenarioProjector(
            GrowthFit fit, ProjectionSettings settings, Goal goal, ParameterDraws uncertainty, MonteCarlo monteCarlo) {
        this.fit = fit;
        this.settings = settings;
        this.goal = goal;
        this.uncertainty = uncertainty;
        this.monteCarlo = monteCarlo;
        this.searches = settings.targetYear().isPresent() && !goal.isMetAtStart();
        settings.targetYear().ifPresent(year -> {
            if (year <= goal.start().year() || year > goal.years().last()) {
                throw InputException.about(
                        "target-year",
                        "is " + year + ", but the projection covers " + goal.years()
                                + ". Give a year after the start, and a `horizon` that reaches it.");
            }
        });
    }

    List<Scenario> project(Optional<Joining> joining) {
        boolean given = !settings.slopes().isEmpty();
        Optional<Estimate> estimated = given ? Optional.empty() : fit.slope();
        List<Double> held =
                given ? settings.slopes() : joining.map(Joining::slope).stream().toList();
        List<GrowthCurve> curves = held.stream().map(fit::curve).toList();
        long count = (curves.size() + estimated.stream().count())
                * (settings.policies().size() + (searches ? 4 : 0));
        String where = "The slopes, catches and horizon together";
        Limit.GRID.check(count, where);
        Limit.CELLS.check(count * goal.years().size() * COLUMNS, where);
        passes = (int) count;
        List<Scenario> scenarios = new ArrayList<>();
        estimated.ifPresent(slope -> scenarios.add(scenario(fit.curve(slope.value()), uncertainty.sets())));
        curves.forEach(curve -> scenarios.add(scenario(curve, uncertainty.sets(curve.slope()))));
        return List.copyOf(scenarios);
    }

    private Scenario scenario(GrowthCurve curve, List<RunParameters> sets) {
        int runs = uncertainty.sigma() > 0 || uncertainty.drawsParameters() ? settings.runs() : 1;
        MonteCarlo streams = new MonteCarlo(monteCarlo.seed(), monteCarlo.threads(), this::report);
        ProjectionRuns simulation = new ProjectionRuns(curve, sets, goal, runs, streams);
        return new Scenario(
                curve,
                settings.policies().stream().map(simulation::project).toList(),
                // A catch of all that the first year brings leaves nothing.
                largest(simulation, CatchPolicy::constantCatch, unfished -> unfished.biomass[1]),
                largest(simulation, CatchPolicy::harvestRate, unfished -> 1));
    }

    private Optional<Projection> largest(
            ProjectionRuns simulation, DoubleFunction<CatchPolicy> kind, ToDoubleFunction<SimulatedPath> most) {
        if (!searches) {
            return Optional.empty();
        }
        Optional<CatchPolicy> policy =
                simulation.largest(kind, most, settings.targetYear().orElseThrow(), settings.probability());
        if (policy.isEmpty()) {
            report(1, 1);
        }
        return policy.map(simulation::project);
    }

    private void report(int done, int total) {
        monteCarlo.progress().report(passesDone * TICKS + (int) ((long) TICKS * done / total), passes * TICKS);
        if (done == total) {
            passesDone++;
        }
    }
}
