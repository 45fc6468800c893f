package org.skrei.statespace;

import org.skrei.InputException;

/**
 * A starting value for one parameter, or the value at which it is held.
 *
 * @param name as working groups know it, such as logFpar or rec_pars
 * @param index from 0, as the keys count
 * @param place where it was given, such as "overrides.csv line 3", or empty
 */
public record ParameterValue(String name, int index, double value, boolean fixed, String place) {
    public ParameterValue {
        if (index < 0) {
            throw new InputException(lead(place) + name + " has the index " + index + ". Give an index from 0 up.");
        }
        if (!Double.isFinite(value)) {
            throw new InputException(lead(place) + "the value of " + name + "[" + index + "] is "
                    + (Double.isNaN(value) ? "missing" : "infinite") + ". Give a number.");
        }
    }

    public static ParameterValue start(String name, int index, double value) {
        return new ParameterValue(name, index, value, false, "");
    }

    public static ParameterValue held(String name, int index, double value) {
        return new ParameterValue(name, index, value, true, "");
    }

    /** A refusal of this value, led by its place. */
    InputException refusal(String problem) {
        return new InputException(lead(place) + problem);
    }

    private static String lead(String place) {
        return place.isEmpty() ? "" : place + ": ";
    }
}
