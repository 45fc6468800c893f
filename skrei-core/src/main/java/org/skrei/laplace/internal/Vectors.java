package org.skrei.laplace.internal;

/** Arithmetic on plain arrays of one length. */
final class Vectors {
    private Vectors() {}

    static double dot(double[] x, double[] y) {
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            sum += x[i] * y[i];
        }
        return sum;
    }

    /** Adds factor · x to the target. */
    static void add(double[] target, double factor, double[] x) {
        for (int i = 0; i < target.length; i++) {
            target[i] += factor * x[i];
        }
    }

    /** The largest absolute value; NaN if there is one. */
    static double largest(double[] x) {
        double largest = 0;
        for (double value : x) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }

    static double[] select(double[] x, int[] indices) {
        double[] selected = new double[indices.length];
        for (int k = 0; k < indices.length; k++) {
            selected[k] = x[indices[k]];
        }
        return selected;
    }
}
