package org.skrei.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;

/** A row of a plain CSV file, read without the product's own table reader. */
public record CsvRow(Map<String, String> cells) {
    private static final Pattern COMMA_OUTSIDE_QUOTES = Pattern.compile(",(?=(?:[^\"]*+\"[^\"]*+\")*+[^\"]*+$)");

    /** The rows below the header. */
    public static List<CsvRow> read(Path file) {
        try {
            List<String> lines = Files.readAllLines(file);
            List<String> header = split(lines.get(0));
            List<CsvRow> rows = new ArrayList<>();
            for (String line : lines.subList(1, lines.size())) {
                List<String> values = split(line);
                Map<String, String> cells = new LinkedHashMap<>();
                for (int i = 0; i < header.size(); i++) {
                    cells.put(header.get(i), values.get(i));
                }
                rows.add(new CsvRow(cells));
            }
            return rows;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The first row that has this text in its first cell. */
    public static CsvRow find(Path file, String key) {
        return read(file).stream()
                .filter(row -> row.cells().values().iterator().next().equals(key))
                .findFirst()
                .orElseThrow();
    }

    private static List<String> split(String line) {
        return Arrays.stream(COMMA_OUTSIDE_QUOTES.split(line, -1))
                .map(cell -> cell.startsWith("\"")
                        ? cell.substring(1, cell.length() - 1).replace("\"\"", "\"")
                        : cell)
                .toList();
    }

    public String text(String column) {
        return Objects.requireNonNull(cells.get(column), () -> "no column " + column + " in " + cells.keySet());
    }

    /** The number in a column: NaN for an empty cell or NA, infinity for inf. */
    public double number(String column) {
        String text = text(column);
        return text.isEmpty() || text.equals("NA") ? Double.NaN : Double.parseDouble(text.replace("inf", "Infinity"));
    }

    public int integer(String column) {
        return Integer.parseInt(text(column));
    }
}
