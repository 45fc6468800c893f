package org.skrei.rebuilding;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.skrei.internal.Checks;

/**
 * What is caught each year while the stock rebuilds: a constant catch plus a share of the biomass on 1 January.
 *
 * @param constant the catch, in the unit of biomass
 * @param rate the harvest rate: catch over biomass, not a fishing mortality
 */
public record CatchPolicy(double constant, double rate) {
    /** No catch. */
    public static final CatchPolicy MORATORIUM = new CatchPolicy(0, 0);

    public CatchPolicy {
        Checks.notNegative(constant, "`catch`");
        Checks.between(0, 1, rate, "`harvest-rate`");
    }

    public static CatchPolicy constantCatch(double amount) {
        return new CatchPolicy(amount, 0);
    }

    public static CatchPolicy harvestRate(double rate) {
        return new CatchPolicy(0, rate);
    }

    /** To three digits, and down, so that a quoted largest catch is never too large. */
    public CatchPolicy roundedDown() {
        MathContext down = new MathContext(3, RoundingMode.DOWN);
        return new CatchPolicy(
                BigDecimal.valueOf(constant).round(down).doubleValue(),
                BigDecimal.valueOf(rate).round(down).doubleValue());
    }

    /** The catch asked for in a year that starts with this biomass. */
    double demand(double biomass) {
        return constant + rate * biomass;
    }
}
