package org.skrei.report.sections.internal;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import org.skrei.Estimate;
import org.skrei.Range;
import org.skrei.assessment.Indicator;
import org.skrei.assessment.internal.SsbPeak;
import org.skrei.assessment.internal.StockIntervals;
import org.skrei.internal.Rounding;
import org.skrei.internal.Words;
import org.skrei.report.Axis;
import org.skrei.report.Chart;
import org.skrei.report.Layer;
import org.skrei.report.Section;
import org.skrei.report.Units;
import org.skrei.stock.AssessedStock;

/** Where the stock is and where it has been: the findings and the first charts of an assessment. */
public final class StockHistory {
    private final AssessedStock stock;
    private final Optional<StockIntervals> intervals;
    private final Units units;
    private final Range years;

    public StockHistory(AssessedStock stock, Optional<StockIntervals> intervals, Units units) {
        this.stock = stock;
        this.intervals = intervals;
        this.units = units;
        this.years = stock.years();
    }

    public static String name(Indicator indicator) {
        return switch (indicator) {
            case SSB -> "SSB";
            case FBAR -> "Fbar";
            case RECRUITS -> "Recruits";
        };
    }

    public static String key(Indicator indicator) {
        return indicator.name().toLowerCase(Locale.ROOT);
    }

    /** Numbers are thousands only by the convention that also makes biomass tonnes. */
    public static String numbersUnit(Units units) {
        return units.biomass().equals("t") || units.biomass().equals("tonnes")
                ? "thousands"
                : "units of the catch numbers";
    }

    public static Axis axis(Indicator indicator, AssessedStock stock, Units units) {
        return switch (indicator) {
            case SSB -> Axis.of("SSB", units.biomassLabel());
            case FBAR -> Axis.of("Mean F at ages " + stock.fbarAges(), "per year");
            case RECRUITS -> Axis.of("Recruits at age " + stock.stock().ages().first(), numbersUnit(units));
        };
    }

    public void addTo(Section.Builder section) {
        addFindings(section);
        double[] x = years.values();
        section.add(new Chart(
                "Stock history",
                "Biomass on 1 January, split by the maturity ogive.",
                Axis.years(),
                Axis.of("Biomass", units.biomassLabel()),
                Layer.area("Mature", x, years.map(stock::matureBiomass)),
                Layer.area("Immature", x, years.map(stock::immatureBiomass))));
        section.add(new Chart(
                "Catch",
                "Catch numbers times catch weights, split by the same ogive.",
                Axis.years(),
                Axis.of("Catch", units.biomassLabel()),
                Layer.stackedBars("Mature", x, years.map(stock::matureCatch)),
                Layer.stackedBars("Immature", x, years.map(stock::immatureCatch))));
        section.add(chart(Indicator.SSB, "Spawning stock", "The mature biomass at spawning time."));
        section.add(chart(
                Indicator.FBAR,
                "Fishing mortality",
                "An unweighted mean over the ages that matter most to the fishery."));
        section.add(chart(Indicator.RECRUITS, "Recruitment", "The latest year classes are the least certain."));
        section.add(selection());
    }

    private void addFindings(Section.Builder section) {
        int last = years.last();
        SsbPeak peak = SsbPeak.of(stock);
        String standing = peak.year() == last
                ? "the highest since " + years.first()
                : Words.percent(peak.lastShare()) + " of its peak in " + peak.year();
        String ssb = Rounding.text(
                intervals.map(known -> known.estimate(Indicator.SSB, last)).orElse(Estimate.of(stock.ssb(last))),
                units.biomass());
        section.headline("In " + last + " the spawning stock was " + ssb + ", " + standing + ". The catch was "
                + Rounding.text(stock.stock().catchInWeight(last), units.biomass()) + ", at a fishing mortality of "
                + Words.rate(stock.fbar(last)) + " (ages " + stock.fbarAges() + ").");
        section.keyFigure("Spawning stock, " + last, ssb, standing);
        section.keyFigure(
                "Fishing mortality, " + last, Words.rate(stock.fbar(last)), "mean of ages " + stock.fbarAges());
    }

    private Chart chart(Indicator indicator, String title, String caption) {
        List<Layer> layers = new ArrayList<>();
        Range drawn = intervals.map(StockIntervals::years).orElse(years);
        IntFunction<Estimate> estimate = year -> intervals
                .map(known -> known.estimate(indicator, year))
                .orElseGet(() -> Estimate.of(indicator.of(stock, year)));
        if (intervals.isPresent()) {
            layers.add(Layer.band(
                    name(indicator),
                    drawn.values(),
                    drawn.map(year -> estimate.apply(year).low()),
                    drawn.map(year -> estimate.apply(year).high())));
        }
        layers.add(Layer.line(
                name(indicator),
                drawn.values(),
                drawn.map(year -> estimate.apply(year).value())));
        String band = intervals
                .map(known -> " The band is the 95 % interval, conditional on " + known.condition() + ".")
                .orElse("");
        return new Chart(title, caption + band, Axis.years(), axis(indicator, stock, units), layers);
    }

    private Chart selection() {
        Range ages = stock.stock().ages();
        List<Layer> layers = new ArrayList<>();
        for (Range period : new LinkedHashSet<>(List.of(years, years.latest(3)))) {
            layers.add(Layer.line(
                    "Mean of " + period,
                    ages.values(),
                    ages.map(age -> period.stream()
                                    .mapToDouble(
                                            year -> stock.fishingMortality().get(year, age))
                                    .sum()
                            / period.size())));
        }
        return new Chart(
                "Fishing mortality at age",
                "The last age is the plus group.",
                Axis.ages(),
                Axis.of("F", "per year"),
                layers);
    }
}
