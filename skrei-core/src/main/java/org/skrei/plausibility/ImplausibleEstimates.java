package org.skrei.plausibility;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.skrei.Warning;
import org.skrei.internal.Words;
import org.skrei.stock.AgeTable;
import org.skrei.stock.AssessedStock;
import org.skrei.stock.CatchEquation;
import org.skrei.stock.Stock;

/** Signs that an assessment, or the units of its input, are off. */
final class ImplausibleEstimates {
    /** This F takes 95 % of the fish in a year. */
    private static final double EXTREME_F = 3;

    /** An assessment may allow for unrecorded catches, but not for this many times those recorded. */
    private static final double IMPLIED_CATCH_FACTOR = 5;

    private ImplausibleEstimates() {}

    static List<String> warnings(AssessedStock assessed) {
        Stock stock = assessed.stock();
        List<String> weightless = new ArrayList<>();
        List<Integer> extreme = new ArrayList<>();
        for (int year : stock.years()) {
            for (int age = stock.ages().first(); age <= stock.ages().last(); age++) {
                double caught = stock.catchNumbers().get(year, age);
                if (caught > 0
                        && (stock.catchWeight().get(year, age) == 0
                                || (age > 0 && stock.stockWeight().get(year, age) == 0))) {
                    weightless.add("age " + age + " in " + year);
                }
            }
            if (assessed.fbar(year) > EXTREME_F) {
                extreme.add(year);
            }
        }
        List<String> warnings = new ArrayList<>();
        if (!weightless.isEmpty()) {
            warnings.add("Fish were caught at " + Words.some(weightless)
                    + ", but their weight is zero. They add nothing to the biomass.");
        }
        if (!extreme.isEmpty()) {
            warnings.add("Fbar is above " + Words.exact(EXTREME_F) + " in " + Words.runs(extreme)
                    + ". Check the catches and the settings.");
        }
        unseenSpawners(assessed).ifPresent(warnings::add);
        swollenPlusGroup(assessed).ifPresent(warnings::add);
        return warnings;
    }

    /** Tables are often padded with a row of zeros, which would lower the F that a forecast starts from. */
    static Optional<Warning> ofUnfishedLastYear(AssessedStock published) {
        AgeTable f = published.fishingMortality();
        int last = f.years().last();
        return ImpossibleBiology.isAllZero(f, last) && f.years().size() > 1 && !ImpossibleBiology.isAllZero(f, last - 1)
                ? Optional.of(ImpossibleBiology.critical(
                        f,
                        List.of(last),
                        "F is 0 at every age in " + last
                                + ". If there was a fishery, fill in the values or remove the row."))
                : Optional.empty();
    }

    /** Whether published numbers and F give a catch of the size that was recorded. */
    static Optional<Warning> ofImpliedCatch(AssessedStock published) {
        Stock stock = published.stock();
        double ratio = Medians.of(stock.years().map(year -> {
            double implied = 0;
            double recorded = 0;
            for (int age : stock.ages()) {
                implied += CatchEquation.catchOf(
                        published.numbers().get(year, age),
                        published.fishingMortality().get(year, age),
                        stock.naturalMortality().get(year, age));
                recorded += stock.catchNumbers().get(year, age);
            }
            return implied > 0 && recorded > 0 ? implied / recorded : Double.NaN;
        }));
        return ratio > IMPLIED_CATCH_FACTOR || ratio < 1 / IMPLIED_CATCH_FACTOR
                ? Optional.of(
                        ImpossibleBiology.critical(
                                published.numbers(),
                                List.of(stock.years().first()),
                                "the stock numbers and F give a catch that is " + TableScreen.factor(ratio)
                                        + " times the catch in the data. Check that stock and catch numbers have the same unit."))
                : Optional.empty();
    }

    /** The plus group is found from its own catch each year, so it can exceed all the fish that could have entered it. */
    private static Optional<String> swollenPlusGroup(AssessedStock assessed) {
        Stock stock = assessed.stock();
        int plus = stock.ages().last();
        List<Integer> years = stock.years().stream()
                .skip(1)
                .filter(year -> {
                    double entered = assessed.survivors(year - 1, plus - 1) + assessed.survivors(year - 1, plus);
                    return (assessed.numbers().get(year, plus) - entered)
                                    * stock.stockWeight().get(year, plus)
                            > 0.25 * assessed.matureBiomass(year);
                })
                .boxed()
                .toList();
        return years.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        "In " + Words.runs(years)
                                + " the plus group exceeds the survivors of the year before by over a quarter of the mature biomass."
                                + " Its size rests on the F of the oldest true age: distrust SSB in those years, or try another `plus-group`.");
    }

    /** A VPA with too little F at the oldest ages fills them with fish that nobody has caught or seen. */
    private static Optional<String> unseenSpawners(AssessedStock assessed) {
        Stock stock = assessed.stock();
        int year = stock.years().last();
        double share = stock.ages().stream()
                        .filter(age -> age > assessed.fbarAges().last()
                                && assessed.fishingMortality().get(year, age) < assessed.fbar(year) / 3)
                        .mapToDouble(age -> assessed.numbers().get(year, age)
                                * stock.stockWeight().get(year, age)
                                * stock.maturity().get(year, age))
                        .sum()
                / assessed.matureBiomass(year);
        return share > 0.3
                ? Optional.of(
                        "In " + year + ", " + Words.percent(share)
                                + " of the mature biomass is old fish with an F below a third of Fbar."
                                + " The data say little of such fish: see whether a younger `plus-group` or `plateau-age` changes the result.")
                : Optional.empty();
    }
}
