package org.skrei.statespace;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.skrei.InputException;
import org.skrei.Range;
import org.skrei.Warning;
import org.skrei.stock.AgeTable;
import org.skrei.stock.Discards;
import org.skrei.stock.Quantity;
import org.skrei.stock.Stock;
import org.skrei.stock.StockData;
import org.skrei.stock.Survey;

/**
 * The fleets and biology of a stock as they were read: the tables may differ in their years and ages. {@link #select}
 * cuts the data of a state-space assessment from them.
 *
 * @param fleets the catch fleets first
 * @param catchTables one for each catch fleet
 */
public record StockByFleet(String name, List<Fleet> fleets, BiologyTables biology, List<CatchTables> catchTables) {
    /** The data, with what was cut, merged or filled in on the way. */
    public record Selection(StateSpaceData data, List<String> notes, List<Warning> warnings) {}

    public StockByFleet {
        fleets = List.copyOf(fleets);
        catchTables = List.copyOf(catchTables);
        StateSpaceData.checkOrder(fleets, catchTables.size());
    }

    /** With one catch fleet, which lands all it catches. */
    public static StockByFleet of(StockData data) {
        return of(data.name(), data::table, data.surveys());
    }

    public static StockByFleet of(Stock stock, List<Survey> surveys) {
        return of(stock.name(), stock::table, surveys).withDiscards(stock.discards());
    }

    private static StockByFleet of(String name, Function<Quantity, AgeTable> tables, List<Survey> surveys) {
        Fleet caught = Fleet.ofCatch("Catch", tables.apply(Quantity.CATCH_NUMBERS));
        return new StockByFleet(
                name,
                Stream.concat(Stream.of(caught), surveys.stream().map(Fleet::of))
                        .toList(),
                new BiologyTables(
                        tables.apply(Quantity.NATURAL_MORTALITY),
                        tables.apply(Quantity.STOCK_WEIGHT),
                        tables.apply(Quantity.MATURITY),
                        tables.apply(Quantity.M_BEFORE_SPAWNING)),
                List.of(CatchTables.allLanded(
                        tables.apply(Quantity.CATCH_WEIGHT), tables.apply(Quantity.F_BEFORE_SPAWNING))));
    }

    public List<Fleet> catches() {
        return fleets.subList(0, catchTables.size());
    }

    /** Surveys at age and indices of biomass. */
    public List<Fleet> surveys() {
        return fleets.subList(catchTables.size(), fleets.size());
    }

    /** The years of the catch. */
    public Range years() {
        return StateSpaceData.span(catches().stream(), Fleet::years);
    }

    /** The ages of the catch. */
    public Range ages() {
        return StateSpaceData.span(catches().stream(), Fleet::ages);
    }

    /** The ages of the catch up to this plus group. */
    public Range agesUpTo(int plusGroup) {
        if (plusGroup <= ages().first() || plusGroup > ages().last()) {
            throw InputException.about(
                    "plus-group",
                    "is " + plusGroup + ", but the catch has ages " + ages()
                            + ". Choose one of them above the youngest.");
        }
        return new Range(ages().first(), plusGroup);
    }

    /** The same stock with these fleets, the catch fleets first. */
    public StockByFleet withFleets(List<Fleet> others) {
        return new StockByFleet(name, others, biology, catchTables);
    }

    public StockByFleet withSurveys(List<Fleet> others) {
        return withFleets(Stream.concat(catches().stream(), others.stream()).toList());
    }

    /** With the catch of every fleet divided in this way. */
    public StockByFleet withDiscards(Discards discards) {
        List<CatchTables> divided = catchTables.stream()
                .map(tables -> new CatchTables(tables.weight(), tables.fBeforeSpawning(), discards))
                .toList();
        return new StockByFleet(name, fleets, biology, divided);
    }

    /** All years and ages. */
    public Selection select() {
        return select(Optional.empty(), Optional.empty());
    }

    /**
     * These catch years and ages, with the older ages merged into the last. A survey may run one year past the catch.
     * By default the model also takes in the earlier years and younger ages of a survey, where the biology covers them.
     *
     * @throws org.skrei.InputException if a value that is needed is missing or impossible
     */
    public Selection select(Optional<Range> years, Optional<Range> ages) {
        return new DataSelection(this, years, ages).selection();
    }
}
