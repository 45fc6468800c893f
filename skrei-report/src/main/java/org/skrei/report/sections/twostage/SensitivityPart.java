package org.skrei.report.sections.twostage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.skrei.Range;
import org.skrei.economics.Economy;
import org.skrei.economics.Fishery;
import org.skrei.economics.HarvestAdvice;
import org.skrei.economics.Recommendation;
import org.skrei.economics.Sensitivity;
import org.skrei.economics.Sensitivity.Input;
import org.skrei.economics.SteadyState;
import org.skrei.internal.Rounding;
import org.skrei.internal.Spacing;
import org.skrei.internal.Words;
import org.skrei.report.Axis;
import org.skrei.report.Chart;
import org.skrei.report.Layer;
import org.skrei.report.Section;
import org.skrei.report.Table;
import org.skrei.report.Table.Shown;
import org.skrei.report.sections.twostage.internal.Wording;

/** What would change the optimum: the thresholds of selection, and the sensitivity to each input. */
final class SensitivityPart {
    private static final double[] CHANGES = {-0.5, -0.1, -0.01, 0.01, 0.1, 0.5};
    private static final double CHARTED = 0.1;

    private SensitivityPart() {}

    static void add(Section.Builder section, Recommendation verdict, Wording words) {
        section.heading("What would change the optimum");
        sensitivity(section, verdict.advice());
        thresholds(section, verdict, words);
    }

    private static void sensitivity(Section.Builder section, HarvestAdvice advice) {
        Table.Builder table = Table.builder("sensitivity", "Change in the optimum when an input changes", Shown.FILE)
                .column("input", "Input")
                .column("change_percent", "Change", "%")
                .column("discount", "Discount rate");
        Stream.of("alpha", "f", "mature", "immature", "yield", "rent")
                .forEach(key -> table.column(key + "_percent", key, "%"));
        List<Sensitivity> charted = new ArrayList<>();
        for (double discount : advice.settings().discounts()) {
            for (Input input : Input.values()) {
                for (double change : CHANGES) {
                    Sensitivity effect = Sensitivity.of(advice.fishery(), input, change, discount);
                    table.row(
                            input.toString(),
                            100 * change,
                            discount,
                            100 * effect.alpha(),
                            100 * effect.f(),
                            100 * effect.mature(),
                            100 * effect.immature(),
                            100 * effect.catches(),
                            100 * effect.rent());
                    if (change == CHARTED && discount == advice.settings().mainDiscount()) {
                        charted.add(effect);
                    }
                }
            }
        }
        double[] at = new Range(0, charted.size() - 1).values();
        section.add(new Chart(
                        "Sensitivity",
                        "How the optimum moves when one input rises by 10 %. p₁ and p₂ are the prices, c₁ the cost of"
                                + " effort and c₂ that of selection.",
                        Axis.categories("Input", List.of("p₁", "p₂", "c₁", "c₂", "r", "a", "s", "b", "k")),
                        Axis.of("Change", "%"),
                        Layer.bars("α", at, Wording.each(charted, effect -> 100 * effect.alpha())),
                        Layer.bars("f", at, Wording.each(charted, effect -> 100 * effect.f())),
                        Layer.bars("Rent", at, Wording.each(charted, effect -> 100 * effect.rent()))))
                .add(priceChart(advice))
                .add(table.build());
    }

    private static Chart priceChart(HarvestAdvice advice) {
        Economy economy = advice.fishery().economy();
        double top = PhasePlanePart.roundUp(2 * Math.max(economy.maturePrice(), economy.immaturePrice()));
        double[] prices = Spacing.even(top / 100, top, 100);
        List<SteadyState> optima = Arrays.stream(prices)
                .mapToObj(price -> advice.fishery()
                        .withEconomy(
                                new Economy(price, economy.immaturePrice(), economy.cost(), economy.selectionCost()))
                        .optimum(advice.settings().mainDiscount())
                        .state())
                .toList();
        return new Chart(
                "Optimal fishing by price",
                "The other price and the costs are held. A step is a jump from one peak of the rent to another.",
                Axis.of("Price p₁", "").between(0, top),
                Axis.of("Selection α, and f per year", ""),
                Layer.line("α", prices, Wording.each(optima, SteadyStateTables::alpha)),
                Layer.line(
                        "f",
                        prices,
                        Wording.each(optima, state -> state.fishing().f())),
                Layer.vertical("As given", economy.maturePrice()));
    }

    private static void thresholds(Section.Builder section, Recommendation verdict, Wording words) {
        HarvestAdvice advice = verdict.advice();
        // A cross-check has no finding on selection: that comes from the model by age.
        Consumer<String> say = verdict.isCrossCheck() ? sentence -> {} : section::finding;
        String end = Wording.but(verdict.caveatsOfModel());
        Fishery fishery = advice.fishery();
        Economy economy = fishery.economy();
        Table.Builder table = Table.builder("thresholds", "Where the optimal α passes 1", Shown.DETAIL)
                .column("name", "Threshold")
                .column("discount", "At the discount rate")
                .column("value", "Value");
        for (double discount : advice.settings().discounts()) {
            OptionalDouble ratio = fishery.selectivePriceRatio(discount);
            table.row("price-ratio", discount, ratio.orElse(Double.NaN));
            if (discount == advice.settings().mainDiscount() && ratio.isPresent()) {
                say.accept(Wording.atDiscount(discount) + ", sparing the "
                        + words.names().immature()
                        + " stock (α below 1) pays once the " + words.names().mature() + " price is "
                        + Rounding.text(ratio.getAsDouble()) + " times the other; the given ratio is "
                        + Words.significant(economy.maturePrice() / economy.immaturePrice(), 3) + end);
            }
        }
        OptionalDouble rate = fishery.unselectiveDiscount();
        rate.ifPresent(value -> say.accept(
                "The optimal α rises to 1 at a discount rate of " + Words.significant(100 * value, 3) + " %" + end));
        section.add(table.row("discount", Double.NaN, rate.orElse(Double.NaN)).build());
    }
}
