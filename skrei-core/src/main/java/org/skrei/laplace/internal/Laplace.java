package org.skrei.laplace.internal;

import java.util.Arrays;

/**
 * The marginal negative log likelihood of a formula and its exact gradient (Skaug &amp; Fournier 2006). With û the
 * states that minimise J, H = ∂²J/∂u² there and n states,
 *
 * <pre>
 * nll(θ)  = J(θ, û) + ½ ln det H − ½ n ln 2π
 * dnll/dθ = ∂J/∂θ + ½ tr(H⁻¹ ∂H/∂θ) − λᵀ ∂²J/∂u∂θ,   H λ = t,   t = ½ tr(H⁻¹ ∂H/∂u)
 * </pre>
 *
 * Each evaluation starts from the mode and the factor of the one before. For one thread.
 */
public final class Laplace {
    private static final double HALF_LOG_TWO_PI = Math.log(2 * Math.PI) / 2;
    private static final int MOST_STEPS = 200;
    private static final double LONGEST_STEP = 3;

    /** An old factor serves as long as each step is at most this share of the one before. */
    private static final double CONTRACTION = 0.2;

    final Point point;
    final Adjoints adjoints;
    final EnvelopeMatrix factor;
    final EnvelopeMatrix inverse;
    private final double[] mode;
    private final double[] trial;
    private final double[] slope;
    private final double[] step;
    private final double[] trace;
    private double joint;
    private boolean hasFactor;

    public Laplace(Tape tape, double[] states) {
        point = new Point(tape);
        adjoints = new Adjoints(point);
        factor = new EnvelopeMatrix(tape.firstColumn);
        inverse = new EnvelopeMatrix(tape.firstColumn);
        mode = states.clone();
        trial = new double[mode.length];
        slope = new double[mode.length];
        step = new double[mode.length];
        trace = new double[mode.length];
    }

    /** From now on, only this part of the formula counts. */
    public void limitTo(Formula.Prefix prefix) {
        point.active = prefix;
        hasFactor = false;
    }

    /** The states at the last evaluation. */
    public double[] mode() {
        return mode.clone();
    }

    /** The next evaluation starts from these states. */
    public void startFrom(double[] states) {
        System.arraycopy(states, 0, mode, 0, mode.length);
        hasFactor = false;
    }

    /**
     * Returns the nll and writes its gradient; NaN if J has no minimum in the states that Newton's method can find.
     *
     * @param tolerance how far a state may be from the mode; the gradient has an error of that order, the nll its square
     */
    public double evaluate(double[] parameters, double tolerance, double[] gradient) {
        return findMode(parameters, tolerance) ? atMode(gradient) : Double.NaN;
    }

    /** The same at states that are known to be within rounding of the mode. */
    double evaluateAt(double[] parameters, double[] states, double[] gradient) {
        startFrom(states);
        joint = point.moveTo(parameters, mode);
        point.stateGradient(slope);
        if (!factorise()) {
            return Double.NaN;
        }
        newtonStep();
        return atMode(gradient);
    }

    private double atMode(double[] gradient) {
        int n = point.active.states();
        if (!leaveOutCorners()) {
            return Double.NaN;
        }
        inverse.invert(factor);
        adjoints.logDeterminant(inverse, gradient, trace);
        double nll = joint + factor.halfLogDeterminant() - n * HALF_LOG_TWO_PI;
        if (point.isOnCorner()) {
            factorise();
        }
        // The Newton step that is left is not taken, but its effect is allowed for.
        for (int i = 0; i < n; i++) {
            nll -= (trace[i] + slope[i] / 2) * step[i];
            trace[i] += slope[i];
        }
        factor.solve(trace);
        adjoints.addParameterGradient(trace, gradient);
        return nll;
    }

    /** Makes the factor at the mode that of the determinant. False if that matrix is not positive. */
    boolean leaveOutCorners() {
        if (point.isOnCorner()) {
            point.hessian(factor, 1, false);
            hasFactor = factor.factorise();
        }
        return hasFactor;
    }

    /** Newton's method, which keeps a factor while it serves. It ends with the exact factor at the mode. */
    private boolean findMode(double[] parameters, double tolerance) {
        joint = point.moveTo(parameters, mode);
        boolean renew = !hasFactor;
        double previous = Double.POSITIVE_INFINITY;
        for (int count = 0; count < MOST_STEPS && Double.isFinite(joint); count++) {
            point.stateGradient(slope);
            boolean exact = renew && factorise();
            if (renew && !exact && !factoriseConvexPart()) {
                return false;
            }
            double length = newtonStep();
            if (renew && length < tolerance) {
                return exact;
            }
            boolean moved = descend(parameters, length, renew ? 30 : 1);
            if (renew && !moved) {
                return false;
            }
            double contraction = renew ? Math.min(length, CONTRACTION) : length / previous;
            renew = !moved
                    || length > 0.5
                    || contraction > CONTRACTION
                    || length * (count == 0 && !renew ? 0.1 : contraction) < tolerance;
            previous = length;
        }
        return false;
    }

    private boolean factorise() {
        point.nodeGradients();
        point.hessian(factor, 1, true);
        hasFactor = factor.factorise();
        return hasFactor;
    }

    /** Far from the mode H may be indefinite. Less of its negative curvature still gives a way down. */
    private boolean factoriseConvexPart() {
        point.hessian(factor, 0.5, true);
        if (factor.factorise()) {
            return true;
        }
        return factoriseGaussNewton();
    }

    boolean factoriseGaussNewton() {
        point.hessian(factor, 0, true);
        factor.addToDiagonal(1e-6);
        return factor.factorise();
    }

    /** Solves H · step = ∂J/∂u, and returns the largest entry of the step. */
    private double newtonStep() {
        int n = point.active.states();
        System.arraycopy(slope, 0, step, 0, n);
        factor.solve(step);
        double length = 0;
        for (int i = 0; i < n; i++) {
            double size = Math.abs(step[i]);
            length = size <= length ? length : size;
        }
        return length;
    }

    /** Takes the step, or the first of its halves that does not raise J beyond rounding. */
    private boolean descend(double[] parameters, double length, int tries) {
        int n = point.active.states();
        double share = Math.min(1, LONGEST_STEP / length);
        for (int count = 0; count < tries; count++, share /= 2) {
            for (int i = 0; i < n; i++) {
                trial[i] = mode[i] - share * step[i];
            }
            double value = point.moveTo(parameters, trial);
            if (value <= joint + 1e-12 * (n + Math.abs(joint))) {
                System.arraycopy(trial, 0, mode, 0, n);
                joint = value;
                return true;
            }
        }
        point.moveTo(parameters, mode);
        return false;
    }

    /**
     * A cheap, positive stand-in for the Hessian of the nll at the last evaluation: the Gauss-Newton matrix of J with
     * the states eliminated. For means it is Fisher's information. For log standard deviations it is half the average
     * information of Gilmour, Thompson &amp; Cullis (1995).
     */
    double[][] information(int[] free) {
        double[][] matrix = new double[free.length][free.length];
        if (!factoriseGaussNewton()) {
            hasFactor = false;
            return matrix;
        }
        double[][] cross = new double[free.length][mode.length];
        double[] column = new double[point.tape.parameters];
        for (int j = 0; j < free.length; j++) {
            Arrays.fill(column, 0);
            adjoints.gaussNewtonColumn(free[j], column, cross[j]);
            factor.solveLower(cross[j]);
            for (int k = 0; k <= j; k++) {
                matrix[j][k] = column[free[k]] - Vectors.dot(cross[j], cross[k]);
                matrix[k][j] = matrix[j][k];
            }
        }
        return matrix;
    }
}
