package org.skrei.symbiosis;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;

/**
 * The errors of a fit about its {@link BootstrapResiduals} as a first-order vector autoregression, e(t) = Φ·e(t − 1) + w(t),
 * where e holds both stages. Resampling the pairs w keeps the errors' persistence and the lag between the stages.
 */
final class ResidualProcess {
    /** The largest persistence allowed, so that simulated errors stay stationary. */
    private static final double MOST_PERSISTENT = 0.95;

    private static final int BURN_IN = 40;

    /** Φ by rows. */
    private final double[] phi;

    private final double[][] shocks;

    private ResidualProcess(double[] phi, double[][] shocks) {
        this.phi = phi;
        this.shocks = shocks;
    }

    /** Least squares without an intercept: a lasting bias counts as persistence. */
    static ResidualProcess of(BootstrapResiduals baseline) {
        double[][] errors = {baseline.errors(0), baseline.errors(1)};
        // The small ridge keeps Φ finite when the stages' errors are proportional, or zero.
        double xx = lagged(errors[0], errors[0], 0) * (1 + 1e-6) + 1e-30;
        double yy = lagged(errors[1], errors[1], 0) * (1 + 1e-6) + 1e-30;
        double xy = lagged(errors[0], errors[1], 0);
        double[] phi = new double[4];
        double[][] shocks = new double[2][errors[0].length - 1];
        for (int stage = 0; stage < 2; stage++) {
            double[] own = errors[stage];
            double withX = lagged(errors[0], own, 1);
            double withY = lagged(errors[1], own, 1);
            double onX = (withX * yy - withY * xy) / (xx * yy - xy * xy);
            double onY = (withY * xx - withX * xy) / (xx * yy - xy * xy);
            phi[2 * stage] = onX;
            phi[2 * stage + 1] = onY;
            Arrays.setAll(shocks[stage], t -> own[t + 1] - onX * errors[0][t] - onY * errors[1][t]);
            double mean = Arrays.stream(shocks[stage]).average().orElse(0);
            double[] raw = shocks[stage];
            Arrays.setAll(raw, t -> raw[t] - mean);
        }
        return new ResidualProcess(stationary(phi), shocks);
    }

    /**
     * Residuals are smaller and less persistent than the errors behind them, because the fit absorbs slow swings.
     * Pilot replicates drawn from this process show by how much, and that much is added back (the bootstrap after
     * the bootstrap of Kilian, "Small-sample confidence intervals for impulse response functions").
     */
    ResidualProcess correctedBy(List<ResidualProcess> pilots) {
        if (pilots.isEmpty()) {
            return this;
        }
        double[] corrected = new double[phi.length];
        Arrays.setAll(corrected, i -> 2 * phi[i] - mean(pilots, pilot -> pilot.phi[i]));
        double[][] scaled = new double[2][];
        Arrays.setAll(scaled, stage -> {
            double seen = mean(pilots, pilot -> pilot.shockSize(stage));
            double factor = seen > 0 ? Math.max(1, shockSize(stage) / seen) : 1;
            return Arrays.stream(shocks[stage]).map(shock -> shock * factor).toArray();
        });
        return new ResidualProcess(stationary(corrected), scaled);
    }

    /** Simulated errors by stage and year. */
    double[][] draw(int years, RandomGenerator random) {
        double[][] errors = new double[2][years];
        double x = 0;
        double y = 0;
        for (int t = -BURN_IN; t < years; t++) {
            int pick = random.nextInt(shocks[0].length);
            double nextX = phi[0] * x + phi[1] * y + shocks[0][pick];
            y = phi[2] * x + phi[3] * y + shocks[1][pick];
            x = nextX;
            errors[0][Math.max(t, 0)] = x;
            errors[1][Math.max(t, 0)] = y;
        }
        return errors;
    }

    private double shockSize(int stage) {
        double sum = 0;
        for (double shock : shocks[stage]) {
            sum += shock * shock;
        }
        return Math.sqrt(sum / shocks[stage].length);
    }

    private static double mean(List<ResidualProcess> pilots, ToDoubleFunction<ResidualProcess> value) {
        return pilots.stream().mapToDouble(value).average().orElseThrow();
    }

    /** Σ earlier(t)·later(t + lag) over all years but the last. */
    private static double lagged(double[] earlier, double[] later, int lag) {
        double sum = 0;
        for (int t = 0; t < earlier.length - 1; t++) {
            sum += earlier[t] * later[t + lag];
        }
        return sum;
    }

    private static double[] stationary(double[] phi) {
        double half = (phi[0] + phi[3]) / 2;
        double determinant = phi[0] * phi[3] - phi[1] * phi[2];
        double discriminant = half * half - determinant;
        double radius = discriminant < 0 ? Math.sqrt(determinant) : Math.abs(half) + Math.sqrt(discriminant);
        double shrink = Math.min(1, MOST_PERSISTENT / radius);
        return Arrays.stream(phi).map(entry -> entry * shrink).toArray();
    }
}
