package org.skrei.optimisation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.hipparchus.analysis.interpolation.LinearInterpolator;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.QRDecomposition;
import org.skrei.Estimate;
import org.skrei.InputException;
import org.skrei.Warning;
import org.skrei.forecast.Market;
import org.skrei.forecast.StockModel;
import org.skrei.internal.Checks;
import org.skrei.internal.Rounding;
import org.skrei.internal.Words;
import org.skrei.stock.Stock;

/**
 * Prices by age, and how they fall with landings L, from prices that were paid. It fits
 *
 * <pre>
 * ln price = level(age) − flexibility·ln(L/L₀)      or      ln price = level + γ·ln weight − flexibility·ln(L/L₀)
 * </pre>
 *
 * by least squares, where L₀ is the mean of the recent landings. Outside the sizes in the data the price is constant.
 */
public final class PriceEstimate {
    /** With fewer years the response to landings is not estimated. */
    private static final int FEWEST_YEARS = 6;

    /** A price that was paid, in the money of one year. Year, age and weight are each NaN in all of them or in none. */
    public record Paid(double year, double age, double weight, double price) {}

    private final StockModel model;
    private final double[] prices;
    private final Estimate flexibility;
    private final List<Warning> warnings = new ArrayList<>();

    private PriceEstimate(StockModel model, List<Paid> given) {
        this.model = model;
        Stock stock = model.assessed().stock();
        List<Paid> dated = given.stream()
                .filter(paid -> paid.year >= stock.years().first()
                        && paid.year <= stock.years().last()
                        && stock.landingsInWeight((int) paid.year) > 0)
                .toList();
        long years = dated.stream().map(Paid::year).distinct().count();
        flexibility = years < FEWEST_YEARS ? Estimate.of(Double.NaN) : flexibility(dated);
        if (years < FEWEST_YEARS && !Double.isNaN(given.get(0).year)) {
            warnings.add(Warning.minor(
                    "The prices cover " + Words.count(years, "year") + " with landings, and " + FEWEST_YEARS
                            + " are needed to tell whether they fall with landings. They are taken as constant."));
        } else if (flexibility.hasInterval() && !isFlexible()) {
            warnings.add(Warning.minor("The prices are taken as constant: their flexibility is "
                    + Rounding.withInterval(flexibility, "") + ", which is not clearly above 0 and below 1."
                    + " To assume one, give `price-flexibility`."));
        } else if (isFlexible() && dated.size() < given.size()) {
            warnings.add(Warning.minor(Words.count(given.size() - dated.size(), "price")
                    + " of years without assessed landings were left out."));
        }
        List<Paid> used = isFlexible() ? dated : given;
        prices = byAge(
                used, paid -> Math.log(paid.price) + (isFlexible() ? flexibility.value() * logLandings(paid) : 0));
    }

    /** From one or more prices above zero. */
    public static PriceEstimate of(StockModel model, List<Paid> prices) {
        Checks.atLeast(1, prices.size(), "The number of prices");
        prices.forEach(paid -> Checks.positive(paid.price, "A price"));
        return new PriceEstimate(model, prices);
    }

    /** Prices by age, on straight lines between the prices at some weights of a landed fish, and constant beyond. */
    public static double[] byWeight(StockModel model, double[] weights, double[] prices) {
        if (weights.length != prices.length) {
            throw InputException.about(
                    "price-weights",
                    "has " + Words.count(weights.length, "value") + ", but `price` has " + prices.length
                            + ". Give one price for each weight.");
        }
        for (int i = 0; i < weights.length; i++) {
            Checks.notNegative(prices[i], "`price`");
            if (Checks.positive(weights[i], "`price-weights`") <= (i == 0 ? 0 : weights[i - 1])) {
                throw InputException.about("price-weights", "does not rise. Give the weights from light to heavy.");
            }
        }
        double[] landed = model.ages().map(age -> landedWeight(model, age));
        double heaviest = Arrays.stream(landed).max().orElseThrow();
        double lightest =
                Arrays.stream(landed).filter(weight -> weight > 0).min().orElse(0);
        if (weights.length > 1 && (weights[0] > heaviest || weights[weights.length - 1] < lightest)) {
            throw new InputException("The prices are for weights of " + Words.number(weights[0]) + " to "
                    + Words.number(weights[weights.length - 1]) + ", but the landed fish weigh "
                    + Words.number(lightest)
                    + " to " + Words.number(heaviest) + ". Give the weights in the unit of the catch weights.");
        }
        return Arrays.stream(landed).map(at -> between(weights, prices, at)).toArray();
    }

    private static double landedWeight(StockModel model, int age) {
        return model.recentYears().stream()
                .mapToDouble(year ->
                        model.assessed().stock().discards().landedWeight().at(year, age))
                .filter(weight -> weight > 0)
                .average()
                .orElse(model.catchWeight(age));
    }

    private static double between(double[] x, double[] y, double at) {
        return x.length == 1
                ? y[0]
                : new LinearInterpolator().interpolate(x, y).value(Math.max(x[0], Math.min(x[x.length - 1], at)));
    }

    private double logLandings(Paid paid) {
        return Math.log(model.assessed().stock().landingsInWeight((int) paid.year) / Market.recentLandings(model));
    }

    /** The prices of one year share their error, so the interval comes from the yearly means. */
    private Estimate flexibility(List<Paid> dated) {
        double[] price = withoutSize(dated, paid -> Math.log(paid.price));
        double[] landings = withoutSize(dated, this::logLandings);
        Map<Double, List<Integer>> years = new TreeMap<>();
        for (int i = 0; i < dated.size(); i++) {
            years.computeIfAbsent(dated.get(i).year, year -> new ArrayList<>()).add(i);
        }
        return YearlyRegression.slope(means(years, landings, -1), means(years, price, 1));
    }

    private static double[] means(Map<Double, List<Integer>> years, double[] values, double sign) {
        return years.values().stream()
                .mapToDouble(rows -> sign * rows.stream().collect(Collectors.averagingDouble(i -> values[i])))
                .toArray();
    }

    /** What age or weight leaves unexplained of a quantity. */
    private static double[] withoutSize(List<Paid> prices, ToDoubleFunction<Paid> quantity) {
        ArrayRealVector values =
                new ArrayRealVector(prices.stream().mapToDouble(quantity).toArray());
        return values.subtract(design(prices).operate(solver(prices).solve(values)))
                .toArray();
    }

    private double[] byAge(List<Paid> used, ToDoubleFunction<Paid> logPrice) {
        double[] fitted = solver(used)
                .solve(new ArrayRealVector(used.stream().mapToDouble(logPrice).toArray()))
                .toArray();
        double[] ages = distinct(used, Paid::age);
        double[] weights = distinct(used, Paid::weight);
        if (ages.length > 0) {
            double[] levels = Arrays.stream(fitted).map(Math::exp).toArray();
            return model.ages().map(age -> between(ages, levels, age));
        }
        if (weights.length < 2) {
            return model.ages().map(age -> Math.exp(fitted[0]));
        }
        double[] ends = {weights[0], weights[weights.length - 1]};
        return Arrays.stream(byWeight(model, ends, ends))
                .map(weight -> Math.exp(fitted[0] + fitted[1] * Math.log(weight)))
                .toArray();
    }

    private static DecompositionSolver solver(List<Paid> prices) {
        return new QRDecomposition(design(prices)).getSolver();
    }

    /** A level for each age; or else one level, and a power of the weight if that varies. */
    private static Array2DRowRealMatrix design(List<Paid> prices) {
        double[] ages = distinct(prices, Paid::age);
        boolean byWeight = distinct(prices, Paid::weight).length > 1;
        return new Array2DRowRealMatrix(prices.stream()
                .map(paid -> ages.length > 0
                        ? Arrays.stream(ages).map(age -> age == paid.age ? 1 : 0)
                        : byWeight ? DoubleStream.of(1, Math.log(paid.weight)) : DoubleStream.of(1))
                .map(DoubleStream::toArray)
                .toArray(double[][]::new));
    }

    private static double[] distinct(List<Paid> prices, ToDoubleFunction<Paid> size) {
        return prices.stream()
                .mapToDouble(size)
                .filter(Double::isFinite)
                .distinct()
                .sorted()
                .toArray();
    }

    /** As estimated; NaN without enough years. */
    public Estimate flexibility() {
        return flexibility;
    }

    /** Whether the data show that prices fall with landings, and that revenue still rises. */
    public boolean isFlexible() {
        return flexibility.low() > 0 && flexibility.value() < 1;
    }

    /** These prices with a cost. */
    public Market market(double cost) {
        Market market = Market.of(model.ages(), prices, cost);
        return isFlexible() ? market.withFlexibility(flexibility.value(), Market.recentLandings(model)) : market;
    }

    public List<Warning> warnings() {
        return List.copyOf(warnings);
    }
}
