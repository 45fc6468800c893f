package org.skrei.formats.table;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.skrei.InputException;
import org.skrei.formats.Reading;
import org.skrei.formats.internal.ReadLog;
import org.skrei.internal.Words;

/**
 * A table from a CSV, TSV or xlsx file, with its titles, footnotes and totals set aside.
 *
 * <pre>{@code
 * Field f = Field.named("f", "fishing mortality");
 * InputTable table = InputTable.read(file, TableFormat.defaults(), Field.AGE, f).value();
 * for (Row row : table.rows()) {
 *     terminal.put(row.whole(table.column(Field.AGE)), row.number(table.column(f)));
 * }
 * }</pre>
 */
public final class InputTable {
    private final Cells cells;
    private final List<Column> columns;
    private final List<Row> rows;
    private final Map<Field, List<Column>> matches;
    private final String stock;

    InputTable(Cells cells, List<Column> columns, List<Row> rows, Map<Field, List<Column>> matches, String stock) {
        this.cells = cells;
        this.columns = List.copyOf(columns);
        this.rows = List.copyOf(rows);
        this.matches = matches;
        this.stock = stock;
    }

    /**
     * Reads the table of one stock.
     *
     * @param fields every column that will be asked for, whether or not the file must have it. The first should be
     *     the one that every row of data has, such as the year: the header is found by it.
     * @throws InputException if the file is no table, or holds several stocks and the format names none
     */
    public static Reading<InputTable> read(Path file, TableFormat format, Field... fields) {
        ReadLog log = new ReadLog();
        return log.finish(sole(TableReader.read(file, format, List.of(fields), log)));
    }

    static InputTable sole(List<InputTable> tables) {
        if (tables.size() > 1) {
            throw new InputException(tables.get(0).name() + " holds " + Words.count(tables.size(), "stock") + ": "
                    + Names.quoted(tables.stream().map(table -> table.stock).toList())
                    + ". Choose one with `stock`.");
        }
        return tables.get(0);
    }

    /** Reads a table for each stock in a file, in the file's order, whether they stand below or beside each other. */
    public static Reading<List<InputTable>> readStocks(Path file, TableFormat format, Field... fields) {
        ReadLog log = new ReadLog();
        return log.finish(TableReader.read(file, format, List.of(fields), log));
    }

    /** The file, with the sheet if it is a workbook. */
    public String name() {
        return cells.grid().name();
    }

    /** The name that the table gives its stock. */
    public Optional<String> stock() {
        return stock.isEmpty() ? Optional.empty() : Optional.of(stock);
    }

    /** All columns, R's row names and others without a header included. */
    public List<Column> columns() {
        return columns;
    }

    /** The rows of data in the file's order; at least one. */
    public List<Row> rows() {
        return rows;
    }

    /**
     * The column of one of the fields that the table was read with, if it has one.
     *
     * @throws InputException if several fit equally well
     */
    public Optional<Column> find(Field field) {
        List<Column> found = matches.getOrDefault(field, List.of());
        if (found.size() > 1) {
            throw new InputException(name() + " has several columns that could be " + field + ": "
                    + Matching.list(found) + ". Choose one, as in `column` " + field + "="
                    + found.get(0).number() + ".");
        }
        return found.stream().findFirst();
    }

    /** The field that a column was taken for, if any. */
    public Optional<Field> fieldOf(Column column) {
        return matches.entrySet().stream()
                .filter(match -> match.getValue().contains(column))
                .map(Map.Entry::getKey)
                .min(Comparator.comparing(Field::name));
    }

    /** The column of a field that the table must have. */
    public Column column(Field field) {
        return find(field).orElseThrow(() -> lacks(field));
    }

    /** The refusal of a table that has no column for a field. It lists the columns that there are. */
    public InputException lacks(Field field) {
        return new InputException(name() + " has no column for " + field + ". Name one with `column` " + field
                + "=HEADER; the columns are " + Matching.list(columns) + ".");
    }

    /** The units that the columns of these fields state, under the columns' names in messages. */
    public Map<String, String> units(Field... fields) {
        Map<String, String> units = new LinkedHashMap<>();
        Stream.of(fields)
                .flatMap(field -> find(field).stream())
                .forEach(column -> column.unit().ifPresent(unit -> units.put(column.toString(), unit)));
        return units;
    }

    /** A note that says from which column each of these fields is read. Those that the table lacks are left out. */
    public String describe(Field... fields) {
        List<String> uses = Stream.of(fields)
                .flatMap(field -> find(field).map(column -> field + " from " + column).stream())
                .toList();
        return name() + ": " + Words.list(uses) + ".";
    }
}
