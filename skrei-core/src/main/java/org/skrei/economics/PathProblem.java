package org.skrei.economics;

import static org.skrei.economics.FishingYear.ALPHA;
import static org.skrei.economics.FishingYear.CATCH;
import static org.skrei.economics.FishingYear.F;
import static org.skrei.economics.FishingYear.RENT;
import static org.skrei.economics.FishingYear.SIZE;
import static org.skrei.economics.FishingYear.X;
import static org.skrei.economics.FishingYear.Y;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.skrei.Range;
import org.skrei.internal.Penalty;
import org.skrei.symbiosis.Biomass;
import org.skrei.symbiosis.Fishing;
import org.skrei.symbiosis.internal.BoundedNewton;

/**
 * Minus the present value of rent as a function of the yearly controls (f₀, α₀, f₁, α₁, …), with the constraints as
 * penalties. The free years are followed by a tail at the target's controls, long enough for the stock to settle, and
 * what is then left of the gap to the target is valued at its shadow prices.
 *
 * <p>The gradient comes from the adjoint equations, and the Hessian from their second-order form.
 */
final class PathProblem implements BoundedNewton.Problem {
    private static final int TAIL = 40;

    /** The least catch, and the limits on a rise and on a fall in f. */
    final List<Penalty> penalties;

    private final Penalty leastCatch;
    private final Penalty rise;
    private final Penalty fall;
    private final FishingYear year;
    private final PathSettings settings;
    private final Optimum target;
    private final int free;

    /** The discount factor of each year, over a typical revenue. */
    private final double[] worth;

    private final double[] discounts;
    private final double[][] inputs;

    PathProblem(Fishery fishery, Optimum target, double discount, Biomass start, PathSettings settings) {
        this.settings = settings;
        this.target = target;
        year = new FishingYear(fishery, discount);
        free = settings.years();
        discounts = new Range(0, free + TAIL).map(t -> Math.max(Math.exp(-discount * t), 1e-200));
        Biomass unfished = fishery.unfished().stock();
        Economy economy = fishery.economy();
        double revenue =
                0.2 * (economy.maturePrice() * unfished.mature() + economy.immaturePrice() * unfished.immature());
        worth = Arrays.stream(discounts).map(factor -> factor / revenue).toArray();
        leastCatch = new Penalty(discounts);
        rise = new Penalty(discounts);
        fall = new Penalty(discounts);
        penalties = List.of(leastCatch, rise, fall);
        inputs = new double[free + TAIL + 1][SIZE];
        inputs[0][X] = start.mature();
        inputs[0][Y] = start.immature();
    }

    @Override
    public double value(double[] controls) {
        SteadyState end = target.state();
        double before = settings.today().map(Fishing::f).orElse(Double.NaN);
        double sum = 0;
        int last = inputs.length - 1;
        for (int t = 0; t < last; t++) {
            double[] input = inputs[t];
            input[F] = t < free ? controls[2 * t] : end.fishing().f();
            input[ALPHA] = t < free ? controls[2 * t + 1] : end.fishing().alpha();
            if (!year.run(input, year.steps(input), false)) {
                return Double.POSITIVE_INFINITY;
            }
            inputs[t + 1][X] = year.output[X];
            inputs[t + 1][Y] = year.output[Y];
            sum += penalty(t, input[F] - before) - worth[t] * year.output[RENT];
            before = input[F];
        }
        return sum
                - worth[last]
                        * target.matureShadowPrice()
                        * (inputs[last][X] - end.stock().mature())
                - worth[last]
                        * target.immatureShadowPrice()
                        * (inputs[last][Y] - end.stock().immature());
    }

    private double penalty(int t, double change) {
        double sum = settings.minCatch() > 0 ? leastCatch.term(t, year.output[CATCH] / settings.minCatch() - 1) : 0;
        if (t <= free && Double.isFinite(settings.maxFChange() + change)) {
            sum += rise.term(t, settings.maxFChange() - change) + fall.term(t, settings.maxFChange() + change);
        }
        return sum;
    }

    @Override
    public void expand(double[] controls, double[] gradient, double[][] hessian, double[] weights) {
        value(controls);
        int last = inputs.length - 1;
        double[][][] jacobians = new double[last][][];
        double[][][] curvatures = new double[last][][];
        double[] outputWeights = new double[SIZE];
        outputWeights[X] = -worth[last] * target.matureShadowPrice();
        outputWeights[Y] = -worth[last] * target.immatureShadowPrice();
        double[][] ahead = new double[SIZE][SIZE];
        for (int t = last - 1; t >= 0; t--) {
            outputWeights[RENT] = -worth[t];
            outputWeights[CATCH] = settings.minCatch() > 0 ? leastCatch.slope(t) / settings.minCatch() : 0;
            int steps = year.steps(inputs[t]);
            double[] slope = slope(inputs[t], steps, outputWeights);
            jacobians[t] = Stream.of(year.jacobian).map(double[]::clone).toArray(double[][]::new);
            ahead = curvature(t, steps, outputWeights, slope, jacobians[t], ahead);
            curvatures[t] = ahead;
            outputWeights[X] = slope[X];
            outputWeights[Y] = slope[Y];
            if (t < free) {
                System.arraycopy(slope, F, gradient, 2 * t, 2);
                weights[2 * t] = discounts[t];
                weights[2 * t + 1] = 0.1 * discounts[t];
            }
        }
        for (int column = 0; column < 2 * free; column++) {
            fillColumn(column, jacobians, curvatures, hessian);
        }
        addChanges(gradient, hessian);
    }

    /** The derivatives of the weighted sum of a year's outputs by its inputs. */
    private double[] slope(double[] input, int steps, double[] outputWeights) {
        year.run(input, steps, true);
        double[] slope = new double[SIZE];
        for (int output = 0; output < SIZE; output++) {
            for (int i = 0; i < SIZE; i++) {
                slope[i] += outputWeights[output] * year.jacobian[output][i];
            }
        }
        return slope;
    }

    /** The second derivatives, by a year's inputs, of that year and all after it. */
    private double[][] curvature(
            int t, int steps, double[] outputWeights, double[] slope, double[][] jacobian, double[][] ahead) {
        double catchBend = settings.minCatch() > 0 ? leastCatch.bend(t) / Math.pow(settings.minCatch(), 2) : 0;
        double[][] curvature = new double[SIZE][SIZE];
        for (int j = 0; j < (t < free ? SIZE : F); j++) {
            double[] moved = inputs[t].clone();
            double step = 1e-6 * (j < F ? moved[j] : 1);
            moved[j] += step;
            double[] movedSlope = slope(moved, steps, outputWeights);
            double aheadX = ahead[X][X] * jacobian[X][j] + ahead[X][Y] * jacobian[Y][j];
            double aheadY = ahead[Y][X] * jacobian[X][j] + ahead[Y][Y] * jacobian[Y][j];
            for (int i = 0; i <= j; i++) {
                curvature[i][j] = (movedSlope[i] - slope[i]) / step
                        + jacobian[X][i] * aheadX
                        + jacobian[Y][i] * aheadY
                        + catchBend * jacobian[CATCH][i] * jacobian[CATCH][j];
                curvature[j][i] = curvature[i][j];
            }
        }
        return curvature;
    }

    /** A control meets a later one through the change that it makes to the later year's stock. */
    private void fillColumn(int column, double[][][] jacobians, double[][][] curvatures, double[][] hessian) {
        int own = column / 2;
        int control = F + column % 2;
        hessian[2 * own][column] = curvatures[own][F][control];
        hessian[2 * own + 1][column] = curvatures[own][ALPHA][control];
        double x = jacobians[own][X][control];
        double y = jacobians[own][Y][control];
        for (int t = own + 1; t < free; t++) {
            for (int later = F; later < SIZE; later++) {
                int row = 2 * t + later - F;
                hessian[row][column] = curvatures[t][later][X] * x + curvatures[t][later][Y] * y;
                hessian[column][row] = hessian[row][column];
            }
            double nextX = jacobians[t][X][X] * x + jacobians[t][X][Y] * y;
            y = jacobians[t][Y][X] * x + jacobians[t][Y][Y] * y;
            x = nextX;
        }
    }

    private void addChanges(double[] gradient, double[][] hessian) {
        for (int t = 0; t <= free; t++) {
            double slope = fall.slope(t) - rise.slope(t);
            double bend = fall.bend(t) + rise.bend(t);
            if (t < free) {
                gradient[2 * t] += slope;
                hessian[2 * t][2 * t] += bend;
            }
            if (t > 0) {
                gradient[2 * t - 2] -= slope;
                hessian[2 * t - 2][2 * t - 2] += bend;
            }
            if (t > 0 && t < free) {
                hessian[2 * t][2 * t - 2] -= bend;
                hessian[2 * t - 2][2 * t] -= bend;
            }
        }
    }
}
