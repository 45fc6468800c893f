package org.skrei.workflow.internal.settings;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.skrei.InputException;
import org.skrei.internal.Words;

/**
 * The kind of value that a setting holds.
 *
 * @param choices the words that it takes, if they are fixed
 */
public record ValueType<T>(Shape shape, Reader<T> reader, List<String> choices) {
    /** How the value is given. */
    public enum Shape {
        /** On if given. */
        FLAG,
        /** On or off, with a default of its own. */
        TOGGLE,
        ONE,
        PATH,
        /** Several values, each given by itself. */
        REPEATED,
        PATHS,
        /** Several values, which may also be comma-separated in one text. */
        COMMA_LIST
    }

    /** Makes the value from text, a number, a boolean, a list or map of those, or a Java value of its own type. */
    @FunctionalInterface
    public interface Reader<T> {
        /** A refusal holds the complaint alone; the setting adds its name. */
        T read(Object given, Function<String, Path> paths);
    }

    /** A single value that is read from its text. The items of a list count as comma-separated. */
    public static <T> ValueType<T> of(Function<String, T> parser) {
        return new ValueType<>(Shape.ONE, (given, paths) -> parser.apply(Values.asGiven(given)), List.of());
    }

    /** An enum constant such as ONE_STEP is written one-step. */
    public static <E extends Enum<E>> ValueType<E> choice(Class<E> type) {
        List<E> constants = List.of(type.getEnumConstants());
        return new ValueType<>(
                Shape.ONE,
                (given, paths) -> Values.choice(Values.asGiven(given), constants),
                constants.stream().map(Words::key).toList());
    }

    /** One or more such values, each given by itself. */
    public ValueType<List<T>> repeated() {
        return several(shape == Shape.PATH ? Shape.PATHS : Shape.REPEATED);
    }

    /** One or more such values, which may be comma-separated. */
    public ValueType<List<T>> commaList() {
        return several(Shape.COMMA_LIST);
    }

    private ValueType<List<T>> several(Shape list) {
        return new ValueType<>(
                list,
                (given, paths) -> items(given, list).stream()
                        .map(item -> reader.read(item, paths))
                        .toList(),
                choices);
    }

    /** Pairs of NAME=VALUE, which may be comma-separated. A later value of a name replaces an earlier one. */
    public static <K, V> ValueType<Map<K, V>> pairs(ValueType<K> names, ValueType<V> values) {
        return pairs(names, values, Shape.COMMA_LIST);
    }

    /** Pairs of NAME=VALUE in the user's own words, which may hold commas. Each name may be given once. */
    public static ValueType<Map<String, String>> textPairs() {
        return pairs(Values.TEXT, Values.TEXT, Shape.REPEATED);
    }

    private static <K, V> ValueType<Map<K, V>> pairs(ValueType<K> names, ValueType<V> values, Shape shape) {
        Reader<Map<K, V>> reader = (given, paths) -> {
            Map<K, V> pairs = new LinkedHashMap<>();
            for (Object item : items(given, shape)) {
                String[] pair = Values.asGiven(item).split("=", 2);
                if (pair.length != 2) {
                    throw new InputException(Words.quote(pair[0]) + " has no value. Write NAME=VALUE");
                }
                V earlier = pairs.put(names.reader.read(pair[0], paths), values.reader.read(pair[1], paths));
                if (earlier != null && shape == Shape.REPEATED) {
                    throw new InputException("a value is given twice for " + Words.quote(pair[0]) + ". Give one");
                }
            }
            return Collections.unmodifiableMap(pairs);
        };
        return new ValueType<>(shape, reader, List.of());
    }

    private static List<Object> items(Object given, Shape shape) {
        return Values.items(given).stream()
                .flatMap(item -> shape == Shape.COMMA_LIST
                        ? Pattern.compile(",").splitAsStream(Values.asGiven(item))
                        : Stream.of(item))
                .toList();
    }
}
