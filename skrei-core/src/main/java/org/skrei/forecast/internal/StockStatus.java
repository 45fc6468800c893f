package org.skrei.forecast.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import org.skrei.forecast.IcesPoints;
import org.skrei.forecast.IcesPoints.Name;

/**
 * Where a fishing mortality or a spawning stock stands against the reference point that matters: the limit if it is
 * passed, and otherwise the target.
 *
 * @param level the value of that point
 * @param isSafe whether F is at or below it, or SSB at or above it
 */
public record StockStatus(Name point, double level, boolean isSafe) {
    /** Empty without any point for F. */
    public static Optional<StockStatus> ofFishing(double f, IcesPoints points) {
        return against(points, Name.FLIM, List.of(Name.FMSY, Name.FPA), level -> f <= level);
    }

    /** Empty without any point for SSB. */
    public static Optional<StockStatus> ofSsb(double ssb, IcesPoints points) {
        return against(points, Name.BLIM, List.of(Name.BTRIGGER, Name.BPA), level -> ssb >= level);
    }

    private static Optional<StockStatus> against(
            IcesPoints points, Name limit, List<Name> targets, DoublePredicate isSafe) {
        Function<Name, Optional<StockStatus>> at = name -> points.get(name).stream()
                .mapToObj(level -> new StockStatus(name, level, isSafe.test(level)))
                .findAny();
        return at.apply(limit)
                .filter(status -> !status.isSafe())
                .or(() -> targets.stream().map(at).flatMap(Optional::stream).findFirst())
                .or(() -> at.apply(limit));
    }
}
