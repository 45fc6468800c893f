package org.skrei.formats.table;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.Sheet;
import org.skrei.InputException;
import org.skrei.Limit;
import org.skrei.internal.Words;

/** The cells of one sheet. What a spreadsheet stores as a number without meaning one becomes text, and is refused if read. */
final class SheetCells {
    /** The library sets aside the widest row so far for every row, so time goes with the area. */
    private static final long MOST_AREA = 100 * Limit.CELLS.most();

    /** The days of 1927 to 2173. A smaller number in the format of a date is more likely a number, such as a year. */
    private static final int FIRST_DAY = 10_000;

    private static final int LAST_DAY = 100_000;
    private static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);
    private static final Pattern LITERAL =
            Pattern.compile("\"[^\"]*+\"|\\[[^\\[\\]]*+]|[\\\\_*].|(?i)general|standard");

    private final Grid grid;
    private final boolean distrustsFormulas;
    private final Map<Integer, Boolean> dateFormats = new HashMap<>();
    private int zeroFormulas;
    private boolean anyCalculated;

    private SheetCells(Sheet sheet, Path file, boolean distrustsFormulas) {
        this.grid = new Grid(file + " sheet " + Words.quote(sheet.getName()), null, 0);
        this.distrustsFormulas = distrustsFormulas;
    }

    /** Programs that write formulas without calculating them store 0, so a sheet in which all give 0 is not believed. */
    static Grid read(Sheet sheet, Path file, boolean awaitsCalculation) throws IOException {
        SheetCells cells = new SheetCells(sheet, file, false).addAll(sheet);
        return awaitsCalculation && cells.zeroFormulas > 0 && !cells.anyCalculated
                ? new SheetCells(sheet, file, true).addAll(sheet).grid
                : cells.grid;
    }

    private SheetCells addAll(Sheet sheet) throws IOException {
        long rowCount = 0;
        int widest = 0;
        try (var rows = sheet.openStream()) {
            for (var each = rows.iterator(); each.hasNext(); ) {
                var row = each.next();
                widest = Math.max(widest, row.getCellCount());
                if (++rowCount * widest > MOST_AREA) {
                    throw new InputException(
                            grid.name() + " spreads over more than the limit of " + Words.whole(MOST_AREA)
                                    + " cells, empty ones included. Copy the table to a new sheet, or save it as CSV.");
                }
                addCells(row);
                grid.endRow(row.getRowNum(), false);
            }
        }
        return this;
    }

    /** Cells that are only formatted, to the right of the last value, are no part of the table. */
    private void addCells(Iterable<Cell> row) {
        int next = 0;
        for (Cell cell : row) {
            String text = cell == null ? "" : text(cell);
            if (cell != null && !text.isBlank()) {
                for (; next < cell.getColumnIndex(); next++) {
                    grid.add("", false);
                }
                grid.add(text, cell.getValue() instanceof Number);
                next++;
            }
        }
    }

    /** A formula that was saved without its result shows as itself, so that it is not taken for a blank. */
    private String text(Cell cell) {
        if (cell.getValue() instanceof Number number) {
            if (cell.getFormula() != null) {
                zeroFormulas += number.doubleValue() == 0 ? 1 : 0;
                anyCalculated |= number.doubleValue() != 0;
                if (distrustsFormulas) {
                    return "=" + cell.getFormula();
                }
            }
            if (number.doubleValue() >= FIRST_DAY && number.doubleValue() < LAST_DAY && isDate(cell)) {
                return DAY_ZERO.plusDays(number.longValue()) + Cells.DATE_IN + cell.getAddress();
            }
        }
        if (cell.getValue() instanceof Number || cell.getType() == CellType.ERROR) {
            return Objects.requireNonNullElse(cell.getRawValue(), "#ERROR");
        }
        return cell.getValue() == null && cell.getFormula() != null ? "=" + cell.getFormula() : cell.getText();
    }

    /** ECMA-376 part 1, 18.8.30: the built-in formats 14 to 22 are dates, and others are if they show a day, month or year. */
    private boolean isDate(Cell cell) {
        Integer format = cell.getDataFormatId();
        return format != null
                && dateFormats.computeIfAbsent(
                        format,
                        id -> (id >= 14 && id <= 22)
                                || LITERAL.matcher(Objects.requireNonNullElse(cell.getDataFormatString(), ""))
                                        .replaceAll("")
                                        .matches("(?is)[^#?]*[dmy][^#?]*"));
    }
}
