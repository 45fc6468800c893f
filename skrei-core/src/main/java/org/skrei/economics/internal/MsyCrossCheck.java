package org.skrei.economics.internal;

import java.util.Optional;
import org.skrei.Warning;
import org.skrei.internal.Rounding;

/**
 * The maximum sustainable yield of one stock by the two models, in the same unit.
 *
 * @param byAge with today's gear
 * @param withBestGear the highest steady catch by age, which like the two-stage MSY has a free selection; or NaN
 */
public record MsyCrossCheck(double byAge, double withBestGear, double twoStage) {
    /** The larger may exceed the smaller by half. */
    private static final double LARGEST_RATIO = 1.5;

    /** A warning if they differ by more than half. It is minor if the gear explains that. The unit may be empty. */
    public Optional<Warning> warning(String unit) {
        if (isNear(byAge)) {
            return Optional.empty();
        }
        String both = "The two models differ on MSY by more than half: " + Rounding.text(byAge, unit) + " by age, and "
                + Rounding.text(twoStage, unit) + " by the two-stage model. ";
        return Optional.of(
                isNear(withBestGear)
                        ? Warning.minor(both + "The first is for today's gear, and the second for the best selection."
                                + " With the best gear, the catch by age is " + Rounding.text(withBestGear, unit) + ".")
                        : Warning.major(both
                                + "The advice rests on the model by age, and the cross-check does not confirm it."));
    }

    private boolean isNear(double catches) {
        return Math.max(catches, twoStage) <= LARGEST_RATIO * Math.min(catches, twoStage);
    }
}
