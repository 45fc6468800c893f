package org.skrei.optimisation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.skrei.Range;
import org.skrei.forecast.Market;
import org.skrei.forecast.StockModel;
import org.skrei.projection.internal.Conditions;
import org.skrei.projection.internal.ForwardModel;
import org.skrei.stock.AgeTable;
import org.skrei.stock.Quantity;

/** The present value of a plan, from the plain forward model and the equations of the manual alone. */
final class PlainProjection {
    private final SimulatedFishery fishery;
    private final StockModel model;
    private final Range ages;
    private final Conditions conditions;
    private final ForwardModel forward;
    private final double[][] selection;
    private final double[][] catchWeight;
    private final double[] landedShare;
    private final double[] mass;
    private final double spawningTime;
    private final double recentSize;
    private final double recentLandings;

    PlainProjection(SimulatedFishery fishery) {
        this.fishery = fishery;
        model = fishery.model();
        ages = model.ages();
        conditions = fishery.predation()
                .map(result -> Conditions.of(result, model.recentYears()))
                .orElseGet(() -> Conditions.yearly(ages, ages.map(model::naturalMortality)));
        forward = new ForwardModel(conditions);
        double[][] f = means(fishery.predation()
                .map(result -> result.fishingMortality())
                .orElse(model.assessed().fishingMortality()));
        double fbar = Arrays.stream(f).mapToDouble(season -> season[2]).sum() / model.selection(ages.first() + 2);
        selection = Arrays.stream(f)
                .map(season -> Arrays.stream(season).map(value -> value / fbar).toArray())
                .toArray(double[][]::new);
        catchWeight = means(fishery.predation()
                .map(result -> result.stock().weight())
                .orElse(model.assessed().stock().catchWeight()));
        landedShare = ages.map(age -> model.landedWeight(age) / model.catchWeight(age));
        mass = ages.map(age -> age == ages.first() ? 0 : model.stockWeight(age));
        spawningTime =
                model.assessed().stock().table(Quantity.F_BEFORE_SPAWNING).get(model.firstYear() - 1, ages.last());
        recentSize = recent(year -> size(model.assessed().numbers().row(year)));
        recentLandings = recent(model.assessed().stock()::landingsInWeight);
    }

    private double recent(IntToDoubleFunction yearly) {
        return Arrays.stream(model.recentYears().map(yearly)).average().orElseThrow();
    }

    private double[][] means(AgeTable table) {
        double[][] means = new double[table.seasons()][];
        Arrays.setAll(
                means,
                q -> ages.map(age ->
                        recent(year -> Double.isNaN(table.get(year, q + 1, age)) ? 0 : table.get(year, q + 1, age))));
        return means;
    }

    private double size(double[] numbers) {
        double size = 0;
        for (int a = 0; a < mass.length; a++) {
            size += mass[a] * numbers[a];
        }
        return size;
    }

    /** The last effort and shift hold for ever. The interim year is fished as the last. */
    double presentValue(double[] effort, double[] shift, double discount) {
        double[] numbers = ages.map(model::numbers);
        List<Double> spawners = new ArrayList<>();
        for (int year = model.firstYear() - ages.first(); year < model.firstYear(); year++) {
            spawners.add(model.assessed().ssb(year));
        }
        double value = 0;
        for (int t = -1; discount * t < 25; t++) {
            int planned = Math.min(t, effort.length - 1);
            double level = t < 0 ? model.statusQuoF() : effort[planned];
            double gear = t < 0 ? 0 : shift[planned];
            double[][] pattern = shifted(gear);
            double growth = 1 / (1 + model.weightElasticity() * (size(numbers) / recentSize - 1));
            numbers[0] = model.recentRecruits();
            for (int i = 0; t > 0 && i < (ages.first() == 0 ? 12 : 1); i++) {
                numbers[0] = fishery.recruitment()
                        .at(ages.first() == 0 ? growth * ssb(numbers, pattern, level) : spawners.get(t + 1));
            }
            spawners.add(growth * ssb(numbers, pattern, level));
            forward.step(conditions, numbers, pattern, level);
            value += t < 0 ? 0 : Math.exp(-discount * t) * (revenue(growth) - cost(gear) * level);
            forward.nextYear(0, numbers);
        }
        return value;
    }

    private double cost(double gear) {
        return fishery.market().cost() + fishery.market().selectionCost() * gear * gear;
    }

    private double[][] shifted(double years) {
        double[][] pattern = new double[selection.length][mass.length];
        for (int q = 0; q < pattern.length; q++) {
            for (int a = 0; a < mass.length; a++) {
                int below = (int) Math.floor(a - years);
                double share = a - years - below;
                pattern[q][a] = (1 - share) * selected(q, below) + share * selected(q, below + 1);
            }
        }
        return pattern;
    }

    private double selected(int q, int a) {
        return a < 0 ? 0 : selection[q][Math.min(a, mass.length - 1)];
    }

    private double ssb(double[] numbers, double[][] pattern, double level) {
        double ssb = 0;
        for (int a = 0; a < numbers.length; a++) {
            int age = ages.first() + a;
            double z = model.naturalMortality(age);
            for (double[] season : pattern) {
                z += level * season[a];
            }
            ssb += numbers[a] * model.stockWeight(age) * model.maturity(age) * Math.exp(-spawningTime * z);
        }
        return ssb;
    }

    private double revenue(double growth) {
        Market market = fishery.market();
        double landings = 0;
        double revenue = 0;
        for (int q = 0; q < selection.length; q++) {
            for (int a = 0; a < mass.length; a++) {
                double landed =
                        growth * forward.catchNumbers(q + 1, ages.first() + a) * catchWeight[q][a] * landedShare[a];
                landings += landed;
                revenue += landed * market.price(ages.first() + a);
            }
        }
        double share = landings / recentLandings;
        double flexibility = market.flexibility();
        return revenue
                * Math.pow(Math.max(0.1, share), -flexibility)
                * (1 + flexibility * Math.max(0, 1 - share / 0.1));
    }
}
