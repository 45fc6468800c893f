package org.skrei.economics.internal;

import java.util.Optional;
import org.skrei.Warning;
import org.skrei.internal.Rounding;

/** The maximum sustainable yield of one stock by the two models, in the same unit. */
public record MsyCrossCheck(double byAge, double twoStage) {
    /** The larger may exceed the smaller by half. */
    private static final double LARGEST_RATIO = 1.5;

    /** A warning if they differ by more than half. The unit may be empty. */
    public Optional<Warning> warning(String unit) {
        return Math.max(byAge, twoStage) > LARGEST_RATIO * Math.min(byAge, twoStage)
                ? Optional.of(Warning.major("The two models differ on MSY by more than half: "
                        + Rounding.text(byAge, unit) + " by age, and " + Rounding.text(twoStage, unit)
                        + " by the two-stage model. The advice rests on the model by age, and the cross-check does not"
                        + " confirm it."))
                : Optional.empty();
    }
}
