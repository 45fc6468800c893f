package org.skrei.assessment.internal;

import org.skrei.assessment.Assessment;

/** Somebody else's N and F, taken as they are. */
public record FittedPublished(Assessment assessment) implements FittedAssessment {
    @Override
    public String method() {
        return "published assessment";
    }
}
