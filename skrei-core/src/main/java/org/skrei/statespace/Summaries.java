package org.skrei.statespace;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.skrei.Range;
import org.skrei.laplace.internal.Expression;
import org.skrei.laplace.internal.Point;
import org.skrei.laplace.internal.Posterior;
import org.skrei.stock.AgeTable;
import org.skrei.stock.YearSeries;

/** The yearly summaries at given states, and their standard deviations on the log scale. */
final class Summaries {
    private final Range years;
    private final Range catchYears;
    private final Range ages;
    private final StockEquations stock;
    private final Map<Summary, int[]> logSummaries = new EnumMap<>(Summary.class);
    private final int[] logNumbers;
    private final int[] logFishing;
    private final Point point;

    Summaries(StockEquations stock, double[] parameters, double[] states) {
        this.stock = stock;
        years = stock.data.years();
        catchYears = stock.data.catchYears();
        ages = stock.data.ages();
        for (Summary summary : Summary.values()) {
            logSummaries.put(summary, outputs(years.size(), y -> log(summary, years.first() + y)));
        }
        int cells = years.size() * ages.size();
        logNumbers = outputs(cells, i -> stock.logNumbers(year(i), age(i)));
        logFishing = outputs(cells, i -> stock.fishingMortality(year(i), age(i)).log());
        point = new Point(stock.formula.compile());
        point.moveTo(parameters, states);
    }

    YearSeries series(Summary summary) {
        int[] outputs = Objects.requireNonNull(logSummaries.get(summary));
        return YearSeries.of(
                years,
                year -> summary == Summary.CATCH && !catchYears.contains(year)
                        ? Double.NaN
                        : Math.exp(point.value(outputs[year - years.first()])));
    }

    synchronized YearSeries logSd(Summary summary, Posterior posterior) {
        return YearSeries.of(years.first(), posterior.sd(point, Objects.requireNonNull(logSummaries.get(summary))));
    }

    synchronized AgeTable logNumbersSd(Posterior posterior) {
        return table(logNumbers, posterior);
    }

    synchronized AgeTable logFishingMortalitySd(Posterior posterior) {
        return table(logFishing, posterior);
    }

    private AgeTable table(int[] outputs, Posterior posterior) {
        double[] sd = posterior.sd(point, outputs);
        return AgeTable.of(years, ages, (year, age) -> {
            int i = (year - years.first()) * ages.size() + age - ages.first();
            return Double.isFinite(point.value(outputs[i])) ? sd[i] : Double.NaN;
        });
    }

    private Expression log(Summary summary, int year) {
        return switch (summary) {
            case RECRUITS -> stock.logNumbers(year, ages.first());
            case SSB -> stock.logSsb(year);
            case FBAR -> stock.logFbar(year);
            case CATCH -> stock.logCatchInWeight(year);
            case TOTAL_BIOMASS -> stock.logBiomass(year, 0);
        };
    }

    private int[] outputs(int count, IntFunction<Expression> expression) {
        int[] outputs = new int[count];
        for (int i = 0; i < count; i++) {
            outputs[i] = stock.formula.output(expression.apply(i));
        }
        return outputs;
    }

    private int year(int cell) {
        return years.first() + cell / ages.size();
    }

    private int age(int cell) {
        return ages.first() + cell % ages.size();
    }
}
