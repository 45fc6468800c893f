package org.skrei.rebuilding;

import org.skrei.InputException;
import org.skrei.internal.Checks;
import org.skrei.internal.Words;

/**
 * The cubic A·x³ + B·x² + C·x that leaves the origin with slope C and meets another curve g at a breakpoint P, in
 * both value and slope (Maroto and Morán, eq. 4). It frees the low end of a growth or stock-recruitment curve.
 *
 * <pre>
 * A = (g′(P)·P + C·P − 2·g(P)) / P³        B = (3·g(P) − g′(P)·P − 2·C·P) / P²
 * </pre>
 *
 * @param slope C
 * @param breakpoint P
 * @param endValue g(P)
 * @param endSlope g′(P)
 */
public record OriginSpline(double slope, double breakpoint, double endValue, double endSlope) {
    /** Refuses a cubic that is negative anywhere between the origin and the breakpoint. */
    public OriginSpline {
        Checks.positive(breakpoint, "`breakpoint`");
        double mean = endValue / breakpoint;
        if (!Double.isFinite(slope + mean + endSlope)) {
            throw new InputException("The spline needs finite numbers, not the slope " + Words.exact(slope)
                    + " and a curve with value " + Words.exact(endValue) + " and slope " + Words.exact(endSlope)
                    + " at the breakpoint.");
        }
        if (!isNeverNegative(slope, (3 * mean - endSlope) / 2, mean)) {
            throw new InputException("With the slope " + Words.exact(slope) + " and the breakpoint "
                    + Words.exact(breakpoint) + " the curve goes negative. Give a "
                    + (mean < 0 ? "lower breakpoint." : "higher slope."));
        }
    }

    /** The cubic at x, which is meant to lie from 0 to the breakpoint. */
    public double value(double x) {
        double mean = endValue / breakpoint;
        return x * quadratic(slope, (3 * mean - endSlope) / 2, mean, x / breakpoint);
    }

    /** The slope of the cubic at x. */
    public double derivative(double x) {
        return quadratic(slope, middleSlope(), endSlope, x / breakpoint);
    }

    /** Whether the cubic never falls between the origin and the breakpoint. */
    public boolean isIncreasing() {
        return isNeverNegative(slope, middleSlope(), endSlope);
    }

    private double middleSlope() {
        return 3 * endValue / breakpoint - endSlope - slope;
    }

    /** A quadratic in u from its Bernstein coefficients, a form that does not depend on the unit of x. */
    private static double quadratic(double first, double middle, double last, double u) {
        double v = 1 - u;
        return first * v * v + 2 * middle * u * v + last * u * u;
    }

    /** The exact condition for that quadratic over 0 ≤ u ≤ 1. */
    private static boolean isNeverNegative(double first, double middle, double last) {
        return first >= 0 && last >= 0 && middle >= -Math.sqrt(first * last);
    }
}
