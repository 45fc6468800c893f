package org.skrei;

import java.util.Collection;
import java.util.List;

/** A sentence that limits the trust in a result, with how much it could matter to the advice. */
public record Warning(Rank rank, String text) {
    /** The most serious first. */
    public enum Rank {
        /** The advice may be wrong altogether: a slip in the data, or a stock that collapses under it. */
        CRITICAL,
        /** The advice could change by much: a biased assessment, or an optimum outside the data. */
        MAJOR,
        /** Worth knowing, but unlikely to change the advice. */
        MINOR
    }

    public static Warning critical(String text) {
        return new Warning(Rank.CRITICAL, text);
    }

    public static Warning major(String text) {
        return new Warning(Rank.MAJOR, text);
    }

    public static Warning minor(String text) {
        return new Warning(Rank.MINOR, text);
    }

    /** The sentences alone, in the same order. */
    public static List<String> texts(Collection<Warning> warnings) {
        return warnings.stream().map(Warning::text).toList();
    }

    public boolean couldChangeAdvice() {
        return rank != Rank.MINOR;
    }
}
