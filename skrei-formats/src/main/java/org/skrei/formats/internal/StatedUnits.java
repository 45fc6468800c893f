package org.skrei.formats.internal;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.skrei.InputException;
import org.skrei.internal.Words;

/** The meaning of the units that headers state. They are compared and never converted. */
public final class StatedUnits {
    private static final Pattern MASS = Pattern.compile(
            "(thousands?|x?1000|000s?|103|millions?|mill|106)?(?:of)?(?:metric)?(tonnes?|tons?|tonn|t|mt|kt|kg|kilograms?|g|grams?|lbs?|pounds)");
    private static final Pattern MILLIONS = Pattern.compile("mill|106|000000");

    private StatedUnits() {}

    /** The size of a unit, if it is one of mass. */
    public static Optional<Double> kilograms(String unit) {
        // NOAA's mt is the metric ton; Mt is a million of them.
        Matcher mass = MASS.matcher(
                unit.equals("Mt") ? "milliont" : key(unit).replaceFirst("(per)?(fish|ind|individual)$", ""));
        if (!mass.matches()) {
            return Optional.empty();
        }
        String scale = Objects.requireNonNullElse(mass.group(1), "");
        double times = scale.isEmpty() ? 1 : scale.startsWith("mill") || scale.equals("106") ? 1e6 : 1e3;
        return Optional.of(times
                * switch (mass.group(2)) {
                    case "kt" -> 1e6;
                    case "kg", "kilogram", "kilograms" -> 1;
                    case "g", "gram", "grams" -> 1e-3;
                    case "lb", "lbs", "pounds" -> 0.45359237;
                    default -> 1e3;
                });
    }

    /** The same for any spelling of a unit. */
    public static String key(String unit) {
        return unit.toLowerCase(Locale.ROOT).replace('³', '3').replace('⁶', '6').replaceAll("[^\\p{L}\\d]", "");
    }

    /**
     * Checks the units of a table by age, whose results are labelled in tonnes: thousands of fish times kilograms.
     *
     * @param numbers the column of the catch in numbers, with the unit that it states
     * @param weights likewise, those of the weights that state one
     */
    public static void checkByAge(String table, Map<String, String> numbers, Map<String, String> weights, ReadLog log) {
        checkByAge(
                table,
                numbers,
                weights,
                (Consumer<String>)
                        doubt -> log.warn(
                                doubt + " Skrei rescales nothing: keep all"
                                        + " weights, rations and biomasses in matching units, and name the result with `biomass-unit`."));
    }

    /** The same, for a reader that has its own remedy for units that do not give tonnes. */
    public static void checkByAge(
            String table, Map<String, String> numbers, Map<String, String> weights, Consumer<String> doubt) {
        numbers.forEach((column, unit) -> {
            if (kilograms(unit).isPresent()) {
                throw new InputException(
                        table + ": " + column + " is in " + Words.quote(unit)
                                + ", but the catch at age must be in numbers. Divide it by the weights, or name another column with `column`.");
            }
        });
        List<Double> sizes = weights.values().stream()
                .flatMap(unit -> kilograms(unit).stream())
                .distinct()
                .toList();
        if (sizes.size() > 1) {
            throw new InputException(table + ": " + Words.list(weights.keySet())
                    + " are in different units. Skrei rescales nothing: put the weights in one unit.");
        }
        double kilograms = sizes.isEmpty() ? 1 : sizes.get(0);
        if (fishPerUnit(key(String.join("", numbers.values()))).noneMatch(fish -> fish * kilograms == 1e3)) {
            doubt.accept(table + ": "
                    + Words.list(Stream.concat(numbers.keySet().stream(), weights.keySet().stream())
                            .toList())
                    + " will not give biomass in tonnes, as thousands of fish and kg do.");
        }
    }

    /** "Numbers" may only say that the catch is not a weight. */
    private static DoubleStream fishPerUnit(String key) {
        if (MILLIONS.matcher(key).find()) {
            return DoubleStream.of(1e6);
        }
        return key.equals("individuals")
                ? DoubleStream.of(1)
                : key.matches("numbers?") ? DoubleStream.of(1, 1e3) : DoubleStream.of(1e3);
    }

    /** Warns of columns that state a unit of mass other than the usual one, such as "kg". */
    public static void expect(String usual, String table, Map<String, String> units, ReadLog log) {
        units.forEach((column, unit) -> {
            if (kilograms(unit).isPresent() && !kilograms(unit).equals(kilograms(usual))) {
                log.warn(table + ": " + column + " is not in " + usual
                        + ", which goes with thousands of fish and weights in kg."
                        + " Skrei rescales nothing: check that it matches the catch table.");
            }
        });
    }
}
