package org.skrei.stock.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.skrei.InputException;
import org.skrei.Range;
import org.skrei.Warning;
import org.skrei.internal.Checks;
import org.skrei.internal.Words;
import org.skrei.stock.AgeTable;
import org.skrei.stock.Quantity;
import org.skrei.stock.Stock;
import org.skrei.stock.StockData;

/** Cuts the stock for an assessment from catches out of the tables, and says what it leaves out or fills in. */
public final class CatchAtAge {
    /** Shares are often printed with two or three decimals. */
    private static final double ROUNDING = 0.02;

    private CatchAtAge() {}

    /**
     * The stock of the years and ages asked for.
     *
     * @param usualPlusGroup the plus group for these data and years, if none is asked for
     * @throws InputException if a table is absent, or a value that is needed is missing or impossible
     */
    public static Stock select(
            RawStock input, StockChoices asked, ToIntBiFunction<StockData, Range> usualPlusGroup, Remarks remarks) {
        StockData all = input.data(List.of(), remarks);
        Range years = Checks.within(all.years(), asked.years().orElse(all.years()), "`years`");
        AgeTable given = all.table(Quantity.CATCH_NUMBERS);
        requireNumbers(given.window(years, given.ages()));
        int youngest = asked.ages()
                .map(ages -> Checks.within(all.ages(), ages, "`ages`").first())
                .orElseGet(() -> youngest(all, years, remarks));
        AgeTable caught =
                given.window(given.years(), new Range(youngest, all.ages().last()));
        if (youngest > all.ages().first() && asked.ages().isPresent()) {
            remarks.note("The catch at age " + new Range(all.ages().first(), youngest - 1)
                    + " is left out, as `ages` says. It is not in the catch in weight either.");
        }
        int plusGroup = asked.oldest()
                .orElseGet(() -> Math.min(
                        usualPlusGroup.applyAsInt(withCatch(input, caught), years), belowMissingTail(caught, years)));
        StockData data = withCatch(input, filledInPlusGroup(caught, years, plusGroup, remarks));
        Stock stock = input.discards()
                .map(discards -> data.select(years, plusGroup, discards))
                .orElseGet(() -> data.select(years, plusGroup));
        accountForOtherYears(input, all.years(), remarks);
        return stock;
    }

    private static StockData withCatch(RawStock input, AgeTable caught) {
        return input.with(Quantity.CATCH_NUMBERS, caught).data(List.of(), new Remarks());
    }

    /** Refuses a catch that is all zeros, or that is the shares of the ages in each year. */
    public static void requireNumbers(AgeTable caught) {
        int first = caught.years().first();
        double[] totals =
                caught.years().map(year -> Arrays.stream(caught.row(year)).sum());
        if (Arrays.stream(totals).allMatch(total -> total == 0)) {
            throw new InputException(
                    caught.origin()
                            .say(
                                    first,
                                    1,
                                    caught.ages().first(),
                                    "the catch is 0 at every age in " + caught.years()
                                            + ". Give the numbers caught; if they are formulas, calculate and save them first."));
        }
        for (double whole : new double[] {1, 100}) {
            if (totals.length > 2
                    && Arrays.stream(totals)
                            .allMatch(total -> Math.abs(total / whole - 1) < ROUNDING / Math.sqrt(whole))) {
                throw new InputException(caught.origin()
                        .say(
                                first,
                                1,
                                caught.ages().first(),
                                "every row of the catch sums to " + Words.exact(whole)
                                        + ", so these are shares, not numbers. Multiply each row by that year's catch in"
                                        + " weight, divided by the sum of its shares times the catch weights."));
            }
        }
    }

    /** Tables often carry an age that is never caught, and for which there are no weights. */
    private static int youngest(StockData data, Range years, Remarks remarks) {
        int first = data.ages().first();
        int youngest = first;
        for (int age = first; age < data.ages().last() - 1 && isNeverCaught(data, years, age); age++) {
            youngest = lacksValues(data, years, age) ? age + 1 : youngest;
        }
        if (youngest > first) {
            remarks.note("Age " + new Range(first, youngest - 1) + " is left out: it is never caught, and not every"
                    + " table has it. Recruits are of age " + youngest + ".");
        }
        return youngest;
    }

    private static boolean isNeverCaught(StockData data, Range years, int age) {
        return years.stream()
                .noneMatch(year -> data.table(Quantity.CATCH_NUMBERS).get(year, age) > 0);
    }

    private static boolean lacksValues(StockData data, Range years, int age) {
        return Stream.of(Quantity.values())
                .filter(quantity -> quantity != Quantity.CATCH_WEIGHT)
                .anyMatch(quantity -> years.stream()
                        .allMatch(year -> Cells.isMissing(data.table(quantity).at(year, age))));
    }

    /** The oldest plus group that has a known catch in every year, where at most three of the oldest ages are missing. */
    private static int belowMissingTail(AgeTable caught, Range years) {
        Range ages = caught.ages();
        return years.stream()
                .map(year -> IntStream.rangeClosed(Math.max(ages.first() + 3, ages.last() - 3), ages.last())
                        .filter(age -> !Cells.isMissing(caught.get(year, age)))
                        .max()
                        .orElse(ages.last()))
                .min()
                .orElseThrow();
    }

    /** Within a plus group that has other catches, a missing cell is a small error and no gap in a cohort. */
    private static AgeTable filledInPlusGroup(AgeTable caught, Range years, int plusGroup, Remarks remarks) {
        List<String> cells = new ArrayList<>();
        List<String> places = new ArrayList<>();
        AgeTable filled = Cells.replaced(caught, (year, age) -> {
            if (age < plusGroup
                    || !years.contains(year)
                    || !Cells.isMissing(caught.get(year, age))
                    || caught.ages().stream().noneMatch(old -> old >= plusGroup && caught.get(year, old) >= 0)) {
                return caught.get(year, age);
            }
            cells.add("age " + age + " in " + year);
            places.add(caught.origin().locate(year, 1, age));
            return 0;
        });
        if (!cells.isEmpty()) {
            remarks.warn(Warning.minor("The catch is missing at " + Words.some(cells)
                    + Optional.of(places.get(0))
                            .filter(place -> !place.isEmpty())
                            .map(place -> " (" + place + ")")
                            .orElse("")
                    + ". That is inside the plus group, " + plusGroup + "+, and counts as 0 there."));
        }
        return filled;
    }

    private static void accountForOtherYears(RawStock input, Range caught, Remarks remarks) {
        List<String> beyond = new ArrayList<>();
        input.tables().forEach((quantity, table) -> {
            List<Integer> unused = table.years().stream()
                    .filter(year -> !caught.contains(year) && Cells.anyPositive(table, year))
                    .boxed()
                    .toList();
            if (!unused.isEmpty()) {
                beyond.add(quantity.label() + " in " + Words.runs(unused));
            }
        });
        if (!beyond.isEmpty()) {
            remarks.note("The catch covers " + caught + ". Not used: " + String.join("; ", beyond) + ".");
        }
    }
}
