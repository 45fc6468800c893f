package org.skrei.statespace;

/** How the yearly steps of ln F are correlated between the F states of one catch fleet. */
public enum FCorrelation {
    INDEPENDENT(0),
    /** The same correlation ρ between all states. */
    EQUAL(1),
    /** ρ to the power of the distance between the numbers of the states. */
    AR1(2),
    /** A level and a selection pattern, each an AR(1) process. For one catch fleet only. */
    SEPARABLE(3),
    /** A correlation of 0.99 between all states. */
    PARALLEL(4);

    private final int code;

    FCorrelation(int code) {
        this.code = code;
    }

    /** Its value of {@code corFlag} in {@code model.cfg}. */
    public int code() {
        return code;
    }
}
