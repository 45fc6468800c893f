package org.skrei.stock;

/** The unit in which files count fish. Skrei works in thousands. */
public enum NumberUnit {
    FISH(1e-3),
    THOUSANDS(1),
    MILLIONS(1e3);

    private final double thousands;

    NumberUnit(double thousands) {
        this.thousands = thousands;
    }

    /** Its size in thousands of fish. */
    public double thousands() {
        return thousands;
    }
}
