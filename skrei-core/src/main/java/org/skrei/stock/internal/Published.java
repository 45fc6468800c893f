package org.skrei.stock.internal;

import java.util.Optional;
import org.skrei.Range;
import org.skrei.stock.AgeTable;
import org.skrei.stock.YearSeries;

/** The results of somebody else's assessment, as far as the files hold them. */
public record Published(
        Optional<AgeTable> numbers,
        Optional<AgeTable> fishingMortality,
        Optional<YearSeries> ssb,
        Optional<Range> fbarAges) {
    public static final Published NONE =
            new Published(Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());

    /** Whether there are both N and F. */
    public boolean isWhole() {
        return numbers.isPresent() && fishingMortality.isPresent();
    }

    Published withNumbers(Optional<AgeTable> changed) {
        return new Published(changed, fishingMortality, ssb, fbarAges);
    }
}
