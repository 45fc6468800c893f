package org.skrei.report.papers;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;

/** The values that Skrei computes, under the names that printed.csv gives them. */
final class ComputedValues {
    private final Map<PaperTable, Map<String, Double>> values = new EnumMap<>(PaperTable.class);

    void put(PaperTable exhibit, String quantity, double value) {
        values.computeIfAbsent(exhibit, key -> new HashMap<>()).put(quantity, value);
    }

    /** NaN if it was not computed, which no printed value agrees with. */
    double get(PaperTable exhibit, String quantity) {
        return values.getOrDefault(exhibit, Map.of()).getOrDefault(quantity, Double.NaN);
    }
}
