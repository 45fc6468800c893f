package org.skrei.statespace;

/** How the errors of one fleet in one year are correlated between ages. */
public enum ErrorCorrelation {
    INDEPENDENT("ID"),
    /** 0.5 to the power of the summed distances between the ages. */
    AR1("AR"),
    /** A free correlation for every pair of ages. */
    UNSTRUCTURED("US");

    private final String code;

    ErrorCorrelation(String code) {
        this.code = code;
    }

    /** Its value of {@code obsCorStruct} in {@code model.cfg}. */
    public String code() {
        return code;
    }
}
