package org.skrei.formats.table;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.skrei.InputException;
import org.skrei.formats.internal.ReadLog;
import org.skrei.internal.Words;

/** The values of a grid. Whether 1,234 is about one or about a thousand is settled by its column, or else by the table. */
final class Cells {
    /** Stands between a date and the address of its cell. */
    static final String DATE_IN = " in cell ";

    private final Grid grid;
    private final @Nullable DecimalMark stated;
    private final List<Set<DecimalMark>> shown = new ArrayList<>();
    private final Set<DecimalMark> shownAnywhere = EnumSet.noneOf(DecimalMark.class);
    private @Nullable String doubtful;

    Cells(Grid grid, List<Integer> data, TableFormat format, ReadLog log) {
        this.grid = grid;
        this.stated = format.decimal().orElse(null);
        if (stated == null) {
            data.forEach(this::gatherEvidence);
        }
        if (doubtful != null
                && shownAnywhere.isEmpty()
                && !isDelimitedBy(Delimiter.COMMA)
                && !isDelimitedBy(Delimiter.SEMICOLON)) {
            log.warn(doubtful + " was read with a decimal point. If the point parts thousands, give `decimal` comma.");
        }
    }

    private void gatherEvidence(int row) {
        for (int column = 0; column < grid.width(row); column++) {
            if (column == shown.size()) {
                shown.add(EnumSet.noneOf(DecimalMark.class));
            }
            String text = grid.cell(row, column);
            if (!hasMark(text) || grid.isStoredAsNumber(row, column)) {
                continue;
            }
            boolean point = Numerals.fits(text, DecimalMark.POINT);
            if (point != Numerals.fits(text, DecimalMark.COMMA)) {
                shown.get(column).add(point ? DecimalMark.POINT : DecimalMark.COMMA);
                shownAnywhere.addAll(shown.get(column));
            } else if (point && doubtful == null && text.contains(".") && !text.endsWith(".")) {
                doubtful = grid.place(row) + ": " + Words.quote(text);
            }
        }
    }

    Grid grid() {
        return grid;
    }

    boolean hasDecimalCommas() {
        return stated == DecimalMark.COMMA || shownAnywhere.equals(Set.of(DecimalMark.COMMA));
    }

    double number(int row, Column column) {
        String text = grid.cell(row, column.index());
        if (Numerals.isMissing(text)) {
            return Double.NaN;
        }
        DecimalMark mark = !hasMark(text) || grid.isStoredAsNumber(row, column.index())
                ? DecimalMark.POINT
                : mark(row, column, text);
        double value = Numerals.fits(text, mark) ? Numerals.value(text, mark) : Double.NaN;
        if (Double.isFinite(value)) {
            return value;
        }
        if (stated != null && Double.isNaN(value) && hasMark(text) && Numerals.isNumeric(text)) {
            throw refusal(
                    row,
                    column,
                    "is not a number with a decimal " + stated.name().toLowerCase(Locale.ROOT)
                            + ". Correct it, or change `decimal`.");
        }
        if (text.matches("\\d{4}-\\d\\d-\\d\\d(T.*|" + DATE_IN + ".*)?")) {
            throw refusal(
                    row,
                    column,
                    "is a date, not a number. A spreadsheet turns a number such as 31.5 into a"
                            + " date: format the cell as a number, and type the value again.");
        }
        if (text.startsWith("=")) {
            throw refusal(
                    row,
                    column,
                    "is a formula that was never calculated. Open the file in a spreadsheet,"
                            + " calculate it and save it.");
        }
        throw refusal(row, column, "is not a number. Correct it, or leave it blank if it is not known.");
    }

    private DecimalMark mark(int row, Column column, String text) {
        if (stated != null) {
            return stated;
        }
        Set<DecimalMark> own = shown.get(column.index());
        if (!Numerals.fits(text, DecimalMark.POINT) && !Numerals.fits(text, DecimalMark.COMMA)) {
            return DecimalMark.POINT;
        }
        if (own.size() > 1) {
            if (text.contains(",")) {
                throw refusal(
                        row,
                        column,
                        "stands among numbers with both decimal points and decimal commas. Use one mark throughout.");
            }
            return DecimalMark.POINT;
        }
        Set<DecimalMark> evidence = own.isEmpty() ? shownAnywhere : own;
        if (evidence.size() == 1) {
            return evidence.iterator().next();
        }
        if (!text.contains(",")
                && (isDelimitedBy(Delimiter.COMMA) || (evidence.isEmpty() && !isDelimitedBy(Delimiter.SEMICOLON)))) {
            return DecimalMark.POINT;
        }
        throw refusal(
                row,
                column,
                "can be read in two ways. Give `decimal` point if it is "
                        + Words.exact(Numerals.value(text, DecimalMark.POINT)) + ", or `decimal` comma if it is "
                        + Words.exact(Numerals.value(text, DecimalMark.COMMA)) + ".");
    }

    InputException refusal(int row, Column column, String complaint) {
        String text = grid.cell(row, column.index());
        return new InputException(grid.place(row) + ": " + (text.isEmpty() ? "the blank" : Words.quote(text)) + " in "
                + column + " " + complaint);
    }

    private boolean isDelimitedBy(Delimiter delimiter) {
        return grid.delimiter().equals(Optional.of(delimiter));
    }

    private static boolean hasMark(String text) {
        return text.indexOf('.') >= 0 || text.indexOf(',') >= 0;
    }
}
