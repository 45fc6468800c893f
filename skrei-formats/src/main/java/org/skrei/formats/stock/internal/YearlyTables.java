package org.skrei.formats.stock.internal;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.skrei.Range;
import org.skrei.formats.internal.Part;
import org.skrei.formats.internal.ReadLog;
import org.skrei.formats.internal.StockParts;
import org.skrei.formats.table.Field;
import org.skrei.formats.table.InputTable;

/** The tables by year beside those by age: the published SSB, the reported catch, and the ages of Fbar. */
final class YearlyTables {
    private static final Field SSB = Field.named("ssb", "spawning stock biomass", "spawning biomass", "TotSpBio");
    private static final Field CATCH = Field.named("total catch", "catch", "catches");
    private static final Field LANDINGS = Field.named("landings", "total landings");
    private static final Field DISCARDS = Field.named("discards", "total discards");
    private static final Field[] ALL = {Field.YEAR, SSB, CATCH, LANDINGS, DISCARDS};

    /** F5_10, Fbar(5-10), F 5-10, with any further rows of the header. */
    private static final Pattern FBAR_AGES =
            Pattern.compile("(?i)(?:.* )?(?:mean ?)?f(?:bar)?\\D{0,7}(\\d{1,2})[-–_. ]{1,3}(\\d{1,2})(?:\\D.*)?");

    private YearlyTables() {}

    /** Takes what the stock still lacks, and returns whether there was anything. Results count only beside N. */
    static boolean read(Source source, Part named, StockParts parts, ReadLog log) {
        boolean isResult = named == Part.SSB || named == Part.FBAR;
        if (isResult && !parts.has(Part.NUMBERS)) {
            return false;
        }
        List<Part> found = source.look(
                        table -> (isResult ? List.of(Part.SSB) : List.of(Part.CATCH, Part.LANDINGS, Part.DISCARDS))
                                .stream()
                                        .filter(part -> !parts.has(part)
                                                && table.find(field(part)).isPresent())
                                        .toList(),
                        ALL)
                .orElse(List.of());
        Optional<Range> fbarAges =
                isResult ? source.look(YearlyTables::fbarAges, ALL).flatMap(ages -> ages) : Optional.empty();
        if (found.isEmpty() && fbarAges.isEmpty()) {
            return false;
        }
        InputTable table = source.read(log, ALL);
        fbarAges.ifPresent(ages -> parts.putFbarAges(ages, source.title()));
        found.forEach(part -> parts.offer(
                part,
                () -> new RowsByAge(table, table.rows(), false).values(table.column(field(part))),
                source.title()));
        return true;
    }

    private static Field field(Part part) {
        return switch (part) {
            case SSB -> SSB;
            case LANDINGS -> LANDINGS;
            case DISCARDS -> DISCARDS;
            default -> CATCH;
        };
    }

    private static Optional<Range> fbarAges(InputTable table) {
        return table.columns().stream()
                .map(column -> FBAR_AGES.matcher(column.header()))
                .filter(Matcher::matches)
                .filter(ages -> Integer.parseInt(ages.group(1)) <= Integer.parseInt(ages.group(2)))
                .map(ages -> new Range(Integer.parseInt(ages.group(1)), Integer.parseInt(ages.group(2))))
                .findFirst();
    }
}
