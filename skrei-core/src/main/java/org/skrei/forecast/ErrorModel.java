package org.skrei.forecast;

import java.util.Arrays;
import java.util.Optional;
import org.skrei.internal.AutocorrelatedNoise;

/** The quick stand-in for an assessment: the true numbers times one error a year, and the recent mean recruitment. */
final class ErrorModel implements Perception {
    private final AutocorrelatedNoise error;
    private final double[] logRecruits = new double[StockModel.RECRUITMENT_YEARS];
    private int years;

    ErrorModel(AutocorrelatedNoise error, double recentRecruits) {
        this.error = error;
        Arrays.fill(logRecruits, Math.log(recentRecruits));
    }

    @Override
    public Optional<double[]> believe(double[] numbers) {
        double factor = error.nextFactor();
        double[] believed = new double[numbers.length];
        Arrays.setAll(believed, a -> factor * numbers[a]);
        double sum = 0;
        for (double log : logRecruits) {
            sum += log;
        }
        believed[0] = Math.exp(sum / logRecruits.length);
        return Optional.of(believed);
    }

    @Override
    public void record(double[] numbers, Projector fished) {
        logRecruits[years++ % logRecruits.length] = Math.log(numbers[0]);
    }
}
