package org.skrei.statespace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import org.skrei.NoAnswerException;
import org.skrei.Range;
import org.skrei.assessment.internal.PerceivedStock;
import org.skrei.assessment.internal.SimulatedAssessment;
import org.skrei.assessment.internal.SimulatedYear;
import org.skrei.laplace.internal.Optimum;
import org.skrei.stock.AgeTable;
import org.skrei.stock.Quantity;
import org.skrei.stock.YearSeries;

/**
 * A real state-space fit in every simulated year. The catch fleets keep their last shares of F. They and the surveys
 * that still run are observed with the fitted catchabilities, variances and correlations, and their last weights. A
 * survey that is a year ahead of the catch today stays so. A catch of zero is a missing value, as in real data.
 */
final class SimulatedStateSpace implements SimulatedAssessment {
    /** An age of a fleet without data in so many last years of catch, or later, is no longer observed. */
    private static final int ENDED = 3;

    /** The states cannot hold an F of zero. */
    private static final double LEAST_F = 1e-12;

    private final StateSpaceFit real;
    private final RandomGenerator random;
    private final int lastRealCatch;
    private final Range ages;

    /** All data so far, those that the working group does not yet have included. */
    private StateSpaceData all;

    private StateSpaceFit latest;

    SimulatedStateSpace(StateSpaceFit real, RandomGenerator random) {
        this.real = real;
        this.random = random;
        lastRealCatch = real.data().catchYears().last();
        ages = real.ages();
        all = real.data();
        latest = real;
        if (LeaveOneOut.surveys(all).stream().noneMatch(this::runs)) {
            throw new NoAnswerException(
                    "No survey has data in the last three years, so none can be simulated. Set `assessment` to error-model.");
        }
    }

    @Override
    public Optional<PerceivedStock> assess(SimulatedYear year) {
        all = observed(withEmptyYear(year), year);
        try {
            if (year.year() > lastRealCatch + 1) {
                latest = latest.refit(knownIn(year.year()), Optimum.CONVERGED);
            }
        } catch (NoAnswerException e) {
            return Optional.empty();
        }
        return Optional.of(perceived(year.year()));
    }

    private PerceivedStock perceived(int year) {
        AgeTable numbers = latest.numbers();
        Range caught = new Range(numbers.years().first(), year - 1).latest(PerceivedStock.RECRUITMENT_YEARS);
        double recruits =
                YearSeries.of(caught, y -> numbers.get(y, ages.first())).geometricMean(caught);
        if (numbers.years().contains(year)) {
            return new PerceivedStock(numbers.row(year), recruits);
        }
        double[] survivors = latest.model()
                .survivors(
                        year - 1,
                        numbers.row(year - 1),
                        latest.fishingMortality().row(year - 1));
        survivors[0] = recruits;
        return new PerceivedStock(survivors, recruits);
    }

    private StateSpaceData knownIn(int year) {
        List<Fleet> fleets = new ArrayList<>();
        for (Fleet fleet : all.fleets()) {
            int last = hasRealData(fleets.size(), lastRealCatch + 1) ? year : year - 1;
            fleets.add(
                    fleet.years().last() > last
                            ? fleet.window(new Range(fleet.years().first(), last), fleet.ages())
                            : fleet);
        }
        return all.withFleets(fleets);
    }

    /** The data with the biology of one more year, and an empty row for each fleet that runs. */
    private StateSpaceData withEmptyYear(SimulatedYear year) {
        List<Fleet> fleets = new ArrayList<>();
        for (Fleet fleet : all.fleets()) {
            boolean grows = runs(fleets.size()) && fleet.years().last() < year.year();
            fleets.add(grows ? lengthened(fleet, year.year()) : fleet);
        }
        BiologyTables known = all.biology();
        BiologyTables biology = new BiologyTables(
                appended(known.naturalMortality(), year, Quantity.NATURAL_MORTALITY),
                appended(known.stockWeight(), year, Quantity.STOCK_WEIGHT),
                appended(known.maturity(), year, Quantity.MATURITY),
                appended(known.mBeforeSpawning(), year, Quantity.M_BEFORE_SPAWNING));
        List<CatchTables> catchTables = new ArrayList<>();
        for (int fleet = 0; fleet < all.catchFleets(); fleet++) {
            catchTables.add(CatchTables.allLanded(
                    appended(all.catchTables(fleet).weight(), year, Quantity.CATCH_WEIGHT),
                    appended(all.catchTables(fleet).fBeforeSpawning(), year, Quantity.F_BEFORE_SPAWNING)));
        }
        return all.with(fleets, biology, catchTables);
    }

    /** Fills the empty rows. Every fleet takes its random numbers, whether or not it uses them. */
    private StateSpaceData observed(StateSpaceData data, SimulatedYear year) {
        int now = year.year();
        double[] logF = logFishingStates(year);
        // The M that, with the F of those states, gives the true Z.
        AgeTable trueM = withRow(data.biology().naturalMortality(), now, age -> {
            double m = year.totalMortality()[age - ages.first()];
            for (int fleet = 0; fleet < data.catchFleets(); fleet++) {
                int state = real.configuration().key(KeyTable.F_STATE, fleet, age);
                m -= state < 0 ? 0 : Math.exp(logF[state]);
            }
            return Math.max(0, m);
        });
        Simulator simulator = new Simulator(
                real.input().withData(data.withNaturalMortality(trueM)),
                real.optimum().parameters());
        double[] truth = new double[simulator.states().size()];
        for (int age : ages) {
            truth[simulator.states().numbers(now, age)] = Math.log(year.numbers()[age - ages.first()]);
        }
        for (int state = 0; state < logF.length; state++) {
            truth[simulator.states().fishing(now, state)] = logF[state];
        }
        List<Fleet> fleets = new ArrayList<>(data.fleets());
        for (int i = 0; i < fleets.size(); i++) {
            int number = i;
            Fleet fleet = fleets.get(number);
            double[] innovations = Simulator.normals(fleet.ages().size(), random);
            if (runs(number) && !hasRealData(number, now)) {
                Simulator.Observations drawn = simulator.observe(number, now, truth, innovations);
                fleets.set(number, fleet.withObserved(withRow(fleet.observed(), now, age -> {
                    int index = age - fleet.ages().first();
                    double value = fleet.kind() == Fleet.Kind.CATCH
                            ? year.reported(Quantity.CATCH_NUMBERS)[age - ages.first()]
                                    * share(number, age)
                                    * Math.exp(drawn.errors()[index])
                            : drawn.value(index);
                    return runs(number, age) && Double.isFinite(value) ? value : Double.NaN;
                })));
            }
        }
        return data.withFleets(fleets);
    }

    /** A state that several ages share takes the F of the youngest. */
    private double[] logFishingStates(SimulatedYear year) {
        double[] logF = new double[real.model().states().fishingStates()];
        for (int fleet = 0; fleet < all.catchFleets(); fleet++) {
            for (int age = ages.last(); age >= ages.first(); age--) {
                int state = real.configuration().key(KeyTable.F_STATE, fleet, age);
                if (state >= 0) {
                    logF[state] = Math.log(
                            Math.max(LEAST_F, share(fleet, age) * year.fishingMortality()[age - ages.first()]));
                }
            }
        }
        return logF;
    }

    private double share(int catchFleet, int age) {
        return real.model().fishingMortality(real.optimum().states(), 0, catchFleet, lastRealCatch, age)
                / real.fishingMortality().get(lastRealCatch, age);
    }

    private boolean runs(int fleet) {
        return fleet < all.catchFleets()
                || real.data().fleets().get(fleet).ages().stream().anyMatch(age -> runs(fleet, age));
    }

    private boolean runs(int fleet, int age) {
        AgeTable observed = real.data().fleets().get(fleet).observed();
        return fleet < all.catchFleets()
                || new Range(lastRealCatch - ENDED + 1, real.years().last())
                        .stream().anyMatch(year -> observed.at(year, age) > 0);
    }

    private boolean hasRealData(int fleet, int year) {
        AgeTable observed = real.data().fleets().get(fleet).observed();
        return observed.ages().stream().anyMatch(age -> observed.at(year, age) > 0);
    }

    private static Fleet lengthened(Fleet fleet, int last) {
        Range years = new Range(fleet.years().first(), last);
        return fleet.window(years, fleet.ages())
                .withWeights(AgeTable.of(
                        years,
                        fleet.ages(),
                        (year, age) ->
                                fleet.weights().get(Math.min(year, fleet.years().last()), age)));
    }

    private AgeTable appended(AgeTable table, SimulatedYear year, Quantity quantity) {
        return withRow(table, year.year(), age -> year.reported(quantity)[age - ages.first()]);
    }

    private static AgeTable withRow(AgeTable table, int changed, IntToDoubleFunction byAge) {
        Range years =
                new Range(table.years().first(), Math.max(changed, table.years().last()));
        return AgeTable.of(
                years, table.ages(), (year, age) -> year == changed ? byAge.applyAsDouble(age) : table.get(year, age));
    }
}
