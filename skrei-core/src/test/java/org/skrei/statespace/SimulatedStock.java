package org.skrei.statespace;

import java.util.List;
import java.util.Random;
import org.skrei.Range;
import org.skrei.stock.AgeTable;
import org.skrei.stock.Survey;

/** A small stock with noise in recruitment, survival, F, the catch and one survey. */
final class SimulatedStock {
    static final Range YEARS = new Range(2001, 2015);
    static final Range AGES = new Range(1, 4);
    static final double M = 0.2;

    private SimulatedStock() {}

    static StockByFleet of(Random random) {
        AgeTable f =
                AgeTable.of(YEARS, AGES, (year, age) -> 0.1 * age * (1 + 0.4 * Math.sin(year)) * noise(random, 0.1));
        double[][] n = new double[YEARS.size()][];
        n[0] = new double[] {1000, 700, 450, 500};
        for (int y = 1; y < n.length; y++) {
            n[y] = new double[] {1000 * noise(random, 0.4), 0, 0, 0};
            for (int a = 0; a < AGES.size(); a++) {
                n[y][Math.min(a + 1, 3)] += n[y - 1][a] * Math.exp(-f.get(2000 + y, a + 1) - M) * noise(random, 0.15);
            }
        }
        AgeTable numbers = AgeTable.ofRows(YEARS.first(), AGES.first(), n);
        AgeTable caught = AgeTable.of(YEARS, AGES, (year, age) -> {
            double z = f.get(year, age) + M;
            return f.get(year, age) / z * numbers.get(year, age) * (1 - Math.exp(-z)) * noise(random, 0.15);
        });
        AgeTable index = AgeTable.of(YEARS, AGES, (year, age) -> numbers.get(year, age) * noise(random, 0.15));
        AgeTable weight = AgeTable.of(YEARS, AGES, (year, age) -> age);
        AgeTable zero = AgeTable.constant(YEARS, AGES, 0);
        return new StockByFleet(
                "Simulated",
                List.of(Fleet.ofCatch("Catch", caught), Fleet.of(new Survey("Winter", 0, 0, index))),
                new BiologyTables(AgeTable.constant(YEARS, AGES, M), weight, AgeTable.constant(YEARS, AGES, 0.5), zero),
                List.of(CatchTables.allLanded(weight, zero)));
    }

    static double noise(Random random, double sd) {
        return Math.exp(sd * random.nextGaussian());
    }
}
