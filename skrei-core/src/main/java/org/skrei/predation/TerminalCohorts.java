package org.skrei.predation;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.skrei.Range;
import org.skrei.internal.Anderson;
import org.skrei.internal.Words;
import org.skrei.separable.SeparableFit;
import org.skrei.separable.SeparableVpa;
import org.skrei.stock.AgeTable;
import org.skrei.stock.Origin;

/** What each cohort starts from at the end of each year (y) and age (a), both counted from zero. */
final class TerminalCohorts {
    /** A change in M below this is lost in the separable VPA's own rounding, and is no reason to fit it again. */
    private static final double REFIT = 1e-10;

    private final SeasonalStock stock;
    private final TerminalValues terminal;
    private final int plusGroup;
    private final double[][] survivors;
    private final double[][] f;
    private final Optional<AgeTable> separableCatch;
    private Optional<SeparableFit> fit = Optional.empty();
    private double[] fittedM = new double[0];

    TerminalCohorts(SeasonalStock stock, TerminalValues terminal) {
        this.stock = stock;
        this.terminal = terminal;
        plusGroup = stock.ages().size() - 1;
        survivors = rows(terminal.survivors());
        f = rows(terminal.fishingMortality());
        separableCatch = terminal.separable().map(this::separableCatch);
        CellChecks checks = new CellChecks(stock.catchNumbers(), stock.recruitSeason());
        for (int y = 0; y < f.length; y++) {
            for (int a = 0; a <= plusGroup; a++) {
                check(y, a, checks);
            }
        }
        checks.throwIfAny();
    }

    /** The survivors of an outside assessment, or NaN. */
    double survivors(int y, int a) {
        return survivors[y][a];
    }

    /** Whether the last season starts from an F: no survivors are given and none follow from the next year. */
    boolean startsFromF(int y, int a) {
        return Double.isNaN(survivors[y][a]) && (y == f.length - 1 || a >= plusGroup - 1);
    }

    /** Whether that F is the input's own. */
    boolean startsFromGivenF(int y, int a) {
        return startsFromF(y, a) && !isSeparable(a) && !Double.isNaN(f[y][a]);
    }

    /** The terminal F, given the F of the younger ages in the same season. */
    double fishingMortality(int y, int a, double[] younger) {
        if (startsFromGivenF(y, a)) {
            return f[y][a];
        }
        if (a == plusGroup) {
            return younger[a - 1];
        }
        SeparableFit model = fit.orElseThrow();
        int year = stock.years().first() + y;
        int reference = model.settings().referenceAge() - stock.ages().first();
        return model.numbers().years().contains(year)
                ? model.fishingMortality()
                        .get(year, stock.seasons(), stock.ages().first() + a)
                : model.settings().terminalSelection(stock.seasons()) * younger[reference];
    }

    Optional<SeparableFit> separable() {
        return fit;
    }

    /** Fits the separable model, if there is one, to this M1 + M2. */
    void refit(AgeTable.Seasonal naturalMortality) {
        separableCatch.ifPresent(catches -> {
            AgeTable m = AgeTable.of(catches.years(), catches.seasons(), catches.ages(), naturalMortality);
            double[] values = values(m);
            if (fit.isEmpty() || Anderson.distance(values, fittedM) > REFIT) {
                fittedM = values;
                fit = Optional.of(SeparableVpa.fit(
                        catches, m, terminal.separable().orElseThrow().settings()));
            }
        });
    }

    private static double[] values(AgeTable table) {
        return table.years().stream()
                .boxed()
                .flatMap(year -> IntStream.rangeClosed(1, table.seasons())
                        .mapToObj(season -> table.ages().map(age -> table.get(year, season, age))))
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    private boolean isSeparable(int a) {
        return separableCatch.isPresent()
                && stock.ages().first() + a >= separableCatch.get().ages().first();
    }

    /** The true ages from the youngest above which every catch is positive, but at least from the reference age. */
    private AgeTable separableCatch(TerminalValues.Separable model) {
        int last = stock.years().last();
        int count = Math.min(stock.years().size(), model.years().orElse(Integer.MAX_VALUE));
        Range years = new Range(last - count + 1, last);
        int oldest = stock.ages().last() - 1;
        int youngest = Math.max(
                stock.ages().first(), Math.min(oldest - 1, model.settings().referenceAge()));
        while (youngest > stock.yearlyAges().first() && alwaysCaught(years, youngest - 1)) {
            youngest--;
        }
        return stock.catchNumbers().window(years, new Range(youngest, oldest));
    }

    private boolean alwaysCaught(Range years, int age) {
        return Arrays.stream(values(stock.catchNumbers().window(years, new Range(age, age))))
                .allMatch(caught -> caught > 0);
    }

    private double[][] rows(Optional<AgeTable> table) {
        return stock.years().stream()
                .mapToObj(year -> stock.ages()
                        .map(age -> table.isPresent() ? CellChecks.value(table.get(), year, 1, age) : Double.NaN))
                .toArray(double[][]::new);
    }

    private void check(int y, int a, CellChecks checks) {
        int year = stock.years().first() + y;
        int age = stock.ages().first() + a;
        int season = stock.seasons();
        if (survivors[y][a] <= 0 || Double.isInfinite(survivors[y][a])) {
            String sentence = "the survivors of age " + age + " in " + year + " are " + Words.exact(survivors[y][a])
                    + ". Give a number above zero, or leave the cell missing.";
            checks.add(terminal.survivors().orElseThrow().origin(), year, 1, age, sentence);
        }
        if (!startsFromF(y, a)) {
            return;
        }
        String cell = checks.cell(year, season, age);
        String dummies = " For an age that is not fished, give dummies: F = 1e-6 and a catch of 1e-6 times the mean"
                + " number wanted.";
        Origin origin = terminal.fishingMortality().map(AgeTable::origin).orElse(Origin.UNKNOWN);
        if (startsFromGivenF(y, a) && !(f[y][a] > 0 && Double.isFinite(f[y][a]))) {
            String sentence = "the terminal F at " + cell + " is " + Words.exact(f[y][a]) + ". It must be above zero.";
            checks.add(origin, year, 1, age, sentence + dummies);
        } else if (a < plusGroup && !isSeparable(a) && Double.isNaN(f[y][a])) {
            String remedy = separableCatch.isPresent()
                    ? "The separable VPA cannot give it, as the age has zero catches: add it to the terminal Fs."
                    : "Give one for every age in the last year, and for the oldest true age in every year.";
            checks.add(origin, year, 1, age, "the terminal F at " + cell + " is missing. " + remedy);
        }
        if (stock.catchNumbers().get(year, season, age) == 0) {
            String sentence = "the catch at " + cell + " is 0, and a cohort cannot start from a zero terminal catch.";
            checks.add(stock.catchNumbers().origin(), year, season, age, sentence + dummies);
        }
    }
}
