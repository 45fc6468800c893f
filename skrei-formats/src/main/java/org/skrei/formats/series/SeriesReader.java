package org.skrei.formats.series;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.skrei.InputException;
import org.skrei.Range;
import org.skrei.formats.Reading;
import org.skrei.formats.internal.ReadLog;
import org.skrei.formats.table.Field;
import org.skrei.formats.table.InputTable;
import org.skrei.formats.table.TableFormat;
import org.skrei.internal.Problems;
import org.skrei.internal.Words;
import org.skrei.stock.BiomassSeries;
import org.skrei.stock.StageSeries;
import org.skrei.stock.YearSeries;

/** One reading of a stock's table: joins biomass and catch by year, checks them and keeps the account. */
final class SeriesReader {
    private final InputTable table;
    private final @Nullable Range window;
    private final Problems problems = new Problems();
    private final ReadLog log = new ReadLog();
    private final YearRows rows;
    private final SeriesColumns columns;

    SeriesReader(Reading<InputTable> reading, TableFormat format, @Nullable Range window) {
        this.table = log.include(reading);
        this.window = window;
        this.rows = new YearRows(table, window, problems);
        this.columns = new SeriesColumns(table, format, rows, problems, log);
    }

    SeriesTable.Content content() {
        return columns.content();
    }

    Reading<BiomassSeries> biomass() {
        Optional<YearSeries> foundBiomass = problems.attempt(columns::biomass);
        Optional<Range> ends = foundBiomass.flatMap(SeriesReader::twoObservations);
        if (ends.isPresent()) {
            return betweenTwo(foundBiomass.orElseThrow(), ends.get());
        }
        Optional<YearSeries> foundCatch = problems.attempt(columns::totalCatch);
        YearSeries biomass = need(foundBiomass);
        YearSeries catches = need(foundCatch);
        Range span = join(biomass, catches);
        problems.throwIfAny();
        flagBlanks(biomass, span, "biomass");
        if (span.size() > 1) {
            flagBlanks(catches, new Range(span.first(), span.last() - 1), "catch");
        }
        return log.finish(new BiomassSeries(biomass.window(span), catches.window(span)));
    }

    private static Optional<Range> twoObservations(YearSeries biomass) {
        int[] known = biomass.years().stream()
                .filter(year -> !Double.isNaN(biomass.get(year)))
                .toArray();
        return known.length == 2 && known[1] - known[0] > 1
                ? Optional.of(new Range(known[0], known[1]))
                : Optional.empty();
    }

    /** A start and one later observation are enough to rebuild from, so the years between them are no gap. */
    private Reading<BiomassSeries> betweenTwo(YearSeries biomass, Range ends) {
        YearSeries catches =
                columns.content() == SeriesTable.Content.INCOMPLETE ? series(year -> Double.NaN) : columns.totalCatch();
        account();
        problems.throwIfAny();
        log.warn(table.name() + " has a biomass for " + ends.first() + " and " + ends.last()
                + " only. They are taken as a start and one later observation.");
        return log.finish(new BiomassSeries(biomass.window(ends), catches.window(ends)));
    }

    private void account() {
        Units.requireSteady(table, rows.all(), columns.used(), problems);
        Units.compare(table, columns.used(), problems, log);
        log.note(table.describe(
                Stream.concat(Stream.of(Field.YEAR), columns.used().stream()).toArray(Field[]::new)));
    }

    Reading<StageSeries> stages(OptionalDouble alpha) {
        YearSeries mature = need(problems.attempt(columns::mature));
        Optional<YearSeries> foundImmature = problems.attempt(() -> columns.immature(mature));
        YearSeries immature = need(foundImmature);
        List<YearSeries> catches = need(problems.attempt(() -> stageCatches(mature, immature, alpha)));
        Range span = join(sum(mature, immature), sum(catches.get(0), catches.get(1)));
        columns.requireImmature(mature, immature, span);
        problems.throwIfAny();
        return log.finish(new StageSeries(
                mature.window(span),
                immature.window(span),
                catches.get(0).window(span),
                catches.get(1).window(span)));
    }

    private List<YearSeries> stageCatches(YearSeries mature, YearSeries immature, OptionalDouble stated) {
        if (columns.hasStageCatches()) {
            stated.ifPresent(
                    alpha -> log.note(table.name() + " gives the catch of each stage, so the stated α is not used."));
            return List.of(
                    columns.stageCatch(SeriesFields.MATURE_CATCH, SeriesFields.IMMATURE_CATCH),
                    columns.stageCatch(SeriesFields.IMMATURE_CATCH, SeriesFields.MATURE_CATCH));
        }
        YearSeries total = columns.totalCatch();
        double alpha = stated.orElseThrow(() -> new InputException(table.name()
                + " gives only the total catch. To split it between the mature and the immature, state with `alpha` how"
                + " hard the immature were fished relative to the mature (0 not at all, 1 as hard), or add the columns"
                + " catch_mature and catch_immature."));
        log.warn("Only the total catch is known. It was split with the stated α = " + Words.exact(alpha)
                + " in every year, and the results depend on that choice.");
        // The catch is f·(X + αY), of which the mature give fX.
        IntToDoubleFunction f = year -> total.get(year) / (mature.get(year) + alpha * immature.get(year));
        return List.of(
                series(year -> f.applyAsDouble(year) * mature.get(year)),
                series(year -> alpha * f.applyAsDouble(year) * immature.get(year)));
    }

    /** The years asked for, or else those that biomass and catch share, and the biomass that follows the last catch. */
    private Range join(YearSeries biomass, YearSeries catches) {
        int[] shared = rows.years().stream()
                .filter(year -> !Double.isNaN(biomass.get(year) + catches.get(year)))
                .toArray();
        if (shared.length == 0) {
            problems.add(table.name() + " has no year with both biomass and catch. Check the columns and the years.");
            problems.throwIfAny();
        }
        int last = shared[shared.length - 1];
        Range span =
                window != null ? window : new Range(shared[0], Double.isNaN(biomass.get(last + 1)) ? last : last + 1);
        rows.requireUnbroken(span);
        account();
        List<Integer> unused = rows.years().stream()
                .filter(year ->
                        !span.contains(year) && !(Double.isNaN(biomass.get(year)) && Double.isNaN(catches.get(year))))
                .boxed()
                .toList();
        log.note("Years used"
                + table.stock().map(stock -> " for " + Words.quote(stock)).orElse("") + ": " + span + "."
                + (unused.isEmpty()
                        ? ""
                        : " Left out, since biomass or catch is missing: " + Words.runs(unused) + "."));
        return span;
    }

    private void flagBlanks(YearSeries series, Range years, String name) {
        List<Integer> blank = years.stream()
                .filter(year -> Double.isNaN(series.get(year)))
                .boxed()
                .toList();
        if (!blank.isEmpty()) {
            log.warn(series.say(
                    blank.get(0),
                    "the " + name + " is blank in " + Words.runs(blank) + ", and is taken as unknown, not as zero."));
        }
    }

    private <T> T need(Optional<T> found) {
        if (found.isEmpty()) {
            problems.throwIfAny();
        }
        return found.orElseThrow();
    }

    private YearSeries sum(YearSeries first, YearSeries second) {
        return series(year -> first.get(year) + second.get(year));
    }

    private YearSeries series(IntToDoubleFunction value) {
        return rows.located(YearSeries.of(rows.years(), value));
    }
}
