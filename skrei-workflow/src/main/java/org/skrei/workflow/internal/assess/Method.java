package org.skrei.workflow.internal.assess;

/** The assessment methods, by the name that the setting {@code method} gives them. */
enum Method {
    VPA,
    SEPARABLE,
    XSA,
    STATE_SPACE,
    GIVEN;

    AssessmentMethod implementation() {
        return switch (this) {
            case VPA -> new VpaMethod();
            case SEPARABLE -> new SeparableMethod();
            case XSA -> new XsaMethod();
            case STATE_SPACE -> new StateSpaceMethod();
            case GIVEN -> new GivenMethod();
        };
    }
}
