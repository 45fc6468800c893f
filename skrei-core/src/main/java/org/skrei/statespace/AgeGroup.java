package org.skrei.statespace;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.skrei.InputException;
import org.skrei.Limit;
import org.skrei.Range;
import org.skrei.internal.Words;

/**
 * Some ages of some fleets.
 *
 * @param fleets "catch", "surveys", "catch2", "survey1" or the name of a fleet; empty for all that the choice applies to
 */
public record AgeGroup(String fleets, Range ages) {
    private static final Pattern FORM = Pattern.compile("(?:(.+):)?\\s*(\\d{1,3})(?:(\\+)|-(\\d{1,3}))?");

    /** From text such as "3", "5-8", "7+" or "survey2:5-8". The key is that of the setting, for the message. */
    public static AgeGroup parse(String text, String key) {
        Matcher form = FORM.matcher(text.strip());
        if (form.matches()) {
            int first = Integer.parseInt(form.group(2));
            int last = form.group(3) != null
                    ? first + (int) Limit.AGES.most()
                    : form.group(4) != null ? Integer.parseInt(form.group(4)) : first;
            if (first <= last) {
                return new AgeGroup(
                        Optional.ofNullable(form.group(1)).orElse("").strip(), new Range(first, last));
            }
        }
        throw InputException.about(
                key, "has " + Words.quote(text) + ". Give ages as 3, 5-8 or 7+, or with a fleet as survey2:5-8.");
    }

    @Override
    public String toString() {
        boolean open = ages.size() > Limit.AGES.most();
        return (fleets.isEmpty() ? "" : fleets + ":") + (open ? ages.first() + "+" : ages.toString());
    }
}
