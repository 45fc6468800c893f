package org.skrei.symbiosis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.skrei.Estimate;
import org.skrei.Limit;
import org.skrei.MonteCarlo;
import org.skrei.NoAnswerException;
import org.skrei.internal.Batches;
import org.skrei.internal.Checks;
import org.skrei.internal.Words;
import org.skrei.stock.StageSeries;
import org.skrei.stock.StockReplicates;
import org.skrei.symbiosis.internal.BoundedNewton.Minimum;

/**
 * Refits of an identified fit to replicates of its data, from which follow percentile intervals for the parameters
 * and for anything computed from them.
 *
 * <p>A replicate in which a parameter runs to zero or infinity stays in, with the model at that limit, so that an
 * interval is open where the data leave it open. Only replicates without any fit are left out, and they are counted.
 */
public final class FitReplicates {
    /** Where the replicates come from, and so which uncertainty the intervals cover. */
    public enum Source {
        /** The scatter of the series about the model. */
        RESIDUALS,
        /** The uncertainty of the assessment that made the series; the model is taken as right. */
        ASSESSMENT
    }

    /** With fewer replicates, the ends of a 95 % interval are single extreme draws. */
    private static final int FEWEST = 20;

    private static final int PILOTS = 64;
    private static final int FEWEST_YEARS = 10;
    private static final int BATCH = 16;
    private static final int BAND_RUNS = 200;

    /** An end this many times from the estimate comes from replicates at a limit. */
    private static final double OPEN = 1e3;

    private record Refit(TwoStageModel model, boolean atLimit, Optional<Hindcast> hindcast) {}

    private final TwoStageFit fit;
    private final Source source;
    private final int requested;
    private final List<TwoStageModel> models;
    private final int atLimit;
    private final List<Hindcast> hindcasts;

    private FitReplicates(TwoStageFit fit, Source source, int requested, List<Refit> refits) {
        this.fit = fit;
        this.source = source;
        this.requested = requested;
        models = refits.stream().map(Refit::model).toList();
        hindcasts = refits.stream().flatMap(refit -> refit.hindcast().stream()).toList();
        atLimit = (int) refits.stream().filter(Refit::atLimit).count();
    }

    /**
     * A bootstrap that keeps the autocorrelation of the residuals, with the observed fishing mortalities held.
     *
     * @throws NoAnswerException if the fit is not identified, or has fewer than ten years
     */
    public static FitReplicates ofResiduals(TwoStageFit fit, int replicates, MonteCarlo monteCarlo) {
        Checks.atLeast(FEWEST, replicates, "`bootstrap`");
        Limit.REPLICATES.check(replicates, "`bootstrap`");
        requireIdentified(fit);
        if (fit.series().years().size() < FEWEST_YEARS) {
            throw new NoAnswerException(
                    "There are no intervals: " + fit.series().years().size()
                            + " years are too few to resample. A bootstrap needs " + FEWEST_YEARS + ".");
        }
        ObjectiveFunction misfit = fit.misfit().rough();
        double[] point = fit.point();
        BootstrapResiduals baseline = new BootstrapResiduals(misfit, point);
        ResidualProcess seen = ResidualProcess.of(baseline);
        MonteCarlo pilot = monteCarlo.branch(1).silent();
        ResidualProcess errors = seen.correctedBy(new Batches(pilot, BATCH).collect(PILOTS, i -> {
            ObjectiveFunction drawn = baseline.with(seen.draw(baseline.years(), pilot.stream(i)));
            Minimum minimum = GlobalSearch.near(drawn, point);
            return minimum.converged()
                    ? Optional.of(ResidualProcess.of(new BootstrapResiduals(baseline, drawn, minimum.point())))
                    : Optional.empty();
        }));
        List<Refit> refits = new Batches(monteCarlo, BATCH).collect(replicates, i -> {
            ObjectiveFunction drawn = baseline.with(errors.draw(baseline.years(), monteCarlo.stream(i)));
            return refit(fit, drawn, i);
        });
        return new FitReplicates(fit, Source.RESIDUALS, replicates, refits);
    }

    /**
     * Refits, by the same method and over the same years, to the series of an assessment's replicates.
     *
     * @throws NoAnswerException if the fit is not identified
     */
    public static FitReplicates ofAssessment(TwoStageFit fit, StockReplicates stock, MonteCarlo monteCarlo) {
        List<StageSeries> series = stock.series();
        requireIdentified(fit);
        List<Refit> refits = new Batches(monteCarlo, BATCH).collect(series.size(), i -> {
            ScaledSeries data =
                    new ScaledSeries(series.get(i).window(fit.series().years()));
            ObjectiveFunction misfit = new ObjectiveFunction(
                    data,
                    fit.method(),
                    new ParameterSpace(data.unit, fit.settings().fixed()));
            return refit(fit, misfit, i);
        });
        return new FitReplicates(fit, Source.ASSESSMENT, series.size() + stock.failed(), refits);
    }

    private static void requireIdentified(TwoStageFit fit) {
        fit.refusal().ifPresent(reason -> {
            throw new NoAnswerException(reason);
        });
    }

    private static Optional<Refit> refit(TwoStageFit fit, ObjectiveFunction replicate, int index) {
        Minimum minimum = GlobalSearch.near(replicate, fit.point());
        if (!minimum.converged()) {
            return Optional.empty();
        }
        double[] point = minimum.point();
        return Optional.of(new Refit(
                replicate.space.model(point),
                Identification.atLimit(replicate, point),
                index < BAND_RUNS
                        ? Optional.of(Hindcast.of(replicate, point, fit.series().years()))
                        : Optional.empty()));
    }

    public Source source() {
        return source;
    }

    /** All replicates, the failed ones included. */
    public int requested() {
        return requested;
    }

    /** Replicates that gave no fit, and so are in no interval. */
    public int failed() {
        return requested - models.size();
    }

    /** Replicates in which a parameter ran to zero or infinity. They are among the {@link #models()}. */
    public int atLimit() {
        return atLimit;
    }

    /** The model of each replicate that gave a fit. */
    public List<TwoStageModel> models() {
        return models;
    }

    /** Whether enough replicates gave a fit: twenty, and half of those asked for. */
    public boolean givesIntervals() {
        return models.size() >= Math.max(FEWEST, requested / 2.0);
    }

    /** A parameter with its interval; a fixed one has none. */
    public Estimate estimate(Parameter parameter) {
        double value = fit.estimate(parameter);
        return fit.isFixed(parameter)
                ? Estimate.of(value)
                : estimate(
                        value,
                        models.stream()
                                .mapToDouble(model -> model.get(parameter))
                                .toArray());
    }

    /**
     * The interval of a quantity.
     *
     * @param replicates its value for each of the {@link #models()}; NaN where it has no meaning, as α without a fishery
     */
    public Estimate estimate(double value, double[] replicates) {
        double[] defined =
                Arrays.stream(replicates).filter(each -> !Double.isNaN(each)).toArray();
        if (!givesIntervals() || defined.length < FEWEST || Double.isNaN(value)) {
            return Estimate.of(value);
        }
        Estimate interval =
                source == Source.RESIDUALS ? Estimate.widenedForBias(value, defined) : Estimate.of(value, defined);
        if (atLimit == 0 || !(value > 0)) {
            return interval;
        }
        return new Estimate(
                value,
                Math.abs(interval.low()) < value / OPEN ? 0 : interval.low(),
                interval.high() > value * OPEN ? Double.POSITIVE_INFINITY : interval.high());
    }

    /** The hindcasts of the first two hundred replicates: enough for a band. */
    public List<Hindcast> hindcasts() {
        return hindcasts;
    }

    /** What the counts mean for the intervals. */
    public List<String> warnings() {
        String kind = source == Source.RESIDUALS ? " bootstrap replicates" : " replicates of the assessment";
        String of = " of " + Words.whole(requested) + kind;
        List<String> warnings = new ArrayList<>();
        if (!givesIntervals()) {
            warnings.add("Only " + Words.whole(models.size()) + of + " gave a fit, too few for intervals.");
        } else if (failed() > 0.025 * requested) {
            warnings.add(Words.whole(failed()) + of + " gave no fit. The intervals lack them and may be too narrow.");
        }
        if (atLimit > 0.025 * requested) {
            warnings.add("The data determine the two-stage model only weakly, so its intervals are wide. In "
                    + Words.whole(atLimit) + of
                    + " a parameter ran to zero or infinity. These replicates count in the intervals.");
        }
        return List.copyOf(warnings);
    }
}
