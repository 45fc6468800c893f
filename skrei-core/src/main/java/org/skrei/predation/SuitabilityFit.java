package org.skrei.predation;

import java.util.List;
import java.util.function.IntFunction;
import org.skrei.NoAnswerException;
import org.skrei.predation.internal.Relaxation;
import org.skrei.predation.internal.SeasonalFeeding;

/**
 * The suitabilities at which the sampled diets follow from the prey on offer when they were sampled: for each season
 * and predator age, the mean diet share of a prey over its mean attraction, scaled to sum to one.
 */
final class SuitabilityFit {
    private final SeasonalStock stock;
    private final StomachContents stomachs;
    private final List<Integer> steps;
    private final List<String> names;
    private final double[][][] values;
    private final double[] residual;
    private final Relaxation relaxation;

    /** For the samples of these steps, counted in seasons from the start of the catch. */
    SuitabilityFit(SeasonalStock stock, Prey prey, StomachContents stomachs, List<Integer> steps) {
        this.stock = stock;
        this.stomachs = stomachs;
        this.steps = steps;
        names = prey.names();
        values = new double[stock.seasons()][stock.ages().size()][names.size()];
        residual = new double[stock.seasons() * stock.ages().size() * names.size()];
        relaxation = new Relaxation(residual.length, 1); // No longer, so that suitabilities stay positive.
    }

    /** By predator age and prey, for the season of step t. */
    double[][] of(int t) {
        return values[t % stock.seasons()];
    }

    /** Moves the suitabilities to those of the present stock, or part of the way if they have been oscillating. */
    void update(IntFunction<SeasonalFeeding> appraised) {
        double[][][] diet = new double[values.length][values[0].length][names.size()];
        double[][][] attraction = new double[values.length][values[0].length][names.size()];
        for (int t : steps) {
            SeasonalFeeding meal = appraised.apply(t);
            int q = t % stock.seasons();
            stomachs.samples(t).forEach((a, shares) -> {
                for (int i = 0; i < shares.length; i++) {
                    diet[q][a][i] += shares[i];
                    attraction[q][a][i] += meal.attraction(i);
                }
            });
        }
        int at = 0;
        for (int q = 0; q < values.length; q++) {
            for (int a = 0; a < values[q].length; a++) {
                double[] wanted = suitabilities(diet[q][a], attraction[q][a]);
                for (int i = 0; i < wanted.length; i++) {
                    // Relative, because the suitabilities of one predator differ by many powers of ten.
                    residual[at++] = wanted[i] > 0 && values[q][a][i] > 0 ? Math.log(wanted[i] / values[q][a][i]) : 0;
                }
                diet[q][a] = wanted;
            }
        }
        move(diet, relaxation.length(residual));
    }

    private void move(double[][][] wanted, double length) {
        for (int q = 0; q < values.length; q++) {
            for (int a = 0; a < values[q].length; a++) {
                for (int i = 0; i < names.size(); i++) {
                    values[q][a][i] += length * (wanted[q][a][i] - values[q][a][i]);
                }
            }
        }
    }

    private double[] suitabilities(double[] diet, double[] attraction) {
        double[] u = new double[diet.length];
        double sum = 0;
        for (int i = 0; i < u.length; i++) {
            u[i] = diet[i] == 0 ? 0 : diet[i] / attraction[i];
            sum += u[i];
            if (!Double.isFinite(sum)) {
                throw new NoAnswerException("The stomachs hold " + names.get(i) + ", but none of it is available in the"
                        + " sampled seasons, so it has no suitability. Check its biomass, and any `total-food`.");
            }
        }
        if (sum == 0) {
            u[u.length - 1] = 1; // An age without samples eats other food only.
            return u;
        }
        for (int i = 0; i < u.length; i++) {
            u[i] /= sum;
        }
        return u;
    }
}
