package org.skrei.statespace;

import java.util.function.UnaryOperator;
import org.skrei.stock.AgeTable;
import org.skrei.stock.Discards;

/**
 * What is known of one catch fleet besides its numbers.
 *
 * @param weight the mean weight of a fish in the catch
 * @param fBeforeSpawning the share of the fleet's F that comes before spawning
 */
public record CatchTables(AgeTable weight, AgeTable fBeforeSpawning, Discards discards) {
    /** A fleet that lands all it catches. */
    public static CatchTables allLanded(AgeTable weight, AgeTable fBeforeSpawning) {
        return new CatchTables(weight, fBeforeSpawning, Discards.none(weight));
    }

    CatchTables map(UnaryOperator<AgeTable> change) {
        return new CatchTables(
                change.apply(weight),
                change.apply(fBeforeSpawning),
                new Discards(
                        change.apply(discards.landedShare()),
                        change.apply(discards.landedWeight()),
                        change.apply(discards.discardWeight())));
    }

    /** A missing landed share is 1, and a missing weight of landings or discards is that of the catch. */
    CatchTables filled() {
        Discards none = Discards.none(weight);
        return new CatchTables(
                weight,
                fBeforeSpawning,
                new Discards(
                        filled(discards.landedShare(), none.landedShare()),
                        filled(discards.landedWeight(), weight),
                        filled(discards.discardWeight(), weight)));
    }

    private static AgeTable filled(AgeTable table, AgeTable otherwise) {
        return AgeTable.of(
                        otherwise.years(),
                        otherwise.ages(),
                        (year, age) -> table.at(year, age) >= 0 ? table.get(year, age) : otherwise.get(year, age))
                .from(table.origin());
    }
}
