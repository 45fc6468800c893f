package org.skrei.rebuilding;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.skrei.Estimate;
import org.skrei.internal.Words;
import org.skrei.rebuilding.GrowthFit.Logistic;
import org.skrei.rebuilding.GrowthFit.Noise;
import org.skrei.stock.BiomassSeries;

/** Chooses which steps estimate which parameters, and refuses what they do not determine. */
final class GrowthEstimator {
    /** A fit needs this many steps more than it has free parameters. */
    private static final int SPARE_STEPS = 2;

    private static final int FEWEST_LOW_STEPS = 3;

    /** The kinds of compensation differ by tenths, so a wider interval for the slope says nothing. */
    private static final double WIDEST_INTERVAL = 10;

    private final BiomassSeries series;
    private final GrowthSettings settings;
    private final double breakpoint;
    private final FixedParameters held;
    private final List<Step> steps;
    private final List<Step> low;
    private final List<Step> high;

    GrowthEstimator(BiomassSeries series, GrowthSettings settings) {
        this.series = series;
        this.settings = settings;
        this.breakpoint = Breakpoint.of(series, settings);
        this.held = FixedParameters.of(settings);
        this.steps = Step.of(series);
        this.low = steps.stream().filter(step -> step.biomass() < breakpoint).toList();
        this.high = steps.stream().filter(step -> step.biomass() >= breakpoint).toList();
        settings.capacity().ifPresent(capacity -> GrowthCurve.requireBelow(breakpoint, capacity));
    }

    /** The fit; without a slope, and with a warning that says why, if the series gives none and none is needed. */
    GrowthFit fit(boolean needsSlope) {
        try {
            return withSlope();
        } catch (UndeterminedException refusal) {
            boolean lacksLowYears = refusal.obstacle() == Obstacle.NO_LOW_YEARS;
            if (!needsSlope && (lacksLowYears || refusal.obstacle() == Obstacle.SLOPE_UNDETERMINED)) {
                return withoutSlope(refusal.finding());
            }
            throw lacksLowYears ? withAnyOtherReason(refusal) : refusal;
        }
    }

    /** If r and K are undetermined too, the user should hear of both at once. */
    private UndeterminedException withAnyOtherReason(UndeterminedException noSlope) {
        try {
            logistic();
            return noSlope;
        } catch (UndeterminedException noLogistic) {
            return steps.isEmpty()
                    ? noLogistic
                    : new UndeterminedException(noSlope.obstacle(), noSlope.reason() + " " + noLogistic.reason());
        }
    }

    private GrowthFit withSlope() {
        if (low.size() < FEWEST_LOW_STEPS) {
            throw new UndeterminedException(
                    Obstacle.NO_LOW_YEARS,
                    "These data do not determine the slope C: it needs " + FEWEST_LOW_STEPS
                            + " years of growth from below the breakpoint " + Words.number(breakpoint)
                            + ", and there are " + (low.isEmpty() ? "no years" : "only " + low.size())
                            + " below it. Give a higher `breakpoint`, try slopes with `slope`, or solve for one with `observed`.");
        }
        boolean joint = settings.method() == LogisticMethod.JOINT && held.freeLogistic();
        Logistic logistic = joint ? logistic(optimum(GrowthLikelihood.lognormal(steps, breakpoint), held)) : logistic();
        MaximumLikelihood best = joint
                ? logistic.optimum().orElseThrow()
                : optimum(GrowthLikelihood.lognormal(low, breakpoint), slopeOnly(logistic));
        ProfileIntervals profile = new ProfileIntervals(best);
        Optional<Estimate> slope = Optional.of(slope(best));
        Noise noise =
                new Noise(best, profile.sigma(), profile.autocorrelation(), slope, Optional.of(SlopeTest.of(best)));
        return finish(logistic, Optional.of(noise), List.of());
    }

    private GrowthFit withoutSlope(String reason) {
        Logistic logistic = logistic();
        GrowthLikelihood likelihood = GrowthLikelihood.lognormal(high, breakpoint);
        FixedParameters all = slopeOnly(logistic).withLogisticSlope();
        Optional<MaximumLikelihood> best = logistic.optimum().filter(fit -> settings.method() == LogisticMethod.JOINT);
        if (best.isEmpty() && high.size() > all.freeCount() + SPARE_STEPS) {
            best = Optional.of(MaximumLikelihood.of(likelihood, all)).filter(fit -> likelihood.admits(fit.values()));
        }
        Optional<Noise> noise = best.map(ProfileIntervals::new)
                .map(profile -> new Noise(
                        profile.best(),
                        profile.sigma(),
                        profile.autocorrelation(),
                        Optional.empty(),
                        Optional.empty()));
        // Two lone observations are joined by a slope instead, and need no excuse.
        return finish(logistic, noise, steps.size() > 1 ? List.of(reason) : List.of());
    }

    private GrowthFit finish(Logistic logistic, Optional<Noise> noise, List<String> reasons) {
        List<String> warnings = new ArrayList<>(reasons);
        warnings.addAll(FitWarnings.of(series, new GrowthFit(settings, breakpoint, steps, logistic, noise, reasons)));
        return new GrowthFit(settings, breakpoint, steps, logistic, noise, warnings);
    }

    private FixedParameters slopeOnly(Logistic logistic) {
        return held.withGrowthRate(logistic.growthRate().value())
                .withInverseCapacity(1 / logistic.capacity().value());
    }

    /** r and K as given, or fitted apart from the slope. */
    private Logistic logistic() {
        if (!held.freeLogistic()) {
            return new Logistic(
                    Estimate.of(held.growthRate()),
                    Estimate.of(settings.capacity().orElseThrow()),
                    Optional.empty());
        }
        FixedParameters plain = held.withLogisticSlope();
        return logistic(
                switch (settings.method()) {
                    case JOINT -> optimum(GrowthLikelihood.lognormal(high, breakpoint), plain);
                    case ALL -> optimum(GrowthLikelihood.additive(steps, breakpoint), plain.withAutocorrelation(0));
                    case ABOVE -> optimum(GrowthLikelihood.additive(high, breakpoint), plain.withAutocorrelation(0));
                });
    }

    private Logistic logistic(MaximumLikelihood best) {
        GrowthParameters values = best.values();
        if (held.freeCapacity() && values.crowding() <= 0) {
            throw noCapacity("growth does not slow down as the stock gets larger, so no positive K fits best");
        }
        if (values.growthRate() <= 0) {
            throw new UndeterminedException(
                    Obstacle.LOGISTIC_UNDETERMINED,
                    "These data do not determine r and K: the stock shows no surplus production, and the best r is "
                            + Words.number(values.growthRate()) + ". Hold them with `growth-rate` and `capacity`.");
        }
        ProfileIntervals profile = new ProfileIntervals(best);
        Estimate capacity = held.freeCapacity()
                ? profile.capacity()
                : Estimate.of(settings.capacity().orElseThrow());
        if (Double.isInfinite(capacity.high())) {
            throw noCapacity(
                    "the best value is " + Words.number(capacity.value()) + ", but its 95 % interval has no upper end");
        }
        if (capacity.value() <= breakpoint) {
            throw noCapacity("the best value, " + Words.number(capacity.value()) + ", is not above the breakpoint "
                    + Words.number(breakpoint));
        }
        return new Logistic(profile.growthRate(), capacity, Optional.of(best));
    }

    private UndeterminedException noCapacity(String why) {
        return new UndeterminedException(
                Obstacle.LOGISTIC_UNDETERMINED,
                "These data do not determine the carrying capacity K: " + why + ". Hold it with `capacity`"
                        + (held.freeGrowthRate() ? ", and perhaps r with `growth-rate`." : "."));
    }

    private static Estimate slope(MaximumLikelihood best) {
        double value = best.values().slope();
        Estimate slope = value < 0 ? Estimate.of(value) : new ProfileIntervals(best).slope();
        if (value < 0 || slope.high() - slope.low() > WIDEST_INTERVAL) {
            throw new UndeterminedException(
                    Obstacle.SLOPE_UNDETERMINED,
                    "These data do not determine the slope C: "
                            + (value < 0
                                    ? "at its best value, " + Words.number(value) + ", the curve goes negative"
                                    : "its 95 % interval runs from " + Words.number(slope.low()) + " to "
                                            + Words.number(slope.high()))
                            + ". Give a higher `breakpoint`, or try slopes with `slope`.");
        }
        return slope;
    }

    private static MaximumLikelihood optimum(GrowthLikelihood likelihood, FixedParameters held) {
        boolean ofLogistic = held.freeLogistic();
        int needed = held.freeCount() + SPARE_STEPS;
        if (likelihood.steps().size() < needed) {
            throw new UndeterminedException(
                    ofLogistic ? Obstacle.TOO_FEW_YEARS : Obstacle.NO_LOW_YEARS,
                    "These data do not determine " + (ofLogistic ? "r and K" : "the slope C") + ": the fit needs "
                            + needed + " years with biomass, catch and the next year's biomass, and has "
                            + likelihood.steps().size() + ". Add years, or give "
                            + (ofLogistic ? "`growth-rate` and `capacity`." : "`slope`."));
        }
        MaximumLikelihood best = MaximumLikelihood.of(likelihood, held);
        if (!likelihood.admits(best.values()) || !ParameterSampler.hasPeak(best)) {
            throw best.noSingleBest();
        }
        return best;
    }
}
