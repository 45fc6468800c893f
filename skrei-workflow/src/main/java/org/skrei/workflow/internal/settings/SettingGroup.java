package org.skrei.workflow.internal.settings;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Settings that stand under one heading of the help. */
public record SettingGroup(String heading, List<Setting<?>> settings) {
    public SettingGroup {
        settings = List.copyOf(settings);
    }

    public static SettingGroup of(String heading, Setting<?>... settings) {
        return new SettingGroup(heading, List.of(settings));
    }

    /** This group with further settings at its end. */
    public SettingGroup and(Setting<?>... more) {
        return new SettingGroup(
                heading, Stream.concat(settings.stream(), Stream.of(more)).toList());
    }

    /** Some groups, and then others. */
    public static List<SettingGroup> join(List<SettingGroup> first, List<SettingGroup> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    /** All their settings by key, in order. */
    public static Map<String, Setting<?>> byKey(List<SettingGroup> groups) {
        Map<String, Setting<?>> settings = new LinkedHashMap<>();
        for (SettingGroup group : groups) {
            for (Setting<?> setting : group.settings) {
                if (settings.put(setting.key(), setting) != null) {
                    throw new IllegalStateException("two settings share the key " + setting.key());
                }
            }
        }
        return settings;
    }
}
