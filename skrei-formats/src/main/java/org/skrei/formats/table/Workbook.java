package org.skrei.formats.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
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
    private static final int MOST_SHEETS = 500;

    private interface Use<T> {
        T of(Workbook book) throws IOException;
    }

    private final Path file;
    private final List<Sheet> sheets;
    private final List<Sheet> visible;
    private final boolean awaitsCalculation;

    private Workbook(Path file, List<Sheet> sheets, boolean awaitsCalculation) {
        this.file = file;
        this.sheets = sheets;
        this.awaitsCalculation = awaitsCalculation;
        visible = sheets.stream()
                .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                .toList();
    }

    static boolean isZip(byte[] bytes) {
        return bytes.length >= 4 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] == 3 && bytes[3] == 4;
    }

    /** The sheet that the format names, or else the first visible one that holds what is wanted. */
    static Grid read(byte[] bytes, Path file, TableFormat format, Function<Grid, Fit> fit, ReadLog log) {
        return open(bytes, file, book -> {
            if (format.sheet().isPresent()) {
                return book.cells(named(book.sheets, format.sheet().get(), file));
            }
            if (book.sheets.size() > 1) {
                log.note(file + " has the sheets " + names(book.sheets) + ". One is read; `sheet` chooses among them.");
            }
            return book.first(fit);
        });
    }

    /** All visible sheets, which together keep within the limits of one table. A sheet beyond them fails when read. */
    static List<TableSheet> sheets(byte[] bytes, Path file, TableFormat format, ReadLog log) {
        return open(bytes, file, book -> {
            List<Sheet> hidden = book.sheets.stream()
                    .filter(sheet -> !book.visible.contains(sheet))
                    .toList();
            if (!hidden.isEmpty()) {
                log.note(file + ": hidden sheets are not read: " + names(hidden) + ".");
            }

            List<TableSheet> read = new ArrayList<>();
            long cells = 0;
            long characters = 0;
            for (Sheet sheet : book.visible) {
                try {
                    Limit.CELLS.check(cells, file.toString());
                    Limit.FILE_BYTES.check(characters, file.toString());
                    Grid grid = book.cells(sheet);
                    cells += grid.cellCount();
                    characters += grid.characterCount();
                    read.add(new TableSheet(sheet.getName(), () -> grid, format));
                } catch (InputException e) {
                    read.add(new TableSheet(
                            sheet.getName(),
                            () -> {
                                throw e;
                            },
                            format));
                }
            }
            return read;
        });
    }

    private static <T> T open(byte[] bytes, Path file, Use<T> use) {
        try {
            WorkbookGuard guard = WorkbookGuard.check(bytes, file);
            byte[] readable = guard.needsRepair() ? WorkbookRepair.repaired(bytes) : bytes;
            try (ReadableWorkbook book = new ReadableWorkbook(
                    new ByteArrayInputStream(readable), new ReadingOptions(guard.hasStyles(), true))) {
                List<Sheet> sheets = book.getSheets().toList();
                if (sheets.size() > MOST_SHEETS) {
                    throw new InputException(file + " has " + Words.count(sheets.size(), "sheet")
                            + ", above the limit of " + MOST_SHEETS + ". Copy those to read to a new workbook.");
                }
                return use.of(new Workbook(file, sheets, guard.awaitsCalculation()));
            }
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The library reports damage with exceptions of many kinds.
            throw new InputException(file + " is damaged, or is not an xlsx workbook. Save it again as xlsx or CSV.");
        }
    }

    private Grid first(Function<Grid, Fit> fit) throws IOException {
        List<Sheet> withKeys = new ArrayList<>();
        for (Sheet sheet : visible) {
            Grid grid = cells(sheet);
            Fit own = visible.size() == 1 ? Fit.VALUES : fit.apply(grid);
            if (own == Fit.VALUES) {
                return grid;
            }
            if (own == Fit.KEYS_ONLY) {
                withKeys.add(sheet);
            }
        }
        return cells(Stream.of(withKeys, visible, sheets)
                .flatMap(List::stream)
                .findFirst()
                .orElseThrow());
    }

    private Grid cells(Sheet sheet) throws IOException {
        return SheetCells.read(sheet, file, awaitsCalculation);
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
}
