package org.skrei.rebuilding;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.skrei.Estimate;
import org.skrei.InputException;
import org.skrei.internal.Words;
import org.skrei.stock.BiomassSeries;

/** What the settings and the series say about the growth curve. A parameter that was given has no interval. */
public final class GrowthFit {
    private final GrowthSettings settings;
    private final double breakpoint;
    private final List<Step> steps;
    private final Logistic logistic;
    private final Optional<Noise> noise;
    private final List<String> warnings;

    /** r and K, with the fit that they come from unless both were given. */
    record Logistic(Estimate growthRate, Estimate capacity, Optional<MaximumLikelihood> optimum) {}

    /** The lognormal fit. It has a slope if enough years lie below the breakpoint. */
    record Noise(
            MaximumLikelihood optimum,
            Estimate sigma,
            Estimate autocorrelation,
            Optional<Estimate> slope,
            Optional<SlopeTest> tests) {}

    GrowthFit(
            GrowthSettings settings,
            double breakpoint,
            List<Step> steps,
            Logistic logistic,
            Optional<Noise> noise,
            List<String> warnings) {
        this.settings = settings;
        this.breakpoint = breakpoint;
        this.steps = steps;
        this.logistic = logistic;
        this.noise = noise;
        this.warnings = List.copyOf(warnings);
    }

    /**
     * Fits B(t + 1) + catch(t) = g(B(t))·exp(e), with e normal, without projecting.
     *
     * @throws org.skrei.NoAnswerException if the series does not determine r, K or the slope
     */
    public static GrowthFit of(BiomassSeries series, GrowthSettings settings) {
        return UndeterminedException.asNoAnswer(() -> new GrowthEstimator(series, settings).fit(true));
    }

    /** Without a series everything must be given. */
    static GrowthFit given(GrowthSettings settings) {
        List<String> missing = new ArrayList<>();
        settings.growthRate().ifPresentOrElse(r -> {}, () -> missing.add("`growth-rate`"));
        settings.capacity().ifPresentOrElse(k -> {}, () -> missing.add("`capacity`"));
        settings.breakpoint().ifPresentOrElse(p -> {}, () -> missing.add("`breakpoint`"));
        if (!missing.isEmpty()) {
            throw new InputException("There is no series of biomass and catch to estimate from. Name one, or give "
                    + Words.list(missing) + ".");
        }
        if (settings.autocorrelation().isEmpty()) {
            throw new InputException("There is no series to estimate the autocorrelation from. "
                    + "Name one, or give a value with `autocorrelation`.");
        }
        Logistic logistic = new Logistic(
                Estimate.of(settings.growthRate().orElseThrow()),
                Estimate.of(settings.capacity().orElseThrow()),
                Optional.empty());
        return new GrowthFit(
                settings, settings.breakpoint().orElseThrow(), List.of(), logistic, Optional.empty(), List.of());
    }

    public GrowthSettings settings() {
        return settings;
    }

    /** r, per year. */
    public Estimate growthRate() {
        return logistic.growthRate();
    }

    /** K. */
    public Estimate capacity() {
        return logistic.capacity();
    }

    /** P, as given, as the biomass of the given year, or else as 20 % of the highest biomass. */
    public double breakpoint() {
        return breakpoint;
    }

    /** The maximum-likelihood C, if the series determines it. */
    public Optional<Estimate> slope() {
        return noise.flatMap(Noise::slope);
    }

    /** Present with the slope. */
    public Optional<SlopeTest> tests() {
        return noise.flatMap(Noise::tests);
    }

    /** Whether the stock grew significantly more slowly at low biomass than the logistic says. */
    public boolean isSlowerThanLogistic() {
        return tests().filter(SlopeTest::rejectsStrongCompensation).isPresent()
                && slope().orElseThrow().value() < 1 + growthRate().value();
    }

    /** The maximum-likelihood standard deviation of e, if there are steps to take it from. */
    public Optional<Estimate> sigma() {
        return noise.map(Noise::sigma);
    }

    /** The correlation of e from one year to the next. */
    public Estimate autocorrelation() {
        return noise.map(Noise::autocorrelation)
                .orElseGet(() -> Estimate.of(settings.autocorrelation().orElse(0)));
    }

    /** Every year of the series that shows growth, on both sides of the breakpoint. */
    public List<Step> steps() {
        return steps;
    }

    /** The steps that start below the breakpoint, on which the slope rests. */
    public List<Step> lowSteps() {
        return steps.stream().filter(step -> step.biomass() < breakpoint).toList();
    }

    /** The curve with the best r and K, and this slope. */
    public GrowthCurve curve(double slope) {
        return new GrowthCurve(growthRate().value(), capacity().value(), breakpoint, slope);
    }

    public List<String> warnings() {
        return warnings;
    }

    Optional<MaximumLikelihood> logisticOptimum() {
        return logistic.optimum();
    }

    Optional<MaximumLikelihood> noiseOptimum() {
        return noise.map(Noise::optimum);
    }
}
