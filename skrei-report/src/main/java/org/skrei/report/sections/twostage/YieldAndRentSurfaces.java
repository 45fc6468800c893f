package org.skrei.report.sections.twostage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.skrei.economics.AdviceIntervals;
import org.skrei.economics.Fishery;
import org.skrei.economics.HarvestAdvice;
import org.skrei.economics.History;
import org.skrei.economics.Optimum;
import org.skrei.economics.SteadyState;
import org.skrei.internal.Spacing;
import org.skrei.report.Axis;
import org.skrei.report.Chart;
import org.skrei.report.Layer;
import org.skrei.report.Table;
import org.skrei.report.sections.twostage.internal.Wording;
import org.skrei.symbiosis.Biomass;
import org.skrei.symbiosis.Fishing;
import org.skrei.symbiosis.TwoStageModel;

/** Sustained yield and rent over the controls and over the stock, with the optima and the history on them. */
final class YieldAndRentSurfaces {
    private static final int GRID = 61;
    private static final int FILE_GRID = 41;
    private static final int CLOUD = 200;

    private final HarvestAdvice advice;
    private final Fishery fishery;
    private final Wording words;
    private final List<Integer> years;
    private final List<Fishing> past;
    private final double topF;
    private final double topAlpha;

    YieldAndRentSurfaces(HarvestAdvice advice, Wording words) {
        this.advice = advice;
        this.words = words;
        fishery = advice.fishery();
        years = advice.history().map(History::fishedYears).orElse(List.of());
        past = years.stream()
                .map(year -> advice.history()
                        .flatMap(history -> history.fishing(year))
                        .orElseThrow())
                .toList();
        topF = PhasePlanePart.roundUp(
                Math.max(fishery.model().survivableF(0), Wording.largest(Wording.each(past, Fishing::f))));
        double optimal = Wording.largest(Wording.each(
                advice.optima(), optimum -> optimum.state().fishing().alpha()));
        double seen = Math.min(3, Wording.largest(Wording.each(past, Fishing::alpha)));
        topAlpha = PhasePlanePart.roundUp(
                Wording.largest(1.2, 1.1 * optimal, seen, advice.msy().fishing().alpha()));
    }

    /** Eide's figure 5. */
    Chart catches() {
        TwoStageModel model = fishery.model();
        double topG = PhasePlanePart.roundUp(
                Math.max(model.survivableOnImmature(0), Wording.largest(Wording.each(past, Fishing::onImmature))));
        double[] edge = Spacing.even(0, model.survivableF(0), 100);
        List<Layer> layers = new ArrayList<>();
        layers.add(Layer.surface(
                "Yield (" + words.unit() + ")",
                Spacing.even(topF * 1e-9, topF, GRID),
                Spacing.even(0, topG, GRID),
                (f, g) -> fishery.at(new Fishing(f, g / f))
                        .map(SteadyState::catches)
                        .orElse(Double.NaN)));
        layers.add(Layer.line(
                "Edge of collapse",
                edge,
                Arrays.stream(edge).map(model::survivableOnImmature).toArray()));
        history(layers, Fishing::onImmature);
        layers.add(marker("MSY", advice.msy(), Fishing::onImmature));
        advice.optimum().ifPresent(optimum -> layers.add(marker("Optimum", optimum.state(), Fishing::onImmature)));
        return new Chart(
                "Sustained yield",
                "The yearly catch if each fishing pattern continued. Beyond the edge the stock collapses.",
                Axis.of("Fishing mortality f, " + words.names().mature(), Wording.PER_YEAR)
                        .between(0, topF),
                Axis.of("Fishing mortality α·f, " + words.names().immature(), Wording.PER_YEAR)
                        .between(0, topG),
                layers);
    }

    /** Eide's figure 6, and Eide and Wikan's 4 and 6b. */
    Chart rentByFishing(List<SteadyState> curve) {
        double[] alphas = Spacing.even(0, topAlpha, GRID);
        List<Layer> layers = new ArrayList<>();
        layers.add(
                Layer.surface(rent(), Spacing.even(0, topF, GRID), alphas, (f, alpha) -> rent(new Fishing(f, alpha))));
        layers.add(Layer.line(
                "Edge of collapse",
                Arrays.stream(alphas).map(fishery.model()::survivableF).toArray(),
                alphas));
        history(layers, Fishing::alpha);
        optima(layers, curve, state -> state.fishing().f(), SteadyStateTables::alpha);
        if (fishery.maxAlpha() < topAlpha) {
            layers.add(Layer.horizontal("Highest α allowed", fishery.maxAlpha()));
        }
        if (fishery.maxF() < topF) {
            layers.add(Layer.vertical("Highest f allowed", fishery.maxF()));
        }
        return new Chart(
                "Sustained rent by fishing",
                "The yearly rent if each fishing pattern continued; brown is loss. The optimum moves along its line as the"
                        + " discount rate rises.",
                Axis.of(Wording.F, Wording.PER_YEAR).between(0, topF),
                Axis.of(Wording.ALPHA, "").between(0, topAlpha),
                layers);
    }

    /** Eide and Wikan's figures 5 and 6a. */
    Chart rentByStock(List<SteadyState> curve) {
        Biomass unfished = advice.unfished().stock();
        Biomass frame = PhasePlanePart.frame(
                new Biomass(
                        unfished.mature(),
                        Math.max(unfished.immature(), advice.target().stock().immature())),
                advice.history(),
                1.15);
        List<Layer> layers = new ArrayList<>();
        layers.add(Layer.surface(
                rent(),
                Spacing.even(0, frame.mature(), GRID),
                Spacing.even(0, frame.immature(), GRID),
                (x, y) -> fishery.model()
                        .balancing(new Biomass(x, y))
                        .map(this::rent)
                        .orElse(Double.NaN)));
        layers.add(Layer.marker("Unfished", unfished.mature(), unfished.immature()));
        advice.history().ifPresent(history -> layers.add(PhasePlanePart.observed(history)));
        optima(
                layers,
                curve,
                state -> state.stock().mature(),
                state -> state.stock().immature());
        return new Chart(
                "Sustained rent by stock",
                "The yearly rent from holding the stock at each point. In the blank parts no fishing can hold it.",
                words.matureAxis().between(0, frame.mature()),
                words.immatureAxis().between(0, frame.immature()),
                layers);
    }

    Chart uncertainty(AdviceIntervals intervals) {
        List<SteadyState> cloud = intervals.targets().stream().limit(CLOUD).toList();
        List<Layer> layers = new ArrayList<>();
        layers.add(Layer.points(
                "Replicates",
                Wording.each(cloud, state -> state.fishing().f()),
                Wording.each(cloud, SteadyStateTables::alpha)));
        layers.add(marker("Estimate", advice.target(), Fishing::alpha));
        advice.history()
                .flatMap(History::latestFishing)
                .ifPresent(now -> layers.add(Layer.marker("Today", now.f(), now.alpha())));
        return new Chart(
                "How sure is " + (advice.optimum().isPresent() ? "the optimum?" : "MSY?"),
                "The best fishing in " + cloud.size() + " replicates of the " + Wording.source(intervals.replicates())
                        + ".",
                Axis.of(Wording.F, Wording.PER_YEAR).between(0, Double.NaN),
                Axis.of(Wording.ALPHA, ""),
                layers);
    }

    /** Eide and Wikan's figure 3. */
    Chart cost() {
        return new Chart(
                "Cost of fishing",
                "Cost grows in proportion to f, and is least without selection, at α = 1.",
                Axis.of(Wording.F, Wording.PER_YEAR).between(0, topF),
                Axis.of(Wording.ALPHA, "").between(0, topAlpha),
                Layer.surface(
                        "Cost (" + words.rentUnit() + ")",
                        Spacing.even(0, topF, FILE_GRID),
                        Spacing.even(0, topAlpha, FILE_GRID),
                        (f, alpha) -> f * fishery.economy().unitCost(alpha)));
    }

    /** The grid points at which the stock survives. */
    Table table() {
        Table.Builder table = Table.builder("surface", "Sustained yield and rent", Table.Shown.FILE)
                .column("f", "f")
                .column("alpha", "α")
                .column("yield", "Yield", words.unit())
                .column("rent", "Rent", words.rentUnit());
        boolean priced = advice.optimum().isPresent();
        for (double f : Spacing.even(0, topF, FILE_GRID)) {
            for (double alpha : Spacing.even(0, topAlpha, FILE_GRID)) {
                fishery.at(new Fishing(f, alpha))
                        .ifPresent(state -> table.row(f, alpha, state.catches(), priced ? state.rent() : Double.NaN));
            }
        }
        return table.build();
    }

    private String rent() {
        return "Rent (" + words.units().moneyLabel() + ")";
    }

    private double rent(Fishing fishing) {
        return fishery.at(fishing).map(SteadyState::rent).orElse(Double.NaN);
    }

    private void history(List<Layer> layers, ToDoubleFunction<Fishing> y) {
        if (!past.isEmpty()) {
            layers.add(Layer.points("Observed", Wording.each(past, Fishing::f), Wording.each(past, y))
                    .labelled(years.stream().map(String::valueOf).toList()));
        }
    }

    private void optima(
            List<Layer> layers,
            List<SteadyState> curve,
            ToDoubleFunction<SteadyState> x,
            ToDoubleFunction<SteadyState> y) {
        List<SteadyState> listed = advice.optima().stream().map(Optimum::state).toList();
        layers.add(Layer.line("Optimum", Wording.each(curve, x), Wording.each(curve, y)));
        layers.add(Layer.markers("Optimum", Wording.each(listed, x), Wording.each(listed, y))
                .labelled(advice.optima().stream()
                        .map(optimum -> "δ = " + Wording.discount(optimum.discount()))
                        .toList()));
        advice.openAccess()
                .ifPresent(
                        open -> layers.add(Layer.marker("Open access", x.applyAsDouble(open), y.applyAsDouble(open))));
    }

    private static Layer marker(String name, SteadyState state, ToDoubleFunction<Fishing> y) {
        return Layer.marker(name, state.fishing().f(), state.isFished() ? y.applyAsDouble(state.fishing()) : 0);
    }
}
