package org.skrei.forecast;

/** All that is kept of one run under one rule, in one array, so that it can be stored and read back to the last bit. */
@SuppressWarnings("EnumOrdinal") // Stored runs are read only by the version that wrote them.
final class RunRecord {
    /** What is summed over the years. */
    enum Total {
        PRESENT_VALUE,
        FBAR,
        FAILED_ASSESSMENTS,
        UNMET_QUOTAS,
        /** The assessments whose error was measured: ln(assessed SSB / true SSB). */
        ERRORS,
        SUM_OF_ERRORS,
        SUM_OF_SQUARED_ERRORS
    }

    private static final int TOTALS = Total.values().length;

    final double[] values;

    RunRecord(double[] values) {
        this.values = values;
    }

    static int width(int years) {
        return TOTALS + 2 * years;
    }

    double get(Total total) {
        return values[total.ordinal()];
    }

    void add(Total total, double amount) {
        values[total.ordinal()] += amount;
    }

    /** Years count from 0, the first under the rule. */
    double ssb(int year) {
        return values[TOTALS + 2 * year];
    }

    /** The reported catch. */
    double catches(int year) {
        return values[TOTALS + 2 * year + 1];
    }

    void set(int year, double ssb, double catches) {
        values[TOTALS + 2 * year] = ssb;
        values[TOTALS + 2 * year + 1] = catches;
    }
}
