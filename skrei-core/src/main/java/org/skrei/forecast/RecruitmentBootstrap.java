package org.skrei.forecast;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.skrei.Limit;
import org.skrei.MonteCarlo;
import org.skrei.forecast.Recruitment.Curve;
import org.skrei.forecast.Recruitment.Pair;
import org.skrei.internal.Batches;
import org.skrei.internal.Checks;

/**
 * The uncertainty of the recruitment curve, by EqSim's method. Each replicate draws the year classes with replacement,
 * fits every candidate curve to them and keeps the best. Its σ is that of its own fit, with the divisor n, and its
 * autocorrelation that of the original series about its curve.
 */
public final class RecruitmentBootstrap {
    /** The candidate curves. */
    public enum Model {
        SEGMENTED,
        BEVERTON_HOLT,
        RICKER,
        /** All three. */
        MIXTURE;

        public List<Curve> curves() {
            return this == MIXTURE ? List.of(Curve.values()) : List.of(Curve.valueOf(name()));
        }

        /** The candidate that fits these year classes best, for an analysis that takes a single curve. */
        public Recruitment bestFit(List<Pair> pairs) {
            return curves().stream()
                    .map(curve -> Recruitment.fit(curve, pairs))
                    .min(Comparator.comparingDouble(Recruitment::aic))
                    .orElseThrow();
        }
    }

    private static final int PURPOSE = 15;

    private final List<Recruitment> fits;
    private final List<Recruitment> replicates;

    RecruitmentBootstrap(List<Recruitment> fits, List<Recruitment> replicates) {
        this.fits = List.copyOf(fits);
        this.replicates = List.copyOf(replicates);
    }

    /**
     * Draws so many replicates. Replicate i is the same whatever their number, and takes nothing from the streams of
     * the runs that use it.
     *
     * @throws org.skrei.NoAnswerException if there are too few year classes
     */
    public static RecruitmentBootstrap of(Model model, List<Pair> pairs, int count, MonteCarlo monteCarlo) {
        Limit.REPLICATES.check(Checks.atLeast(1, count, "`runs`"), "`runs`");
        List<Pair> series = List.copyOf(pairs);
        List<Recruitment> fits = model.curves().stream()
                .map(curve -> Recruitment.fit(curve, series))
                .toList();
        MonteCarlo streams = monteCarlo.branch(PURPOSE);
        return new RecruitmentBootstrap(
                fits,
                new Batches(streams, 50).collect(count, i -> Optional.of(draw(model, series, streams.stream(i)))));
    }

    private static Recruitment draw(Model model, List<Pair> series, RandomGenerator random) {
        List<Pair> sample = new ArrayList<>();
        while (sample.size() < series.size()) {
            sample.add(series.get(random.nextInt(series.size())));
        }
        StockRecruitFit best = model.curves().stream()
                .map(curve -> StockRecruitFit.of(curve, sample))
                .min(Comparator.comparingDouble(StockRecruitFit::sumOfSquares))
                .orElseThrow();
        return Recruitment.replicate(best, series);
    }

    /** The same replicates, each with {@link Recruitment#withDepensation}. */
    public RecruitmentBootstrap withDepensation(double breakpoint, double share) {
        return new RecruitmentBootstrap(
                fits.stream().map(fit -> fit.withDepensation(breakpoint, share)).toList(),
                replicates.stream()
                        .map(fit -> fit.withDepensation(breakpoint, share))
                        .toList());
    }

    /** Each candidate curve, fitted to the original year classes. */
    public List<Recruitment> fits() {
        return fits;
    }

    /** The one of those that wins the most replicates. */
    Recruitment mostLikely() {
        return fits.stream()
                .max(Comparator.comparingDouble(fit -> weight(fit.curve())))
                .orElseThrow();
    }

    public List<Recruitment> replicates() {
        return replicates;
    }

    /** The curve of a run. With more runs than replicates, they are used again in turn. */
    public Recruitment replicate(int run) {
        return replicates.get(run % replicates.size());
    }

    /** The share of the replicates that this curve wins. */
    public double weight(Curve curve) {
        return replicates.stream().filter(fit -> fit.curve() == curve).count() / (double) replicates.size();
    }
}
