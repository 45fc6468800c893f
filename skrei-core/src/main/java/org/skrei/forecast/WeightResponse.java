package org.skrei.forecast;

import org.skrei.Range;
import org.skrei.stock.AssessedStock;

/**
 * Growth that slows in a large stock: all weights are those of the recent years times 1/(1 − e + e·D). The size D is
 * the biomass above the youngest assessed age on 1 January, at the recent weights and as a share of its recent mean.
 * So e is the elasticity of weight at today's size, and a larger stock always has more biomass.
 */
final class WeightResponse {
    static final WeightResponse NONE = new WeightResponse(0, new double[0]);

    final double elasticity;

    /** What one fish adds to D, by age from the youngest. */
    private final double[] sizePerFish;

    private WeightResponse(double elasticity, double[] sizePerFish) {
        this.elasticity = elasticity;
        this.sizePerFish = sizePerFish;
    }

    static WeightResponse of(StockModel model, double elasticity) {
        double recent = recentSize(model);
        int youngest = model.assessed().stock().ages().first();
        return elasticity == 0
                ? NONE
                : new WeightResponse(
                        elasticity, model.ages().map(age -> age > youngest ? model.stockWeight(age) / recent : 0));
    }

    /** D in an assessed year. */
    static double relativeSize(StockModel model, int year) {
        return size(model, year) / recentSize(model);
    }

    private static double recentSize(StockModel model) {
        return model.assessed().years().latest(model.recentYears().size()).stream()
                .mapToDouble(year -> size(model, year))
                .average()
                .orElseThrow();
    }

    private static double size(StockModel model, int year) {
        AssessedStock stock = model.assessed();
        Range ages = stock.stock().ages();
        return ages.stream()
                .skip(1)
                .mapToDouble(age -> stock.numbers().get(year, age) * model.stockWeight(age))
                .sum();
    }

    double factor(double[] numbers) {
        double size = 0;
        for (int a = 0; a < sizePerFish.length; a++) {
            size += numbers[a] * sizePerFish[a];
        }
        return 1 / (1 - elasticity + elasticity * size);
    }

    /** Adds to the worth of the numbers that which they have through ln factor. */
    void addWorth(double logFactorWorth, double factor, double[] worth) {
        for (int a = 0; a < sizePerFish.length; a++) {
            worth[a] -= logFactorWorth * elasticity * factor * sizePerFish[a];
        }
    }
}
