package org.skrei.statespace;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.skrei.stock.AgeTable;
import org.skrei.stock.YearSeries;

/**
 * A simulated stock and its data, with the parameters of a fit as the truth. The first year is the fit's; all later
 * states and all observations are drawn. A cell that is missing in the real data is missing here too.
 */
public final class StateSpaceSimulation {
    private final StateSpaceData data;
    private final Summaries truth;

    private StateSpaceSimulation(StateSpaceData data, Summaries truth) {
        this.data = data;
        this.truth = truth;
    }

    public static StateSpaceSimulation of(StateSpaceFit fit, RandomGenerator random) {
        double[] parameters = fit.optimum().parameters();
        Simulator simulator = new Simulator(fit.input(), parameters);
        double[] states = OptimumSearch.carriedOver(fit, simulator.states());
        for (int year = fit.years().first() + 1; year <= fit.years().last(); year++) {
            simulator.drawStates(year, states, random);
        }
        List<Fleet> fleets = new ArrayList<>();
        for (Fleet fleet : fit.data().fleets()) {
            List<Simulator.Observations> rows = new ArrayList<>();
            for (int year : fleet.years()) {
                rows.add(simulator.observe(
                        fleets.size(),
                        year,
                        states,
                        Simulator.normals(fleet.ages().size(), random)));
            }
            fleets.add(fleet.withObserved(AgeTable.of(
                    fleet.years(),
                    fleet.ages(),
                    (year, age) -> fleet.observed().get(year, age) > 0
                            ? rows.get(year - fleet.years().first())
                                    .value(age - fleet.ages().first())
                            : Double.NaN)));
        }
        StockEquations stock = new StockEquations(fit.input(), fit.model().parameters(), simulator.states(), 0);
        return new StateSpaceSimulation(fit.data().withFleets(fleets), new Summaries(stock, parameters, states));
    }

    /** The simulated observations, with the real biology. */
    public StateSpaceData data() {
        return data;
    }

    public YearSeries truth(Summary summary) {
        return truth.series(summary);
    }
}
