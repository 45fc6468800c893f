package org.skrei.formats.table;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.skrei.InputException;
import org.skrei.Limit;

/** The cells of a file or sheet, before any is understood. They share one buffer: a string a cell would not fit the heap. */
final class Grid {
    private final String name;
    private final @Nullable Delimiter delimiter;
    private final StringBuilder text;
    private final BitSet storedAsNumber = new BitSet();
    private final BitSet openedByQuote = new BitSet();
    private int[] cellStarts = new int[256];
    private int[] rowStarts = new int[64];
    private int[] lines = new int[64];
    private int cells;
    private int rows;

    /** In a turned grid, the line of the file that each column was. */
    private int[] turnedLines = {};

    private String turnedLineWord = "";

    /** A grid for a text file with this delimiter, or without one for a sheet. */
    Grid(String name, @Nullable Delimiter delimiter, int expectedCharacters) {
        this.text = new StringBuilder(expectedCharacters);
        this.name = name;
        this.delimiter = delimiter;
    }

    /** A grid whose columns will be these rows of this one. */
    Grid emptyTurned(int[] from) {
        Grid turned = new Grid(name, delimiter, text.length());
        turned.turnedLines = Arrays.stream(from).map(this::line).toArray();
        turned.turnedLineWord = lineWord();
        return turned;
    }

    /** Refuses a row with values beyond so many columns. */
    void requireWithin(int row, int width) {
        if (filledWidth(row) > width) {
            throw new InputException(place(row) + " has " + filledWidth(row) + " cells and the header has " + width
                    + ". Give each column a header, and look for a number split in two.");
        }
    }

    int cellCount() {
        return cells;
    }

    int characterCount() {
        return text.length();
    }

    /** Where a column, counted from 0, stands in the file. */
    String columnPlace(int column) {
        return column < turnedLines.length ? turnedLineWord + " " + turnedLines[column] : "column " + (column + 1);
    }

    /** Adds a cell to the row being built. */
    void add(String cell, boolean isNumber) {
        Limit.COLUMNS.check(cells + 1L - rowStarts[rows], name);
        Limit.CELLS.check(cells + 1L, name);
        Limit.FILE_BYTES.check((long) text.length() + cell.length(), name);
        int from = 0;
        int to = cell.length();
        while (from < to && isBlank(cell.charAt(from))) {
            from++;
        }
        while (from < to && isBlank(cell.charAt(to - 1))) {
            to--;
        }
        for (int i = from; i < to; i++) {
            text.append(isBlank(cell.charAt(i)) ? ' ' : cell.charAt(i));
        }
        storedAsNumber.set(cells, isNumber);
        cellStarts = withRoom(cellStarts, ++cells);
        cellStarts[cells] = text.length();
    }

    /** Ends the row being built. One without any text is not kept. */
    void endRow(int line, boolean quoted) {
        if (cellStarts[rowStarts[rows]] == text.length()) {
            cells = rowStarts[rows];
            return;
        }
        Limit.ROWS.check(rows + 1L, name);
        openedByQuote.set(rows, quoted);
        lines = withRoom(lines, rows);
        lines[rows] = line;
        rowStarts = withRoom(rowStarts, ++rows);
        rowStarts[rows] = cells;
    }

    private static boolean isBlank(char c) {
        return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF'));
    }

    private static int[] withRoom(int[] array, int index) {
        return index < array.length ? array : Arrays.copyOf(array, index + index / 2);
    }

    String name() {
        return name;
    }

    Optional<Delimiter> delimiter() {
        return Optional.ofNullable(delimiter);
    }

    int rows() {
        return rows;
    }

    /** The number of cells in a row, empty ones included. */
    int width(int row) {
        return rowStarts[row + 1] - rowStarts[row];
    }

    /** The number of cells up to the last that holds anything. */
    int filledWidth(int row) {
        int width = width(row);
        while (cellStarts[rowStarts[row] + width - 1] == cellStarts[rowStarts[row] + width]) {
            width--;
        }
        return width;
    }

    /** The text of a cell, trimmed and with a plain space for any kind of blank; empty outside the row. */
    String cell(int row, int column) {
        if (column < 0 || column >= width(row)) {
            return "";
        }
        int cell = rowStarts[row] + column;
        return text.substring(cellStarts[cell], cellStarts[cell + 1]);
    }

    /** The cells of a row that hold anything. */
    List<String> filled(int row) {
        return IntStream.range(0, width(row))
                .mapToObj(column -> cell(row, column))
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    /** Whether a workbook holds the cell as a number, so that its decimal mark is a point in any locale. */
    boolean isStoredAsNumber(int row, int column) {
        return column < width(row) && storedAsNumber.get(rowStarts[row] + column);
    }

    boolean isOpenedByQuote(int row) {
        return openedByQuote.get(row);
    }

    int line(int row) {
        return lines[row];
    }

    /** What the user's editor calls a row. */
    String lineWord() {
        return turnedLines.length > 0 ? "column" : delimiter == null ? "row" : "line";
    }

    String place(int row) {
        return name + " " + lineWord() + " " + lines[row];
    }
}
