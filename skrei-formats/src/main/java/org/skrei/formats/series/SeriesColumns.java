package org.skrei.formats.series;

import static org.skrei.formats.series.SeriesFields.CATCH;
import static org.skrei.formats.series.SeriesFields.DISCARDS;
import static org.skrei.formats.series.SeriesFields.IMMATURE;
import static org.skrei.formats.series.SeriesFields.IMMATURE_CATCH;
import static org.skrei.formats.series.SeriesFields.LANDINGS;
import static org.skrei.formats.series.SeriesFields.MATURE;
import static org.skrei.formats.series.SeriesFields.MATURE_CATCH;
import static org.skrei.formats.series.SeriesFields.SSB;
import static org.skrei.formats.series.SeriesFields.TOTAL;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import org.skrei.InputException;
import org.skrei.Range;
import org.skrei.formats.internal.ReadLog;
import org.skrei.formats.series.internal.RelativeIndex;
import org.skrei.formats.table.Field;
import org.skrei.formats.table.InputTable;
import org.skrei.formats.table.TableFormat;
import org.skrei.internal.Problems;
import org.skrei.internal.Words;
import org.skrei.stock.YearSeries;

/** Each quantity of a series from the best columns that a table has for it. */
final class SeriesColumns {
    private final InputTable table;
    private final TableFormat format;
    private final YearRows rows;
    private final Problems problems;
    private final ReadLog log;
    private final Set<Field> used = new LinkedHashSet<>();

    SeriesColumns(InputTable table, TableFormat format, YearRows rows, Problems problems, ReadLog log) {
        this.table = table;
        this.format = format;
        this.rows = rows;
        this.problems = problems;
        this.log = log;
    }

    /** The fields read so far. */
    Set<Field> used() {
        return used;
    }

    SeriesTable.Content content() {
        boolean mature = has(MATURE) || has(SSB);
        if (!(mature || has(TOTAL)) || !(hasStageCatches() || has(CATCH) || has(LANDINGS))) {
            return SeriesTable.Content.INCOMPLETE;
        }
        if (!mature || !(has(IMMATURE) || has(TOTAL))) {
            return SeriesTable.Content.BIOMASS;
        }
        return hasStageCatches() ? SeriesTable.Content.STAGES : SeriesTable.Content.STAGES_WITH_TOTAL_CATCH;
    }

    YearSeries mature() {
        if (has(MATURE) && !isNamed(SSB)) {
            return read(MATURE);
        }
        require(SSB, MATURE);
        return spawningStock();
    }

    YearSeries immature(YearSeries mature) {
        if (has(IMMATURE)) {
            return read(IMMATURE);
        }
        require(TOTAL, IMMATURE);
        YearSeries total = read(TOTAL);
        log.note("Immature biomass is total biomass less the spawning stock.");
        return combine(total, mature, (all, spawners) -> all - spawners);
    }

    YearSeries biomass() {
        if (has(TOTAL)) {
            return read(TOTAL);
        }
        if (has(IMMATURE) && (has(MATURE) || has(SSB))) {
            log.note("Total biomass is the sum of mature and immature biomass.");
            return combine(mature(), read(IMMATURE), Double::sum);
        }
        if (!has(MATURE)) {
            if (!has(SSB) && RelativeIndex.isIn(table)) {
                throw RelativeIndex.refusal(table);
            }
            require(SSB, TOTAL);
        }
        log.note(table.name() + " gives no total biomass, so the spawning stock stands in for it. Results are in"
                + " terms of the spawning stock, though the catch may hold immature fish.");
        return mature();
    }

    boolean hasStageCatches() {
        return (has(MATURE_CATCH) && has(IMMATURE_CATCH)) || ((has(MATURE_CATCH) || has(IMMATURE_CATCH)) && has(CATCH));
    }

    /** The catch of one stage: as given, or what the other leaves of the total. */
    YearSeries stageCatch(Field stage, Field other) {
        if (has(stage)) {
            return read(stage);
        }
        log.note(stage + " is the total catch less " + other + ".");
        return combine(read(CATCH), read(other), (all, part) -> all - part);
    }

    /** Catches hold the landings, so the two are never added, nor spliced: the one that covers more years is used. */
    YearSeries totalCatch() {
        boolean landingsCoverMore = !isNamed(CATCH) && rows.count(LANDINGS) > rows.count(CATCH);
        if (isNamed(LANDINGS) ? !isNamed(CATCH) : landingsCoverMore) {
            return landings();
        }
        if (!has(CATCH) && has(MATURE_CATCH) && has(IMMATURE_CATCH)) {
            log.note("Total catch is the sum of the mature and the immature catch.");
            return combine(read(MATURE_CATCH), read(IMMATURE_CATCH), Double::sum);
        }
        require(CATCH, CATCH);
        return read(CATCH);
    }

    private YearSeries landings() {
        require(LANDINGS, CATCH);
        if (has(CATCH) && !isNamed(LANDINGS)) {
            log.warn(table.name() + ": landings are used as the catch, because they cover "
                    + Words.count(rows.count(LANDINGS), "year")
                    + " and " + table.column(CATCH) + " only " + rows.count(CATCH)
                    + ". To use that instead, give `column` catch="
                    + table.column(CATCH).number() + ".");
        } else {
            log.note("Landings stand for the catch.");
        }
        if (has(DISCARDS) && Arrays.stream(rows.values(DISCARDS).values()).anyMatch(value -> value > 0)) {
            log.warn(table.name() + ": the discards in " + table.column(DISCARDS)
                    + " are not counted. To count them, give a"
                    + " catch column that holds landings and discards together.");
        }
        return read(LANDINGS);
    }

    /** ICES's StockSize is the spawning stock for most stocks, but an index or a ratio for some. */
    private YearSeries spawningStock() {
        Units.stated(table, SeriesFields.SSB_MEANING)
                .filter(meaning -> !SSB.isCalled(meaning))
                .ifPresent(meaning ->
                        log.warn(table.name() + ": " + table.column(SSB) + " is described as " + Words.quote(meaning)
                                + ". The results hold only if that is a biomass in the unit of the catch."));
        return read(SSB);
    }

    private boolean has(Field field) {
        return rows.count(field) > 0;
    }

    private boolean isNamed(Field field) {
        return format.column(field).isPresent();
    }

    /** Refuses a table without the last field that could have given what is wanted. */
    private void require(Field last, Field wanted) {
        if (!has(last)) {
            throw table.find(wanted)
                    .or(() -> table.find(last))
                    .map(column -> new InputException(table.name() + ": " + column + " has no values"
                            + table.stock()
                                    .map(stock -> " for " + Words.quote(stock))
                                    .orElse("") + " in " + rows.years()
                            + ". Name another column with `column` " + wanted + "=HEADER."))
                    .orElseGet(() -> table.lacks(wanted));
        }
    }

    private YearSeries read(Field field) {
        used.add(field);
        return rows.values(field);
    }

    private YearSeries combine(YearSeries first, YearSeries second, DoubleBinaryOperator operator) {
        return rows.located(
                YearSeries.of(rows.years(), year -> operator.applyAsDouble(first.get(year), second.get(year))));
    }

    /** Refuses years in which total biomass leaves nothing for the immature. */
    void requireImmature(YearSeries mature, YearSeries immature, Range span) {
        for (int year : span) {
            if (used.contains(TOTAL) && immature.get(year) <= 0) {
                problems.add(
                        immature.say(
                                year,
                                "total biomass in " + year + " is " + Words.exact(mature.get(year) + immature.get(year))
                                        + " and the spawning stock " + Words.exact(mature.get(year))
                                        + ", which leaves no immature biomass. Check both, or leave the year out with `years`."));
            }
        }
    }
}
