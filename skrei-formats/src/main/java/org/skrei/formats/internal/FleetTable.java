package org.skrei.formats.internal;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.skrei.InputException;
import org.skrei.internal.Words;
import org.skrei.stock.AgeTable;
import org.skrei.stock.Survey;

/**
 * A fleet as its file gives it, which may not say when in the year it fishes.
 *
 * @param source the file or sheet
 */
public record FleetTable(String name, String source, AgeTable index, Optional<Season> season) {
    /** Two fractions of the year. */
    public record Season(double start, double end) {}

    public static FleetTable of(Survey survey, String source) {
        return new FleetTable(
                survey.name(), source, survey.index(), Optional.of(new Season(survey.start(), survey.end())));
    }

    /** The fleet, if its file says when it fishes. */
    public Optional<Survey> survey() {
        return season.map(when -> new Survey(name, when.start(), when.end(), index));
    }

    public FleetTable during(Season when) {
        return new FleetTable(name, source, index, Optional.of(when));
    }

    /** All the fleets, with one of these seasons for each that has none, in their order. */
    public static List<Survey> timed(List<FleetTable> fleets, List<Season> seasons) {
        Iterator<Season> unused = seasons.iterator();
        List<Survey> surveys = new ArrayList<>();
        for (FleetTable fleet : fleets) {
            if (fleet.season.isEmpty() && !unused.hasNext()) {
                throw new InputException(lackOfTiming(fleets));
            }
            surveys.add(fleet.survey()
                    .or(() -> fleet.during(unused.next()).survey())
                    .orElseThrow());
        }
        if (unused.hasNext()) {
            throw InputException.about(
                    "timing", "is given more often than there are fleets without a timing. Remove the surplus.");
        }
        return surveys;
    }

    /** For callers that compare each index with one age. */
    public static List<Survey> withoutPlusGroups(List<Survey> surveys, ReadLog log) {
        surveys.stream()
                .filter(Survey::hasPlusGroup)
                .forEach(survey ->
                        log.warn("The age " + survey.index().ages().last() + "+ of " + Words.quote(survey.name())
                                + " is a plus group, which XSA cannot compare with one age. It is left out."));
        return surveys.stream().map(Survey::withoutPlusGroup).toList();
    }

    /** The message about those of these fleets that have no season. */
    public static String lackOfTiming(List<FleetTable> fleets) {
        List<FleetTable> untimed =
                fleets.stream().filter(fleet -> fleet.season.isEmpty()).toList();
        List<String> sources =
                untimed.stream().map(FleetTable::source).distinct().toList();
        return Words.some(sources) + (sources.size() > 1 ? " do" : " does") + " not say when in the year "
                + Words.some(
                        untimed.stream().map(fleet -> Words.quote(fleet.name)).toList())
                + (untimed.size() > 1 ? " fish" : " fishes")
                + ". Add the columns start and end as fractions of the year, or give one `timing` 0.5-0.75 a fleet.";
    }
}
