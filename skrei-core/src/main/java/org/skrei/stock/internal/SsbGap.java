package org.skrei.stock.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.skrei.Warning;
import org.skrei.internal.Words;
import org.skrei.stock.AssessedStock;
import org.skrei.stock.Quantity;
import org.skrei.stock.Stock;
import org.skrei.stock.YearSeries;

/** The SSB that N, the weights and maturity give, against the published one, and the likely cause of a gap. */
final class SsbGap {
    /** Tables are printed with three or four digits. */
    private static final double ROUNDING = 0.01;

    private static final double LARGE = 0.1;

    private final AssessedStock assessed;
    private final YearSeries published;
    private final Published tables;
    private final int[] years;
    private final double unit;

    SsbGap(AssessedStock assessed, YearSeries published, Published tables) {
        this.assessed = assessed;
        this.published = published;
        this.tables = tables;
        years = assessed.years().stream()
                .filter(year -> published.get(year) > 0 && assessed.ssb(year) > 0)
                .toArray();
        double typical = Cells.median(Arrays.stream(years)
                .mapToDouble(year -> assessed.ssb(year) / published.get(year))
                .toArray());
        unit = Math.pow(1000, Math.rint(Math.log10(typical) / 3));
    }

    void explain(boolean unitsAreStated, Remarks remarks) {
        if (years.length == 0) {
            remarks.note("The published SSB has no value in " + assessed.years() + ", and is not compared.");
            return;
        }
        String otherUnit = "The SSB here is about " + Words.number(unit)
                + " times the published one, so the two are in different units.";
        if (unit != 1 && unitsAreStated) {
            remarks.warn(Warning.minor(otherUnit + " The one here is in tonnes if the units were stated correctly."));
        } else if (unit != 1) {
            remarks.warn(
                    Warning.major(
                            otherUnit
                                    + " If the published one is in tonnes, state the units of the tables with `numbers-unit` and `weight-unit`."));
        }
        int worst = Arrays.stream(years)
                .boxed()
                .max(Comparator.comparingDouble(year -> Math.abs(ratio(year) - 1)))
                .orElseThrow();
        double gap = Math.abs(ratio(worst) - 1);
        if (gap <= ROUNDING) {
            remarks.note("The SSB agrees with the published one" + (unit == 1 ? "" : ", but for the unit,") + " within "
                    + Words.percent(Math.max(gap, 1e-5)) + " in all " + Words.count(years.length, "year") + ".");
            return;
        }
        int last = years[years.length - 1];
        String text = "The SSB here is " + Words.percent(ratio(last)) + " of the published one in " + last
                + (Words.percent(ratio(worst)).equals(Words.percent(ratio(last)))
                        ? ""
                        : ", and " + Words.percent(ratio(worst)) + " in " + worst)
                + ". " + cause()
                + " A published Blim or Btrigger is on the scale of the published SSB.";
        remarks.warn(gap > LARGE ? Warning.major(text) : Warning.minor(text));
    }

    private double ratio(int year) {
        return assessed.ssb(year) / published.get(year) / unit;
    }

    private String cause() {
        double misfit = misfit(assessed::ssb);
        int tenths = IntStream.rangeClosed(1, 10)
                .boxed()
                .min(Comparator.comparingDouble(each -> misfit(year -> ssbAfter(each / 10.0, year))))
                .orElseThrow();
        if (spawnsOnNewYear() && misfit(year -> ssbAfter(tenths / 10.0, year)) < misfit / 2) {
            return "The likely cause is mortality before spawning, which the files do not give: about "
                    + Words.percent(tenths / 10.0)
                    + " of F and M would close most of the gap. Add it as propf and propm.";
        }
        int lastOfNumbers = tables.numbers().orElseThrow().years().last();
        boolean goesOn = published.years().stream().anyMatch(year -> year > lastOfNumbers && published.get(year) > 0);
        if (goesOn) {
            return "The published SSB goes on after N ends in " + lastOfNumbers
                    + ", so the likely cause is that it comes from a later assessment.";
        }
        boolean lacksYoung = tables.numbers().orElseThrow().ages().first()
                        < assessed.stock().ages().first()
                && Arrays.stream(years).allMatch(year -> ratio(year) < 1 + ROUNDING);
        return "The likely cause is that the group used other weights or maturity for SSB than these files hold"
                + (lacksYoung ? ", or counted the younger ages that are left out here." : ".");
    }

    private boolean spawnsOnNewYear() {
        Stock stock = assessed.stock();
        return !Cells.anyPositive(stock.table(Quantity.F_BEFORE_SPAWNING))
                && !Cells.anyPositive(stock.table(Quantity.M_BEFORE_SPAWNING));
    }

    /** SSB once this share of the year's F and M has passed. */
    private double ssbAfter(double share, int year) {
        Stock stock = assessed.stock();
        return stock.ages().stream()
                .mapToDouble(age -> assessed.numbers().get(year, age)
                        * stock.stockWeight().get(year, age)
                        * stock.maturity().get(year, age)
                        * Math.exp(-share
                                * (assessed.fishingMortality().get(year, age)
                                        + stock.naturalMortality().get(year, age))))
                .sum();
    }

    /** The root mean square of the log ratio to the published SSB. */
    private double misfit(IntToDoubleFunction ssb) {
        return Math.sqrt(Arrays.stream(years)
                .mapToDouble(year -> Math.pow(Math.log(ssb.applyAsDouble(year) / published.get(year) / unit), 2))
                .average()
                .orElseThrow());
    }
}
