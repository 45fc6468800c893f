package org.skrei.statespace;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.skrei.laplace.internal.Expression;
import org.skrei.laplace.internal.Formula;

/**
 * How the ln F states f move from year to year. Each catch fleet has a random walk,
 *
 * <pre>f(·,y) − f(·,y−1) ~ N(0, Σ),   Σ[s,t] = σ_s σ_t R[s,t],   R[s,t] = 0, ρ, ρ^|s−t| or 0.99</pre>
 *
 * or else a single fleet is separable, with a level V = mean f and a pattern U = f − V that are AR(1) processes.
 */
final class FishingProcess {
    private static final double PARALLEL_CORRELATION = 0.99;

    /** One fleet's states in rising order, the key to σ of each, and R. */
    private record Walk(List<Integer> states, List<Integer> sdKeys, Correlation correlation) {}

    private final StockEquations stock;
    private final List<Walk> walks = new ArrayList<>();

    FishingProcess(StockEquations stock) {
        this.stock = stock;
        for (int fleet = 0; fleet < stock.data.catchFleets() && !separable(); fleet++) {
            SortedMap<Integer, Integer> sdKeys = new TreeMap<>();
            for (int age : stock.data.ages()) {
                int state = stock.configuration.key(KeyTable.F_STATE, fleet, age);
                if (state >= 0) {
                    sdKeys.putIfAbsent(state, stock.configuration.key(KeyTable.F_VARIANCE, fleet, age));
                }
            }
            List<Integer> states = List.copyOf(sdKeys.keySet());
            walks.add(new Walk(states, List.copyOf(sdKeys.values()), correlation(fleet, states)));
        }
    }

    /** Adds the density of a year after the first, and returns its independent standard normal errors by state. */
    Expression[] addYear(int year) {
        Expression[] innovations = new Expression[stock.states.fishingStates()];
        if (separable()) {
            addSeparable(year, innovations);
        }
        for (Walk walk : walks) {
            List<Expression> errors = new ArrayList<>();
            for (int i = 0; i < walk.states().size(); i++) {
                int state = walk.states().get(i);
                int key = walk.sdKeys().get(i);
                Expression step = stock.logFishing(year, state).minus(stock.logFishing(year - 1, state));
                errors.add(step.times(stock.inverseSd(ParameterGroup.F_SD, key)));
                innovations[state] =
                        walk.correlation().addDensity(i, errors, stock.parameter(ParameterGroup.F_SD, key));
            }
        }
        return innovations;
    }

    /** The other way: the ln F states of a year, from those of the year before and these standard normal errors. */
    Expression[] drawYear(int year, List<Expression> innovations) {
        Expression[] drawn = new Expression[innovations.size()];
        if (separable()) {
            int last = drawn.length - 1;
            Expression[] means = separableMeans(year);
            Expression level = means[last].plus(innovations.get(last).times(sd(ParameterGroup.SEPARABLE_SD, 1)));
            drawn[last] = level;
            for (int s = 0; s < last; s++) {
                Expression pattern = means[s].plus(innovations.get(s).times(sd(ParameterGroup.SEPARABLE_SD, 0)));
                drawn[s] = level.plus(pattern);
                drawn[last] = drawn[last].minus(pattern);
            }
        }
        for (Walk walk : walks) {
            List<Expression> errors = walk.correlation()
                    .correlated(walk.states().stream().map(innovations::get).toList());
            for (int i = 0; i < errors.size(); i++) {
                int state = walk.states().get(i);
                drawn[state] = stock.logFishing(year - 1, state)
                        .plus(errors.get(i)
                                .times(sd(ParameterGroup.F_SD, walk.sdKeys().get(i))));
            }
        }
        return drawn;
    }

    private Expression sd(ParameterGroup group, int key) {
        return stock.parameter(group, key).exp();
    }

    private boolean separable() {
        return stock.configuration.fleet(0).fCorrelation() == FCorrelation.SEPARABLE;
    }

    private Correlation correlation(int fleet, List<Integer> states) {
        Formula formula = stock.formula;
        int size = states.size();
        return switch (stock.configuration.fleet(fleet).fCorrelation()) {
            case INDEPENDENT, SEPARABLE -> Correlation.independent(formula, size);
            case PARALLEL -> Correlation.of(formula, size, (s, t) -> formula.constant(PARALLEL_CORRELATION));
            case EQUAL -> {
                Expression rho = rho(fleet);
                yield Correlation.of(formula, size, (s, t) -> rho);
            }
            case AR1 -> {
                Expression rho = rho(fleet);
                yield Correlation.chain(formula, size, (s, t) -> power(rho, states.get(s) - states.get(t)));
            }
        };
    }

    private Expression rho(int fleet) {
        return stock.parameter(ParameterGroup.F_CORRELATION, stock.parameters.correlationKey(fleet))
                .tanh();
    }

    private static Expression power(Expression base, int exponent) {
        return exponent == 1 ? base : power(base, exponent - 1).times(base);
    }

    /** The means ρ_U U(s,y−1) + α[s] of U(s,y) for all states but the last, and then ρ_V V(y−1) − α[last] of V(y). */
    private Expression[] separableMeans(int year) {
        Expression[] means = new Expression[stock.states.fishingStates()];
        int last = means.length - 1;
        Expression level = level(year - 1);
        Expression rho =
                stock.parameter(ParameterGroup.SEPARABLE_CORRELATION, 0).tanh();
        for (int s = 0; s < last; s++) {
            means[s] = stock.logFishing(year - 1, s)
                    .minus(level)
                    .times(rho)
                    .plus(stock.parameter(ParameterGroup.SEPARABLE_MEAN, s));
        }
        means[last] = level.times(
                        stock.parameter(ParameterGroup.SEPARABLE_CORRELATION, 1).tanh())
                .minus(stock.parameter(ParameterGroup.SEPARABLE_MEAN, last));
        return means;
    }

    private void addSeparable(int year, Expression[] innovations) {
        int last = innovations.length - 1;
        Expression[] means = separableMeans(year);
        Expression level = level(year);
        for (int s = 0; s < last; s++) {
            innovations[s] = addSeparable(stock.logFishing(year, s).minus(level).minus(means[s]), 0);
        }
        innovations[last] = addSeparable(level.minus(means[last]), 1);
        // ln S for the change of variables from (U, V) to f, in every year, the first included.
        int years = year == stock.data.years().first() + 1 ? 2 : 1;
        stock.formula.add(stock.formula.constant(years * Math.log(innovations.length)));
    }

    private Expression addSeparable(Expression residual, int key) {
        Expression z = residual.times(stock.inverseSd(ParameterGroup.SEPARABLE_SD, key));
        stock.formula.addNormal(z, stock.parameter(ParameterGroup.SEPARABLE_SD, key));
        return z;
    }

    private Expression level(int year) {
        int count = stock.states.fishingStates();
        Expression mean = stock.formula.constant(0);
        for (int s = 0; s < count; s++) {
            mean = mean.plus(1.0 / count, stock.logFishing(year, s));
        }
        return mean.shared();
    }
}
