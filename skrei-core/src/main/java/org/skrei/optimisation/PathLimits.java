package org.skrei.optimisation;

import java.util.function.Consumer;
import org.skrei.internal.Checks;

/** What the optimal path must keep to. Each limit on change also binds the first year. Immutable. */
public final class PathLimits {
    /** The work grows with the cube of the years. */
    private static final int MOST_YEARS = 100;

    private int years = 50;
    private double minCatch;
    private double maxFChange = Double.POSITIVE_INFINITY;
    private double maxCatchChange = Double.POSITIVE_INFINITY;
    private double maxGearChange = Double.POSITIVE_INFINITY;

    private PathLimits() {}

    /** Fifty years with any effort and gear. */
    public static PathLimits none() {
        return new PathLimits();
    }

    /** The years with an effort and gear of their own; 0 for no path. After them the optimal steady fishing holds. */
    public PathLimits withYears(int count) {
        return changed(copy -> copy.years = (int) Checks.between(0, MOST_YEARS, count, "`path-years`"));
    }

    public PathLimits withMinCatch(double least) {
        return changed(copy -> copy.minCatch = Checks.notNegative(least, "`min-catch`"));
    }

    /** The most by which Fbar, and effort, may rise or fall in a year, in units of F. */
    public PathLimits withMaxFChange(double most) {
        return changed(copy -> copy.maxFChange = Checks.positive(most, "`max-f-change`"));
    }

    /** The most by which the catch may rise or fall in a year, as a share. */
    public PathLimits withMaxCatchChange(double share) {
        return changed(copy -> copy.maxCatchChange = Checks.between(0.01, 1, share, "`max-catch-change`"));
    }

    /** The most by which the selection may shift in a year, in years of age. Zero keeps today's gear. */
    public PathLimits withMaxGearChange(double most) {
        return changed(copy -> copy.maxGearChange = Checks.notNegative(most, "`max-gear-change`"));
    }

    public int years() {
        return years;
    }

    public double minCatch() {
        return minCatch;
    }

    /** Infinite if there is no limit, as are the other two. */
    public double maxFChange() {
        return maxFChange;
    }

    public double maxCatchChange() {
        return maxCatchChange;
    }

    public double maxGearChange() {
        return maxGearChange;
    }

    public boolean keepsGear() {
        return maxGearChange == 0;
    }

    /** Whether anything but the choice of gear is limited. */
    public boolean isLimited() {
        return minCatch > 0 || Double.isFinite(maxFChange) || Double.isFinite(maxCatchChange) || limitsGearChange();
    }

    boolean limitsGearChange() {
        return maxGearChange > 0 && Double.isFinite(maxGearChange);
    }

    private PathLimits changed(Consumer<PathLimits> change) {
        PathLimits copy = new PathLimits();
        copy.years = years;
        copy.minCatch = minCatch;
        copy.maxFChange = maxFChange;
        copy.maxCatchChange = maxCatchChange;
        copy.maxGearChange = maxGearChange;
        change.accept(copy);
        return copy;
    }
}
