package org.skrei.assessment.internal;

import org.skrei.assessment.Assessment;

/** An assessment by a method of which nothing else is known. */
record OutsideFit(Assessment assessment) implements FittedAssessment {
    @Override
    public String method() {
        return "assessment";
    }
}
