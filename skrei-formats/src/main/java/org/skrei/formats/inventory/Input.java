package org.skrei.formats.inventory;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.skrei.Range;

/**
 * A file, or a set of files that belong together, as Skrei reads it.
 *
 * @param extents what was read; it may be incomplete where there are problems
 * @param problems all that would stop an analysis of it
 * @param completeYears of a stock by age with holes in it: the latest run of years that has none
 */
public record Input(Path path, Kind kind, List<Extent> extents, List<String> problems, Optional<Range> completeYears) {
    /** From the kinds that allow most to those that allow nothing alone. */
    public enum Kind {
        CANNIBALISM("catch at age with stomach data, named by a CEC options file"),
        TUNED_STOCK("catch at age with surveys"),
        STOCK("catch at age"),
        STAGES("a series of mature and immature biomass and catch"),
        STAGES_WITH_TOTAL_CATCH("a series of mature and immature biomass, with the total catch"),
        BIOMASS("a series of biomass and catch"),
        SEVERAL_STOCKS("series of several stocks"),
        PUBLISHED("a published assessment: numbers and fishing mortality at age"),
        SURVEYS("survey indices by age"),
        FISHING_MORTALITY("fishing mortalities by year and age"),
        QUANTITY_BY_AGE("one Lowestoft table"),
        RELATIVE_INDEX("a relative index by year"),
        TABLE("a table"),
        UNKNOWN("nothing that Skrei can read");

        private final String description;

        Kind(String description) {
            this.description = description;
        }

        /** Its name in a sentence. */
        public String description() {
            return description;
        }

        /** Whether an analysis can start from data of this kind. */
        public boolean standsAlone() {
            return compareTo(PUBLISHED) <= 0;
        }
    }

    public Input {
        extents = List.copyOf(extents);
        problems = List.copyOf(problems);
    }
}
