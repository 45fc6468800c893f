package org.skrei.stock;

import java.util.stream.Stream;
import org.skrei.InputException;
import org.skrei.Range;
import org.skrei.internal.Checks;
import org.skrei.internal.Problems;
import org.skrei.internal.Words;

/**
 * Biomass on 1 January and catch during the year, of the mature and the immature, over an unbroken run of years.
 * Biomass is above zero and catch is not negative; the catches of the last year may be missing.
 */
public record StageSeries(YearSeries mature, YearSeries immature, YearSeries matureCatch, YearSeries immatureCatch) {
    public StageSeries {
        Range years = mature.years();
        if (!Stream.of(immature, matureCatch, immatureCatch)
                .allMatch(series -> series.years().equals(years))) {
            throw new InputException("Mature and immature biomass and their catches must cover the same years.");
        }
        Problems problems = new Problems();
        for (int year : years) {
            require(mature, year, "mature biomass", false, problems);
            require(immature, year, "immature biomass", false, problems);
            require(matureCatch, year, "mature catch", true, problems);
            require(immatureCatch, year, "immature catch", true, problems);
        }
        problems.throwIfAny();
    }

    private static void require(YearSeries series, int year, String name, boolean isCatch, Problems problems) {
        double value = series.get(year);
        if (Double.isNaN(value)) {
            if (!isCatch || year < series.years().last()) {
                problems.add(series.say(
                        year,
                        "the " + name + " in " + year
                                + " is missing. Fill it in, or choose an unbroken run of years with `years`."));
            }
        } else if (value < 0 || (value == 0 && !isCatch) || Double.isInfinite(value)) {
            problems.add(series.say(
                    year,
                    "the " + name + " in " + year + " is " + Words.exact(value) + ". Give "
                            + (isCatch ? "zero or a positive number" : "a number above zero")
                            + ", or leave the year out with `years`."));
        }
    }

    public Range years() {
        return mature.years();
    }

    /** The same series over fewer years. */
    public StageSeries window(Range years) {
        Checks.within(years(), years, "`years`");
        return new StageSeries(
                mature.window(years), immature.window(years), matureCatch.window(years), immatureCatch.window(years));
    }
}
