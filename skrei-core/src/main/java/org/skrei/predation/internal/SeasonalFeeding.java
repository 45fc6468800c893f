package org.skrei.predation.internal;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The feeding of one season, and the workspace for it. Predator age p takes N̄(p)·ration(p) of food and shares it out
 * in proportion to preference(p, i)·(overlap(i)·biomass(i))^exponent over the prey i; M2 is the weight eaten of an
 * age divided by its mean biomass. Nothing here allocates. Not for several threads at once.
 */
public final class SeasonalFeeding {
    private static final double TOLERANCE = 1e-13;
    private static final int SECANT_STEPS = 60;
    private static final int MOST_STEPS = 5000;

    /** A season's M2 at which one fish in 10^13 survives. */
    private static final double HIGHEST_M2 = 30;

    private final int other;
    private final double[] biomass;
    private final double[] attraction;
    private final double[] eaten;
    private final double[] residual;
    private final Relaxation relaxation;

    /** For this many prey, other food included. */
    public SeasonalFeeding(int prey) {
        other = prey - 1;
        biomass = new double[prey];
        attraction = new double[prey];
        eaten = new double[prey];
        residual = new double[prey];
        relaxation = new Relaxation(prey, 10);
    }

    /**
     * Finds the M2 of the prey ages at which the mean numbers and the feeding agree.
     *
     * @param preference by predator age and prey
     * @param otherShare by predator age, to revise other food by (see {@link OtherFood}); null leaves it as given
     * @param mean the mean numbers at each age, already solved for {@code m2}
     * @param m2 by age: the first guess, and on return the solution
     * @param solve solves an age again, into {@code mean}, after its M2 has changed
     * @return whether there is a solution
     */
    public boolean balance(
            FoodSupply menu,
            double[][] preference,
            double @Nullable [] otherShare,
            double[] mean,
            double[] m2,
            IntConsumer solve) {
        int first = menu.response.firstPrey();
        relaxation.restart();
        Arrays.fill(residual, 0);
        for (int step = 0; step < MOST_STEPS; step++) {
            serve(menu, preference, otherShare, mean);
            double largest = 0;
            for (int i = 0; i < menu.response.ownPrey(); i++) {
                double wanted = eaten[i] == 0 ? 0 : eaten[i] / biomass[i];
                // Far from the solution the mean numbers are exponential in M2, so a step is held to 1.
                residual[i] = Math.min(1, wanted - m2[first + i]);
                largest = Math.max(largest, Math.abs(residual[i]) / (1 + m2[first + i]));
            }
            if (!(largest > TOLERANCE)) {
                return largest <= TOLERANCE;
            }
            // Secant steps can circle where switching bends the balance; short plain steps then get there.
            double length = step < SECANT_STEPS ? relaxation.length(residual) : 0.1;
            for (int i = 0; i < menu.response.ownPrey(); i++) {
                double moved = m2[first + i] + Math.min(1, length * residual[i]);
                m2[first + i] = eaten[i] == 0 ? 0 : Math.max(0, moved);
                if (m2[first + i] > HIGHEST_M2) {
                    return false;
                }
                solve.accept(first + i);
            }
        }
        return false;
    }

    /** Works out the biomass and attraction of every prey at these mean numbers. */
    public void appraise(FoodSupply menu, double[] mean) {
        Response response = menu.response;
        double named = 0;
        for (int i = 0; i <= other; i++) {
            int age = response.firstPrey() + i;
            if (i < response.ownPrey()) {
                biomass[i] = mean[age] * menu.weight[age];
            } else if (i < other || Double.isNaN(response.totalFood())) {
                biomass[i] = menu.outside[i - response.ownPrey()];
            } else {
                biomass[i] = Math.max(0, response.totalFood() - named);
            }
            named += biomass[i];
            double available = menu.overlap[i] * biomass[i];
            attraction[i] = response.exponent() == 1 ? available : Math.pow(available, response.exponent());
        }
    }

    /** Works out what is eaten at these mean numbers. */
    public void serve(FoodSupply menu, double[][] preference, double @Nullable [] otherShare, double[] mean) {
        appraise(menu, mean);
        if (otherShare != null) {
            double factor = OtherFood.factor(menu.ration, mean, preference, attraction, otherShare);
            attraction[other] *= factor;
            biomass[other] *= Math.pow(factor, 1 / menu.response.exponent());
        }
        Arrays.fill(eaten, 0);
        for (int p = 0; p < mean.length; p++) {
            feed(mean[p] * menu.ration[p], preference[p], eaten);
        }
    }

    /** Adds to {@code into} what a predator age with this demand and preference eats of each prey as last served. */
    public void feed(double demand, double[] preference, double[] into) {
        double offered = 0;
        for (int i = 0; i <= other; i++) {
            offered += preference[i] * attraction[i];
        }
        if (offered == 0) {
            into[other] += demand; // None of its prey is there.
            return;
        }
        double scale = demand / offered;
        for (int i = 0; i <= other; i++) {
            into[i] += scale * preference[i] * attraction[i];
        }
    }

    public double biomass(int prey) {
        return biomass[prey];
    }

    public double attraction(int prey) {
        return attraction[prey];
    }

    /** In weight, by all predator ages together. */
    public double eaten(int prey) {
        return eaten[prey];
    }
}
