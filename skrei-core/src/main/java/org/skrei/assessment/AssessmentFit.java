package org.skrei.assessment;

import org.skrei.assessment.internal.FittedCannibalXsa;
import org.skrei.assessment.internal.FittedXsa;

/**
 * An assessment together with its method, so that later steps can draw from its uncertainty and repeat it on simulated
 * data. Any other implementation, such as {@code () -> assessment}, counts as a method without surveys, and an assumed
 * error stands in for its uncertainty.
 */
@FunctionalInterface
public interface AssessmentFit {
    /** N and F in the years with a catch, any start numbers for the next, and the warnings of the fit. */
    Assessment assessment();

    static AssessmentFit of(Xsa xsa) {
        return new FittedXsa(xsa);
    }

    static AssessmentFit of(CannibalXsa joint) {
        return new FittedCannibalXsa(joint);
    }
}
