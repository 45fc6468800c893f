package org.skrei.statespace;

/** What an index of biomass is proportional to. */
public enum BiomassMeasure {
    SSB(0),
    /** The catch in weight. */
    CATCH(1),
    FISHABLE(2),
    /** Total biomass at the time of the survey. */
    TOTAL(5),
    /** Total numbers at the time of the survey. */
    NUMBERS(6),
    /** An index of effort. */
    FBAR(10);

    private final int code;

    BiomassMeasure(int code) {
        this.code = code;
    }

    /** Its value of {@code keyBiomassTreat} in {@code model.cfg}. */
    public int code() {
        return code;
    }
}
