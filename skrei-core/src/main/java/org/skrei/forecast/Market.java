package org.skrei.forecast;

import java.util.Arrays;
import org.skrei.InputException;
import org.skrei.NoAnswerException;
import org.skrei.Range;
import org.skrei.economics.Economy;
import org.skrei.internal.Checks;
import org.skrei.stock.AssessedStock;

/** Prices by age and the cost of fishing: rent = Σ price·landings in weight − cost·F. */
public final class Market {
    /** Below this share of the recent landings the price follows its tangent, and so stays finite. */
    private static final double FEW_LANDINGS = 0.1;

    private final Range ages;
    private final double[] prices;
    private final double cost;
    private final double selectionCost;
    private final double flexibility;
    private final double usualLandings;

    private Market(Range ages, double[] prices, double cost) {
        this(ages, prices, cost, 0, 0, 1);
    }

    private Market(
            Range ages, double[] prices, double cost, double selectionCost, double flexibility, double usualLandings) {
        this.selectionCost = Checks.notNegative(selectionCost, "`selection-cost`");
        this.flexibility = flexibility;
        this.usualLandings = usualLandings;
        this.ages = ages;
        this.prices = prices;
        this.cost = Checks.notNegative(cost, "`cost`");
        Arrays.stream(prices).forEach(price -> Checks.notNegative(price, "`price`"));
    }

    /**
     * A market for a stock with these ages.
     *
     * @param prices money per unit of biomass: one for all ages, or one for each from the youngest to the plus group
     * @param cost money per year and unit of Fbar
     */
    public static Market of(Range ages, double[] prices, double cost) {
        if (prices.length != 1 && prices.length != ages.size()) {
            throw InputException.about(
                    "price",
                    "has " + prices.length + " values, but the stock has the " + ages.size() + " ages " + ages
                            + "+. Give one price, or one for each age.");
        }
        return new Market(ages, ages.map(age -> prices[prices.length == 1 ? 0 : age - ages.first()]), cost);
    }

    /**
     * The two-stage model's economy by age: prices mixed by maturity, and a cost at which today's fishing costs the
     * same in both models, the cost of selection aside.
     */
    public static Market of(StockModel model, Economy economy) {
        AssessedStock stock = model.assessed();
        int last = stock.years().last();
        double[] prices = model.ages()
                .map(age -> model.maturity(age) * economy.maturePrice()
                        + (1 - model.maturity(age)) * economy.immaturePrice());
        double perFbar = model.recentYears().stream()
                        .mapToDouble(year -> stock.matureCatch(year) / stock.matureBiomass(year))
                        .sum()
                / model.recentYears().stream().mapToDouble(stock::fbar).sum();
        if (!Double.isFinite(perFbar)) {
            throw new NoAnswerException(
                    "The stock of " + last + " has no mature fish to scale the cost by. Give `price` and `cost`.");
        }
        return new Market(model.ages(), prices, economy.cost() * perFbar);
    }

    /** Every fish is worth its weight and fishing is free, so that rent is landings. */
    static Market ofWeight(Range ages) {
        return of(ages, new double[] {1}, 0);
    }

    /** The same market where a unit of effort costs so much more for each squared year of shift in selection. */
    public Market withSelectionCost(double perSquaredYear) {
        return new Market(ages, prices, cost, perSquaredYear, flexibility, usualLandings);
    }

    /**
     * The same market where all prices fall with the landings L, by the factor (L/L₀)^(−flexibility).
     *
     * @param landings L₀, at which the prices are those given
     */
    public Market withFlexibility(double exponent, double landings) {
        Checks.between(0, 0.99, exponent, "`price-flexibility`");
        return new Market(
                ages, prices, cost, selectionCost, exponent, Checks.positive(landings, "The recent landings"));
    }

    /** The mean yearly landings of a stock's recent years. */
    public static double recentLandings(StockModel model) {
        return model.assessed().years().latest(model.recentYears().size()).stream()
                .mapToDouble(model.assessed().stock()::landingsInWeight)
                .average()
                .orElseThrow();
    }

    /** The factor on all prices in a year with these landings. */
    public double priceFactor(double landings) {
        double least = FEW_LANDINGS * usualLandings;
        return landings < least
                ? priceFactor(least) + priceSlope(least) * (landings - least)
                : Math.pow(landings / usualLandings, -flexibility);
    }

    /** Its derivative by the landings. */
    double priceSlope(double landings) {
        double at = Math.max(FEW_LANDINGS * usualLandings, landings);
        return flexibility == 0 ? 0 : -flexibility * priceFactor(at) / at;
    }

    /** Whether every fish is worth its weight and fishing is free, so that rent is landings. */
    public boolean isOfWeight() {
        return cost + selectionCost + flexibility == 0 && Arrays.stream(prices).allMatch(price -> price == 1);
    }

    public double flexibility() {
        return flexibility;
    }

    public double selectionCost() {
        return selectionCost;
    }

    /** Of a unit of effort with gear of this shift. */
    public double cost(double shift) {
        return cost + selectionCost * shift * shift;
    }

    public double price(int age) {
        return prices[age - ages.first()];
    }

    public double cost() {
        return cost;
    }
}
