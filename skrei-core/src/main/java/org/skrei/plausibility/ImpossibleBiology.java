package org.skrei.plausibility;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.skrei.Warning;
import org.skrei.internal.Words;
import org.skrei.stock.AgeTable;

/** Maturity, mortality and growth that no fish stock has. */
final class ImpossibleBiology {
    /** At this M, fewer than one fish in a hundred lives through a year. Only the youngest age can be near it. */
    private static final double GREATEST_M = 5;

    /** A proportion mature that differs by this much from all around it is out of line. */
    private static final double MATURITY_GAP = 0.6;

    private ImpossibleBiology() {}

    static List<Warning> ofMaturity(AgeTable maturity) {
        List<Warning> warnings = new ArrayList<>();
        List<Integer> immature = years(maturity, year -> isAllZero(maturity, year));
        if (!immature.isEmpty()) {
            warnings.add(critical(
                    maturity,
                    immature,
                    "the proportion mature is 0 at every age in " + Words.runs(immature)
                            + ", so there is no spawning stock. Fill in the values."));
        }
        if (atAge(maturity, maturity.ages().first())
                > atAge(maturity, maturity.ages().last()) + MATURITY_GAP) {
            warnings.add(critical(
                    maturity,
                    List.of(maturity.years().first()),
                    "the proportion mature falls with age. Check the order of the ages."));
        } else {
            outlyingMaturity(maturity).ifPresent(warnings::add);
        }
        return warnings;
    }

    /** The latest cell that is far below the age before it, or far above the age after it, and unlike its years. */
    private static Optional<Warning> outlyingMaturity(AgeTable maturity) {
        for (int year = maturity.years().last(); year >= maturity.years().first(); year--) {
            for (int age = maturity.ages().first(); age <= maturity.ages().last(); age++) {
                double value = maturity.get(year, age);
                boolean low = maturity.at(year, age - 1) - value > MATURITY_GAP;
                boolean high = value - maturity.at(year, age + 1) > MATURITY_GAP;
                double usual = low || high
                        ? Medians.of(
                                maturity.at(year - 2, age),
                                maturity.at(year - 1, age),
                                maturity.at(year + 1, age),
                                maturity.at(year + 2, age))
                        : value;
                if (low ? usual - value > MATURITY_GAP : value - usual > MATURITY_GAP) {
                    String sentence = "the proportion mature at age " + age + " in " + year + " is "
                            + Words.number(value) + ", but about " + Words.significant(usual, 2)
                            + " in the years beside it. Check this value.";
                    return Optional.of(new Warning(
                            TableScreen.isRecent(maturity, year) ? Warning.Rank.CRITICAL : Warning.Rank.MINOR,
                            maturity.origin().say(year, 1, age, sentence)));
                }
            }
        }
        return Optional.empty();
    }

    static Optional<Warning> ofNaturalMortality(AgeTable m) {
        List<Integer> extreme = years(m, year -> Medians.of(m.row(year)) > GREATEST_M);
        if (!extreme.isEmpty()) {
            double typical = Medians.of(m.row(extreme.get(extreme.size() - 1)));
            return Optional.of(critical(
                    m,
                    extreme,
                    "the natural mortality is " + Words.number(typical) + " in " + Words.runs(extreme)
                            + ", which no stock survives. It is a rate per year, not a percentage: "
                            + Words.number(typical / 100) + " may be meant."));
        }
        List<Integer> immortal = years(m, year -> isAllZero(m, year));
        return immortal.isEmpty()
                ? Optional.empty()
                : Optional.of(critical(
                        m,
                        immortal,
                        "the natural mortality is 0 at every age in " + Words.runs(immortal)
                                + ". Fill in the values."));
    }

    /** A stock weight of zero at one age is common where those fish are not measured, and so is not named here. */
    static Optional<Warning> ofWeight(AgeTable weight, String label) {
        double oldest = atAge(weight, weight.ages().last());
        return oldest > 0 && atAge(weight, weight.ages().first()) > 2 * oldest
                ? Optional.of(critical(
                        weight,
                        List.of(weight.years().first()),
                        "the " + label
                                + " falls with age. Check that this table holds weights, from the youngest age."))
                : Optional.empty();
    }

    static Optional<Warning> ofWeightlessYears(AgeTable stockWeight) {
        List<Integer> weightless = years(stockWeight, year -> isAllZero(stockWeight, year));
        return weightless.isEmpty()
                ? Optional.empty()
                : Optional.of(critical(
                        stockWeight,
                        weightless,
                        "the stock weight is 0 at every age in " + Words.runs(weightless)
                                + ", so the stock has no biomass. Fill in the values."));
    }

    static boolean isAllZero(AgeTable table, int year) {
        double[] row = table.row(year);
        return Arrays.stream(row).anyMatch(value -> value == 0)
                && Arrays.stream(row).noneMatch(value -> value > 0);
    }

    static List<Integer> years(AgeTable table, IntPredicate holds) {
        return table.years().stream().filter(holds).boxed().toList();
    }

    /** Led by the place of the last of the years. */
    static Warning critical(AgeTable table, List<Integer> years, String sentence) {
        return Warning.critical(
                table.origin().say(years.get(years.size() - 1), 1, table.ages().first(), sentence));
    }

    private static double atAge(AgeTable table, int age) {
        return Medians.of(table.years().map(year -> table.get(year, age)));
    }
}
