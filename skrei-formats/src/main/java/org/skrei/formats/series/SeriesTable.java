package org.skrei.formats.series;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.skrei.Range;
import org.skrei.formats.Reading;
import org.skrei.formats.internal.ReadLog;
import org.skrei.formats.table.InputTable;
import org.skrei.formats.table.TableFormat;
import org.skrei.internal.Checks;
import org.skrei.internal.Problems;
import org.skrei.stock.BiomassSeries;
import org.skrei.stock.StageSeries;

/**
 * One stock's biomass and catch by year, from which either kind of series can be taken. Its values are checked only
 * then, and only in the years asked for.
 *
 * <pre>{@code
 * Reading<StageSeries> cod = SeriesTable.read(file, TableFormat.defaults()).window(new Range(1946, 2000)).stages();
 * }</pre>
 */
public final class SeriesTable {
    /** What a table has columns with values for. Each allows what those before it do. */
    public enum Content {
        /** Biomass or catch is lacking. */
        INCOMPLETE,
        /** Enough for {@link SeriesTable#biomass()}. */
        BIOMASS,
        /** Enough for {@link SeriesTable#stages(double)}. */
        STAGES_WITH_TOTAL_CATCH,
        /** Enough for {@link SeriesTable#stages()}. */
        STAGES
    }

    private final Reading<InputTable> reading;
    private final TableFormat format;
    private final @Nullable Range window;

    private SeriesTable(Reading<InputTable> reading, TableFormat format, @Nullable Range window) {
        this.reading = reading;
        this.format = format;
        this.window = window;
    }

    /** Reads a file of one stock, or the stock that the format names. */
    public static SeriesTable read(Path file, TableFormat format) {
        SeriesFields.checkNames(format.forFile(file));
        return new SeriesTable(InputTable.read(file, format, SeriesFields.all()), format, null);
    }

    /**
     * Reads every stock of a file. A stock with bad values throws its {@link org.skrei.InputException} only when its series is
     * taken, so it does not stop the others.
     */
    public static Reading<List<SeriesTable>> readStocks(Path file, TableFormat format) {
        SeriesFields.checkNames(format.forFile(file));
        ReadLog log = new ReadLog();
        List<InputTable> tables = log.include(InputTable.readStocks(file, format, SeriesFields.all()));
        return log.finish(tables.stream()
                .map(table -> new SeriesTable(log.finish(table), format, null))
                .toList());
    }

    /** The same table over these years only. */
    public SeriesTable window(Range years) {
        return new SeriesTable(reading, format, years);
    }

    /** The table itself, for its other columns, and how it was read. */
    public Reading<InputTable> table() {
        return reading;
    }

    /** The name that the table gives its stock. */
    public Optional<String> stock() {
        return reading.value().stock();
    }

    /** The unit of biomass and catch, where the table states one. */
    public Optional<String> unit() {
        Problems ambiguous = new Problems();
        return SeriesFields.AMOUNTS.stream()
                .flatMap(field ->
                        ambiguous.attempt(() -> Units.of(reading.value(), field)).flatMap(unit -> unit).stream())
                .findFirst();
    }

    /** Which series can be taken, whether or not their values are good. */
    public Content content() {
        return new SeriesReader(reading, format, window).content();
    }

    /** Total biomass and catch. Where the table has no total, the spawning stock stands in, with a note. */
    public Reading<BiomassSeries> biomass() {
        return new SeriesReader(reading, format, window).biomass();
    }

    /** Mature and immature biomass and the catch of each. A table with only the total catch is refused. */
    public Reading<StageSeries> stages() {
        return new SeriesReader(reading, format, window).stages(OptionalDouble.empty());
    }

    /**
     * As {@link #stages()}, but where only the total catch is known it is split in the ratio X : αY, with a warning.
     *
     * @param alpha the fishing mortality of the immature Y relative to that of the mature X
     */
    public Reading<StageSeries> stages(double alpha) {
        return new SeriesReader(reading, format, window)
                .stages(OptionalDouble.of(Checks.notNegative(alpha, "`alpha`")));
    }
}
