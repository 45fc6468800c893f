package org.skrei.stock;

import org.skrei.InputException;
import org.skrei.Range;
import org.skrei.internal.Means;
import org.skrei.internal.Words;

/**
 * How a catch C divides: the landings weigh Σ C·share·landed weight, and the discards Σ C·(1 − share)·discard weight.
 * In a {@link Stock} the three tables are complete and have its years and ages.
 *
 * @param landedShare the share of the catch in numbers that is landed
 */
public record Discards(AgeTable landedShare, AgeTable landedWeight, AgeTable discardWeight) {
    /** Those of a fishery that lands all that it catches. */
    public static Discards none(AgeTable catchWeight) {
        return new Discards(AgeTable.constant(catchWeight.years(), catchWeight.ages(), 1), catchWeight, catchWeight);
    }

    /** The landed weight for each fish caught. */
    public double landedPerFish(int year, int age) {
        return landedShare.get(year, age) * landedWeight.get(year, age);
    }

    /** The discarded weight for each fish caught. */
    public double discardedPerFish(int year, int age) {
        return (1 - landedShare.get(year, age)) * discardWeight.get(year, age);
    }

    /**
     * Complete over the years and ages of the catch weights. A missing share is 1, and a missing weight is that of the
     * catch.
     */
    public Discards filled(AgeTable catchWeight) {
        AgeTable share = filled(landedShare, none(catchWeight).landedShare);
        for (int year : share.years()) {
            for (int age : share.ages()) {
                if (share.get(year, age) > 1 + 1e-6) {
                    throw new InputException(share.origin()
                            .say(
                                    year,
                                    1,
                                    age,
                                    "the landed share at age " + age + " in " + year + " is "
                                            + Words.exact(share.get(year, age)) + ". Give a number from 0 to 1."));
                }
            }
        }
        return new Discards(
                AgeTable.of(share.years(), share.ages(), (year, age) -> Math.min(1, share.get(year, age)))
                        .from(share.origin()),
                filled(landedWeight, catchWeight),
                filled(discardWeight, catchWeight));
    }

    private static AgeTable filled(AgeTable table, AgeTable otherwise) {
        return AgeTable.of(
                        otherwise.years(),
                        otherwise.ages(),
                        (year, age) -> table.at(year, age) >= 0 ? table.get(year, age) : otherwise.get(year, age))
                .from(table.origin());
    }

    /** With the ages from the plus group up merged, so that the landings and the discards keep their weight. */
    Discards merged(AgeTable catchNumbers, AgeTable catchWeight, Range years, int plusGroup) {
        Discards all = filled(catchWeight.window(years, catchNumbers.ages()));
        Range ages = new Range(catchNumbers.ages().first(), plusGroup);
        AgeTable.Yearly landed = (year, age) -> catchNumbers.at(year, age) * all.landedShare.get(year, age);
        AgeTable.Yearly discarded = (year, age) -> catchNumbers.at(year, age) - landed.at(year, age);
        return new Discards(
                merged(all.landedShare, catchNumbers::at, ages),
                merged(all.landedWeight, landed, ages),
                merged(all.discardWeight, discarded, ages));
    }

    private static AgeTable merged(AgeTable table, AgeTable.Yearly numbers, Range ages) {
        Range oldest = new Range(ages.last(), table.ages().last());
        return AgeTable.of(
                        table.years(),
                        ages,
                        (year, age) -> age < ages.last()
                                ? table.get(year, age)
                                : Means.weighted(oldest, old -> table.get(year, old), old -> numbers.at(year, old)))
                .from(table.origin());
    }
}
