package org.skrei.projection.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.skrei.InputException;
import org.skrei.Range;
import org.skrei.internal.Checks;
import org.skrei.predation.CannibalismResult;
import org.skrei.predation.Food;
import org.skrei.predation.Prey;
import org.skrei.predation.SeasonalStock;
import org.skrei.predation.Suitabilities;
import org.skrei.predation.internal.FoodSupplies;
import org.skrei.predation.internal.FoodSupply;
import org.skrei.predation.internal.Response;
import org.skrei.stock.AgeTable;

/** The biology of one year to be projected: natural mortality by season and age, and how the stock feeds. Immutable. */
public final class Conditions {
    /** A season in which M2 follows from the feeding. */
    static final class Feeding {
        final FoodSupply menu;
        final double[][] suitabilities;

        Feeding(FoodSupply menu, double[][] suitabilities) {
            this.menu = menu;
            this.suitabilities = suitabilities;
        }
    }

    final double[][] m1;

    /** Where there is feeding, this is only the first guess at the prey ages. */
    final double[][] m2;

    final List<Optional<Feeding>> feeding;

    private final Range ages;
    private final int recruitSeason;
    private final Optional<Prey> prey;

    private Conditions(
            Range ages,
            int recruitSeason,
            double[][] m1,
            double[][] m2,
            Optional<Prey> prey,
            List<Optional<Feeding>> feeding) {
        this.ages = ages;
        this.recruitSeason = recruitSeason;
        this.m1 = m1;
        this.m2 = m2;
        this.prey = prey;
        this.feeding = feeding;
    }

    /** A year without seasons or cannibalism, with M at each age from the youngest to the plus group. */
    public static Conditions yearly(Range ages, double[] naturalMortality) {
        if (naturalMortality.length != ages.size() || ages.size() < 2) {
            throw new InputException("There are " + naturalMortality.length + " values of M for ages " + ages
                    + ". Give one an age, for at least one true age and a plus group.");
        }
        Arrays.stream(naturalMortality).forEach(m -> Checks.notNegative(m, "Natural mortality"));
        double[][] m1 = {naturalMortality.clone()};
        return new Conditions(ages, 1, m1, new double[1][ages.size()], Optional.empty(), List.of(Optional.empty()));
    }

    /**
     * The mean of some years of a solved VPA. M2 follows from its suitabilities where it has any, and is otherwise
     * held at its mean over those years.
     */
    public static Conditions of(CannibalismResult result, Range years) {
        return result.suitabilities()
                .map(suitabilities -> of(result.stock(), result.food().orElseThrow(), suitabilities, years))
                .orElseGet(() -> of(result.stock(), years));
    }

    /** The mean M1 and M2 of some years, both held fixed. */
    public static Conditions of(SeasonalStock stock, Range years) {
        return of(stock, years, Optional.empty(), Collections.nCopies(stock.seasons(), Optional.empty()));
    }

    /** The mean weights, M1, rations, outside food and overlap of some years, with M2 from these suitabilities. */
    public static Conditions of(SeasonalStock stock, Food food, Suitabilities suitabilities, Range years) {
        Prey prey = suitabilities.prey();
        if (!prey.equals(food.prey())
                || !suitabilities.predatorAges().equals(stock.ages())
                || !stock.ages().contains(prey.ages())
                || suitabilities.seasons() != stock.seasons()
                || food.rations().seasons() != stock.seasons()) {
            throw new InputException(
                    "The stock, its food and the suitabilities must have the same ages, seasons and prey.");
        }
        Checks.within(stock.years(), years, "The mean over years");
        FoodSupplies menus = menus(stock, food, suitabilities);
        List<Optional<Feeding>> feeding = IntStream.rangeClosed(1, stock.seasons())
                .mapToObj(season -> suitabilities.covers(season)
                        ? Optional.of(feeding(menus.of(years, season), suitabilities, season, years))
                        : Optional.<Feeding>empty())
                .toList();
        return of(stock, years, Optional.of(prey), feeding);
    }

    /** The same with so many times the M1. */
    public Conditions withM1Factor(double factor) {
        double[][] scaled = Arrays.stream(m1)
                .map(season -> Arrays.stream(season).map(m -> factor * m).toArray())
                .toArray(double[][]::new);
        return new Conditions(ages, recruitSeason, scaled, m2, prey, feeding);
    }

    /** The sum over the seasons. */
    public double yearlyM1(int age) {
        return Arrays.stream(m1)
                .mapToDouble(season -> season[age - ages.first()])
                .sum();
    }

    /** The ages, the plus group included. */
    public Range ages() {
        return ages;
    }

    public int seasons() {
        return m1.length;
    }

    /** The season at whose start the youngest age enters. */
    public int recruitSeason() {
        return recruitSeason;
    }

    /** What is eaten; empty where M2 is fixed. */
    public Optional<Prey> prey() {
        return prey;
    }

    private static Conditions of(
            SeasonalStock stock, Range years, Optional<Prey> prey, List<Optional<Feeding>> feeding) {
        Checks.within(stock.years(), years, "The mean over years");
        Function<AgeTable, double[][]> means = table -> IntStream.rangeClosed(1, stock.seasons())
                .mapToObj(season -> FoodSupplies.byAge(table, stock.ages(), stock.recruitSeason(), years, season))
                .toArray(double[][]::new);
        return new Conditions(
                stock.ages(), stock.recruitSeason(), means.apply(stock.m1()), means.apply(stock.m2()), prey, feeding);
    }

    private static FoodSupplies menus(SeasonalStock stock, Food food, Suitabilities suitabilities) {
        Prey prey = food.prey();
        return new FoodSupplies(
                new Response(
                        prey.ages().first() - stock.ages().first(),
                        prey.ages().size(),
                        suitabilities.switching(),
                        suitabilities.totalFood().orElse(Double.NaN)),
                stock.weight(),
                food.rations(),
                stock.recruitSeason(),
                prey.names().stream()
                        .skip(prey.ages().size())
                        .map(food::biomass)
                        .toList(),
                prey.names().stream().map(food::overlap).toList());
    }

    private static Feeding feeding(FoodSupply menu, Suitabilities suitabilities, int season, Range years) {
        if (!menu.isComplete()) {
            throw new InputException("A ration, biomass or overlap in season " + season + " of " + years
                    + " is missing or negative. Fill it in, or choose other years.");
        }
        double[][] rows = suitabilities.predatorAges().stream()
                .mapToObj(age -> suitabilities.get(season, age))
                .toArray(double[][]::new);
        return new Feeding(menu, rows);
    }
}
