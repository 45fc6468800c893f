package org.skrei.predation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.skrei.stock.AgeTable;
import org.skrei.stock.Origin;

/** The observed diets, by season from the start of the catch (t) and by age from the youngest (a). */
final class StomachContents {
    /** Rounding in shares that are meant to sum to one. */
    static final double ROUNDING = 1e-9;

    private final SeasonalStock stock;
    private final int prey;
    private final Map<Integer, Map<Integer, double[]>> samples = new HashMap<>();
    private final Origin origin;

    StomachContents(SeasonalStock stock, Food food) {
        this.stock = stock;
        prey = food.prey().count();
        List<String> names = food.prey().names();
        Origin found = Origin.UNKNOWN;
        for (int i = 0; i < prey - 1; i++) {
            Optional<AgeTable> table = food.diet(names.get(i));
            if (table.isPresent()) {
                take(table.get(), i);
                found = table.get().origin();
            }
        }
        origin = found;
        samples.values().forEach(season -> season.values().forEach(StomachContents::addOtherFood));
    }

    Origin origin() {
        return origin;
    }

    boolean sampled(int t) {
        return samples.containsKey(t);
    }

    /** The years with any sample, in order. */
    List<Integer> years() {
        return samples.keySet().stream()
                .map(t -> stock.years().first() + t / stock.seasons())
                .distinct()
                .sorted()
                .toList();
    }

    /** The diet of each sampled age, other food last. Not to be changed. */
    Map<Integer, double[]> samples(int t) {
        return samples.getOrDefault(t, Map.of());
    }

    /** The diets of all ages; one without a sample eats other food only. */
    double[][] diets(int t) {
        double[] otherOnly = new double[prey];
        otherOnly[prey - 1] = 1;
        double[][] diets = new double[stock.ages().size()][];
        Arrays.setAll(diets, a -> samples(t).getOrDefault(a, otherOnly));
        return diets;
    }

    /** The share of other food by age, NaN without a sample. */
    double[] otherShare(int t) {
        double[] shares = new double[stock.ages().size()];
        Arrays.fill(shares, Double.NaN);
        samples(t).forEach((a, diet) -> shares[a] = diet[prey - 1]);
        return shares;
    }

    private void take(AgeTable table, int index) {
        int t = 0;
        for (int year : stock.years()) {
            for (int season = 1; season <= stock.seasons(); season++, t++) {
                for (int a = 0; a < stock.ages().size(); a++) {
                    int age = stock.ages().first() + a;
                    double share = CellChecks.value(table, year, season, age);
                    if (!Double.isNaN(share) && stock.exists(season, age)) {
                        samples.computeIfAbsent(t, key -> new TreeMap<>())
                                .computeIfAbsent(a, key -> new double[prey])[index] = share;
                    }
                }
            }
        }
    }

    private static void addOtherFood(double[] diet) {
        double rest = 1;
        for (double share : diet) {
            rest -= share;
        }
        diet[diet.length - 1] = Math.abs(rest) < ROUNDING ? 0 : rest;
    }
}
