package org.skrei.forecast;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.skrei.internal.AutocorrelatedNoise;

/** The stock of one run as it really is, a year at a time. Step 0 is the interim year, and the rule applies from step 1. */
final class TrueStock {
    /** A stock this small a share of its start is extinct. Any smaller, and its products would underflow. */
    private static final double EXTINCT = 1e-100;

    /** An estimated year class counts as at most so many standard deviations from the curve. */
    private static final double FURTHEST = 3;

    /** The run's own starting numbers and selection, under today's gear and under the rule's. */
    final StockModel today;

    final StockModel ruled;

    /** On 1 January. */
    double[] numbers;

    /** The year's true biology and gear, with the results of its fishing. */
    Projector fleet;

    /** The year's biology as the manager's data give it. */
    StockModel reported;

    /** The level of F in the year that was last fished. */
    double f;

    int step;

    private final StockUncertainty uncertainty;
    private final Recruitment recruitment;
    private final RandomGenerator random;
    private final AutocorrelatedNoise yearClasses;
    private final Map<StockUncertainty.YearBiology, Projector> fleets = new HashMap<>();
    private final double[] spawners;
    private final double extinctBelow;

    /** The stream is for the recruitment alone, so that the stock meets the same however it is assessed. */
    TrueStock(EvaluationRuns runs, int run, double selectionShift, RandomGenerator recruitmentStream) {
        uncertainty = runs.uncertainty;
        random = uncertainty.stream(run);
        recruitment = uncertainty
                .operatingModel
                .curves()
                .map(own -> own.replicate(run))
                .orElse(runs.recruitment);
        today = uncertainty.drawStart(random);
        ruled = today.withSelectionShift(selectionShift);
        spawners = new double[runs.settings.horizon() + 1];
        numbers = today.biology.numbers.clone();
        extinctBelow = EXTINCT * Arrays.stream(numbers).sum();
        reported = today.inInterimYear();
        fleet = new Projector(reported);
        f = runs.forecast.interimF();
        double sd = runs.settings.recruitmentSe().orElse(recruitment.sigma());
        if (today.knowsInterimRecruits()) {
            yearClasses = AutocorrelatedNoise.after(
                    recruitmentStream, sd, recruitment.autocorrelation(), interimDeviation(), 1);
        } else {
            yearClasses = AutocorrelatedNoise.after(
                    recruitmentStream,
                    sd,
                    recruitment.autocorrelation(),
                    recruitment.lastDeviation(),
                    Math.max(1, today.firstYear() - recruitment.last().year()));
            recruit();
        }
    }

    private double interimDeviation() {
        double deviation = Math.log(numbers[0] / recruitment.at(parents())) / recruitment.sigma();
        return Double.isNaN(deviation) ? 0 : Math.max(-FURTHEST, Math.min(FURTHEST, deviation));
    }

    int year() {
        return today.firstYear() + step;
    }

    /** Of the year that was fished in this step. */
    double ssb(int inStep) {
        return spawners[inStep];
    }

    /** Fishes the year at this level, and returns the catch in weight. */
    double fish(double level) {
        f = level;
        double caught = fleet.fish(numbers, f);
        spawners[step] = fleet.ssb(numbers, f);
        return caught;
    }

    /** Moves from a year that has been fished to the next 1 January. */
    void grow() {
        numbers = fleet.next(0);
        double total = 0;
        for (int a = 1; a < numbers.length; a++) {
            double sd = uncertainty.survivalSd[a];
            numbers[a] *= sd > 0 ? Math.exp(sd * random.nextGaussian()) : 1;
            total += numbers[a];
        }
        if (total < extinctBelow) {
            Arrays.fill(numbers, 0);
        }
        step++;
        StockUncertainty.YearBiology biology = uncertainty.drawBiology(random);
        reported = biology.reported();
        fleet = fleets.computeIfAbsent(biology, key -> new Projector(key.real().withSelectionOf(ruled)));
        recruit();
    }

    private void recruit() {
        numbers[0] =
                uncertainty.operatingModel.recruitmentFactor() * recruitment.at(parents()) * yearClasses.nextFactor();
    }

    /** Fish of age 0 come from this year's spawners, which are counted at last year's F. */
    private double parents() {
        int spawned = step - today.ages().first();
        return spawned == step
                ? fleet.ssb(numbers, f)
                : spawned >= 0 ? spawners[spawned] : today.assessed().ssb(today.firstYear() + spawned);
    }
}
