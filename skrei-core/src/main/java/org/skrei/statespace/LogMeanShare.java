package org.skrei.statespace;

import org.skrei.laplace.internal.Univariate;

/** ln((1 − e^(−Z))/Z): the mean number over a year as a share of the number at its start, in Baranov's equation. */
final class LogMeanShare implements Univariate {
    /** Below this Z the closed forms cancel, and the series is exact to rounding. */
    private static final double SMALL = 0.03;

    @Override
    public void evaluate(double z, double[] out, int at) {
        if (z < SMALL) {
            double s = z * z;
            Univariate.put(
                    out,
                    at,
                    -z / 2 + s * (1.0 / 24 - s * (1.0 / 2880 - s / 181440)),
                    -0.5 + z * (1.0 / 12 - s * (1.0 / 720 - s / 30240)),
                    1.0 / 12 - s * (1.0 / 240 - s / 6048),
                    -z * (1.0 / 120 - s / 1512));
            return;
        }
        double survival = Math.exp(-z);
        double odds = survival / (1 - survival);
        double r = 1 / z;
        double fall = odds * (1 + odds);
        Univariate.put(
                out, at, Math.log((1 - survival) * r), odds - r, r * r - fall, fall * (1 + 2 * odds) - 2 * r * r * r);
    }
}
