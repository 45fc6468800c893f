package org.skrei.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A table of the release in brief: its columns, its number of rows, a few rows, and for a long table the sum of
 * each column's absolute values. A later table may have more columns and rows, and may reword sentences.
 */
final class ReleasedTable {
    private static final int WHOLE_UP_TO = 8;
    private static final int SAMPLED_ROWS = 3;
    private static final MathContext DIGITS = new MathContext(7);
    private static final double RELATIVE_TOLERANCE = 2e-6;

    /** Below this, a result is the rounding error of a zero. */
    private static final double ABSOLUTE_TOLERANCE = 1e-8;

    private static final int WORDS_IN_A_NAME = 6;

    private ReleasedTable() {}

    static ObjectNode abridge(JsonNode rows) {
        ObjectNode brief = JsonNodeFactory.instance.objectNode().put("rows", rows.size());
        List<String> columns = new ArrayList<>();
        rows.path(0).fieldNames().forEachRemaining(columns::add);
        columns.forEach(brief.putArray("columns")::add);
        ArrayNode sample = brief.putArray("sample");
        int kept = rows.size() <= WHOLE_UP_TO ? rows.size() : SAMPLED_ROWS;
        for (int i = 0; i < kept; i++) {
            JsonNode row = rows.get(i * (rows.size() - 1) / Math.max(1, kept - 1));
            ArrayNode cells = sample.addArray();
            for (String column : columns) {
                JsonNode cell = row.get(column);
                if (cell.isFloatingPointNumber()) {
                    cells.add(rounded(cell.doubleValue()));
                } else if (isSentence(cell)) {
                    cells.addObject();
                } else {
                    cells.add(cell);
                }
            }
        }
        if (kept < rows.size()) {
            ArrayNode sums = brief.putArray("sums");
            columns.forEach(column -> sums.add(rounded(sum(rows, column))));
        }
        return brief;
    }

    /** How today's rows depart from the released table. */
    static List<String> departures(JsonNode released, JsonNode rows) {
        List<String> columns =
                released.get("columns").valueStream().map(JsonNode::asText).toList();
        int count = released.get("rows").intValue();
        if (rows.size() < count) {
            return List.of("has " + rows.size() + " rows, not " + count);
        }
        List<String> lost =
                columns.stream().filter(column -> !rows.path(0).has(column)).toList();
        if (!lost.isEmpty()) {
            return List.of("lost the columns " + lost);
        }
        List<String> departures = new ArrayList<>();
        int next = 0;
        for (JsonNode cells : released.get("sample")) {
            int nearest = next;
            for (int r = next; r < rows.size(); r++) {
                if (changed(columns, cells, rows.get(r)).size()
                        < changed(columns, cells, rows.get(nearest)).size()) {
                    nearest = r;
                }
            }
            List<String> changed = changed(columns, cells, rows.path(nearest));
            if (changed.isEmpty()) {
                next = nearest + 1;
            } else {
                departures.add("lost the row " + cells + "; the nearest has " + changed);
            }
        }
        if (departures.isEmpty() && released.has("sums") && rows.size() == count) {
            for (int c = 0; c < columns.size(); c++) {
                double sum = sum(rows, columns.get(c));
                if (!close(released.get("sums").get(c).doubleValue(), sum)) {
                    departures.add("sums to " + sum + " in " + columns.get(c) + ", not "
                            + released.get("sums").get(c));
                }
            }
        }
        return departures;
    }

    private static List<String> changed(List<String> columns, JsonNode cells, JsonNode row) {
        return IntStream.range(0, columns.size())
                .filter(c -> !same(cells.get(c), row.path(columns.get(c))))
                .mapToObj(c -> columns.get(c) + " = " + row.path(columns.get(c)))
                .toList();
    }

    /** An empty object stands for any sentence. */
    private static boolean same(JsonNode released, JsonNode cell) {
        if (released.isNumber()) {
            return cell.isNumber() && close(released.doubleValue(), cell.doubleValue());
        }
        return released.isObject() ? cell.isTextual() : released.equals(cell);
    }

    private static boolean isSentence(JsonNode cell) {
        String text = cell.asText();
        return cell.isTextual()
                && (text.endsWith(".") || text.contains("examples/") || text.split(" ", -1).length > WORDS_IN_A_NAME);
    }

    private static boolean close(double released, double value) {
        return Math.abs(released - value) <= RELATIVE_TOLERANCE * Math.abs(released) + ABSOLUTE_TOLERANCE;
    }

    private static double sum(JsonNode rows, String column) {
        return rows.valueStream()
                .mapToDouble(row -> Math.abs(row.path(column).doubleValue()))
                .sum();
    }

    private static BigDecimal rounded(double value) {
        return new BigDecimal(value, DIGITS).stripTrailingZeros();
    }
}
