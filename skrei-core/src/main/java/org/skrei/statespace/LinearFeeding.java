package org.skrei.statespace;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.skrei.Range;
import org.skrei.predation.CannibalismData;
import org.skrei.predation.CannibalismResult;
import org.skrei.predation.CannibalismSettings;
import org.skrei.predation.CannibalismVpa;
import org.skrei.predation.Food;
import org.skrei.predation.Mode;
import org.skrei.predation.Prey;
import org.skrei.predation.SeasonalStock;
import org.skrei.predation.Suitabilities;
import org.skrei.predation.TerminalValues;
import org.skrei.stock.AgeTable;
import org.skrei.stock.CatchEquation;

/**
 * A feeding model for data without rations or other food: M2(a,y) = overlap(a,y) · Σ_b k(a,b) · N̄(b,y), in proportion
 * to the number of predators. The overlap makes each assessed year's M2 exact. This is the limit of CEC's model where
 * the stock's own young are a small part of its food, and it is built as that limit, so that projections need no other.
 */
final class LinearFeeding {
    /** The stock's own young are at most about this share of the food, which is also the error of the limit. */
    private static final double OWN_SHARE = 1e-12;

    private LinearFeeding() {}

    /** @param perPredator k, in a table whose years are the prey ages and whose ages are the predator's */
    static CannibalismResult of(StateSpaceFit fit, AgeTable m1, AgeTable m2, AgeTable perPredator) {
        CannibalismResult history = history(fit, m1, m2);
        Range years = history.stock().years();
        Range ages = history.stock().ages();
        Prey prey = new Prey("age", perPredator.years(), List.of());
        AgeTable mean = history.meanNumbers();
        double otherFood =
                years.stream().mapToDouble(fit.stock()::totalBiomass).max().orElseThrow() / OWN_SHARE;
        // With a ration of r and suitabilities k·O/r beside 1 for other food, each predator causes an M2 of k.
        double ration = otherFood * largest(perPredator);
        Food food = Food.of(prey, AgeTable.constant(years, ages, ration))
                .withBiomass(Prey.OTHER, AgeTable.constant(years, new Range(0, 0), otherFood));
        for (int age : prey.ages()) {
            food = food.withOverlap(prey.name(age), AgeTable.of(years, new Range(0, 0), (year, none) -> {
                double usual = ages.stream()
                        .mapToDouble(predator -> perPredator.get(age, predator) * mean.get(year, predator))
                        .sum();
                return usual > 0 ? m2.get(year, age) / usual : 0;
            }));
        }
        Suitabilities.Cell preference = (season, predator, i) ->
                i < prey.ages().size() ? perPredator.get(prey.ages().first() + i, predator) * otherFood / ration : 1;
        return history.withFeeding(food, Suitabilities.of(prey, 1, ages, CannibalismSettings.defaults(), preference));
    }

    private static double largest(AgeTable table) {
        return table.years().stream()
                .mapToObj(table::row)
                .flatMapToDouble(Arrays::stream)
                .reduce(Double.MIN_NORMAL, Math::max);
    }

    /** The fit's own N, F and M2 as a stock of one season. Its one weight is that of the catch, unless that is zero. */
    private static CannibalismResult history(StateSpaceFit fit, AgeTable m1, AgeTable m2) {
        Range years = fit.stock().years();
        Range ages = fit.ages();
        AgeTable n = fit.numbers();
        AgeTable f = fit.fishingMortality();
        AgeTable caught = fit.stock().stock().catchWeight();
        AgeTable alive = fit.data().biology().stockWeight();
        AgeTable.Yearly z = (year, age) -> f.get(year, age) + m1.get(year, age) + m2.get(year, age);
        SeasonalStock stock = new SeasonalStock(
                fit.data().name(),
                1,
                AgeTable.of(
                        years,
                        ages,
                        (year, age) -> f.get(year, age) * n.get(year, age) * CatchEquation.meanShare(z.at(year, age))),
                AgeTable.of(
                        years,
                        ages,
                        (year, age) -> caught.get(year, age) > 0 ? caught.get(year, age) : alive.get(year, age)),
                m1.window(years, ages),
                m2.window(years, ages));
        AgeTable survivors = AgeTable.of(years, ages, (year, age) -> n.get(year, age) * Math.exp(-z.at(year, age)));
        return CannibalismVpa.solve(
                new CannibalismData(stock, TerminalValues.none().withSurvivors(survivors), Optional.empty()),
                CannibalismSettings.defaults().withMode(Mode.SINGLE_SPECIES));
    }
}
