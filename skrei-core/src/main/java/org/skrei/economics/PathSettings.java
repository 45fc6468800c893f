package org.skrei.economics;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.skrei.internal.Checks;
import org.skrei.symbiosis.Fishing;

/** What an {@link OptimalPath} must keep to, besides the fishery's limits on f and α. */
public final class PathSettings {
    /** The work grows with the cube of the years. */
    private static final int MOST_YEARS = 200;

    private final int years;
    private final double minCatch;
    private final double maxFChange;
    private final @Nullable Fishing today;

    private PathSettings(int years, double minCatch, double maxFChange, @Nullable Fishing today) {
        this.years = years;
        this.minCatch = minCatch;
        this.maxFChange = maxFChange;
        this.today = today;
    }

    /** Forty free years, no constraints, and today's fishing unknown. */
    public static PathSettings defaults() {
        return new PathSettings(40, 0, Double.POSITIVE_INFINITY, null);
    }

    /** How many years have controls of their own. After them the steady-state controls hold for ever. */
    public PathSettings withYears(int count) {
        Checks.between(1, MOST_YEARS, count, "`path-years`");
        return new PathSettings(count, minCatch, maxFChange, today);
    }

    /** The least catch of both stages together in any year. */
    public PathSettings withMinCatch(double least) {
        return new PathSettings(years, Checks.notNegative(least, "`min-catch`"), maxFChange, today);
    }

    /** The most by which f may rise or fall from a year to the next, in units of f. It also binds the first year, if today's fishing is known. */
    public PathSettings withMaxFChange(double most) {
        return new PathSettings(years, minCatch, Checks.positive(most, "`max-f-change`"), today);
    }

    /** The fishing before the path starts. */
    public PathSettings withToday(Fishing fishing) {
        return new PathSettings(years, minCatch, maxFChange, fishing);
    }

    public int years() {
        return years;
    }

    public double minCatch() {
        return minCatch;
    }

    /** Infinite if there is no limit. */
    public double maxFChange() {
        return maxFChange;
    }

    public Optional<Fishing> today() {
        return Optional.ofNullable(today);
    }

    /** Whether there is a least catch or a limit on the change in f. */
    public boolean isConstrained() {
        return minCatch > 0 || Double.isFinite(maxFChange);
    }

    PathSettings unconstrained() {
        return new PathSettings(years, 0, Double.POSITIVE_INFINITY, today);
    }
}
