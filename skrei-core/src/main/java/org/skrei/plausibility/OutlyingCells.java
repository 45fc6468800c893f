package org.skrei.plausibility;

import java.util.ArrayList;
import java.util.List;

/**
 * The cells of a table that disagree with all their neighbours. A cell is predicted from the next year on each
 * side, from the next age on each side and, in a table of numbers, from its own cohort: each time as the neighbour
 * times the ratio that is usual nearby. A strong year class agrees with its cohort, and a year of heavy fishing with
 * its other ages, so neither is out of line.
 */
final class OutlyingCells {
    /** A cell must also be so many standard deviations off in the direction that predicts its age best. */
    private static final double DEVIATIONS = 5;

    private enum Direction {
        YEARS(1, 0),
        AGES(0, 1),
        COHORT(1, 1);

        private final int dy;
        private final int da;

        Direction(int dy, int da) {
            this.dy = dy;
            this.da = da;
        }
    }

    /** A cell by year and age from zero, with the log of its ratio to what the neighbours suggest. */
    record Cell(int y, int a, double logRatio) {}

    private final LogTable logs;
    private final List<Direction> directions;
    private final double least;

    private OutlyingCells(LogTable logs, TableKind kind) {
        this.logs = logs;
        directions = kind.countsFish() ? List.of(Direction.values()) : List.of(Direction.YEARS, Direction.AGES);
        least = Math.log(kind.cellFactor());
    }

    static List<Cell> of(LogTable logs, TableKind kind) {
        OutlyingCells search = new OutlyingCells(logs, kind);
        List<Cell> cells = new ArrayList<>();
        for (int a = 0; a < logs.ages(); a++) {
            search.addAge(a, cells);
        }
        return cells;
    }

    private void addAge(int a, List<Cell> cells) {
        double[] scatter = null;
        for (int y = 0; y < logs.years(); y++) {
            if (disagreesWithAll(y, a)) {
                scatter = scatter == null ? scatter(a) : scatter;
                int best = -1;
                for (int d = 0; d < scatter.length; d++) {
                    if (!Double.isNaN(residual(y, a, directions.get(d))) && (best < 0 || scatter[d] < scatter[best])) {
                        best = d;
                    }
                }
                double logRatio = residual(y, a, directions.get(best));
                if (Math.abs(logRatio) > Math.max(least, DEVIATIONS * scatter[best])) {
                    cells.add(new Cell(y, a, logRatio));
                }
            }
        }
    }

    /** Whether at least two directions give a prediction, and the cell is well to the same side of each. */
    private boolean disagreesWithAll(int y, int a) {
        int sides = 0;
        for (Direction direction : directions) {
            double residual = residual(y, a, direction);
            if (Math.abs(residual) < least / 2 || residual * sides < 0) {
                return false;
            }
            sides += Double.isNaN(residual) ? 0 : (int) Math.signum(residual);
        }
        return Math.abs(sides) >= 2;
    }

    private double[] scatter(int a) {
        double[] scatter = new double[directions.size()];
        double[] residuals = new double[logs.years()];
        for (int d = 0; d < scatter.length; d++) {
            for (int y = 0; y < residuals.length; y++) {
                residuals[y] = residual(y, a, directions.get(d));
            }
            scatter[d] = Medians.scatter(residuals);
        }
        return scatter;
    }

    /** The mean over the two sides, or the one that there is. */
    private double residual(int y, int a, Direction direction) {
        double before = residual(y, a, -direction.dy, -direction.da);
        double after = residual(y, a, direction.dy, direction.da);
        return Double.isNaN(before) ? after : Double.isNaN(after) ? before : (before + after) / 2;
    }

    /** The usual ratio between two years is that of the nearest ages, and any other that of the nearest years. */
    private double residual(int y, int a, int dy, int da) {
        double ratio = ratio(y, a, dy, da);
        if (Double.isNaN(ratio)) {
            return ratio;
        }
        int ny = da == 0 ? 0 : 1;
        int na = 1 - ny;
        return ratio
                - Medians.of(
                        ratio(y - 2 * ny, a - 2 * na, dy, da),
                        ratio(y - ny, a - na, dy, da),
                        ratio(y + ny, a + na, dy, da),
                        ratio(y + 2 * ny, a + 2 * na, dy, da));
    }

    private double ratio(int y, int a, int dy, int da) {
        return logs.get(y, a) - logs.get(y + dy, a + da);
    }
}
