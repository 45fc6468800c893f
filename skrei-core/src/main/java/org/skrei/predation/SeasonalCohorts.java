package org.skrei.predation;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.skrei.NoAnswerException;
import org.skrei.Range;
import org.skrei.internal.Words;
import org.skrei.predation.internal.FoodSupplies;
import org.skrei.predation.internal.Seasons;
import org.skrei.stock.AgeTable;
import org.skrei.stock.CatchEquation;

/** The state of the VPA, by season from the start of the catch (t) and by age from the youngest (a). */
final class SeasonalCohorts {
    /** Brings the M2 of a season into balance, once all its ages are solved for the present M2. */
    @FunctionalInterface
    interface Predation {
        void balance(int t, double[] mean, double[] m2, IntConsumer solve);
    }

    final double[][] numbers;
    final double[][] mean;
    final double[][] f;
    final double[][] m2;

    private final SeasonalStock stock;
    private final TerminalCohorts terminal;
    private final int seasons;
    private final double[][] caught;
    private final double[][] m1;
    private final double[][] z;

    /** The survivors and M that each cell was last solved for. Most cells keep theirs from sweep to sweep. */
    private final double[][] solvedSurvivors;

    private final double[][] solvedM;

    SeasonalCohorts(SeasonalStock stock, TerminalCohorts terminal) {
        this.stock = stock;
        this.terminal = terminal;
        seasons = stock.seasons();
        caught = rows(stock.catchNumbers());
        m1 = rows(stock.m1());
        m2 = rows(stock.m2());
        int ages = stock.ages().size();
        numbers = new double[caught.length][ages];
        mean = new double[caught.length][ages];
        f = new double[caught.length][ages];
        z = new double[caught.length][ages];
        solvedSurvivors = new double[caught.length][ages];
        solvedM = new double[caught.length][ages];
    }

    /** Works back from the last season to the first, and returns the sum of the squared changes in Z. */
    double sweep(Predation predation) {
        terminal.refit((year, season, age) -> at(m1, year, season, age) + at(m2, year, season, age));
        double change = 0;
        for (int t = caught.length - 1; t >= 0; t--) {
            int step = t;
            for (int a = 0; a < caught[t].length; a++) {
                solve(t, a);
            }
            predation.balance(t, mean[t], m2[t], a -> solve(step, a));
            for (int a = 0; a < caught[t].length; a++) {
                double total = f[t][a] + m1[t][a] + m2[t][a];
                change += (total - z[t][a]) * (total - z[t][a]);
                z[t][a] = total;
            }
        }
        return change;
    }

    /** One of the arrays as a table, missing where the youngest age has not yet recruited. */
    AgeTable table(double[][] values) {
        return AgeTable.of(
                stock.years(),
                seasons,
                stock.ages(),
                (year, season, age) -> stock.exists(season, age) ? at(values, year, season, age) : Double.NaN);
    }

    private double at(double[][] values, int year, int season, int age) {
        return values[(year - stock.years().first()) * seasons + season - 1][
                age - stock.ages().first()];
    }

    private void solve(int t, int a) {
        if (a == 0 && t % seasons + 1 < stock.recruitSeason()) {
            return;
        }
        double m = m1[t][a] + m2[t][a];
        if (t % seasons < seasons - 1) {
            solveFromSurvivors(t, a, numbers[t + 1][a], m);
        } else if (terminal.startsFromF(t / seasons, a)) {
            f[t][a] = terminal.fishingMortality(t / seasons, a, f[t]);
            mean[t][a] = caught[t][a] / f[t][a];
            numbers[t][a] = CatchEquation.numbers(caught[t][a], f[t][a], m);
        } else {
            double given = terminal.survivors(t / seasons, a);
            solveFromSurvivors(t, a, Double.isNaN(given) ? numbers[t + 1][a + 1] : given, m);
        }
        if (!(numbers[t][a] < 1e100 && numbers[t][a] > 1e-100)) {
            int year = stock.years().first() + t / seasons;
            int season = t % seasons + 1;
            int age = stock.ages().first() + a;
            String sentence = "the VPA has no usable number at " + Seasons.cell(year, season, seasons, age)
                    + ": it comes to " + Words.number(numbers[t][a]) + ", with F = " + Words.number(f[t][a])
                    + " and M = " + Words.number(m) + ". Check the cohort's catches, mortalities and terminal F.";
            throw new NoAnswerException(stock.catchNumbers().origin().say(year, season, age, sentence));
        }
    }

    private void solveFromSurvivors(int t, int a, double survivors, double m) {
        if (survivors == solvedSurvivors[t][a] && m == solvedM[t][a]) {
            return;
        }
        solvedSurvivors[t][a] = survivors;
        solvedM[t][a] = m;
        f[t][a] = CatchEquation.fishingMortality(caught[t][a], survivors, m);
        numbers[t][a] = survivors * Math.exp(f[t][a] + m);
        mean[t][a] = numbers[t][a] * CatchEquation.meanShare(f[t][a] + m);
    }

    private double[][] rows(AgeTable table) {
        double[][] rows = new double[stock.years().size() * seasons][];
        Arrays.setAll(rows, t -> {
            int year = stock.years().first() + t / seasons;
            return FoodSupplies.byAge(
                    table, stock.ages(), stock.recruitSeason(), new Range(year, year), t % seasons + 1);
        });
        return rows;
    }
}
