package org.skrei.report.papers;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * A printed value beside the computed one.
 *
 * @param tolerance how near the two must be; empty for a known difference, and "words" for a claim in words
 * @param recomputed the independent value that the computed one must match, or empty
 */
record Comparison(
        PaperTable exhibit,
        String quantity,
        String printed,
        String tolerance,
        String recomputed,
        Optional<Discrepancy> reason,
        double computed) {
    /** Half a unit of the last digit is rounding; the rest is for values that lie on the edge between two digits. */
    private static final double LAST_DIGIT = 0.6;

    /** The accuracy of the independent searches. */
    private static final double RELATIVE = 1e-5;

    enum Verdict {
        AGREES,
        /** For a known reason, and by the known amount. */
        DIFFERS,
        FAILS
    }

    /** A check for each row of printed.csv. */
    static List<Comparison> all(ComputedValues values) {
        return PrintedFigures.rows("printed.csv").stream()
                .map(row -> new Comparison(
                        PaperTable.valueOf(row.get(0)),
                        row.get(1),
                        row.get(2),
                        row.get(3),
                        row.get(4),
                        row.get(5).isEmpty() ? Optional.empty() : Optional.of(Discrepancy.valueOf(row.get(5))),
                        values.get(PaperTable.valueOf(row.get(0)), row.get(1))))
                .toList();
    }

    Verdict verdict() {
        if (fault().isPresent()) {
            return Verdict.FAILS;
        }
        return tolerance.isEmpty() ? Verdict.DIFFERS : Verdict.AGREES;
    }

    /** What the computed value should have been, if it is not. */
    Optional<String> fault() {
        boolean numeric = !tolerance.isEmpty() && !tolerance.equals("words");
        if (numeric && !isWithin(Double.parseDouble(printed), Double.parseDouble(tolerance))) {
            return Optional.of("should be within " + tolerance + " of the printed " + printed);
        }
        return (numeric && recomputed.isEmpty()) || matchesRecomputed()
                ? Optional.empty()
                : Optional.of("should be " + recomputed);
    }

    private boolean matchesRecomputed() {
        if (recomputed.equals("inf")) {
            return computed == Double.POSITIVE_INFINITY;
        }
        BigDecimal expected = new BigDecimal(recomputed);
        double digit = LAST_DIGIT * expected.ulp().doubleValue();
        return isWithin(expected.doubleValue(), Math.max(digit, RELATIVE * Math.abs(expected.doubleValue())));
    }

    private boolean isWithin(double expected, double distance) {
        return Math.abs(computed - expected) <= distance;
    }

    /** The reason, unless there is no difference to give one for. */
    Optional<Discrepancy> shownReason() {
        return reason.filter(given -> verdict() != Verdict.FAILS && !isWithin(Double.parseDouble(printed), 1e-9));
    }
}
