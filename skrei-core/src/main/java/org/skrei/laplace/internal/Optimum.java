package org.skrei.laplace.internal;

/** Where a search for the minimum of the nll ended. The arrays belong to it: do not change them. */
public final class Optimum {
    /** SAM's test of convergence, on the largest component of the gradient. */
    public static final double CONVERGED = 1e-4;

    private final double[] parameters;
    private final double[] states;
    private final int[] free;
    private final double nll;
    private final double[] gradient;
    private final boolean[] atBound;
    private final int evaluations;

    Optimum(
            double[] parameters,
            double[] states,
            int[] free,
            double nll,
            double[] gradient,
            boolean[] atBound,
            int evaluations) {
        this.atBound = atBound;
        this.parameters = parameters;
        this.states = states;
        this.free = free;
        this.nll = nll;
        this.gradient = gradient;
        this.evaluations = evaluations;
    }

    /** All of them, the fixed ones included. */
    public double[] parameters() {
        return parameters;
    }

    public double[] states() {
        return states;
    }

    /** The indices of the parameters that were estimated. */
    public int[] free() {
        return free;
    }

    /** NaN if it could not be computed even at the start. */
    public double nll() {
        return nll;
    }

    public double maxGradient() {
        return Vectors.largest(gradient);
    }

    /** The index of the parameter with the largest gradient. */
    public int steepest() {
        int steepest = 0;
        for (int k = 1; k < free.length; k++) {
            steepest = Math.abs(gradient[k]) > Math.abs(gradient[steepest]) ? k : steepest;
        }
        return free[steepest];
    }

    /** Whether the nll would fall further beyond the bound of this parameter. */
    public boolean isAtBound(int parameter) {
        return atBound[parameter];
    }

    public boolean converged() {
        return Double.isFinite(nll) && maxGradient() < CONVERGED;
    }

    /** How often the nll and its gradient were computed. */
    public int evaluations() {
        return evaluations;
    }
}
