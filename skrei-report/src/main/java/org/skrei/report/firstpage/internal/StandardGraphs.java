package org.skrei.report.firstpage.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.skrei.Estimate;
import org.skrei.Range;
import org.skrei.assessment.Indicator;
import org.skrei.forecast.IcesPoints;
import org.skrei.forecast.IcesPoints.Name;
import org.skrei.report.Chart;
import org.skrei.report.Layer;
import org.skrei.report.Units;
import org.skrei.report.sections.internal.StockHistory;
import org.skrei.stock.AssessedStock;
import org.skrei.stock.Stock;

/**
 * The four graphs of an advice sheet, in its order: catch, recruitment, F and SSB. Each takes layers to add.
 *
 * @param years with any last year that has surveys only
 */
record StandardGraphs(
        AssessedStock stock,
        Range years,
        BiFunction<Indicator, Integer, Estimate> estimates,
        IcesPoints points,
        Units units) {
    Estimate estimate(Indicator indicator, int year) {
        return estimates.apply(indicator, year);
    }

    private boolean hasIntervals() {
        return estimate(Indicator.SSB, years.last()).hasInterval();
    }

    Chart catches(List<Layer> ahead) {
        Range caught = stock.years();
        Stock data = stock.stock();
        List<Layer> layers = new ArrayList<>(
                data.hasDiscards()
                        ? List.of(
                                Layer.stackedBars("Landings", caught.values(), caught.map(data::landingsInWeight)),
                                Layer.stackedBars("Discards", caught.values(), caught.map(data::discardsInWeight)))
                        : List.of(Layer.stackedBars("Catch", caught.values(), caught.map(data::catchInWeight))));
        layers.addAll(ahead);
        return PageFrame.byYear("Catch", units.biomassLabel(), layers);
    }

    Chart recruitment() {

        Function<ToDoubleFunction<Estimate>, double[]> each = yearly(Indicator.RECRUITS, years);
        List<Layer> layers =
                new ArrayList<>(List.of(Layer.stackedBars("Recruits", years.values(), each.apply(Estimate::value))));
        if (hasIntervals()) {
            layers.add(
                    Layer.whiskers("Recruits", years.values(), each.apply(Estimate::low), each.apply(Estimate::high)));
        }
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

    /** The layers of its last years alone. */
    List<Layer> recentSpawningStock(int count) {
        List<Layer> layers = banded("Assessed", Indicator.SSB, years().latest(count));
        layers.addAll(references(Name.BTRIGGER, Name.BPA, Name.BLIM));
        return layers;
    }

    private String bandNote() {
        return hasIntervals() ? ", with 95 % band" : "";
    }

    private Function<ToDoubleFunction<Estimate>, double[]> yearly(Indicator indicator, Range years) {
        List<Estimate> all =
                years.stream().mapToObj(year -> estimate(indicator, year)).toList();
        return part -> all.stream().mapToDouble(part).toArray();
    }

    private List<Layer> banded(String name, Indicator indicator, Range years) {
        Function<ToDoubleFunction<Estimate>, double[]> each = yearly(indicator, years);
        List<Layer> layers = new ArrayList<>(List.of(Layer.line(name, years.values(), each.apply(Estimate::value))));
        layers.add(Layer.band(name, years.values(), each.apply(Estimate::low), each.apply(Estimate::high)));
        return layers;
    }

    /** Points of the same value share a line. */
    private List<Layer> references(Name... names) {
        Map<Double, String> labels = new LinkedHashMap<>();
        for (Name name : names) {
            points.get(name).ifPresent(level -> labels.merge(level, name.label(), (one, other) -> one + " = " + other));
        }
        return labels.entrySet().stream()
                .map(line -> Layer.horizontal(line.getValue(), line.getKey()))
                .toList();
    }
}
