package org.skrei.predation.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.skrei.Range;
import org.skrei.stock.AgeTable;

/** The food supply of each season, from its tables. A table without ages holds its values at age 0. */
public final class FoodSupplies {
    private final Response response;
    private final AgeTable weight;
    private final AgeTable rations;
    private final int recruitSeason;
    private final List<Optional<AgeTable>> biomass;
    private final List<Optional<AgeTable>> overlap;

    /**
     * Keeps the tables.
     *
     * @param biomass of the outside prey and other food; zero where there is no table
     * @param overlap of every prey; 1 where there is no table
     */
    public FoodSupplies(
            Response response,
            AgeTable weight,
            AgeTable rations,
            int recruitSeason,
            List<Optional<AgeTable>> biomass,
            List<Optional<AgeTable>> overlap) {
        this.response = response;
        this.weight = weight;
        this.rations = rations;
        this.recruitSeason = recruitSeason;
        this.biomass = biomass;
        this.overlap = overlap;
    }

    /** A season as it was on average over these years. */
    public FoodSupply of(Range years, int season) {
        return new FoodSupply(
                response,
                byAge(weight, weight.ages(), recruitSeason, years, season),
                byAge(rations, weight.ages(), recruitSeason, years, season),
                byPrey(biomass, 0, years, season),
                byPrey(overlap, 1, years, season));
    }

    /** The means of a season over years, with zero for the youngest age before it recruits. */
    public static double[] byAge(AgeTable table, Range ages, int recruitSeason, Range years, int season) {
        return ages.map(age -> age == ages.first() && season < recruitSeason ? 0 : mean(table, years, season, age));
    }

    private static double[] byPrey(List<Optional<AgeTable>> tables, double fallback, Range years, int season) {
        double[] values = new double[tables.size()];
        Arrays.setAll(
                values, i -> tables.get(i).isPresent() ? mean(tables.get(i).get(), years, season, 0) : fallback);
        return values;
    }

    private static double mean(AgeTable table, Range years, int season, int age) {
        double sum = 0;
        for (int year = years.first(); year <= years.last(); year++) {
            sum += table.covers(year, age) ? table.get(year, season, age) : Double.NaN;
        }
        return sum / years.size();
    }
}
