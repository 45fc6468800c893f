package org.skrei.stock;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.skrei.InputException;
import org.skrei.Range;
import org.skrei.internal.Checks;
import org.skrei.internal.Problems;
import org.skrei.internal.Words;

/**
 * What is known of a stock by year and age, as it was read: tables may differ in their years and have holes.
 * {@link #select} cuts a complete {@link Stock} from it.
 *
 * @param reportedCatch the catch in weight as reported, for the sum-of-products check
 */
public record StockData(
        String name, Map<Quantity, AgeTable> tables, List<Survey> surveys, Optional<YearSeries> reportedCatch) {
    public StockData {
        for (Quantity quantity : Quantity.values()) {
            if (!tables.containsKey(quantity)) {
                throw new InputException(
                        "The stock " + Words.quote(name) + " has no " + quantity.label() + ". Add that table.");
            }
        }
        tables = Collections.unmodifiableMap(new EnumMap<>(tables));
        surveys = List.copyOf(surveys);
    }

    public AgeTable table(Quantity quantity) {
        return Objects.requireNonNull(tables.get(quantity));
    }

    /** The years of the catch. */
    public Range years() {
        return table(Quantity.CATCH_NUMBERS).years();
    }

    /** The ages of the catch. */
    public Range ages() {
        return table(Quantity.CATCH_NUMBERS).ages();
    }

    /** All years of the catch, with its last age as the plus group. */
    public Stock select() {
        return select(years(), ages().last());
    }

    /**
     * These years, with the ages from {@code plusGroup} up merged as FLR merges them: catches are added, weights are
     * means weighted by catch numbers, and the rest is that of the plus age itself.
     *
     * @throws InputException if a value that is needed is missing or impossible
     */
    public Stock select(Range years, int plusGroup) {
        Checks.within(years(), years, "`years`");
        if (plusGroup <= ages().first() || plusGroup > ages().last()) {
            throw InputException.about(
                    "plus-group",
                    "is " + plusGroup + ", but the catch has ages " + ages()
                            + ". Choose one of them above the youngest.");
        }
        requireValues(years, plusGroup);
        Range ages = new Range(ages().first(), plusGroup);
        Map<Quantity, AgeTable> merged = new EnumMap<>(Quantity.class);
        tables.forEach((quantity, table) -> merged.put(
                quantity,
                AgeTable.of(
                                years,
                                ages,
                                (year, age) -> age < plusGroup ? known(table, year, age) : merge(quantity, year, age))
                        .from(table.origin())));
        return new Stock(name, merged);
    }

    /** The same, with the catch divided into landings and discards. */
    public Stock select(Range years, int plusGroup, Discards discards) {
        return select(years, plusGroup)
                .withDiscards(
                        discards.merged(table(Quantity.CATCH_NUMBERS), table(Quantity.CATCH_WEIGHT), years, plusGroup));
    }

    private double merge(Quantity quantity, int year, int plusGroup) {
        AgeTable table = table(quantity);
        AgeTable catches = table(Quantity.CATCH_NUMBERS);
        double caught = 0;
        double weighted = 0;
        for (int age = plusGroup; age <= ages().last(); age++) {
            caught += catches.get(year, age);
            weighted += catches.get(year, age) * known(table, year, age);
        }
        if (quantity == Quantity.CATCH_NUMBERS) {
            return caught;
        }
        return isWeight(quantity) && caught > 0 ? weighted / caught : known(table, year, plusGroup);
    }

    /** After {@link #requireValues}, only weights that multiply a zero catch can still be missing. */
    private static double known(AgeTable table, int year, int age) {
        return table.covers(year, age) && table.get(year, age) > 0 ? table.get(year, age) : 0;
    }

    private static boolean isWeight(Quantity quantity) {
        return quantity == Quantity.CATCH_WEIGHT || quantity == Quantity.STOCK_WEIGHT;
    }

    private void requireValues(Range years, int plusGroup) {
        Problems problems = new Problems();
        tables.forEach((quantity, table) -> {
            for (int year : years) {
                for (int age : ages()) {
                    double value = table.covers(year, age) ? table.get(year, age) : Double.NaN;
                    if (needs(quantity, year, age, plusGroup) && !quantity.admits(value)) {
                        problems.add(table.origin().say(year, 1, age, complaint(quantity, year, age, value, years)));
                        break; // One message a row is enough to find it.
                    }
                }
            }
        });
        problems.throwIfAny();
    }

    private boolean needs(Quantity quantity, int year, int age, int plusGroup) {
        boolean caught = table(Quantity.CATCH_NUMBERS).get(year, age) > 0;
        return switch (quantity) {
            case CATCH_NUMBERS -> true;
            case CATCH_WEIGHT -> caught;
            case STOCK_WEIGHT -> caught || age <= plusGroup;
            default -> age <= plusGroup;
        };
    }

    private String complaint(Quantity quantity, int year, int age, double value, Range years) {
        String cell = "the " + quantity.label() + " at age " + age + " in " + year;
        if (!Double.isNaN(value) && value != -1) {
            return cell + " is " + Words.exact(value) + ". Give " + quantity.domain() + ".";
        }
        AgeTable table = table(quantity);
        String found = value == -1
                ? " is -1 (missing)"
                : table.covers(year, age) ? " is missing" : " is missing: the table has " + table;
        return cell + found + ". An assessment cannot cross a missing " + quantity.label() + ": fill it in"
                + completeYears(quantity, age, years)
                        .map(range -> " or use `years` " + range)
                        .orElse("") + ".";
    }

    /** The latest unbroken run of years that has this value. */
    private Optional<Range> completeYears(Quantity quantity, int age, Range years) {
        AgeTable table = table(quantity).window(years, new Range(age, age));
        int last = years.last();
        while (last >= years.first() && !quantity.admits(table.get(last, age))) {
            last--;
        }
        int first = last;
        while (first > years.first() && quantity.admits(table.get(first - 1, age))) {
            first--;
        }
        return first < last ? Optional.of(new Range(first, last)) : Optional.empty();
    }
}
