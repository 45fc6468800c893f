package org.skrei.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.stat.descriptive.moment.Mean;
import org.hipparchus.stat.descriptive.moment.Variance;
import org.skrei.Range;
import org.skrei.forecast.Performance.Measure;
import org.skrei.forecast.Performance.Statistic;
import org.skrei.forecast.RunRecord.Total;
import org.skrei.internal.Quantiles;

/** Sums up the runs of one rule as they come, in memory that does not grow with their number. */
final class PerformanceTally {
    /** The yearly percentiles are those of so many first runs, which fixes them to within about 1 % in rank. */
    private static final int RUNS_IN_FAN = 2000;

    /** The years, from 0, that start the short, medium and long term of ICES, and the time after them. */
    private static final int[] PERIOD_STARTS = {0, 5, 10, 20};

    private static final class Average {
        private final Mean mean = new Mean();
        private final Variance variance = new Variance();

        void add(double value) {
            mean.increment(value);
            variance.increment(value);
        }

        Statistic statistic() {
            return new Statistic(mean.getResult(), Math.sqrt(variance.getResult() / mean.getN()));
        }
    }

    private record Period(Range years, Average catches, Average ssb) {}

    private final double blim;
    private final int[] below;
    private final Map<Measure, Average> averages = new EnumMap<>(Measure.class);
    private final List<Period> periods = new ArrayList<>();
    private final List<RunRecord> fan = new ArrayList<>();
    private final RunRecord totals = new RunRecord(new double[RunRecord.width(0)]);
    private int runs;
    private int collapsed;

    PerformanceTally(int years, double blim) {
        this.blim = blim;
        this.below = new int[years];
        for (int i = 0; i < PERIOD_STARTS.length && PERIOD_STARTS[i] < years; i++) {
            int end = i + 1 < PERIOD_STARTS.length ? Math.min(years, PERIOD_STARTS[i + 1]) : years;
            periods.add(new Period(new Range(PERIOD_STARTS[i], end - 1), new Average(), new Average()));
        }
    }

    int runs() {
        return runs;
    }

    void add(RunRecord run) {
        Range all = new Range(0, below.length - 1);
        double change = 0;
        int yearsBelow = 0;
        for (int year = 0; year < below.length; year++) {
            change += year == 0 ? 0 : Math.abs(run.catches(year) - run.catches(year - 1)) / (below.length - 1);
            if (run.ssb(year) < blim) {
                below[year]++;
                yearsBelow++;
            }
        }
        double caught = mean(all, run::catches);
        add(Measure.CATCH, caught);
        add(Measure.PRESENT_VALUE, run.get(Total.PRESENT_VALUE));
        add(Measure.CATCH_CHANGE, caught > 0 ? change / caught : 0);
        add(Measure.SSB, mean(all, run::ssb));
        add(Measure.FBAR, run.get(Total.FBAR));
        add(Measure.PROB1, (double) yearsBelow / below.length);
        add(Measure.PROB2, yearsBelow > 0 ? 1 : 0);
        for (Period period : periods) {
            period.catches.add(mean(period.years, run::catches));
            period.ssb.add(mean(period.years, run::ssb));
        }
        for (Total total : Total.values()) {
            totals.add(total, run.get(total));
        }
        collapsed += run.ssb(all.last()) < Performance.COLLAPSE * blim ? 1 : 0;
        if (runs++ < RUNS_IN_FAN) {
            fan.add(run);
        }
    }

    private static double mean(Range years, IntToDoubleFunction value) {
        double mean = 0;
        for (int year = years.first(); year <= years.last(); year++) {
            mean += value.applyAsDouble(year) / years.size();
        }
        return mean;
    }

    private void add(Measure measure, double value) {
        averages.computeIfAbsent(measure, key -> new Average()).add(value);
    }

    Performance finish(HarvestRule rule, int firstYear) {
        Map<Measure, Statistic> statistics = new EnumMap<>(Measure.class);
        averages.forEach((measure, average) -> statistics.put(measure, average.statistic()));
        statistics.put(Measure.PROB3, highestRisk(new Range(0, below.length - 1)));
        statistics.put(Measure.LATE_PROB3, highestRisk(new Range(below.length / 2, below.length - 1)));
        List<Performance.Year> years = IntStream.range(0, below.length)
                .mapToObj(year -> new Performance.Year(
                        firstYear + year,
                        spread(run -> run.ssb(year)),
                        spread(run -> run.catches(year)),
                        (double) below[year] / runs))
                .toList();
        List<Performance.Period> terms = periods.stream()
                .map(period -> new Performance.Period(
                        new Range(firstYear + period.years.first(), firstYear + period.years.last()),
                        highestRisk(period.years),
                        period.catches.statistic(),
                        period.ssb.statistic()))
                .toList();
        return new Performance(
                rule,
                statistics,
                years,
                terms,
                new Performance.Troubles(
                        (long) totals.get(Total.FAILED_ASSESSMENTS),
                        (long) totals.get(Total.UNMET_QUOTAS),
                        (double) collapsed / runs),
                assessmentError());
    }

    private Optional<Performance.AssessmentError> assessmentError() {
        double count = totals.get(Total.ERRORS);
        double bias = totals.get(Total.SUM_OF_ERRORS) / count;
        double variance = totals.get(Total.SUM_OF_SQUARED_ERRORS) / count - bias * bias;
        return count > 1
                ? Optional.of(new Performance.AssessmentError(bias, Math.sqrt(Math.max(0, variance))))
                : Optional.empty();
    }

    private Statistic highestRisk(Range years) {
        double risk = (double) Arrays.stream(below, years.first(), years.last() + 1)
                        .max()
                        .orElseThrow()
                / runs;
        return new Statistic(risk, Math.sqrt(risk * (1 - risk) / runs));
    }

    private Performance.Spread spread(ToDoubleFunction<RunRecord> value) {
        double[] percentiles = Quantiles.of(fan.stream().mapToDouble(value).toArray(), 0.05, 0.5, 0.95);
        return new Performance.Spread(percentiles[0], percentiles[1], percentiles[2]);
    }
}
