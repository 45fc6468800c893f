package org.skrei.assessment.internal;

import java.util.Optional;
import org.skrei.assessment.Assessment;
import org.skrei.stock.YearSeries;

/** Somebody else's N and F, taken as they are, with the SSB that was published beside them. */
public record FittedPublished(Assessment assessment, Optional<YearSeries> publishedSsb) implements FittedAssessment {
    @Override
    public String method() {
        return "published assessment";
    }
}
