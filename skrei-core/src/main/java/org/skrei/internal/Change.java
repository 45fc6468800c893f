package org.skrei.internal;

/** The step from today's value of a catch or a fishing mortality to another. */
public record Change(double from, double to) {
    /** A smaller share is not worth a word. */
    private static final double SMALL = 0.02;

    public boolean isSmall() {
        return Math.abs(to - from) <= SMALL * from;
    }

    /** After "should" or "would": "fall by 60 %", "rise from zero to 0.2", "stay as it is". */
    public String words() {
        if (isSmall()) {
            return "stay as it is";
        }
        if (from == 0 || to == 0) {
            return from == 0 ? "rise from zero to " + Words.rate(to) : "fall to zero";
        }
        return (to < from ? "fall by " : "rise by ") + Words.percent(Math.abs(to / from - 1));
    }
}
