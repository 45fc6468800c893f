package org.skrei.forecast;

import java.util.List;
import org.skrei.forecast.Recruitment.Pair;
import org.skrei.internal.Quantiles;

/** The conventions for reading Blim from the stock-recruit plot. The types are those of ICES. */
public enum BlimMethod {
    /** Type 2: where the segmented curve starts to fall. If it never levels off (type 3), that is the highest SSB. */
    BREAKPOINT,
    /** Type 5: the lowest SSB of which the year class is known (Bloss). */
    LOWEST_SSB,
    /** Type 1: the lowest SSB that gave a year class at or above the 95th percentile. */
    LARGE_YEAR_CLASS,
    /** The mean of the three lowest SSBs that gave a year class at or above the median. */
    ABOVE_MEDIAN;

    /** The breakpoint, unless recruitment shows no decline. */
    static BlimMethod suiting(Recruitment segmented) {
        return segmented.showsDecline() ? BREAKPOINT : LOWEST_SSB;
    }

    double blim(Recruitment segmented) {
        return switch (this) {
            case BREAKPOINT -> segmented.b();
            case LOWEST_SSB -> segmented.lowestSsb();
            case LARGE_YEAR_CLASS -> meanOfLowest(1, 0.95, segmented.pairs());
            case ABOVE_MEDIAN -> meanOfLowest(3, 0.5, segmented.pairs());
        };
    }

    private static double meanOfLowest(int count, double quantile, List<Pair> pairs) {
        double good = Quantiles.of(pairs.stream().mapToDouble(Pair::recruits).toArray(), quantile)[0];
        return pairs.stream()
                .filter(pair -> pair.recruits() >= good)
                .mapToDouble(Pair::ssb)
                .sorted()
                .limit(count)
                .average()
                .orElseThrow();
    }
}
