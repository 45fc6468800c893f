package org.skrei.workflow.internal.chain;

import java.nio.file.Path;
import org.skrei.workflow.internal.settings.Setting;
import org.skrei.workflow.internal.settings.SettingGroup;
import org.skrei.workflow.internal.settings.Values;

/** What every command takes. In a project these are the keys at the top. */
public final class RunSettings {
    public static final Setting<Path> OUT =
            Setting.of("out", "DIR", Values.PATH, "Write the tables, results.json and report.html here.");
    public static final Setting<Boolean> JSON =
            Setting.flag("json", "Print the results as JSON instead of the summary.");
    public static final Setting<String> TITLE = Setting.text("title", "TEXT", "The title of the report.");
    static final Setting<String> BIOMASS_UNIT =
            Setting.text("biomass-unit", "TEXT", "Labels biomass; nothing is rescaled.");
    static final Setting<String> MONEY_UNIT = Setting.text("money-unit", "TEXT", "Labels price times biomass.");
    static final Setting<Long> SEED = Setting.of("seed", "N", Values.LONG, "The seed of the random numbers.")
            .withDefault(1L);
    public static final Setting<Integer> THREADS =
            Setting.whole("threads", "N", "Default: all cores. Results do not depend on it.");

    public static final SettingGroup GROUP =
            SettingGroup.of("Output and computing", OUT, JSON, TITLE, BIOMASS_UNIT, MONEY_UNIT, SEED, THREADS);

    /** Those that shape the results, as against where they go. */
    public static final SettingGroup COMPUTING =
            SettingGroup.of("Computing", TITLE, BIOMASS_UNIT, MONEY_UNIT, SEED, THREADS);

    private RunSettings() {}
}
