package org.skrei.symbiosis;

import static org.skrei.symbiosis.Parameter.A;
import static org.skrei.symbiosis.Parameter.B;
import static org.skrei.symbiosis.Parameter.K;
import static org.skrei.symbiosis.Parameter.R;
import static org.skrei.symbiosis.Parameter.S;
import static org.skrei.symbiosis.internal.Flow.COEFFICIENTS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;
import org.skrei.internal.Quantiles;
import org.skrei.internal.Words;
import org.skrei.symbiosis.internal.BoundedNewton.Minimum;

/** Decides whether the data determine the parameters at a minimum. */
final class Identification {
    /** A term that moves its stage by less than this share a year has, for any real data, run to zero. */
    private static final double NEGLIGIBLE = 0.005;

    /** Below this eigenvalue of the Hessian in correlation form, a direction is flat to rounding. */
    private static final double FLAT = 1e-9;

    /** How far the unfished stock may lie above the largest observed before it is mere extrapolation. */
    private static final double FARTHEST_UNFISHED = 10;

    /** The same for the immature under the fishing that favours them most. */
    private static final double FARTHEST_IMMATURE = 25;

    /** How far a stage's typical prediction may lie from its typical observation. */
    private static final double MOST_BIAS = 2;

    private final ObjectiveFunction misfit;
    private final ParameterSpace space;
    private final double[] point;
    private final List<Doubt> doubts = new ArrayList<>();

    private Identification(ObjectiveFunction misfit, double[] point) {
        this.misfit = misfit;
        this.space = misfit.space;
        this.point = point;
    }

    /** Every reason not to trust this minimum. Later tests run only when the earlier ones find nothing. */
    static List<Doubt> doubts(ObjectiveFunction misfit, Minimum minimum) {
        Identification test = new Identification(misfit, minimum.point());
        if (test.free().isEmpty()) {
            return List.of();
        }
        // A search can end on a bound by chance where the objective is flat, so flatness is tested first.
        test.flatness();
        if (test.doubts.isEmpty()) {
            test.bounds();
        }
        if (test.doubts.isEmpty()) {
            test.plausibility(minimum.converged());
        }
        test.length();
        return List.copyOf(test.doubts);
    }

    /** Whether a parameter has run to zero or infinity. */
    static boolean atLimit(ObjectiveFunction misfit, double[] point) {
        Identification test = new Identification(misfit, point);
        test.bounds();
        return !test.doubts.isEmpty();
    }

    private List<Parameter> free() {
        return Stream.of(Parameter.values()).filter(this::free).toList();
    }

    private boolean free(Parameter parameter) {
        return space.free(ParameterSpace.column(parameter));
    }

    private boolean vanishes(Parameter parameter) {
        return free(parameter) && point[ParameterSpace.column(parameter)] < NEGLIGIBLE;
    }

    private boolean soars(Parameter parameter) {
        return free(parameter) && point[ParameterSpace.column(parameter)] >= ParameterSpace.FASTEST;
    }

    private void bounds() {
        stage(R, A);
        stage(S, B);
        if (vanishes(K) || soars(K)) {
            runs(K, soars(K));
        }
    }

    /** A stage's capacity is its growth rate over its crowding coefficient, so the two bounds act together. */
    private void stage(Parameter growth, Parameter capacity) {
        if (vanishes(growth) && free(capacity) && !vanishes(capacity)) {
            doubts.add(Doubt.about("the fit improves as both fall to zero", growth, capacity));
        } else if (vanishes(growth) || soars(growth)) {
            runs(growth, soars(growth));
        } else if (soars(capacity) && free(growth)) {
            doubts.add(
                    Doubt.about("the fit keeps improving as " + growth + "/" + capacity + " grows", growth, capacity));
        } else if (soars(capacity)) {
            runs(capacity, false);
        }
        if (vanishes(capacity)) {
            runs(capacity, true);
        }
    }

    private void runs(Parameter parameter, boolean up) {
        String way = up ? "without end as " + parameter + " grows" : "as " + parameter + " falls to zero";
        doubts.add(Doubt.about("the fit improves " + way, parameter));
    }

    private void flatness() {
        double[][] hessian = new double[COEFFICIENTS][COEFFICIENTS];
        double[] diagonal = new double[COEFFICIENTS];
        misfit.expand(point, new double[COEFFICIENTS], hessian, diagonal);
        List<Parameter> free = free();
        int[] columns = free.stream().mapToInt(ParameterSpace::column).toArray();
        double[][] scaled = new double[columns.length][columns.length];
        for (int i = 0; i < columns.length; i++) {
            int row = columns[i];
            Arrays.setAll(scaled[i], j -> hessian[row][columns[j]] / Math.sqrt(diagonal[row] * diagonal[columns[j]]));
        }
        SingularValueDecomposition axes = new SingularValueDecomposition(new Array2DRowRealMatrix(scaled, false));
        double[] curvatures = axes.getSingularValues();
        Parameter[] loose = IntStream.range(0, columns.length)
                .filter(i -> IntStream.range(0, columns.length)
                        .anyMatch(axis ->
                                curvatures[axis] < FLAT && Math.abs(axes.getV().getEntry(i, axis)) > 0.1))
                .mapToObj(free::get)
                .toArray(Parameter[]::new);
        if (loose.length > 0) {
            doubts.add(Doubt.about("other values fit just as well", loose));
        }
    }

    private void plausibility(boolean converged) {
        if (!StableStep.holds(misfit, point)) {
            doubts.add(Doubt.whole("Every fit found grows too fast for yearly Euler steps: they overshoot, and the"
                    + " parameters describe that zigzag rather than the stock."));
        } else if (!converged) {
            doubts.add(Doubt.whole("The search for the best fit did not converge."));
        }
        double[][] predicted = misfit.predict(point, misfit.method.prediction());
        bias("mature", A, predicted[0], misfit.data.targetX);
        bias("immature", B, predicted[1], misfit.data.targetY);
        extrapolation(space.model(point));
    }

    private void bias(String stage, Parameter capacity, double[] predicted, double[] observed) {
        double[] ratios = new double[observed.length - 1];
        Arrays.setAll(ratios, t -> predicted[t + 1] / observed[t + 1]);
        double median = Quantiles.of(ratios, 0.5)[0];
        if (median > MOST_BIAS || median < 1 / MOST_BIAS) {
            String miss = "in a typical year the best fit gives " + Words.rate(median) + " times the observed " + stage
                    + " biomass";
            doubts.add(
                    free(capacity)
                            ? Doubt.about(miss, capacity)
                            : Doubt.whole("The model does not follow the data: " + miss + "."));
        }
    }

    /** The stock is proportional to 1/k and its immature part can reach b·s/(4·k), so either can give any yield. */
    private void extrapolation(TwoStageModel model) {
        ScaledSeries data = misfit.data;
        double largest = IntStream.range(0, data.years())
                .mapToDouble(t -> data.targetX[t] * data.unit.mature() + data.targetY[t] * data.unit.immature())
                .max()
                .orElseThrow();
        double unfished = model.equilibrium(Fishing.NONE).map(Biomass::total).orElse(0.0) / largest;
        double immature = model.b() * model.s() / (4 * model.k()) / largest;
        if (unfished == 0) {
            doubts.add(Doubt.whole("In the best fit the stock dies out even without fishing (a·b is "
                    + Words.number(model.a() * model.b())
                    + ", not above 1), so it describes a decline and no harvest."));
        } else if (free(K) && unfished > FARTHEST_UNFISHED) {
            tooFar(K, unfished);
        } else if (free(B) && immature > FARTHEST_IMMATURE) {
            tooFar(B, immature);
        }
    }

    private void tooFar(Parameter parameter, double times) {
        doubts.add(Doubt.about(
                "the best fit lets the stock grow to " + Words.whole(Math.round(times))
                        + " times the largest observed, so nothing in them shows what limits it",
                parameter));
    }

    private void length() {
        int years = misfit.data.years();
        if (years < 2 * free().size()) {
            doubts.add(Doubt.whole(years + " years are too few for " + Words.count(free().size(), "free parameter")
                    + ": each needs at least two."));
        }
    }
}
