package org.skrei.optimisation;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The future of a stock under one policy, without noise, from the year of the next quota.
 *
 * @param presentValue the rent of all years to come, discounted to the first; undiscounted, that of the years projected
 */
public record FishingPath(List<Year> years, double presentValue) {
    /**
     * One year of a path.
     *
     * @param effort the Fbar that the same fleet would give with today's gear
     * @param shift how many years later than today the gear takes the fish
     */
    public record Year(int year, double effort, double fbar, double shift, double ssb, double catches, double rent) {}

    public FishingPath {
        years = List.copyOf(years);
    }

    /** One quantity, year by year. */
    public double[] series(ToDoubleFunction<Year> quantity) {
        return years.stream().mapToDouble(quantity).toArray();
    }
}
