package org.skrei.stock.internal;

import java.util.Optional;
import org.skrei.InputException;
import org.skrei.Range;

/**
 * The years and ages that the user asks for. What is empty comes from the data.
 *
 * @param ages younger fish are left out, and older ones join the last age as the plus group
 */
public record Extent(Optional<Range> years, Optional<Range> ages, Optional<Integer> plusGroup) {
    public static final Extent ALL = new Extent(Optional.empty(), Optional.empty(), Optional.empty());

    public Extent {
        if (ages.isPresent() && ages.get().size() < 2) {
            throw InputException.about("ages", "is " + ages.get() + ". Give at least two ages, as in 3-10.");
        }
        if (ages.isPresent() && plusGroup.isPresent() && plusGroup.get() != ages.get().last()) {
            throw InputException.about(
                    "plus-group",
                    "is " + plusGroup.get() + ", but `ages` ends at " + ages.get().last()
                            + ", which is the plus group too. Give one of the two.");
        }
    }

    /** The plus group, by either setting. */
    public Optional<Integer> oldest() {
        return plusGroup.or(() -> ages.map(Range::last));
    }
}
