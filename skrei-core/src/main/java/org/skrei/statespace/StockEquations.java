package org.skrei.statespace;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.skrei.Range;
import org.skrei.laplace.internal.Expression;
import org.skrei.laplace.internal.Formula;

/**
 * The states and parameters of the model as expressions, and the quantities that follow from them (Nielsen &amp; Berg
 * 2014). With g a catch fleet:
 *
 * <pre>F = Σ F_g    Z = F + M    C_g = N · F_g · (1 − e^(−Z))/Z    SSB = Σ N m w exp(−pM·M − Σ pF_g·F_g)</pre>
 */
final class StockEquations {
    private static final LogMeanShare LOG_MEAN_SHARE = new LogMeanShare();

    final Formula formula;
    final StateSpaceData data;
    final Configuration configuration;
    final ParameterLayout parameters;
    final StateLayout states;
    final StateSpaceInput input;

    // What several terms use is written once. The first three are indexed by state.
    private final @Nullable Expression[] fishing;
    private final @Nullable Expression[] logMeanShare;
    private final @Nullable Expression[] mortality;
    private final @Nullable Expression[] inverseSd;
    private final @Nullable Expression[] logSsb;

    /** A new formula, with room for so many further inputs after the parameters. */
    StockEquations(StateSpaceInput input, ParameterLayout parameters, StateLayout states, int furtherInputs) {
        this.formula = new Formula(parameters.size() + furtherInputs, states.size());
        this.input = input;
        this.data = input.data();
        this.configuration = input.configuration();
        this.parameters = parameters;
        this.states = states;
        fishing = new Expression[states.size()];
        logMeanShare = new Expression[states.size()];
        mortality = new Expression[states.size()];
        inverseSd = new Expression[parameters.size()];
        logSsb = new Expression[data.years().size()];
    }

    /** Zero for the key −1. */
    Expression parameter(ParameterGroup group, int key) {
        return key < 0 ? formula.constant(0) : formula.parameter(parameters.index(group, key));
    }

    /** 1/σ, for a parameter that is ln σ. */
    Expression inverseSd(ParameterGroup group, int key) {
        int index = parameters.index(group, key);
        Expression known = inverseSd[index];
        if (known == null) {
            known = formula.parameter(index).times(-1).exp();
            inverseSd[index] = known;
        }
        return known;
    }

    Expression logNumbers(int year, int age) {
        return formula.state(states.numbers(year, age));
    }

    Expression logFishing(int year, int state) {
        return formula.state(states.fishing(year, state));
    }

    /** F_g. */
    Expression fishingMortality(int fleet, int year, int age) {
        int state = configuration.key(KeyTable.F_STATE, fleet, age);
        if (state < 0) {
            return formula.constant(0);
        }
        Expression known = fishing[states.fishing(year, state)];
        if (known == null) {
            known = logFishing(year, state).exp();
            fishing[states.fishing(year, state)] = known;
        }
        return known;
    }

    /** F. */
    Expression fishingMortality(int year, int age) {
        Expression sum = fishingMortality(0, year, age);
        for (int fleet = 1; fleet < data.catchFleets(); fleet++) {
            sum = sum.plus(fishingMortality(fleet, year, age));
        }
        return sum;
    }

    /** Z. */
    Expression totalMortality(int year, int age) {
        Expression known = mortality[states.numbers(year, age)];
        if (known == null) {
            known = fishingMortality(year, age)
                    .plus(data.biology().naturalMortality().get(year, age));
            mortality[states.numbers(year, age)] = known;
        }
        return known;
    }

    /** ln(N e^(−τZ)): the number alive when the share τ of the year has passed. */
    Expression logAlive(int year, int age, double time) {
        return logNumbers(year, age).plus(-time, totalMortality(year, age));
    }

    /** ln Σ N e^(−τZ) over the ages from this one up. */
    Expression logAliveFrom(int year, int youngest, double time) {
        List<Expression> logs = new ArrayList<>();
        for (int age = youngest; age <= data.ages().last(); age++) {
            logs.add(logAlive(year, age, time));
        }
        return logOfSum(logs);
    }

    /** ln C_g, at an age that the fleet fishes. */
    Expression logCatch(int fleet, int year, int age) {
        Expression share = logMeanShare[states.numbers(year, age)];
        if (share == null) {
            share = totalMortality(year, age).apply(LOG_MEAN_SHARE);
            logMeanShare[states.numbers(year, age)] = share;
        }
        return logNumbers(year, age)
                .plus(logFishing(year, configuration.key(KeyTable.F_STATE, fleet, age)))
                .plus(share);
    }

    Expression logSsb(int year) {
        Expression known = logSsb[year - data.years().first()];
        if (known == null) {
            BiologyTables biology = data.biology();
            List<Expression> logs = new ArrayList<>();
            for (int age : data.ages()) {
                Expression spawners = logNumbers(year, age)
                        .plus(-biology.mBeforeSpawning().get(year, age)
                                * biology.naturalMortality().get(year, age));
                for (int fleet = 0; fleet < data.catchFleets(); fleet++) {
                    double before = data.catchTables(fleet).fBeforeSpawning().get(year, age);
                    spawners = spawners.plus(-before, fishingMortality(fleet, year, age));
                }
                double weight = biology.stockWeight().get(year, age);
                addWeighted(logs, spawners, weight * biology.maturity().get(year, age));
            }
            known = logOfSum(logs);
            logSsb[year - data.years().first()] = known;
        }
        return known;
    }

    /** ln Σ N w e^(−τZ). */
    Expression logBiomass(int year, double time) {
        List<Expression> logs = new ArrayList<>();
        for (int age : data.ages()) {
            addWeighted(
                    logs,
                    logAlive(year, age, time),
                    data.biology().stockWeight().get(year, age));
        }
        return logOfSum(logs);
    }

    /** ln Σ C_g w_g, with the catch weights. */
    Expression logCatchInWeight(int year) {
        List<Expression> logs = new ArrayList<>();
        for (int fleet = 0; fleet < data.catchFleets(); fleet++) {
            for (int age : data.ages()) {
                if (configuration.key(KeyTable.F_STATE, fleet, age) >= 0) {
                    addWeighted(logs, logCatch(fleet, year, age), catchWeight(fleet, year, age));
                }
            }
        }
        return logOfSum(logs);
    }

    /** ln Σ (F_g / Σ F) · N e^(−Z/2) w_g, where Σ F runs over all ages. */
    Expression logFishableBiomass(int year) {
        List<Expression> logs = new ArrayList<>();
        for (int fleet = 0; fleet < data.catchFleets(); fleet++) {
            for (int age : data.ages()) {
                int state = configuration.key(KeyTable.F_STATE, fleet, age);
                if (state >= 0) {
                    Expression selected = logFishing(year, state).plus(logAlive(year, age, 0.5));
                    addWeighted(logs, selected, catchWeight(fleet, year, age));
                }
            }
        }
        return logOfSum(logs).minus(sumOfF(year, data.ages()).log());
    }

    Expression logFbar(int year) {
        return sumOfF(year, configuration.fbar())
                .times(1.0 / configuration.fbar().size())
                .log();
    }

    private Expression sumOfF(int year, Range ages) {
        Expression sum = formula.constant(0);
        for (int age : ages) {
            sum = sum.plus(fishingMortality(year, age));
        }
        return sum;
    }

    private double catchWeight(int fleet, int year, int age) {
        return data.catchTables(fleet).weight().get(year, age);
    }

    private static void addWeighted(List<Expression> logs, Expression log, double weight) {
        if (weight > 0) {
            logs.add(log.plus(Math.log(weight)));
        }
    }

    /** ln Σ eˣ. */
    private Expression logOfSum(List<Expression> logs) {
        if (logs.size() == 1) {
            return logs.get(0);
        }
        Expression sum = formula.constant(0);
        for (Expression log : logs) {
            sum = sum.plus(log.exp());
        }
        return sum.log();
    }
}
