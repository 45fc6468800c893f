package org.skrei.forecast;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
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

    LongTermYield at(double target, Management management) {
        int count = replicates.size() * KEPT_YEARS;
        double[] landings = new double[count];
        double[] catches = new double[count];
        double[] ssb = simulate(target, management, landings, catches);
        return new LongTermYield(
                target, percentiles(landings), mean(landings), mean(catches), percentiles(ssb), risk(ssb));
    }

    /** The share of the kept years with SSB at or below Blim. */
    double risk(double target, Management management) {
        return risk(simulate(target, management, new double[0], new double[0]));
    }

    /** Returns the kept SSBs, and fills in the landings and catches unless those arrays are empty. */
    private double[] simulate(double target, Management management, double[] landings, double[] catches) {
        PopulationStep step = new PopulationStep(model, years);
        double[] kept = new double[replicates.size() * KEPT_YEARS];
        double[] numbers = new double[model.ages().size()];
        double[] ssb = new double[YEARS];
        for (int run = 0; run < replicates.size(); run++) {
            Replicate replicate = replicates.get(run);
            start(numbers, target, replicate);
            for (int t = 0; t < YEARS; t++) {
                int place = run * KEPT_YEARS + t - (YEARS - KEPT_YEARS);
                boolean withCatch = t >= YEARS - KEPT_YEARS && landings.length > 0;
                year(t, numbers, ssb, target, management, replicate, step, withCatch);
                if (withCatch) {
                    landings[place] = step.landings;
                    catches[place] = step.catches;
                }
            }
            System.arraycopy(ssb, YEARS - KEPT_YEARS, kept, run * KEPT_YEARS, KEPT_YEARS);
        }
        return kept;
    }

    private void year(
            int t,
            double[] numbers,
            double[] ssb,
            double target,
            Management management,
            Replicate replicate,
            PopulationStep step,
            boolean withCatch) {
        BiologyYear biology = replicate.biology[t];
        SelectionYear selection = replicate.selection[t];
        int lag = model.ages().first();
        if (lag > 0) {
            numbers[0] = t < lag ? meanRecruits : replicate.curve.at(ssb[t - lag]) * replicate.recruitment[t];
        }
        double f = management.trigger() > 0
                ? underRule(target, management.trigger(), numbers, step, biology, selection)
                : target;
        f *= management.adviceError() ? replicate.advice[t] : 1;
        if (lag == 0) {
            numbers[0] = 0;
            numbers[0] = replicate.curve.at(step.ssb(numbers, f, biology, selection)) * replicate.recruitment[t];
        }
        ssb[t] = step.ssb(numbers, f, biology, selection);
        step.advance(numbers, f, biology, selection, withCatch);
    }

    /** Where some fishing comes before spawning, the rule's F and the SSB that sets it are a fixed point. */
    private double underRule(
            double target,
            double trigger,
            double[] numbers,
            PopulationStep step,
            BiologyYear biology,
            SelectionYear selection) {
        double f = target;
        for (int i = 0; i < 50; i++) {
            double advised = target * Math.min(1, step.ssb(numbers, f, biology, selection) / trigger);
            if (years.mostFBeforeSpawning == 0 || Math.abs(advised - f) < 1e-4) {
                return advised;
            }
            // Newton's step, with d ln SSB / dF taken as minus the share of F before spawning.
            f += (advised - f) / (1 + years.mostFBeforeSpawning * advised);
        }
        return f;
    }

    /** The steady state of the first year at mean recruitment, with the plus group summed over fifty years. */
    private void start(double[] numbers, double target, Replicate replicate) {
        double[] m = replicate.biology[0].naturalMortality();
        double[] pattern = replicate.selection[0].yearly();
        int plusGroup = numbers.length - 1;
        numbers[0] = meanRecruits;
        for (int a = 0; a < plusGroup; a++) {
            numbers[a + 1] = numbers[a] * PopulationStep.survival(target * pattern[a] + m[a]);
        }
        numbers[plusGroup] /= Math.max(0.02, 1 - PopulationStep.survival(target * pattern[plusGroup] + m[plusGroup]));
    }

    private double risk(double[] ssb) {
        int below = 0;
        for (double value : ssb) {
            below += value <= blim ? 1 : 0;
        }
        return below / (double) ssb.length;
    }

    private static double mean(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum / values.length;
    }

    private static Percentiles percentiles(double[] values) {
        double[] found = Quantiles.of(values, 0.05, 0.5, 0.95);
        return new Percentiles(found[0], found[1], found[2]);
    }
}
