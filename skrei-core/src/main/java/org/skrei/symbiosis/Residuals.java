package org.skrei.symbiosis;

import org.skrei.Range;
import org.skrei.stock.StageSeries;
import org.skrei.stock.YearSeries;

/**
 * What a fit's method predicts from the second year on, and the residuals: prediction less observation, on the scale
 * of the objective (biomass for {@code ols} and {@code total}, a share for {@code relative}, a logarithm for
 * {@code log}).
 */
public record Residuals(
        YearSeries predictedMature, YearSeries predictedImmature, YearSeries mature, YearSeries immature) {
    /** About the 5 % point of Durbin and Watson's test for 30 to 50 years. */
    private static final double PERSISTENT = 1.4;

    static Residuals of(ObjectiveFunction misfit, double[] point, StageSeries series) {
        double[][] predicted = misfit.predict(point, misfit.method.prediction());
        int first = series.years().first();
        Range years = new Range(first + 1, series.years().last());
        YearSeries x = YearSeries.of(years, year -> predicted[0][year - first] * misfit.data.unit.mature());
        YearSeries y = YearSeries.of(years, year -> predicted[1][year - first] * misfit.data.unit.immature());
        Objective objective = misfit.method.objective();
        return new Residuals(
                x,
                y,
                YearSeries.of(
                        years,
                        year -> objective.residual(x.get(year), series.mature().get(year))),
                YearSeries.of(
                        years,
                        year -> objective.residual(
                                y.get(year), series.immature().get(year))));
    }

    /** Durbin and Watson's statistic of the mature residuals: 2 without autocorrelation, toward 0 with much. */
    public double matureDurbinWatson() {
        return durbinWatson(mature.values());
    }

    /** The same for the immature. */
    public double immatureDurbinWatson() {
        return durbinWatson(immature.values());
    }

    /** Whether the errors of either stage persist from year to year. */
    public boolean arePersistent() {
        return Math.min(matureDurbinWatson(), immatureDurbinWatson()) < PERSISTENT;
    }

    private static double durbinWatson(double[] residuals) {
        double changes = 0;
        double squares = residuals[0] * residuals[0];
        for (int t = 1; t < residuals.length; t++) {
            changes += Math.pow(residuals[t] - residuals[t - 1], 2);
            squares += residuals[t] * residuals[t];
        }
        return changes / squares;
    }
}
