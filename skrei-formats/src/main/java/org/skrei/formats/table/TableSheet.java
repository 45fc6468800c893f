package org.skrei.formats.table;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.skrei.formats.Reading;
import org.skrei.formats.internal.ForeignFormats;
import org.skrei.formats.internal.ReadLog;

/** One sheet of a workbook that is read as a whole. The workbook is unpacked once for all its sheets. */
public final class TableSheet {
    private final String title;
    private final Supplier<Grid> grid;
    private final TableFormat format;

    TableSheet(String title, Supplier<Grid> grid, TableFormat format) {
        this.title = title;
        this.grid = grid;
        this.format = format;
    }

    /** The visible sheets of a workbook. Text has none, and neither has a file of which the format names one. */
    public static Reading<List<TableSheet>> of(Path file, TableFormat format) {
        ReadLog log = new ReadLog();
        byte[] bytes = log.bytes(file);
        ForeignFormats.refuseBinary(bytes, file);
        return log.finish(
                Workbook.isZip(bytes) && format.sheet().isEmpty()
                        ? Workbook.sheets(bytes, file, format.forFile(file), log)
                        : List.of());
    }

    /** The name on its tab. */
    public String title() {
        return title;
    }

    /** As {@link InputTable#read} does for a file. */
    public Reading<InputTable> read(Field... fields) {
        ReadLog log = new ReadLog();
        return log.finish(InputTable.sole(TableReader.read(grid.get(), format, List.of(fields), log)));
    }
}
