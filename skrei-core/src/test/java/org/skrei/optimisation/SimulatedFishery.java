package org.skrei.optimisation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.skrei.Range;
import org.skrei.forecast.Forecast;
import org.skrei.forecast.Market;
import org.skrei.forecast.PerRecruit;
import org.skrei.forecast.Recruitment;
import org.skrei.forecast.Recruitment.Curve;
import org.skrei.forecast.StockModel;
import org.skrei.predation.CannibalismResult;
import org.skrei.predation.CannibalismSettings;
import org.skrei.predation.CannibalismVpa;
import org.skrei.predation.RandomStock;
import org.skrei.stock.AgeTable;
import org.skrei.stock.AssessedStock;
import org.skrei.stock.Discards;
import org.skrei.stock.Quantity;
import org.skrei.stock.Stock;

/** A simulated stock with its curve and market. Seeds vary the ages, the curve, the time of spawning and the prices. */
record SimulatedFishery(
        StockModel model, Recruitment recruitment, Market market, Optional<CannibalismResult> predation) {
    static SimulatedFishery of(int seed) {
        return of(seed, 1);
    }

    /** With numbers, and so biomass, in a unit so many times smaller, and prices to match. */
    static SimulatedFishery of(int seed, double unit) {
        Random random = new Random(seed);
        Range years = new Range(2001, 2012);
        Range ages = new Range(seed % 4, seed % 4 + 6 + seed % 3);
        double m = 0.15 + 0.15 * random.nextDouble();
        double f = 0.2 + 0.4 * random.nextDouble();
        double selectedAt = 1 + 2 * random.nextDouble();
        int first = ages.first();
        AgeTable weight = AgeTable.of(years, ages, (y, a) -> 8 * Math.pow(-Math.expm1(-0.22 * (a - first + 1)), 3));
        AgeTable fishing = AgeTable.of(years, ages, (y, a) -> f / (1 + Math.exp(2 * (selectedAt - a + first))));
        AgeTable numbers = AgeTable.of(
                years, ages, (y, a) -> unit * 1000 * Math.exp(-(m + 0.7 * f) * (a - first) + 0.3 * Math.sin(y - a)));
        Stock stock = Stock.of(
                "simulated",
                Map.of(
                        Quantity.CATCH_NUMBERS,
                        AgeTable.of(years, ages, (y, a) -> 0.7 * fishing.get(y, a) * numbers.get(y, a)),
                        Quantity.CATCH_WEIGHT,
                        weight,
                        Quantity.STOCK_WEIGHT,
                        weight,
                        Quantity.NATURAL_MORTALITY,
                        AgeTable.constant(years, ages, m),
                        Quantity.MATURITY,
                        AgeTable.of(years, ages, (y, a) -> 1 / (1 + Math.exp(3 - a + first))),
                        Quantity.F_BEFORE_SPAWNING,
                        AgeTable.constant(years, ages, 0.25 * (seed % 3)),
                        Quantity.M_BEFORE_SPAWNING,
                        AgeTable.constant(years, ages, 0.25 * (seed % 3))));
        if (seed % 5 == 3) {
            stock = stock.withDiscards(new Discards(
                    AgeTable.of(years, ages, (y, a) -> Math.min(1, 0.3 * (a - first))), weight, weight));
        }
        StockModel model = StockModel.of(new AssessedStock(stock, numbers, fishing, new Range(first + 2, first + 5)));
        return priced(model, seed, unit, random, Optional.empty());
    }

    /** A seasonal stock that eats its young. */
    static SimulatedFishery cannibal(int seed, CannibalismSettings feeding) {
        RandomStock source = new RandomStock(seed);
        CannibalismResult result =
                CannibalismVpa.solve(source.simulate(feeding, true).data(), feeding);
        AgeTable maturity = AgeTable.of(source.years, source.ages, (y, a) -> a > 2 ? 1 : 0);
        StockModel model = StockModel.of(result.assessed(maturity, new Range(3, 4)), result, 3);
        return priced(model, seed, 1, new Random(seed), Optional.of(result));
    }

    private static SimulatedFishery priced(
            StockModel model, int seed, double unit, Random random, Optional<CannibalismResult> predation) {
        PerRecruit perRecruit = PerRecruit.of(model);
        double b = perRecruit.at(0).ssb() * (0.1 + 0.25 * random.nextDouble());
        double a = model.recentRecruits() / b;
        Curve curve = Curve.values()[seed % 3];
        List<Recruitment.Pair> pairs = IntStream.rangeClosed(1, 12)
                .mapToObj(i -> new Recruitment.Pair(
                        2000 + i,
                        b * i / 4,
                        Math.exp(0.2 * Math.sin(9.0 * i))
                                * a
                                * b
                                * switch (curve) {
                                    case SEGMENTED -> Math.min(1, i / 4.0);
                                    case BEVERTON_HOLT -> 1.5 * i / (2.0 + i);
                                    case RICKER -> 1.5 * i / 4 * Math.exp(-i / 10.0);
                                }))
                .toList();
        double revenue = perRecruit.at(0.3).catches() / unit;
        Market market = Market.of(
                model.ages(),
                model.ages().map(age -> (1 + 0.05 * age) / unit),
                revenue * (0.3 + 1.2 * random.nextDouble()));
        return new SimulatedFishery(model, Recruitment.fit(curve, pairs), market, predation);
    }

    /** With a falling price, a cost of selectivity and density-dependent weights. */
    SimulatedFishery realistic() {
        return new SimulatedFishery(
                model.withWeightElasticity(0.2),
                recruitment,
                market.withFlexibility(0.25, Market.recentLandings(model)).withSelectionCost(0.1 * market.cost()),
                predation);
    }

    SimulatedFishery withCost(double cost) {
        return new SimulatedFishery(
                model, recruitment, Market.of(model.ages(), model.ages().map(market::price), cost), predation);
    }

    Bioeconomy economy() {
        return new Bioeconomy(model, recruitment, market);
    }

    Forecast forecast() {
        return Forecast.of(model);
    }

    Optimisation optimise(PathLimits limits, Double... discounts) {
        return Optimisation.of(
                forecast(),
                recruitment,
                market,
                OptimisationSettings.defaults()
                        .withDiscounts(List.of(discounts))
                        .withLimits(limits));
    }
}
