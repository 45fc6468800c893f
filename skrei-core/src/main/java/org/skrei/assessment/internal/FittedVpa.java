package org.skrei.assessment.internal;

import org.skrei.assessment.Assessment;

/** A VPA from given terminal Fs. */
public record FittedVpa(Assessment assessment) implements FittedAssessment {
    @Override
    public String method() {
        return "VPA";
    }
}
