package org.skrei.report.firstpage.internal;

import java.util.List;
import java.util.Optional;
import org.skrei.Estimate;
import org.skrei.assessment.Indicator;
import org.skrei.assessment.internal.StockIntervals;
import org.skrei.forecast.IcesPoints;
import org.skrei.forecast.internal.StockStatus;
import org.skrei.internal.Rounding;
import org.skrei.internal.Words;
import org.skrei.report.Section;
import org.skrei.report.Units;
import org.skrei.stock.AssessedStock;

/** The first page of a stock with data by age, laid out like an advice sheet. */
public final class ByAgePage {
    private final StandardGraphs graphs;
    private final AssessedStock stock;
    private final IcesPoints points;
    private final Units units;

    public ByAgePage(AssessedStock stock, Optional<StockIntervals> intervals, IcesPoints points, Units units) {
        this.stock = stock;
        this.points = points;
        this.units = units;
        graphs = new StandardGraphs(stock, intervals, points, units);
    }

    /** Without a forecast. The page opens with the sentence given, or else with the status. */
    public void addTo(Section.Builder page, Optional<String> result) {
        int year = graphs.years().last();
        Estimate ssb = graphs.estimate(Indicator.SSB, year);
        page.headline(result.orElseGet(() -> status(year, ssb)));
        result.ifPresent(any -> page.finding(status(year, ssb)));
        int last = stock.years().last();
        page.keyFigure("Catch, " + last, Rounding.text(stock.stock().catchInWeight(last), units.biomass()), "");
        addStatusFigures(page, year, ssb);
        page.add(graphs.catches(List.of()))
                .add(graphs.recruitment())
                .add(graphs.fishingMortality(List.of()))
                .add(graphs.spawningStock(List.of()));
    }

    private String status(int year, Estimate ssb) {
        int today = stock.years().last();
        return "Fishing mortality in " + today + " was " + Words.rate(stock.fbar(today))
                + fishingStatus().map(status -> ", " + words(status)).orElse("")
                + ", and the spawning stock in " + year + (year > today ? " is " : " was ")
                + Rounding.text(ssb, units.biomass())
                + StockStatus.ofSsb(ssb.value(), points)
                        .map(status -> ", " + words(status))
                        .orElse("") + ".";
    }

    private Optional<StockStatus> fishingStatus() {
        return StockStatus.ofFishing(stock.fbar(stock.years().last()), points);
    }

    private void addStatusFigures(Section.Builder page, int year, Estimate ssb) {
        int today = stock.years().last();
        page.keyFigure(
                        "Fishing mortality, " + today,
                        Words.rate(stock.fbar(today)),
                        fishingStatus().map(this::verdict).orElse("mean of ages " + stock.fbarAges()))
                .keyFigure(
                        "Spawning stock, " + year,
                        Rounding.text(ssb, units.biomass()),
                        StockStatus.ofSsb(ssb.value(), points)
                                .map(this::verdict)
                                .orElse(ssb.hasInterval() ? "95 % interval: " + Rounding.interval(ssb, "") : ""));
    }

    private static String words(StockStatus status) {
        return (status.isSafe() == status.point().isBiomass() ? "above " : "below ")
                + status.point().label();
    }

    private String verdict(StockStatus status) {
        return (status.isSafe() ? "✓ " : "✗ ") + words(status) + " ("
                + (status.point().isBiomass() ? Rounding.text(status.level()) : Words.rate(status.level())) + ")";
    }
}
