package org.skrei.report.sections.twostage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.skrei.Estimate;
import org.skrei.economics.AdviceIntervals;
import org.skrei.economics.AdviceIntervals.State;
import org.skrei.economics.HarvestAdvice;
import org.skrei.economics.Optimum;
import org.skrei.economics.SteadyState;
import org.skrei.internal.Words;
import org.skrei.report.Axis;
import org.skrei.report.Chart;
import org.skrei.report.Layer;
import org.skrei.report.Section;
import org.skrei.report.Table;
import org.skrei.report.sections.twostage.internal.Wording;

/** The optimum along the whole range of discount rates, with its shadow prices. */
final class DiscountRatePart {
    private static final double LAST_CHARTED = 0.5;

    /** Per cent. */
    private static final double[] RATES = {
        0,
        1,
        2,
        3,
        4,
        5,
        6,
        8,
        10,
        12,
        15,
        20,
        25,
        30,
        35,
        40,
        45,
        50,
        60,
        70,
        80,
        90,
        100,
        150,
        200,
        300,
        500,
        1000,
        Double.POSITIVE_INFINITY
    };

    private final HarvestAdvice advice;
    private final Wording words;
    private final List<Optimum> optima;

    DiscountRatePart(HarvestAdvice advice, Wording words) {
        this.advice = advice;
        this.words = words;
        TreeSet<Double> rates = new TreeSet<>(advice.settings().discounts());
        Arrays.stream(RATES).forEach(percent -> rates.add(percent / 100));
        optima = rates.stream().map(advice.fishery()::optimum).toList();
    }

    List<SteadyState> curve() {
        return optima.stream().map(Optimum::state).toList();
    }

    void add(Section.Builder section, Optional<AdviceIntervals> intervals) {
        List<Optimum> shown = optima.stream()
                .filter(optimum -> optimum.discount() <= LAST_CHARTED)
                .toList();
        double[] percent = Wording.each(shown, optimum -> 100 * optimum.discount());
        Function<ToDoubleFunction<SteadyState>, double[]> along =
                quantity -> Wording.each(shown, optimum -> quantity.applyAsDouble(optimum.state()));
        Axis rate = Axis.of("Discount rate", "% a year").between(0, 100 * LAST_CHARTED);
        List<Layer> f = new ArrayList<>(List.of(Layer.line(
                "Optimum", percent, along.apply(state -> state.fishing().f()))));
        List<Layer> alpha =
                new ArrayList<>(List.of(Layer.line("Optimum", percent, along.apply(SteadyStateTables::alpha))));
        intervals.ifPresent(all -> {
            f.add(band("Optimum", all, State::f));
            alpha.add(band("Optimum", all, State::alpha));
        });
        section.heading("The discount rate")
                .add(new Chart(
                        "Optimal fishing mortality",
                        intervals.isPresent() ? "The band joins the 95 % intervals at the rates of the table." : "",
                        rate,
                        Axis.of(Wording.F, Wording.PER_YEAR),
                        f))
                .add(new Chart(
                        "Optimal selection",
                        "Below α = 1 the fishery spares the " + words.names().immature()
                                + " stock; above it, it seeks it.",
                        rate,
                        Axis.of(Wording.ALPHA, ""),
                        alpha))
                .add(new Chart(
                        "Optimal stock",
                        "The higher the rate, the less it pays to keep fish in the sea.",
                        rate,
                        Axis.of("Biomass", words.unit()),
                        Layer.line(
                                words.mature(),
                                percent,
                                along.apply(state -> state.stock().mature())),
                        Layer.line(
                                words.immature(),
                                percent,
                                along.apply(state -> state.stock().immature()))))
                .add(new Chart(
                        "Shadow prices",
                        "What one more unit left in the sea is worth. Below zero, a unit eats more than it gives.",
                        rate,
                        Axis.of("Shadow price", "unit of the prices"),
                        Layer.line(words.mature(), percent, Wording.each(shown, Optimum::matureShadowPrice)),
                        Layer.line(words.immature(), percent, Wording.each(shown, Optimum::immatureShadowPrice))))
                .add(table());
    }

    private Layer band(String name, AdviceIntervals intervals, Function<State, Estimate> quantity) {
        TreeMap<Double, Estimate> byRate = new TreeMap<>();
        for (int i = 0; i < advice.optima().size(); i++) {
            byRate.put(
                    advice.optima().get(i).discount(),
                    quantity.apply(intervals.optima().get(i)));
        }
        List<Map.Entry<Double, Estimate>> shown =
                List.copyOf(byRate.headMap(LAST_CHARTED, true).entrySet());
        return Layer.band(
                name,
                Wording.each(shown, entry -> 100 * entry.getKey()),
                Wording.each(shown, entry -> entry.getValue().low()),
                Wording.each(shown, entry -> entry.getValue().high()));
    }

    private Table table() {
        Table.Builder table = Table.builder("discounting", "The optimum at each discount rate", Table.Shown.DETAIL)
                .column("discount", "Discount rate")
                .column("alpha", "α")
                .column("f", "f")
                .column("mature", words.mature(), words.unit())
                .column("immature", words.immature(), words.unit())
                .column("yield", "Yield", words.unit())
                .column("rent", "Rent", words.units().moneyLabel())
                .column("shadow_price_mature", "Shadow price, " + words.names().mature())
                .column(
                        "shadow_price_immature",
                        "Shadow price, " + words.names().immature())
                .column("bounds", "On a limit");
        for (Optimum optimum : optima) {
            SteadyState state = optimum.state();
            table.row(
                    optimum.discount(),
                    SteadyStateTables.alpha(state),
                    state.fishing().f(),
                    state.stock().mature(),
                    state.stock().immature(),
                    state.catches(),
                    state.rent(),
                    optimum.matureShadowPrice(),
                    optimum.immatureShadowPrice(),
                    optimum.bounds().stream().map(Words::key).collect(Collectors.joining(" ")));
        }
        return table.build();
    }
}
