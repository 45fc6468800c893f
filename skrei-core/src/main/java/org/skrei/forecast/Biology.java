package org.skrei.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.skrei.NoAnswerException;
import org.skrei.Range;
import org.skrei.internal.Checks;
import org.skrei.internal.Words;
import org.skrei.predation.CannibalismResult;
import org.skrei.predation.SeasonalStock;
import org.skrei.projection.internal.Conditions;
import org.skrei.stock.AgeTable;
import org.skrei.stock.AssessedStock;
import org.skrei.stock.Quantity;
import org.skrei.stock.Stock;
import org.skrei.stock.YearSeries;

/** The recent means of an assessed stock, as arrays by age from the youngest, and by season where it has seasons. */
final class Biology {
    final AssessedStock assessed;
    final Range recent;
    final Range ages;
    final Conditions fixedConditions;
    final double statusQuoF;
    final YearSeries recruits;
    final double[] numbers;
    final double[] stockWeight;
    final double[] maturity;
    final double[] naturalMortality;
    final double[] fBeforeSpawning;
    final double[] mBeforeSpawning;
    final double[][] selection;
    final double[][] catchWeight;
    final List<String> warnings = new ArrayList<>();

    Biology(AssessedStock assessed, Optional<CannibalismResult> predation, int meanYears) {
        this.assessed = assessed;
        Stock stock = assessed.stock();
        Range years = stock.years();
        recent = years.latest((int) Checks.between(1, years.size(), meanYears, "`mean-years`"));
        ages = predation.map(result -> result.stock().ages()).orElse(stock.ages());
        statusQuoF = assessed.fbar(years.last());
        stockWeight = weights(stock.stockWeight(), 1);
        maturity = means(stock.maturity(), 1);
        fBeforeSpawning = means(stock.table(Quantity.F_BEFORE_SPAWNING), 1);
        mBeforeSpawning = means(stock.table(Quantity.M_BEFORE_SPAWNING), 1);
        AgeTable f = predation.map(CannibalismResult::fishingMortality).orElse(assessed.fishingMortality());
        AgeTable weight = predation.map(result -> result.stock().weight()).orElse(stock.catchWeight());
        selection = IntStream.rangeClosed(1, f.seasons())
                .mapToObj(season -> means(f, season))
                .toArray(double[][]::new);
        catchWeight = IntStream.rangeClosed(1, f.seasons())
                .mapToObj(season -> weights(weight, season))
                .toArray(double[][]::new);
        scaleSelection();
        warnOfZeroWeights(stock);
        if (predation.isEmpty()) {
            naturalMortality = means(stock.naturalMortality(), 1);
            fixedConditions = Conditions.yearly(ages, naturalMortality);
            recruits = YearSeries.of(years, assessed::recruits);
            numbers = start(age -> assessed.survivors(years.last(), age));
        } else {
            CannibalismResult result = predation.get();
            SeasonalStock seasonal = result.stock();
            double[] m1 = means(seasonal.sumByYear(seasonal.m1()), 1);
            double[] m2 = means(seasonal.sumByYear(seasonal.m2()), 1);
            naturalMortality = ages.map(age -> m1[age - ages.first()] + m2[age - ages.first()]);
            fixedConditions = Conditions.of(seasonal, recent);
            recruits = YearSeries.of(years, result::recruits);
            numbers = start(age -> survivors(result, age));
        }
    }

    private static double survivors(CannibalismResult result, int age) {
        SeasonalStock stock = result.stock();
        double z = Stream.of(result.fishingMortality(), stock.m1(), stock.m2())
                .mapToDouble(rate -> rate.get(stock.years().last(), stock.seasons(), age))
                .sum();
        return result.numbers().get(stock.years().last(), stock.seasons(), age) * Math.exp(-z);
    }

    private double[] start(IntToDoubleFunction survivors) {
        double[] start = ages.map(age -> age == ages.first()
                ? recruits.geometricMean(recruits.years().latest(StockModel.RECRUITMENT_YEARS))
                : survivors.applyAsDouble(age - 1));
        start[start.length - 1] += survivors.applyAsDouble(ages.last());
        return start;
    }

    /** Ages and seasons that a table lacks count as zero: they are those of fish not yet recruited. */
    private double[] means(AgeTable table, int season) {
        return ages.map(age ->
                cells(table, season, age).filter(Double::isFinite).average().orElse(0));
    }

    /** A zero weight only marks a year without such fish, and would pull the mean down. */
    private double[] weights(AgeTable table, int season) {
        return ages.map(age ->
                cells(table, season, age).filter(weight -> weight > 0).average().orElse(0));
    }

    private DoubleStream cells(AgeTable table, int season, int age) {
        return recent.stream()
                .filter(year -> table.covers(year, age))
                .mapToDouble(year -> table.get(year, season, age));
    }

    private void scaleSelection() {
        double fbar = assessed.fbarAges().stream()
                        .mapToDouble(age -> Arrays.stream(selection)
                                .mapToDouble(season -> season[age - ages.first()])
                                .sum())
                        .sum()
                / assessed.fbarAges().size();
        if (!(fbar > 0)) {
            throw new NoAnswerException("There was no fishing at ages " + assessed.fbarAges() + " in " + recent
                    + ", so there is no selection to project with. Give more `mean-years`.");
        }
        for (double[] season : selection) {
            Arrays.setAll(season, a -> season[a] / fbar);
        }
    }

    private void warnOfZeroWeights(Stock stock) {
        List<String> zeros = new ArrayList<>();
        for (int year : recent) {
            stock.ages().stream()
                    .filter(age -> stock.catchWeight().get(year, age) == 0)
                    .forEach(age -> zeros.add("age " + age + " in " + year));
        }
        if (!zeros.isEmpty()) {
            warnings.add(
                    "The catch weight is zero at " + Words.some(zeros)
                            + ". The projection uses the mean of the other recent years; where there is none, that age adds nothing to the catch.");
        }
    }
}
