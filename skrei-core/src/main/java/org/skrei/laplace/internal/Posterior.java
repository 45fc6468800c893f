package org.skrei.laplace.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.skrei.MonteCarlo;

/**
 * The normal approximation to the uncertainty at an {@link Optimum} (Kass &amp; Steffey 1989). The parameters have
 * covariance V = (∂²nll/∂θ²)⁻¹, and the states H⁻¹ + K V Kᵀ with K = dû/dθ = −H⁻¹ ∂²J/∂u∂θ. Threads may share it.
 */
public final class Posterior {
    /** The Hessian comes from forward differences of the exact gradient, with errors of the order of this step. */
    private static final double STEP = 1e-6;

    /** A curvature below this is a standard deviation above 10, on scales where 1 is already large. */
    private static final double FLAT = 1e-2;

    private static final int TASKS = 4;

    /** The derivatives of the gradient and of the mode with respect to one parameter. */
    private static final class Column {
        final double[] curvature;
        final double[] shift;

        Column(double[] curvature, double[] shift) {
            this.curvature = curvature;
            this.shift = shift;
        }
    }

    private final double[] mode;
    private final EnvelopeMatrix factor;
    private final EnvelopeMatrix inverse;
    private final List<Integer> flat = new ArrayList<>();
    private final List<Integer> confounded = new ArrayList<>();
    private final double[] parameterSd;
    private final boolean positive;

    /** For each state, its row of a matrix R with R Rᵀ = K V Kᵀ. */
    private final double[][] spread;

    public Posterior(Tape tape, Optimum optimum, MonteCarlo monteCarlo) {
        int[] free = optimum.free();
        Laplace laplace = new Laplace(tape, optimum.states());
        double[] gradient = new double[tape.parameters];
        boolean found = Double.isFinite(laplace.evaluate(optimum.parameters(), 1e-7, gradient));
        mode = laplace.mode();
        factor = laplace.factor;
        inverse = laplace.inverse;
        List<Column> columns = new ArrayList<>();
        monteCarlo.forEach(
                TASKS,
                task -> columns(
                        tape,
                        optimum.parameters(),
                        Arrays.copyOfRange(free, task * free.length / TASKS, (task + 1) * free.length / TASKS),
                        laplace,
                        gradient),
                columns::addAll);
        laplace.leaveOutCorners();

        List<Column> curved = new ArrayList<>();
        for (int k = 0; k < free.length; k++) {
            if (optimum.isAtBound(free[k]) || Math.abs(columns.get(k).curvature[free[k]]) < FLAT) {
                flat.add(free[k]);
            } else {
                curved.add(columns.get(k));
            }
        }
        int[] kept = IntStream.of(free).filter(j -> !flat.contains(j)).toArray();
        double[][] hessian = new double[kept.length][kept.length];
        for (int j = 0; j < kept.length; j++) {
            for (int k = 0; k < kept.length; k++) {
                hessian[j][k] = (curved.get(j).curvature[kept[k]] + curved.get(k).curvature[kept[j]]) / 2;
            }
        }
        parameterSd = new double[tape.parameters];
        Arrays.fill(parameterSd, Double.NaN);
        spread = new double[mode.length][kept.length];
        EnvelopeMatrix root = EnvelopeMatrix.dense(hessian, 0);
        positive = found && EnvelopeMatrix.dense(hessian, -FLAT / 10).factorise() && root.factorise();
        if (positive) {
            for (int j = 0; j < kept.length; j++) {
                double[] unit = new double[kept.length];
                unit[j] = 1;
                root.solveLower(unit);
                parameterSd[kept[j]] = Math.sqrt(Vectors.dot(unit, unit));
            }
            for (int i = 0; i < mode.length; i++) {
                for (int j = 0; j < kept.length; j++) {
                    spread[i][j] = curved.get(j).shift[i];
                }
                root.solveLower(spread[i]);
            }
        } else {
            findConfounded(hessian, kept);
        }
    }

    private static List<Column> columns(
            Tape tape, double[] parameters, int[] indices, Laplace base, double[] gradient) {
        double[] mode = base.mode();
        Adjoints adjoints = new Adjoints(base.point);
        Laplace moved = new Laplace(tape, mode);
        List<Column> columns = new ArrayList<>();
        for (int j : indices) {
            double[] mixed = new double[mode.length];
            adjoints.mixedDerivative(j, mixed);
            base.factor.solve(mixed);
            double[] shift = new double[mode.length];
            Vectors.add(shift, -1, mixed);
            // The mode follows the parameter along K, so it need not be searched for again.
            double[] states = mode.clone();
            Vectors.add(states, STEP, shift);
            double[] near = parameters.clone();
            near[j] += STEP;
            double[] curvature = new double[gradient.length];
            boolean found = Double.isFinite(moved.evaluateAt(near, states, curvature));
            for (int k = 0; k < curvature.length; k++) {
                curvature[k] = found ? (curvature[k] - gradient[k]) / STEP : Double.NaN;
            }
            columns.add(new Column(curvature, shift));
        }
        return columns;
    }

    /** The parameters that weigh most in the direction of least curvature. */
    private void findConfounded(double[][] hessian, int[] kept) {
        if (kept.length == 0 || !Arrays.stream(hessian).allMatch(row -> Double.isFinite(Vectors.largest(row)))) {
            return;
        }
        double[] direction = new EigenDecompositionSymmetric(MatrixUtils.createRealMatrix(hessian))
                .getEigenvector(kept.length - 1)
                .toArray();
        for (int j = 0; j < kept.length; j++) {
            if (Math.abs(direction[j]) > Vectors.largest(direction) / 3) {
                confounded.add(kept[j]);
            }
        }
    }

    /** The parameters on which the nll hardly depends, such as a variance at zero. They count as known. */
    public List<Integer> flat() {
        return List.copyOf(flat);
    }

    /** Whether the Hessian in the other parameters is positive definite. If not, every variance is NaN. */
    public boolean isPositive() {
        return positive;
    }

    /** Where the Hessian is not positive, the parameters that the data cannot tell apart. */
    public List<Integer> confounded() {
        return List.copyOf(confounded);
    }

    /** NaN for a fixed or flat parameter. */
    public double parameterSd(int parameter) {
        return parameterSd[parameter];
    }

    /**
     * The standard deviations of outputs of a point at the mode, by the delta method. They
     * must be functions of states alone, and of states that a term or {@link Formula#link} joins.
     */
    public double[] sd(Point at, int[] outputs) {
        at.nodeGradients();
        int[] support = at.tape.support;
        double[] sd = new double[outputs.length];
        for (int o = 0; o < outputs.length; o++) {
            int from = at.tape.supportStart[outputs[o]];
            int to = at.tape.supportStart[outputs[o] + 1];
            double[] throughParameters = new double[spread[0].length];
            double variance = 0;
            for (int k = from; k < to; k++) {
                Vectors.add(throughParameters, at.gradient[k], spread[support[k]]);
                for (int l = from; l < to; l++) {
                    variance += at.gradient[k] * at.gradient[l] * inverse.get(support[k], support[l]);
                }
            }
            sd[o] = positive ? Math.sqrt(variance + Vectors.dot(throughParameters, throughParameters)) : Double.NaN;
        }
        return sd;
    }

    /** A draw of all states, with the parameters held at their estimates. */
    public double[] drawGivenParameters(RandomGenerator random) {
        return drawGivenParameters(0, random);
    }

    private double[] drawGivenParameters(int from, RandomGenerator random) {
        double[] states = normals(mode.length - from, random);
        factor.solveUpper(states, from);
        for (int i = 0; i < states.length; i++) {
            states[i] += mode[from + i];
        }
        return states;
    }

    /** A draw of the states from this one on, with the uncertainty of the parameters. */
    public double[] draw(int from, RandomGenerator random) {
        double[] states = drawGivenParameters(from, random);
        double[] z = normals(spread[0].length, random);
        for (int i = 0; i < states.length; i++) {
            states[i] += Vectors.dot(spread[from + i], z);
        }
        return states;
    }

    private static double[] normals(int count, RandomGenerator random) {
        double[] z = new double[count];
        for (int i = 0; i < count; i++) {
            z[i] = random.nextGaussian();
        }
        return z;
    }
}
