package org.skrei.stock.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.skrei.Range;
import org.skrei.Warning;
import org.skrei.internal.Words;
import org.skrei.stock.AgeTable;
import org.skrei.stock.CatchEquation;
import org.skrei.stock.Quantity;

/** The catch that N, F and M imply by the catch equation, beside the catch of the files. */
final class ImpliedCatch {
    /** Halfway to a factor of a thousand, on the log scale. */
    private static final double OTHER_UNIT = 30;

    /** Models that allow for error in the catch stay well within this, in the median year. */
    private static final double TOLERATED = 1.25;

    private ImpliedCatch() {}

    /** Whether the catch and N are plainly in different units. M matters little to that, and is left out. */
    static boolean differsInUnit(RawStock input) {
        Published published = input.published();
        return published.isWhole()
                && input.table(Quantity.CATCH_NUMBERS)
                        .filter(caught -> isOtherUnit(ratio(caught, withoutNaturalDeaths(published))))
                        .isPresent();
    }

    private static AgeTable withoutNaturalDeaths(Published published) {
        AgeTable n = published.numbers().orElseThrow();
        AgeTable f = published.fishingMortality().orElseThrow();
        return of(n, f, AgeTable.constant(n.years(), n.ages(), 0), n.years());
    }

    static AgeTable of(AgeTable n, AgeTable f, AgeTable m, Range years) {
        return AgeTable.of(
                years,
                n.ages(),
                (year, age) -> CatchEquation.catchOf(
                        Cells.known(n, year, age), Cells.known(f, year, age), Cells.known(m, year, age)));
    }

    /** The catch of the files, if it can stand beside N and F. */
    static Optional<AgeTable> usable(Optional<AgeTable> reported, AgeTable implied, Remarks remarks) {
        double ratio = reported.map(caught -> ratio(caught, implied)).orElse(Double.NaN);
        if (Double.isNaN(ratio)) {
            remarks.note("There is no catch at age for these years. It is the one that N, F and M imply.");
            return Optional.empty();
        }
        String found = "The catch in numbers is typically " + Words.significant(ratio, 2)
                + " times the one that N, F and M imply";
        if (isOtherUnit(ratio)) {
            remarks.warn(Warning.critical(found + ", so the two are in different units. The implied catch is used, and"
                    + " every biomass is in tonnes only if N is in thousands. State the unit of N with `numbers-unit`: if the catch is in thousands, it is "
                    + (ratio > 1 ? "millions." : "fish.")));
            return Optional.empty();
        }
        if (ratio > TOLERATED || ratio < 1 / TOLERATED) {
            remarks.warn(Warning.major(found + ". Past catches are those of the file, and forecasts follow N and F."
                    + " Check that F is an instantaneous rate, and that the tables come from one assessment."));
        }
        return reported;
    }

    /** The catch of the files, with the implied one in its missing cells. */
    static AgeTable filling(AgeTable reported, AgeTable implied, Remarks remarks) {
        List<Integer> filled = new ArrayList<>();
        AgeTable whole = AgeTable.of(implied.years(), implied.ages(), (year, age) -> {
            if (!Cells.isMissing(reported.at(year, age))) {
                return reported.get(year, age);
            }
            if (implied.get(year, age) > 0) {
                filled.add(year);
            }
            return implied.get(year, age);
        });
        if (!filled.isEmpty()) {
            remarks.note("The catch at age has gaps in " + Words.runs(filled)
                    + ". They are filled with the catch that N, F and M imply.");
        }
        return whole.from(reported.origin());
    }

    private static boolean isOtherUnit(double ratio) {
        return ratio > OTHER_UNIT || ratio < 1 / OTHER_UNIT;
    }

    /** The median over the years of the reported over the implied number, in the cells that both have. */
    private static double ratio(AgeTable reported, AgeTable implied) {
        return Cells.median(implied.years().map(year -> {
            double caught = 0;
            double expected = 0;
            for (int age : implied.ages()) {
                if (reported.at(year, age) >= 0 && implied.get(year, age) >= 0) {
                    caught += reported.get(year, age);
                    expected += implied.get(year, age);
                }
            }
            return caught > 0 ? caught / expected : Double.NaN;
        }));
    }
}
