package org.skrei.report.firstpage.internal;

import java.util.List;
import java.util.stream.Stream;
import org.skrei.internal.Words;
import org.skrei.report.Chart;
import org.skrei.report.WhatIf;

/** The sliders for the discount rate, the prices and the cost, whichever model finds the optimum. */
final class EconomicSliders {
    private static final List<Double> RATES = List.of(0.0, 0.02, 0.05, 0.1, 0.15, 0.2);
    private static final List<Double> FACTORS = List.of(0.5, 0.75, 1.0, 1.25, 1.5);

    /** One combination of the sliders. Prices and cost are so many times those given. */
    record Setting(double discount, double price, double cost) {}

    private final double discount;
    private final List<Double> rates;

    EconomicSliders(double discount) {
        this.discount = discount;
        rates = Stream.concat(RATES.stream(), Stream.of(discount))
                .distinct()
                .sorted()
                .toList();
    }

    /** In the order of the outcomes. */
    List<Setting> settings() {
        return rates.stream()
                .flatMap(rate ->
                        FACTORS.stream().flatMap(price -> FACTORS.stream().map(cost -> new Setting(rate, price, cost))))
                .toList();
    }

    WhatIf of(Chart chart, List<WhatIf.Outcome> outcomes) {
        List<String> changes = FACTORS.stream()
                .map(factor -> factor == 1
                        ? "as given"
                        : Words.percent(Math.abs(factor - 1)) + (factor > 1 ? " higher" : " lower"))
                .toList();
        List<String> percents = rates.stream()
                .map(rate -> Double.isFinite(rate) ? Words.significant(100 * rate, 6) + " %" : "∞")
                .toList();
        return new WhatIf(
                "The economic optimum",
                List.of(
                        new WhatIf.Slider("Discount rate", percents, rates.indexOf(discount)),
                        new WhatIf.Slider("Price of fish", changes, FACTORS.indexOf(1.0)),
                        new WhatIf.Slider("Cost of fishing", changes, FACTORS.indexOf(1.0))),
                chart,
                outcomes);
    }
}
