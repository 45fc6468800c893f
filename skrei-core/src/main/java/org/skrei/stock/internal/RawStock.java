package org.skrei.stock.internal;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.skrei.InputException;
import org.skrei.Range;
import org.skrei.Warning;
import org.skrei.internal.Checks;
import org.skrei.internal.Words;
import org.skrei.stock.AgeTable;
import org.skrei.stock.Discards;
import org.skrei.stock.NumberUnit;
import org.skrei.stock.Quantity;
import org.skrei.stock.StockData;
import org.skrei.stock.Survey;
import org.skrei.stock.WeightUnit;
import org.skrei.stock.YearSeries;

/**
 * The tables of a stock as they were read. Any may be absent, since a setting or the method may make up for it.
 *
 * @param absence for a table that is needed but absent, the message that says where it was sought
 */
public record RawStock(
        String name,
        Map<Quantity, AgeTable> tables,
        Optional<YearSeries> reportedCatch,
        Optional<Discards> discards,
        Published published,
        Function<Quantity, String> absence) {
    public RawStock {
        Map<Quantity, AgeTable> ordered = new EnumMap<>(Quantity.class);
        ordered.putAll(tables);
        tables = Collections.unmodifiableMap(ordered);
    }

    public Optional<AgeTable> table(Quantity quantity) {
        return Optional.ofNullable(tables.get(quantity));
    }

    /** The same with one table added or replaced. */
    public RawStock with(Quantity quantity, AgeTable table) {
        Map<Quantity, AgeTable> changed = new EnumMap<>(Quantity.class);
        changed.putAll(tables);
        changed.put(quantity, table);
        return new RawStock(name, changed, reportedCatch, discards, published, absence);
    }

    /** With one M for all years and ages. */
    public RawStock withNaturalMortality(double m, Remarks remarks) {
        Checks.notNegative(m, "`natural-mortality`");
        remarks.note("Natural mortality is " + Words.exact(m) + " at all ages, as `natural-mortality` says."
                + (tables.containsKey(Quantity.NATURAL_MORTALITY) ? " The table of it is not used." : ""));
        if (tables.containsKey(Quantity.NATURAL_MORTALITY) && published.isWhole()) {
            remarks.note("N and F in the files were estimated with the natural mortality of the table.");
        }
        return with(Quantity.NATURAL_MORTALITY, constant(m));
    }

    /** From numbers in this unit to thousands. Where the catch is plainly in another unit than N, it is that of N alone. */
    public RawStock fromUnit(NumberUnit unit, Remarks remarks) {
        double factor = unit.thousands();
        boolean catchToo = !ImpliedCatch.differsInUnit(this);
        if (factor != 1) {
            remarks.note((catchToo ? "Numbers of fish" : "Stock numbers") + " are in "
                    + (unit == NumberUnit.FISH ? "single fish" : Words.key(unit))
                    + ", as `numbers-unit` says, and were converted to thousands.");
        }
        Published scaled = published.withNumbers(published.numbers().map(table -> Cells.scaled(table, factor)));
        RawStock changed = new RawStock(name, tables, reportedCatch, discards, scaled, absence);
        return table(Quantity.CATCH_NUMBERS)
                .filter(any -> catchToo)
                .map(table -> changed.with(Quantity.CATCH_NUMBERS, Cells.scaled(table, factor)))
                .orElse(changed);
    }

    /** From weights in this unit to kilograms. */
    public RawStock fromUnit(WeightUnit unit, Remarks remarks) {
        double factor = unit.kilograms();
        if (factor != 1) {
            remarks.note(
                    "Weights of fish are in " + Words.key(unit) + ", as `weight-unit` says, and were converted to kg.");
        }
        Map<Quantity, AgeTable> scaled = new EnumMap<>(Quantity.class);
        tables.forEach((quantity, table) -> scaled.put(
                quantity,
                quantity == Quantity.CATCH_WEIGHT || quantity == Quantity.STOCK_WEIGHT
                        ? Cells.scaled(table, factor)
                        : table));
        Optional<Discards> divided = discards.map(parts -> new Discards(
                parts.landedShare(),
                Cells.scaled(parts.landedWeight(), factor),
                Cells.scaled(parts.discardWeight(), factor)));
        return new RawStock(name, scaled, reportedCatch, divided, published, absence);
    }

    /**
     * With all that an assessment from catches needs.
     *
     * @throws InputException if a table is absent
     */
    public StockData data(List<Survey> surveys, Remarks remarks) {
        return new StockData(name, completed(true, remarks), surveys, reportedCatch);
    }

    /** Lets one kind of weight stand in for the other, and takes absent shares of mortality before spawning as zero. */
    Map<Quantity, AgeTable> completed(boolean needsCatch, Remarks remarks) {
        Map<Quantity, AgeTable> all = new EnumMap<>(Quantity.class);
        all.putAll(tables);
        borrow(all, Quantity.CATCH_WEIGHT, Quantity.STOCK_WEIGHT, remarks);
        borrow(all, Quantity.STOCK_WEIGHT, Quantity.CATCH_WEIGHT, remarks);
        List<String> absent = Stream.of(
                        Quantity.CATCH_NUMBERS, Quantity.STOCK_WEIGHT, Quantity.NATURAL_MORTALITY, Quantity.MATURITY)
                .filter(quantity -> !all.containsKey(quantity) && (needsCatch || quantity != Quantity.CATCH_NUMBERS))
                .map(quantity -> absence.apply(quantity) + otherRemedy(quantity))
                .toList();
        if (!absent.isEmpty()) {
            throw new InputException(absent);
        }
        for (Quantity share : List.of(Quantity.F_BEFORE_SPAWNING, Quantity.M_BEFORE_SPAWNING)) {
            if (!all.containsKey(share)) {
                AgeTable like = needsCatch ? table(Quantity.CATCH_NUMBERS).orElseThrow() : constant(0);
                all.put(share, AgeTable.constant(like.years(), like.ages(), 0));
                remarks.note("The " + share.label() + " is not given, and is taken as 0.");
            }
        }
        return all;
    }

    private String otherRemedy(Quantity quantity) {
        if (quantity == Quantity.CATCH_NUMBERS && published.numbers().isPresent() && !published.isWhole()) {
            return " Or, to take N as it was published, add its F as fatage.csv.";
        }
        if (quantity != Quantity.NATURAL_MORTALITY) {
            return "";
        }
        double implied = CohortDecline.beyondFishing(published, (year, age) -> 0);
        return " Or give one value for all ages with `natural-mortality`."
                + (implied > 0 ? " N and F imply about " + Words.significant(implied, 2) + "." : "");
    }

    private static void borrow(Map<Quantity, AgeTable> tables, Quantity absent, Quantity other, Remarks remarks) {
        AgeTable table = tables.get(other);
        if (table != null && tables.putIfAbsent(absent, table) == null) {
            remarks.warn(Warning.major(
                    "There is no " + absent.label() + ", so the " + other.label() + " stands in for it."));
        }
    }

    /** Over all the years and ages of the catch and of N. */
    private AgeTable constant(double value) {
        List<AgeTable> counts = Stream.concat(table(Quantity.CATCH_NUMBERS).stream(), published.numbers().stream())
                .toList();
        if (counts.isEmpty()) {
            throw new InputException(absence.apply(Quantity.CATCH_NUMBERS));
        }
        AgeTable one = counts.get(0);
        AgeTable other = counts.get(counts.size() - 1);
        return AgeTable.constant(span(one.years(), other.years()), span(one.ages(), other.ages()), value);
    }

    private static Range span(Range one, Range other) {
        return new Range(Math.min(one.first(), other.first()), Math.max(one.last(), other.last()));
    }
}
