package org.skrei.rebuilding;

import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.util.Pair;

/** The maximum of a likelihood under constraints. */
record MaximumLikelihood(GrowthLikelihood likelihood, FixedParameters held, GrowthParameters values) {
    private static final GrowthParameters START = new GrowthParameters(0.3, 0, 1.3, 0);
    private static final double DIFFERENCE = 1e-7;
    private static final double TOLERANCE = 1e-13;
    private static final int MOST_EVALUATIONS = 2000;

    /** Errors smaller than this are rounding, so that data without noise still have a likelihood. */
    private static final double LEAST_SIGMA = 1e-9;

    /** The model is linear in its parameters but for a logarithm, so one start is enough. */
    static MaximumLikelihood of(GrowthLikelihood likelihood, FixedParameters held) {
        return new MaximumLikelihood(likelihood, held, START).under(held);
    }

    /** The maximum under other constraints, searched for from this one. */
    MaximumLikelihood under(FixedParameters others) {
        double scale = likelihood.scale();
        double[] start = others.pack(values, scale);
        MaximumLikelihood first = new MaximumLikelihood(likelihood, others, others.unpack(start, scale));
        return start.length == 0
                ? first
                : new MaximumLikelihood(likelihood, others, others.unpack(first.search(start), scale));
    }

    private double[] search(double[] start) {
        try {
            return new LevenbergMarquardtOptimizer()
                    .withCostRelativeTolerance(TOLERANCE)
                    .withParameterRelativeTolerance(TOLERANCE)
                    .optimize(new LeastSquaresBuilder()
                            .start(start)
                            .target(new double[size()])
                            .model(point -> {
                                double[] free = point.toArray();
                                double[] residuals = residuals(free);
                                return new Pair<>(new ArrayRealVector(residuals, false), jacobian(free, residuals));
                            })
                            .maxEvaluations(MOST_EVALUATIONS)
                            .maxIterations(MOST_EVALUATIONS)
                            .build())
                    .getPoint()
                    .toArray();
        } catch (MathRuntimeException e) {
            throw noSingleBest();
        }
    }

    /** The refusal for a likelihood that has a ridge in place of a peak. */
    UndeterminedException noSingleBest() {
        return held.freeLogistic()
                ? new UndeterminedException(
                        Obstacle.LOGISTIC_UNDETERMINED,
                        "These data do not determine r and K: the fit has no single best value. "
                                + "Hold them with `growth-rate` and `capacity`.")
                : new UndeterminedException(
                        Obstacle.SLOPE_UNDETERMINED,
                        "These data do not determine the slope C: the fit has no single best value. "
                                + "Try another `breakpoint`, or give `slope`.");
    }

    /** The derivatives of the residuals by the free parameters, at the maximum. */
    RealMatrix jacobian() {
        double[] free = held.pack(values, likelihood.scale());
        return jacobian(free, residuals(free));
    }

    private RealMatrix jacobian(double[] free, double[] residuals) {
        double[][] derivatives = new double[residuals.length][free.length];
        for (int j = 0; j < free.length; j++) {
            double[] moved = free.clone();
            moved[j] += DIFFERENCE * Math.max(1, Math.abs(free[j]));
            double[] changed = residuals(moved);
            for (int i = 0; i < residuals.length; i++) {
                derivatives[i][j] = (changed[i] - residuals[i]) / (moved[j] - free[j]);
            }
        }
        return new Array2DRowRealMatrix(derivatives, false);
    }

    private double[] residuals(double[] free) {
        return likelihood.residuals(held.unpack(free, likelihood.scale()));
    }

    int size() {
        return likelihood.steps().size();
    }

    int degreesOfFreedom() {
        return size() - held.freeCount();
    }

    double sumOfSquares() {
        return StatUtils.sumSq(likelihood.residuals(values)) + size() * LEAST_SIGMA * LEAST_SIGMA;
    }

    /** The maximum-likelihood standard deviation of the errors. */
    double sigma() {
        return Math.sqrt(StatUtils.sumSq(likelihood.innovations(values)) / size());
    }

    /** Twice the log-likelihood that is lost under further constraints. */
    double likelihoodRatio(FixedParameters others) {
        return Math.max(0, size() * Math.log(under(others).sumOfSquares() / sumOfSquares()));
    }
}
