package org.skrei.symbiosis;

import java.util.Arrays;
import org.skrei.Range;
import org.skrei.stock.StageSeries;

/**
 * A series as a fit sees it: each stage in units of its own mean, so that every coefficient is a rate per year and
 * the user's unit drops out. Predictions start from the origins and are compared with the targets. These are the
 * same in real data and differ in a bootstrap replicate.
 */
final class ScaledSeries {
    /** The mean biomass of each stage, in the user's unit. */
    final Biomass unit;

    final double[] originX;
    final double[] originY;
    final double[] targetX;
    final double[] targetY;

    /** Catch over biomass, by year. */
    final double[] onMature;

    final double[] onImmature;

    ScaledSeries(StageSeries series) {
        unit = new Biomass(
                mean(series.mature().values()), mean(series.immature().values()));
        Range years = series.years();
        originX = years.map(year -> series.mature().get(year) / unit.mature());
        originY = years.map(year -> series.immature().get(year) / unit.immature());
        targetX = originX;
        targetY = originY;
        onMature = years.map(
                year -> series.matureCatch().get(year) / series.mature().get(year));
        onImmature = years.map(
                year -> series.immatureCatch().get(year) / series.immature().get(year));
    }

    /** Other biomasses under the same fishing. A free run starts from the first of them. */
    ScaledSeries(ScaledSeries real, Prediction prediction, double[] mature, double[] immature) {
        unit = real.unit;
        originX = prediction == Prediction.ONE_STEP ? real.originX : mature;
        originY = prediction == Prediction.ONE_STEP ? real.originY : immature;
        targetX = mature;
        targetY = immature;
        onMature = real.onMature;
        onImmature = real.onImmature;
    }

    int years() {
        return targetX.length;
    }

    /** The mean of a fishing mortality over the years that drive a prediction: all but the last. */
    static double typical(double[] mortality) {
        return mean(Arrays.copyOf(mortality, mortality.length - 1));
    }

    private static double mean(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value / values.length;
        }
        return sum;
    }
}
