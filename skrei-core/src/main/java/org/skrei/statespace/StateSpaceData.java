package org.skrei.statespace;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.skrei.InputException;
import org.skrei.Limit;
import org.skrei.Range;
import org.skrei.internal.Problems;
import org.skrei.internal.Words;
import org.skrei.stock.AgeTable;
import org.skrei.stock.Quantity;
import org.skrei.stock.YearSeries;

/**
 * The data of a state-space assessment. The catch fleets come first, and fleets count from 0. The years and ages run
 * from the first to the last of any fleet, and every table here covers exactly those.
 */
public final class StateSpaceData {
    private static final int FEWEST_YEARS = 3;

    private final String name;
    private final List<Fleet> fleets;
    private final Range years;
    private final Range catchYears;
    private final Range ages;
    private final BiologyTables biology;
    private final List<CatchTables> catchTables;

    private StateSpaceData(
            String name, List<Fleet> fleets, Range ages, BiologyTables biology, List<CatchTables> catchTables) {
        this.name = name;
        this.fleets = List.copyOf(fleets);
        this.ages = ages;
        this.years = span(fleets.stream(), Fleet::years);
        this.catchYears = span(fleets.stream().limit(catchTables.size()), Fleet::years);
        this.biology = biology.map(table -> table.window(years, ages));
        this.catchTables = catchTables.stream()
                .map(tables -> tables.map(this::extended).filled())
                .toList();
        check();
    }

    /**
     * Checks and joins the data. The biology must cover all years. The tables of a catch fleet must cover the years of
     * the catch; years beyond their ends repeat the nearest row.
     *
     * @param catchTables one for each catch fleet
     */
    public static StateSpaceData of(
            String name, List<Fleet> fleets, BiologyTables biology, List<CatchTables> catchTables) {
        checkOrder(fleets, catchTables.size());
        Range ages = span(fleets.stream().filter(fleet -> fleet.kind() != Fleet.Kind.BIOMASS), Fleet::ages);
        return new StateSpaceData(name, fleets, ages, biology, catchTables);
    }

    public String name() {
        return name;
    }

    public List<Fleet> fleets() {
        return fleets;
    }

    /** How many of the first fleets are catch fleets. */
    public int catchFleets() {
        return catchTables.size();
    }

    /** All years of the model. The last may have surveys only. */
    public Range years() {
        return years;
    }

    /** From the first to the last year of any catch table. */
    public Range catchYears() {
        return catchYears;
    }

    public Range ages() {
        return ages;
    }

    public BiologyTables biology() {
        return biology;
    }

    public CatchTables catchTables(int catchFleet) {
        return catchTables.get(catchFleet);
    }

    /** The reported numbers times their weights, over all catch fleets. It is missing where any of the numbers is. */
    public YearSeries reportedCatch() {
        return ReportedCatch.inWeight(this);
    }

    /** A sentence on the first catch that is negative, but not the usual -1 for a missing one. It may be a slip. */
    public Optional<String> doubtfulCatch() {
        return fleets.stream()
                .limit(catchFleets())
                .flatMap(fleet -> fleet.oddNegative().stream())
                .findFirst();
    }

    /** The number of cells of all fleets, missing ones included. */
    public int observations() {
        return fleets.stream()
                .mapToInt(fleet -> fleet.years().size() * fleet.ages().size())
                .sum();
    }

    /** Other observations of the same stock, within its years. The ages and the number of catch fleets stay. */
    public StateSpaceData withFleets(List<Fleet> others) {
        checkOrder(others, catchFleets());
        return new StateSpaceData(name, others, ages, biology, catchTables);
    }

    public StateSpaceData withNaturalMortality(AgeTable m) {
        BiologyTables changed =
                new BiologyTables(m, biology.stockWeight(), biology.maturity(), biology.mBeforeSpawning());
        return new StateSpaceData(name, fleets, ages, changed, catchTables);
    }

    /** Other fleets and tables, for any years. The ages stay. */
    StateSpaceData with(List<Fleet> others, BiologyTables newBiology, List<CatchTables> newCatchTables) {
        checkOrder(others, newCatchTables.size());
        return new StateSpaceData(name, others, ages, newBiology, newCatchTables);
    }

    static void checkOrder(List<Fleet> fleets, int catchFleets) {
        Limit.FLEETS.check(fleets.size(), "The state-space model");
        boolean ordered = catchFleets > 0 && fleets.size() >= catchFleets;
        for (int i = 0; i < fleets.size(); i++) {
            ordered &= (fleets.get(i).kind() == Fleet.Kind.CATCH) == (i < catchFleets);
        }
        if (!ordered) {
            throw new InputException("The state-space model needs one or more catch fleets, each with its catch"
                    + " weights. List them before the surveys.");
        }
    }

    static Range span(Stream<Fleet> fleets, Function<Fleet, Range> extent) {
        return fleets.map(extent)
                .reduce((a, b) -> new Range(Math.min(a.first(), b.first()), Math.max(a.last(), b.last())))
                .orElseThrow();
    }

    private AgeTable extended(AgeTable table) {
        Range own = table.years();
        return AgeTable.of(years, ages, (year, age) -> {
                    int from = catchYears.contains(year) ? year : Math.max(own.first(), Math.min(own.last(), year));
                    return table.at(from, age);
                })
                .from(table.origin());
    }

    private void check() {
        if (years.size() < FEWEST_YEARS || ages.size() < 2 || ages.first() < 0) {
            throw new InputException("The data have the years " + years + " and the ages " + ages
                    + ". The state-space model needs at least " + FEWEST_YEARS + " years and 2 ages, from age 0 up.");
        }
        Problems problems = new Problems();
        for (Fleet fleet : fleets) {
            if (fleet.kind() != Fleet.Kind.BIOMASS && !ages.contains(fleet.ages())) {
                problems.add(Words.quote(fleet.name()) + " has the ages " + fleet.ages() + ", but the model has " + ages
                        + ". Leave the other ages out.");
            }
        }
        double any = Double.MAX_VALUE;
        check(biology.naturalMortality(), Quantity.NATURAL_MORTALITY.label(), any, problems);
        check(biology.stockWeight(), Quantity.STOCK_WEIGHT.label(), any, problems);
        check(biology.maturity(), Quantity.MATURITY.label(), 1, problems);
        check(biology.mBeforeSpawning(), Quantity.M_BEFORE_SPAWNING.label(), 1, problems);
        for (CatchTables tables : catchTables) {
            check(tables.weight(), Quantity.CATCH_WEIGHT.label(), any, problems);
            check(tables.fBeforeSpawning(), Quantity.F_BEFORE_SPAWNING.label(), 1, problems);
            check(tables.discards().landedShare(), "landed share", 1, problems);
        }
        problems.throwIfAny();
    }

    /** One message a table is enough to find the fault. */
    private void check(AgeTable table, String label, double most, Problems problems) {
        for (int year : years) {
            for (int age : ages) {
                double value = table.get(year, age);
                if (!(0 <= value && value <= most)) {
                    String found = "the " + label + " at age " + age + " in " + year + " is "
                            + (Double.isNaN(value) ? "missing" : Words.exact(value));
                    String remedy = "Give " + (most == 1 ? "a number from 0 to 1" : "zero or a positive number")
                            + " for the years " + years + " and the ages " + ages + ".";
                    problems.add(table.origin().say(year, 1, age, found + ". " + remedy));
                    return;
                }
            }
        }
    }
}
