package org.skrei.statespace;

import java.util.List;
import org.skrei.InputException;
import org.skrei.Limit;
import org.skrei.Range;
import org.skrei.internal.Checks;
import org.skrei.internal.Words;
import org.skrei.stock.AgeTable;

/**
 * P(y,s,b,a): how many fish of age a one fish of age b ate in season s of year y, from stomach samples. The seasons are
 * of equal length. The last predator age stands for all older fish too.
 */
public final class EatenPerPredator {
    /** The number eaten by one predator. */
    @FunctionalInterface
    public interface Cell {
        double at(int year, int season, int predatorAge, int preyAge);
    }

    private final Range preyAges;

    /** For each prey age, a table by predator age. */
    private final List<AgeTable> byPrey;

    private final int spawningSeason;

    private EatenPerPredator(Range preyAges, List<AgeTable> byPrey, int spawningSeason) {
        this.preyAges = preyAges;
        this.byPrey = byPrey;
        this.spawningSeason = spawningSeason;
    }

    /** With half-years, the first is the spawning season, as for North-East Arctic cod. Otherwise there is none. */
    public static EatenPerPredator of(Range years, int seasons, Range predatorAges, Range preyAges, Cell cell) {
        Limit.AGES.check(preyAges.size(), "The prey ages " + preyAges);
        Limit.CELLS.check(
                (long) years.size() * seasons * predatorAges.size() * preyAges.size(), "The table of numbers eaten");
        List<AgeTable> byPrey = preyAges.stream()
                .mapToObj(prey -> AgeTable.of(years, seasons, predatorAges, (year, season, predator) -> {
                    double value = cell.at(year, season, predator, prey);
                    if (!(value >= 0 && Double.isFinite(value))) {
                        throw new InputException("The number of age " + prey + " eaten per fish of age " + predator
                                + " in " + year + " is " + Words.exact(value) + ". Give zero or a positive number.");
                    }
                    return value;
                }))
                .toList();
        return new EatenPerPredator(preyAges, byPrey, seasons == 2 ? 1 : 0);
    }

    /** In this season the mature fish are away to spawn, and eat none of their kind. Zero for no such season. */
    public EatenPerPredator withSpawningSeason(int season) {
        Checks.between(0, seasons(), season, "`spawning-season`");
        return new EatenPerPredator(preyAges, byPrey, season);
    }

    public int spawningSeason() {
        return spawningSeason;
    }

    public Range years() {
        return byPrey.get(0).years();
    }

    public int seasons() {
        return byPrey.get(0).seasons();
    }

    public Range predatorAges() {
        return byPrey.get(0).ages();
    }

    public Range preyAges() {
        return preyAges;
    }

    /**
     * The prey that one predator alive on 1 January eats over the year: Σ P · e^(−Z·t) over the seasons, with t the
     * middle of the season. In the spawning season only the immature share counts.
     *
     * @param z the predator's total mortality per year
     * @param mature the share of predators that is mature
     */
    public double overYear(int year, int predatorAge, int preyAge, double z, double mature) {
        if (!preyAges.contains(preyAge) || predatorAge < predatorAges().first()) {
            return 0;
        }
        AgeTable table = byPrey.get(preyAge - preyAges.first());
        double sum = 0;
        for (int season = 1; season <= seasons(); season++) {
            sum += table.get(year, season, Math.min(predatorAge, predatorAges().last()))
                    * (season == spawningSeason ? 1 - mature : 1)
                    * Math.exp(-z * (season - 0.5) / seasons());
        }
        return sum;
    }
}
