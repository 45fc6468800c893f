package org.skrei.statespace;

import java.util.List;
import org.skrei.Warning;
import org.skrei.predation.CannibalismResult;
import org.skrei.stock.AgeTable;

/** How the mortality from cannibalism follows from a fitted stock. */
interface Predation {
    /** The yearly M2 that the fit's predators cause, over the model's years and ages. */
    AgeTable mortality(StateSpaceFit fit);

    /** The feeding model on the settled fit, for the steps that project the stock. */
    CannibalismResult feeding(StateSpaceFit fit, AgeTable m2);

    /** How the feeding data were used. */
    List<String> notes();

    List<Warning> warnings();
}
