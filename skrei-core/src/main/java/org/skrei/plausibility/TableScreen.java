package org.skrei.plausibility;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.skrei.Warning;
import org.skrei.internal.Rounding;
import org.skrei.internal.Words;
import org.skrei.plausibility.OutlyingCells.Cell;
import org.skrei.plausibility.OutlyingYears.Jump;
import org.skrei.stock.AgeTable;

/**
 * The warnings about the cells and years of one yearly table that are out of line. Each kind of finding gives at
 * most one warning, which names the worst case in full and lists the others.
 *
 * @param label the values as a sentence names them: "stock weight"
 */
record TableScreen(AgeTable table, TableKind kind, String label) {
    /** A slip in the last years goes straight into the forecast. */
    private static final int RECENT_YEARS = 5;

    /** An earlier slip of this size distorts the history enough to move the reference points. */
    private static final double GROSS_FACTOR = 300;

    /** Ages with a smaller share of a year's fish are poorly sampled, and matter little. */
    private static final double LEAST_SHARE = 0.005;

    /** Between cells with this share of a year's fish, a true zero is unlikely. */
    private static final double MANY = 0.02;

    /** Fewer equal values than this may be chance. */
    private static final int LEAST_REPEATED = 4;

    List<Warning> warnings() {
        LogTable logs = new LogTable(table);
        List<Warning> warnings = new ArrayList<>();
        years(OutlyingYears.of(logs, kind)).ifPresent(warnings::add);
        if (table.ages().size() > 1) {
            cells(OutlyingCells.of(logs, kind)).ifPresent(warnings::add);
        }
        if (kind.countsFish()) {
            repeatedYear().ifPresent(warnings::add);
        }
        if (kind == TableKind.CATCH || kind == TableKind.NUMBERS) {
            loneZero().ifPresent(warnings::add);
        }
        return warnings;
    }

    private Optional<Warning> cells(List<Cell> found) {
        List<Cell> cells = new ArrayList<>(found);
        cells.removeIf(this::isNegligible);
        if (cells.isEmpty()) {
            return Optional.empty();
        }
        cells.sort(Comparator.comparing((Cell cell) -> rank(cell.y(), cell.logRatio()))
                .thenComparingDouble(cell -> -Math.abs(cell.logRatio())));
        Cell worst = cells.remove(0);
        int year = year(worst.y());
        int age = age(worst.a());
        double value = table.get(year, age);
        String sentence = "the " + label + " at age " + age + " in " + year + " is " + Words.number(value)
                + ", but the years and ages beside it suggest about "
                + Rounding.text(value / Math.exp(worst.logRatio())) + ". Check this value."
                + others(cells.stream()
                        .map(cell -> "age " + age(cell.a()) + " in " + year(cell.y()))
                        .toList());
        return Optional.of(
                new Warning(rank(worst.y(), worst.logRatio()), table.origin().say(year, 1, age, sentence)));
    }

    private boolean isNegligible(Cell cell) {
        double larger = table.get(year(cell.y()), age(cell.a())) * Math.max(1, Math.exp(-cell.logRatio()));
        return kind.countsFish() && larger < LEAST_SHARE * total(year(cell.y()));
    }

    private Optional<Warning> years(List<Jump> found) {
        if (found.isEmpty()) {
            return Optional.empty();
        }
        List<Jump> jumps = new ArrayList<>(found);
        jumps.sort(Comparator.comparing((Jump jump) -> rank(jump))
                .thenComparingDouble(jump -> -Math.abs(jump.logRatio())));
        Jump worst = jumps.remove(0);
        int year = year(worst.y());
        String sentence =
                "the " + label + " in " + year + " is about " + factor(Math.exp(Math.abs(worst.logRatio()))) + " times "
                        + (worst.logRatio() > 0 ? "higher" : "lower") + " than in the "
                        + (worst.lasts() || year == table.years().last() ? "year before" : "years before and after")
                        + ". Check the values and their unit."
                        + others(jumps.stream()
                                .map(jump -> Integer.toString(year(jump.y())))
                                .toList());
        return Optional.of(new Warning(rank(worst), table.origin().say(year, 1, age(0), sentence)));
    }

    /** The latest zero with many fish in the ages, the years and the cohort on both sides of it. */
    private Optional<Warning> loneZero() {
        for (int year = table.years().last(); year >= table.years().first(); year--) {
            for (int age = age(1); age < table.ages().last(); age++) {
                if (table.get(year, age) == 0 && isSurrounded(year, age)) {
                    String sentence = "the " + label + " at age " + age + " in " + year
                            + " is 0, between ages and years with many fish. Check that it is not a missing value.";
                    return Optional.of(
                            new Warning(rank(year - year(0), 0), table.origin().say(year, 1, age, sentence)));
                }
            }
        }
        return Optional.empty();
    }

    private boolean isSurrounded(int year, int age) {
        double many = MANY * total(year);
        int[][] steps = {{0, -1}, {0, 1}, {-1, 0}, {1, 0}, {-1, -1}, {1, 1}};
        return many > 0 && Arrays.stream(steps).noneMatch(step -> table.at(year + step[0], age + step[1]) < many);
    }

    private double total(int year) {
        return UnitSlips.total(table, year);
    }

    private Optional<Warning> repeatedYear() {
        for (int y = table.years().size() - 1; y > 0; y--) {
            double[] row = table.row(year(y));
            if (Arrays.equals(row, table.row(year(y - 1)))
                    && Arrays.stream(row).filter(value -> value > 0).distinct().count() >= LEAST_REPEATED
                    && (y < 2 || !Arrays.equals(row, table.row(year(y - 2))))
                    && (y + 1 == table.years().size() || !Arrays.equals(row, table.row(year(y + 1))))) {
                String sentence = "the " + label + " in " + year(y) + " is the same as in " + year(y - 1)
                        + " at every age. Check that a row was not copied.";
                return Optional.of(new Warning(rank(y, 0), table.origin().say(year(y), 1, age(0), sentence)));
            }
        }
        return Optional.empty();
    }

    /** With two digits: "9.5", "1,000". */
    static String factor(double ratio) {
        return Words.number(Double.isFinite(ratio) ? Double.parseDouble(Words.significant(ratio, 2)) : ratio);
    }

    private static String others(List<String> places) {
        return places.isEmpty() ? "" : " Also out of line: " + Words.some(places) + ".";
    }

    /** A change of unit half-way through a table reaches the last year too. */
    private Warning.Rank rank(Jump jump) {
        Warning.Rank rank = rank(jump.y(), jump.logRatio());
        return jump.lasts() && kind != TableKind.CATCH_SERIES && rank == Warning.Rank.MINOR ? Warning.Rank.MAJOR : rank;
    }

    /** One survey is only part of what an assessment rests on. */
    private Warning.Rank rank(int y, double logRatio) {
        if (isRecent(table, year(y))) {
            return kind == TableKind.SURVEY ? Warning.Rank.MAJOR : Warning.Rank.CRITICAL;
        }
        return (kind.mayVanish() ? logRatio : Math.abs(logRatio)) > Math.log(GROSS_FACTOR)
                ? Warning.Rank.MAJOR
                : Warning.Rank.MINOR;
    }

    static boolean isRecent(AgeTable table, int year) {
        return table.years().latest(RECENT_YEARS).contains(year);
    }

    private int year(int y) {
        return table.years().first() + y;
    }

    private int age(int a) {
        return table.ages().first() + a;
    }
}
