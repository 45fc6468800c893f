package org.skrei.internal;

import org.skrei.Range;

/** Checks of single settings. Each returns the value, or refuses it by name. */
public final class Checks {
    private Checks() {}

    public static double positive(double value, String name) {
        return require(value > 0 && Double.isFinite(value), value, name, "a number above zero");
    }

    public static double notNegative(double value, String name) {
        return require(value >= 0 && Double.isFinite(value), value, name, "zero or a positive number");
    }

    public static double between(double low, double high, double value, String name) {
        String wanted = "a number from " + Words.exact(low) + " to " + Words.exact(high);
        return require(low <= value && value <= high, value, name, wanted);
    }

    public static int atLeast(int least, int value, String name) {
        require(value >= least, value, name, least + " or more");
        return value;
    }

    /** Refuses years or ages that the data do not hold. */
    public static Range within(Range available, Range asked, String name) {
        if (!available.contains(asked)) {
            throw SettingNames.refusal(
                    name,
                    " asks for " + asked + ", but the data hold " + available + ". Choose within " + available + ".");
        }
        return asked;
    }

    private static double require(boolean holds, double value, String name, String wanted) {
        if (!holds) {
            throw SettingNames.refusal(name, " is " + Words.exact(value) + ". Give " + wanted + ".");
        }
        return value;
    }
}
