package org.skrei.workflow.internal.settings;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.skrei.InputException;
import org.skrei.Range;
import org.skrei.formats.internal.FreeFormat;
import org.skrei.internal.Words;

/** The plain types of settings, from text and back. The command line, projects and Java share these rules. */
public final class Values {
    public static final ValueType<String> TEXT = ValueType.of(text -> text);
    public static final ValueType<Double> NUMBER = ValueType.of(Values::number);
    public static final ValueType<Integer> WHOLE = ValueType.of(Values::whole);
    public static final ValueType<Long> LONG = ValueType.of(Values::wholeLong);
    public static final ValueType<Range> RANGE = ValueType.of(Values::range);
    public static final ValueType<Path> PATH = new ValueType<>(ValueType.Shape.PATH, Values::path, List.of());

    private static final Pattern TWO_ENDS = Pattern.compile("(\\d{1,9})(?:\\s*(?:[-–:,]|\\.\\.)\\s*(\\d{1,9}))?");

    private Values() {}

    static <E extends Enum<E>> E choice(String text, List<E> constants) {
        return constants.stream()
                .filter(constant ->
                        Words.key(constant).equalsIgnoreCase(text.strip().replace('_', '-')))
                .findFirst()
                .orElseThrow(() -> new InputException(Words.quote(text) + " is not one of " + text(constants)));
    }

    public static Range range(String text) {
        Matcher range = TWO_ENDS.matcher(text.strip());
        if (!range.matches()) {
            throw new InputException(Words.quote(text) + " is not a range such as 5-10");
        }
        int first = Integer.parseInt(range.group(1));
        int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
        if (first > last) {
            throw new InputException(Words.quote(text) + " runs backwards; give the lower end first");
        }
        return new Range(first, last);
    }

    /** A decimal number, or inf. */
    private static double number(String text) {
        if (text.strip().matches("(?i)inf(inity)?|∞")) {
            return Double.POSITIVE_INFINITY;
        }
        return FreeFormat.number(text.strip())
                .orElseThrow(() -> new InputException(Words.quote(text) + " is not a number such as 0.25 or 1e6"));
    }

    private static int whole(String text) {
        double value = FreeFormat.number(text.strip()).orElse(Double.NaN);
        if (value != Math.rint(value)) {
            throw new InputException(Words.quote(text) + " is not a whole number");
        }
        if (Math.abs(value) > Integer.MAX_VALUE) {
            throw new InputException(Words.quote(text) + " is above every limit; give a smaller number");
        }
        return (int) value;
    }

    private static long wholeLong(String text) {
        try {
            return Long.parseLong(text.strip());
        } catch (NumberFormatException e) {
            throw new InputException(Words.quote(text) + " is not a whole number of at most 18 digits");
        }
    }

    private static Path path(Object given, Function<String, Path> paths) {
        try {
            return given instanceof Path path ? path : paths.apply(asGiven(given));
        } catch (InvalidPathException e) {
            throw new InputException(Words.quote(asGiven(given)) + " is not the name of a file or folder");
        }
    }

    static boolean onOrOff(Object given) {
        if (given instanceof Boolean on) {
            return on;
        }
        throw new InputException(
                Words.quote(asGiven(given)) + " is not true or false. Write one of those, without quotes");
    }

    /** The items of a list, the pairs of a map as NAME=VALUE, or else the one value. */
    static List<Object> items(Object given) {
        if (given instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .<Object>map(pair -> asGiven(pair.getKey()) + "=" + asGiven(pair.getValue()))
                    .toList();
        }
        if (given instanceof double[] numbers) {
            return List.copyOf(Arrays.stream(numbers).boxed().toList());
        }
        return given instanceof Collection<?> values ? List.copyOf(values) : List.of(given);
    }

    /** A given value as one text, with all its digits. */
    static String asGiven(Object given) {
        if (given instanceof Collection<?> || given instanceof Map<?, ?> || given instanceof double[]) {
            return items(given).stream().map(Values::asGiven).collect(Collectors.joining(","));
        }
        return given instanceof Enum<?> constant ? Words.key(constant) : given.toString();
    }

    /** A value as it is recorded with the results. */
    public static String text(Object value) {
        if (value instanceof Enum<?> constant) {
            return Words.key(constant);
        }
        if (value instanceof Collection<?> items) {
            return items.stream().map(Values::text).collect(Collectors.joining(", "));
        }
        if (value instanceof Map<?, ?> map) {
            return text(map.entrySet().stream()
                    .map(entry -> text(entry.getKey()) + "=" + text(entry.getValue()))
                    .toList());
        }
        return value instanceof Double number ? Words.exact(number) : value.toString();
    }

    public static double[] array(List<Double> numbers) {
        return numbers.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
