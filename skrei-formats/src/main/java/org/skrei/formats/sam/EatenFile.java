package org.skrei.formats.sam;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.skrei.InputException;
import org.skrei.Limit;
import org.skrei.Range;
import org.skrei.formats.Reading;
import org.skrei.formats.internal.ReadLog;
import org.skrei.formats.table.Column;
import org.skrei.formats.table.Field;
import org.skrei.formats.table.InputTable;
import org.skrei.formats.table.Row;
import org.skrei.formats.table.TableFormat;
import org.skrei.internal.Words;
import org.skrei.statespace.EatenPerPredator;

/** Reads a table of year, half (or quarter, or season), predator_age, prey_age and eaten_per_predator. */
public final class EatenFile {
    private static final Field HALF = Field.key("half", "half year", "semester");
    private static final Field QUARTER = Field.key("quarter");
    private static final Field SEASON = Field.key("season");
    private static final Field PREDATOR = Field.key("predator_age", "pred age", "predator");
    private static final Field PREY = Field.key("prey_age", "prey");
    private static final Field EATEN = Field.named("eaten_per_predator", "eaten per cod", "eaten per fish", "eaten");
    private static final int MOST_SEASONS = 12;

    private record Key(int year, int season, int predator, int prey) {}

    private EatenFile() {}

    /** A pair of ages without a row is not eaten, but every season of every year needs a row. */
    public static Reading<EatenPerPredator> read(Path file, TableFormat format) {
        ReadLog log = new ReadLog();
        InputTable table =
                log.include(InputTable.read(file, format, Field.YEAR, HALF, QUARTER, SEASON, PREDATOR, PREY, EATEN));
        Optional<Column> season = Stream.of(HALF, QUARTER, SEASON)
                .flatMap(field -> table.find(field).stream())
                .findFirst();
        int stated = table.find(HALF).isPresent() ? 2 : table.find(QUARTER).isPresent() ? 4 : MOST_SEASONS;
        Map<Key, Double> cells = new HashMap<>();
        for (Row row : table.rows()) {
            Key key = new Key(
                    row.year(table.column(Field.YEAR)),
                    season.map(column -> within(row, column, 1, stated)).orElse(1),
                    within(row, table.column(PREDATOR), 0, (int) Limit.AGES.most() - 1),
                    within(row, table.column(PREY), 0, (int) Limit.AGES.most() - 1));
            double value = row.number(table.column(EATEN));
            if (!(value >= 0)) {
                throw new InputException(row.place() + ": the number eaten is "
                        + (Double.isNaN(value) ? "missing" : Words.exact(value)) + ". Give zero or a positive number.");
            }
            if (cells.put(key, value) != null) {
                throw new InputException(
                        row.place() + ": an earlier row has the same year, season and ages. Keep one of them.");
            }
        }
        Range years = extent(cells.keySet(), Key::year);
        int seasons = stated < MOST_SEASONS
                ? stated
                : extent(cells.keySet(), Key::season).last();
        requireEverySeason(table, cells.keySet(), years, seasons);
        log.note(table.describe(Field.YEAR, HALF, QUARTER, SEASON, PREDATOR, PREY, EATEN));
        return log.finish(EatenPerPredator.of(
                years,
                seasons,
                extent(cells.keySet(), Key::predator),
                extent(cells.keySet(), Key::prey),
                (year, part, predator, prey) -> cells.getOrDefault(new Key(year, part, predator, prey), 0.0)));
    }

    private static void requireEverySeason(InputTable table, Set<Key> keys, Range years, int seasons) {
        Set<List<Integer>> sampled = new HashSet<>();
        keys.forEach(key -> sampled.add(List.of(key.year(), key.season())));
        for (int year : years) {
            for (int season = 1; season <= seasons; season++) {
                if (!sampled.contains(List.of(year, season))) {
                    throw new InputException(table.name() + " has no row for "
                            + (seasons > 1 ? "season " + season + " of " : "") + year
                            + ". Add its rows, or one with 0 if nothing was eaten.");
                }
            }
        }
    }

    private static int within(Row row, Column column, int least, int most) {
        int value = row.whole(column);
        if (value < least || value > most) {
            throw new InputException(row.place() + ": " + column + " is " + value + ". Give a number from " + least
                    + " to " + most + ".");
        }
        return value;
    }

    private static Range extent(Set<Key> keys, ToIntFunction<Key> part) {
        IntSummaryStatistics all = keys.stream().mapToInt(part).summaryStatistics();
        return new Range(all.getMin(), all.getMax());
    }
}
