package org.skrei.formats.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.skrei.InputException;

/** Which column is which field. A column goes to the field that it fits best, so "Spawning biomass" is not "biomass". */
final class Matching {
    private static final int NO_FIT = Integer.MAX_VALUE;

    private Matching() {}

    /** For each field, the columns that fit it best: none, one, or several between which the user must choose. */
    static Map<Field, List<Column>> of(List<Column> columns, List<Field> fields, TableFormat format, String table) {
        Map<Field, List<Column>> found = new HashMap<>();
        Set<Column> taken = new HashSet<>();
        List<Field> open = new ArrayList<>();
        for (Field field : fields) {
            Optional<String> named = format.column(field);
            if (named.isPresent()) {
                Column column = named(columns, named.get(), table, "`column` " + field + "=" + named.get());
                found.put(field, List.of(column));
                taken.add(column);
            } else {
                open.add(field);
            }
        }
        Map<Field, Integer> bestFits = new HashMap<>();
        for (Column column : columns) {
            List<String> keys = taken.contains(column) ? List.of() : keys(column);
            open.stream()
                    .min(Comparator.comparingInt(field -> fit(field, keys)))
                    .ifPresent(field -> {
                        int fit = fit(field, keys);
                        int best = bestFits.getOrDefault(field, NO_FIT);
                        if (fit < best) {
                            found.remove(field);
                            bestFits.put(field, fit);
                        }
                        if (fit <= best && fit != NO_FIT) {
                            found.computeIfAbsent(field, unused -> new ArrayList<>())
                                    .add(column);
                        }
                    });
        }
        return found;
    }

    private static List<String> keys(Column column) {
        return column.spellings().stream()
                .flatMap(spelling -> Names.keys(spelling).stream())
                .toList();
    }

    /** Lower is better: a fuller spelling, then no brackets ignored but a unit's, then the field's own preference. */
    private static int fit(Field field, List<String> keys) {
        for (int i = 0; i < keys.size(); i++) {
            int rank = field.rank(keys.get(i));
            if (rank >= 0) {
                return 1000 * (2 * (i / 3) + (i % 3) / 2) + rank;
            }
        }
        return NO_FIT;
    }

    /** The column that a user names by its header, or else by its number or letters. */
    static Column named(List<Column> columns, String name, String table, String option) {
        String key = Names.key(name);
        List<Predicate<Column>> ways = List.of(
                column -> column.header().equals(name.strip()),
                column -> !key.isEmpty() && Names.key(column.header()).equals(key),
                column -> !key.isEmpty()
                        && (keys(column).contains(key)
                                || column.labels().stream().map(Names::key).anyMatch(key::equals)),
                column -> column.isAt(name));
        for (Predicate<Column> way : ways) {
            List<Column> found = columns.stream().filter(way).toList();
            if (found.size() == 1) {
                return found.get(0);
            }
            if (found.size() > 1) {
                throw new InputException(
                        table + ": " + option + " fits " + list(found) + ". Give the column's number.");
            }
        }
        throw new InputException(table + ": " + option + " names no column. Choose among " + list(columns)
                + ". If it is meant for another table, put that file's name first: "
                + option.replaceFirst(" ", " FILE.csv:") + ".");
    }

    static String list(List<Column> columns) {
        return Names.some(columns.stream().map(Column::toString).toList());
    }
}
