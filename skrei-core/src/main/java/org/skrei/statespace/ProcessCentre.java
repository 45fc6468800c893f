package org.skrei.statespace;

/** Which centre of the lognormal N the process predicts. */
public enum ProcessCentre {
    /** The expected ln N is the logarithm of the prediction. */
    MEDIAN(0),
    /** σ²/2 is subtracted from it. */
    MEAN(1),
    /** σ² is added to it. */
    MODE(2);

    private final int code;

    ProcessCentre(int code) {
        this.code = code;
    }

    /** Its value of {@code logNMeanAssumption} in {@code model.cfg}. */
    public int code() {
        return code;
    }
}
