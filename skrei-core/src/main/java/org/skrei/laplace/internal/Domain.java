package org.skrei.laplace.internal;

/**
 * What the search needs to know of one parameter.
 *
 * @param lower with {@code upper}, where a parameter that runs off to infinity is stopped before rounding takes over
 * @param isLogSd whether it is the logarithm of a standard deviation
 */
public record Domain(double lower, double upper, boolean isLogSd) {
    public static final Domain UNBOUNDED = new Domain(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, false);

    double clamp(double value) {
        return Math.max(lower, Math.min(upper, value));
    }

    /** Whether the value is at a bound that the way down would cross. */
    boolean holds(double value, double slope) {
        return (value <= lower && slope > 0) || (value >= upper && slope < 0);
    }
}
