package org.skrei.economics;

import org.skrei.InputException;
import org.skrei.internal.Checks;
import org.skrei.symbiosis.Biomass;
import org.skrei.symbiosis.Fishing;

/**
 * Prices and costs (Eide and Wikan, eq. 13-15). A price is money per unit of biomass, and a cost is money per year and
 * unit of fishing mortality.
 *
 * <pre>
 * rent = (p₁·x + α·p₂·y − c₁ − c₂·(1 − α)²)·f
 * </pre>
 *
 * @param cost c₁, the cost of unselective fishing
 * @param selectionCost c₂, the further cost of fishing at α = 0 or α = 2
 */
public record Economy(double maturePrice, double immaturePrice, double cost, double selectionCost) {
    /** Rent in this economy is the catch. */
    static final Economy CATCH = new Economy(1, 1, 0, 0);

    public Economy {
        Checks.notNegative(maturePrice, "`price-mature`");
        Checks.notNegative(immaturePrice, "`price-immature`");
        Checks.notNegative(cost, "`cost`");
        Checks.notNegative(selectionCost, "`selection-cost`");
        if (maturePrice + immaturePrice == 0) {
            throw new InputException("Both prices are 0. Give `price-mature` or `price-immature` above zero.");
        }
    }

    /** The cost of a unit of fishing mortality at this selection. */
    public double unitCost(double alpha) {
        return cost + selectionCost * (1 - alpha) * (1 - alpha);
    }

    /** Revenue less cost, per year. */
    public double rent(Fishing fishing, Biomass stock) {
        return fishing.f() == 0 ? 0 : fishing.f() * margin(fishing.alpha(), stock.mature(), stock.immature());
    }

    /** Rent per unit of f. */
    double margin(double alpha, double mature, double immature) {
        return maturePrice * mature + alpha * immaturePrice * immature - unitCost(alpha);
    }

    Economy withPrices(double mature, double immature) {
        return new Economy(mature, immature, cost, selectionCost);
    }
}
