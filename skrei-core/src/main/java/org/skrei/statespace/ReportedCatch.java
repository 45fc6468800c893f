package org.skrei.statespace;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.skrei.Range;
import org.skrei.stock.AgeTable;
import org.skrei.stock.Quantity;
import org.skrei.stock.Stock;
import org.skrei.stock.StockData;
import org.skrei.stock.Survey;
import org.skrei.stock.YearSeries;

/** The data as a method with one exact catch takes them: the reported catch of all fleets added up. */
final class ReportedCatch {
    private ReportedCatch() {}

    /** With the surveys at age. The catch is missing where that of any fleet is. */
    static StockData of(StateSpaceData data) {
        return of(data, Double.NaN);
    }

    static Stock zeroWhereMissing(StateSpaceData data) {
        return of(data, 0).select();
    }

    static YearSeries inWeight(StateSpaceData data) {
        StockData reported = of(data);
        AgeTable numbers = reported.table(Quantity.CATCH_NUMBERS);
        AgeTable weight = reported.table(Quantity.CATCH_WEIGHT);
        return YearSeries.of(
                reported.years(),
                year -> reported.ages().stream()
                        .mapToDouble(age -> numbers.get(year, age) * weight.get(year, age))
                        .sum());
    }

    private static StockData of(StateSpaceData data, double missing) {
        Range years = data.catchYears();
        List<AgeTable> caught = data.fleets().stream()
                .limit(data.catchFleets())
                .map(fleet -> AgeTable.of(years, data.ages(), (year, age) -> {
                    double value = fleet.ages().contains(age) ? fleet.recorded().at(year, age) : 0;
                    return value >= 0 ? value : missing;
                }))
                .toList();
        AgeTable total = AgeTable.of(
                years,
                data.ages(),
                (year, age) -> caught.stream()
                        .mapToDouble(table -> table.get(year, age))
                        .sum());
        Function<Function<CatchTables, AgeTable>, AgeTable> mean = part -> AgeTable.of(
                years,
                data.ages(),
                (year, age) -> IntStream.range(0, caught.size())
                        .mapToDouble(
                                fleet -> part.apply(data.catchTables(fleet)).get(year, age)
                                        * (total.get(year, age) > 0
                                                ? caught.get(fleet).get(year, age) / total.get(year, age)
                                                : 1.0 / caught.size()))
                        .sum());
        BiologyTables biology = data.biology();
        List<Survey> surveys = data.fleets().stream()
                .filter(fleet -> fleet.kind() == Fleet.Kind.SURVEY)
                .map(Fleet::asSurvey)
                .toList();
        return new StockData(
                data.name(),
                Map.of(
                        Quantity.CATCH_NUMBERS,
                                total.from(data.fleets().get(0).observed().origin()),
                        Quantity.CATCH_WEIGHT, mean.apply(CatchTables::weight),
                        Quantity.STOCK_WEIGHT, biology.stockWeight(),
                        Quantity.NATURAL_MORTALITY, biology.naturalMortality(),
                        Quantity.MATURITY, biology.maturity(),
                        Quantity.F_BEFORE_SPAWNING, data.catchTables(0).fBeforeSpawning(),
                        Quantity.M_BEFORE_SPAWNING, biology.mBeforeSpawning()),
                surveys,
                Optional.empty());
    }
}
