package org.skrei.stock;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.skrei.Range;
import org.skrei.internal.Checks;

/** A stock ready to be assessed: complete, valid tables over the same years and ages. The last age is a plus group. */
public final class Stock {
    private final String name;
    private final Map<Quantity, AgeTable> tables;
    private final @Nullable Discards discards;

    Stock(String name, Map<Quantity, AgeTable> tables) {
        this(name, tables, null);
    }

    private Stock(String name, Map<Quantity, AgeTable> tables, @Nullable Discards discards) {
        this.discards = discards;
        this.name = name;
        this.tables = tables;
    }

    /** A stock from all seven tables, over the years and ages of the catch. */
    public static Stock of(String name, Map<Quantity, AgeTable> tables) {
        return new StockData(name, tables, List.of(), Optional.empty()).select();
    }

    public String name() {
        return name;
    }

    public Range years() {
        return catchNumbers().years();
    }

    /** The ages, the plus group included. */
    public Range ages() {
        return catchNumbers().ages();
    }

    public AgeTable table(Quantity quantity) {
        return Objects.requireNonNull(tables.get(quantity));
    }

    public AgeTable catchNumbers() {
        return table(Quantity.CATCH_NUMBERS);
    }

    public AgeTable catchWeight() {
        return table(Quantity.CATCH_WEIGHT);
    }

    public AgeTable stockWeight() {
        return table(Quantity.STOCK_WEIGHT);
    }

    /** M per year. */
    public AgeTable naturalMortality() {
        return table(Quantity.NATURAL_MORTALITY);
    }

    public AgeTable maturity() {
        return table(Quantity.MATURITY);
    }

    /** Whether the data divide the catch into landings and discards. */
    public boolean hasDiscards() {
        return discards != null;
    }

    /** How the catch divides. Where the data do not say, all of it is landed, at the catch weight. */
    public Discards discards() {
        return discards == null ? Discards.none(catchWeight()) : discards;
    }

    /** The same stock with its catch divided. A missing share is 1, and a missing weight is that of the catch. */
    public Stock withDiscards(Discards divided) {
        return new Stock(name, tables, divided.filled(catchWeight()));
    }

    /** The same stock with one table replaced. */
    public Stock with(Quantity quantity, AgeTable table) {
        Map<Quantity, AgeTable> changed = new EnumMap<>(tables);
        changed.put(quantity, table);
        return keepingDiscards(of(name, changed));
    }

    /** The same stock over fewer years. */
    public Stock window(Range years) {
        Checks.within(years(), years, "`years`");
        Map<Quantity, AgeTable> cut = new EnumMap<>(tables);
        cut.replaceAll((quantity, table) -> table.window(years, ages()));
        return keepingDiscards(new Stock(name, cut));
    }

    private Stock keepingDiscards(Stock changed) {
        return discards == null ? changed : changed.withDiscards(discards);
    }

    /** The landed part of the catch of a year, in weight. */
    public double landingsInWeight(int year) {
        return discards == null ? catchInWeight(year) : sumOverCatch(year, discards::landedPerFish);
    }

    /** The discarded part of the catch of a year, in weight. */
    public double discardsInWeight(int year) {
        return discards == null ? 0 : sumOverCatch(year, discards::discardedPerFish);
    }

    /** The catch of a year in weight: the sum of products of numbers and catch weight. */
    public double catchInWeight(int year) {
        return sumOverCatch(year, catchWeight()::get);
    }

    private double sumOverCatch(int year, AgeTable.Yearly weight) {
        return ages().stream()
                .mapToDouble(age -> catchNumbers().get(year, age) * weight.at(year, age))
                .sum();
    }
}
