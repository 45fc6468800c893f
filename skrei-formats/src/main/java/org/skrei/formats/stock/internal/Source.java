package org.skrei.formats.stock.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.skrei.InputException;
import org.skrei.formats.Reading;
import org.skrei.formats.internal.PartName;
import org.skrei.formats.internal.ReadLog;
import org.skrei.formats.internal.StockTables;
import org.skrei.formats.table.Field;
import org.skrei.formats.table.InputTable;
import org.skrei.formats.table.TableFormat;
import org.skrei.formats.table.TableSheet;

/**
 * A file or a sheet that may hold a table.
 *
 * @param title what it is called: the name of the file, or the name on the tab
 * @param stem the same without an extension
 */
record Source(String title, String stem, Function<Field[], Reading<InputTable>> reader) {
    static Source of(Path file, TableFormat format) {
        return new Source(
                StockTables.nameOf(file), PartName.stem(file), fields -> InputTable.read(file, format, fields));
    }

    /** The sheets of a workbook that has several, or else the file itself. */
    static List<Source> inFile(Path file, TableFormat format, ReadLog log) {
        List<TableSheet> sheets = log.include(TableSheet.of(file, format));
        return sheets.size() < 2
                ? List.of(of(file, format))
                : sheets.stream()
                        .map(sheet -> new Source(sheet.title(), sheet.title(), sheet::read))
                        .toList();
    }

    InputTable read(ReadLog log, Field... fields) {
        return log.include(reader.apply(fields));
    }

    /** Looks without leaving a trace in any log. What cannot be read does not pass. */
    boolean shows(Predicate<InputTable> test, Field... fields) {
        return look(table -> test.test(table), fields).orElse(false);
    }

    /** Why this is no table at all, if it is none. */
    Optional<String> fault() {
        try {
            read(new ReadLog(), Field.YEAR);
            return Optional.empty();
        } catch (InputException e) {
            return Optional.of(e.problems().get(0));
        }
    }

    <T> Optional<T> look(Function<InputTable, T> finding, Field... fields) {
        try {
            return Optional.of(finding.apply(reader.apply(fields).value()));
        } catch (InputException notSuchATable) {
            return Optional.empty();
        }
    }
}
