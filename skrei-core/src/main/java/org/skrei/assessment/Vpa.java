package org.skrei.assessment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.skrei.NoAnswerException;
import org.skrei.Range;
import org.skrei.internal.Problems;
import org.skrei.internal.Words;
import org.skrei.plausibility.Plausibility;
import org.skrei.stock.AgeTable;
import org.skrei.stock.AssessedStock;
import org.skrei.stock.CatchEquation;
import org.skrei.stock.Stock;

/** Virtual population analysis on the exact catch equation, from given terminal Fs, as FLAssess computes it. */
public final class Vpa {
    private Vpa() {}

    /**
     * Works each cohort back from its last cell.
     *
     * @param terminalF F at every age in the last year, and in every year at the oldest true age or the plus group
     *     (either stands in for the other); NaN elsewhere
     */
    public static Assessment assess(Stock stock, AgeTable terminalF, Range fbarAges) {
        return assess(stock, terminalF, fbarAges, false);
    }

    /**
     * The same by Pope's (1972) cohort analysis, which takes the whole catch in the middle of the year:
     * N = S·e^M + C·e^(M/2) and F = ln(N/S) − M. The terminal cells follow the exact catch equation.
     */
    public static Assessment assessByPope(Stock stock, AgeTable terminalF, Range fbarAges) {
        return assess(stock, terminalF, fbarAges, true);
    }

    private static Assessment assess(Stock stock, AgeTable terminalF, Range fbarAges, boolean pope) {
        Range years = stock.years();
        Range ages = stock.ages();
        if (Arrays.stream(stock.catchNumbers().row(years.last())).allMatch(caught -> caught == 0)) {
            throw new NoAnswerException(
                    "Nothing was caught in " + years.last() + ", so a VPA cannot tell how many fish were left."
                            + " End `years` at the last year with a fishery, or use surveys.");
        }
        double[][] n = new double[years.size()][ages.size()];
        double[][] f = new double[years.size()][ages.size()];
        List<String> uncaught = new ArrayList<>();
        Problems problems = new Problems();
        for (int y = years.size() - 1; y >= 0; y--) {
            for (int a = 0; a < ages.size(); a++) {
                int year = years.first() + y;
                int age = ages.first() + a;
                double caught = stock.catchNumbers().get(year, age);
                double m = stock.naturalMortality().get(year, age);
                if (isTerminal(stock, year, age)) {
                    f[y][a] = terminal(stock, terminalF, year, age, problems);
                    n[y][a] = caught == 0 ? 0 : CatchEquation.numbers(caught, f[y][a], m);
                    if (caught == 0 && age < ages.last()) {
                        uncaught.add("age " + age + " in " + year);
                    }
                } else if (pope) {
                    double survivors = n[y + 1][a + 1];
                    n[y][a] = CatchEquation.pope(caught, survivors, Math.exp(m / 2));
                    f[y][a] = survivors > 0 ? Math.log1p(caught * Math.exp(-m / 2) / survivors) : 0;
                } else {
                    double survivors = n[y + 1][a + 1];
                    n[y][a] = CatchEquation.backCalculate(caught, survivors, m);
                    f[y][a] = survivors > 0 ? CatchEquation.fishingMortality(caught, survivors, m) : 0;
                }
            }
        }
        problems.throwIfAny();
        AssessedStock assessed = new AssessedStock(
                stock,
                AgeTable.ofRows(years.first(), ages.first(), n),
                AgeTable.ofRows(years.first(), ages.first(), f),
                fbarAges);
        List<String> warnings = new ArrayList<>(Plausibility.ofEstimates(assessed));
        if (!uncaught.isEmpty()) {
            warnings.add(
                    "Nothing was caught at " + Words.some(uncaught)
                            + ", where a cohort ends. The VPA finds no fish there,"
                            + " so those cohorts are too small and their last F shows as 0. Other `years` or a younger `plus-group` may avoid this.");
        }
        unused(stock, terminalF).ifPresent(warnings::add);
        return new Assessment(assessed, warnings);
    }

    private static boolean isTerminal(Stock stock, int year, int age) {
        return year == stock.years().last() || age >= stock.ages().last() - 1;
    }

    private static double terminal(Stock stock, AgeTable terminalF, int year, int age, Problems problems) {
        int plusGroup = stock.ages().last();
        int from = isGiven(terminalF, year, age) || age < plusGroup - 1 ? age : 2 * plusGroup - 1 - age;
        if (!isGiven(terminalF, year, from)) {
            problems.add(terminalF
                    .origin()
                    .say(
                            year,
                            1,
                            age,
                            "there is no terminal F for age " + age + " in " + year
                                    + ". A VPA needs one at every age in "
                                    + stock.years().last() + ", and at age " + (plusGroup - 1) + " or "
                                    + plusGroup + "+ in every year: add it, or change `years` or `plus-group`."));
            return Double.NaN;
        }
        double f = terminalF.get(year, from);
        if (f < 0 || Double.isInfinite(f) || (f == 0 && stock.catchNumbers().get(year, age) > 0)) {
            problems.add(terminalF
                    .origin()
                    .say(
                            year,
                            1,
                            from,
                            "the terminal F at age " + from + " in " + year + " is " + Words.exact(f)
                                    + ", which cannot take the catch. Give a number above zero."));
        }
        return f;
    }

    private static boolean isGiven(AgeTable table, int year, int age) {
        return table.covers(year, age) && !Double.isNaN(table.get(year, age));
    }

    private static Optional<String> unused(Stock stock, AgeTable terminalF) {
        long count = stock.years().stream()
                .mapToLong(year -> terminalF.ages().stream()
                        .filter(age -> isGiven(terminalF, year, age)
                                && !(stock.ages().contains(age) && isTerminal(stock, year, age)))
                        .count())
                .sum();
        return count == 0
                ? Optional.empty()
                : Optional.of("Of the Fs given, " + count
                        + " lie outside the last year and the two oldest ages, and are not used.");
    }
}
