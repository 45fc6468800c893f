package org.skrei.formats.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.skrei.InputException;
import org.skrei.Limit;
import org.skrei.formats.internal.ReadLog;
import org.skrei.formats.table.HeaderRow.Fit;
import org.skrei.internal.Words;

/** An xlsx workbook to cells. */
final class Workbook {
    /** The library sets aside the widest row so far for every row, so time goes with the area. */
    private static final long MOST_AREA = 100 * Limit.CELLS.most();

    private Workbook() {}

    /** The sheet that the format names, or else the first visible one that holds what is wanted. */
    static Grid read(byte[] bytes, Path file, TableFormat format, Function<Grid, Fit> fit, ReadLog log) {
        try {
            WorkbookGuard.check(bytes, file);
            try (ReadableWorkbook book =
                    new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(false, true))) {
                List<Sheet> sheets = book.getSheets().toList();
                if (format.sheet().isPresent()) {
                    return cells(named(sheets, format.sheet().get(), file), file);
                }
                if (sheets.size() > 1) {
                    log.note(file + " has the sheets " + names(sheets) + "; `sheet` chooses among them.");
                }
                return first(sheets, fit, file);
            }
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The library reports damage with exceptions of many kinds.
            throw new InputException(file + " is damaged, or is not an xlsx workbook. Save it again as xlsx or CSV.");
        }
    }

    private static Grid first(List<Sheet> sheets, Function<Grid, Fit> fit, Path file) throws IOException {
        List<Sheet> visible = sheets.stream()
                .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                .toList();
        List<Sheet> withKeys = new ArrayList<>();
        for (Sheet sheet : visible) {
            Grid grid = cells(sheet, file);
            Fit own = visible.size() == 1 ? Fit.VALUES : fit.apply(grid);
            if (own == Fit.VALUES) {
                return grid;
            }
            if (own == Fit.KEYS_ONLY) {
                withKeys.add(sheet);
            }
        }
        Sheet nextBest = Stream.of(withKeys, visible, sheets)
                .flatMap(List::stream)
                .findFirst()
                .orElseThrow();
        return cells(nextBest, file);
    }

    private static Sheet named(List<Sheet> sheets, String name, Path file) {
        int number = Numerals.label(name).orElse(0);
        return sheets.stream()
                .filter(sheet -> sheet.getName().strip().equalsIgnoreCase(name.strip()))
                .findFirst()
                .or(() ->
                        number >= 1 && number <= sheets.size() ? Optional.of(sheets.get(number - 1)) : Optional.empty())
                .orElseThrow(() -> new InputException(
                        file + " has no sheet " + Words.quote(name) + ". Give `sheet` one of " + names(sheets) + "."));
    }

    private static String names(List<Sheet> sheets) {
        return Names.quoted(sheets.stream().map(Sheet::getName).toList());
    }

    private static Grid cells(Sheet sheet, Path file) throws IOException {
        Grid grid = new Grid(file + " sheet " + Words.quote(sheet.getName()), null, 0);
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
                addCells(row, grid);
                grid.endRow(row.getRowNum(), false);
            }
        }
        return grid;
    }

    /** Cells that are only formatted, to the right of the last value, are no part of the table. */
    private static void addCells(Iterable<Cell> row, Grid grid) {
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
    private static String text(Cell cell) {
        if (cell.getValue() instanceof Number || cell.getType() == CellType.ERROR) {
            return Objects.requireNonNullElse(cell.getRawValue(), "#ERROR");
        }
        return cell.getValue() == null && cell.getFormula() != null ? "=" + cell.getFormula() : cell.getText();
    }
}
