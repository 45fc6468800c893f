package org.skrei.forecast;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.skrei.internal.AutocorrelatedNoise;

/**
 * One simulated run under one rule. Each year the manager assesses the stock from data up to the year before, assumes
 * that this year's quota is taken, and sets next year's. If the assessment fails, the quota stays as it is.
 */
final class ClosedLoop {
    /** From the first year under the rule. */
    final double[] ssb;

    final double[] catches;
    double presentValue;
    double meanF;
    int failedAssessments;
    int unmetQuotas;

    private final Forecast forecast;
    private final Recruitment recruitment;
    private final EvaluationSettings settings;
    private final HarvestRule rule;
    private final Projector today;
    private final Projector ruled;
    private final AutocorrelatedNoise yearClasses;
    private final AutocorrelatedNoise implementation;
    private final Perception manager;

    /** The spawning stock from the interim year on. */
    private final double[] spawners;

    ClosedLoop(
            Forecast forecast,
            Recruitment recruitment,
            HarvestRule rule,
            EvaluationSettings settings,
            RandomGenerator random) {
        this.forecast = forecast;
        this.recruitment = recruitment;
        this.settings = settings;
        this.rule = rule;
        StockModel model = forecast.model();
        today = new Projector(model);
        ruled = new Projector(model.withSelectionShift(rule.selectionShift()));
        ssb = new double[settings.horizon()];
        catches = new double[settings.horizon()];
        spawners = new double[settings.horizon() + 1];
        // A stream for each source of noise: the stock meets the same recruitment however it is assessed.
        yearClasses = AutocorrelatedNoise.after(
                new SplittableRandom(random.nextLong()),
                settings.recruitmentSe().orElse(recruitment.sigma()),
                recruitment.autocorrelation(),
                recruitment.lastDeviation(),
                Math.max(1, model.firstYear() - recruitment.last().year()));
        implementation =
                AutocorrelatedNoise.steady(new SplittableRandom(random.nextLong()), settings.implementationSe(), 0);
        manager = settings.xsa()
                .<Perception>map(xsa -> new SimulatedAssessment(xsa, model, random))
                .orElseGet(() -> new ErrorModel(
                        AutocorrelatedNoise.steady(
                                random, settings.assessmentSe(), settings.assessmentAutocorrelation()),
                        model.recentRecruits()));
        run();
    }

    private void run() {
        double[] numbers = forecast.start();
        double quota = forecast.lastQuota();
        double f = forecast.interimF();
        double meanOne = Math.exp(-settings.implementationSe() * settings.implementationSe() / 2);
        for (int step = 0; step <= settings.horizon(); step++) {
            Projector fleet = step == 0 ? today : ruled;
            numbers[0] = recruits(step, numbers, fleet, f);
            double next = step < settings.horizon()
                    ? nextQuota(numbers, fleet, step == 0 ? forecast.interimCatch() : quota, quota)
                    : 0;
            if (step > 0) {
                f = fleet.levelFor(numbers, quota * meanOne * implementation.nextFactor());
            }
            double caught = fleet.fish(numbers, f);
            spawners[step] = fleet.ssb(numbers, f);
            if (step > 0) {
                account(step - 1, caught, f);
            }
            manager.record(numbers, fleet);
            numbers = fleet.next(0);
            quota = next;
        }
        meanF = ruled.model.fbar(meanF);
    }

    /** Fish of age 0 come from this year's spawners, which are counted at last year's F. */
    private double recruits(int step, double[] numbers, Projector fleet, double lastF) {
        StockModel model = forecast.model();
        int spawned = step - model.ages().first();
        double parents = spawned == step
                ? fleet.ssb(numbers, lastF)
                : spawned >= 0 ? spawners[spawned] : model.assessed().ssb(model.firstYear() + spawned);
        return recruitment.at(parents) * yearClasses.nextFactor();
    }

    private double nextQuota(double[] numbers, Projector fleet, double expectedCatch, double quota) {
        Optional<double[]> believed = manager.believe(numbers);
        if (believed.isEmpty()) {
            failedAssessments++;
            return quota;
        }
        fleet.fish(believed.get(), fleet.levelFor(believed.get(), expectedCatch));
        return rule.quota(new ProjectedOutlook(ruled, fleet.next(believed.get()[0])), quota)
                .amount();
    }

    private void account(int year, double caught, double f) {
        ssb[year] = spawners[year + 1];
        catches[year] = caught;
        meanF += f / settings.horizon();
        unmetQuotas += f == Forecast.MAX_F ? 1 : 0;
        presentValue += settings.market()
                .map(market -> Math.exp(-settings.discount() * year) * (ruled.revenue(market) - market.cost() * f))
                .orElse(Double.NaN);
    }
}
