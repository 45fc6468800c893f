package org.skrei.stock;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.skrei.Range;

/** An immutable value a year. NaN is missing; zero is data. */
public final class YearSeries {
    private final AgeTable table;

    private YearSeries(AgeTable table) {
        this.table = table;
    }

    public static YearSeries of(Range years, IntToDoubleFunction value) {
        return new YearSeries(AgeTable.of(years, new Range(0, 0), (year, age) -> value.applyAsDouble(year)));
    }

    public static YearSeries of(int firstYear, double... values) {
        return of(new Range(firstYear, firstYear + values.length - 1), year -> values[year - firstYear]);
    }

    /** The same values, with the file and line of each year. */
    public YearSeries from(IntFunction<String> place) {
        return new YearSeries(table.from((year, season, age) -> place.apply(year)));
    }

    public Range years() {
        return table.years();
    }

    /** The value of a year, missing outside the series. */
    public double get(int year) {
        return years().contains(year) ? table.get(year, 0) : Double.NaN;
    }

    /** A copy of the values, from the first year. */
    public double[] values() {
        return years().map(this::get);
    }

    /** The geometric mean of those values in these years that are above zero; zero if none is. */
    public double geometricMean(Range years) {
        return Math.exp(years.stream()
                .mapToDouble(this::get)
                .filter(value -> value > 0)
                .map(Math::log)
                .average()
                .orElse(Double.NEGATIVE_INFINITY));
    }

    /** These years; those outside the series are missing. */
    public YearSeries window(Range years) {
        return new YearSeries(table.window(years, table.ages()));
    }

    /** The file and line of a year's value, or empty. */
    public String locate(int year) {
        return table.origin().locate(year, 1, 0);
    }

    /** A sentence about a year's value, led by its file and line where known. Start it in lower case. */
    public String say(int year, String sentence) {
        return table.origin().say(year, 1, 0, sentence);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof YearSeries series && table.equals(series.table);
    }

    @Override
    public int hashCode() {
        return table.hashCode();
    }

    @Override
    public String toString() {
        return years() + " " + Arrays.toString(values());
    }
}
