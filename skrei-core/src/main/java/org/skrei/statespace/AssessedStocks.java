package org.skrei.statespace;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.skrei.Range;
import org.skrei.stock.AgeTable;
import org.skrei.stock.AssessedStock;
import org.skrei.stock.CatchEquation;
import org.skrei.stock.Discards;
import org.skrei.stock.Quantity;
import org.skrei.stock.Stock;

/** Turns a fit into the stock with one fishery that the later steps work on. SSB and the catch in weight stay the same. */
final class AssessedStocks {
    /** A fleet's weight in a mean over the fleets. */
    @FunctionalInterface
    private interface Weight {
        double of(int fleet, int year, int age);
    }

    private final StateSpaceData data;
    private final Range years;
    private final List<AgeTable> fishing = new ArrayList<>();
    private final List<AgeTable> catches = new ArrayList<>();

    private AssessedStocks(StateSpaceFit fit, Range years) {
        this.data = fit.data();
        this.years = years;
        for (int fleet = 0; fleet < data.catchFleets(); fleet++) {
            AgeTable f = fit.fishingMortality(fleet);
            fishing.add(f);
            catches.add(AgeTable.of(years, data.ages(), (year, age) -> {
                double z = fit.fishingMortality().get(year, age)
                        + data.biology().naturalMortality().get(year, age);
                return fit.numbers().get(year, age) * f.get(year, age) * CatchEquation.meanShare(z);
            }));
        }
    }

    /** Up to this year, with the numbers of the next if the model has it. */
    static AssessedStock of(StateSpaceFit fit, int lastYear) {
        Range years = new Range(fit.years().first(), lastYear);
        Range withNext =
                new Range(years.first(), Math.min(lastYear + 1, fit.years().last()));
        return new AssessedStock(
                new AssessedStocks(fit, years).stock(),
                fit.numbers().window(withNext, fit.ages()),
                fit.fishingMortality().window(years, fit.ages()),
                fit.configuration().fbar());
    }

    private Stock stock() {
        Weight caught = (fleet, year, age) -> catches.get(fleet).get(year, age);
        Weight landed = (fleet, year, age) -> caught.of(fleet, year, age)
                * data.catchTables(fleet).discards().landedShare().get(year, age);
        Weight discarded = (fleet, year, age) -> caught.of(fleet, year, age) - landed.of(fleet, year, age);
        Map<Quantity, AgeTable> tables = new EnumMap<>(Quantity.class);
        tables.put(Quantity.CATCH_NUMBERS, AgeTable.of(years, data.ages(), (year, age) -> sum(caught, year, age)));
        tables.put(Quantity.CATCH_WEIGHT, mean(CatchTables::weight, caught));
        tables.put(
                Quantity.F_BEFORE_SPAWNING,
                mean(
                        CatchTables::fBeforeSpawning,
                        (fleet, year, age) -> fishing.get(fleet).get(year, age)));
        BiologyTables biology = data.biology().map(table -> table.window(years, data.ages()));
        tables.put(Quantity.STOCK_WEIGHT, biology.stockWeight());
        tables.put(Quantity.NATURAL_MORTALITY, biology.naturalMortality());
        tables.put(Quantity.MATURITY, biology.maturity());
        tables.put(Quantity.M_BEFORE_SPAWNING, biology.mBeforeSpawning());
        Stock stock = Stock.of(data.name(), tables);
        AgeTable share = mean(fleet -> fleet.discards().landedShare(), caught);
        boolean allLanded =
                years.stream().allMatch(year -> data.ages().stream().allMatch(age -> share.get(year, age) == 1));
        return allLanded
                ? stock
                : stock.withDiscards(new Discards(
                        share,
                        mean(fleet -> fleet.discards().landedWeight(), landed),
                        mean(fleet -> fleet.discards().discardWeight(), discarded)));
    }

    private double sum(Weight weight, int year, int age) {
        double sum = 0;
        for (int fleet = 0; fleet < data.catchFleets(); fleet++) {
            sum += weight.of(fleet, year, age);
        }
        return sum;
    }

    /** The weighted mean over the fleets; the first fleet's value where no fleet has any weight. */
    private AgeTable mean(Function<CatchTables, AgeTable> table, Weight weight) {
        AgeTable first = table.apply(data.catchTables(0)).window(years, data.ages());
        if (data.catchFleets() == 1) {
            return first;
        }
        Weight weighted = (fleet, year, age) -> weight.of(fleet, year, age)
                * table.apply(data.catchTables(fleet)).get(year, age);
        return AgeTable.of(years, data.ages(), (year, age) -> {
            double total = sum(weight, year, age);
            return total > 0 ? sum(weighted, year, age) / total : first.get(year, age);
        });
    }
}
