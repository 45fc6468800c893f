package org.skrei.forecast;

import org.jspecify.annotations.Nullable;
import org.skrei.forecast.ResampledYears.BiologyYear;
import org.skrei.forecast.ResampledYears.SelectionYear;
import org.skrei.projection.internal.ForwardModel;

/**
 * One year of the long-term simulation. A stock with seasons or feeding goes through the {@link ForwardModel}. For any
 * other, the catch equation is written out here, because it runs a hundred million times. Use one a thread.
 */
final class PopulationStep {
    private static final int STEPS_PER_UNIT = 64;
    private static final double[] SURVIVAL = new double[16 * STEPS_PER_UNIT];

    static {
        for (int i = 0; i < SURVIVAL.length; i++) {
            SURVIVAL[i] = Math.exp(-i / (double) STEPS_PER_UNIT);
        }
    }

    /** In weight, of the last year for which they were asked. */
    double catches;

    double landings;

    private final ResampledYears years;
    private final @Nullable ForwardModel forward;
    private final int youngest;

    PopulationStep(StockModel model, ResampledYears years) {
        this.years = years;
        this.youngest = model.ages().first();
        this.forward = needsForwardModel(model) ? new ForwardModel(model.conditions) : null;
    }

    static boolean needsForwardModel(StockModel model) {
        return model.hasCannibalism() || model.conditions.seasons() > 1;
    }

    /** e^(−z) for z ≥ 0, to nine digits: a table, and a cubic between its entries. */
    static double survival(double z) {
        int i = (int) (z * STEPS_PER_UNIT);
        if (i >= SURVIVAL.length) {
            return Math.exp(-z);
        }
        double rest = z - i * (1.0 / STEPS_PER_UNIT);
        return SURVIVAL[i] * (1 - rest * (1 - rest * (0.5 - rest * (1.0 / 6))));
    }

    /** The mortality before spawning is that of the same year. */
    double ssb(double[] numbers, double f, BiologyYear biology, SelectionYear selection) {
        double[] weight = biology.spawningWeight();
        double total = 0;
        if (years.mostFBeforeSpawning == 0) {
            for (int a = 0; a < numbers.length; a++) {
                total += numbers[a] * weight[a];
            }
            return total;
        }
        double[] pattern = selection.yearly();
        for (int a = 0; a < numbers.length; a++) {
            total += numbers[a] * weight[a] * survival(years.fBeforeSpawning[a] * f * pattern[a]);
        }
        return total;
    }

    /** Replaces the numbers by those of the next 1 January, without recruits. */
    void advance(double[] numbers, double f, BiologyYear biology, SelectionYear selection, boolean withCatch) {
        if (forward != null) {
            advanceBySeason(forward, numbers, f, biology, selection);
            return;
        }
        double[] m = biology.naturalMortality();
        double[] pattern = selection.yearly();
        if (withCatch) {
            weighCatch(numbers, f, biology, selection);
        }
        int plusGroup = numbers.length - 1;
        double oldest = numbers[plusGroup] * survival(f * pattern[plusGroup] + m[plusGroup]);
        for (int a = plusGroup - 1; a >= 0; a--) {
            numbers[a + 1] = numbers[a] * survival(f * pattern[a] + m[a]);
        }
        numbers[plusGroup] += oldest;
        numbers[0] = 0;
    }

    private void weighCatch(double[] numbers, double f, BiologyYear biology, SelectionYear selection) {
        double[] m = biology.naturalMortality();
        double[] weight = biology.catchWeight()[0];
        double[] landedWeight = biology.landedWeight();
        double[] pattern = selection.yearly();
        double[] landedShare = selection.landedShare();
        double all = 0;
        double landed = 0;
        for (int a = 0; a < numbers.length; a++) {
            double fishing = f * pattern[a];
            if (fishing > 0) {
                double z = fishing + m[a];
                double caught = numbers[a] * fishing / z * (1 - survival(z)) * weight[a];
                all += caught;
                landed += caught * landedShare[a] * landedWeight[a];
            }
        }
        catches = all;
        landings = landed;
    }

    private void advanceBySeason(
            ForwardModel model, double[] numbers, double f, BiologyYear biology, SelectionYear selection) {
        model.step(biology.conditions(), numbers, selection.bySeason(), f);
        catches = 0;
        landings = 0;
        for (int q = 0; q < biology.catchWeight().length; q++) {
            for (int a = 0; a < numbers.length; a++) {
                double caught = model.catchNumbers(q + 1, youngest + a) * biology.catchWeight()[q][a];
                catches += caught;
                landings += caught * selection.landedShare()[a] * biology.landedWeight()[a];
            }
        }
        model.nextYear(0, numbers);
    }
}
