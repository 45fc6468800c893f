package org.skrei.statespace;

import java.util.ArrayList;
import java.util.List;
import org.skrei.laplace.internal.Expression;
import org.skrei.laplace.internal.Formula;
import org.skrei.laplace.internal.Tape;
import org.skrei.statespace.Configuration.Cell;

/**
 * The joint negative log likelihood of states and observations, with no constant dropped. It is written year by year:
 * fishing, numbers, and then the observations by fleet and age.
 */
final class JointLikelihood {
    /** Supplies the logarithm of each observation in turn, and hears when its density has been added. */
    interface Observer {
        default void startYear(int year) {}

        Expression logValue(Cell cell, double value);

        default void added() {}
    }

    private JointLikelihood() {}

    static Tape of(StockEquations stock) {
        return of(stock, (cell, value) -> stock.formula.constant(Math.log(value)));
    }

    static Tape of(StockEquations stock, Observer observer) {
        FishingProcess fishing = new FishingProcess(stock);
        NumbersProcess numbers = new NumbersProcess(stock);
        List<ObservationModel> fleets = new ArrayList<>();
        for (int fleet = 0; fleet < stock.data.fleets().size(); fleet++) {
            fleets.add(new ObservationModel(stock, fleet));
        }
        for (int year : stock.data.years()) {
            stock.formula.link(stock.states.start(year), stock.states.start(year) + stock.states.stockStates());
            observer.startYear(year);
            if (year > stock.data.years().first()) {
                fishing.addYear(year);
                numbers.addYear(year);
            } else {
                numbers.addTiedStart();
            }
            for (int fleet = 0; fleet < fleets.size(); fleet++) {
                if (stock.data.fleets().get(fleet).years().contains(year)) {
                    addObservations(stock, fleets.get(fleet), fleet, year, observer);
                }
            }
        }
        return stock.formula.compile();
    }

    private static void addObservations(
            StockEquations stock, ObservationModel model, int number, int year, Observer observer) {
        Formula formula = stock.formula;
        Fleet fleet = stock.data.fleets().get(number);
        List<Integer> ages = new ArrayList<>();
        for (int age = fleet.ages().first(); age <= fleet.ages().last(); age++) {
            if (fleet.observed().get(year, age) > 0 || stock.states.missing(number, year, age) >= 0) {
                ages.add(age);
            }
        }
        Correlation correlation = model.correlation(ages);
        List<Expression> errors = new ArrayList<>();
        for (int age : ages) {
            double value = fleet.observed().get(year, age);
            Expression observed = value > 0
                    ? observer.logValue(new Cell(number, year, age), value)
                    : formula.state(stock.states.missing(number, year, age));
            Expression expected = model.expected(year, age);
            ObservationModel.Spread spread = model.spread(year, age, expected);
            errors.add(observed.minus(expected).times(spread.inverseSd()));
            correlation.addDensity(errors.size() - 1, errors, spread.logSd());
            if (value > 0) {
                observer.added();
            }
        }
    }
}
