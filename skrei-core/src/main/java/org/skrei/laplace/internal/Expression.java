package org.skrei.laplace.internal;

import java.util.Arrays;

/**
 * An immutable function of the states and parameters of a {@link Formula}. It is held as a sum of factor × coefficient
 * × source, where coefficients and sources are nodes of the formula and no coefficient depends on a state. Sums and
 * multiples therefore cost no node; each nonlinear function costs one.
 */
public final class Expression {
    private final Formula formula;
    final int[] sources;
    final int[] coefficients;
    final double[] factors;

    private Expression(Formula formula, int[] sources, int[] coefficients, double[] factors) {
        this.formula = formula;
        this.sources = sources;
        this.coefficients = coefficients;
        this.factors = factors;
    }

    static Expression of(Formula formula, int node, double factor) {
        int size = factor == 0 ? 0 : 1;
        Expression single = new Expression(formula, new int[size], new int[size], new double[size]);
        if (size == 1) {
            single.sources[0] = node;
            single.factors[0] = factor;
        }
        return single;
    }

    /** True if it is zero whatever the states and parameters are. */
    public boolean isZero() {
        return sources.length == 0;
    }

    public Expression plus(Expression other) {
        return plus(1, other);
    }

    public Expression minus(Expression other) {
        return plus(-1, other);
    }

    public Expression plus(double constant) {
        return plus(1, formula.constant(constant));
    }

    /** This + factor × other. */
    public Expression plus(double factor, Expression other) {
        if (factor == 0 || other.isZero()) {
            return this;
        }
        int size = sources.length;
        int most = size + other.sources.length;
        int[] s = Arrays.copyOf(sources, most);
        int[] c = Arrays.copyOf(coefficients, most);
        double[] f = Arrays.copyOf(factors, most);
        for (int k = 0; k < other.sources.length; k++) {
            int at = 0;
            while (at < size && (s[at] != other.sources[k] || c[at] != other.coefficients[k])) {
                at++;
            }
            s[at] = other.sources[k];
            c[at] = other.coefficients[k];
            f[at] += factor * other.factors[k];
            size = Math.max(size, at + 1);
        }
        return size == most
                ? new Expression(formula, s, c, f)
                : new Expression(formula, Arrays.copyOf(s, size), Arrays.copyOf(c, size), Arrays.copyOf(f, size));
    }

    public Expression times(double factor) {
        if (factor == 0 || factor == 1) {
            return factor == 0 ? formula.constant(0) : this;
        }
        double[] f = factors.clone();
        for (int k = 0; k < f.length; k++) {
            f[k] *= factor;
        }
        return new Expression(formula, sources, coefficients, f);
    }

    public Expression times(Expression other) {
        if (isZero() || other.isZero()) {
            return formula.constant(0);
        }
        if (other.dependsOnStates()) {
            // xy = ((x + y)² − (x − y)²)/4 keeps every node a function of one variable.
            return dependsOnStates()
                    ? plus(other).halfSquare().minus(minus(other).halfSquare()).times(0.5)
                    : other.times(this);
        }
        Expression scale = other.shared();
        int[] c = new int[sources.length];
        for (int k = 0; k < c.length; k++) {
            c[k] = formula.product(coefficients[k], scale.sources[0]);
        }
        return new Expression(formula, sources, c, factors).times(scale.factors[0]);
    }

    public Expression apply(Univariate function) {
        return of(formula, formula.node(function, this), 1);
    }

    /** The same value as a multiple of one node, so that later uses do not repeat the sum. */
    public Expression shared() {
        return isZero() || (sources.length == 1 && coefficients[0] == Tape.ONE) ? this : apply(Elementary.IDENTITY);
    }

    public Expression exp() {
        return apply(Elementary.EXP);
    }

    public Expression log() {
        return apply(Elementary.LOG);
    }

    /** x²/2. */
    public Expression halfSquare() {
        return apply(Elementary.HALF_SQUARE);
    }

    /** ln(1 + eˣ). */
    public Expression logOnePlusExp() {
        return apply(Elementary.LOG_ONE_PLUS_EXP);
    }

    public Expression tanh() {
        return apply(Elementary.TANH);
    }

    /** min(x, 0), which has a corner. */
    public Expression negativePart() {
        return apply(Elementary.NEGATIVE_PART);
    }

    /** For a positive value. */
    public Expression power(double exponent) {
        return log().times(exponent).exp();
    }

    private boolean dependsOnStates() {
        for (int source : sources) {
            if (formula.dependsOnStates(source)) {
                return true;
            }
        }
        return false;
    }
}
