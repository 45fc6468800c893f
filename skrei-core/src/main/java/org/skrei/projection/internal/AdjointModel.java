package org.skrei.projection.internal;

import java.util.List;
import java.util.Optional;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.LUDecomposition;
import org.jspecify.annotations.Nullable;
import org.skrei.predation.internal.PredationSlopes;
import org.skrei.stock.CatchEquation;

/**
 * The exact derivatives of a step of a {@link ForwardModel}, taken backwards through its seasons. The <i>worth</i> of a
 * quantity is the derivative of some objective by it. In a season N̄ = N·s(Z), N′ = N·e^(−Z) and C = F·N̄, so that
 *
 * <pre>
 * worth(Z) = worth(N̄)·N·s′(Z) − worth(N′)·N′          worth(N̄) = worth(C)·F + Σ worth(Z(i))·∂M2(i)/∂N̄
 * </pre>
 *
 * With cannibalism these are linear equations over the prey ages i. A workspace: use one a thread.
 */
public final class AdjointModel {
    private final Conditions conditions;
    private final List<Optional<PredationSlopes>> feeding;
    private final int ages;
    private final double[][] f;
    private final double[][] mean;
    private final double[][] share;
    private final double[][] survival;

    /** ∂N̄/∂Z and −∂N′/∂Z. */
    private final double[][] meanByZ;

    private final double[][] survivors;
    private final @Nullable Predation[] predation;
    private final double[] meanWorth;

    public AdjointModel(Conditions conditions) {
        this.conditions = conditions;
        feeding = conditions.feeding.stream()
                .map(season -> season.map(fed -> new PredationSlopes(fed.menu, fed.suitabilities)))
                .toList();
        ages = conditions.ages().size();
        int seasons = conditions.seasons();
        f = new double[seasons][ages];
        mean = new double[seasons][ages];
        share = new double[seasons][ages];
        survival = new double[seasons][ages];
        meanByZ = new double[seasons][ages];
        survivors = new double[seasons][ages];
        predation = new Predation[seasons];
        meanWorth = new double[ages];
    }

    /** Takes note of the step that the model has just made with F = level × pattern. */
    public void linearise(ForwardModel stepped, double[][] pattern, double level) {
        int youngest = conditions.ages().first();
        for (int q = 0; q < f.length; q++) {
            for (int a = 0; a < ages; a++) {
                double numbers = stepped.numbers(q + 1, youngest + a);
                f[q][a] = level * pattern[q][a];
                mean[q][a] = stepped.meanNumbers(q + 1, youngest + a);
                double z = f[q][a] + conditions.m1[q][a] + stepped.predationMortality(q + 1, youngest + a);
                double s = numbers > 0 ? mean[q][a] / numbers : CatchEquation.meanShare(z);
                share[q][a] = s;
                survival[q][a] = z < 2 ? 1 - z * s : Math.exp(-z);
                survivors[q][a] = numbers * survival[q][a];
                meanByZ[q][a] = numbers * (z < 1e-4 ? z / 3 - z * z / 8 - 0.5 : (survival[q][a] - s) / z);
            }
            Optional<PredationSlopes> slopes = feeding.get(q);
            predation[q] = slopes.isPresent() ? new Predation(slopes.get(), mean[q], meanByZ[q]) : null;
        }
    }

    /**
     * Carries worth from the end of the noted year to its start.
     *
     * @param worth by age: of the survivors, and on return of the numbers at the start
     * @param catchWorth of one fish caught, by season and age
     * @param fWorth on return, of F by season and age
     */
    public void pullBack(double[] worth, double[][] catchWorth, double[][] fWorth) {
        double recruitWorth = 0;
        for (int q = f.length - 1; q >= 0; q--) {
            for (int a = 0; a < ages; a++) {
                meanWorth[a] = catchWorth[q][a] * f[q][a];
            }
            Predation eating = predation[q];
            if (eating != null) {
                eating.addTo(meanWorth, worth, survivors[q]);
            }
            for (int a = 0; a < ages; a++) {
                fWorth[q][a] =
                        catchWorth[q][a] * mean[q][a] + meanWorth[a] * meanByZ[q][a] - worth[a] * survivors[q][a];
                worth[a] = meanWorth[a] * share[q][a] + worth[a] * survival[q][a];
            }
            if (q + 1 == conditions.recruitSeason()) {
                recruitWorth = worth[0];
            }
        }
        worth[0] = recruitWorth;
    }

    /** The linear equations of one season's feeding, solved once for any worth. */
    private static final class Predation {
        private final int first;
        private final double[][] slopes;
        private final double[] meanByZ;
        private final double[][] inverse;

        Predation(PredationSlopes feeding, double[] mean, double[] meanByZ) {
            this.meanByZ = meanByZ;
            first = feeding.firstPrey();
            slopes = feeding.at(mean);
            double[][] equations = new double[slopes.length][slopes.length];
            for (int i = 0; i < slopes.length; i++) {
                for (int j = 0; j < slopes.length; j++) {
                    equations[i][j] = (i == j ? 1 : 0) - meanByZ[first + i] * slopes[j][first + i];
                }
            }
            inverse = new LUDecomposition(new Array2DRowRealMatrix(equations, false), 0)
                    .getSolver()
                    .getInverse()
                    .getData();
        }

        /** Adds the worth that mean numbers have through M2. */
        void addTo(double[] meanWorth, double[] survivorWorth, double[] survivors) {
            double[] direct = new double[slopes.length];
            for (int i = 0; i < slopes.length; i++) {
                int a = first + i;
                direct[i] = meanWorth[a] * meanByZ[a] - survivorWorth[a] * survivors[a];
            }
            for (int i = 0; i < slopes.length; i++) {
                double zWorth = 0;
                for (int j = 0; j < slopes.length; j++) {
                    zWorth += inverse[i][j] * direct[j];
                }
                for (int a = 0; a < meanWorth.length; a++) {
                    meanWorth[a] += zWorth * slopes[i][a];
                }
            }
        }
    }
}
