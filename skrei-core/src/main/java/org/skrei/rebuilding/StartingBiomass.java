package org.skrei.rebuilding;

import java.util.Optional;
import org.skrei.InputException;
import org.skrei.Range;
import org.skrei.internal.Checks;
import org.skrei.stock.BiomassSeries;
import org.skrei.stock.YearSeries;

/** Where a projection starts. */
final class StartingBiomass {
    private StartingBiomass() {}

    static Observation of(Optional<BiomassSeries> series, ProjectionSettings settings) {
        if (series.isEmpty()) {
            double biomass = settings.start()
                    .orElseThrow(() ->
                            new InputException("There is no biomass to start from. Name a series, or give `start`."));
            return new Observation(settings.startYear().orElse(0), biomass);
        }
        YearSeries biomass = series.get().biomass();
        int year = settings.startYear()
                .orElseGet(() -> biomass.years().stream()
                        .filter(known -> !Double.isNaN(biomass.get(known)))
                        .max()
                        .orElseThrow(StartingBiomass::noBiomass));
        return new Observation(year, settings.start().orElseGet(() -> biomassIn(series.get(), year, "`start-year`")));
    }

    /** The biomass of a year that an option names, which must be above zero. */
    static double biomassIn(BiomassSeries series, int year, String option) {
        Checks.within(series.years(), new Range(year, year), option);
        double biomass = series.biomass().get(year);
        if (biomass > 0) {
            return biomass;
        }
        throw new InputException(series.biomass()
                .say(
                        year,
                        "the biomass in " + year + " is " + (biomass == 0 ? "zero" : "missing")
                                + ". Choose a year with a biomass above zero for " + option + "."));
    }

    static UndeterminedException noBiomass() {
        return new UndeterminedException(
                Obstacle.TOO_FEW_YEARS,
                "The series has no total biomass above zero in any year, so it shows no growth.");
    }
}
