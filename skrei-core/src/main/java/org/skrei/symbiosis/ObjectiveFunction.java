package org.skrei.symbiosis;

import static org.skrei.symbiosis.internal.Flow.COEFFICIENTS;

import java.util.Arrays;
import org.skrei.symbiosis.internal.BoundedNewton;
import org.skrei.symbiosis.internal.Flow;

/** The sum of squares of one method on one series, with its exact gradient and Gauss-Newton Hessian. */
final class ObjectiveFunction implements BoundedNewton.Problem {
    /** Runge-Kutta steps a year: enough to rank starting points, and enough for seven digits. */
    private static final int ROUGH = 2;

    private static final int FINE = 14;

    final ScaledSeries data;
    final FitMethod method;
    final ParameterSpace space;
    private final int steps;

    /** What a unit of each stage counts for, so that absolute residuals are shares of the mean total biomass. */
    private final double weightX;

    private final double weightY;

    ObjectiveFunction(ScaledSeries data, FitMethod method, ParameterSpace space) {
        this(data, method, space, FINE);
    }

    private ObjectiveFunction(ScaledSeries data, FitMethod method, ParameterSpace space, int steps) {
        this.data = data;
        this.method = method;
        this.space = space;
        this.steps = steps;
        boolean absolute = method.objective().absolute();
        weightX = absolute ? data.unit.mature() / data.unit.total() : 1;
        weightY = absolute ? data.unit.immature() / data.unit.total() : 1;
    }

    /** A quicker, less exact version for the early part of a search. */
    ObjectiveFunction rough() {
        return new ObjectiveFunction(data, method, space, ROUGH);
    }

    ObjectiveFunction on(ScaledSeries other) {
        return new ObjectiveFunction(other, method, space, steps);
    }

    BoundedNewton optimiser() {
        return new BoundedNewton(this, space.lower, space.upper);
    }

    /** A value of this function as a sum of squares in the user's unit. */
    double sumOfSquares(double value) {
        return method.objective().absolute() ? value * data.unit.total() * data.unit.total() : value;
    }

    /** Mature and immature predictions by year, led by the first origin; NaN from where a free run dies. */
    double[][] predict(double[] point, Prediction prediction) {
        double[][] predicted = new double[2][data.years()];
        Flow flow = started(point, 0);
        boolean alive = true;
        for (int t = 0; t < data.years(); t++) {
            alive = alive && (t == 0 || advance(flow, t, prediction));
            predicted[0][t] = alive ? flow.x() : Double.NaN;
            predicted[1][t] = alive ? flow.y() : Double.NaN;
        }
        return predicted;
    }

    @Override
    public double value(double[] point) {
        Objective objective = method.objective();
        Flow flow = started(point, 0);
        double sum = 0;
        for (int t = 1; t < data.years(); t++) {
            if (!advance(flow, t, method.prediction())) {
                return Double.POSITIVE_INFINITY;
            }
            double x = weightX * objective.residual(flow.x(), data.targetX[t]);
            double y = weightY * objective.residual(flow.y(), data.targetY[t]);
            sum += objective == Objective.TOTAL ? (x + y) * (x + y) : x * x + y * y;
        }
        return Double.isNaN(sum) ? Double.POSITIVE_INFINITY : sum;
    }

    @Override
    public void expand(double[] point, double[] gradient, double[][] hessian, double[] weights) {
        Arrays.fill(gradient, 0);
        for (double[] row : hessian) {
            Arrays.fill(row, 0);
        }
        Flow flow = started(point, COEFFICIENTS);
        double[] row = new double[COEFFICIENTS];
        for (int t = 1; t < data.years(); t++) {
            advance(flow, t, method.prediction());
            addYear(flow, t, row, gradient, hessian);
        }
        for (int c = 0; c < COEFFICIENTS; c++) {
            weights[c] = hessian[c][c] + 1e-9;
            for (int other = 0; other < c; other++) {
                hessian[other][c] = hessian[c][other];
            }
        }
    }

    private void addYear(Flow flow, int t, double[] row, double[] gradient, double[][] hessian) {
        Objective objective = method.objective();
        double x = weightX * objective.residual(flow.x(), data.targetX[t]);
        double y = weightY * objective.residual(flow.y(), data.targetY[t]);
        double byX = weightX * objective.slope(flow.x(), data.targetX[t]);
        double byY = weightY * objective.slope(flow.y(), data.targetY[t]);
        if (objective == Objective.TOTAL) {
            add(x + y, derivatives(flow, byX, byY, row), gradient, hessian);
        } else {
            add(x, derivatives(flow, byX, 0, row), gradient, hessian);
            add(y, derivatives(flow, 0, byY, row), gradient, hessian);
        }
    }

    private double[] derivatives(Flow flow, double byX, double byY, double[] row) {
        for (int c = 0; c < COEFFICIENTS; c++) {
            row[c] = byX * flow.dx(c) + byY * flow.dy(c);
        }
        row[Flow.R] += space.tieU * row[Flow.U];
        row[Flow.S] += space.tieV * row[Flow.V];
        return row;
    }

    private static void add(double residual, double[] row, double[] gradient, double[][] hessian) {
        for (int c = 0; c < COEFFICIENTS; c++) {
            double twice = 2 * row[c];
            gradient[c] += twice * residual;
            for (int other = 0; other <= c; other++) {
                hessian[c][other] += twice * row[other];
            }
        }
    }

    Flow started(double[] point, int columns) {
        Flow flow = new Flow(space.coefficients(point), 0, columns);
        flow.start(data.originX[0], data.originY[0]);
        return flow;
    }

    /** Moves on to the prediction for year t; false if a free run has lost a stage. */
    boolean advance(Flow flow, int t, Prediction prediction) {
        if (prediction == Prediction.ONE_STEP) {
            flow.start(data.originX[t - 1], data.originY[t - 1]);
        }
        flow.fish(data.onMature[t - 1], data.onImmature[t - 1]);
        step(flow, prediction);
        return prediction == Prediction.ONE_STEP || flow.alive();
    }

    void step(Flow flow, Prediction prediction) {
        if (prediction == Prediction.ODE) {
            flow.year(steps);
        } else {
            flow.euler();
        }
    }
}
