package org.skrei.formats.lowestoft.internal;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.skrei.formats.internal.Part;

/** The type codes on the second line of a file, in the Lowestoft suite and in FLR. */
public final class TypeCodes {
    private static final Map<Integer, Part> PARTS = Map.ofEntries(
            Map.entry(1, Part.LANDINGS),
            Map.entry(2, Part.LANDED_NUMBERS),
            Map.entry(3, Part.LANDED_WEIGHT),
            Map.entry(4, Part.STOCK_WEIGHT),
            Map.entry(5, Part.NATURAL_MORTALITY),
            Map.entry(6, Part.MATURITY),
            Map.entry(7, Part.F_BEFORE_SPAWNING),
            Map.entry(8, Part.M_BEFORE_SPAWNING),
            Map.entry(21, Part.DISCARDS),
            Map.entry(22, Part.DISCARDED_NUMBERS),
            Map.entry(23, Part.DISCARDED_WEIGHT),
            Map.entry(24, Part.CATCH),
            Map.entry(25, Part.CATCH_NUMBERS),
            Map.entry(26, Part.CATCH_WEIGHT),
            Map.entry(TuningFile.FLEET_CODE, Part.TUNING));

    /** Programs disagree on which of these is F and which is N. */
    private static final Set<Integer> RESULTS = Set.of(11, 12, 13, 27, 28);

    private TypeCodes() {}

    public static Optional<Part> part(int code) {
        return Optional.ofNullable(PARTS.get(code));
    }

    static boolean isResult(int code) {
        return RESULTS.contains(code);
    }

    /** The suite has no discards, and calls the landings the catch. */
    static Part classic(Part part) {
        return switch (part) {
            case CATCH -> Part.LANDINGS;
            case CATCH_NUMBERS -> Part.LANDED_NUMBERS;
            case CATCH_WEIGHT -> Part.LANDED_WEIGHT;
            default -> part;
        };
    }

    /** The code of a part in the suite, which is also its place in an index file. */
    static int of(Part part) {
        return PARTS.entrySet().stream()
                .filter(entry -> entry.getValue() == classic(part))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(0);
    }
}
