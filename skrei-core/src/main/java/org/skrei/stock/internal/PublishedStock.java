package org.skrei.stock.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.skrei.InputException;
import org.skrei.Range;
import org.skrei.Warning;
import org.skrei.internal.Means;
import org.skrei.internal.Problems;
import org.skrei.internal.Words;
import org.skrei.stock.AgeTable;
import org.skrei.stock.AssessedStock;
import org.skrei.stock.Quantity;
import org.skrei.stock.Stock;
import org.skrei.stock.StockData;

/** A published N and F, taken as they are, with the biology of the same years and ages. Nothing is estimated. */
public final class PublishedStock {
    /** A state-space model lets cohorts stray from F + M, but not by this much in the median. */
    private static final double TOLERATED_DECLINE = 0.1;

    /** This F leaves less than 1 % of the fish, which no stock bears at most ages and in most years. */
    private static final double IMPOSSIBLE_F = 5;

    private final RawStock input;
    private final boolean unitsAreStated;
    private final Remarks remarks;
    private final Map<Quantity, AgeTable> tables;
    private final Range years;
    private final Range allAges;
    private final Range ages;
    private final AgeTable numbers;
    private final AgeTable fishingMortality;
    private final Stock stock;

    /** @throws InputException if N, F or a table of biology is absent, or a value is impossible */
    public PublishedStock(RawStock input, StockChoices asked, Remarks remarks) {
        this.input = input;
        unitsAreStated = asked.statesUnits();
        this.remarks = remarks;
        AgeTable givenNumbers = require(input.published().numbers(), "stock numbers", "natage", "n");
        AgeTable givenF = require(input.published().fishingMortality(), "fishing mortality", "fatage", "f");
        tables = PublishedBiology.mended(input.completed(false, remarks), givenNumbers, remarks);
        SharedCells shared = new SharedCells(givenNumbers, givenF, tables, remarks);
        allAges = shared.ages(asked);
        years = shared.years(asked, allAges);
        shared.accountForOldestAges();
        int plusGroup = asked.oldest().orElse(allAges.last());
        if (plusGroup <= allAges.first() || plusGroup > allAges.last()) {
            throw InputException.about(
                    "plus-group",
                    "is " + plusGroup + ", but N has ages " + allAges + ". Choose one of them above the youngest.");
        }
        ages = new Range(allAges.first(), plusGroup);
        boolean goesOn = allAges.stream().anyMatch(age -> givenNumbers.at(years.last() + 1, age) > 0);
        Range withStart = new Range(years.first(), years.last() + (goesOn ? 1 : 0));
        numbers = AgeTable.of(withStart, allAges, (year, age) -> Cells.known(givenNumbers, year, age))
                .from(givenNumbers.origin());
        fishingMortality = aligned(givenF);
        requirePossible();
        stock = buildStock();
        if (goesOn) {
            noteStart(withStart.last());
        }
        warnOfCohorts();
    }

    private void noteStart(int year) {
        List<Integer> blank = allAges.stream()
                .skip(1)
                .filter(age -> Double.isNaN(numbers.get(year, age)))
                .boxed()
                .toList();
        remarks.note("N in " + year + " has no F. It is the start of the forecast."
                + (blank.isEmpty()
                        ? ""
                        : " It is missing at age " + Words.runs(blank) + ", where the survivors of " + (year - 1)
                                + " are used."));
    }

    private AgeTable require(Optional<AgeTable> table, String label, String file, String column) {
        return table.orElseThrow(() -> new InputException(
                "A published assessment needs both N and F, but " + Words.quote(input.name()) + " has no " + label
                        + " by age. Add the table " + file + ".csv, or the column " + column + " of a long table."));
    }

    public Stock stock() {
        return stock;
    }

    /** The assessment, which is compared with the published SSB where there is one. */
    public AssessedStock assessed(Range fbarAges, Remarks onSsb) {
        AgeTable merged = AgeTable.of(
                numbers.years(),
                ages,
                (year, age) -> pooled(age).stream()
                        .mapToDouble(each -> numbers.get(year, each))
                        .sum());
        AssessedStock assessed =
                new AssessedStock(stock, merged.from(numbers.origin()), mean(fishingMortality, numbers::get), fbarAges);
        input.published()
                .ssb()
                .ifPresent(ssb -> new SsbGap(assessed, ssb, input.published()).explain(unitsAreStated, onSsb));
        return assessed;
    }

    /** The plus group keeps the biomass and the mature biomass of its ages, and their catch in weight. */
    private Stock buildStock() {
        Map<Quantity, AgeTable> merged = new EnumMap<>(Quantity.class);
        AgeTable weight = aligned(table(Quantity.STOCK_WEIGHT));
        for (Quantity quantity : Quantity.values()) {
            if (quantity != Quantity.CATCH_NUMBERS && quantity != Quantity.CATCH_WEIGHT) {
                merged.put(
                        quantity,
                        mean(
                                aligned(table(quantity)),
                                quantity == Quantity.MATURITY
                                        ? (year, age) -> numbers.get(year, age) * weight.get(year, age)
                                        : numbers::get));
            }
        }
        Stock caught = catches(weight);
        merged.put(Quantity.CATCH_NUMBERS, caught.catchNumbers());
        merged.put(Quantity.CATCH_WEIGHT, caught.catchWeight());
        Stock whole = Stock.of(input.name(), merged);
        return caught.hasDiscards() ? whole.withDiscards(caught.discards()) : whole;
    }

    /** A stock of which only the catch counts, with all older fish that were caught in its plus group. */
    private Stock catches(AgeTable stockWeight) {
        AgeTable implied =
                ImpliedCatch.of(numbers, fishingMortality, aligned(table(Quantity.NATURAL_MORTALITY)), years);
        Optional<AgeTable> reported = ImpliedCatch.usable(
                input.table(Quantity.CATCH_NUMBERS).map(this::withoutYoungerPlusGroup), implied, remarks);
        AgeTable filled = reported.map(table -> ImpliedCatch.filling(table, implied, remarks))
                .orElse(implied);
        AgeTable older = reported.orElse(implied);
        Range caughtAges =
                new Range(ages.first(), Math.max(allAges.last(), older.ages().last()));
        AgeTable caught = AgeTable.of(years, caughtAges, (year, age) -> {
            double value = age <= allAges.last() ? filled.get(year, age) : older.at(year, age);
            return Cells.isMissing(value) ? 0 : value;
        });
        Map<Quantity, AgeTable> parts = new EnumMap<>(Quantity.class);
        for (Quantity quantity : Quantity.values()) {
            parts.put(quantity, AgeTable.constant(years, caughtAges, 0));
        }
        parts.put(Quantity.CATCH_NUMBERS, caught.from(filled.origin()));
        parts.put(Quantity.CATCH_WEIGHT, catchWeight(caught, stockWeight));
        StockData data = new StockData(input.name(), parts, List.of(), Optional.empty());
        return input.discards()
                .map(discards -> data.select(years, ages.last(), discards))
                .orElseGet(() -> data.select(years, ages.last()));
    }

    /** A plus group of the catch that is younger than that of N cannot be shared out among the ages. */
    private AgeTable withoutYoungerPlusGroup(AgeTable caught) {
        int last = caught.ages().last();
        return last < allAges.last()
                ? Cells.replaced(caught, (year, age) -> age < last ? caught.get(year, age) : Double.NaN)
                : caught;
    }

    private AgeTable catchWeight(AgeTable caught, AgeTable stockWeight) {
        AgeTable given = table(Quantity.CATCH_WEIGHT);
        List<String> borrowed = new ArrayList<>();
        AgeTable weight = Cells.replaced(caught, (year, age) -> {
            double own = SharedCells.value(given, year, age);
            if (Double.isNaN(own) && caught.get(year, age) > 0) {
                borrowed.add("age " + age + " in " + year);
            }
            return Double.isNaN(own) ? SharedCells.value(stockWeight, year, age) : own;
        });
        if (!borrowed.isEmpty()) {
            remarks.warn(Warning.minor(
                    "There is no catch weight at " + Words.some(borrowed) + ", so the stock weight stands in for it."));
        }
        return weight.from(given.origin());
    }

    private void requirePossible() {
        Problems problems = new Problems();
        for (int year : numbers.years()) {
            for (int age : allAges) {
                requireNotNegative("N", numbers, year, age, problems);
                requireNotNegative("F", fishingMortality, year, age, problems);
            }
        }
        problems.throwIfAny();
        double typical = Cells.median(years.stream()
                .boxed()
                .flatMapToDouble(year -> Arrays.stream(fishingMortality.row(year)))
                .filter(f -> f > 0)
                .toArray());
        if (typical > IMPOSSIBLE_F) {
            throw new InputException(fishingMortality
                    .origin()
                    .say(
                            years.first(),
                            1,
                            allAges.first(),
                            "F is typically " + Words.number(Double.parseDouble(Words.significant(typical, 2)))
                                    + ". Give it as a rate per year, such as 0.3, and not in per cent."
                                    + " Check also that the tables of N and F are not swapped."));
        }
    }

    private static void requireNotNegative(String label, AgeTable table, int year, int age, Problems problems) {
        if (table.at(year, age) < 0) {
            problems.add(table.origin()
                    .say(
                            year,
                            1,
                            age,
                            label + " at age " + age + " in " + year + " is " + Words.exact(table.get(year, age))
                                    + ". Give zero or a positive number, not its logarithm."));
        }
    }

    private void warnOfCohorts() {
        AgeTable m = table(Quantity.NATURAL_MORTALITY);
        double rest = CohortDecline.beyondFishing(
                input.published(), (year, age) -> years.contains(year) ? SharedCells.value(m, year, age) : Double.NaN);
        if (Math.abs(rest) > TOLERATED_DECLINE) {
            remarks.warn(Warning.major("The cohorts of N decline " + (rest > 0 ? "faster" : "more slowly")
                    + " than F and M allow, typically by " + Words.significant(Math.abs(rest), 2)
                    + " a year. Check that M is the one of this assessment: every forecast rests on it."));
        }
    }

    private AgeTable table(Quantity quantity) {
        return Objects.requireNonNull(tables.get(quantity));
    }

    /** Over the years and all the ages of N. Only where there are no fish can a cell still be missing. */
    private AgeTable aligned(AgeTable table) {
        return AgeTable.of(years, allAges, (year, age) -> {
                    double value = SharedCells.value(table, year, age);
                    return Double.isNaN(value) ? 0 : value;
                })
                .from(table.origin());
    }

    private AgeTable mean(AgeTable table, AgeTable.Yearly weight) {
        return AgeTable.of(
                        years,
                        ages,
                        (year, age) -> Means.weighted(
                                pooled(age), each -> table.get(year, each), each -> weight.at(year, each)))
                .from(table.origin());
    }

    /** The ages of N that an age of the stock holds. */
    private Range pooled(int age) {
        return new Range(age, age < ages.last() ? age : allAges.last());
    }
}
