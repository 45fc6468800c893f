package org.skrei.statespace;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.skrei.Range;
import org.skrei.internal.Quantiles;

/** The configuration that working groups start from. It is the same as SAM's, so that an absent entry means the same. */
final class DefaultConfiguration {
    /** The share of the score that lies at or below the first age of Fbar, and at or above the last. */
    private static final double TAIL = 0.25;

    private DefaultConfiguration() {}

    static Configuration of(StateSpaceData data) {
        Range ages = data.ages();
        Configuration result = new Configuration(ages, data.fleets().size()).withFbar(fbar(data));
        for (int i = 0; i < data.fleets().size(); i++) {
            Fleet fleet = data.fleets().get(i);
            int number = i;
            boolean caught = fleet.kind() == Fleet.Kind.CATCH;
            Range own = fleet.kind() == Fleet.Kind.BIOMASS ? new Range(ages.first(), ages.first()) : fleet.ages();
            int[] keyed =
                    own.stream().filter(age -> !caught || fleet.observes(age)).toArray();
            KeyTable byAge = caught ? KeyTable.F_STATE : KeyTable.CATCHABILITY;
            int first = result.count(byAge);
            result = result.withFleet(
                            i,
                            settings -> settings.withPlusGroup(fleet.ages().last() == ages.last()
                                    || fleet.observed().statesPlusGroup()))
                    .withKeys(byAge, i, age -> lastTwoShare(keyed, age, first))
                    .withKeys(KeyTable.F_VARIANCE, i, age -> caught ? number : Configuration.NONE)
                    .withKeys(KeyTable.OBSERVATION_VARIANCE, i, age -> own.contains(age) ? number : Configuration.NONE);
        }
        return result;
    }

    private static int lastTwoShare(int[] keyed, int age, int firstKey) {
        int place = Arrays.binarySearch(keyed, age);
        return place < 0 ? Configuration.NONE : firstKey + Math.min(place, Math.max(0, keyed.length - 2));
    }

    /** The middle half of the ages, each scored by (Σ catch weight) × (Σ ln catch) over the years. */
    private static Range fbar(StateSpaceData data) {
        Range ages = data.ages();
        double[] score = ages.map(age -> summedWeight(data, age) * summedLogCatch(data, age));
        double total = Arrays.stream(score).sum();
        int low = 0;
        for (double sum = score[0] / total; sum < TAIL && low < score.length - 1; sum += score[low] / total) {
            low++;
        }
        int high = score.length - 1;
        for (double sum = score[high] / total; sum < TAIL && high > low; sum += score[high] / total) {
            high--;
        }
        return new Range(ages.first() + low, ages.first() + high);
    }

    private static double summedWeight(StateSpaceData data, int age) {
        return data.catchYears().stream()
                .mapToDouble(year -> Quantiles.of(
                        IntStream.range(0, data.catchFleets())
                                .mapToDouble(fleet ->
                                        data.catchTables(fleet).weight().get(year, age))
                                .toArray(),
                        0.5)[0])
                .sum();
    }

    private static double summedLogCatch(StateSpaceData data, int age) {
        return data.fleets().stream()
                .filter(fleet ->
                        fleet.kind() == Fleet.Kind.CATCH && fleet.ages().contains(age))
                .flatMapToDouble(fleet -> fleet.years().stream()
                        .mapToDouble(year -> fleet.observed().get(year, age)))
                .filter(value -> value > 0)
                .map(Math::log)
                .sum();
    }
}
