package org.skrei.statespace;

/** The tables of keys by fleet and age. Cells with the same key share a state or a parameter; −1 is none. */
public enum KeyTable {
    /** The states of ln F. */
    F_STATE("keyLogFsta"),
    /** The parameters logFpar. */
    CATCHABILITY("keyLogFpar"),
    /** The parameters logQpow. */
    CATCHABILITY_POWER("keyQpow"),
    /** The parameters logSdLogFsta. */
    F_VARIANCE("keyVarF"),
    /** The parameters logSdLogObs. */
    OBSERVATION_VARIANCE("keyVarObs"),
    /** The parameters transfIRARdist. The key at an age is that of the gap to the next age. */
    AGE_DISTANCE("keyCorObs"),
    /** The parameters predVarObs, which link the variance to the prediction. */
    VARIANCE_LINK("predVarObsLink");

    private final String entry;

    KeyTable(String entry) {
        this.entry = entry;
    }

    /** Its name in {@code model.cfg}. */
    public String entry() {
        return entry;
    }
}
