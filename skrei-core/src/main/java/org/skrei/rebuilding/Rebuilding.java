package org.skrei.rebuilding;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.skrei.InputException;
import org.skrei.MonteCarlo;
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
    private final List<String> warnings;

    /** Throws {@link Undetermined} where the public entry points throw NoAnswerException. */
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
        goal = Goal.of(Start.of(series, settings), settings, fit.capacity().value());
        joining = settings.observation()
                .map(later -> List.of(goal.start(), later))
                .or(() -> lone)
                .map(ends -> Joining.solve(
                        fit,
                        ends.get(0),
                        ends.get(1),
                        year -> series.map(data -> data.catches().get(year)).orElse(Double.NaN),
                        settings.policies().get(0)));
        Uncertainty uncertainty = new Uncertainty(fit, settings, goal.start().year(), monteCarlo);
        sigma = uncertainty.sigma();
        drawsParameters = uncertainty.drawsParameters();
        scenarios = new Scenarios(fit, settings, goal, uncertainty, monteCarlo).project(joining);
        warnings = Stream.concat(fit.warnings().stream(), ProjectionWarnings.of(this, uncertainty).stream())
                .toList();
    }

    /**
     * Estimates what the settings leave open from a series, and projects.
     *
     * @throws org.skrei.NoAnswerException if the series does not determine a parameter that is needed
     */
    public static Rebuilding of(
            BiomassSeries series, GrowthSettings growth, ProjectionSettings settings, MonteCarlo monteCarlo) {
        return Undetermined.asNoAnswer(() -> new Rebuilding(Optional.of(series), growth, settings, monteCarlo));
    }

    /** Projects without a series: r, K, the breakpoint, the start, and slopes or a later observation must be given. */
    public static Rebuilding of(GrowthSettings growth, ProjectionSettings settings, MonteCarlo monteCarlo) {
        return Undetermined.asNoAnswer(() -> new Rebuilding(Optional.empty(), growth, settings, monteCarlo));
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

    /** Those of the fit, then those of the projections. */
    public List<String> warnings() {
        return warnings;
    }
}
