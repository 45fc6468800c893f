package org.skrei.formats.table;

import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.skrei.formats.internal.ReadLog;

/** A matrix by year and age as R writes it: the years are its row names, and their column has no header. */
final class YearRowNames {
    private static final int ROWS_SEARCHED = 20;
    private static final Pattern AGE = Pattern.compile("(?i)(?:x|a|age)?[ ._]?\\d{1,2}[+.]?");

    private YearRowNames() {}

    /** The grid itself, or else the same with a header over its years. */
    static Grid headed(Grid grid, ReadLog log) {
        for (int row = 0; row < Math.min(grid.rows() - 3, ROWS_SEARCHED); row++) {
            List<String> cells = grid.filled(row);
            if (cells.stream().anyMatch(Field.YEAR::isCalled)) {
                break;
            }
            if (cells.size() > 1
                    && cells.size() == grid.filledWidth(row + 1) - 1
                    && cells.stream().allMatch(AGE.asMatchPredicate())
                    && startsYears(grid, row + 1)) {
                log.note(grid.name() + ": the first column has no header, and is read as the year.");
                return withHeader(grid, row);
            }
        }
        return grid;
    }

    private static boolean startsYears(Grid grid, int row) {
        int first = Transposition.year(grid, row, 0).orElse(0);
        return IntStream.range(0, 3)
                .allMatch(i -> Transposition.year(grid, row + i, 0).equals(OptionalInt.of(first + i)));
    }

    private static Grid withHeader(Grid grid, int header) {
        Grid headed = new Grid(grid.name(), grid.delimiter().orElse(null), grid.characterCount());
        for (int row = 0; row < grid.rows(); row++) {
            if (row == header) {
                headed.add("year", false);
            }
            for (int column = row == header && grid.cell(row, 0).isEmpty() ? 1 : 0;
                    column < grid.width(row);
                    column++) {
                headed.add(grid.cell(row, column), grid.isStoredAsNumber(row, column));
            }
            headed.endRow(grid.line(row), grid.isOpenedByQuote(row));
        }
        return headed;
    }
}
