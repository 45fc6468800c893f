package org.skrei.optimisation;

import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.stat.regression.SimpleRegression;
import org.skrei.Estimate;

/** Regression on yearly values, in which neighbouring years are not independent. */
final class YearlyRegression {
    private static final double FEWEST_FREE_YEARS = 4;

    private YearlyRegression() {}

    /**
     * The slope with its 95 % interval. The n years count as n·(1 − r)/(1 + r), where r is the product of the
     * autocorrelations of x and of the residuals (Bartlett's correction). NaN if x does not vary.
     */
    static Estimate slope(double[] x, double[] y) {
        SimpleRegression line = line(x, y);
        if (!(line.getXSumSquares() > 1e-12)) {
            return Estimate.of(Double.NaN);
        }
        double r = Math.max(0, autocorrelation(x) * autocorrelation(residuals(x, y)));
        double free = Math.max(FEWEST_FREE_YEARS, x.length * (1 - r) / (1 + r)) - 2;
        double reach = new TDistribution(free).inverseCumulativeProbability(0.975)
                * line.getSlopeStdErr()
                * Math.sqrt((x.length - 2) / free);
        return new Estimate(line.getSlope(), line.getSlope() - reach, line.getSlope() + reach);
    }

    /** What a straight line in x leaves of y. */
    static double[] residuals(double[] x, double[] y) {
        SimpleRegression line = line(x, y);
        double[] left = new double[y.length];
        for (int i = 0; i < y.length; i++) {
            left[i] = y[i] - line.predict(x[i]);
        }
        return left;
    }

    private static SimpleRegression line(double[] x, double[] y) {
        SimpleRegression line = new SimpleRegression();
        for (int i = 0; i < x.length; i++) {
            line.addData(x[i], y[i]);
        }
        return line;
    }

    /** Of values whose mean is about zero. */
    private static double autocorrelation(double[] values) {
        double products = 0;
        double squares = 0;
        for (int i = 0; i < values.length; i++) {
            products += i == 0 ? 0 : values[i] * values[i - 1];
            squares += values[i] * values[i];
        }
        return squares > 0 ? products / squares : 0;
    }
}
