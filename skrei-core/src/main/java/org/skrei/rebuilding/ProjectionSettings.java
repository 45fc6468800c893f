package org.skrei.rebuilding;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.skrei.Limit;
import org.skrei.internal.Checks;

/** Where a projection starts, what is caught, and what counts as rebuilt. Immutable. */
public final class ProjectionSettings {
    private static final int LAST_YEAR = 9999;

    private List<Double> slopes = List.of();
    private Optional<Observation> observation = Optional.empty();
    private OptionalDouble start = OptionalDouble.empty();
    private OptionalInt startYear = OptionalInt.empty();
    private int horizon = 100;
    private OptionalDouble limit = OptionalDouble.empty();
    private OptionalDouble floor = OptionalDouble.empty();
    private List<CatchPolicy> policies = List.of();
    private OptionalDouble sigma = OptionalDouble.empty();
    private boolean parameterUncertainty = true;
    private int runs = 10_000;
    private OptionalInt targetYear = OptionalInt.empty();
    private double probability = 0.75;

    private ProjectionSettings() {}

    /** 10,000 runs of a 100-year moratorium from the last biomass of the series, with the estimated slope and noise. */
    public static ProjectionSettings defaults() {
        return new ProjectionSettings();
    }

    /** Projects these slopes in place of the estimated one. */
    public ProjectionSettings withSlopes(List<Double> values) {
        return changed(copy -> copy.slopes = values.stream().distinct().toList());
    }

    /** A later biomass: the slope that leads from the start to it is solved for. */
    public ProjectionSettings withObservation(Observation later) {
        return changed(copy -> copy.observation = Optional.of(later));
    }

    /** The biomass to start from; by default that of the series in the start year. */
    public ProjectionSettings withStart(double biomass) {
        return changed(copy -> copy.start = OptionalDouble.of(Checks.positive(biomass, "`start`")));
    }

    /** By default the last year with a biomass, or 0 without a series. */
    public ProjectionSettings withStartYear(int year) {
        Checks.between(0, LAST_YEAR, year, "`start-year`");
        return changed(copy -> copy.startYear = OptionalInt.of(year));
    }

    /** The number of years to project. */
    public ProjectionSettings withHorizon(int years) {
        Limit.YEARS.check(years + 1L, "`horizon` " + years + " (a number of years, not the last year) with the start");
        return changed(copy -> copy.horizon = Checks.atLeast(1, years, "`horizon`"));
    }

    /** The biomass at which the stock counts as rebuilt; by default 20 % of K. */
    public ProjectionSettings withLimit(double biomass) {
        return changed(copy -> copy.limit = OptionalDouble.of(Checks.positive(biomass, "`limit`")));
    }

    /** The biomass that the stock should never fall below; by default half the start. */
    public ProjectionSettings withFloor(double biomass) {
        return changed(copy -> copy.floor = OptionalDouble.of(Checks.positive(biomass, "`floor`")));
    }

    /** The policies to compare, the main one first. A moratorium is added at the end if it is not among them. */
    public ProjectionSettings withPolicies(List<CatchPolicy> values) {
        return changed(copy -> copy.policies = List.copyOf(values));
    }

    /** The standard deviation of the noise, in place of the estimated one. Zero turns off all uncertainty. */
    public ProjectionSettings withSigma(double value) {
        return changed(copy -> copy.sigma = OptionalDouble.of(Checks.between(0, 5, value, "`sigma`")));
    }

    /** Whether each run draws its own values of the estimated parameters, as it does by default. */
    public ProjectionSettings withParameterUncertainty(boolean value) {
        return changed(copy -> copy.parameterUncertainty = value);
    }

    public ProjectionSettings withRuns(int count) {
        Limit.RUNS.check(count, "`runs`");
        return changed(copy -> copy.runs = Checks.atLeast(1, count, "`runs`"));
    }

    /** Asks for the largest constant catch and harvest rate that rebuild the stock by this year. */
    public ProjectionSettings withTargetYear(int year) {
        return changed(copy -> copy.targetYear = OptionalInt.of(year));
    }

    /** The probability with which the stock must be rebuilt by the target year; 0.75 by default. */
    public ProjectionSettings withProbability(double value) {
        Checks.between(0, 1, value, "`probability`");
        return changed(copy -> copy.probability = Checks.positive(value, "`probability`"));
    }

    public List<Double> slopes() {
        return slopes;
    }

    public Optional<Observation> observation() {
        return observation;
    }

    public OptionalDouble start() {
        return start;
    }

    public OptionalInt startYear() {
        return startYear;
    }

    public int horizon() {
        return horizon;
    }

    public OptionalDouble limit() {
        return limit;
    }

    public OptionalDouble floor() {
        return floor;
    }

    /** The policies to compare, each once, with a moratorium among them. */
    public List<CatchPolicy> policies() {
        return Stream.concat(policies.stream(), Stream.of(CatchPolicy.MORATORIUM))
                .distinct()
                .toList();
    }

    public OptionalDouble sigma() {
        return sigma;
    }

    public boolean parameterUncertainty() {
        return parameterUncertainty;
    }

    public int runs() {
        return runs;
    }

    public OptionalInt targetYear() {
        return targetYear;
    }

    public double probability() {
        return probability;
    }

    private ProjectionSettings changed(Consumer<ProjectionSettings> change) {
        ProjectionSettings copy = new ProjectionSettings();
        copy.slopes = slopes;
        copy.observation = observation;
        copy.start = start;
        copy.startYear = startYear;
        copy.horizon = horizon;
        copy.limit = limit;
        copy.floor = floor;
        copy.policies = policies;
        copy.sigma = sigma;
        copy.parameterUncertainty = parameterUncertainty;
        copy.runs = runs;
        copy.targetYear = targetYear;
        copy.probability = probability;
        change.accept(copy);
        return copy;
    }
}
