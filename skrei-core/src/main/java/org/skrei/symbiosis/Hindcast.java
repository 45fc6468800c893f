package org.skrei.symbiosis;

import org.skrei.Range;
import org.skrei.stock.YearSeries;

/**
 * The fitted model run freely from the first year under the observed fishing. As in the data, a year's catch is its
 * f times the biomass on 1 January. Values are missing from where the run loses a stage.
 */
public record Hindcast(YearSeries mature, YearSeries immature, YearSeries matureCatch, YearSeries immatureCatch) {
    /** The catch of both stages. */
    public YearSeries catches() {
        return YearSeries.of(mature.years(), year -> matureCatch.get(year) + immatureCatch.get(year));
    }

    static Hindcast of(ObjectiveFunction misfit, double[] point, Range years) {
        ScaledSeries data = misfit.data;
        double[][] run = misfit.predict(
                point, misfit.method.prediction() == Prediction.EULER ? Prediction.EULER : Prediction.ODE);

        int first = years.first();
        YearSeries x = YearSeries.of(years, year -> run[0][year - first] * data.unit.mature());
        YearSeries y = YearSeries.of(years, year -> run[1][year - first] * data.unit.immature());
        return new Hindcast(
                x,
                y,
                YearSeries.of(years, year -> x.get(year) * data.onMature[year - first]),
                YearSeries.of(years, year -> y.get(year) * data.onImmature[year - first]));
    }
}
