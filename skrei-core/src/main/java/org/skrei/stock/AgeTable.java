package org.skrei.stock;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.skrei.InputException;
import org.skrei.Limit;
import org.skrei.Range;
import org.skrei.internal.Checks;

/** An immutable table of values by year, season (from 1) and age. A yearly table has one season. NaN is missing. */
public final class AgeTable {
    /** The value of a yearly cell. */
    @FunctionalInterface
    public interface Yearly {
        double at(int year, int age);
    }

    /** The value of a seasonal cell. */
    @FunctionalInterface
    public interface Seasonal {
        double at(int year, int season, int age);
    }

    private final Range years;
    private final int seasons;
    private final Range ages;
    private final double[] values;
    private final Origin origin;
    private final boolean plusGroup;

    private AgeTable(Range years, int seasons, Range ages, double[] values, Origin origin, boolean plusGroup) {
        this.years = years;
        this.seasons = seasons;
        this.ages = ages;
        this.values = values;
        this.origin = origin;
        this.plusGroup = plusGroup;
    }

    public static AgeTable of(Range years, Range ages, Yearly cell) {
        return of(years, 1, ages, (year, season, age) -> cell.at(year, age));
    }

    public static AgeTable of(Range years, int seasons, Range ages, Seasonal cell) {
        Checks.atLeast(1, seasons, "The number of seasons");
        Limit.YEARS.check(years.size(), "Years " + years);
        Limit.AGES.check(ages.size(), "Ages " + ages);
        Limit.CELLS.check((long) years.size() * seasons * ages.size(), "Years " + years + " by ages " + ages);
        double[] values = new double[years.size() * seasons * ages.size()];
        int at = 0;
        for (int y = 0; y < years.size(); y++) {
            for (int season = 1; season <= seasons; season++) {
                for (int a = 0; a < ages.size(); a++) {
                    values[at++] = cell.at(years.first() + y, season, ages.first() + a);
                }
            }
        }
        return new AgeTable(years, seasons, ages, values, Origin.UNKNOWN, false);
    }

    public static AgeTable constant(Range years, Range ages, double value) {
        return of(years, ages, (year, age) -> value);
    }

    /** A yearly table from a row a year. */
    public static AgeTable ofRows(int firstYear, int firstAge, double[]... rows) {
        if (rows.length == 0 || Arrays.stream(rows).anyMatch(row -> row.length != rows[0].length)) {
            throw new InputException("A table by age needs one or more rows, all of the same length.");
        }
        return of(
                new Range(firstYear, firstYear + rows.length - 1),
                new Range(firstAge, firstAge + rows[0].length - 1),
                (year, age) -> rows[year - firstYear][age - firstAge]);
    }

    public Range years() {
        return years;
    }

    public int seasons() {
        return seasons;
    }

    public Range ages() {
        return ages;
    }

    public Origin origin() {
        return origin;
    }

    /** The same values, known to come from there. */
    public AgeTable from(Origin place) {
        return new AgeTable(years, seasons, ages, values, place, plusGroup);
    }

    /** Whether the last age is stated to hold all older fish too, as by the header 10+. */
    public boolean statesPlusGroup() {
        return plusGroup;
    }

    /** The same values, with or without the statement that the last age is a plus group. */
    public AgeTable withPlusGroup(boolean stated) {
        return new AgeTable(years, seasons, ages, values, origin, stated);
    }

    public boolean covers(int year, int age) {
        return years.contains(year) && ages.contains(age);
    }

    /** A cell of a yearly table, missing outside it. */
    public double at(int year, int age) {
        return covers(year, age) ? get(year, age) : Double.NaN;
    }

    /** A cell of a yearly table. */
    public double get(int year, int age) {
        if (seasons != 1) {
            throw new IllegalStateException("a table of " + seasons + " seasons needs the season");
        }
        return get(year, 1, age);
    }

    public double get(int year, int season, int age) {
        if (!covers(year, age) || season < 1 || season > seasons) {
            throw new IndexOutOfBoundsException(
                    "year " + year + ", season " + season + ", age " + age + " is outside " + this);
        }
        return values[((year - years.first()) * seasons + season - 1) * ages.size() + age - ages.first()];
    }

    /** A copy of one year of a yearly table, from the youngest age. */
    public double[] row(int year) {
        return ages.map(age -> get(year, age));
    }

    /** These years and ages; cells that the table does not cover are missing. */
    public AgeTable window(Range newYears, Range newAges) {
        return of(
                        newYears,
                        seasons,
                        newAges,
                        (year, season, age) -> covers(year, age) ? get(year, season, age) : Double.NaN)
                .from(origin)
                .withPlusGroup(plusGroup && newAges.last() == ages.last());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof AgeTable table
                && years.equals(table.years)
                && seasons == table.seasons
                && ages.equals(table.ages)
                && Arrays.equals(values, table.values);
    }

    @Override
    public int hashCode() {
        return Objects.hash(years, seasons, ages, Arrays.hashCode(values));
    }

    @Override
    public String toString() {
        return "years " + years + (seasons > 1 ? " in " + seasons + " seasons" : "") + ", ages " + ages;
    }
}
