package org.skrei;

import org.skrei.internal.SettingNames;
import org.skrei.internal.Words;

/** The largest inputs that Skrei takes. Each is checked before memory is set aside for it. */
public enum Limit {
    FILE_BYTES(32L << 20, "bytes in a file"),
    WORKBOOK_BYTES(128L << 20, "bytes in an unpacked workbook"),
    ROWS(500_000, "rows in a table"),
    COLUMNS(5_000, "columns in a table"),
    CELLS(3_000_000, "cells in a table"),
    YEARS(2_000, "years"),
    AGES(200, "ages"),
    FLEETS(200, "fleets"),
    RUNS(10_000_000, "runs"),
    REPLICATES(100_000, "bootstrap replicates"),
    GRID(10_000, "points in a grid"),
    THREADS(1_024, "threads");

    private final long most;
    private final String things;

    Limit(long most, String things) {
        this.most = most;
        this.things = things;
    }

    public long most() {
        return most;
    }

    /** Refuses a count above the limit; {@code where} is the file and line, or the setting, that asks for it. */
    public void check(long count, String where) {
        if (count > most) {
            throw SettingNames.refusal(
                    where,
                    ": " + Words.whole(count) + " " + things + " is above the limit of " + Words.whole(most)
                            + ". Check the value, or divide the work.");
        }
    }
}
