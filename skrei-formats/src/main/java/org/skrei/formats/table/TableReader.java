package org.skrei.formats.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.skrei.InputException;
import org.skrei.formats.internal.ForeignFormats;
import org.skrei.formats.internal.ReadLog;
import org.skrei.formats.internal.TextDecoder;
import org.skrei.internal.Words;

/** The steps from a file to a table for each of its stocks. */
final class TableReader {
    private static final int MOST_STOCKS = 10_000;

    private final TableFormat format;
    private final List<Field> fields;
    private final Cells cells;
    private final String name;

    private TableReader(TableFormat format, List<Field> fields, Cells cells) {
        this.format = format;
        this.fields = fields;
        this.cells = cells;
        this.name = cells.grid().name();
    }

    static List<InputTable> read(Path file, TableFormat ofAllFiles, List<Field> fields, ReadLog log) {
        TableFormat format = ofAllFiles.forFile(file);
        return read(grid(file, format, fields, log), format, fields, log);
    }

    static List<InputTable> read(Grid asSaved, TableFormat format, List<Field> fields, ReadLog log) {
        Grid grid = upright(asSaved, fields, log);
        Layout layout = Layout.of(grid, HeaderRow.find(grid, fields, format), log);
        if (layout.data().isEmpty()) {
            throw new InputException(
                    grid.name() + " holds no rows of numbers. Give a table with a header and data below it.");
        }
        List<Column> columns = Headers.columns(grid, layout, log);
        Cells cells = new Cells(grid, layout.data(), format, log);
        log.note(account(cells, layout));
        List<Field> all = Stream.concat(fields.stream(), Stream.of(Field.STOCK)).toList();
        format.columns().keySet().stream()
                .filter(named -> all.stream().noneMatch(field -> field.isCalled(named)))
                .forEach(named -> log.warn("`column` " + named + " does not apply to " + grid.name()
                        + ", which is read for " + Words.list(all) + "."));
        TableReader reader = new TableReader(format, all, cells);
        List<Row> rows = reader.filtered(
                layout.data().stream().map(row -> new Row(cells, row)).toList(), columns, log);
        return columns.stream().anyMatch(column -> !column.stock().isEmpty())
                ? reader.sideBySide(columns, rows)
                : reader.belowEachOther(columns, rows, log);
    }

    /** The kind of file is told by its first bytes, since names mislead. */
    private static Grid grid(Path file, TableFormat format, List<Field> fields, ReadLog log) {
        byte[] bytes = log.bytes(file);
        ForeignFormats.refuseBinary(bytes, file);
        if (Workbook.isZip(bytes)) {
            return Workbook.read(
                    bytes,
                    file,
                    format,
                    grid -> HeaderRow.fit(upright(grid, fields, new ReadLog()), fields, format),
                    log);
        }
        format.sheet()
                .ifPresent(sheet -> log.note(file + " is text and has no sheets, so `sheet` does not apply to it."));
        String text = TextDecoder.decode(bytes, file, log);
        ForeignFormats.refuseText(text, file);
        return DelimitedText.read(text, file, format);
    }

    private static Grid upright(Grid grid, List<Field> fields, ReadLog log) {
        return fields.contains(Field.YEAR) ? YearRowNames.headed(Transposition.upright(grid, log), log) : grid;
    }

    private static String account(Cells cells, Layout layout) {
        Grid grid = cells.grid();
        List<Integer> data = layout.data();
        return grid.name() + ": " + Words.count(data.size(), "row") + " of data from " + grid.lineWord() + " "
                + grid.line(data.get(0)) + " to " + grid.line(data.get(data.size() - 1))
                + grid.delimiter()
                        .map(delimiter -> ", separated by " + delimiter.plural())
                        .orElse("")
                + (cells.hasDecimalCommas() ? ", with decimal commas." : ".");
    }

    private List<Row> filtered(List<Row> all, List<Column> columns, ReadLog log) {
        List<Row> rows = all;
        for (Map.Entry<String, String> filter : format.filters().entrySet()) {
            String option = "`where` " + filter.getKey() + "=" + filter.getValue();
            Column column = Matching.named(columns, filter.getKey(), name, option);
            List<Row> kept = rows.stream()
                    .filter(row ->
                            row.text(column).equalsIgnoreCase(filter.getValue().strip()))
                    .toList();
            if (kept.isEmpty()) {
                throw new InputException(name + ": " + option + " leaves no row. Choose among "
                        + Names.quoted(rows.stream()
                                .map(row -> row.text(column))
                                .distinct()
                                .toList()) + ".");
            }
            log.note(name + ": " + option + " keeps " + Words.count(kept.size(), "row") + ".");
            rows = kept;
        }
        return rows;
    }

    private List<InputTable> sideBySide(List<Column> columns, List<Row> rows) {
        List<Row> shared = List.copyOf(rows);
        Set<String> stocks =
                new LinkedHashSet<>(columns.stream().map(Column::stock).toList());
        stocks.remove("");
        List<InputTable> tables = new ArrayList<>();
        for (String stock : format.stock().isPresent() ? chosen(stocks) : implied(columns, stocks)) {
            List<Column> own = columns.stream()
                    .filter(column -> column.stock().isEmpty() || column.stock().equals(stock))
                    .toList();
            tables.add(new InputTable(cells, own, shared, Matching.of(own, fields, format, name), stock));
        }
        return tables;
    }

    /** Columns given by number or letter tell the stock, if they all belong to one. */
    private List<String> implied(List<Column> columns, Set<String> stocks) {
        List<String> implied = columns.stream()
                .filter(column -> !column.stock().isEmpty()
                        && format.columns().values().stream().anyMatch(column::isAt))
                .map(Column::stock)
                .distinct()
                .toList();
        return implied.size() == 1 ? implied : List.copyOf(stocks);
    }

    private List<InputTable> belowEachOther(List<Column> columns, List<Row> rows, ReadLog log) {
        Map<Field, List<Column>> matches = Matching.of(columns, fields, format, name);
        InputTable whole = new InputTable(cells, columns, rows, matches, "");
        Optional<Column> names = whole.find(Field.STOCK).filter(column -> namesStocks(column, rows));
        if (names.isEmpty()) {
            format.stock()
                    .ifPresent(
                            stock -> log.warn(name + " names no stocks, so all of it was taken as " + Words.quote(stock)
                                    + ". If it holds several, name their column with `column` stock=HEADER."));
            return List.of(whole);
        }
        Map<String, List<Row>> stocks = new LinkedHashMap<>();
        rows.forEach(row -> stocks.computeIfAbsent(row.text(names.get()), unused -> new ArrayList<>())
                .add(row));
        if (stocks.size() > MOST_STOCKS) {
            throw new InputException(
                    name + ": " + Words.count(stocks.size(), "stock") + " in " + names.get() + " is above the limit of "
                            + Words.whole(MOST_STOCKS) + ". Check that column, or divide the file.");
        }
        List<Row> unnamed = stocks.remove("");
        if (unnamed != null && stocks.size() > 1) {
            throw new InputException(
                    unnamed.get(0).place() + " names no stock in " + names.get() + ". Fill it in on every row.");
        }
        return chosen(stocks.keySet()).stream()
                .map(stock -> new InputTable(
                        cells,
                        whole.columns(),
                        unnamed == null ? stocks.getOrDefault(stock, rows) : rows,
                        matches,
                        stock))
                .toList();
    }

    /** To an economist "stock" may be the biomass, so numbers are names only if the user says so. */
    private boolean namesStocks(Column column, List<Row> rows) {
        boolean asked = format.stock().isPresent() || format.column(Field.STOCK).isPresent();
        return rows.stream()
                .anyMatch(row -> !row.isMissing(column) && (asked || !Numerals.isNumeric(row.text(column))));
    }

    /** The stock that the format names: exactly, or but for case and punctuation. All of them if it names none. */
    private List<String> chosen(Set<String> stocks) {
        String wanted = format.stock().orElse(null);
        if (wanted == null || stocks.contains(wanted)) {
            return wanted == null ? List.copyOf(stocks) : List.of(wanted);
        }
        String key = Names.key(wanted);
        List<String> same =
                stocks.stream().filter(stock -> Names.key(stock).equals(key)).toList();
        if (same.size() == 1) {
            return same;
        }
        List<String> near =
                stocks.stream().filter(stock -> Names.key(stock).contains(key)).toList();
        throw new InputException(name + " has no stock " + Words.quote(wanted) + ". Give `stock` one of "
                + Names.quoted(near.isEmpty() ? stocks : near) + ".");
    }
}
