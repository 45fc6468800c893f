package org.skrei.statespace;

import java.util.Arrays;
import org.skrei.Range;
import org.skrei.stock.AgeTable;
import org.skrei.stock.CatchEquation;

/**
 * A first guess of N and F from an untuned cohort analysis. It needs only to be of the right size in every cell, so it
 * fills gaps in the catch from the nearest years and never fails.
 */
final class CohortStart {
    private static final double FIRST_TERMINAL_F = 0.3;
    private static final double LEAST_F = 1e-6;
    private static final double MOST_F = 2;
    private static final int ROUNDS = 3;
    private static final int RECENT_YEARS = 5;

    private final StateSpaceInput input;
    private final Range years;
    private final Range ages;

    /** By fleet, year and age, and then summed over the fleets. */
    private final double[][][] fleetCatch;

    private final double[][] caught;
    private final double[][] numbers;
    private final double[][] fishing;

    CohortStart(StateSpaceInput input) {
        this.input = input;
        years = input.data().years();
        ages = input.data().ages();
        fleetCatch = new double[input.data().catchFleets()][years.size()][ages.size()];
        caught = new double[years.size()][ages.size()];
        numbers = new double[years.size()][ages.size()];
        fishing = new double[years.size()][ages.size()];
        for (int fleet = 0; fleet < fleetCatch.length; fleet++) {
            AgeTable observed = input.data().fleets().get(fleet).observed();
            for (int y = 0; y < years.size(); y++) {
                for (int a = 0; a < ages.size(); a++) {
                    fleetCatch[fleet][y][a] = nearest(observed, years.first() + y, ages.first() + a);
                    caught[y][a] += fleetCatch[fleet][y][a];
                }
            }
        }
        double[] terminal = new double[ages.size()];
        Arrays.fill(terminal, FIRST_TERMINAL_F);
        for (int round = 0; round < ROUNDS; round++) {
            backCalculate(terminal);
            Arrays.setAll(terminal, this::recentF);
        }
    }

    /** Writes ln N and ln F into the states. */
    void fill(StateLayout layout, double[] states) {
        for (int y = 0; y < years.size(); y++) {
            int year = years.first() + y;
            // From the oldest age down, so that a state that several ages share takes the value of the youngest.
            for (int a = ages.size() - 1; a >= 0; a--) {
                states[layout.numbers(year, ages.first() + a)] = Math.log(numbers[y][a]);
                for (int fleet = 0; fleet < fleetCatch.length; fleet++) {
                    int state = input.configuration().key(KeyTable.F_STATE, fleet, ages.first() + a);
                    double share = caught[y][a] > 0 ? fleetCatch[fleet][y][a] / caught[y][a] : 0;
                    if (state >= 0) {
                        states[layout.fishing(year, state)] = Math.log(Math.max(LEAST_F, share * fishing[y][a]));
                    }
                }
            }
        }
    }

    private void backCalculate(double[] terminal) {
        int oldest = ages.size() - 1;
        for (int y = years.size() - 1; y >= 0; y--) {
            for (int a = 0; a <= oldest; a++) {
                double m = naturalMortality(y, a);
                if (y < years.size() - 1 && a < oldest - 1) {
                    double f = CatchEquation.fishingMortality(caught[y][a], numbers[y + 1][a + 1], m);
                    fishing[y][a] = Math.min(MOST_F, f);
                    numbers[y][a] = numbers[y + 1][a + 1] * Math.exp(f + m);
                } else {
                    // The two oldest ages have no survivors of their own, and take the F of the age below.
                    double f = y == years.size() - 1 || a == 0 ? terminal[a] : Math.max(0.05, fishing[y][a - 1]);
                    fishing[y][a] = caught[y][a] > 0 ? f : 0;
                    numbers[y][a] = caught[y][a] > 0 ? CatchEquation.numbers(caught[y][a], f, m) : Double.NaN;
                }
            }
            fillUnfished(numbers[y]);
        }
    }

    /** An age without any catch takes the number of the nearest that has one. */
    private static void fillUnfished(double[] row) {
        for (int a = 1; a < row.length; a++) {
            row[a] = Double.isNaN(row[a]) ? row[a - 1] : row[a];
        }
        for (int a = row.length - 2; a >= 0; a--) {
            row[a] = Double.isNaN(row[a]) ? row[a + 1] : row[a];
        }
    }

    private double recentF(int a) {
        int count = Math.min(RECENT_YEARS, years.size() - 1);
        double sum = 0;
        for (int y = years.size() - 1 - count; y < years.size() - 1; y++) {
            sum += fishing[y][a];
        }
        return Math.max(LEAST_F, sum / count);
    }

    private double naturalMortality(int y, int a) {
        return input.data().biology().naturalMortality().get(years.first() + y, ages.first() + a);
    }

    /** The value of the nearest year that has one at this age; zero if none has. */
    private double nearest(AgeTable table, int year, int age) {
        for (int gap = 0; gap < years.size() && table.ages().contains(age); gap++) {
            double value = table.at(year - gap, age) > 0 ? table.at(year - gap, age) : table.at(year + gap, age);
            if (value > 0) {
                return value;
            }
        }
        return 0;
    }
}
