package org.skrei.plausibility;

import java.util.Arrays;

/** Order statistics that pass over missing values. They run for every cell of every table, so they allocate little. */
final class Medians {
    /** The 80 % quantile of the size of a standard normal variable. */
    private static final double NORMAL_80 = 1.2816;

    private Medians() {}

    /** The median of the values that are not NaN; NaN if there are none. Sorts them in place. */
    static double of(double... values) {
        int count = sortKnown(values);
        return count == 0 ? Double.NaN : (values[(count - 1) / 2] + values[count / 2]) / 2;
    }

    /** The standard deviation about zero, from the 80 % quantile of the sizes, so that a few slips do not raise it. */
    static double scatter(double[] residuals) {
        double[] sizes = new double[residuals.length];
        for (int i = 0; i < sizes.length; i++) {
            sizes[i] = Math.abs(residuals[i]);
        }
        int count = sortKnown(sizes);
        return count == 0 ? Double.NaN : sizes[(int) (0.8 * (count - 1))] / NORMAL_80;
    }

    /** NaN sorts last. */
    private static int sortKnown(double[] values) {
        Arrays.sort(values);
        int count = values.length;
        while (count > 0 && Double.isNaN(values[count - 1])) {
            count--;
        }
        return count;
    }
}
