package org.skrei.forecast;

import java.util.Optional;
import org.skrei.assessment.internal.PerceivedStock;

/** How the manager of one simulated run sees the stock. */
interface ManagersAssessment {
    /**
     * The stock on 1 January of the year that has just been fished, by the ages of the projection; empty if the
     * assessment fails. It is asked once a year.
     */
    Optional<PerceivedStock> perceive(TrueStock stock);
}
