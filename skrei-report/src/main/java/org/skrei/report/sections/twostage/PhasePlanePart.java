package org.skrei.report.sections.twostage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.skrei.economics.History;
import org.skrei.internal.Spacing;
import org.skrei.internal.Words;
import org.skrei.report.Axis;
import org.skrei.report.Chart;
import org.skrei.report.Layer;
import org.skrei.report.Section;
import org.skrei.report.Table;
import org.skrei.report.sections.twostage.internal.Wording;
import org.skrei.stock.StageSeries;
import org.skrei.stock.YearSeries;
import org.skrei.symbiosis.Biomass;
import org.skrei.symbiosis.Fishing;
import org.skrei.symbiosis.Simulation;
import org.skrei.symbiosis.Stability;
import org.skrei.symbiosis.TwoStageModel;

/** How the stock behaves when left alone: the phase plane, the kind of equilibrium, and cannibalism. */
final class PhasePlanePart {
    private static final int TRACK_YEARS = 40;
    private static final int TRACK_STEPS = 100;

    /** Where the tracks start, as shares of the chart's width and height. */
    private static final double[][] STARTS = {{0.04, 0.05}, {0.5, 0.12}, {0.95, 0.4}, {0.95, 0.9}, {0.1, 0.5}};

    private PhasePlanePart() {}

    static void add(Section.Builder section, TwoStageModel model, Optional<History> history, Wording words) {
        Optional<Biomass> unfished = model.equilibrium(Fishing.NONE);
        if (unfished.isEmpty()) {

            return;
        }
        Stability stability = model.stability(Fishing.NONE).orElseThrow();
        section.finding("Without fishing the stock settles at " + words.stock(unfished.get()) + ", a stable "
                        + (stability.isFocus()
                                ? "focus: it swings in cycles of " + Words.rate(stability.period()) + " years, and a"
                                : "node: it does not cycle, and a")
                        + " disturbance halves in " + Words.rate(stability.halfLife()) + " years.")
                .diagnostics("Dynamics")
                .add(phasePlane(model, unfished.get(), history, words));
        history.ifPresent(past -> cannibalism(section, model, past, words));
    }

    private static Chart phasePlane(TwoStageModel model, Biomass unfished, Optional<History> history, Wording words) {
        Biomass frame = frame(unfished, history, 1.5);
        double[] x = Spacing.even(0, frame.mature(), 120);
        double[] living = Spacing.even(0, Math.min(frame.mature(), model.s() / model.k()), 120);
        List<Layer> layers = new ArrayList<>(List.of(
                Layer.line(
                        words.mature() + " level",
                        x,
                        Arrays.stream(x)
                                .map(at -> model.matureIsocline(at, Fishing.NONE))
                                .toArray()),
                Layer.line(
                        words.immature() + " level",
                        living,
                        Arrays.stream(living)
                                .map(at -> model.immatureIsocline(at, Fishing.NONE))
                                .toArray())));
        for (double[] share : STARTS) {
            Biomass start = new Biomass(share[0] * frame.mature(), share[1] * frame.immature());
            List<Biomass> track = Simulation.trajectory(model, start, Fishing.NONE, TRACK_YEARS, TRACK_STEPS);
            layers.add(Layer.line("", Wording.each(track, Biomass::mature), Wording.each(track, Biomass::immature)));
        }
        history.ifPresent(past -> layers.add(observed(past)));
        layers.add(Layer.marker("Unfished", unfished.mature(), unfished.immature()));
        return new Chart(
                "Phase plane without fishing",
                "On each coloured line one stage stays level. The grey tracks lead to the unfished stock, where the lines cross.",
                words.matureAxis().between(0, frame.mature()),
                words.immatureAxis().between(0, frame.immature()),
                layers);
    }

    /** The far corner of a chart that holds the history and a stock with room to spare. */
    static Biomass frame(Biomass stock, Optional<History> history, double room) {
        return new Biomass(
                roundUp(Math.max(
                        room * stock.mature(),
                        history.map(past ->
                                        Wording.largest(past.series().mature().values()))
                                .orElse(0.0))),
                roundUp(Math.max(
                        room * stock.immature(),
                        history.map(past ->
                                        Wording.largest(past.series().immature().values()))
                                .orElse(0.0))));
    }

    /** The next round number, for the end of an axis. */
    static double roundUp(double value) {
        double decade = Math.pow(10, Math.floor(Math.log10(value)));
        return DoubleStream.of(1.2, 1.4, 1.5, 1.8, 2, 2.5, 3, 4, 5, 6, 7, 8, 10, 12)
                .map(step -> Double.parseDouble(Words.significant(step * decade, 3)))
                .filter(end -> end > value)
                .findFirst()
                .orElse(1);
    }

    /** The observed stocks in the phase plane. */
    static Layer observed(History history) {
        StageSeries series = history.series();
        return Layer.points(
                        "Observed", series.mature().values(), series.immature().values())
                .labelled(series.years().stream().mapToObj(Integer::toString).toList());
    }

    private static void cannibalism(Section.Builder section, TwoStageModel model, History history, Wording words) {
        StageSeries series = history.series();
        YearSeries eaten = YearSeries.of(series.years(), year -> model.eaten(history.stock(year)));
        Table.Builder table = Table.builder("cannibalism", "Biomass eaten by year", Table.Shown.FILE)
                .column("year", "Year")
                .column("eaten", "Eaten", words.unit());
        series.years().forEach(year -> table.row(year, eaten.get(year)));
        String immature = words.names().immature();
        section.finding("By the model, the " + words.names().mature() + " stock ate a biomass of "
                        + words.biomass(Arrays.stream(eaten.values()).average().orElseThrow()) + " of the " + immature
                        + " in an average year, and " + words.biomass(Wording.largest(eaten.values()))
                        + " at most.")
                .add(new Chart(
                        words.immature() + " biomass eaten",
                        "The model's term k·x·y at the observed biomasses, beside the catch. It is fitted to the"
                                + " biomasses, not measured in stomachs.",
                        Axis.years(),
                        Axis.of("Biomass a year", words.unit()),
                        Layer.bars("Eaten", series.years().values(), eaten.values()),
                        Wording.line("Caught", series.immatureCatch())))
                .add(table.build());
    }
}
