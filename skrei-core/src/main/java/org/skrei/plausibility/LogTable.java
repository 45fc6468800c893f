package org.skrei.plausibility;

import org.skrei.stock.AgeTable;

/** The logarithms of a yearly table, by year (y) and age (a) from zero. Zero, missing and outside cells are NaN. */
final class LogTable {
    private final int years;
    private final int ages;
    private final double[] logs;

    LogTable(AgeTable table) {
        years = table.years().size();
        ages = table.ages().size();
        logs = new double[years * ages];
        for (int at = 0; at < logs.length; at++) {
            double value =
                    table.get(table.years().first() + at / ages, table.ages().first() + at % ages);
            logs[at] = value > 0 && Double.isFinite(value) ? Math.log(value) : Double.NaN;
        }
    }

    int years() {
        return years;
    }

    int ages() {
        return ages;
    }

    double get(int y, int a) {
        return y < 0 || y >= years || a < 0 || a >= ages ? Double.NaN : logs[y * ages + a];
    }
}
