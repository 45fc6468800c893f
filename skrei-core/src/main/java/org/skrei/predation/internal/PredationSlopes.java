package org.skrei.predation.internal;

/**
 * How the M2 that a {@link SeasonalFeeding} asks for changes with the mean numbers. With demand D(p) = N̄(p)·ration(p), attraction
 * A(i) = (overlap(i)·B(i))^exponent and the food on offer O(p) = Σ preference(p, i)·A(i),
 *
 * <pre>
 * M2(i) = A(i)/B(i) · Σ D(p)·preference(p, i)/O(p)
 * </pre>
 *
 * A workspace: use one a thread.
 */
public final class PredationSlopes {
    private final SeasonalFeeding meal;
    private final FoodSupply menu;
    private final double[][] preference;

    /** For one season's menu, and preferences by predator age and prey. */
    public PredationSlopes(FoodSupply menu, double[][] preference) {
        this.meal = new SeasonalFeeding(menu.prey());
        this.menu = menu;
        this.preference = preference;
    }

    /** The place of the youngest prey age among the stock's ages. */
    public int firstPrey() {
        return menu.response.firstPrey();
    }

    /** ∂M2(i)/∂N̄(a), by prey age from the youngest and by the stock's age. */
    public double[][] at(double[] mean) {
        meal.appraise(menu, mean);
        int own = menu.response.ownPrey();
        int other = menu.prey() - 1;
        double exponent = menu.response.exponent();
        // Under a constant total, other food shrinks as the stock's own young grow.
        double displaced = Double.isNaN(menu.response.totalFood()) ? 0 : perBiomass(other);
        double[][] slopes = new double[own][mean.length];
        for (int p = 0; p < mean.length; p++) {
            double offered = 0;
            for (int i = 0; i <= other; i++) {
                offered += preference[p][i] * meal.attraction(i);
            }
            for (int i = 0; i < own && offered > 0; i++) {
                double perPredator = menu.ration[p] * preference[p][i] * perBiomass(i) / offered;
                if (perPredator == 0) {
                    continue;
                }
                slopes[i][p] += perPredator;
                double m2 = mean[p] * perPredator;
                slopes[i][firstPrey() + i] += m2 * (exponent - 1) / mean[firstPrey() + i];
                for (int j = 0; j < own; j++) {
                    double more = exponent * (preference[p][j] * perBiomass(j) - preference[p][other] * displaced);
                    slopes[i][firstPrey() + j] -= m2 * more / offered * menu.weight[firstPrey() + j];
                }
            }
        }
        return slopes;
    }

    private double perBiomass(int prey) {
        return meal.biomass(prey) > 0 ? meal.attraction(prey) / meal.biomass(prey) : 0;
    }
}
