package org.skrei.laplace.internal;

import java.util.Arrays;

/**
 * The lower triangle of a symmetric matrix, each row stored from its first entry that may differ from zero. A Cholesky
 * factor fills only that envelope, so n rows of width b cost n·b² (George &amp; Liu 1981, chapter 4). The work can be
 * limited to the leading rows.
 *
 * <p>Rows come in groups of four that start in the same column, so that the inner loops keep four independent sums.
 */
final class EnvelopeMatrix {
    private static final int GROUP = 4;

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
        size = firstColumn.length;
        first = new int[size];
        for (int i = 0; i < size; i += GROUP) {
            int end = Math.min(size, i + GROUP);
            int least = i;
            for (int k = i; k < end; k++) {
                least = Math.min(least, firstColumn[k]);
            }
            Arrays.fill(first, i, end, least);
        }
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
            int group = i - i % GROUP;
            boolean whole = group + GROUP <= size;
            if (whole && i == group) {
                eliminateGroup(i);
            }
            if (!finishRow(i, whole ? group : first[i])) {
                return false;
            }
        }
        return true;
    }

    /** L[r,j] = (A[r,j] − Σ L[r,k] L[j,k])/L[j,j], for the four rows from i and the columns before i. */
    private void eliminateGroup(int i) {
        double[] a = values;
        int r0 = base[i];
        int r1 = base[i + 1];
        int r2 = base[i + 2];
        int r3 = base[i + 3];
        int start = first[i];
        for (int j = start; j < i; j++) {
            int other = base[j];
            double s0 = a[r0 + j];
            double s1 = a[r1 + j];
            double s2 = a[r2 + j];
            double s3 = a[r3 + j];
            for (int k = Math.max(start, first[j]); k < j; k++) {
                double entry = a[other + k];
                s0 -= a[r0 + k] * entry;
                s1 -= a[r1 + k] * entry;
                s2 -= a[r2 + k] * entry;
                s3 -= a[r3 + k] * entry;
            }
            double scale = inversePivot[j];
            a[r0 + j] = s0 * scale;
            a[r1 + j] = s1 * scale;
            a[r2 + j] = s2 * scale;
            a[r3 + j] = s3 * scale;
        }
    }

    /** The same for one row, from a column up to the diagonal. */
    private boolean finishRow(int i, int from) {
        double[] a = values;
        int row = base[i];
        for (int j = from; j < i; j++) {
            a[row + j] = (a[row + j] - dot(row, a, base[j], Math.max(first[i], first[j]), j)) * inversePivot[j];
        }
        double pivot = a[row + i] - dot(row, a, row, first[i], i);
        a[row + i] = Math.sqrt(pivot);
        inversePivot[i] = 1 / a[row + i];
        return pivot > 0 && pivot < Double.POSITIVE_INFINITY;
    }

    /** Σ values[row + k] · x[offset + k] for k in a range. */
    private double dot(int row, double[] x, int offset, int from, int to) {
        double[] a = values;
        double sum = 0;
        for (int k = from; k < to; k++) {
            sum += a[row + k] * x[offset + k];
        }
        return sum;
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
        for (int i = 0; i < size; i++) {
            x[i] = (x[i] - dot(base[i], x, 0, first[i], i)) * inversePivot[i];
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
        int end = Math.min(last[j] + 1, size);
        double scale = factor.inversePivot[j];
        for (int i = j + 1; i < end; i++) {
            column[i] = first[i] > j ? 0 : factor.values[base[i] + j] * scale;
        }
        int next = j + 1;
        while (next < end) {
            boolean whole = next % GROUP == 0 && next + GROUP <= end;
            if (first[next] <= j && whole) {
                multiplyGroup(next, j + 1);
            } else if (first[next] <= j) {
                multiplyRow(next, j + 1);
            }
            next += whole ? GROUP : 1;
        }
        double diagonal = scale * scale;
        for (int i = j + 1; i < end; i++) {
            if (first[i] <= j) {
                values[base[i] + j] = -product[i];
                diagonal += column[i] * product[i];
            }
        }
        values[base[j] + j] = diagonal;
    }

    /** What row i from a column on, and its mirror image above the diagonal, add to product = Σ · column. */
    private void multiplyRow(int i, int from) {
        int row = base[i];
        double own = column[i];
        double sum = values[row + i] * own;
        for (int k = from; k < i; k++) {
            sum += values[row + k] * column[k];
            product[k] += values[row + k] * own;
        }
        product[i] = sum;
    }

    /** The same for the four rows from i. */
    private void multiplyGroup(int i, int from) {
        double[] a = values;
        double[] l = column;
        double[] y = product;
        int r0 = base[i];
        int r1 = base[i + 1];
        int r2 = base[i + 2];
        int r3 = base[i + 3];
        double l0 = l[i];
        double l1 = l[i + 1];
        double l2 = l[i + 2];
        double l3 = l[i + 3];
        double s0 = a[r0 + i] * l0 + a[r1 + i] * l1 + a[r2 + i] * l2 + a[r3 + i] * l3;
        double s1 = a[r1 + i] * l0 + a[r1 + i + 1] * l1 + a[r2 + i + 1] * l2 + a[r3 + i + 1] * l3;
        double s2 = a[r2 + i] * l0 + a[r2 + i + 1] * l1 + a[r2 + i + 2] * l2 + a[r3 + i + 2] * l3;
        double s3 = a[r3 + i] * l0 + a[r3 + i + 1] * l1 + a[r3 + i + 2] * l2 + a[r3 + i + 3] * l3;
        for (int k = from; k < i; k++) {
            double e0 = a[r0 + k];
            double e1 = a[r1 + k];
            double e2 = a[r2 + k];
            double e3 = a[r3 + k];
            double entry = l[k];
            s0 += e0 * entry;
            s1 += e1 * entry;
            s2 += e2 * entry;
            s3 += e3 * entry;
            y[k] += (e0 * l0 + e1 * l1) + (e2 * l2 + e3 * l3);
        }
        y[i] = s0;
        y[i + 1] = s1;
        y[i + 2] = s2;
        y[i + 3] = s3;
    }
}
