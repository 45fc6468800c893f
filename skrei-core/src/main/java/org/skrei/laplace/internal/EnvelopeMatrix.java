package org.skrei.laplace.internal;

import java.util.Arrays;

/**
 * The lower triangle of a symmetric matrix, each row stored from its first entry that may differ from zero. A Cholesky
 * factor fills only that envelope, so n rows of width b cost n·b² (George &amp; Liu 1981, chapter 4). The work can be
 * limited to the leading rows.
 */
final class EnvelopeMatrix {
    private final int[] first;

    /** Entry (i, j) is at {@code base[i] + j}. */
    private final int[] base;

    /** For each column, the last row that reaches it. */
    private final int[] last;

    private final double[] values;
    private final double[] inversePivot;
    private final double[] column;
    private final double[] product;
    private int size;

    EnvelopeMatrix(int[] firstColumn) {
        first = firstColumn;
        size = first.length;
        base = new int[size];
        last = new int[size];
        int stored = 0;
        for (int i = 0; i < size; i++) {
            base[i] = stored - first[i];
            stored = Math.addExact(stored, i - first[i] + 1);
            Arrays.fill(last, first[i], i + 1, i);
        }
        values = new double[stored];
        inversePivot = new double[size];
        column = new double[size];
        product = new double[size];
    }

    /** A full matrix, with a number added to its diagonal. */
    static EnvelopeMatrix dense(double[][] matrix, double shift) {
        EnvelopeMatrix dense = new EnvelopeMatrix(new int[matrix.length]);
        for (int i = 0; i < matrix.length; i++) {
            System.arraycopy(matrix[i], 0, dense.values, dense.base[i], i + 1);
        }
        dense.addToDiagonal(shift);
        return dense;
    }

    /** Becomes the zero matrix of so many rows. */
    void clear(int rows) {
        size = rows;
        Arrays.fill(values, 0, rows == 0 ? 0 : base[rows - 1] + rows, 0);
    }

    double get(int row, int col) {
        int i = Math.max(row, col);
        int j = Math.min(row, col);
        if (j < first[i]) {
            throw new IllegalArgumentException("entry " + i + ", " + j + " is outside the envelope");
        }
        return values[base[i] + j];
    }

    void addToDiagonal(double shift) {
        for (int i = 0; i < size; i++) {
            values[base[i] + i] += shift;
        }
    }

    /** Adds scale · v vᵀ, where v has the entries {@code from} to {@code to} − 1 at rising indices. */
    void addOuterProduct(double scale, int[] index, double[] v, int from, int to) {
        double[] a = values;
        for (int k = from; k < to; k++) {
            int row = base[index[k]];
            double s = scale * v[k];
            for (int l = from; l <= k; l++) {
                a[row + index[l]] += s * v[l];
            }
        }
    }

    /** For such a v, writes scale · A v at the same entries of {@code out}, and returns vᵀ A v. */
    double quadraticForm(double scale, int[] index, double[] v, int from, int to, double[] out) {
        double[] a = values;
        double form = 0;
        for (int k = from; k < to; k++) {
            int row = base[index[k]];
            double s = scale * v[k];
            double sum = 0;
            for (int l = from; l < k; l++) {
                double entry = a[row + index[l]];
                sum += entry * v[l];
                out[l] += entry * s;
            }
            double own = a[row + index[k]] * v[k];
            out[k] = scale * (sum + own);
            form += v[k] * (2 * sum + own);
        }
        return form;
    }

    /** Replaces A by L, where A = L Lᵀ. False if A is not positive definite. */
    boolean factorise() {
        for (int i = 0; i < size; i++) {
            if (!factoriseRow(i)) {
                return false;
            }
        }
        return true;
    }

    private boolean factoriseRow(int i) {
        double[] a = values;
        int row = base[i];
        int start = first[i];
        double pivot = a[row + i];
        for (int j = start; j < i; j++) {
            int other = base[j];
            double sum = a[row + j];
            for (int k = Math.max(start, first[j]); k < j; k++) {
                sum -= a[row + k] * a[other + k];
            }
            sum *= inversePivot[j];
            a[row + j] = sum;
            pivot -= sum * sum;
        }
        a[row + i] = Math.sqrt(pivot);
        inversePivot[i] = 1 / a[row + i];
        return pivot > 0 && pivot < Double.POSITIVE_INFINITY;
    }

    /** ½ ln det A, from the factor. */
    double halfLogDeterminant() {
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum -= Math.log(inversePivot[i]);
        }
        return sum;
    }

    /** Replaces x by A⁻¹ x, from the factor. */
    void solve(double[] x) {
        solveLower(x);
        solveUpper(x, 0);
    }

    /** Replaces x by L⁻¹ x. */
    void solveLower(double[] x) {
        double[] a = values;
        for (int i = 0; i < size; i++) {
            int row = base[i];
            double sum = x[i];
            for (int k = first[i]; k < i; k++) {
                sum -= a[row + k] * x[k];
            }
            x[i] = sum * inversePivot[i];
        }
    }

    /**
     * Replaces x by L⁻ᵀ x, which turns standard normal numbers into a draw with covariance A⁻¹. The last rows do not
     * depend on the others, so x may hold only those from one row on.
     */
    void solveUpper(double[] x, int from) {
        double[] a = values;
        for (int i = size - 1; i >= from; i--) {
            int row = base[i] + from;
            double known = x[i - from] * inversePivot[i];
            x[i - from] = known;
            for (int k = Math.max(first[i] - from, 0), end = i - from; k < end; k++) {
                x[k] -= a[row + k] * known;
            }
        }
    }

    /** Becomes the entries of A⁻¹ inside the envelope, from A's factor (Takahashi, Fagan &amp; Chen 1973). */
    void invert(EnvelopeMatrix factor) {
        size = factor.size;
        for (int j = size - 1; j >= 0; j--) {
            invertColumn(factor, j);
        }
    }

    /** With l = L[j+1.., j]/L[j,j]: Σ[j+1.., j] = −Σ[j+1.., j+1..] l and Σ[j,j] = 1/L[j,j]² − lᵀ Σ[j+1.., j]. */
    private void invertColumn(EnvelopeMatrix factor, int j) {
        double[] a = values;
        double[] l = column;
        double[] y = product;
        int end = Math.min(last[j], size - 1);
        double scale = factor.inversePivot[j];
        for (int i = j + 1; i <= end; i++) {
            if (first[i] > j) {
                l[i] = 0;
                continue;
            }
            int row = base[i];
            double own = factor.values[row + j] * scale;
            l[i] = own;
            double sum = a[row + i] * own;
            for (int k = j + 1; k < i; k++) {
                double entry = a[row + k];
                sum += entry * l[k];
                y[k] += entry * own;
            }
            y[i] = sum;
        }
        double diagonal = scale * scale;
        for (int i = j + 1; i <= end; i++) {
            if (first[i] <= j) {
                a[base[i] + j] = -y[i];
                diagonal += l[i] * y[i];
            }
        }
        a[base[j] + j] = diagonal;
    }
}
