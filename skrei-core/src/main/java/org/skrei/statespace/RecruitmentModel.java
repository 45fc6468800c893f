package org.skrei.statespace;

/** The expected recruitment of a year. */
public enum RecruitmentModel {
    RANDOM_WALK(0),
    RICKER(1),
    BEVERTON_HOLT(2),
    /** One mean for each period between the break years. */
    CONSTANT(3),
    HOCKEY_STICK(61),
    /** An AR(1) process around a mean. */
    AR1(62),
    SMOOTH_HOCKEY_STICK(63),
    /** A power of SSB below 1. */
    POWER(64),
    SHEPHERD(66);

    private final int code;

    RecruitmentModel(int code) {
        this.code = code;
    }

    /** Its value of {@code stockRecruitmentModelCode} in {@code model.cfg}. */
    public int code() {
        return code;
    }
}
