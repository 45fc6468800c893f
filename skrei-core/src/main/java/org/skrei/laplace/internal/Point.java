package org.skrei.laplace.internal;

import java.util.Arrays;

/**
 * A {@link Tape} at one value of the parameters and states: J, its gradient and its Hessian in the states. Since every
 * node is a function of one variable, that Hessian is exactly Σ a[n] φ″(x[n]) ∇x[n] ∇x[n]ᵀ with a[n] = ∂J/∂y[n].
 * For one thread; nothing is allocated after construction.
 */
public final class Point {
    final Tape tape;

    /** φ, φ′, φ″ and φ‴ of node n, from index 4n. */
    final double[] jet;

    final double[] weight;
    final double[] adjoint;

    /** w[e] · φ′(source e). */
    final double[] slope;

    /** The entries of every ∇x[n]. */
    final double[] gradient;

    Formula.Prefix active;

    public Point(Tape tape) {
        this.tape = tape;
        jet = new double[4 * tape.nodes];
        weight = new double[tape.source.length];
        slope = new double[weight.length];
        adjoint = new double[tape.nodes];
        gradient = new double[tape.support.length];
        active = new Formula.Prefix(tape.states, tape.nodes, tape.termNode.length);
        jet[4 * Tape.ONE] = 1;
        for (int n = 1; n < tape.firstOperation; n++) {
            jet[4 * n + 1] = 1;
        }
        Arrays.fill(gradient, 0, tape.states, 1);
    }

    /** Moves to these parameters and states, and returns J. */
    public double moveTo(double[] parameters, double[] states) {
        for (int j = 0; j < tape.parameters; j++) {
            jet[4 * (1 + j)] = parameters[j];
        }
        for (int i = 0; i < active.states(); i++) {
            jet[4 * (tape.firstState + i)] = states[i];
        }
        int nodes = active.nodes();
        for (int n = tape.firstOperation; n < nodes; n++) {
            evaluate(n);
        }
        return sumOfTerms();
    }

    /** The value of a {@link Formula#output}. */
    public double value(int output) {
        return jet[4 * output];
    }

    private void evaluate(int n) {
        Tape t = tape;
        double[] y = jet;
        double x = 0;
        for (int e = t.edgeStart[n], end = t.edgeStart[n + 1]; e < end; e++) {
            double w = t.factor[e] * y[4 * t.coefficient[e]];
            weight[e] = w;
            x += w * y[4 * t.source[e]];
        }
        t.functions[n - t.firstOperation].evaluate(x, y, 4 * n);
    }

    private double sumOfTerms() {
        double sum = 0;
        for (int k = 0, end = active.terms(); k < end; k++) {
            sum += tape.termFactor[k] * jet[4 * tape.termNode[k]];
        }
        return sum;
    }

    /** Writes ∂J/∂u. */
    void stateGradient(double[] out) {
        seedWithTerms(adjoint);
        int[] edgeStart = tape.edgeStart;
        int[] source = tape.source;
        double[] a = adjoint;
        double[] w = weight;
        for (int n = active.nodes() - 1; n >= tape.firstOperation; n--) {
            double ofArgument = a[n] * jet[4 * n + 1];
            for (int e = edgeStart[n], end = edgeStart[n + 1]; e < end; e++) {
                a[source[e]] += w[e] * ofArgument;
            }
        }
        System.arraycopy(a, tape.firstState, out, 0, active.states());
    }

    void seedWithTerms(double[] byNode) {
        Arrays.fill(byNode, 0, active.nodes(), 0);
        for (int k = 0, end = active.terms(); k < end; k++) {
            byNode[tape.termNode[k]] += tape.termFactor[k];
        }
    }

    /** Computes every ∇x[n]. */
    void nodeGradients() {
        Tape t = tape;
        double[] g = gradient;
        for (int e = 0, end = t.edgeStart[active.nodes()]; e < end; e++) {
            slope[e] = weight[e] * jet[4 * t.source[e] + 1];
        }
        Arrays.fill(g, t.states, t.supportStart[active.nodes()], 0);
        for (int l = 0, end = t.linkStart[active.nodes()]; l < end; l++) {
            g[t.linkTo[l]] += slope[t.linkEdge[l]] * g[t.linkFrom[l]];
        }
    }

    /** Whether a node is on the rounded part of {@link Elementary#NEGATIVE_PART}. */
    boolean isOnCorner() {
        for (int n : tape.corners) {
            if (n < active.nodes() && jet[4 * n + 2] != 0) {
                return true;
            }
        }
        return false;
    }

    /**
     * Writes ∂²J/∂u², after {@link #stateGradient} and {@link #nodeGradients}.
     *
     * @param concaveShare the share kept of each node's negative curvature: 1 is exact, 0 is never indefinite
     */
    void hessian(EnvelopeMatrix out, double concaveShare, boolean withCorners) {
        out.clear(active.states());
        for (int n = tape.firstOperation, nodes = active.nodes(); n < nodes; n++) {
            double curvature = adjoint[n] * jet[4 * n + 2];
            if (curvature != 0 && (withCorners || !tape.isStraight(n))) {
                double kept = curvature < 0 ? concaveShare * curvature : curvature;
                out.addOuterProduct(kept, tape.support, gradient, tape.supportStart[n], tape.supportStart[n + 1]);
            }
        }
    }
}
