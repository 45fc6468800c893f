package org.skrei.stock;

import org.skrei.InputException;
import org.skrei.Range;
import org.skrei.internal.Checks;
import org.skrei.internal.Problems;
import org.skrei.internal.Words;

/** Biomass on 1 January and catch during the year. Neither is negative; either may be missing in any year. */
public record BiomassSeries(YearSeries biomass, YearSeries catches) {
    public BiomassSeries {
        if (!biomass.years().equals(catches.years())) {
            throw new InputException("Biomass and catch must cover the same years; mark a missing value with NaN.");
        }
        Problems problems = new Problems();
        for (int year : biomass.years()) {
            refuseNegative(biomass, year, "biomass", problems);
            refuseNegative(catches, year, "catch", problems);
        }
        problems.throwIfAny();
    }

    private static void refuseNegative(YearSeries series, int year, String name, Problems problems) {
        double value = series.get(year);
        if (value < 0 || Double.isInfinite(value)) {
            problems.add(series.say(
                    year,
                    "the " + name + " in " + year + " is " + Words.exact(value)
                            + ". Give zero or a positive number, or leave it blank if it is not known."));
        }
    }

    public Range years() {
        return biomass.years();
    }

    /** The same series over fewer years. */
    public BiomassSeries window(Range years) {
        Checks.within(years(), years, "`years`");
        return new BiomassSeries(biomass.window(years), catches.window(years));
    }
}
