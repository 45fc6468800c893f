package org.skrei.forecast;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.skrei.assessment.internal.FittedAssessment;
import org.skrei.assessment.internal.PerceivedStock;
import org.skrei.forecast.RunRecord.Total;
import org.skrei.internal.AutocorrelatedNoise;

/**
 * One simulated run under one rule. Each year the manager assesses the stock, assumes that this year's quota is taken,
 * and sets next year's. If the assessment fails, the quota stays as it is. An exact manager instead sets each quota on
 * 1 January of its own year, and knows the stock and that year's biology.
 */
final class ClosedLoop {
    private final EvaluationRuns runs;
    private final Forecast forecast;
    private final EvaluationSettings settings;
    private final OperatingModel truth;
    private final HarvestRule rule;
    private final TrueStock stock;
    private final AutocorrelatedNoise implementation;
    private final ManagersAssessment perception;
    private final RunRecord record;

    /** The manager's projections: of the interim year, and of the years under the rule. */
    private final Projector interim;

    private final Projector ruled;

    ClosedLoop(EvaluationRuns runs, HarvestRule rule, int run, RandomGenerator random) {
        this.runs = runs;
        this.forecast = runs.forecast;
        this.settings = runs.settings;
        this.truth = settings.operatingModel();
        this.rule = rule;
        stock = new TrueStock(runs, run, rule.selectionShift(), new SplittableRandom(random.nextLong()));
        implementation =
                AutocorrelatedNoise.steady(new SplittableRandom(random.nextLong()), settings.implementationSe(), 0);
        perception = settings.assessment()
                .<ManagersAssessment>map(
                        fit -> new YearlyAssessment(FittedAssessment.of(fit).simulate(random), runs.uncertainty))
                .orElseGet(() -> new ErrorModel(
                        AutocorrelatedNoise.steady(
                                random, settings.assessmentSe(), settings.assessmentAutocorrelation()),
                        forecast.model().recentRecruits()));
        interim = new Projector(truth.isCannibalismIgnored() ? stock.reported.withFixedMortality() : stock.reported);
        ruled = new Projector(runs.uncertainty.assumed.withSelectionOf(stock.ruled));
        record = new RunRecord(new double[RunRecord.width(settings.horizon())]);
    }

    RunRecord run() {
        double quota = interimYear();
        double meanLevel = 0;
        while (stock.step < settings.horizon()) {
            stock.grow();
            if (settings.hasExactManager()) {
                quota = rule.quota(new ProjectedOutlook(stock.fleet, stock.numbers, stock.ssb(stock.step - 1)), quota)
                        .amount();
            }
            fish(quota);
            meanLevel += stock.f / settings.horizon();
            if (!settings.hasExactManager() && stock.step < settings.horizon()) {
                quota = nextQuota(perception.perceive(stock), ruled, quota, quota);
            }
        }
        record.add(Total.FBAR, stock.ruled.fbar(meanLevel));
        return record;
    }

    /**
     * Returns the first quota. Where the truth is drawn about the assessment, the interim catch is that of the forecast
     * whatever F it needs, and the first quota is the forecast's own.
     */
    private double interimYear() {
        double interimCatch = runs.interimCatch;
        stock.fish(truth.isUncertain() ? stock.fleet.levelFor(stock.numbers, interimCatch) : forecast.interimF());
        if (settings.hasExactManager()) {
            return runs.lastQuota;
        }
        Optional<PerceivedStock> seen = perception.perceive(stock);
        return truth.isUncertain()
                ? forecast.quota(rule).amount()
                : nextQuota(seen, interim, interimCatch, runs.lastQuota);
    }

    private void fish(double quota) {
        double meanOne = Math.exp(-settings.implementationSe() * settings.implementationSe() / 2);
        double takenPerReported = 1 + truth.unreportedCatch();
        double wanted = quota * meanOne * implementation.nextFactor() * takenPerReported;
        double caught = stock.fish(stock.fleet.levelFor(stock.numbers, wanted));
        int year = stock.step - 1;
        record.set(year, stock.ssb(stock.step), caught / takenPerReported);
        record.add(Total.UNMET_QUOTAS, stock.f == Forecast.MAX_F ? 1 : 0);
        double rent = settings.market()
                .map(market -> stock.fleet.rent(market, stock.f))
                .orElse(Double.NaN);
        record.add(Total.PRESENT_VALUE, Math.exp(-settings.discount() * year) * rent / takenPerReported);
    }

    private double nextQuota(Optional<PerceivedStock> seen, Projector thisYear, double expectedCatch, double quota) {
        if (seen.isEmpty()) {
            record.add(Total.FAILED_ASSESSMENTS, 1);
            return quota;
        }
        double[] believed = seen.get().numbers();
        if (settings.assessment().isPresent() && stock.step > 0) {
            measureError(believed);
        }
        double level = thisYear.levelFor(believed, expectedCatch);
        return rule.quota(
                        ProjectedOutlook.afterInterimYear(
                                thisYear, ruled, believed, level, seen.get().laterRecruits()),
                        quota)
                .amount();
    }

    private void measureError(double[] believed) {
        double error = Math.log(stock.fleet.ssb(believed, stock.f) / stock.ssb(stock.step));
        if (Double.isFinite(error)) {
            record.add(Total.ERRORS, 1);
            record.add(Total.SUM_OF_ERRORS, error);
            record.add(Total.SUM_OF_SQUARED_ERRORS, error * error);
        }
    }
}
