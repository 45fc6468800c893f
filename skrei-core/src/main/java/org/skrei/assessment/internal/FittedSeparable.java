package org.skrei.assessment.internal;

import org.skrei.assessment.Assessment;
import org.skrei.assessment.Separable;

/** A separable VPA. */
public record FittedSeparable(Separable separable) implements FittedAssessment {
    @Override
    public String method() {
        return "separable VPA";
    }

    @Override
    public Assessment assessment() {
        return separable.assessment();
    }
}
