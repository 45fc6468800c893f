package org.skrei.rebuilding;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.inference.TTest;
import org.skrei.Estimate;
import org.skrei.internal.Words;
import org.skrei.stock.BiomassSeries;

/** What a user should know before trusting a fitted growth curve. */
final class FitWarnings {
    /** With fewer degrees of freedom the profile interval covers the truth clearly less often than 95 %. */
    private static final int FEW = 10;

    private FitWarnings() {}

    static List<String> of(BiomassSeries series, GrowthFit fit) {
        List<String> warnings = new ArrayList<>();
        skippedYears(series, fit).ifPresent(warnings::add);
        double breakpoint = fit.settings().breakpoint().orElse(0.5);
        if (breakpoint == Math.rint(breakpoint)
                && breakpoint > 1000
                && series.years().contains((int) breakpoint)) {
            warnings.add("`breakpoint` " + Words.exact(breakpoint)
                    + " was taken as a biomass. If it is a year, use `breakpoint-year`.");
        }
        double peak = fit.steps().stream().mapToDouble(Step::biomass).max().orElse(0);
        if (fit.capacity().hasInterval() && fit.capacity().value() > 2 * peak) {
            warnings.add("The estimated K is more than twice the highest biomass seen, " + Words.number(peak)
                    + ", so it rests on the shape of the logistic more than on data.");
        }
        givenLogistic(fit).ifPresent(warnings::add);
        fit.noiseOptimum().flatMap(FitWarnings::autocorrelation).ifPresent(warnings::add);
        fit.slope().ifPresent(slope -> warnings.addAll(slope(fit, slope)));
        return warnings;
    }

    private static Optional<String> skippedYears(BiomassSeries series, GrowthFit fit) {
        if (fit.steps().isEmpty()) {
            return Optional.empty();
        }
        Set<Integer> skipped = new TreeSet<>();
        series.years().stream().filter(year -> year < series.years().last()).forEach(skipped::add);
        fit.steps().forEach(step -> skipped.remove(step.year()));
        return skipped.isEmpty()
                ? Optional.empty()
                : Optional.of("Growth in " + Words.runs(skipped) + " is left out of the fit: the biomass, the catch "
                        + "or the next year's biomass is missing, or there was no stock.");
    }

    /** A t-test of whether the given r and K describe the growth that was seen above the breakpoint. */
    private static Optional<String> givenLogistic(GrowthFit fit) {
        GrowthCurve curve = fit.curve(1);
        double[] errors = fit.steps().stream()
                .filter(step -> step.biomass() >= fit.breakpoint() && curve.next(step.biomass()) > 0)
                .mapToDouble(step -> Math.log(step.grown() / curve.next(step.biomass())))
                .toArray();
        if (fit.logisticOptimum().isPresent() || errors.length < 3) {
            return Optional.empty();
        }
        double bias = Math.expm1(StatUtils.mean(errors));
        return Math.abs(bias) > 0.01 && new TTest().tTest(0, errors, 0.05)
                ? Optional.of("The given r and K do not fit the " + errors.length + " years above the breakpoint: "
                        + "the stock came out " + Words.percent(Math.abs(bias)) + (bias < 0 ? " smaller" : " larger")
                        + " each year than they say, so the projected recovery is too "
                        + (bias < 0 ? "fast." : "slow."))
                : Optional.empty();
    }

    /** The lag-one correlation of the innovations, against its 95 % bound for independent ones. */
    private static Optional<String> autocorrelation(MaximumLikelihood best) {
        double[] z = best.likelihood().innovations(best.values());
        double lagged =
                IntStream.range(1, z.length).mapToDouble(i -> z[i] * z[i - 1]).sum();
        double correlation = lagged / StatUtils.sumSq(z);
        boolean clear = correlation > ProfileIntervals.CRITICAL / Math.sqrt(z.length) && best.sigma() > 1e-6;
        return clear && !best.held().freeAutocorrelation()
                ? Optional.of("Good and bad years follow each other in periods (the residuals have autocorrelation "
                        + Words.rate(correlation) + "), so the intervals and risks are too narrow. "
                        + "Use `estimate-autocorrelation`.")
                : Optional.empty();
    }

    private static List<String> slope(GrowthFit fit, Estimate slope) {
        MaximumLikelihood best = fit.noiseOptimum().orElseThrow();
        List<String> warnings = new ArrayList<>();
        if (best.degreesOfFreedom() < FEW) {
            warnings.add("The fit rests on only " + Words.count(best.size(), "year")
                    + ", so the slope's interval is too narrow and its tests reject too often.");
        }
        double lowest = fit.lowSteps().stream().mapToDouble(Step::biomass).min().orElseThrow();
        if (lowest > fit.breakpoint() / 2) {
            warnings.add("The stock was never seen below half the breakpoint, so the slope at the origin is a long "
                    + "extrapolation from its lowest biomass, " + Words.number(lowest) + ".");
        }
        if (best.degreesOfFreedom() > 2 && fit.lowSteps().size() > 3) {
            influence(fit, best, slope).ifPresent(warnings::add);
        }
        return warnings;
    }

    /** Refits without the low year that pulls hardest, and tells if the slope moves by more than a standard error. */
    private static Optional<String> influence(GrowthFit fit, MaximumLikelihood best, Estimate slope) {
        Step strongest = Collections.max(fit.lowSteps(), Comparator.comparingDouble(step -> {
            double depth = 1 - step.biomass() / fit.breakpoint();
            return Math.abs(best.likelihood().error(step, best.values())) * depth * depth;
        }));
        List<Step> others = new ArrayList<>(best.likelihood().steps());
        others.remove(strongest);
        MaximumLikelihood without = new MaximumLikelihood(
                        GrowthLikelihood.lognormal(others, fit.breakpoint()), best.held(), best.values())
                .under(best.held());
        double moved = without.values().slope();

        Estimate rest = new ProfileIntervals(without).slope();
        double standardError = (rest.high() - rest.low()) / (2 * ProfileIntervals.CRITICAL);
        return Math.abs(moved - slope.value()) > Math.max(standardError, 0.01)
                ? Optional.of("The slope depends on one year: without the growth in " + strongest.year() + " it is "
                        + Words.number(moved) + " and not " + Words.number(slope.value()) + ".")
                : Optional.empty();
    }
}
