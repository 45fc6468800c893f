package org.skrei.workflow.internal.chain;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.skrei.InputException;
import org.skrei.workflow.internal.settings.Setting;
import org.skrei.workflow.internal.settings.ValueType;

/**
 * How a command was called, so that a job script can call it again.
 *
 * @param program the words that start Skrei and name the command
 * @param arguments the words that gave each setting
 */
public record Invocation(List<String> program, Map<Setting<?>, List<String>> arguments) {
    /** The command line sets it. It is in no group, so no user can. */
    public static final Setting<Invocation> SETTING = Setting.of(
            "invocation",
            "",
            ValueType.of(text -> {
                throw new InputException("it cannot be given");
            }),
            "");

    /** The same call without these settings. */
    public List<String> without(Collection<Setting<?>> left) {
        List<String> words = new ArrayList<>(program);
        arguments.forEach((setting, own) -> words.addAll(left.contains(setting) ? List.of() : own));
        return words;
    }
}
