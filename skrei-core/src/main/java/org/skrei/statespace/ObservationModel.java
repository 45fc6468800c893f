package org.skrei.statespace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.skrei.laplace.internal.Expression;
import org.skrei.laplace.internal.Formula;

/**
 * How one fleet observes the stock (Berg &amp; Nielsen 2016). Its log observations x of a year are normal, with mean η,
 * standard deviations σ and a correlation between ages:
 *
 * <pre>catch: η = ln C − logScale      survey: η = q + b ln(N e^(−τZ))      index of biomass: η = q + b ln B</pre>
 */
final class ObservationModel {
    /** ln σ and 1/σ of one observation. */
    record Spread(Expression logSd, Expression inverseSd) {}

    private final StockEquations stock;
    private final int number;
    private final Fleet fleet;
    private final FleetSettings settings;
    private final Map<List<Integer>, Correlation> correlations = new HashMap<>();
    private final Map<Integer, Expression> powers = new HashMap<>();
    private final List<List<Expression>> unitRows = new ArrayList<>();

    ObservationModel(StockEquations stock, int number) {
        this.stock = stock;
        this.number = number;
        this.fleet = stock.data.fleets().get(number);
        this.settings = stock.configuration.fleet(number);
    }

    /** Whether σ depends on the states. A missing observation then still bears on them, and must stay in the model. */
    static boolean hasVarianceLink(StateSpaceInput input, int number) {
        Fleet fleet = input.data().fleets().get(number);
        return fleet.kind() != Fleet.Kind.BIOMASS
                && fleet.ages().stream()
                        .anyMatch(age -> input.configuration().key(KeyTable.VARIANCE_LINK, number, age) >= 0);
    }

    /** η. */
    Expression expected(int year, int age) {
        if (fleet.kind() == Fleet.Kind.CATCH) {
            int scale = stock.configuration.scalingKey(year, age);
            return stock.logCatch(number, year, age).minus(stock.parameter(ParameterGroup.CATCH_SCALE, scale));
        }
        Expression q = stock.parameter(ParameterGroup.CATCHABILITY, key(KeyTable.CATCHABILITY, age));
        if (fleet.kind() == Fleet.Kind.SURVEY) {
            boolean plusGroup = settings.plusGroup() && age == fleet.ages().last();
            return q.plus(powered(
                    plusGroup ? stock.logAliveFrom(year, age, fleet.time()) : stock.logAlive(year, age, fleet.time()),
                    age));
        }
        return q.plus(
                switch (settings.biomassMeasure()) {
                    case SSB -> powered(stock.logSsb(year), age);
                    case FISHABLE -> powered(stock.logFishableBiomass(year), age);
                    case CATCH -> stock.logCatchInWeight(year);
                    case TOTAL -> stock.logBiomass(year, fleet.time());
                    case NUMBERS -> stock.logAliveFrom(year, stock.data.ages().first(), fleet.time());
                    case FBAR -> stock.logFbar(year);
                });
    }

    /** The first rule that applies: a weight, an extra factor, a link to the prediction η, or the plain σ. */
    Spread spread(int year, int age, Expression expected) {
        Formula formula = stock.formula;
        int key = key(KeyTable.OBSERVATION_VARIANCE, age);
        Expression logSd = stock.parameter(ParameterGroup.OBSERVATION_SD, key);
        Expression inverse = stock.inverseSd(ParameterGroup.OBSERVATION_SD, key);
        double weight = fleet.weights().get(year, age);
        if (!Double.isNaN(weight)) {
            double root = Math.sqrt(weight);
            return settings.weightIsVariance()
                    ? new Spread(formula.constant(Math.log(root)), formula.constant(1 / root))
                    : new Spread(logSd.plus(-Math.log(root)), inverse.times(root));
        }
        if (fleet.kind() == Fleet.Kind.BIOMASS) {
            return new Spread(logSd, inverse);
        }
        int extra = stock.configuration.extraSdKey(number, year, age);
        if (extra >= 0) {
            return new Spread(
                    logSd.plus(stock.parameter(ParameterGroup.EXTRA_SD, extra)),
                    inverse.times(stock.inverseSd(ParameterGroup.EXTRA_SD, extra)));
        }
        int link = key(KeyTable.VARIANCE_LINK, age);
        if (link >= 0) {
            // σ² = ln(1 + exp(logSdLogObs + (e^predVarObs − 1) η)), after Breivik, Nielsen & Berg (2021).
            Expression slope =
                    stock.parameter(ParameterGroup.VARIANCE_LINK, link).exp().plus(-1);
            Expression linked =
                    logSd.plus(expected.times(slope)).logOnePlusExp().log().times(0.5);
            return new Spread(linked, linked.times(-1).exp());
        }
        return new Spread(logSd, inverse);
    }

    /** The correlation among these ages, in rising order. Leaving out the others integrates their errors out. */
    Correlation correlation(List<Integer> ages) {
        Correlation known = correlations.get(ages);
        if (known == null) {
            Formula formula = stock.formula;
            known = switch (fleet.kind() == Fleet.Kind.BIOMASS
                    ? ErrorCorrelation.INDEPENDENT
                    : settings.errorCorrelation()) {
                case INDEPENDENT -> Correlation.independent(formula, ages.size());
                case AR1 -> Correlation.chain(formula, ages.size(), (i, j) -> byDistance(ages.get(j), ages.get(i)));
                case UNSTRUCTURED -> Correlation.of(formula, ages.size(), (i, j) -> free(ages.get(j), ages.get(i)));
            };
            correlations.put(ages, known);
        }
        return known;
    }

    /** 0.5^(Σ d), with a distance d = exp(transfIRARdist) between each age and the next. */
    private Expression byDistance(int younger, int older) {
        if (key(KeyTable.AGE_DISTANCE, younger) < 0) {
            return stock.formula.constant(0);
        }
        Expression distance = stock.formula.constant(0);
        for (int age = younger; age < older; age++) {
            distance = distance.plus(stock.parameter(ParameterGroup.AGE_DISTANCE, key(KeyTable.AGE_DISTANCE, age))
                    .exp());
        }
        return distance.times(Math.log(0.5)).exp();
    }

    /** L Lᵀ scaled to a unit diagonal, where L has a unit diagonal and is filled row by row from sigmaObsParUS. */
    private Expression free(int younger, int older) {
        List<Expression> first = unitRow(younger - fleet.ages().first());
        List<Expression> second = unitRow(older - fleet.ages().first());
        Expression sum = stock.formula.constant(0);
        for (int k = 0; k < first.size(); k++) {
            sum = sum.plus(first.get(k).times(second.get(k)));
        }
        return sum.shared();
    }

    /** A row of that L, divided by its length. */
    private List<Expression> unitRow(int row) {
        for (int i = unitRows.size(); i <= row; i++) {
            int firstKey = stock.parameters.firstFreeCorrelation(number) + i * (i - 1) / 2;
            List<Expression> entries = new ArrayList<>();
            Expression square = stock.formula.constant(1);
            for (int k = 0; k < i; k++) {
                entries.add(stock.parameter(ParameterGroup.FREE_CORRELATION, firstKey + k));
                square = square.plus(2, entries.get(k).halfSquare());
            }
            entries.add(stock.formula.constant(1));
            Expression scale = square.power(-0.5);
            unitRows.add(
                    entries.stream().map(entry -> entry.times(scale).shared()).toList());
        }
        return unitRows.get(row);
    }

    private Expression powered(Expression log, int age) {
        int key = key(KeyTable.CATCHABILITY_POWER, age);
        return key < 0
                ? log
                : log.times(powers.computeIfAbsent(
                        key,
                        k -> stock.parameter(ParameterGroup.CATCHABILITY_POWER, k)
                                .exp()));
    }

    private int key(KeyTable table, int age) {
        return stock.configuration.key(table, number, age);
    }
}
