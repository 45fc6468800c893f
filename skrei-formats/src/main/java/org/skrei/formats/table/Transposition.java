package org.skrei.formats.table;

import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.skrei.Limit;
import org.skrei.formats.internal.ReadLog;

/** Turns a table whose years run across the columns, so that every reader finds a row a year. */
final class Transposition {
    private static final int ROWS_SEARCHED = 20;
    private static final int MOST_LABELS = 3;

    /** R puts an X before a name that starts with a digit. */
    private static final Pattern YEAR = Pattern.compile("X?((?:1[6-9]|2[01])\\d\\d)(?:[.,]0++)?\\*?");

    private Transposition() {}

    /** The grid itself, unless its first row of numbers is a run of years. */
    static Grid upright(Grid grid, ReadLog log) {
        for (int row = 0; row < Math.min(grid.rows(), ROWS_SEARCHED); row++) {
            int first = firstYear(grid, row);
            if (first >= 0) {
                log.note(grid.name() + ": the years run across " + grid.lineWord() + " " + grid.line(row)
                        + ", so each column is read as a year.");
                return turned(grid, row, first);
            }
            List<String> cells = grid.filled(row);
            if (cells.stream().filter(Numerals::isNumeric).count() > 1
                    || (cells.size() > 1
                            && cells.stream().anyMatch(Field.YEAR::isCalled)
                            && grid.width(row) > MOST_LABELS
                            && cells.size() == grid.width(row))) {
                break;
            }
        }
        return grid;
    }

    /** The column in which at least three years start that follow each other, with no other number in the row; or −1. */
    private static int firstYear(Grid grid, int row) {
        int first = 0;
        while (first <= MOST_LABELS && year(grid, row, first).isEmpty() && !Numerals.isNumeric(grid.cell(row, first))) {
            first++;
        }
        int start = year(grid, row, first).orElse(0);
        int step = year(grid, row, first + 1).orElse(0) - start;
        if (Math.abs(step) != 1 || year(grid, row, first + 2).orElse(0) != start + 2 * step) {
            return -1;
        }
        for (int column = first; column < grid.width(row); column++) {
            if (Numerals.isNumeric(grid.cell(row, column))
                    && year(grid, row, column).isEmpty()) {
                return -1;
            }
        }
        return first;
    }

    static OptionalInt year(Grid grid, int row, int column) {
        Matcher year = YEAR.matcher(grid.cell(row, column));
        return year.matches() ? OptionalInt.of(Integer.parseInt(year.group(1))) : OptionalInt.empty();
    }

    private static Grid turned(Grid grid, int header, int firstYear) {
        // R writes no header over its row names.
        int shift = firstYear == 0 ? 1 : 0;
        int[] rows = new int[grid.rows() - header];
        int width = grid.width(header) + shift;
        Limit.COLUMNS.check(rows.length, grid.name() + ", turned");
        for (int i = 0; i < rows.length; i++) {
            rows[i] = header + i;
            grid.requireWithin(rows[i], i == 0 ? grid.width(header) : width);
        }
        Grid turned = grid.emptyTurned(rows);
        int labels = labelColumn(grid, header, firstYear + shift);
        for (int column = labels; column < width; column++) {
            OptionalInt year = year(grid, header, column - shift);
            turned.add(
                    column == labels
                            ? "year"
                            : year.isPresent() ? Integer.toString(year.getAsInt()) : grid.cell(header, column - shift),
                    false);
            for (int i = 1; i < rows.length; i++) {
                turned.add(grid.cell(rows[i], column), grid.isStoredAsNumber(rows[i], column));
            }
            turned.endRow(column + 1, false);
        }
        return turned;
    }

    /** The column that names the rows: that of the ages, or else the first with a header. Row names come before it. */
    private static int labelColumn(Grid grid, int header, int firstYear) {
        int found = firstYear - 1;
        for (int column = firstYear - 1; column >= 0; column--) {
            if (Field.AGE.isCalled(grid.cell(header, column))) {
                return column;
            }
            found = grid.cell(header, column).isEmpty() ? found : column;
        }
        return found;
    }
}
