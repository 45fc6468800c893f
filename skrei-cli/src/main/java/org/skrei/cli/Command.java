package org.skrei.cli;

import java.util.List;
import java.util.function.Supplier;
import org.skrei.workflow.internal.settings.SettingGroup;
import org.skrei.workflow.internal.settings.Settings;

/**
 * A command as the parser needs it.
 *
 * @param groups asked for only when the command is called, which keeps the start quick
 */
record Command(String name, String summary, String details, Supplier<List<SettingGroup>> groups, Action action) {
    /** Does the work, and returns the exit code. */
    @FunctionalInterface
    interface Action {
        int perform(Settings settings, Terminal terminal);
    }
}
