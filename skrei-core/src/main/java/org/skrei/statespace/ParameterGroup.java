package org.skrei.statespace;

import org.skrei.laplace.internal.Domain;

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

    /** A standard deviation stops at 0.0003, and a correlation a few millionths from 1. The bound of ±10 is SAM's. */
    Domain domain() {
        return switch (this) {
            case F_SD, N_SD, OBSERVATION_SD, SEPARABLE_SD, EXTRA_SD -> new Domain(-8, Double.POSITIVE_INFINITY, true);
            case F_CORRELATION, SEPARABLE_CORRELATION -> new Domain(-7, 7, false);
            case AGE_DISTANCE -> new Domain(-12, 12, false);
            case FREE_CORRELATION -> new Domain(-10, 10, false);
            default -> Domain.UNBOUNDED;
        };
    }
}
