package org.skrei.formats.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.skrei.InputException;
import org.skrei.Limit;
import org.skrei.Range;
import org.skrei.internal.Words;
import org.skrei.stock.AgeTable;
import org.skrei.stock.Quantity;
import org.skrei.stock.YearSeries;
import org.skrei.stock.internal.Published;
import org.skrei.stock.internal.RawStock;

/** Gathers the parts of a stock as a reader finds them, whatever the form of their files. */
public final class StockParts {
    private final ReadLog log;
    private final Map<Part, AgeTable> tables = new EnumMap<>(Part.class);
    private final Map<Part, String> sources = new EnumMap<>(Part.class);
    private final List<FleetTable> fleets = new ArrayList<>();
    private final List<String> fleetProblems = new ArrayList<>();
    private final List<String> publishedProblems = new ArrayList<>();
    private final List<String> unitDoubts = new ArrayList<>();
    private Optional<Range> fbarAges = Optional.empty();
    private long fleetCells;

    public StockParts(ReadLog log) {
        this.log = log;
    }

    /**
     * A table without any value counts as absent, since FLR writes such tables.
     *
     * @param source the file or sheet for the note on what was read; empty if the reader says that itself
     */
    public void put(Part part, AgeTable table, String source) {
        if (table.years().stream()
                .anyMatch(year -> Arrays.stream(table.row(year)).anyMatch(value -> !Double.isNaN(value)))) {
            tables.put(part, table);
            if (!source.isEmpty()) {
                sources.put(part, source);
            }
        } else {
            log.note((source.isEmpty() ? "The table" : source) + " has no values of " + part.label()
                    + ", and is not used.");
        }
    }

    /** A part without which the stock may still be assessed. If it cannot be read, that is a warning. */
    public void offer(Part part, Supplier<AgeTable> reader, String source) {
        try {
            put(part, reader.get(), source);
        } catch (InputException e) {
            log.warn("The table of " + part.label() + " is not used. " + e.getMessage());
            if (part == Part.NUMBERS || part == Part.FISHING_MORTALITY) {
                publishedProblems.addAll(e.problems());
            }
        }
    }

    public boolean has(Part part) {
        return tables.containsKey(part);
    }

    public void putFbarAges(Range ages, String source) {
        fbarAges = Optional.of(ages);
        sources.put(Part.FBAR, source);
    }

    /** Fleets that cannot be read stop only a method that needs them. */
    public void addFleets(Supplier<List<FleetTable>> reader) {
        try {
            for (FleetTable fleet : reader.get()) {
                fleetCells += (long) fleet.index().years().size()
                        * fleet.index().ages().size();
                Limit.CELLS.check(fleetCells, fleet.source());
                Limit.FLEETS.check(fleets.size() + 1L, fleet.source());
                fleets.add(fleet);
                sources.merge(Part.TUNING, Words.quote(fleet.name()), (all, next) -> all + ", " + next);
            }
        } catch (InputException e) {
            fleetProblems.addAll(e.problems());
        }
    }

    public void doubtUnits(String warning) {
        unitDoubts.add(warning);
    }

    /** The stock, with a message for each table that is absent and may turn out to be needed. */
    public StockSet finish(String name, Function<Quantity, String> absence) {
        List<String> read = new ArrayList<>();
        sources.forEach((part, source) ->
                read.add(part == Part.TUNING ? "the surveys " + source : label(part) + " from " + source));
        if (!read.isEmpty()) {
            log.note("Read " + Words.list(read) + ".");
        }
        Map<Quantity, AgeTable> quantities = new EnumMap<>(Quantity.class);
        tables.forEach((part, table) -> part.quantity().ifPresent(quantity -> quantities.put(quantity, table)));
        Removals removals = new Removals(tables, log);
        removals.numbers().ifPresent(table -> quantities.put(Quantity.CATCH_NUMBERS, withoutStartYear(table)));
        removals.weights().ifPresent(table -> quantities.put(Quantity.CATCH_WEIGHT, table));
        var discards = new LandedShare(tables, quantities, log).discards();
        Published published = new Published(
                Optional.ofNullable(tables.get(Part.NUMBERS)),
                Optional.ofNullable(tables.get(Part.FISHING_MORTALITY)),
                yearly(tables, Part.SSB),
                fbarAges);
        RawStock input = new RawStock(name, quantities, removals.reported(discards), discards, published, absence);
        return new StockSet(input, fleets, fleetProblems, publishedProblems, unitDoubts);
    }

    /** A table that also holds N may end with a year of N alone. */
    private AgeTable withoutStartYear(AgeTable caught) {
        Range years = caught.years();
        return has(Part.NUMBERS)
                        && years.size() > 1
                        && Arrays.stream(caught.row(years.last())).allMatch(Double::isNaN)
                ? caught.window(new Range(years.first(), years.last() - 1), caught.ages())
                : caught;
    }

    /** Without discards, the landings are the catch. */
    private String label(Part part) {
        boolean isCatch = !has(Part.CATCH_NUMBERS) && !has(Part.DISCARDED_NUMBERS);
        return isCatch ? part.label().replace("landed", "catch") : part.label();
    }

    /** A negative total is missing. */
    static Optional<YearSeries> yearly(Map<Part, AgeTable> tables, Part part) {
        return Optional.ofNullable(tables.get(part))
                .map(table -> YearSeries.of(table.years(), year -> {
                    double value = table.get(year, table.ages().first());
                    return value < 0 ? Double.NaN : value;
                }));
    }
}
