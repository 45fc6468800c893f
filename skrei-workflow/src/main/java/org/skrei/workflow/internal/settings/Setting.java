package org.skrei.workflow.internal.settings;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.skrei.InputException;
import org.skrei.Range;
import org.skrei.internal.SettingNames;

/**
 * One setting of a step. Its key is the name of its option, its key in a project and its name in Java. Two steps may
 * each have a setting of the same key, so settings are equal only if they are the same object.
 */
public final class Setting<T> {
    private final String key;
    private final String label;
    private final ValueType<T> type;
    private final String description;
    private final boolean mainInput;
    private final @Nullable T usual;

    private Setting(
            String key, String label, ValueType<T> type, String description, boolean mainInput, @Nullable T usual) {
        this.key = key;
        this.label = label;
        this.type = type;
        this.description = description;
        this.mainInput = mainInput;
        this.usual = usual;
    }

    /** The label stands for the value in the help, as in A-B. */
    public static <T> Setting<T> of(String key, String label, ValueType<T> type, String description) {
        return new Setting<>(key, label, type, description, false, null);
    }

    /** The file or folder that a step starts from. On the command line it has no option. */
    public static Setting<Path> input(String key, String description) {
        return new Setting<>(key, key.toUpperCase(Locale.ROOT).replace('-', '_'), Values.PATH, description, true, null);
    }

    public static Setting<Path> file(String key, String description) {
        return of(key, "FILE", Values.PATH, description);
    }

    public static Setting<Double> number(String key, String label, String description) {
        return of(key, label, Values.NUMBER, description);
    }

    public static Setting<List<Double>> numbers(String key, String label, String description) {
        return of(key, label, Values.NUMBER.commaList(), description);
    }

    public static Setting<Integer> whole(String key, String label, String description) {
        return of(key, label, Values.WHOLE, description);
    }

    public static Setting<Range> range(String key, String description) {
        return of(key, "A-B", Values.RANGE, description);
    }

    public static Setting<String> text(String key, String label, String description) {
        return of(key, label, Values.TEXT, description);
    }

    public static <E extends Enum<E>> Setting<E> choice(String key, String label, Class<E> type, String description) {
        return of(key, label, ValueType.choice(type), description);
    }

    /** Off unless it is given. */
    public static Setting<Boolean> flag(String key, String description) {
        return onOrOff(key, ValueType.Shape.FLAG, description);
    }

    /** Can be turned both on and off. */
    public static Setting<Boolean> toggle(String key, String description) {
        return onOrOff(key, ValueType.Shape.TOGGLE, description);
    }

    private static Setting<Boolean> onOrOff(String key, ValueType.Shape shape, String description) {
        return of(key, "", new ValueType<>(shape, (given, paths) -> Values.onOrOff(given), List.of()), description);
    }

    /** With a default that does not depend on the data. The help states it, and the results record it. */
    public Setting<T> withDefault(T value) {
        return new Setting<>(key, label, type, description + " Default: " + Values.text(value) + ".", mainInput, value);
    }

    public String key() {
        return key;
    }

    public String label() {
        return label;
    }

    public ValueType<T> type() {
        return type;
    }

    public String description() {
        return description;
    }

    public boolean isMainInput() {
        return mainInput;
    }

    Optional<T> usual() {
        return Optional.ofNullable(usual);
    }

    T read(Object given, Function<String, Path> paths) {
        if (Values.items(given).isEmpty()) {
            throw refusal("is empty. Give it a value, or remove it.");
        }
        try {
            return type.reader().read(given, paths);
        } catch (InputException e) {
            throw refusal(": " + e.getMessage() + ".");
        }
    }

    /** The error whose message is this setting's name and then the rest of the sentence. */
    public InputException refusal(String rest) {
        return InputException.about(key, rest);
    }

    /** The name as it stands in a sentence. */
    @Override
    public String toString() {
        return SettingNames.of(key);
    }
}
