package org.skrei.statespace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.skrei.InputException;
import org.skrei.Range;
import org.skrei.internal.Words;
import org.skrei.laplace.internal.Domain;
import org.skrei.laplace.internal.QuasiNewton;
import org.skrei.laplace.internal.Tape;
import org.skrei.statespace.Configuration.Cell;
import org.skrei.stock.AgeTable;

/** One input as a likelihood that is ready to be minimised. Immutable. */
final class StateSpaceModel {
    private final StateSpaceInput input;
    private final ParameterLayout parameters;
    private final StateLayout states;
    private final Tape tape;
    private final boolean[] fixed;
    private final int[] free;

    StateSpaceModel(StateSpaceInput input) {
        this.input = input;
        parameters = new ParameterLayout(input);
        fixed = new boolean[parameters.size()];
        for (ParameterValue given : input.parameters()) {
            fixed[parameters.index(given)] = given.fixed();
        }
        checkData();
        states = new StateLayout(
                input, fleet -> ObservationModel.hasVarianceLink(input, fleet) && hasValues(fleet(fleet)));
        tape = JointLikelihood.of(equations());
        boolean[] used = tape.usedParameters();
        free = IntStream.range(0, used.length).filter(j -> used[j] && !fixed[j]).toArray();
    }

    static boolean hasValues(Fleet fleet) {
        return fleet.ages().stream().anyMatch(fleet::observes);
    }

    StateSpaceInput input() {
        return input;
    }

    ParameterLayout parameters() {
        return parameters;
    }

    StateLayout states() {
        return states;
    }

    Tape tape() {
        return tape;
    }

    /** A new, empty formula over the same states and parameters. */
    StockEquations equations() {
        return new StockEquations(input, parameters, states, 0);
    }

    boolean isFixed(int parameter) {
        return fixed[parameter];
    }

    /** Neither fixed nor left without data. */
    boolean isEstimated(int parameter) {
        return Arrays.binarySearch(free, parameter) >= 0;
    }

    QuasiNewton search(double[] startParameters, double[] startStates) {
        List<Domain> domains = new ArrayList<>();
        for (int j : free) {
            domains.add(parameters.group(j).domain());
        }
        return new QuasiNewton(tape, startParameters, startStates, free, domains);
    }

    /** Writes the fixed values into θ, and the starting values too if asked. */
    void setGiven(double[] theta, boolean withStarts) {
        for (ParameterValue given : input.parameters()) {
            if (given.fixed() || withStarts) {
                theta[parameters.index(given)] = given.value();
            }
        }
    }

    /** Starts each missing observation that is a state at the fleet's mean of that age, or else of all ages. */
    void guessMissing(double[] u) {
        for (Cell cell : states.missingCells()) {
            Fleet fleet = fleet(cell.fleet());
            Range ages = fleet.observes(cell.age()) ? new Range(cell.age(), cell.age()) : fleet.ages();
            u[states.missing(cell.fleet(), cell.year(), cell.age())] = meanLog(fleet.observed(), ages);
        }
    }

    /** N in some years, from the states of their first year and later. */
    AgeTable numbers(Range years, double[] u) {
        int from = states.start(years.first());
        return AgeTable.of(years, input.data().ages(), (year, age) -> Math.exp(u[states.numbers(year, age) - from]));
    }

    /** The F of all fleets together, likewise. */
    AgeTable fishingMortality(Range years, double[] u) {
        int from = states.start(years.first());
        return AgeTable.of(years, input.data().ages(), (year, age) -> {
            double sum = 0;
            for (int fleet = 0; fleet < input.data().catchFleets(); fleet++) {
                sum += fishingMortality(u, from, fleet, year, age);
            }
            return sum;
        });
    }

    /** One fleet's F, from the states that start at the index {@code from}. */
    double fishingMortality(double[] u, int from, int fleet, int year, int age) {
        int state = input.configuration().key(KeyTable.F_STATE, fleet, age);
        return state < 0 ? 0 : Math.exp(u[states.fishing(year, state) - from]);
    }

    /** The numbers by age on the 1 January after a year, without process error. The youngest age is NaN. */
    double[] survivors(int year, double[] numbers, double[] fishingMortality) {
        double[] m = input.data().biology().naturalMortality().row(year);
        int oldest = m.length - 1;
        double[] survivors = new double[m.length];
        survivors[0] = Double.NaN;
        for (int a = 0;
                a < oldest || (a == oldest && input.configuration().fleet(0).plusGroup());
                a++) {
            survivors[Math.min(a + 1, oldest)] += numbers[a] * Math.exp(-fishingMortality[a] - m[a]);
        }
        return survivors;
    }

    boolean recruitsFromSsb() {
        return switch (input.configuration().recruitment()) {
            case RANDOM_WALK, CONSTANT, AR1 -> false;
            default -> true;
        };
    }

    private static double meanLog(AgeTable table, Range ages) {
        double sum = 0;
        int count = 0;
        for (int year = table.years().first(); year <= table.years().last(); year++) {
            for (int age = ages.first(); age <= ages.last(); age++) {
                if (table.get(year, age) > 0) {
                    sum += Math.log(table.get(year, age));
                    count++;
                }
            }
        }
        return sum / count;
    }

    private Fleet fleet(int number) {
        return input.data().fleets().get(number);
    }

    /** Refuses the data for which a term would be the logarithm of zero, or a fleet's F would be wholly free. */
    private void checkData() {
        StateSpaceData data = input.data();
        for (int number = 0; number < data.fleets().size(); number++) {
            Fleet fleet = fleet(number);
            if (fleet.kind() == Fleet.Kind.CATCH && !hasValues(fleet)) {
                throw new InputException("The catch fleet " + Words.quote(fleet.name())
                        + " has no catch above zero. Give its catch, or leave the fleet out.");
            }
            if (fleet.kind() == Fleet.Kind.BIOMASS
                    && input.configuration().fleet(number).biomassMeasure() == BiomassMeasure.SSB) {
                fleet.years().stream()
                        .filter(year -> fleet.observed().get(year, Fleet.BIOMASS_AGE) > 0)
                        .forEach(year -> checkSpawners(year, "the index " + Words.quote(fleet.name())));
            }
        }
        for (int year = data.years().first() + 1;
                recruitsFromSsb() && year <= data.years().last();
                year++) {
            checkSpawners(NumbersProcess.spawningYear(data, year), "the recruitment curve");
        }
    }

    private void checkSpawners(int year, String user) {
        BiologyTables biology = input.data().biology();
        if (input.data().ages().stream()
                .allMatch(age -> biology.maturity().get(year, age)
                                * biology.stockWeight().get(year, age)
                        == 0)) {
            throw new InputException("In " + year + " the maturity or the stock weight is zero at every age, but "
                    + user + " needs a spawning stock. Correct those tables.");
        }
    }
}
