package org.skrei.forecast;

import java.util.Arrays;
import java.util.Optional;
import org.skrei.assessment.internal.PerceivedStock;
import org.skrei.internal.AutocorrelatedNoise;

/**
 * The quick stand-in for an assessment: the true numbers times one error a year. Recruits that the real assessment
 * does not see are taken as the recent mean.
 */
final class ErrorModel implements ManagersAssessment {
    private final AutocorrelatedNoise error;
    private final double[] logRecruits = new double[PerceivedStock.RECRUITMENT_YEARS];

    ErrorModel(AutocorrelatedNoise error, double recentRecruits) {
        this.error = error;
        Arrays.fill(logRecruits, Math.log(recentRecruits));
    }

    @Override
    public Optional<PerceivedStock> perceive(TrueStock stock) {
        double factor = error.nextFactor();
        double[] believed = new double[stock.numbers.length];
        for (int a = 0; a < believed.length; a++) {
            believed[a] = factor * stock.numbers[a];
        }
        double sum = 0;
        for (double log : logRecruits) {
            sum += log;
        }
        double recent = Math.exp(sum / logRecruits.length);
        believed[0] = stock.today.knowsInterimRecruits() ? believed[0] : recent;
        logRecruits[stock.step % logRecruits.length] = Math.log(stock.numbers[0]);
        return Optional.of(new PerceivedStock(believed, recent));
    }
}
