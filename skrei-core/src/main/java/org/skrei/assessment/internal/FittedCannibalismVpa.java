package org.skrei.assessment.internal;

import java.util.Optional;
import org.skrei.assessment.Assessment;
import org.skrei.predation.CannibalismResult;
import org.skrei.stock.AssessedStock;

/**
 * The seasonal VPA with cannibalism.
 *
 * @param stock its solution by whole years
 */
public record FittedCannibalismVpa(AssessedStock stock, CannibalismResult predation) implements FittedAssessment {
    @Override
    public String method() {
        return "cannibalism VPA";
    }

    @Override
    public Assessment assessment() {
        return new Assessment(stock, predation.warnings());
    }

    @Override
    public Optional<CannibalismResult> feeding() {
        return Optional.of(predation);
    }
}
