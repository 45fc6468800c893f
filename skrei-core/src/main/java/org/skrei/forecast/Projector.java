package org.skrei.forecast;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.skrei.projection.internal.ForwardModel;

/** Takes numbers at age through a year of a {@link StockModel}. A workspace: use one a thread. */
final class Projector {

    final StockModel model;

    final ForwardModel forward;

    /** F at level 1, by season and age and over the year. */
    double[][] selection;

    final double[] yearlySelection;

    private final Biology biology;
    private final int youngest;
    private double shift;
    private double growth = 1;

    Projector(StockModel model) {
        this.model = model;
        forward = new ForwardModel(model.conditions);
        biology = model.biology;
        youngest = model.ages().first();
        yearlySelection = model.ages().map(model::selection);
        selection = model.selection;
        shift = model.shift;
    }

    /** From now on fishes as under {@link StockModel#withSelectionShift}, which would take a new projector. */
    void shiftGear(double years) {
        shift = years;
        selection = model.shiftedSelection(years);
        Arrays.fill(yearlySelection, 0);
        for (double[] season : selection) {
            for (int a = 0; a < season.length; a++) {
                yearlySelection[a] += season[a];
            }
        }
    }

    double shift() {
        return shift;
    }

    /** Fishes a year at level f and returns the catch in weight. The other results stand until the next call. */
    double fish(double[] numbers, double f) {
        forward.step(model.conditions, numbers, selection, f);
        growth = model.growth.factor(numbers);
        double total = 0;
        for (int a = 0; a < numbers.length; a++) {
            total += catchInWeight(a);
        }
        return total;
    }

    /** At age index a. */
    double catchInWeight(int a) {
        double total = 0;
        for (int q = 0; q < model.selection.length; q++) {
            total += forward.catchNumbers(q + 1, youngest + a) * biology.catchWeight[q][a];
        }
        return growth * total;
    }

    double catchNumbers(int a) {
        return forward.catchNumbers(youngest + a);
    }

    double survivors(int a) {
        return forward.survivors(youngest + a);
    }

    /** Of the year last fished, at level f. */
    double rent(Market market, double f) {
        double priceFactor = market.flexibility() == 0 ? 1 : market.priceFactor(landings());
        return priceFactor * revenue(market) - market.cost(shift) * f;
    }

    /** At the prices of the recent landings. Discards earn nothing. */
    double revenue(Market market) {
        double total = 0;
        for (int a = 0; a < yearlySelection.length; a++) {
            total += market.price(youngest + a)
                    * catchInWeight(a)
                    * biology.shares.landed()[a];
        }
        return total;
    }

    double landings() {
        return partOfCatch(biology.shares.landed());
    }

    double discards() {
        return partOfCatch(biology.shares.discarded());
    }

    private double partOfCatch(double[] shares) {
        double total = 0;
        for (int a = 0; a < shares.length; a++) {
            total += catchInWeight(a) * shares[a];
        }
        return total;
    }

    /** The numbers on the next 1 January. */
    double[] next(double recruits) {
        double[] numbers = new double[yearlySelection.length];
        forward.nextYear(recruits, numbers);
        return numbers;
    }

    /** The spawning stock in a year fished at level f; it depends on f only if some fishing comes before spawning. */
    double ssb(double[] numbers, double f) {
        double total = 0;
        for (int a = 0; a < numbers.length; a++) {
            total += numbers[a] * ssbPerFish(a, f);
        }
        return model.growth.factor(numbers) * total;
    }

    /** For each fish on 1 January, at the recent weights. */
    double ssbPerFish(int a, double f) {
        double before = biology.fBeforeSpawning[a] * f * yearlySelection[a]
                + biology.mBeforeSpawning[a] * biology.naturalMortality[a];
        return biology.stockWeight[a] * biology.maturity[a] * (before == 0 ? 1 : Math.exp(-before));
    }

    /** The level that takes this catch, or {@link Forecast#MAX_F} if none does. */
    double levelFor(double[] numbers, double target) {
        return target == 0 ? 0 : levelWhere(f -> fish(numbers, f) - target);
    }

    /** The level at which a rising function passes zero, kept within 0 and {@link Forecast#MAX_F}. */
    static double levelWhere(DoubleUnaryOperator rising) {
        double gap = -rising.applyAsDouble(0);
        if (!(gap > 0)) {
            return 0;
        }
        // The catch can fall again at a very high F, so the bracket grows from below.
        double low = 0;
        double high = Forecast.MAX_F / 8;
        while (rising.applyAsDouble(high) < 0) {
            if (high == Forecast.MAX_F) {
                return Forecast.MAX_F;
            }
            low = high;
            high *= 2;
        }
        // Scaled, because the solver multiplies two values, and for a collapsed stock that product would round to zero.
        return new BrentSolver(1e-12, 1e-14, 0).solve(2000, f -> rising.applyAsDouble(f) / gap, low, high);
    }
}
