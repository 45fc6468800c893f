package org.skrei.statespace;

/** The vectors of parameters, under the names and in the order that working groups know. */
enum ParameterGroup {
    CATCHABILITY("logFpar"),
    CATCHABILITY_POWER("logQpow"),
    F_SD("logSdLogFsta"),
    N_SD("logSdLogN"),
    OBSERVATION_SD("logSdLogObs"),
    AGE_DISTANCE("transfIRARdist"),
    FREE_CORRELATION("sigmaObsParUS"),
    RECRUITMENT("rec_pars"),
    F_CORRELATION("itrans_rho"),
    CATCH_SCALE("logScale"),
    SEPARABLE_MEAN("sepFalpha"),
    SEPARABLE_CORRELATION("sepFlogitRho"),
    SEPARABLE_SD("sepFlogSd"),
    VARIANCE_LINK("predVarObs"),
    EXTRA_SD("logXtraSd");

    private final String label;

    ParameterGroup(String label) {
        this.label = label;
    }

    String label() {
        return label;
    }

    boolean isLogSd() {
        return this == F_SD || this == N_SD || this == OBSERVATION_SD || this == SEPARABLE_SD || this == EXTRA_SD;
    }
}
