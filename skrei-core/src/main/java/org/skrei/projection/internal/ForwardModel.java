package org.skrei.projection.internal;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.skrei.NoAnswerException;
import org.skrei.Range;
import org.skrei.internal.Checks;
import org.skrei.internal.Words;
import org.skrei.predation.Prey;
import org.skrei.predation.internal.SeasonalFeeding;
import org.skrei.stock.CatchEquation;

/**
 * Takes a stock through one year, season by season, by the catch equation and the feeding model of the VPA. The plus
 * group keeps its own survivors.
 *
 * <p>This is a workspace: a step allocates nothing, and its results stand until the next step. Use one a thread. A
 * step depends on its arguments alone, so it may be repeated with another F to find the one that takes a catch.
 * Arrays are by age from the youngest; methods take the age itself.
 */
public final class ForwardModel {
    private final Range ages;
    private final int seasons;
    private final int prey;

    /** One row more than there are seasons: the last holds the survivors of the year. */
    private final double[][] numbers;

    private final double[][] mean;
    private final double[][] f;
    private final double[][] m2;
    private final double[][] eaten;
    private final SeasonalFeeding meal;
    private final IntConsumer solver = this::solve;
    private double[] m1;
    private int q;

    /** A workspace for conditions with the ages, seasons and prey of these. */
    public ForwardModel(Conditions like) {
        ages = like.ages();
        seasons = like.seasons();
        prey = like.prey().map(Prey::count).orElse(0);
        numbers = new double[seasons + 1][ages.size()];
        mean = new double[seasons][ages.size()];
        f = new double[seasons][ages.size()];
        m2 = new double[seasons][ages.size()];
        eaten = new double[seasons][prey];
        meal = new SeasonalFeeding(prey);
        m1 = like.m1[0];
    }

    /**
     * Projects a year with F = level × pattern. No argument is changed.
     *
     * @param start the numbers on 1 January, and at the youngest age the recruits in the season when they enter
     * @param pattern by season and age, per season
     * @throws NoAnswerException if no M2 balances the feeding, as when the predators eat all the young
     */
    public void step(Conditions conditions, double[] start, double[][] pattern, double level) {
        requireShape(conditions, start, pattern);
        System.arraycopy(start, 0, numbers[0], 0, start.length);
        numbers[0][0] = 0;
        for (q = 0; q < seasons; q++) {
            if (q + 1 == conditions.recruitSeason()) {
                numbers[q][0] = start[0];
            }
            m1 = conditions.m1[q];
            for (int a = 0; a < start.length; a++) {
                f[q][a] = a == 0 && q + 1 < conditions.recruitSeason() ? 0 : level * pattern[q][a];
                if (!(f[q][a] >= 0 && f[q][a] < Double.POSITIVE_INFINITY && start[a] >= 0)) {
                    Checks.notNegative(f[q][a], "F at age " + (ages.first() + a));
                    Checks.notNegative(start[a], "The number at age " + (ages.first() + a));
                }
                m2[q][a] = conditions.m2[q][a];
                solve(a);
            }
            feed(conditions.feeding.get(q));
        }
    }

    /** Writes the numbers on the next 1 January, with these recruits at the youngest age. */
    public void nextYear(double recruits, double[] into) {
        int plusGroup = ages.size() - 1;
        System.arraycopy(numbers[seasons], 0, into, 1, plusGroup);
        into[plusGroup] += numbers[seasons][plusGroup];
        into[0] = recruits;
    }

    /** At the start of a season. */
    public double numbers(int season, int age) {
        return numbers[Objects.checkIndex(season - 1, seasons)][age - ages.first()];
    }

    /** The mean over a season. */
    public double meanNumbers(int season, int age) {
        return mean[season - 1][age - ages.first()];
    }

    /** At the end of the year, by their age in it. */
    public double survivors(int age) {
        return numbers[seasons][age - ages.first()];
    }

    public double catchNumbers(int season, int age) {
        return f[season - 1][age - ages.first()] * meanNumbers(season, age);
    }

    /** Over the whole year. */
    public double catchNumbers(int age) {
        double sum = 0;
        for (int season = 1; season <= seasons; season++) {
            sum += catchNumbers(season, age);
        }
        return sum;
    }

    /** M2 per season. */
    public double predationMortality(int season, int age) {
        return m2[season - 1][age - ages.first()];
    }

    /** M2 over the whole year. */
    public double predationMortality(int age) {
        double sum = 0;
        for (int season = 1; season <= seasons; season++) {
            sum += predationMortality(season, age);
        }
        return sum;
    }

    /** The weight eaten of a prey, given by its place in {@link Prey#names}; NaN in a season whose M2 is fixed. */
    public double eaten(int season, int preyIndex) {
        return eaten[season - 1][preyIndex];
    }

    /** The shares of the prey in each age's diet, in a season of the step that was last taken under this feeding. */
    double[][] diets(int season, Conditions.Feeding feeding) {
        meal.appraise(feeding.menu, mean[season - 1]);
        double[][] diets = new double[ages.size()][prey];
        for (int a = 0; a < diets.length; a++) {
            meal.feed(1, feeding.suitabilities[a], diets[a]);
        }
        return diets;
    }

    private void solve(int a) {
        double z = f[q][a] + m1[a] + m2[q][a];
        double share = CatchEquation.meanShare(z);
        mean[q][a] = numbers[q][a] * share;
        // 1 − Z·share is e^(−Z), which saves an exponential as long as the difference keeps its digits.
        numbers[q + 1][a] = numbers[q][a] * (z < 2 ? 1 - z * share : Math.exp(-z));
    }

    private void feed(Optional<Conditions.Feeding> feeding) {
        if (feeding.isEmpty()) {
            Arrays.fill(eaten[q], Double.NaN);
            return;
        }
        if (!meal.balance(feeding.get().menu, feeding.get().suitabilities, null, mean[q], m2[q], solver)) {
            throw new NoAnswerException("In season " + (q + 1) + " of a projected year no M2 balances the feeding:"
                    + " the predators eat all the young. Check the other food, the rations and the switching.");
        }
        for (int i = 0; i < prey; i++) {
            eaten[q][i] = meal.eaten(i);
        }
    }

    private void requireShape(Conditions conditions, double[] start, double[][] pattern) {
        boolean fits = conditions.ages().equals(ages)
                && conditions.seasons() == seasons
                && (conditions.prey().isEmpty() || conditions.prey().get().count() == prey)
                && start.length == ages.size()
                && pattern.length == seasons
                && pattern[0].length == ages.size();
        if (!fits) {
            throw new IllegalArgumentException("the conditions, numbers and F must all be for ages " + ages + " in "
                    + Words.count(seasons, "season") + ", with the model's prey");
        }
    }
}
