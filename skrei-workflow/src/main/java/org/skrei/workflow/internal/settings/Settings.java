package org.skrei.workflow.internal.settings;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.skrei.InputException;
import org.skrei.internal.Spelling;
import org.skrei.internal.Words;

/** The values that were given to some settings. Immutable. */
public final class Settings {
    public static final Settings NONE = new Settings(Map.of(), List.of());

    private final Map<Setting<?>, Object> values;
    private final List<String> doubts;

    private Settings(Map<Setting<?>, Object> values, List<String> doubts) {
        this.values = values;
        this.doubts = doubts;
    }

    /** The values by key, for settings of these groups. Paths are relative to the working folder. */
    public static Settings of(List<SettingGroup> groups, Map<String, ?> given) {
        Map<String, Setting<?>> known = SettingGroup.byKey(groups);
        Settings settings = NONE;
        for (Map.Entry<String, ?> entry : given.entrySet()) {
            Setting<?> setting = known.get(entry.getKey().replace('_', '-'));
            if (setting == null) {
                throw new InputException(Words.quote(entry.getKey()) + " is not a setting here. "
                        + Spelling.nearest(entry.getKey(), known.keySet())
                                .map(near -> "Did you mean '" + near + "'?")
                                .orElse("The settings are " + Words.list(known.keySet()) + "."));
            }
            settings = settings.read(setting, entry.getValue(), Path::of);
        }
        return settings;
    }

    /** These and one more, as the user gave it. */
    public Settings read(Setting<?> setting, Object given, Function<String, Path> paths) {
        List<String> more = new ArrayList<>(doubts);
        more.addAll(CommaLists.doubts(setting, given));
        Object value = setting.read(given, paths);
        Map<Setting<?>, Object> changed = new LinkedHashMap<>(values);
        changed.put(setting, value);
        if (setting.type().shape() == ValueType.Shape.FLAG && value.equals(false)) {
            changed.remove(setting);
        }
        return new Settings(changed, more);
    }

    /** These and one more. */
    public <T> Settings with(Setting<T> setting, T value) {
        Map<Setting<?>, Object> changed = new LinkedHashMap<>(values);
        changed.put(setting, value);
        return new Settings(changed, doubts);
    }

    /** These, and for each of the named settings that is not given here, its value in the others. */
    public Settings fallingBackOn(Settings others, Collection<Setting<?>> settings) {
        Map<Setting<?>, Object> changed = new LinkedHashMap<>(values);
        others.values.forEach((setting, value) -> {
            if (settings.contains(setting)) {
                changed.putIfAbsent(setting, value);
            }
        });
        return new Settings(changed, doubts);
    }

    public boolean has(Setting<?> setting) {
        return values.containsKey(setting);
    }

    public boolean hasAny(Setting<?>... settings) {
        return firstGiven(List.of(settings)).isPresent();
    }

    public Optional<Setting<?>> firstGiven(Collection<Setting<?>> settings) {
        return settings.stream().filter(this::has).findFirst();
    }

    /** The value given, or else the setting's fixed default. */
    @SuppressWarnings("unchecked") // Only a setting's own type is stored under it.
    public <T> Optional<T> find(Setting<T> setting) {
        return Optional.ofNullable((T) values.get(setting)).or(setting::usual);
    }

    /** The value of a setting that is known to be given, or that has a fixed default. */
    public <T> T get(Setting<T> setting) {
        return find(setting).orElseThrow();
    }

    /** The values of a list, or none. */
    public <T> List<T> all(Setting<List<T>> setting) {
        return find(setting).orElse(List.of());
    }

    /** Starts to carry the given values over to an immutable object of the core. */
    public <S> Transfer<S> onto(S target) {
        return new Transfer<>(this, target);
    }

    /** An object of the core, changed by each setting that has a value. */
    public record Transfer<S>(Settings settings, S result) {
        public <T> Transfer<S> with(Setting<T> setting, BiFunction<S, T, S> change) {
            return settings.find(setting)
                    .map(value -> new Transfer<>(settings, change.apply(result, value)))
                    .orElse(this);
        }
    }

    /** Refuses the two together. */
    public void refuseBoth(Setting<?> first, Setting<?> second, String bothDo) {
        if (has(first) && has(second)) {
            throw first.refusal("and " + second + " both " + bothDo + ". Give one of them.");
        }
    }

    /** Warnings about values that may have been meant in another way. */
    public List<String> doubts() {
        return List.copyOf(doubts);
    }

    /** For the record: the given values and fixed defaults of these groups, by key. */
    public Map<String, String> texts(List<SettingGroup> groups) {
        Map<String, String> texts = new LinkedHashMap<>();
        SettingGroup.byKey(groups)
                .forEach((key, setting) -> find(setting)
                        .map(Values::text)
                        .filter(text -> !text.isEmpty())
                        .ifPresent(text -> texts.put(key, text)));
        return texts;
    }
}
