package org.skrei.forecast;

import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.skrei.projection.internal.ForwardModel;

/** Takes numbers at age through a year of a {@link StockModel}. A workspace: use one a thread. */
final class Projector {

    final StockModel model;

    private final ForwardModel forward;
    private final Biology biology;
    private final int youngest;
    private final double[] yearlySelection;

    Projector(StockModel model) {
        this.model = model;
        forward = new ForwardModel(model.conditions);
        biology = model.biology;
        youngest = model.ages().first();
        yearlySelection = model.ages().map(model::selection);
    }

    /** Fishes a year at level f and returns the catch in weight. The other results stand until the next call. */
    double fish(double[] numbers, double f) {
        forward.step(model.conditions, numbers, model.selection, f);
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
        return total;
    }

    double catchNumbers(int a) {
        return forward.catchNumbers(youngest + a);
    }

    double survivors(int a) {
        return forward.survivors(youngest + a);
    }

    /** Discards earn nothing. */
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
            double before = biology.fBeforeSpawning[a] * f * yearlySelection[a]
                    + biology.mBeforeSpawning[a] * biology.naturalMortality[a];
            total += numbers[a] * biology.stockWeight[a] * biology.maturity[a] * (before == 0 ? 1 : Math.exp(-before));
        }
        return total;
    }

    /** The level that takes this catch, or {@link Forecast#MAX_F} if none does. */
    double levelFor(double[] numbers, double target) {
        return target == 0 ? 0 : levelWhere(f -> fish(numbers, f) - target);
    }

    /** The level at which a rising function passes zero, kept within 0 and {@link Forecast#MAX_F}. */
    static double levelWhere(DoubleUnaryOperator rising) {
        if (rising.applyAsDouble(0) >= 0) {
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
        return new BrentSolver(1e-12, 1e-14, 0).solve(200, rising::applyAsDouble, low, high);
    }
}
