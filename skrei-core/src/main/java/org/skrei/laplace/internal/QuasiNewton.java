package org.skrei.laplace.internal;

import java.util.function.Predicate;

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
    private static final double NOISE = 1e-8;

    private final Laplace laplace;
    private final int[] free;
    private final boolean[] isLogSd;
    private final double[] fullGradient;
    private double[] parameters;
    private double[] states;
    private double[] gradient;
    private double[][] hessian = new double[0][];
    private double nll;
    private int evaluations;

    /**
     * @param free the indices of the parameters to estimate
     * @param isLogSd for every parameter, whether it is the logarithm of a standard deviation
     */
    public QuasiNewton(Tape tape, double[] parameters, double[] states, int[] free, boolean[] isLogSd) {
        this.laplace = new Laplace(tape, states);
        this.parameters = parameters.clone();
        this.free = free;
        this.isLogSd = isLogSd;
        fullGradient = new double[parameters.length];
        nll = evaluate(parameters, 1e-6);
        this.states = laplace.mode();
        gradient = Vectors.select(fullGradient, free);
    }

    /** Goes on until no component of the gradient exceeds the tolerance, or no step helps. */
    public Optimum minimise(double tolerance) {
        return minimise(tolerance, reached -> false);
    }

    /** The same, but gives up as soon as the point reached is of no further interest. */
    public Optimum minimise(double tolerance, Predicate<Optimum> enough) {
        boolean scoring = true;
        int failures = 0;
        for (int count = 1;
                Double.isFinite(nll) && Vectors.largest(gradient) > tolerance && evaluations < MOST_EVALUATIONS;
                count++) {
            if (scoring) {
                hessian = information();
            }
            double length = advance(direction(), tolerance);
            if (length == 0) {
                laplace.startFrom(states);
                if (scoring || ++failures > 2 || Double.isNaN(evaluate(parameters, 1e-8))) {
                    break;
                }
            } else if (enough.test(reached())) {
                break;
            }
            scoring = length == 0 || (scoring && length > LONG_STEP && count < MOST_SCORING_STEPS);
        }
        return reached();
    }

    private Optimum reached() {
        return new Optimum(parameters, states, free, nll, gradient, evaluations);
    }

    private double evaluate(double[] at, double tolerance) {
        evaluations++;
        return laplace.evaluate(at, tolerance, fullGradient);
    }

    private double[][] information() {
        double[][] matrix = laplace.information(free);
        for (int j = 0; j < free.length; j++) {
            for (int k = 0; k < free.length; k++) {
                matrix[j][k] *= Math.sqrt((isLogSd[free[j]] ? 2 : 1) * (isLogSd[free[k]] ? 2 : 1));
            }
            // Where a parameter runs off to infinity the nll flattens like an exponential, whose curvature is its slope.
            matrix[j][j] = Math.max(matrix[j][j], Math.min(1, Math.abs(gradient[j])));
        }
        return matrix;
    }

    /** The Newton step, damped in the manner of Levenberg until it is short enough to trust. */
    private double[] direction() {
        double[] step = new double[free.length];
        for (double damping = 1e-10; damping < 1e30; damping *= damping < 1e-3 ? 100 : 3) {
            EnvelopeMatrix matrix = EnvelopeMatrix.dense(hessian, damping);
            if (matrix.factorise()) {
                step = new double[free.length];
                Vectors.add(step, -1, gradient);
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
        double descent = Vectors.dot(gradient, direction);
        double accuracy = Math.max(tolerance / 100, Math.min(1e-4, -descent / 1000));
        double share = 1;
        for (int count = 0; count < 12 && descent < 0; count++) {
            double[] trial = parameters.clone();
            double[] step = new double[free.length];
            for (int k = 0; k < free.length; k++) {
                step[k] = share * direction[k];
                trial[free[k]] += step[k];
            }
            double value = evaluate(trial, accuracy);
            double[] slope = Vectors.select(fullGradient, free);
            double rise = value - nll;
            // Close to the minimum the nll no longer tells points apart, but its slope does.
            boolean lower = rise <= 1e-4 * share * descent
                    || (rise < NOISE && Vectors.dot(slope, direction) < -0.9 * descent);
            if (lower && Double.isFinite(Vectors.largest(slope))) {
                update(step, slope);
                parameters = trial;
                states = laplace.mode();
                gradient = slope;
                nll = value;
                return Vectors.largest(step);
            }
            double parabola = -descent * share / (2 * (rise - share * descent));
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
