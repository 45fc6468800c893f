package org.skrei.assessment.internal;

import java.util.Optional;

/** The yearly assessment in one run of the closed loop. It keeps its simulated data, and belongs to one thread. */
public interface SimulatedAssessment {
    /**
     * Draws the data that a year leaves, and assesses the stock as a working group would during that year: from the
     * catches up to the year before, and from those surveys of the year itself that the method uses. It is called once
     * for each year in order, from the year after the last real catch. It takes the same random numbers whatever the
     * stock and the fit do, so that all rules meet the same noise.
     *
     * @return empty if the fit fails. The data are kept all the same, and the next year tries again
     */
    Optional<PerceivedStock> assess(SimulatedYear year);
}
