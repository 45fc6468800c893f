package org.skrei.predation;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.skrei.InputException;
import org.skrei.Range;
import org.skrei.Warning;
import org.skrei.internal.Checks;
import org.skrei.stock.AgeTable;
import org.skrei.stock.Quantity;
import org.skrei.stock.Stock;

/**
 * Catches and biology by year, season and age. The last age is a plus group, and mortalities are rates per season.
 * Numbers times weight is biomass: thousands × kg = tonnes.
 *
 * @param recruitSeason the season in which the youngest age enters; its cells before that are not read
 * @param weight the one weight of a fish, in the sea, in the catch and as prey
 * @param m1 natural mortality other than cannibalism
 * @param m2 mortality from cannibalism, to be used wherever it is not estimated
 */
public record SeasonalStock(
        String name, int recruitSeason, AgeTable catchNumbers, AgeTable weight, AgeTable m1, AgeTable m2) {
    public SeasonalStock {
        Checks.between(1, catchNumbers.seasons(), recruitSeason, "The season of recruitment");
        if (catchNumbers.ages().size() < 2) {
            throw new InputException("The catch has only age " + catchNumbers.ages()
                    + ". A VPA needs at least one true age and a plus group.");
        }
        CellChecks checks = new CellChecks(catchNumbers, recruitSeason);
        checks.notNegative(catchNumbers, "catch");
        checks.throwIfAny(); // A record that is missing lacks all four values, and one message will do.
        checks.notNegative(weight, "weight");
        checks.notNegative(m1, "M1");
        checks.notNegative(m2, "M2");
        checks.throwIfAny();
    }

    public Range years() {
        return catchNumbers.years();
    }

    public int seasons() {
        return catchNumbers.seasons();
    }

    /** The ages, the plus group included. */
    public Range ages() {
        return catchNumbers.ages();
    }

    /** False for the youngest age before it recruits. */
    public boolean exists(int season, int age) {
        return season >= recruitSeason || age > ages().first();
    }

    /** The same stock with another M2. */
    public SeasonalStock withM2(AgeTable newM2) {
        return new SeasonalStock(name, recruitSeason, catchNumbers, weight, m1, newM2);
    }

    /** The same stock over fewer years. */
    public SeasonalStock window(Range fewer) {
        Checks.within(years(), fewer, "`years`");
        return new SeasonalStock(
                name,
                recruitSeason,
                catchNumbers.window(fewer, ages()),
                weight.window(fewer, ages()),
                m1.window(fewer, ages()),
                m2.window(fewer, ages()));
    }

    /** A seasonal table summed over the seasons of each year, at all the stock's ages. */
    public AgeTable sumByYear(AgeTable table) {
        return AgeTable.of(years(), ages(), (year, age) -> {
            double sum = 0;
            for (int season = 1; season <= seasons(); season++) {
                sum += exists(season, age) ? table.get(year, season, age) : 0;
            }
            return sum;
        });
    }

    /** The catch in weight, by year and age. */
    public AgeTable catchInWeight() {
        return sumByYear(AgeTable.of(
                years(), seasons(), ages(), (y, q, age) -> catchNumbers.get(y, q, age) * weight.get(y, q, age)));
    }

    /**
     * The warnings of the screen for slips in data.
     *
     * @param inTonnes whether the results are labelled as tonnes, so that the units can be judged too
     */
    public List<Warning> slips(boolean inTonnes) {
        SeasonalSlips screen = new SeasonalSlips(this);
        return Stream.concat(inTonnes ? screen.ofTonnes().stream() : Stream.empty(), screen.warnings().stream())
                .toList();
    }

    /** The ages that are there on 1 January: all but a youngest age that recruits later in the year. */
    Range yearlyAges() {
        return new Range(ages().first() + (recruitSeason > 1 ? 1 : 0), ages().last());
    }

    /**
     * The stock by whole years, at {@link #yearlyAges}. M is the sum of M1 and M2, the stock weight is that of the
     * first season, the catch weight is the mean over the year's catch, and spawning is on 1 January.
     *
     * @param maturity the proportion mature by year and age
     */
    public Stock yearly(AgeTable maturity) {
        Range ages = yearlyAges();
        AgeTable caught = sumByYear(catchNumbers);
        AgeTable landed = catchInWeight();
        AgeTable residual = sumByYear(m1);
        AgeTable predation = sumByYear(m2);
        AgeTable stockWeight = AgeTable.of(years(), ages, (year, age) -> weight.get(year, 1, age));
        AgeTable catchWeight = AgeTable.of(
                years(),
                ages,
                (year, age) -> caught.get(year, age) > 0
                        ? landed.get(year, age) / caught.get(year, age)
                        : stockWeight.get(year, age));
        AgeTable m = AgeTable.of(years(), ages, (year, age) -> residual.get(year, age) + predation.get(year, age));
        AgeTable zero = AgeTable.constant(years(), ages, 0);
        return Stock.of(
                name,
                Map.of(
                        Quantity.CATCH_NUMBERS, caught.window(years(), ages),
                        Quantity.CATCH_WEIGHT, catchWeight,
                        Quantity.STOCK_WEIGHT, stockWeight,
                        Quantity.NATURAL_MORTALITY, m,
                        Quantity.MATURITY, maturity,
                        Quantity.F_BEFORE_SPAWNING, zero,
                        Quantity.M_BEFORE_SPAWNING, zero));
    }
}
