package org.skrei.workflow.internal.project;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.skrei.Range;
import org.skrei.assessment.AgeChoices;
import org.skrei.stock.AgeTable;
import org.skrei.stock.Quantity;
import org.skrei.stock.StockData;

/** A first look at a stock of which only the catches are known: a separable VPA with an F for the user to replace. */
final class PlaceholderLevel {
    static final String NEED =
            "Catches alone do not fix the size of a stock: that needs surveys, terminal Fs, or a known F in the last year.";

    private static final double MODERATE_F = 0.3;

    private PlaceholderLevel() {}

    /** Adds the settings of {@code assess} for these years, and returns what the user must know of them. */
    static List<String> propose(StockData data, Range span, Map<String, Object> settings) {
        List<String> cautions = new ArrayList<>();
        int plusGroup = AgeChoices.plusGroup(data, span, List.of());
        AgeTable catches = data.table(Quantity.CATCH_NUMBERS);
        OptionalInt lastZero = span.stream()
                .filter(year ->
                        IntStream.range(data.ages().first(), plusGroup).anyMatch(age -> catches.get(year, age) == 0))
                .max();
        if (lastZero.isPresent() && lastZero.getAsInt() < span.last()) {
            settings.put("years", new Range(lastZero.getAsInt() + 1, span.last()).toString());
            cautions.add("The years to " + lastZero.getAsInt()
                    + " are left out, because a separable VPA cannot fit a zero catch.");
        }
        Range fished = AgeChoices.fbarAges(data.select(span, plusGroup));
        if (!settings.containsKey("ages")) {
            settings.putIfAbsent("plus-group", plusGroup);
        }
        settings.put("reference-age", Math.min(plusGroup - 2, (fished.first() + fished.last()) / 2));
        settings.put("reference-f", MODERATE_F);
        cautions.add(NEED + " reference-f = " + MODERATE_F
                + " is a placeholder, not an estimate. Replace it, or give surveys or terminal-f.");
        return cautions;
    }
}
