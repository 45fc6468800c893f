package org.skrei.assessment.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import org.skrei.assessment.Catchability;
import org.skrei.assessment.Xsa;
import org.skrei.assessment.XsaSettings;
import org.skrei.stock.AgeTable;
import org.skrei.stock.Survey;

/**
 * A fleet's residuals, ready to be drawn again. A whole year is drawn at once, since a survey errs alike at all ages
 * in a year, and with the probability of its weight under the taper.
 */
final class FleetResiduals {
    /** Where the fit leaves almost no residual, the error cannot be told from it. */
    private static final double MAX_INFLATION = 3;

    private final int fleet;
    private final Survey survey;
    private final AgeTable residuals;
    private final XsaSettings settings;
    private final int[] years;
    private final Map<Integer, Age> ages = new HashMap<>();

    /** The years seen at an age, their mean residual, and the factor that makes up for what the fit absorbs. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or shared.
    private record Age(int[] years, double mean, double inflation) {}

    FleetResiduals(Xsa xsa, int fleet) {
        this.fleet = fleet;
        survey = xsa.surveys().get(fleet);
        residuals = xsa.residuals(fleet);
        settings = xsa.settings();
        years = residuals.years().stream()
                .filter(year -> residuals.ages().stream().anyMatch(age -> seen(year, age)))
                .toArray();
        for (Catchability line : xsa.catchabilities()) {
            if (line.fleet() == fleet) {
                int age = line.age();
                int[] seenYears =
                        Arrays.stream(years).filter(year -> seen(year, age)).toArray();
                ages.put(age, new Age(seenYears, mean(seenYears, year -> residuals.get(year, age)), 1));
            }
        }
    }

    /**
     * Catchabilities and survivors absorb part of the errors, most of all at the oldest age. This scales the draws at
     * each age towards the size at which refits to them leave residuals as large as the real ones.
     */
    void calibrate(List<Xsa> pilots) {
        List<AgeTable> refitted =
                pilots.stream().map(xsa -> xsa.residuals(fleet)).toList();
        ages.replaceAll((age, pool) -> {
            double left = refitted.stream()
                    .mapToDouble(table -> variance(table, age, pool.years()))
                    .average()
                    .orElse(0);
            if (!(left > 0)) {
                return pool;
            }
            double inflation = pool.inflation() * Math.sqrt(variance(residuals, age, pool.years()) / left);
            return new Age(pool.years(), pool.mean(), Math.max(1, Math.min(MAX_INFLATION, inflation)));
        });
    }

    private double variance(AgeTable table, int age, int[] seenYears) {
        double mean = mean(seenYears, year -> table.get(year, age));
        return mean(seenYears, year -> Math.pow(table.get(year, age) - mean, 2));
    }

    private double mean(int[] seenYears, IntToDoubleFunction value) {
        return Arrays.stream(seenYears)
                        .mapToDouble(year -> weight(year) * value.applyAsDouble(year))
                        .sum()
                / Arrays.stream(seenYears).mapToDouble(this::weight).sum();
    }

    /** The survey with the residual of each cell exchanged for that of a drawn year. */
    Survey resample(RandomGenerator random) {
        Map<Integer, Integer> donors = new HashMap<>();
        Arrays.stream(years).forEach(year -> donors.put(year, draw(years, random)));
        AgeTable index = survey.index();
        return survey.withIndex(AgeTable.of(index.years(), index.ages(), (year, age) -> {
            Age pool = ages.get(age);
            if (pool == null || !seen(year, age)) {
                return index.get(year, age);
            }
            int donor = Objects.requireNonNull(donors.get(year));
            double drawn = residuals.get(seen(donor, age) ? donor : draw(pool.years(), random), age);
            return index.get(year, age)
                    * Math.exp(pool.mean() + pool.inflation() * (drawn - pool.mean()) - residuals.get(year, age));
        }));
    }

    private int draw(int[] candidates, RandomGenerator random) {
        while (true) {
            int year = candidates[random.nextInt(candidates.length)];
            if (random.nextDouble() < weight(year)) {
                return year;
            }
        }
    }

    private double weight(int year) {
        return settings.taper(residuals.years().last() - year);
    }

    private boolean seen(int year, int age) {
        return residuals.covers(year, age) && !Double.isNaN(residuals.get(year, age));
    }
}
