package org.skrei.forecast;

import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.skrei.Range;
import org.skrei.stock.AgeTable;
import org.skrei.stock.Quantity;
import org.skrei.stock.Stock;

/** Means over some years, as arrays by age. Ages that a table lacks count as zero: those fish have not yet recruited. */
record MeansAtAge(Range ages, Range years) {
    double[] of(AgeTable table, int season) {
        return ages.map(age -> mean(cells(table, season, age)));
    }

    /** A zero weight only marks a year without such fish, and would pull the mean down. */
    double[] ofWeights(AgeTable table, int season) {
        return ages.map(age -> mean(cells(table, season, age).filter(weight -> weight > 0)));
    }

    /** By season and age. */
    double[][] bySeason(AgeTable table, boolean weights) {
        return IntStream.rangeClosed(1, table.seasons())
                .mapToObj(season -> weights ? ofWeights(table, season) : of(table, season))
                .toArray(double[][]::new);
    }

    /** One of the stock's tables, with the values of one more year if there are any. They are by the stock's ages. */
    double[] of(Stock stock, Quantity quantity, Map<Quantity, double[]> nextYear) {
        double[] next = nextYear.get(quantity);
        boolean weights = quantity == Quantity.STOCK_WEIGHT || quantity == Quantity.CATCH_WEIGHT;
        return ages.map(age -> mean(DoubleStream.concat(
                        cells(stock.table(quantity), 1, age),
                        next != null && stock.ages().contains(age)
                                ? DoubleStream.of(next[age - stock.ages().first()])
                                : DoubleStream.empty())
                .filter(value -> !weights || value > 0)));
    }

    private DoubleStream cells(AgeTable table, int season, int age) {
        return years.stream().filter(year -> table.covers(year, age)).mapToDouble(year -> table.get(year, season, age));
    }

    private static double mean(DoubleStream cells) {
        return cells.filter(Double::isFinite).average().orElse(0);
    }
}
