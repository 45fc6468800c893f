package org.skrei.workflow.internal.settings;

import java.util.ArrayList;
import java.util.List;
import org.skrei.internal.Words;

/** Finds lists of numbers that look like one number with a comma in it. */
final class CommaLists {
    /** As in 120,500. */
    private static final String THOUSANDS = "[1-9]\\d{0,2}(,\\d{3})+";

    /** As in 0,3 and 0,25,0,4. */
    private static final String DECIMALS = "0,\\d\\d?(,0,\\d\\d?)*";

    private CommaLists() {}

    /** The warnings about a given value. A leading zero after a comma settles it, and is refused. */
    static List<String> doubts(Setting<?> setting, Object given) {
        if (setting.type().shape() != ValueType.Shape.COMMA_LIST) {
            return List.of();
        }
        List<String> doubts = new ArrayList<>();
        for (Object item : Values.items(given)) {
            String text = Values.asGiven(item);
            String advice = "is " + Words.quote(text) + ", and a comma separates the values of a list. Write a number"
                    + " with a decimal point, and without commas between thousands.";
            if (text.matches("[\\d.,]*\\d,0\\d+(,.*)?")) {
                throw setting.refusal(advice);
            }
            if (text.matches(THOUSANDS) || text.matches(DECIMALS)) {
                doubts.add(
                        setting + " " + advice + " If you do mean several values, give " + setting + " once for each.");
            }
        }
        return doubts;
    }
}
