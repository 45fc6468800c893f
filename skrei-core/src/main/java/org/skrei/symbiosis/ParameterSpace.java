package org.skrei.symbiosis;

import static org.skrei.symbiosis.internal.Flow.COEFFICIENTS;
import static org.skrei.symbiosis.internal.Flow.K;
import static org.skrei.symbiosis.internal.Flow.R;
import static org.skrei.symbiosis.internal.Flow.S;
import static org.skrei.symbiosis.internal.Flow.U;
import static org.skrei.symbiosis.internal.Flow.V;

import java.util.Arrays;
import java.util.Map;

/**
 * The space that a fit searches: the coefficients r/a, s/b, k, r and s as rates per year at the mean biomasses. A
 * parameter that runs to zero or infinity is then a coefficient that reaches a bound, in a few steps and exactly.
 * A fixed parameter pins its coefficient; a fixed a or b also ties r/a to r, or s/b to s.
 */
final class ParameterSpace {
    /** Yearly data cannot tell a faster rate from an infinite one: e⁻¹⁰ of a disturbance is left after a year. */
    static final double FASTEST = 10;

    /** Stands in for a coefficient of zero where a model is needed at the limit. */
    private static final double VANISHING = 1e-7;

    /** The same for r/a. Its product with s/b sets how close f can come to r, which must stay above rounding. */
    private static final double VANISHING_U = 1e-5;

    final double[] lower = new double[COEFFICIENTS];
    final double[] upper = new double[COEFFICIENTS];

    /** The coefficients r/a per unit of r and s/b per unit of s where a or b is fixed, and otherwise zero. */
    final double tieU;

    final double tieV;

    private final Biomass unit;
    private final double ratio;

    ParameterSpace(Biomass unit, Map<Parameter, Double> fixed) {
        this.unit = unit;
        ratio = unit.mature() / unit.immature();
        Arrays.fill(upper, FASTEST);
        fixed.forEach((parameter, value) -> {
            int column = column(parameter);
            lower[column] = column == K ? value * unit.mature() : column == R || column == S ? value : 0;
            upper[column] = lower[column];
        });
        tieU = ratio / fixed.getOrDefault(Parameter.A, Double.POSITIVE_INFINITY);
        tieV = 1 / (ratio * fixed.getOrDefault(Parameter.B, Double.POSITIVE_INFINITY));
    }

    /** The coefficient that a parameter governs. */
    static int column(Parameter parameter) {
        return switch (parameter) {
            case R -> R;
            case A -> U;
            case S -> S;
            case B -> V;
            case K -> K;
        };
    }

    boolean free(int column) {
        return lower[column] < upper[column];
    }

    /** The coefficients at a point, with the ties applied. */
    double[] coefficients(double[] point) {
        double[] coefficients = point.clone();
        coefficients[U] += tieU * point[R];
        coefficients[V] += tieV * point[S];
        return coefficients;
    }

    /** The nearest point to these coefficients. */
    double[] point(double[] coefficients) {
        double[] point = new double[COEFFICIENTS];
        Arrays.setAll(point, c -> Math.max(lower[c], Math.min(upper[c], coefficients[c])));
        return point;
    }

    /** A parameter in the user's units: zero or infinite on a bound, NaN if it is 0/0. */
    double value(Parameter parameter, double[] point) {
        double[] c = coefficients(point);
        return switch (parameter) {
            case R -> c[R];
            case A -> c[R] / c[U] * ratio;
            case S -> c[S];
            case B -> c[S] / c[V] / ratio;
            case K -> c[K] / unit.mature();
        };
    }

    /** The model at a point; on a bound, one close to the limit. */
    TwoStageModel model(double[] point) {
        double[] inside = new double[COEFFICIENTS];
        Arrays.setAll(inside, c -> free(c) ? Math.max(point[c], c == U ? VANISHING_U : VANISHING) : point[c]);
        return TwoStageModel.of(parameter -> value(parameter, inside));
    }
}
