package org.skrei.stock.internal;

import java.util.Arrays;
import org.skrei.stock.AgeTable;

/** Small operations on the cells of yearly tables, in which NaN and −1 are missing. */
public final class Cells {
    private Cells() {}

    public static boolean isMissing(double value) {
        return Double.isNaN(value) || value == -1;
    }

    /** A cell with −1 as NaN, which it also is outside the table. */
    public static double known(AgeTable table, int year, int age) {
        double value = table.at(year, age);
        return value == -1 ? Double.NaN : value;
    }

    /** Whether any cell is above zero. */
    public static boolean anyPositive(AgeTable table) {
        return table.years().stream().anyMatch(year -> anyPositive(table, year));
    }

    public static boolean anyPositive(AgeTable table, int year) {
        return Arrays.stream(table.row(year)).anyMatch(value -> value > 0);
    }

    /** Other values in the same cells, from the same place. */
    public static AgeTable replaced(AgeTable table, AgeTable.Yearly cell) {
        return AgeTable.of(table.years(), table.ages(), cell)
                .from(table.origin())
                .withPlusGroup(table.statesPlusGroup());
    }

    /** In another unit. Missing and impossible cells stay as they are, for the message about them. */
    public static AgeTable scaled(AgeTable table, double factor) {
        return replaced(table, (year, age) -> table.get(year, age) * (table.get(year, age) > 0 ? factor : 1));
    }

    /** The middle of the finite values, or NaN if there is none. */
    public static double median(double[] values) {
        double[] sorted =
                Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
        return sorted.length == 0 ? Double.NaN : sorted[sorted.length / 2];
    }
}
