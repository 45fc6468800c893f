package org.skrei.report.firstpage.internal;

import java.util.List;
import java.util.Optional;
import org.skrei.Estimate;
import org.skrei.assessment.Indicator;
import org.skrei.assessment.internal.StockIntervals;
import org.skrei.forecast.CatchTable;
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
    private final Optional<CatchTable> table;
    private final IcesPoints points;
    private final Units units;

    /** The bands are the assessment's own, or else those of the draws behind the catch options. */
    public ByAgePage(
            AssessedStock stock,
            Optional<StockIntervals> intervals,
            Optional<CatchTable> table,
            IcesPoints points,
            Units units) {
        this.stock = stock;
        this.table = table;
        this.points = points;
        this.units = units;
        graphs = new StandardGraphs(
                stock,
                intervals.map(StockIntervals::years).orElse(stock.years()),
                (indicator, year) -> intervals
                        .map(known -> known.estimate(indicator, year))
                        .or(() -> table.map(options -> options.assessed(indicator, year)))
                        .orElseGet(() -> Estimate.of(indicator.of(stock, year))),
                points,
                units);
    }

    /** Without catch options the page opens with the other result, or else with the status. */
    public void addTo(Section.Builder page, Optional<String> otherResult) {
        table.ifPresentOrElse(options -> addWithCatch(page, options), () -> addWithoutCatch(page, otherResult));
    }

    private void addWithCatch(Section.Builder page, CatchTable options) {
        CatchAdvicePart advice = new CatchAdvicePart(options, graphs);
        page.headline(advice.sentence()).finding(status(advice.presentYear(), advice.presentSsb()));
        add(page, advice.catchFigure());
        addStatusFigures(page, advice.presentYear(), advice.presentSsb());
        add(page, advice.outcomeFigure());
        page.add(graphs.catches(advice.catchAhead()))
                .add(graphs.recruitment())
                .add(graphs.fishingMortality(advice.fishingAhead()))
                .add(graphs.spawningStock(advice.ssbAhead()))
                .whatIf(advice.slider());
    }

    private static void add(Section.Builder page, Section.KeyFigure figure) {
        page.keyFigure(figure.label(), figure.value(), figure.detail());
    }

    private void addWithoutCatch(Section.Builder page, Optional<String> result) {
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

    /** An F that prints as its reference point is neither above nor below it. */
    private boolean isAtPoint(StockStatus status) {
        return !status.point().isBiomass()
                && Words.rate(status.level())
                        .equals(Words.rate(stock.fbar(stock.years().last())));
    }

    private String words(StockStatus status) {
        if (isAtPoint(status)) {
            return "at " + status.point().label();
        }
        return (status.isSafe() == status.point().isBiomass() ? "above " : "below ")
                + status.point().label();
    }

    private String verdict(StockStatus status) {
        return (isAtPoint(status) ? "" : status.isSafe() ? "✓ " : "✗ ") + words(status) + " ("
                + (status.point().isBiomass() ? Rounding.text(status.level()) : Words.rate(status.level())) + ")";
    }
}
