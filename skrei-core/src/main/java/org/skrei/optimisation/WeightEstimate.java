package org.skrei.optimisation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.skrei.Estimate;
import org.skrei.Warning;
import org.skrei.forecast.StockModel;
import org.skrei.internal.Rounding;
import org.skrei.stock.AgeTable;
import org.skrei.stock.Stock;

/**
 * How weights at age have fallen as the stock grew: the elasticity of {@link StockModel#withWeightElasticity}. A year's
 * log weight is the mean over the true ages above the youngest, in the catch and in the stock, each about its own mean.
 * It is regressed on the log of the stock's size, with a linear trend in time taken out of both.
 */
public final class WeightEstimate {
    private static final int FEWEST_YEARS = 10;

    /** At 1 the biomass would not grow with the number of fish. */
    private static final double HIGHEST = 0.9;

    private final Estimate elasticity;

    private WeightEstimate(StockModel model) {
        Stock stock = model.assessed().stock();
        List<double[]> series = new ArrayList<>();
        for (AgeTable table : List.of(stock.catchWeight(), stock.stockWeight())) {
            for (int age = stock.ages().first() + 1; age < stock.ages().last(); age++) {
                int at = age;
                double[] logs = stock.years().map(year -> Math.log(table.get(year, at)));
                // Weights that are the same every year were assumed, not measured.
                if (Arrays.stream(logs).filter(Double::isFinite).distinct().count() > 1) {
                    double mean = mean(logs);
                    series.add(Arrays.stream(logs).map(log -> log - mean).toArray());
                }
            }
        }
        int first = stock.years().first();
        double[] weights = stock.years()
                .map(year -> mean(
                        series.stream().mapToDouble(logs -> logs[year - first]).toArray()));
        double[] years = stock.years().stream()
                .filter(year -> Double.isFinite(weights[year - first] + Math.log(model.relativeSize(year))))
                .asDoubleStream()
                .toArray();
        double[] logSize = Arrays.stream(years)
                .map(year -> Math.log(model.relativeSize((int) year)))
                .toArray();
        double[] logWeight =
                Arrays.stream(years).map(year -> weights[(int) year - first]).toArray();
        elasticity = years.length < FEWEST_YEARS
                ? Estimate.of(Double.NaN)
                : YearlyRegression.slope(
                        Arrays.stream(YearlyRegression.residuals(years, logSize))
                                .map(size -> -size)
                                .toArray(),
                        YearlyRegression.residuals(years, logWeight));
    }

    public static WeightEstimate of(StockModel model) {
        return new WeightEstimate(model);
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).filter(Double::isFinite).average().orElse(Double.NaN);
    }

    /** By how many per cent the weights fall when the stock grows by 1 %; NaN if the data cannot tell. */
    public Estimate elasticity() {
        return elasticity;
    }

    /** The elasticity to project with: the estimate, or zero if that is negative or unknown. */
    public double usable() {
        return elasticity.value() > 0 ? Math.min(HIGHEST, elasticity.value()) : 0;
    }

    public List<Warning> warnings() {
        String remedy = " To assume an effect, give `weight-elasticity`.";
        if (!elasticity.hasInterval()) {
            return List.of(Warning.major("Growth is taken as constant: the data have fewer than " + FEWEST_YEARS
                    + " years of measured weights." + remedy));
        }
        String found = "The elasticity is " + Rounding.withInterval(elasticity, "") + ".";
        if (usable() == 0) {
            return List.of(Warning.major(
                    "Growth is taken as constant: the weights did not fall as the stock grew. " + found + remedy));
        }
        return elasticity.low() > 0 && usable() == elasticity.value()
                ? List.of()
                : List.of(Warning.minor("The data say little about how weights fall as the stock grows. " + found
                        + " The projection uses " + Rounding.text(usable()) + "."));
    }
}
