package org.skrei.symbiosis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.skrei.InputException;
import org.skrei.MonteCarlo;
import org.skrei.NoAnswerException;
import org.skrei.internal.Words;
import org.skrei.stock.StageSeries;
import org.skrei.symbiosis.internal.BoundedNewton.Minimum;

/**
 * The two-stage model fitted to a series by a global search.
 *
 * <pre>{@code
 * TwoStageModel model = TwoStageFit.of(series).model();
 * }</pre>
 *
 * <p>The data often do not determine the model. The fit then still tells what it found and why that cannot be
 * trusted, but {@link #model()} refuses.
 */
public final class TwoStageFit {
    private final StageSeries series;
    private final FitSettings settings;
    private final ObjectiveFunction misfit;
    private final Minimum minimum;
    private final List<Doubt> doubts;
    private final List<String> warnings;
    private final Optional<Minimum> excluded;
    private @Nullable PredictionSkill skill;

    private TwoStageFit(StageSeries series, FitSettings settings, FitMethod method, List<String> warnings) {
        this.series = series;
        this.settings = settings;
        this.warnings = warnings;
        ScaledSeries data = new ScaledSeries(series);
        misfit = new ObjectiveFunction(data, method, new ParameterSpace(data.unit, settings.fixed()));
        GlobalSearch search = new GlobalSearch(misfit);
        minimum = search.best();
        excluded = search.excludedBelow(minimum);
        doubts = Double.isFinite(minimum.value())
                ? Identification.doubts(misfit, minimum)
                : List.of(Doubt.whole("No parameters were found with which the predicted stock survives these"
                        + " catches. Check any fixed values, and that catch and biomass are in the same unit."));
    }

    /** The fit with default settings. */
    public static TwoStageFit of(StageSeries series) {
        return of(series, FitSettings.defaults());
    }

    public static TwoStageFit of(StageSeries series, FitSettings settings) {
        if (series.years().size() < 2) {
            throw new InputException("The series holds only " + series.years()
                    + ". A fit needs a run of years, in practice twenty or more.");
        }
        TwoStageFit first = new TwoStageFit(series, settings, settings.method().orElse(FitMethod.DEFAULT), List.of());
        if (first.isIdentified() || settings.method().isPresent()) {
            return first;
        }
        String change = "The default method (" + FitMethod.DEFAULT + ") is not identified, so the fit is by "
                + FitMethod.FALLBACK + ". By the default method: " + first.reasons();
        TwoStageFit second = new TwoStageFit(series, settings, FitMethod.FALLBACK, List.of(change));
        return second.isIdentified() ? second : first;
    }

    /** The fits by all twelve methods, in the order of {@link FitMethod#all()}, with the same fixed parameters. */
    public List<TwoStageFit> byEveryMethod(MonteCarlo monteCarlo) {
        List<FitMethod> methods = FitMethod.all();
        return List.copyOf(monteCarlo.map(
                methods.size(),
                i -> methods.get(i).equals(method()) ? this : of(series, settings.withMethod(methods.get(i)))));
    }

    public StageSeries series() {
        return series;
    }

    /** The method that was used. */
    public FitMethod method() {
        return misfit.method;
    }

    public boolean isFixed(Parameter parameter) {
        return settings.fixed().containsKey(parameter);
    }

    /** The value found, identified or not: zero or infinite if it ran there, NaN if there is none. */
    public double estimate(Parameter parameter) {
        double found = Double.isFinite(minimum.value()) ? misfit.space.value(parameter, minimum.point()) : Double.NaN;
        return settings.fixed().getOrDefault(parameter, found);
    }

    /** The minimum of the objective. For {@code ols} and {@code total} it is in the square of the biomass unit. */
    public double sumOfSquares() {
        return misfit.sumOfSquares(minimum.value());
    }

    public boolean isIdentified() {
        return doubts.isEmpty();
    }

    /** Why the fit is not identified; empty if it is. */
    public List<Doubt> doubts() {
        return doubts;
    }

    /** The doubts and what to try, as one message; empty if the fit is identified. */
    public Optional<String> refusal() {
        return isIdentified() ? Optional.empty() : Optional.of(reasons() + " " + remedy());
    }

    /**
     * The fitted model.
     *
     * @throws NoAnswerException if it is not identified
     */
    public TwoStageModel model() {
        if (!isIdentified()) {
            throw new NoAnswerException(refusal().orElseThrow());
        }
        return TwoStageModel.of(this::estimate);
    }

    /** What to bear in mind even if the fit is identified. */
    public List<String> warnings() {
        List<String> all = new ArrayList<>(warnings);
        if (ScaledSeries.typical(misfit.data.onMature) + ScaledSeries.typical(misfit.data.onImmature) == 0) {
            all.add("The series holds no catch, so it shows nothing of how the stock responds to fishing.");
        }
        if (isIdentified() && model().equilibrium(Fishing.NONE).isEmpty()) {
            all.add("In this model the stock dies out even without fishing, since a·b is not above 1.");
        }
        excluded.ifPresent(other -> all.add("A fit by " + method() + " with a sum of squares "
                + Words.percent(1 - other.value() / minimum.value()) + " lower is excluded, because its yearly steps"
                + " overshoot: its fastest rate is " + Words.significant(StableStep.meanRate(misfit, other.point()), 3)
                + " a year, against a limit of " + Words.exact(StableStep.HIGHEST_RATE) + ". It has "
                + Words.list(Stream.of(Parameter.values())
                        .map(each -> each + " = " + Words.significant(misfit.space.value(each, other.point()), 3))
                        .toList())
                + ". A fit with `prediction` ode has no such limit."));
        return List.copyOf(all);
    }

    /** The sum of squares of a better minimum that is excluded because its yearly Euler steps overshoot, if any is. */
    public OptionalDouble excludedSumOfSquares() {
        return excluded.stream()
                .mapToDouble(other -> misfit.sumOfSquares(other.value()))
                .findAny();
    }

    /** The test of its predictions, which takes up to ten refits; empty for a series of fewer than 13 years. */
    public synchronized Optional<PredictionSkill> predictionSkill() {
        if (skill == null) {
            skill = PredictionSkill.of(this).orElse(null);
        }
        return Optional.ofNullable(skill);
    }

    /** The method's predictions and their residuals. */
    public Residuals residuals() {
        return Residuals.of(misfit, minimum.point(), series);
    }

    /**
     * A free run from the first year under the observed fishing: in Euler steps for an {@code euler} fit, otherwise
     * in continuous time.
     */
    public Hindcast hindcast() {
        return Hindcast.of(misfit, minimum.point(), series.years());
    }

    /** The least sum of squares with one parameter held at each of a range of values, a tenth to ten times its own. */
    public Profile profile(Parameter parameter) {
        return Profile.of(this, parameter);
    }

    public FitSettings settings() {
        return settings;
    }

    ObjectiveFunction misfit() {
        return misfit;
    }

    double[] point() {
        return minimum.point();
    }

    private String reasons() {
        return doubts.stream().map(Doubt::reason).collect(Collectors.joining(" "));
    }

    private String remedy() {
        String other = settings.method().isEmpty()
                ? "The method " + FitMethod.FALLBACK + " does no better. Try `compare` to see all twelve methods"
                : method().prediction() == Prediction.ONE_STEP
                        ? "Try `compare` to see all twelve methods"
                        : "Try `prediction` one-step `objective` log";
        return other + ", other `years`"
                + doubts.stream()
                        .flatMap(doubt -> doubt.parameters().stream())
                        .findFirst()
                        .map(name ->
                                ", or hold " + name + " at a value known from elsewhere with `fix` " + name + "=VALUE")
                        .orElse(", or hold a parameter with `fix` NAME=VALUE")
                + ".";
    }
}
