package org.skrei.formats.table;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.skrei.formats.internal.ReadLog;
import org.skrei.internal.Problems;
import org.skrei.internal.Words;

/** Header rows to columns. */
final class Headers {
    private static final Field UNIT = Field.named("unit", "units");
    private static final Pattern BLANKS = Pattern.compile(" ++");

    private final Grid grid;
    private final Layout layout;
    private final int stockRow;
    private final int unitRow;

    private Headers(Grid grid, Layout layout) {
        this.grid = grid;
        this.layout = layout;
        this.stockRow = rowLabelled(Field.STOCK);
        this.unitRow = rowLabelled(UNIT);
    }

    static List<Column> columns(Grid grid, Layout layout, ReadLog log) {
        int width = layout.headers().stream()
                .mapToInt(row -> grid.width(row) + layout.shift())
                .max()
                .orElse(0);
        if (grid.delimiter().isPresent() && layout.main() >= 0) {
            checkWidths(grid, layout, width, log);
        } else {
            width = Math.max(
                    width, layout.data().stream().mapToInt(grid::width).max().orElse(0));
        }
        return IntStream.range(0, width)
                .mapToObj(new Headers(grid, layout)::column)
                .toList();
    }

    /** A row of another width than the header may have its values under the wrong names. */
    private static void checkWidths(Grid grid, Layout layout, int width, ReadLog log) {
        Delimiter delimiter = grid.delimiter().orElseThrow();
        int named = layout.headers().stream().mapToInt(grid::filledWidth).max().orElse(0) + layout.shift();
        Problems problems = new Problems();
        List<String> shortRows = new ArrayList<>();
        for (int row : layout.data()) {
            if (grid.filledWidth(row) > width || (delimiter == Delimiter.SPACE && grid.width(row) < width)) {
                problems.add(grid.place(row) + " has " + Words.count(grid.filledWidth(row), "cell")
                        + " and the header has "
                        + width + ". Give each column a header and a value, and put quotes round any that holds "
                        + delimiter.plural() + ".");
            } else if (grid.width(row) < named) {
                shortRows.add("line " + grid.line(row));
            }
        }
        problems.throwIfAny();
        if (!shortRows.isEmpty()) {
            log.warn(grid.name() + " has fewer cells than headers in " + Names.some(shortRows)
                    + ". The last columns were taken as blank there; check that the file is complete.");
        }
    }

    /** The header row, other than the main one, whose first cell says what it holds. */
    private int rowLabelled(Field label) {
        return layout.headers().stream()
                .filter(row -> row != layout.main() && label.isCalled(grid.cell(row, 0)))
                .findFirst()
                .orElse(-1);
    }

    private Column column(int index) {
        List<String> labels = new ArrayList<>();
        List<String> spanned = new ArrayList<>();
        List<String> single = new ArrayList<>();
        for (int row : layout.headers()) {
            String cell = cell(row, index);
            if (row == stockRow || (stockRow >= 0 && row < layout.main())) {
                continue;
            }
            if (!cell.isEmpty()) {
                labels.add(cell);
            }
            if (row != unitRow) {
                spanned.add(hasLabelBelow(row, index) ? spanning(row, index) : cell);
            }
            if (row >= layout.main() && row != unitRow && !cell.isEmpty() && !headsGroup(row, index)) {
                single.add(cell);
            }
        }
        Set<String> spellings =
                new LinkedHashSet<>(List.of(String.join(" ", spanned).strip()));
        spellings.addAll(single);
        String unit = unitRow >= 0 && index > 0
                ? cell(unitRow, index)
                : Stream.concat(labels.stream(), spanned.stream())
                        .flatMap(label -> Names.unit(label).stream())
                        .findFirst()
                        .orElse("");
        return new Column(index, labels, List.copyOf(spellings), unit, stock(index), grid.columnPlace(index));
    }

    /** "Catch" over "Norway", "Russia" and "Total" does not name the first of them. */
    private boolean headsGroup(int row, int index) {
        return hasLabelBelow(row, index) && cell(row, index + 1).isEmpty() && hasLabelBelow(row, index + 1);
    }

    private boolean hasLabelBelow(int row, int index) {
        return layout.headers().stream()
                .anyMatch(lower -> lower > row
                        && !cell(lower, index).isEmpty()
                        && !Names.keys(cell(lower, index)).get(1).isEmpty());
    }

    /** A merged cell is saved in its first column only. */
    private String spanning(int row, int index) {
        int from = index;
        while (from > 1 && grid.cell(row, from - layout.shift()).isEmpty()) {
            from--;
        }
        return cell(row, from);
    }

    private String stock(int index) {
        return stockRow < 0 || index == 0 ? "" : spanning(stockRow, index);
    }

    private String cell(int row, int index) {
        return BLANKS.matcher(grid.cell(row, index - layout.shift())).replaceAll(" ");
    }
}
