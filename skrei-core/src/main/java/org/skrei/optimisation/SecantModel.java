package org.skrei.optimisation;

import java.util.Arrays;
import org.skrei.NoAnswerException;
import org.skrei.symbiosis.internal.BoundedNewton;

/**
 * Gives {@link BoundedNewton} the exact gradient of a path, and a Hessian learnt from successive gradients: the BFGS
 * update with Powell's damping, which keeps it positive definite where the loss is not convex.
 */
final class SecantModel implements BoundedNewton.Problem {
    private final PathObjective objective;
    private final double[] curvatures;
    private final double[][] learnt;
    private double[] valued = {};
    private double[] lastPoint = {};
    private double[] lastGradient = {};

    SecantModel(PathObjective objective) {
        this.objective = objective;
        curvatures = objective.curvatures();
        learnt = new double[curvatures.length][curvatures.length];
        for (int i = 0; i < curvatures.length; i++) {
            learnt[i][i] = curvatures[i];
        }
    }

    /** Keeps the Hessian, but learns nothing from the difference to the gradient before the change. */
    void objectiveChanged() {
        valued = new double[0];
        lastPoint = new double[0];
    }

    @Override
    public double value(double[] point) {
        valued = point.clone();
        try {
            return objective.value(point);
        } catch (NoAnswerException noFeedingBalance) {
            return Double.POSITIVE_INFINITY;
        }
    }

    @Override
    public void expand(double[] point, double[] gradient, double[][] hessian, double[] weights) {
        if (!Arrays.equals(point, valued)) {
            value(point);
        }
        objective.gradient(gradient);
        if (lastPoint.length > 0) {
            learn(point, gradient);
        }
        lastPoint = point.clone();
        lastGradient = gradient.clone();
        for (int i = 0; i < point.length; i++) {
            System.arraycopy(learnt[i], 0, hessian[i], 0, point.length);
        }
        System.arraycopy(curvatures, 0, weights, 0, point.length);
    }

    private void learn(double[] point, double[] gradient) {
        int size = point.length;
        double[] expected = new double[size];
        double[] seen = new double[size];
        double expectedBend = 0;
        double seenBend = 0;
        for (int i = 0; i < size; i++) {
            double step = point[i] - lastPoint[i];
            for (int j = 0; j < size; j++) {
                expected[i] += learnt[i][j] * (point[j] - lastPoint[j]);
            }
            // The slope by a control that stays on its bound says nothing about the others.
            boolean held = step == 0 && (point[i] == objective.lower[i] || point[i] == objective.upper[i]);
            seen[i] = held ? expected[i] : gradient[i] - lastGradient[i];
            expectedBend += expected[i] * step;
            seenBend += seen[i] * step;
        }
        if (!(expectedBend > 0)) {
            return;
        }
        double trust = seenBend >= 0.2 * expectedBend ? 1 : 0.8 * expectedBend / (expectedBend - seenBend);
        Arrays.setAll(seen, i -> trust * seen[i] + (1 - trust) * expected[i]);
        seenBend = trust * seenBend + (1 - trust) * expectedBend;
        for (int i = 0; i < size; i++) {
            double added = seen[i] / seenBend;
            double removed = expected[i] / expectedBend;
            for (int j = 0; j < size; j++) {
                learnt[i][j] += added * seen[j] - removed * expected[j];
            }
        }
    }
}
