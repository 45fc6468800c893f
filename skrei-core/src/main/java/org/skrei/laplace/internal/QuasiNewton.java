package org.skrei.laplace.internal;

import java.util.List;

/**
 * Minimises a {@link Laplace} nll. While the steps are long, each uses a fresh information matrix, as in Fisher's
 * scoring. From then on that matrix is improved by damped BFGS updates (Nocedal &amp; Wright 2006, procedure 18.2). It
 * is written by hand because that start saves most of the evaluations, and a library's optimiser cannot take it.
 */
public final class QuasiNewton {
    private static final int MOST_EVALUATIONS = 600;
    private static final int MOST_SCORING_STEPS = 8;
    private static final double LONG_STEP = 0.3;
    private static final double LONGEST_STEP = 1;

    /** Differences in the nll below this are rounding. */
    private static final double NOISE = 1e-6;

    private final Laplace laplace;
    private final int[] free;
    private final List<Domain> domains;
    private final double[] fullGradient;
    private double[] parameters;
    private double[] states;
    private double[] gradient;
    private double[][] hessian = new double[0][];
    private double nll;
    private int evaluations;
    private int steps;
    private boolean scoring = true;

    /**
     * @param free the indices of the parameters to estimate
     * @param domains one for each of those
     */
    public QuasiNewton(Tape tape, double[] parameters, double[] states, int[] free, List<Domain> domains) {
        this.laplace = new Laplace(tape, states);
        this.parameters = parameters.clone();
        this.free = free;
        this.domains = domains;
        for (int k = 0; k < free.length; k++) {
            this.parameters[free[k]] = domains.get(k).clamp(parameters[free[k]]);
        }
        fullGradient = new double[parameters.length];
        nll = evaluate(this.parameters, 1e-6);
        this.states = laplace.mode();
        gradient = Vectors.select(fullGradient, free);
    }

    /**
     * Goes on until no component of the gradient exceeds the tolerance, or no step helps. It may be called again with
     * a smaller tolerance.
     */
    public Optimum minimise(double tolerance) {
        int failures = 0;
        while (Double.isFinite(nll) && Vectors.largest(projected()) > tolerance && evaluations < MOST_EVALUATIONS) {
            if (scoring) {
                hessian = information();
            }
            double length = advance(direction(), tolerance);
            if (length == 0) {
                boolean restored = Double.isFinite(evaluate(parameters, 1e-8));
                if (!restored || scoring || ++failures > 2 || reached().converged()) {
                    break;
                }
            }
            scoring = length == 0 || (scoring && length > LONG_STEP && ++steps < MOST_SCORING_STEPS);
        }
        return reached();
    }

    private Optimum reached() {
        boolean[] atBound = new boolean[parameters.length];
        for (int k = 0; k < free.length; k++) {
            atBound[free[k]] = isHeld(k);
        }
        return new Optimum(parameters, states, free, nll, projected(), atBound, evaluations);
    }

    private boolean isHeld(int k) {
        return domains.get(k).holds(parameters[free[k]], gradient[k]);
    }

    /** The gradient without the parameters that a bound holds. */
    private double[] projected() {
        double[] projected = gradient.clone();
        for (int k = 0; k < free.length; k++) {
            projected[k] = isHeld(k) ? 0 : projected[k];
        }
        return projected;
    }

    private double evaluate(double[] at, double tolerance) {
        evaluations++;
        return laplace.evaluate(at, tolerance, fullGradient);
    }

    private double[][] information() {
        double[][] matrix = laplace.information(free);
        double[] scale = new double[free.length];
        for (int j = 0; j < free.length; j++) {
            scale[j] = domains.get(j).isLogSd() ? Math.sqrt(2) : 1;
        }
        for (int j = 0; j < free.length; j++) {
            for (int k = 0; k < free.length; k++) {
                matrix[j][k] *= scale[j] * scale[k];
            }
            // Where a parameter runs off to infinity the nll flattens like an exponential, as curved as it is steep.
            matrix[j][j] = Math.max(matrix[j][j], Math.min(1, Math.abs(gradient[j])));
        }
        return matrix;
    }

    /** The Newton step, damped in the manner of Levenberg until it is short enough to trust. */
    private double[] direction() {
        double[][] reduced = new double[free.length][];
        for (int k = 0; k < free.length; k++) {
            reduced[k] = hessian[k].clone();
            reduced[k][k] += isHeld(k) ? 1e30 : 0;
        }
        double[] step = new double[free.length];
        for (double damping = 1e-10; damping < 1e30; damping *= damping < 1e-8 ? 100 : 4) {
            EnvelopeMatrix matrix = EnvelopeMatrix.dense(reduced, damping);
            if (matrix.factorise()) {
                step = new double[free.length];
                Vectors.add(step, -1, projected());
                matrix.solve(step);
                if (Vectors.largest(step) <= LONGEST_STEP) {
                    break;
                }
            }
        }
        return step;
    }

    /** Moves along the direction as far as lowers the nll, and returns the length of that step; 0 if none does. */
    private double advance(double[] direction, double tolerance) {
        double accuracy = Math.max(tolerance / 100, Math.min(1e-4, -Vectors.dot(gradient, direction) / 1000));
        double share = 1;
        for (int count = 0; count < 10; count++) {
            double[] trial = parameters.clone();
            double[] step = new double[free.length];
            for (int k = 0; k < free.length; k++) {
                trial[free[k]] = domains.get(k).clamp(parameters[free[k]] + share * direction[k]);
                step[k] = trial[free[k]] - parameters[free[k]];
            }
            double descent = Vectors.dot(gradient, step);
            double value = descent < 0 ? evaluate(trial, accuracy) : Double.NaN;
            double[] slope = Vectors.select(fullGradient, free);
            double rise = value - nll;
            // Close to the minimum the nll no longer tells points apart, but its slope does.
            boolean lower = rise <= 1e-4 * descent || (rise < NOISE && Vectors.dot(slope, step) < -0.9 * descent);
            if (lower && Double.isFinite(Vectors.largest(slope))) {
                update(step, slope);
                parameters = trial;
                states = laplace.mode();
                gradient = slope;
                nll = value;
                return Vectors.largest(step);
            }
            double parabola = -descent / (2 * (rise - descent));
            share *= parabola > 0.1 ? Math.min(parabola, 0.5) : 0.1;
            laplace.startFrom(states);
        }
        return 0;
    }

    private void update(double[] step, double[] newGradient) {
        double[] change = newGradient.clone();
        Vectors.add(change, -1, gradient);
        double[] expected = new double[step.length];
        for (int j = 0; j < step.length; j++) {
            expected[j] = Vectors.dot(hessian[j], step);
        }
        double assumed = Vectors.dot(step, expected);
        double found = Vectors.dot(step, change);
        if (!(assumed > 0)) {
            return;
        }
        if (found < 0.2 * assumed) {
            double kept = 0.8 * assumed / (assumed - found);
            for (int j = 0; j < step.length; j++) {
                change[j] = kept * change[j] + (1 - kept) * expected[j];
            }
            found = 0.2 * assumed;
        }
        for (int j = 0; j < step.length; j++) {
            Vectors.add(hessian[j], change[j] / found, change);
            Vectors.add(hessian[j], -expected[j] / assumed, expected);
        }
    }
}
