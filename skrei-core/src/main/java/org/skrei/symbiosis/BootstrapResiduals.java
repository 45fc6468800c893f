package org.skrei.symbiosis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.skrei.Range;

/**
 * A fit's predictions, with the scale on which its errors are about equally large in all years. For an objective in
 * biomass that is (observed − predicted)/predictedᵖ, with p from 0 to 1 chosen for each stage by likelihood; for the
 * others it is ln(observed/predicted).
 */
final class BootstrapResiduals {
    /** A one-step prediction can be negative; as a scale it then counts as this share of the mean biomass. */
    private static final double LEAST_SCALE = 0.02;

    private final ObjectiveFunction misfit;
    private final double[][] predicted;

    /** The size of an error of one, by stage and year. */
    private final double[][] scales;

    BootstrapResiduals(ObjectiveFunction misfit, double[] point) {
        this.misfit = misfit;
        predicted = misfit.predict(point, misfit.method.prediction());
        scales = new double[2][];
        for (int stage = 0; stage < 2; stage++) {
            scales[stage] = likeliestScale(stage);
        }
    }

    /** The refit of a replicate, with errors measured on the scale of the real fit. */
    BootstrapResiduals(BootstrapResiduals real, ObjectiveFunction replicate, double[] point) {
        misfit = replicate;
        predicted = replicate.predict(point, replicate.method.prediction());
        scales = real.scales;
    }

    int years() {
        return misfit.data.years();
    }

    /** A stage's errors from the second year on. */
    double[] errors(int stage) {
        double[] observed = observed(stage);
        double[] errors = new double[years() - 1];
        for (int t = 1; t < years(); t++) {
            errors[t - 1] = misfit.method.objective().absolute()
                    ? (observed[t] - predicted[stage][t]) / scales[stage][t]
                    : Math.log(observed[t] / positive(stage, t));
        }
        return errors;
    }

    /** The problem of fitting the predictions with these errors laid on them, the first year's included. */
    ObjectiveFunction with(double[][] errors) {
        return misfit.on(
                new ScaledSeries(misfit.data, misfit.method.prediction(), laid(0, errors[0]), laid(1, errors[1])));
    }

    private double[] laid(int stage, double[] errors) {
        Objective objective = misfit.method.objective();
        double[] values = new double[years()];
        if (objective.absolute()) {
            Arrays.setAll(values, t -> predicted[stage][t] + scales[stage][t] * errors[t]);
            // A target may fall below zero without harm, but a free run starts from the first year.
            values[0] = Math.max(values[0], predicted[stage][0] / 4);
            return values;
        }
        // The relative objective aims at E(1/x)/E(1/x²), which lies 1.5 variances below the median in logarithms.
        double shift = objective == Objective.RELATIVE
                ? 1.5 * Arrays.stream(errors).map(error -> error * error).sum() / years()
                : 0;
        Arrays.setAll(values, t -> positive(stage, t) * Math.exp(errors[t] + shift));
        return values;
    }

    private double[] likeliestScale(int stage) {
        return IntStream.rangeClosed(0, 4)
                .mapToObj(quarters -> new Range(0, years() - 1).map(t -> Math.pow(positive(stage, t), quarters / 4.0)))
                .min(Comparator.comparingDouble(scale -> deviance(stage, scale)))
                .orElseThrow();
    }

    /** Minus twice the normal log-likelihood of the residuals on a scale, but for a constant. */
    private double deviance(int stage, double[] scale) {
        double squares = 0;
        double logs = 0;
        for (int t = 1; t < years(); t++) {
            squares += Math.pow((observed(stage)[t] - predicted[stage][t]) / scale[t], 2);
            logs += 2 * Math.log(scale[t]);
        }
        return (years() - 1) * Math.log(squares) + logs;
    }

    private double positive(int stage, int t) {
        return predicted[stage][t] > 0 ? predicted[stage][t] : LEAST_SCALE;
    }

    private double[] observed(int stage) {
        return stage == 0 ? misfit.data.targetX : misfit.data.targetY;
    }
}
