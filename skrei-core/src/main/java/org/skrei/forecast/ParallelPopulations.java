package org.skrei.forecast;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.skrei.forecast.ResampledYears.BiologyYear;
import org.skrei.forecast.ResampledYears.SelectionYear;
import org.skrei.projection.internal.ForwardModel;

/**
 * Copies of one population that meet the same years, each under its own F. A stock with seasons or feeding goes through
 * the {@link ForwardModel}. For any other the catch equation is written out here, because it runs a hundred million
 * times: where the Fs are evenly spaced, survival from one copy to the next is a product and needs no exponential.
 *
 * <p>This is a workspace: use one a thread. Its arrays are by copy.
 */
final class ParallelPopulations {
    /** This year's Fbar, which the caller sets. */
    final double[] f;

    /** In weight, of the last year for which they were asked. */
    final double[] catches;

    final double[] landings;

    /** By age and copy. */
    private final double[][] numbers;

    private final double[] survival;
    private final double[] oneCopy;
    private final boolean evenlySpaced;
    private final ResampledYears years;
    private final @Nullable ForwardModel forward;
    private final int youngest;

    ParallelPopulations(StockModel model, ResampledYears years, int copies, boolean evenlySpaced) {
        this.years = years;
        this.evenlySpaced = evenlySpaced && copies > 1;
        youngest = model.ages().first();
        forward = needsForwardModel(model) ? new ForwardModel(model.conditions) : null;
        f = new double[copies];
        catches = new double[copies];
        landings = new double[copies];
        survival = new double[copies];
        numbers = new double[model.ages().size()][copies];
        oneCopy = new double[numbers.length];
    }

    static boolean needsForwardModel(StockModel model) {
        return model.hasCannibalism() || model.conditions.seasons() > 1;
    }

    /** The numbers at the youngest age, for the caller to fill. */
    double[] recruits() {
        return numbers[0];
    }

    /** Starts from the steady state of one year, with the plus group summed over at most fifty years. */
    void start(double recruits, BiologyYear biology, SelectionYear selection) {
        Arrays.fill(numbers[0], recruits);
        int plusGroup = numbers.length - 1;
        for (int a = 0; a <= plusGroup; a++) {
            survive(selection.yearly()[a], biology.naturalMortality()[a]);
            for (int i = 0; i < f.length; i++) {
                if (a < plusGroup) {
                    numbers[a + 1][i] = numbers[a][i] * survival[i];
                } else {
                    numbers[a][i] /= Math.max(0.02, 1 - survival[i]);
                }
            }
        }
    }

    /** The mortality before spawning is that of the same year. */
    void ssb(BiologyYear biology, SelectionYear selection, double[] into) {
        Arrays.fill(into, 0);
        for (int a = 0; a < numbers.length; a++) {
            double weight = biology.spawningWeight()[a];
            double before = years.fBeforeSpawning[a] * selection.yearly()[a];
            double[] alive = numbers[a];
            if (before > 0 && weight > 0) {
                survive(before, 0);
                for (int i = 0; i < into.length; i++) {
                    into[i] += weight * alive[i] * survival[i];
                }
            } else if (weight > 0) {
                for (int i = 0; i < into.length; i++) {
                    into[i] += weight * alive[i];
                }
            }
        }
    }

    /** Moves on to the next 1 January, without recruits. */
    void advance(BiologyYear biology, SelectionYear selection, boolean withCatch) {
        if (withCatch || forward != null) {
            Arrays.fill(catches, 0);
            Arrays.fill(landings, 0);
        }
        if (forward != null) {
            for (int i = 0; i < f.length; i++) {
                advanceBySeason(forward, i, biology, selection);
            }
            return;
        }
        int plusGroup = numbers.length - 1;
        for (int a = plusGroup; a >= 0; a--) {
            survive(selection.yearly()[a], biology.naturalMortality()[a]);
            if (withCatch) {
                addCatch(a, biology, selection);
            }
            double[] from = numbers[a];
            double[] to = numbers[Math.min(a + 1, plusGroup)];
            double stay = a == plusGroup - 1 ? 1 : 0;
            for (int i = 0; i < to.length; i++) {
                to[i] = stay * to[i] + from[i] * survival[i];
            }
        }
        Arrays.fill(numbers[0], 0);
    }

    /** Sets the survival of each copy to exp(−selection·F − m). */
    private void survive(double selection, double m) {
        if (evenlySpaced) {
            double next = Math.exp(-selection * f[0] - m);
            double ratio = Math.exp(-selection * (f[1] - f[0]));
            for (int i = 0; i < survival.length; i++) {
                survival[i] = next;
                next *= ratio;
            }
        } else {
            for (int i = 0; i < survival.length; i++) {
                survival[i] = Math.exp(-selection * f[i] - m);
            }
        }
    }

    private void addCatch(int a, BiologyYear biology, SelectionYear selection) {
        double share = selection.yearly()[a];
        double weight = biology.catchWeight()[0][a];
        double landed = selection.landedShare()[a] * biology.landedWeight()[a];
        // The smallest M keeps F/Z defined where nothing dies.
        double m = Math.max(Double.MIN_NORMAL, biology.naturalMortality()[a]);
        double[] alive = numbers[a];
        for (int i = 0; i < alive.length; i++) {
            double fishing = share * f[i];
            double caught = weight * alive[i] * (1 - survival[i]) * fishing / (fishing + m);
            catches[i] += caught;
            landings[i] += landed * caught;
        }
    }

    private void advanceBySeason(ForwardModel model, int copy, BiologyYear biology, SelectionYear selection) {
        for (int a = 0; a < numbers.length; a++) {
            oneCopy[a] = numbers[a][copy];
        }
        model.step(biology.conditions(), oneCopy, selection.bySeason(), f[copy]);
        model.nextYear(0, oneCopy);
        for (int a = 0; a < numbers.length; a++) {
            numbers[a][copy] = oneCopy[a];
            for (int q = 0; q < biology.catchWeight().length; q++) {
                double caught = model.catchNumbers(q + 1, youngest + a) * biology.catchWeight()[q][a];
                catches[copy] += caught;
                landings[copy] += caught * selection.landedShare()[a] * biology.landedWeight()[a];
            }
        }
    }
}
