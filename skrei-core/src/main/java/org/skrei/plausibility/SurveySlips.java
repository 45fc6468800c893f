package org.skrei.plausibility;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.skrei.Warning;
import org.skrei.internal.Words;
import org.skrei.stock.AgeTable;
import org.skrei.stock.Survey;

/** Slips in the surveys: values out of line, shares, one fleet under two spellings, and one fleet given twice. */
final class SurveySlips {
    private SurveySlips() {}

    static List<Warning> of(List<Survey> surveys) {
        List<Warning> warnings = new ArrayList<>();
        Map<String, Survey> bySpelling = new HashMap<>();
        Map<AgeTable, Survey> byValues = new HashMap<>();
        for (Survey survey : surveys) {
            AgeTable index = survey.index();
            String name = Words.quote(survey.name());
            List<Integer> first = List.of(index.years().first());
            Survey namesake = bySpelling.putIfAbsent(letters(survey.name()), survey);
            if (namesake != null && !namesake.name().equals(survey.name())) {
                warnings.add(ImpossibleBiology.critical(
                        index,
                        first,
                        "the fleets " + Words.quote(namesake.name()) + " and " + name
                                + " differ only in how the name is"
                                + " written, and count as two fleets. If they are one, give them the same name."));
            }
            Survey twin = byValues.putIfAbsent(index, survey);
            if (twin != null) {
                warnings.add(ImpossibleBiology.critical(
                        index,
                        first,
                        "the fleets " + Words.quote(twin.name()) + " and " + name
                                + " have the same values, so these count twice. Remove one of them."));
                continue;
            }
            UnitSlips.sharesOf(index)
                    .ifPresent(whole -> warnings.add(ImpossibleBiology.critical(
                            index,
                            first,
                            "the index of " + name + " sums to " + whole + " in every year, so it holds shares and says"
                                    + " nothing of the size of the stock. Multiply each year by its total index.")));
            warnings.addAll(new TableScreen(index, TableKind.SURVEY, "index of " + name).warnings());
        }
        return warnings;
    }

    private static String letters(String name) {
        StringBuilder letters = new StringBuilder();
        name.toLowerCase(Locale.ROOT)
                .codePoints()
                .filter(Character::isLetterOrDigit)
                .forEach(letters::appendCodePoint);
        return letters.toString();
    }
}
