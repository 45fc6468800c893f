package org.skrei.plausibility;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.skrei.Warning;
import org.skrei.internal.Rounding;
import org.skrei.internal.Words;
import org.skrei.stock.AgeTable;

/** Whole tables that are in another unit than they should be, or hold something else. */
final class UnitSlips {
    /** Only Peruvian anchoveta has ever given more in a year, and no stock does so typically. */
    private static final double GREATEST_CATCH = 8e6;

    /** No stock of fish heavier than 1 kg typically gives more than this many tonnes. */
    private static final double GREATEST_CATCH_OF_LARGE_FISH = 2.5e6;

    /** The same for fish heavier than 30 kg: tunas, billfishes and sharks. */
    private static final double GREATEST_CATCH_OF_GIANTS = 2e5;

    private static final double GIANT_WEIGHT = 30;
    private static final double GREATEST_MEAN_WEIGHT = 400;

    /** Sandeel and anchovy are caught at 5 to 20 g. */
    private static final double LEAST_MEAN_WEIGHT = 0.002;

    /** Hardly any stock that typically gives fewer tonnes is assessed by age. */
    private static final double LEAST_CATCH = 100;

    /** Shares that were rounded to two decimals sum to 1 within this. */
    private static final double ROUNDING = 0.025;

    private UnitSlips() {}

    /** A catch that is zero throughout or in the last year, or shares in place of numbers. */
    static Optional<Warning> ofCatch(AgeTable catches) {
        List<Integer> fished = ImpossibleBiology.years(catches, year -> total(catches, year) > 0);
        List<Integer> last = List.of(catches.years().last());
        if (ImpossibleBiology.isAllZero(catches, last.get(0))) {
            return Optional.of(ImpossibleBiology.critical(
                    catches,
                    last,
                    "the catch is 0 at every age in " + (fished.isEmpty() ? "every year" : last.get(0))
                            + ". If there was a fishery, fill in the values."));
        }
        return sharesOf(catches)
                .map(whole -> ImpossibleBiology.critical(
                        catches,
                        List.of(catches.years().first()),
                        "the catch at age sums to " + whole + " in every year, so it holds shares and not numbers of"
                                + " fish. Multiply each year by its total catch in numbers."));
    }

    /** 1 or 100, if every year that has values sums to that. */
    static Optional<Integer> sharesOf(AgeTable table) {
        double[] totals = Arrays.stream(table.years().map(year -> total(table, year)))
                .filter(total -> total > 0)
                .toArray();
        return List.of(1, 100).stream()
                .filter(whole -> totals.length > 2
                        && table.ages().size() > 1
                        && Arrays.stream(totals).allMatch(total -> Math.abs(total / whole - 1) <= ROUNDING))
                .findFirst();
    }

    static Optional<Warning> ofWeights(AgeTable catchWeight, AgeTable stockWeight) {
        List<Integer> years = ImpossibleBiology.years(catchWeight, year -> {
            double ratio = Medians.of(catchWeight.ages().map(age -> logRatio(catchWeight, stockWeight, year, age)));
            return Math.abs(ratio) > Math.log(10);
        });
        return years.size() > catchWeight.years().size() / 2
                ? Optional.of(ImpossibleBiology.critical(
                        catchWeight,
                        years,
                        "catch weights and stock weights differ more than tenfold in " + Words.runs(years)
                                + ". Check that they have the same unit."))
                : Optional.empty();
    }

    private static double logRatio(AgeTable one, AgeTable other, int year, int age) {
        double ratio = Math.log(one.at(year, age) / other.at(year, age));
        return Double.isFinite(ratio) ? ratio : Double.NaN;
    }

    /** Whether thousands of fish and weights in kg give a catch in tonnes that a fishery can have. */
    static Optional<Warning> ofTonnes(AgeTable catches, AgeTable catchWeight) {
        IntToDoubleFunction tonnes = year -> catches.ages().stream()
                .mapToDouble(age -> catches.get(year, age) * catchWeight.at(year, age))
                .filter(value -> value > 0)
                .sum();
        double typical = Medians.of(catches.years().map(year -> positive(tonnes.applyAsDouble(year))));
        double weight =
                Medians.of(catches.years().map(year -> positive(tonnes.applyAsDouble(year)) / total(catches, year)));
        List<Integer> first = List.of(catches.years().first());
        String remedy = " State the units with `numbers-unit` and `weight-unit`, or name the unit of the results with"
                + " `biomass-unit`.";
        boolean heavy = weight > GREATEST_MEAN_WEIGHT || (weight > GIANT_WEIGHT && typical > GREATEST_CATCH_OF_GIANTS);
        if (heavy || weight < LEAST_MEAN_WEIGHT) {
            return Optional.of(ImpossibleBiology.critical(
                    catchWeight,
                    first,
                    "the mean weight of the fish caught is " + Rounding.text(weight)
                            + " kg, so the weights seem to be in " + (heavy ? "grams" : "tonnes") + " and not in kg."
                            + remedy));
        }
        boolean large = typical > (weight > 1 ? GREATEST_CATCH_OF_LARGE_FISH : GREATEST_CATCH);
        return large || (typical < LEAST_CATCH && sharesOf(catches).isEmpty())
                ? Optional.of(ImpossibleBiology.critical(
                        catches,
                        first,
                        "the catch comes to " + Rounding.text(typical)
                                + " t in a typical year, so the numbers seem to be in "
                                + (large ? "single fish" : "millions") + " and not in thousands." + remedy))
                : Optional.empty();
    }

    private static double positive(double value) {
        return value > 0 ? value : Double.NaN;
    }

    static double total(AgeTable table, int year) {
        return Arrays.stream(table.row(year)).filter(value -> value > 0).sum();
    }
}
