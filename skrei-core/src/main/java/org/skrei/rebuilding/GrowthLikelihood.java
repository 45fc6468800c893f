package org.skrei.rebuilding;

import java.util.Arrays;
import java.util.List;

/**
 * The likelihood of some steps, with sigma profiled out, as a sum of squares S: −2·ln L = n·ln S + constant.
 *
 * <p>The errors e are normal with standard deviation σ, and errors k years apart have correlation φ = ρᵏ. The
 * innovations z = (e − φ·e′)/√(1 − φ²), with e′ the error before, are then independent, and S = Σz² · Π(1 − φ²)^(1/n).
 */
final class GrowthLikelihood {
    /** Below this growth factor the logarithm goes on as a straight line, which leads a search back to valid curves. */
    private static final double LEAST_FACTOR = 1e-6;

    private final List<Step> steps;
    private final double breakpoint;
    private final boolean additive;
    private final double scale;

    private GrowthLikelihood(List<Step> steps, double breakpoint, boolean additive) {
        this.steps = steps;
        this.breakpoint = breakpoint;
        this.additive = additive;
        this.scale = steps.stream().mapToDouble(Step::biomass).max().orElse(1);
    }

    /** B(t + 1) + catch(t) = g(B(t))·exp(e). */
    static GrowthLikelihood lognormal(List<Step> steps, double breakpoint) {
        return new GrowthLikelihood(steps, breakpoint, false);
    }

    /** B(t + 1) + catch(t) = g(B(t)) + e: least squares of surplus production. */
    static GrowthLikelihood additive(List<Step> steps, double breakpoint) {
        return new GrowthLikelihood(steps, breakpoint, true);
    }

    List<Step> steps() {
        return steps;
    }

    /** The highest biomass. */
    double scale() {
        return scale;
    }

    /** Whether the model can give every step: with lognormal noise, g must be positive at each. */
    boolean admits(GrowthParameters values) {
        return additive
                || steps.stream().allMatch(step -> values.growthFactor(step.biomass(), breakpoint) > LEAST_FACTOR);
    }

    double error(Step step, GrowthParameters values) {
        double factor = values.growthFactor(step.biomass(), breakpoint);
        if (additive) {
            return (step.grown() - step.biomass() * factor) / scale;
        }
        double valid = Math.max(factor, LEAST_FACTOR);
        return Math.log(step.grown() / (step.biomass() * valid)) + (valid - factor) / LEAST_FACTOR;
    }

    double[] innovations(GrowthParameters values) {
        double[] innovations = new double[steps.size()];
        double before = 0;
        for (int i = 0; i < innovations.length; i++) {
            double error = error(steps.get(i), values);
            double phi = correlation(i, values);
            innovations[i] = (error - phi * before) / Math.sqrt(1 - phi * phi);
            before = error;
        }
        return innovations;
    }

    /** The terms whose squares sum to S. */
    double[] residuals(GrowthParameters values) {
        double[] residuals = innovations(values);
        if (values.autocorrelation() != 0) {
            double logDeterminant = 0;
            for (int i = 1; i < residuals.length; i++) {
                double phi = correlation(i, values);
                logDeterminant += Math.log(1 - phi * phi);
            }
            double weight = Math.exp(logDeterminant / (2 * residuals.length));
            Arrays.setAll(residuals, i -> residuals[i] * weight);
        }
        return residuals;
    }

    private double correlation(int index, GrowthParameters values) {
        if (index == 0 || values.autocorrelation() == 0) {
            return 0;
        }
        return Math.pow(
                values.autocorrelation(),
                steps.get(index).year() - steps.get(index - 1).year());
    }
}
