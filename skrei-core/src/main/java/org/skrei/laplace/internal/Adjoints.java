package org.skrei.laplace.internal;

import java.util.Arrays;

/**
 * The mixed and third derivatives of J at a {@link Point}, each by one sweep forwards and one backwards over its tape
 * (Griewank &amp; Walther 2008, chapter 5). The point's adjoints and node gradients must be current.
 */
final class Adjoints {
    private final Point point;
    private final Tape tape;

    /** What a forward sweep carries through x[n] and y[n]. */
    private final double[] ofArgument;

    private final double[] ofValue;

    /** What a backward sweep carries: the derivative with respect to y[n], and the part of it that enters at x[n]. */
    private final double[] back;

    private final double[] direct;
    private final double[] variance;
    private final double[] backGradient;
    private final double[] backSlope;

    Adjoints(Point point) {
        this.point = point;
        tape = point.tape;
        ofArgument = new double[tape.nodes];
        ofValue = new double[tape.nodes];
        back = new double[tape.nodes];
        direct = new double[tape.nodes];
        variance = new double[tape.nodes];
        backGradient = new double[tape.support.length];
        backSlope = new double[tape.source.length];
    }

    /** Writes the derivatives of ½ tr(Σ H) = ½ Σ a φ″ ∇xᵀ Σ ∇x with Σ held fixed: at Σ = H⁻¹, those of ½ ln det H. */
    void logDeterminant(EnvelopeMatrix inverse, double[] byParameter, double[] byState) {
        int nodes = point.active.nodes();
        nodeVariances(inverse, nodes);
        reverseNodeGradients(nodes);
        Arrays.fill(ofValue, 0, tape.firstOperation, 0);
        forward(nodes);
        Arrays.fill(back, 0, nodes, 0);
        backward(nodes);
        System.arraycopy(back, 1, byParameter, 0, tape.parameters);
        System.arraycopy(back, tape.firstState, byState, 0, point.active.states());
    }

    /** Adds ∂J/∂θ − λᵀ ∂²J/∂u∂θ. */
    void addParameterGradient(double[] lambda, double[] byParameter) {
        int nodes = point.active.nodes();
        Arrays.fill(variance, 0, nodes, 0);
        Arrays.fill(backSlope, 0, tape.edgeStart[nodes], 0);
        Arrays.fill(ofValue, 0, tape.firstOperation, 0);
        for (int i = 0; i < point.active.states(); i++) {
            ofValue[tape.firstState + i] = -lambda[i];
        }
        forward(nodes);
        point.seedWithTerms(back);
        backward(nodes);
        for (int j = 0; j < tape.parameters; j++) {
            byParameter[j] += back[1 + j];
        }
    }

    /** Writes ∂²J/∂u∂θ for one parameter. */
    void mixedDerivative(int parameter, double[] byState) {
        tangent(parameter);
        Arrays.fill(back, 0);
        for (int n = point.active.nodes() - 1; n >= tape.firstOperation; n--) {
            double a = point.adjoint[n];
            double slope = point.jet[4 * n + 1];
            double change = back[n] * slope + a * point.jet[4 * n + 2] * ofArgument[n];
            for (int e = tape.edgeStart[n], end = tape.edgeStart[n + 1]; e < end; e++) {
                double ofWeight = tape.factor[e] * ofValue[tape.coefficient[e]];
                back[tape.source[e]] += point.weight[e] * change + ofWeight * a * slope;
            }
        }
        System.arraycopy(back, tape.firstState, byState, 0, point.active.states());
    }

    /** Writes one parameter's column of the Gauss-Newton matrix Σ max(a φ″, 0) ∂x ∂xᵀ over parameters and states. */
    void gaussNewtonColumn(int parameter, double[] byParameter, double[] byState) {
        tangent(parameter);
        Arrays.fill(back, 0);
        double[] jet = point.jet;
        for (int n = point.active.nodes() - 1; n >= tape.firstOperation; n--) {
            double curvature = tape.supportStart[n] < tape.supportStart[n + 1] ? point.adjoint[n] * jet[4 * n + 2] : 0;
            double change = back[n] * jet[4 * n + 1] + (curvature > 0 ? curvature * ofArgument[n] : 0);
            for (int e = tape.edgeStart[n], end = tape.edgeStart[n + 1]; change != 0 && e < end; e++) {
                back[tape.source[e]] += point.weight[e] * change;
                back[tape.coefficient[e]] += tape.factor[e] * jet[4 * tape.source[e]] * change;
            }
        }
        System.arraycopy(back, 1, byParameter, 0, tape.parameters);
        System.arraycopy(back, tape.firstState, byState, 0, point.active.states());
    }

    /** The derivative of every x and y with respect to one parameter. */
    private void tangent(int parameter) {
        Arrays.fill(ofValue, 0, tape.firstOperation, 0);
        ofValue[1 + parameter] = 1;
        double[] jet = point.jet;
        for (int n = tape.firstOperation, nodes = point.active.nodes(); n < nodes; n++) {
            double sum = 0;
            for (int e = tape.edgeStart[n], end = tape.edgeStart[n + 1]; e < end; e++) {
                int from = tape.source[e];
                sum += point.weight[e] * ofValue[from] + tape.factor[e] * ofValue[tape.coefficient[e]] * jet[4 * from];
            }
            ofArgument[n] = sum;
            ofValue[n] = jet[4 * n + 1] * sum;
        }
    }

    /** v[n] = ∇xᵀ Σ ∇x, and the trace's own derivative with respect to ∇x[n]. */
    private void nodeVariances(EnvelopeMatrix inverse, int nodes) {
        Arrays.fill(backGradient, 0, tape.supportStart[nodes], 0);
        for (int n = tape.firstOperation; n < nodes; n++) {
            variance[n] = tape.isStraight(n)
                    ? 0
                    : inverse.quadraticForm(
                            point.adjoint[n] * point.jet[4 * n + 2],
                            tape.support,
                            point.gradient,
                            tape.supportStart[n],
                            tape.supportStart[n + 1],
                            backGradient);
        }
    }

    /** {@link Point#nodeGradients} backwards, which gives the derivative with respect to each edge's slope. */
    private void reverseNodeGradients(int nodes) {
        Arrays.fill(backSlope, 0, tape.edgeStart[nodes], 0);
        double[] g = backGradient;
        for (int l = tape.linkStart[nodes] - 1; l >= 0; l--) {
            int e = tape.linkEdge[l];
            int from = tape.linkFrom[l];
            double change = g[tape.linkTo[l]];
            backSlope[e] += change * point.gradient[from];
            g[from] += point.slope[e] * change;
        }
    }

    /** The change in the mean of each node when the states shift and vary: m(y) = φ′ m(x) + ½ φ″ v. */
    private void forward(int nodes) {
        double[] jet = point.jet;
        double[] w = point.weight;
        for (int n = tape.firstOperation; n < nodes; n++) {
            double sum = 0;
            for (int e = tape.edgeStart[n], end = tape.edgeStart[n + 1]; e < end; e++) {
                sum += w[e] * ofValue[tape.source[e]];
            }
            ofValue[n] = jet[4 * n + 1] * sum + jet[4 * n + 2] * variance[n] / 2;
            direct[n] = point.adjoint[n] * (jet[4 * n + 2] * sum + jet[4 * n + 3] * variance[n] / 2);
        }
    }

    /** The derivative of m(J) with respect to every node. */
    private void backward(int nodes) {
        double[] jet = point.jet;
        for (int n = nodes - 1; n >= tape.firstOperation; n--) {
            double change = back[n] * jet[4 * n + 1] + direct[n];
            double a = point.adjoint[n] * jet[4 * n + 1];
            for (int e = tape.edgeStart[n], end = tape.edgeStart[n + 1]; e < end; e++) {
                int from = tape.source[e];
                double w = point.weight[e];
                back[from] += w * change;
                direct[from] += w * backSlope[e] * jet[4 * from + 2];
                back[tape.coefficient[e]] += tape.factor[e]
                        * (change * jet[4 * from] + backSlope[e] * jet[4 * from + 1] + a * ofValue[from]);
            }
        }
    }
}
