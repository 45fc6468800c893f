package org.skrei.laplace.internal;

/** A function of one variable with its first three derivatives, which is all that the Laplace gradient needs. */
@FunctionalInterface
public interface Univariate {
    /** Writes f(x), f′(x), f″(x) and f‴(x) to {@code out}, from index {@code at} on. */
    void evaluate(double x, double[] out, int at);

    static void put(double[] out, int at, double value, double first, double second, double third) {
        out[at] = value;
        out[at + 1] = first;
        out[at + 2] = second;
        out[at + 3] = third;
    }
}
