package org.skrei.statespace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.skrei.Range;
import org.skrei.laplace.internal.Expression;
import org.skrei.laplace.internal.Point;

/** Draws states and observations from the model's own equations, at given parameters. */
final class Simulator {
    /**
     * One fleet's observations of a year, by its ages.
     *
     * @param expected η
     * @param errors the logarithm of each observation less η
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Observations(double[] expected, double[] errors) {
        double value(int index) {
            return Math.exp(expected[index] + errors[index]);
        }
    }

    private final StateSpaceInput input;
    private final ParameterLayout layout;
    private final StateLayout states;
    private final double[] parameters;

    Simulator(StateSpaceInput input, double[] parameters) {
        this.input = input;
        this.layout = new ParameterLayout(input);
        this.states = new StateLayout(input, fleet -> false);
        this.parameters = parameters;
    }

    static double[] normals(int count, RandomGenerator random) {
        double[] z = new double[count];
        Arrays.setAll(z, i -> random.nextGaussian());
        return z;
    }

    /** The layout of the states that the methods take. */
    StateLayout states() {
        return states;
    }

    /** The ln F states of a year, from those of the year before and these standard normal errors. */
    double[] fishing(int year, double[] u, double[] innovations) {
        StockEquations stock = equations();
        return values(stock, List.of(new FishingProcess(stock).drawYear(year, constants(stock, innovations))), u);
    }

    /** Overwrites the states of a year with a draw, given the years before. */
    void drawStates(int year, double[] u, RandomGenerator random) {
        double[] logF = fishing(year, u, normals(states.fishingStates(), random));
        for (int s = 0; s < logF.length; s++) {
            u[states.fishing(year, s)] = logF[s];
        }
        // Recruits come last, since at age 0 their parents are of the same year.
        Range ages = input.data().ages();
        drawNumbers(year, new Range(ages.first() + 1, ages.last()), u, random);
        u[states.numbers(year, ages.first())] = u[states.numbers(year - 1, ages.first())];
        drawNumbers(year, new Range(ages.first(), ages.first()), u, random);
    }

    /** A fleet's observations at all its ages, from these standard normal errors. */
    Observations observe(int fleet, int year, double[] u, double[] innovations) {
        StockEquations stock = equations();
        ObservationModel model = new ObservationModel(stock, fleet);
        List<Integer> ages =
                input.data().fleets().get(fleet).ages().stream().boxed().toList();
        List<Expression> errors = model.correlation(ages).correlated(constants(stock, innovations));
        List<Expression> outputs = new ArrayList<>();
        ages.forEach(age -> outputs.add(model.expected(year, age)));
        for (int i = 0; i < ages.size(); i++) {
            outputs.add(errors.get(i)
                    .times(model.spread(year, ages.get(i), outputs.get(i))
                            .logSd()
                            .exp()));
        }
        double[] values = values(stock, outputs, u);
        return new Observations(
                Arrays.copyOf(values, ages.size()), Arrays.copyOfRange(values, ages.size(), values.length));
    }

    private void drawNumbers(int year, Range ages, double[] u, RandomGenerator random) {
        StockEquations stock = equations();
        NumbersProcess process = new NumbersProcess(stock);
        List<Expression> draws = new ArrayList<>();
        for (int age : ages) {
            draws.add(process.mean(year, age)
                    .plus(random.nextGaussian(), process.logSd(age).exp()));
        }
        double[] logN = values(stock, draws, u);
        for (int age : ages) {
            u[states.numbers(year, age)] = logN[age - ages.first()];
        }
    }

    private StockEquations equations() {
        return new StockEquations(input, layout, states, 0);
    }

    private static List<Expression> constants(StockEquations stock, double[] values) {
        return Arrays.stream(values).mapToObj(stock.formula::constant).toList();
    }

    private double[] values(StockEquations stock, List<Expression> expressions, double[] u) {
        int[] outputs = expressions.stream().mapToInt(stock.formula::output).toArray();
        Point point = new Point(stock.formula.compile());
        point.moveTo(parameters, u);
        return Arrays.stream(outputs).mapToDouble(point::value).toArray();
    }
}
