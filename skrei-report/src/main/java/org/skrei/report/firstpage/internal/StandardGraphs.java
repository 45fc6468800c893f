package org.skrei.report.firstpage.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.skrei.Estimate;
import org.skrei.Range;
import org.skrei.assessment.Indicator;
import org.skrei.assessment.internal.StockIntervals;
import org.skrei.forecast.IcesPoints;
import org.skrei.forecast.IcesPoints.Name;
import org.skrei.report.Chart;
import org.skrei.report.Layer;
import org.skrei.report.Units;
import org.skrei.report.sections.internal.StockHistory;
import org.skrei.stock.AssessedStock;
import org.skrei.stock.Stock;

/** The four graphs of an advice sheet, in its order: catch, recruitment, F and SSB. Each takes layers to add. */
record StandardGraphs(AssessedStock stock, Optional<StockIntervals> intervals, IcesPoints points, Units units) {
    Estimate estimate(Indicator indicator, int year) {
        return intervals
                .map(known -> known.estimate(indicator, year))
                .orElseGet(() -> Estimate.of(indicator.of(stock, year)));
    }

    /** With any last year that has surveys only. */
    Range years() {
        return intervals.map(StockIntervals::years).orElse(stock.years());
    }

    Chart catches(List<Layer> ahead) {
        Range years = stock.years();
        Stock data = stock.stock();
        List<Layer> layers = new ArrayList<>(
                data.hasDiscards()
                        ? List.of(
                                Layer.stackedBars("Landings", years.values(), years.map(data::landingsInWeight)),
                                Layer.stackedBars("Discards", years.values(), years.map(data::discardsInWeight)))
                        : List.of(Layer.stackedBars("Catch", years.values(), years.map(data::catchInWeight))));
        layers.addAll(ahead);
        return PageFrame.byYear("Catch", units.biomassLabel(), layers);
    }

    Chart recruitment() {
        Range years = years();
        Function<ToDoubleFunction<Estimate>, double[]> each = yearly(Indicator.RECRUITS, years);
        List<Layer> layers =
                new ArrayList<>(List.of(Layer.stackedBars("Recruits", years.values(), each.apply(Estimate::value))));
        intervals.ifPresent(any -> layers.add(
                Layer.whiskers("Recruits", years.values(), each.apply(Estimate::low), each.apply(Estimate::high))));
        return PageFrame.byYear(
                "Recruitment", "age " + stock.stock().ages().first() + ", " + StockHistory.numbersUnit(units), layers);
    }

    Chart fishingMortality(List<Layer> ahead) {
        List<Layer> layers = banded("F", Indicator.FBAR, stock.years());
        layers.addAll(ahead);
        layers.addAll(references(Name.FMSY, Name.FPA, Name.FLIM));
        return PageFrame.byYear("Fishing mortality", "ages " + stock.fbarAges() + bandNote(), layers);
    }

    Chart spawningStock(List<Layer> ahead) {
        List<Layer> layers = banded("SSB", Indicator.SSB, years());
        layers.addAll(ahead);
        layers.addAll(references(Name.BTRIGGER, Name.BPA, Name.BLIM));
        return PageFrame.byYear("Spawning stock", units.biomassLabel() + bandNote(), layers);
    }

    private String bandNote() {
        return intervals.isPresent() ? ", with 95 % band" : "";
    }

    private Function<ToDoubleFunction<Estimate>, double[]> yearly(Indicator indicator, Range years) {
        List<Estimate> all =
                years.stream().mapToObj(year -> estimate(indicator, year)).toList();
        return part -> all.stream().mapToDouble(part).toArray();
    }

    private List<Layer> banded(String name, Indicator indicator, Range years) {
        Function<ToDoubleFunction<Estimate>, double[]> each = yearly(indicator, years);
        List<Layer> layers = new ArrayList<>(List.of(Layer.line(name, years.values(), each.apply(Estimate::value))));
        intervals.ifPresent(any ->
                layers.add(Layer.band(name, years.values(), each.apply(Estimate::low), each.apply(Estimate::high))));
        return layers;
    }

    /** Points of the same value share a line. */
    List<Layer> references(Name... names) {
        Map<Double, String> labels = new LinkedHashMap<>();
        for (Name name : names) {
            points.get(name).ifPresent(level -> labels.merge(level, name.label(), (one, other) -> one + " = " + other));
        }
        return labels.entrySet().stream()
                .map(line -> Layer.horizontal(line.getValue(), line.getKey()))
                .toList();
    }
}
