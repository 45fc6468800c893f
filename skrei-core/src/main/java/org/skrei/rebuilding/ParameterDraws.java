package org.skrei.rebuilding;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.skrei.Estimate;
import org.skrei.MonteCarlo;

/** The sets of parameters that the runs of a projection take in turn. */
final class ParameterDraws {
    /** More sets than this would add less than half a percentage point of precision to any probability. */
    private static final int MOST_SETS = 10_000;

    private static final int MOST_TRIES = 1000;

    private final GrowthFit fit;
    private final ProjectionSettings settings;
    private final int startYear;
    private final Optional<Step> lastStep;
    private final boolean drawsParameters;
    private final List<RunParameters> sets = new ArrayList<>();
    private int rejected;

    ParameterDraws(GrowthFit fit, ProjectionSettings settings, int startYear, MonteCarlo monteCarlo) {
        this.fit = fit;
        this.settings = settings;
        boolean silenced = settings.sigma().orElse(1) == 0;
        this.startYear = startYear;
        // Below the breakpoint a step has an error only where the slope was fitted.
        this.lastStep = fit.steps().stream()
                .filter(step -> !silenced && settings.start().isEmpty() && step.year() < startYear)
                .filter(step -> fit.noiseOptimum().isPresent() || step.biomass() >= fit.breakpoint())
                .reduce((earlier, later) -> later);
        this.drawsParameters = settings.parameterUncertainty()
                && !silenced
                && (fit.noiseOptimum().isPresent() || fit.logisticOptimum().isPresent());
        if (drawsParameters) {
            drawSets(monteCarlo.branch(0).stream(0));
        } else {
            GrowthCurve curve = fit.curve(fit.slope().map(Estimate::value).orElse(1.0));
            sets.add(dynamics(curve, bestValues(), sigma()));
        }
    }

    /** The standard deviation of the noise: as given, else as estimated, else zero. */
    double sigma() {
        return settings.sigma().orElse(fit.sigma().map(Estimate::value).orElse(0.0));
    }

    boolean drawsParameters() {
        return drawsParameters;
    }

    /** The share of draws that made no growth curve and were drawn again. */
    double rejectedShare() {
        return (double) rejected / (rejected + sets.size());
    }

    /** The sets with the slope as estimated. */
    List<RunParameters> sets() {
        return sets;
    }

    /** The sets with this slope in each. */
    List<RunParameters> sets(double slope) {
        return sets.stream().map(set -> set.withSlope(slope)).toList();
    }

    private GrowthParameters bestValues() {
        double r = fit.growthRate().value();
        return fit.noiseOptimum()
                .map(MaximumLikelihood::values)
                .orElse(new GrowthParameters(
                        r,
                        r / fit.capacity().value(),
                        1 + r,
                        fit.autocorrelation().value()));
    }

    private void drawSets(RandomGenerator random) {
        Optional<ParameterSampler> noise = fit.noiseOptimum().map(ParameterSampler::new);
        Optional<ParameterSampler> apart = fit.logisticOptimum()
                .filter(best -> !fit.noiseOptimum().equals(Optional.of(best)))
                .map(ParameterSampler::new);
        while (sets.size() < Math.min(settings.runs(), MOST_SETS)) {
            GrowthParameters values = noise.map(sampler -> sampler.draw(random)).orElseGet(this::bestValues);
            GrowthParameters logistic =
                    apart.map(sampler -> sampler.draw(random)).orElse(values);
            GrowthParameters drawn = new GrowthParameters(
                    logistic.growthRate(), logistic.crowding(), values.slope(), values.autocorrelation());
            if (drawn.isAdmissible(fit.breakpoint())
                    && fit.noiseOptimum().stream()
                            .allMatch(best -> best.likelihood().admits(values))) {
                double sigma = settings.sigma()
                        .orElseGet(() -> noise.map(sampler -> sampler.drawSigma(values, random))
                                .orElse(0.0));
                sets.add(dynamics(drawn.curve(fit.breakpoint()), drawn, sigma));
            } else if (++rejected > MOST_TRIES * (sets.size() + 1)) {
                throw fit.logisticOptimum().or(fit::noiseOptimum).orElseThrow().noSingleBest();
            }
        }
    }

    private RunParameters dynamics(GrowthCurve curve, GrowthParameters values, double sigma) {
        double rho = values.autocorrelation();
        return lastStep.flatMap(step -> {
                    GrowthLikelihood own = GrowthLikelihood.lognormal(List.of(step), fit.breakpoint());
                    return own.admits(values)
                            ? Optional.of(new RunParameters(
                                    curve, sigma, rho, Math.pow(rho, startYear - step.year()), own.error(step, values)))
                            : Optional.empty();
                })
                .orElseGet(() -> new RunParameters(curve, sigma, rho, 0, 0));
    }
}
