package org.skrei.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.skrei.MonteCarlo;
import org.skrei.forecast.LongTermYield.Percentiles;
import org.skrei.forecast.ResampledYears.BiologyYear;
import org.skrei.forecast.ResampledYears.SelectionYear;
import org.skrei.internal.AutocorrelatedNoise;
import org.skrei.internal.Batches;
import org.skrei.internal.Quantiles;

/**
 * EqSim's simulation: each replicate fishes for 200 years at one target F, and its last 50 years are pooled with those
 * of the others. All random numbers are drawn once, so the results are smooth in F. Safe for many threads.
 *
 * <p>R(t) = curve(SSB(t − lag))·exp(e), with e autocorrelated and kept within 3σ, and no correction for bias.
 * Fbar(t) = target·min(1, SSB(t)/trigger)·exp(u), with u the advice error.
 */
final class LongTermSimulation {
    static final int YEARS = 200;
    static final int KEPT_YEARS = 50;
    private static final double TRIM = 3;

    /** How the target is fished. A trigger of zero means no rule. */
    record Management(double trigger, boolean adviceError) {
        static final Management WITH_ERROR = new Management(0, true);
        static final Management EXACT = new Management(0, false);
    }

    /** The curve and the random numbers of one replicate, by year. */
    private final class Replicate {
        final Recruitment curve;
        final double[] recruitment = new double[YEARS];
        final double[] advice = new double[YEARS];
        final BiologyYear[] biology = new BiologyYear[YEARS];
        final SelectionYear[] selection = new SelectionYear[YEARS];

        Replicate(Recruitment curve, ReferencePointSettings settings, RandomGenerator random) {
            this.curve = curve;
            double phi = settings.adviceAutocorrelation();
            double limit = TRIM * curve.sigma();
            AutocorrelatedNoise yearClasses =
                    AutocorrelatedNoise.steady(random, curve.sigma(), curve.autocorrelation());
            AutocorrelatedNoise error =
                    AutocorrelatedNoise.steady(random, settings.adviceError() / Math.sqrt(1 - phi * phi), phi);
            for (int t = 0; t < YEARS; t++) {
                recruitment[t] = Math.exp(Math.max(-limit, Math.min(limit, yearClasses.next())));
                advice[t] = error.nextFactor();
                biology[t] = years.biology[random.nextInt(years.biology.length)];
                selection[t] = years.selection[random.nextInt(years.selection.length)];
            }
        }
    }

    private final StockModel model;
    private final ResampledYears years;
    private final List<Replicate> replicates;
    private final double meanRecruits;
    private final double blim;

    LongTermSimulation(
            StockModel model,
            ResampledYears years,
            RecruitmentBootstrap bootstrap,
            ReferencePointSettings settings,
            double blim,
            MonteCarlo monteCarlo) {
        this.model = model;
        this.years = years;
        this.blim = blim;
        meanRecruits = bootstrap.replicate(0).pairs().stream()
                .mapToDouble(Recruitment.Pair::recruits)
                .average()
                .orElseThrow();
        replicates = new Batches(monteCarlo, 50)
                .collect(
                        bootstrap.replicates().size(),
                        run -> Optional.of(new Replicate(bootstrap.replicate(run), settings, monteCarlo.stream(run))));
    }

    int runs() {
        return replicates.size();
    }

    /** At evenly spaced targets, with no rule. */
    List<LongTermYield> yields(double[] targets, boolean adviceError) {
        Pool pool = new Pool(targets, new Management(0, adviceError), runs(), true);
        return IntStream.range(0, targets.length)
                .mapToObj(i -> new LongTermYield(
                        targets[i],
                        percentiles(pool.landings[i]),
                        pool.totalLandings[i] / pool.count,
                        pool.totalCatch[i] / pool.count,
                        percentiles(pool.ssb[i]),
                        pool.risk(i)))
                .toList();
    }

    /** The share of the kept years with SSB at or below Blim, in so many of the first runs. */
    double risk(double target, Management management, int runs) {
        return new Pool(new double[] {target}, management, runs, false).risk(0);
    }

    /** The kept years of some runs, by target. */
    private final class Pool {
        final float[][] ssb;
        final float[][] landings;
        final double[] totalLandings;
        final double[] totalCatch;
        int count;

        private final int[] belowBlim;
        private final double[] targets;
        private final Management management;
        private final boolean withYield;
        private final ParallelPopulations stock;

        /** Of the current run, by year and target. */
        private final double[][] spawners;

        Pool(double[] targets, Management management, int runs, boolean withYield) {
            this.targets = targets;
            this.management = management;
            this.withYield = withYield;
            ssb = new float[targets.length][withYield ? runs * KEPT_YEARS : 0];
            landings = new float[targets.length][withYield ? runs * KEPT_YEARS : 0];
            totalLandings = new double[targets.length];
            totalCatch = new double[targets.length];
            belowBlim = new int[targets.length];
            spawners = new double[YEARS][targets.length];
            stock = new ParallelPopulations(model, years, targets.length, management.trigger() == 0);
            for (Replicate replicate : replicates.subList(0, runs)) {
                System.arraycopy(targets, 0, stock.f, 0, targets.length);
                stock.start(meanRecruits, replicate.biology[0], replicate.selection[0]);
                for (int t = 0; t < YEARS; t++) {
                    year(t, replicate);
                }
            }
        }

        double risk(int target) {
            return belowBlim[target] / (double) count;
        }

        private void year(int t, Replicate replicate) {
            BiologyYear biology = replicate.biology[t];
            SelectionYear selection = replicate.selection[t];
            int lag = model.ages().first();
            if (t < lag) {
                Arrays.fill(stock.recruits(), meanRecruits);
            } else if (lag > 0) {
                recruit(spawners[t - lag], replicate.curve, replicate.recruitment[t]);
            } else {
                Arrays.fill(stock.recruits(), 0);
            }
            System.arraycopy(targets, 0, stock.f, 0, targets.length);
            if (management.trigger() > 0) {
                applyRule(biology, selection, spawners[t]);
            }
            for (int i = 0; i < targets.length && management.adviceError(); i++) {
                stock.f[i] *= replicate.advice[t];
            }
            if (lag == 0) {
                stock.ssb(biology, selection, spawners[t]);
                recruit(spawners[t], replicate.curve, replicate.recruitment[t]);
            }
            stock.ssb(biology, selection, spawners[t]);
            boolean kept = t >= YEARS - KEPT_YEARS;
            stock.advance(biology, selection, kept && withYield);
            if (kept) {
                keep(spawners[t]);
            }
        }

        private void recruit(double[] parents, Recruitment curve, double factor) {
            double[] recruits = stock.recruits();
            for (int i = 0; i < recruits.length; i++) {
                recruits[i] = curve.at(parents[i]) * factor;
            }
        }

        /** Where some fishing comes before spawning, the rule's F and the SSB that sets it are a fixed point. */
        private void applyRule(BiologyYear biology, SelectionYear selection, double[] seen) {
            double moved = 1;
            for (int pass = 0; pass < 50 && moved > 1e-4; pass++) {
                stock.ssb(biology, selection, seen);
                moved = 0;
                for (int i = 0; i < seen.length; i++) {
                    double advised = targets[i] * Math.min(1, seen[i] / management.trigger());
                    // Newton's step, with d ln SSB / dF taken as minus the share of F before spawning.
                    double change = (advised - stock.f[i]) / (1 + years.mostFBeforeSpawning * advised);
                    stock.f[i] = Math.max(0, stock.f[i] + change);
                    moved = Math.max(moved, years.mostFBeforeSpawning * Math.abs(change));
                }
            }
        }

        private void keep(double[] spawning) {
            for (int i = 0; i < targets.length; i++) {
                belowBlim[i] += spawning[i] <= blim ? 1 : 0;
                if (withYield) {
                    ssb[i][count] = (float) spawning[i];
                    landings[i][count] = (float) stock.landings[i];
                    totalLandings[i] += stock.landings[i];
                    totalCatch[i] += stock.catches[i];
                }
            }
            count++;
        }
    }

    private static Percentiles percentiles(float[] kept) {
        double[] values = new double[kept.length];
        for (int i = 0; i < kept.length; i++) {
            values[i] = kept[i];
        }
        double[] found = Quantiles.of(values, 0.05, 0.5, 0.95);
        return new Percentiles(found[0], found[1], found[2]);
    }
}
