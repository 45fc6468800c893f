package org.skrei.rebuilding;

import java.util.Optional;
import java.util.OptionalInt;
import org.skrei.stock.YearSeries;

/**
 * A projection without noise, with the best parameters: Maroto and Morán's own.
 *
 * @param recovery the first year at or above the limit, if that comes within the horizon
 * @param shortfallYear the first year whose catch the stock cannot supply
 */
public record Trajectory(YearSeries biomass, Optional<Observation> recovery, OptionalInt shortfallYear) {
    static Trajectory of(GrowthCurve curve, CatchPolicy policy, Goal goal) {
        SimulatedPath course = new SimulatedPath(goal.start().biomass(), goal.horizon()).follow(curve, policy);
        YearSeries biomass = YearSeries.of(goal.start().year(), course.biomass);
        return new Trajectory(
                biomass,
                goal.years().stream()
                        .filter(year -> biomass.get(year) >= goal.limit())
                        .mapToObj(year -> new Observation(year, biomass.get(year)))
                        .findFirst(),
                course.shortfall() < 0
                        ? OptionalInt.empty()
                        : OptionalInt.of(goal.start().year() + course.shortfall()));
    }

    /** The years from the start to recovery. */
    public OptionalInt recoveryTime() {
        return recovery.stream()
                .mapToInt(reached -> reached.year() - biomass.years().first())
                .findFirst();
    }
}
