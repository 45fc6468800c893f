package org.skrei.rebuilding;

import java.util.OptionalDouble;
import org.skrei.InputException;
import org.skrei.internal.Checks;
import org.skrei.internal.Words;

/**
 * Next year's biomass before the catch (Maroto and Morán, eq. 1 to 4). At and above the breakpoint P it is the
 * logistic g(x) = x + r·x·(1 − x/K); below, the {@link OriginSpline} with slope C.
 */
public final class GrowthCurve {
    /** A slope typed as 1 + r may differ from the computed sum in the last bits. */
    private static final double ROUNDING = 1e-12;

    private final double growthRate;
    private final double capacity;
    private final OriginSpline spline;

    /**
     * Refuses a curve that goes negative below the breakpoint, and a breakpoint that is not below the capacity.
     *
     * @param growthRate r, per year
     * @param capacity K, in the unit of biomass
     * @param breakpoint P, in the unit of biomass
     * @param slope C, the factor by which a very small stock grows in a year
     */
    public GrowthCurve(double growthRate, double capacity, double breakpoint, double slope) {
        this.growthRate = Checks.positive(growthRate, "`growth-rate`");
        this.capacity = Checks.positive(capacity, "`capacity`");
        double share = breakpoint / capacity;
        this.spline = new OriginSpline(
                slope, breakpoint, breakpoint * (1 + growthRate * (1 - share)), 1 + growthRate * (1 - 2 * share));
        requireBelow(breakpoint, capacity);
    }

    static void requireBelow(double breakpoint, double capacity) {
        if (breakpoint >= capacity) {
            throw new InputException("The breakpoint " + Words.exact(breakpoint) + " is not below the capacity "
                    + Words.exact(capacity) + ". Give `breakpoint` and `capacity` in the same unit, the first lower.");
        }
    }

    public double growthRate() {
        return growthRate;
    }

    public double capacity() {
        return capacity;
    }

    public double breakpoint() {
        return spline.breakpoint();
    }

    public double slope() {
        return spline.slope();
    }

    /** The same logistic and breakpoint with another slope. */
    public GrowthCurve withSlope(double slope) {
        return new GrowthCurve(growthRate, capacity, breakpoint(), slope);
    }

    /** g(x). Far above the capacity, where the logistic turns negative, it is zero. */
    public double next(double biomass) {
        double grown =
                biomass < breakpoint() ? spline.value(biomass) : biomass * (1 + growthRate * (1 - biomass / capacity));
        return grown > 0 ? grown : 0;
    }

    public Compensation compensation() {
        if (slope() < 1) {
            return Compensation.DEPENSATION;
        }
        return slope() < 1 + growthRate - ROUNDING ? Compensation.WEAK : Compensation.STRONG;
    }

    /** The biomass below which the unfished stock shrinks; empty unless there is depensation. */
    public OptionalDouble alleeThreshold() {
        if (slope() >= 1) {
            return OptionalDouble.empty();
        }
        // g(x)/x − 1 = a·u² + b·u + c with u = x/P is negative at 0 and positive at 1, so one root lies between.
        double a = slope() - 1 - growthRate;
        double b = -2 * a - growthRate * breakpoint() / capacity;
        double c = slope() - 1;
        return OptionalDouble.of(breakpoint() * -2 * c / (b + Math.sqrt(b * b - 4 * a * c)));
    }

    /** Whether, below the breakpoint, a larger stock always gives a larger stock next year. */
    public boolean isIncreasing() {
        return spline.isIncreasing();
    }

    @Override
    public String toString() {
        return "GrowthCurve[r=" + growthRate + ", K=" + capacity + ", P=" + breakpoint() + ", C=" + slope() + "]";
    }
}
