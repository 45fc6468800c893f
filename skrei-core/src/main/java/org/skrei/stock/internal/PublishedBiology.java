package org.skrei.stock.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.skrei.Range;
import org.skrei.Warning;
import org.skrei.internal.Means;
import org.skrei.internal.Words;
import org.skrei.stock.AgeTable;
import org.skrei.stock.Quantity;

/** Fits the tables of biology to a published N: single blank cells, and ages beyond its plus group. */
final class PublishedBiology {
    /** A value from further off says too little of the year. */
    private static final int MOST_YEARS_AWAY = 3;

    private PublishedBiology() {}

    static Map<Quantity, AgeTable> mended(Map<Quantity, AgeTable> given, AgeTable numbers, Remarks remarks) {
        Map<Quantity, AgeTable> tables = new EnumMap<>(given);
        for (Quantity quantity : List.of(Quantity.STOCK_WEIGHT, Quantity.MATURITY, Quantity.NATURAL_MORTALITY)) {
            tables.computeIfPresent(quantity, (unused, table) -> withoutHoles(quantity, table, numbers, remarks));
        }
        Optional.ofNullable(given.get(Quantity.CATCH_NUMBERS))
                .filter(caught -> numbers.statesPlusGroup()
                        && caught.ages().last() > numbers.ages().last())
                .ifPresent(caught -> tables.computeIfPresent(
                        Quantity.STOCK_WEIGHT,
                        (unused, weight) ->
                                pooled(weight, caught, numbers.ages().last(), remarks)));
        return tables;
    }

    /** A survey that met no fish of an age leaves a blank, which should not cost all the years before it. */
    private static AgeTable withoutHoles(Quantity quantity, AgeTable table, AgeTable numbers, Remarks remarks) {
        List<String> cells = new ArrayList<>();
        AgeTable filled = Cells.replaced(table, (year, age) -> {
            if (!Cells.isMissing(table.get(year, age)) || !(numbers.at(year, age) > 0) || !isMostlyKnown(table, year)) {
                return table.get(year, age);
            }
            double near = nearest(table, year, age);
            if (!Double.isNaN(near)) {
                cells.add("age " + age + " in " + year);
            }
            return near;
        });
        if (!cells.isEmpty()) {
            remarks.warn(Warning.minor("The " + quantity.label() + " is missing at " + Words.some(cells)
                    + ". It is taken from the nearest years at the same age."));
        }
        return filled;
    }

    private static boolean isMostlyKnown(AgeTable table, int year) {
        return 2 * Arrays.stream(table.row(year)).filter(Cells::isMissing).count()
                < table.ages().size();
    }

    private static double nearest(AgeTable table, int year, int age) {
        return IntStream.rangeClosed(1, MOST_YEARS_AWAY)
                .mapToDouble(away -> IntStream.of(year - away, year + away)
                        .mapToDouble(other -> Cells.known(table, other, age))
                        .filter(value -> value >= 0)
                        .average()
                        .orElse(Double.NaN))
                .filter(value -> value >= 0)
                .findFirst()
                .orElse(Double.NaN);
    }

    /** As working groups and FLR weigh a plus group: by the mean over its ages, weighted by the catch in numbers. */
    private static AgeTable pooled(AgeTable weight, AgeTable caught, int plusGroup, Remarks remarks) {
        if (weight.ages().last() <= plusGroup || weight.ages().first() >= plusGroup) {
            return weight;
        }
        Range oldest = new Range(plusGroup, caught.ages().last());
        remarks.note("The stock weight of the plus group, " + plusGroup + "+, is the mean over ages " + oldest
                + ", weighted by the catch in numbers.");
        return AgeTable.of(
                        weight.years(),
                        new Range(weight.ages().first(), plusGroup),
                        (year, age) -> Means.weighted(
                                age < plusGroup ? new Range(age, age) : oldest,
                                old -> SharedCells.value(weight, year, old),
                                old -> SharedCells.value(weight, year, old) > 0 ? caught.at(year, old) : 0))
                .from(weight.origin());
    }
}
