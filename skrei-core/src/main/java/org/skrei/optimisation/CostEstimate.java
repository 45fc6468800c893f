package org.skrei.optimisation;

import org.skrei.NoAnswerException;
import org.skrei.Range;
import org.skrei.Warning;
import org.skrei.economics.History.CostRule;
import org.skrei.forecast.Market;
import org.skrei.internal.Rounding;
import org.skrei.stock.AssessedStock;
import org.skrei.stock.Stock;

/** The cost of a unit of Fbar at which the fishery of the past earned no rent, as the two-stage model estimates its own. */
public record CostEstimate(double cost, CostRule rule, Range years) {
    /**
     * From each year's landings at the market's prices, and its Fbar. The market's own cost is not read.
     *
     * @throws NoAnswerException if nothing of value was landed
     */
    public static CostEstimate of(AssessedStock assessed, Market prices, CostRule rule) {
        Stock stock = assessed.stock();
        double revenues = 0;
        double efforts = 0;
        for (int year : stock.years()) {
            double revenue = prices.priceFactor(stock.landingsInWeight(year))
                    * stock.ages().stream()
                            .mapToDouble(age -> prices.price(age)
                                    * stock.catchNumbers().get(year, age)
                                    * stock.discards().landedPerFish(year, age))
                            .sum();
            double weight = rule == CostRule.LEAST_SQUARES ? assessed.fbar(year) : 1;
            revenues += weight * revenue;
            efforts += weight * assessed.fbar(year);
        }
        if (!(revenues / efforts > 0)) {
            throw new NoAnswerException("The cost of fishing cannot be estimated from this history: it holds too little"
                    + " catch. Give it with `cost`.");
        }
        return new CostEstimate(revenues / efforts, rule, stock.years());
    }

    public Warning warning() {
        return Warning.major("No cost was given, so it is estimated at " + Rounding.text(cost) + " per unit of Fbar ("
                + rule + "). This assumes that the fishery of " + years + " earned no rent, as under open access.");
    }
}
