package org.skrei.forecast.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.skrei.Warning;
import org.skrei.forecast.Equilibrium;
import org.skrei.forecast.Forecast;
import org.skrei.forecast.Recruitment;
import org.skrei.forecast.ReferencePoints;
import org.skrei.forecast.StockModel;
import org.skrei.internal.Spacing;
import org.skrei.internal.Words;

/** The steady states of a stock at median recruitment: which of them the data determine, and what to beware of. */
public record SteadyStates(StockModel model, Recruitment recruitment, ReferencePoints points) {
    /** A spawning stock of this many times the largest assessed is an extrapolation. */
    private static final double BEYOND_EXPERIENCE = 1.25;

    /** Mean recruitment of this many times the median makes a steady catch misleading: σ above 0.67. */
    private static final double SKEWED = 1.25;

    /** Without a ceiling to recruitment, the stock that goes with an F is unknown. */
    public boolean isDetermined() {
        return points.msyOverSelection().isPresent();
    }

    public boolean hasRent() {
        return points.meyOverSelection().isPresent();
    }

    /** Levels of F that reach well beyond both the last F and the optimum. */
    public double[] levels() {
        double widest =
                Math.max(model.statusQuoF(), points.msy().map(Equilibrium::f).orElse(0.0));
        return Spacing.even(0, Math.min(Forecast.MAX_F, Math.max(1, 2 * widest)), 41);
    }

    public List<Equilibrium> at(double[] levels) {
        return Arrays.stream(levels).mapToObj(f -> points.longTerm().at(f, 0)).toList();
    }

    public Optional<Equilibrium> at(OptionalDouble f) {
        return f.stream().mapToObj(level -> points.longTerm().at(level, 0)).findAny();
    }

    /** Mean recruitment over the median that the curve gives: exp(σ²/2). */
    public double meanOverMedian() {
        return Math.exp(recruitment.sigma() * recruitment.sigma() / 2);
    }

    /** A warning if a spawning stock lies far above any that was assessed. */
    public static Optional<Warning> warningOfExtrapolation(StockModel model, String where, double ssb) {
        double seen = model.assessed().years().stream()
                .mapToDouble(model.assessed()::ssb)
                .max()
                .orElseThrow();
        return ssb > BEYOND_EXPERIENCE * seen
                ? Optional.of(Warning.major("The spawning stock at " + where + " is " + Words.rate(ssb / seen)
                        + " times the largest ever assessed. Growth and survival there are unknown."))
                : Optional.empty();
    }

    /** About the highest steady catch. They matter only where that is given as a result. */
    public List<Warning> warningsOfOptimum() {
        List<Warning> warnings = new ArrayList<>();
        points.msy().ifPresent(msy -> {
            points.longTerm().warningOfCliff(msy).map(Warning::major).ifPresent(warnings::add);
            warningOfExtrapolation(model, "MSY", msy.ssb()).ifPresent(warnings::add);
        });
        return warnings;
    }

    /** A warning if the steady catches are far below the mean that the stock would give. */
    public Optional<Warning> warningOfMedian() {
        return isDetermined() && meanOverMedian() > SKEWED
                ? Optional.of(Warning.major("Mean recruitment is " + Words.rate(meanOverMedian())
                        + " times the median, so the steady catches at median recruitment are far below what the stock"
                        + " gives on average. Take MSY and FMSY from the reference-points step."))
                : Optional.empty();
    }

    public Optional<Warning> warningOfCollapse() {
        if (points.longTerm().at(0, 0).ssb() == 0) {
            return Optional.of(Warning.critical("On this recruitment curve the stock dies out even without fishing."));
        }
        Map<String, OptionalDouble> collapsing = new TreeMap<>(Map.of(
                "F0.1", points.fPointOne(),
                "F35%", points.f35(),
                "Fmax", points.fMax(),
                "the last F", OptionalDouble.of(model.statusQuoF())));
        collapsing.values().removeIf(f -> at(f).map(state -> state.ssb() > 0).orElse(true));
        String text = "On this recruitment curve the stock collapses in the long run at "
                + Words.list(collapsing.keySet()) + ". Do not take that as a target.";
        return collapsing.isEmpty()
                ? Optional.empty()
                : Optional.of(collapsing.containsKey("the last F") ? Warning.major(text) : Warning.minor(text));
    }
}
