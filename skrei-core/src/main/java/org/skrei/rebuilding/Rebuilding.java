package org.skrei.rebuilding;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.skrei.Estimate;
import org.skrei.InputException;
import org.skrei.MonteCarlo;
import org.skrei.Warning;
import org.skrei.plausibility.Plausibility;
import org.skrei.stock.BiomassSeries;

/**
 * When a depleted stock is back above its limit, how sure that is, and what may be caught meanwhile.
 *
 * <pre>{@code
 * Rebuilding result = Rebuilding.of(
 *         series,
 *         GrowthSettings.defaults().withBreakpoint(242_000),
 *         ProjectionSettings.defaults().withLimit(1_200_000),
 *         MonteCarlo.seeded(1));
 * double by2040 = result.scenarios().get(0).main().prospects().recovered().get(2040);
 * }</pre>
 */
public final class Rebuilding {
    private final Optional<BiomassSeries> series;
    private final ProjectionSettings settings;
    private final GrowthFit fit;
    private final Optional<Joining> joining;
    private final Goal goal;
    private final double sigma;
    private final boolean drawsParameters;
    private final List<Scenario> scenarios;
    private final List<Warning> warnings;

    /** Throws {@link UndeterminedException} where the public entry points throw NoAnswerException. */
    Rebuilding(
            Optional<BiomassSeries> series, GrowthSettings growth, ProjectionSettings settings, MonteCarlo monteCarlo) {
        this.series = series;
        this.settings = settings;
        Optional<List<Observation>> lone = series.flatMap(Joining::loneObservations);
        boolean needsSlope =
                settings.slopes().isEmpty() && settings.observation().isEmpty() && lone.isEmpty();
        fit = series.map(data -> new GrowthEstimator(data, growth).fit(needsSlope))
                .orElseGet(() -> GrowthFit.given(growth));
        if (needsSlope && series.isEmpty()) {
            throw new InputException("There is no slope to project with. Give `slope`, give a later biomass with "
                    + "`observed`, or name a series to estimate it from.");
        }
        goal = Goal.of(
                StartingBiomass.of(series, settings), settings, fit.capacity().value());
        joining = settings.observation()
                .map(later -> List.of(goal.start(), later))
                .or(() -> lone)
                .map(ends -> Joining.solve(
                        fit,
                        ends.get(0),
                        ends.get(1),
                        year -> series.map(data -> data.catches().get(year)).orElse(Double.NaN),
                        settings.policies().get(0)));
        ParameterDraws uncertainty =
                new ParameterDraws(fit, settings, goal.start().year(), monteCarlo);
        sigma = uncertainty.sigma();
        drawsParameters = uncertainty.drawsParameters();
        scenarios = new ScenarioProjector(fit, settings, goal, uncertainty, monteCarlo).project(joining);
        warnings = Stream.of(
                        series.map(Plausibility::of).orElse(List.of()),
                        ProjectionWarnings.ofAmounts(this),
                        fit.warnings().stream().map(Warning::minor).toList(),
                        ProjectionWarnings.of(this, uncertainty))
                .flatMap(List::stream)
                .toList();
    }

    /**
     * Estimates what the settings leave open from a series, and projects.
     *
     * @throws org.skrei.NoAnswerException if the series does not determine a parameter that is needed
     */
    public static Rebuilding of(
            BiomassSeries series, GrowthSettings growth, ProjectionSettings settings, MonteCarlo monteCarlo) {
        return UndeterminedException.asNoAnswer(
                () -> new Rebuilding(Optional.of(series), growth, settings, monteCarlo));
    }

    /** Projects without a series: r, K, the breakpoint, the start, and slopes or a later observation must be given. */
    public static Rebuilding of(GrowthSettings growth, ProjectionSettings settings, MonteCarlo monteCarlo) {
        return UndeterminedException.asNoAnswer(() -> new Rebuilding(Optional.empty(), growth, settings, monteCarlo));
    }

    public Optional<BiomassSeries> series() {
        return series;
    }

    public ProjectionSettings settings() {
        return settings;
    }

    public GrowthFit fit() {
        return fit;
    }

    /** Present if a later observation was given, or if the series has just two. */
    public Optional<Joining> joining() {
        return joining;
    }

    public Goal goal() {
        return goal;
    }

    /** The standard deviation of the projections' noise: as given, else as estimated, else zero. */
    public double sigma() {
        return sigma;
    }

    /** Whether the runs differ in the estimated parameters, and not only in their noise. */
    public boolean hasParameterUncertainty() {
        return drawsParameters;
    }

    /** One for each slope given; if none was, for the estimated slope and the joining one, where they exist. */
    public List<Scenario> scenarios() {
        return scenarios;
    }

    /** The scenario to quote: that with the slope nearest to what the data say, or else the middle one. */
    public Scenario mainScenario() {
        List<Scenario> bySlope = scenarios.stream()
                .sorted(Comparator.comparingDouble(scenario -> scenario.curve().slope()))
                .toList();
        return slopeFromData()
                .map(slope -> Collections.min(
                        bySlope,
                        Comparator.comparingDouble(
                                scenario -> Math.abs(scenario.curve().slope() - slope.value()))))
                .orElse(bySlope.get(bySlope.size() / 2));
    }

    /** The estimated slope, or else the one that joins two observations. */
    public Optional<Estimate> slopeFromData() {
        return fit.slope().or(() -> joining.map(joined -> Estimate.of(joined.slope())));
    }

    /** Whether the runs differ from each other. */
    public boolean isStochastic() {
        return sigma > 0 || drawsParameters;
    }

    /** The year for which the probability of recovery is quoted: the target year, or else the last. */
    public int targetYear() {
        return settings.targetYear().orElse(goal.years().last());
    }

    /** Those of the input, of the fit, and of the projections. */
    public List<String> warnings() {
        return Warning.texts(warnings);
    }

    /** The same, each with how much it could matter. */
    public List<Warning> rankedWarnings() {
        return warnings;
    }
}
