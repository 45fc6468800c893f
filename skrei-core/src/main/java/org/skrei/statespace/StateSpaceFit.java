package org.skrei.statespace;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.skrei.Estimate;
import org.skrei.MonteCarlo;
import org.skrei.NoAnswerException;
import org.skrei.Range;
import org.skrei.Warning;
import org.skrei.assessment.AssessmentFit;
import org.skrei.assessment.internal.Refits;
import org.skrei.laplace.internal.Optimum;
import org.skrei.laplace.internal.Point;
import org.skrei.laplace.internal.Posterior;
import org.skrei.stock.AgeTable;
import org.skrei.stock.AssessedStock;
import org.skrei.stock.YearSeries;

/**
 * The state-space assessment of Nielsen &amp; Berg (2014), fitted by maximum likelihood with the Laplace approximation.
 * Estimates are those at the mode, without bias correction. Fleets count from 0. Threads may share a fit.
 */
public final class StateSpaceFit {
    /** As in SAM, an interval reaches 2 standard deviations to each side on the log scale, not 1.96. */
    private static final double REACH = 2;

    private final StateSpaceModel model;
    private final Optimum optimum;
    private final Optional<Optimum> otherOptimum;
    private final AgeTable numbers;
    private final AgeTable fishingMortality;

    // Computed when first asked for, since most refits need none of them.
    private final Map<Summary, YearSeries> series = new EnumMap<>(Summary.class);
    private final Map<Summary, YearSeries> logSds = new EnumMap<>(Summary.class);
    private @Nullable Summaries summaries;
    private @Nullable Posterior posterior;

    private StateSpaceFit(StateSpaceModel model, Optimum optimum, Optional<Optimum> otherOptimum) {
        this.model = model;
        this.optimum = optimum;
        this.otherOptimum = otherOptimum;
        numbers = model.numbers(years(), optimum.states());
        fishingMortality = model.fishingMortality(years(), optimum.states());
    }

    /**
     * Fits the model from a cohort analysis, with standard deviations. Nothing is random: the workers only lend their
     * threads and progress.
     *
     * @throws NoAnswerException if the fit does not converge
     */
    public static StateSpaceFit of(StateSpaceInput input, MonteCarlo workers) {
        try {
            return fromScratch(input, workers);
        } catch (NoAnswerException failure) {
            StateSpaceInput tied = input.withTiedStart();
            if (tied.tiedAges().equals(input.tiedAges())) {
                throw failure;
            }
            return fromScratch(tied, workers);
        }
    }

    private static StateSpaceFit fromScratch(StateSpaceInput input, MonteCarlo workers) {
        StateSpaceModel model = new StateSpaceModel(input);
        OptimumSearch.Found found = OptimumSearch.cold(model, workers);
        return new StateSpaceFit(model, found.best(), found.other()).examined(workers);
    }

    /**
     * The same model fitted to other data of the same fleets and ages, starting from these estimates. It is quick, and
     * does not look for a second optimum. A parameter that has lost its data is held.
     *
     * @throws NoAnswerException if the fit does not converge
     */
    public StateSpaceFit refit(StateSpaceData other) {
        return refit(other, OptimumSearch.FINE);
    }

    StateSpaceFit refit(StateSpaceData other, double tolerance) {
        StateSpaceModel changed = new StateSpaceModel(input().withData(other));
        return new StateSpaceFit(changed, OptimumSearch.warm(changed, this, tolerance), Optional.empty());
    }

    /** This fit, with its standard deviations computed now by these workers. Otherwise one thread does so when needed. */
    StateSpaceFit examined(MonteCarlo workers) {
        posterior(workers);
        return this;
    }

    public StateSpaceInput input() {
        return model.input();
    }

    public StateSpaceData data() {
        return input().data();
    }

    public Configuration configuration() {
        return input().configuration();
    }

    /** All years of the model. The last may have surveys only. */
    public Range years() {
        return data().years();
    }

    public Range ages() {
        return data().ages();
    }

    /** The negative log likelihood of the logarithms of the observations, with all constants. */
    public double nll() {
        return optimum.nll();
    }

    public double aic() {
        return 2 * nll() + 2 * parameterCount();
    }

    /** The number of estimated parameters. */
    public int parameterCount() {
        return optimum.free().length;
    }

    /** The cells of all fleets that have data, missing cells included. */
    public int observationCount() {
        return data().fleets().stream()
                .filter(StateSpaceModel::hasValues)
                .mapToInt(fleet -> fleet.years().size() * fleet.ages().size())
                .sum();
    }

    /** The largest component of the gradient of the nll. A fit has converged if it is below 0.0001. */
    public double maxGradient() {
        return optimum.maxGradient();
    }

    /** What limits the trust in the fit. */
    public List<Warning> warnings() {
        return FitWarnings.of(this, posterior());
    }

    /** On 1 January. */
    public AgeTable numbers() {
        return numbers;
    }

    /** Of all catch fleets together. */
    public AgeTable fishingMortality() {
        return fishingMortality;
    }

    public AgeTable fishingMortality(int catchFleet) {
        return AgeTable.of(
                years(), ages(), (year, age) -> model.fishingMortality(optimum.states(), 0, catchFleet, year, age));
    }

    /** The standard deviation of ln N. */
    public AgeTable logNumbersSd() {
        return summaries().logNumbersSd(posterior());
    }

    /** The standard deviation of ln F; NaN at an age that is not fished. */
    public AgeTable logFishingMortalitySd() {
        return summaries().logFishingMortalitySd(posterior());
    }

    /** The median that the model expects of each observation of a fleet, in the unit of its data. */
    public AgeTable predicted(int fleet) {
        Fleet observer = data().fleets().get(fleet);
        StockEquations stock = model.equations();
        ObservationModel observations = new ObservationModel(stock, fleet);
        AgeTable outputs = AgeTable.of(
                observer.years(),
                observer.ages(),
                (year, age) -> stock.formula.output(observations.expected(year, age)));
        Point point = new Point(stock.formula.compile());
        point.moveTo(optimum.parameters(), optimum.states());
        return AgeTable.of(
                observer.years(), observer.ages(), (year, age) -> Math.exp(point.value((int) outputs.get(year, age))));
    }

    public synchronized YearSeries series(Summary summary) {
        return series.computeIfAbsent(summary, summaries()::series);
    }

    /** With its 95 % interval, which includes the uncertainty of the parameters. */
    public synchronized Estimate estimate(Summary summary, int year) {
        double value = series(summary).get(year);
        YearSeries logSd = logSds.computeIfAbsent(summary, key -> summaries().logSd(key, posterior()));
        double factor = Math.exp(REACH * logSd.get(year));
        return new Estimate(value, value / factor, value * factor);
    }

    public List<ParameterEstimate> parameters() {
        ParameterLayout layout = model.parameters();
        List<ParameterEstimate> estimates = new ArrayList<>();
        for (int j = 0; j < layout.size(); j++) {
            estimates.add(new ParameterEstimate(
                    layout.group(j).label(),
                    layout.key(j),
                    optimum.parameters()[j],
                    posterior().parameterSd(j),
                    !model.isEstimated(j)));
        }
        return List.copyOf(estimates);
    }

    /**
     * The result as any assessment gives it, up to the last year with a catch. A later year with surveys gives its
     * start numbers. The catch is the model's, summed over the fleets, so that it agrees with N and F.
     */
    public AssessedStock stock() {
        return AssessedStocks.of(this, data().catchYears().last());
    }

    /** The same over all years of the model. A year with only surveys has the catch that its F implies. */
    public AssessedStock allYears() {
        return AssessedStocks.of(this, years().last());
    }

    /** The fit as forecasts and the closed loop take it, with its uncertainty and its process noise. */
    public AssessmentFit asAssessment() {
        return new FittedStateSpace(this);
    }

    StateSpaceModel model() {
        return model;
    }

    Optimum optimum() {
        return optimum;
    }

    Optional<StateSpaceFit> otherOptimum() {
        return otherOptimum.map(other -> new StateSpaceFit(model, other, Optional.empty()));
    }

    Posterior posterior() {
        return posterior(Refits.ONE_THREAD);
    }

    private synchronized Posterior posterior(MonteCarlo workers) {
        if (posterior == null) {
            posterior = new Posterior(model.tape(), optimum, workers);
        }
        return posterior;
    }

    private synchronized Summaries summaries() {
        if (summaries == null) {
            summaries = new Summaries(model.equations(), optimum.parameters(), optimum.states());
        }
        return summaries;
    }
}
