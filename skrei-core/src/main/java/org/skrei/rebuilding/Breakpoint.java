package org.skrei.rebuilding;

import java.util.Arrays;
import org.skrei.stock.BiomassSeries;

/** The breakpoint of a series, from a biomass, a year or the data. */
final class Breakpoint {
    /** A share of the peak, and not the best-fitting value: searching for that would invalidate the slope's tests. */
    private static final double SHARE_OF_PEAK = 0.2;

    private Breakpoint() {}

    static double of(BiomassSeries series, GrowthSettings settings) {
        if (settings.breakpoint().isPresent()) {
            return settings.breakpoint().getAsDouble();
        }
        if (settings.breakpointYear().isPresent()) {
            return StartingBiomass.biomassIn(series, settings.breakpointYear().getAsInt(), "`breakpoint-year`");
        }
        return SHARE_OF_PEAK
                * Arrays.stream(series.biomass().values())
                        .filter(biomass -> biomass > 0)
                        .max()
                        .orElseThrow(StartingBiomass::noBiomass);
    }
}
