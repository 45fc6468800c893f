package org.skrei.predation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.skrei.Warning;
import org.skrei.plausibility.Plausibility;
import org.skrei.stock.AgeTable;
import org.skrei.stock.Quantity;

/** The screen for slips, on seasonal tables: catch and M1 as yearly sums, and the weights season by season. */
record SeasonalSlips(SeasonalStock stock) {
    List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>(Plausibility.ofTables(Map.of(
                Quantity.CATCH_NUMBERS, yearly(stock.catchNumbers()), Quantity.NATURAL_MORTALITY, yearly(stock.m1()))));
        for (int season = 1; season <= stock.seasons(); season++) {
            warnings.addAll(Plausibility.ofTables(Map.of(Quantity.STOCK_WEIGHT, weightIn(season))));
        }
        return warnings.stream().distinct().toList();
    }

    List<Warning> ofTonnes() {
        AgeTable numbers = yearly(stock.catchNumbers());
        AgeTable caught = stock.catchInWeight();
        return Plausibility.ofTonnes(
                numbers,
                AgeTable.of(stock.years(), stock.ages(), (year, age) -> caught.get(year, age) / numbers.get(year, age))
                        .from(weightIn(stock.seasons()).origin()));
    }

    /** A sum is located at the season that adds most to it. */
    private AgeTable yearly(AgeTable table) {
        return stock.sumByYear(table).from((year, none, age) -> {
            int largest = IntStream.rangeClosed(1, stock.seasons())
                    .filter(season -> stock.exists(season, age))
                    .boxed()
                    .max(Comparator.comparingDouble(season -> table.get(year, season, age)))
                    .orElseThrow();
            return table.origin().locate(year, largest, age);
        });
    }

    private AgeTable weightIn(int season) {
        AgeTable weight = stock.weight();
        return AgeTable.of(
                        stock.years(),
                        stock.ages(),
                        (year, age) -> stock.exists(season, age) ? weight.get(year, season, age) : Double.NaN)
                .from((year, none, age) -> weight.origin().locate(year, season, age));
    }
}
