package org.skrei.workflow.internal.rebuild;

import org.skrei.rebuilding.GrowthSettings;
import org.skrei.rebuilding.LogisticMethod;
import org.skrei.workflow.internal.settings.Setting;
import org.skrei.workflow.internal.settings.SettingGroup;
import org.skrei.workflow.internal.settings.Settings;

/** The settings of {@code rebuild} that describe the growth curve. */
final class GrowthCurveSettings {
    private static final Setting<Double> GROWTH_RATE =
            Setting.number("growth-rate", "R", "The logistic's r, per year. Default: estimated.");
    private static final Setting<Double> CAPACITY =
            Setting.number("capacity", "K", "The carrying capacity. Default: estimated.");
    private static final Setting<Double> BREAKPOINT = Setting.number(
            "breakpoint", "BIOMASS", "Where the spline meets the logistic. Default: 20 % of the highest biomass.");
    private static final Setting<Integer> BREAKPOINT_YEAR =
            Setting.whole("breakpoint-year", "YEAR", "The breakpoint as this year's biomass.");
    private static final Setting<LogisticMethod> LOGISTIC = Setting.choice(
                    "logistic",
                    "METHOD",
                    LogisticMethod.class,
                    "How r and K are estimated: joint (with the slope), or by least squares of surplus production in all years"
                            + " or those above the breakpoint: all, above.")
            .withDefault(GrowthSettings.defaults().method());
    private static final Setting<Double> AUTOCORRELATION =
            Setting.number("autocorrelation", "RHO", "The correlation of the noise from year to year. Default: 0.");
    private static final Setting<Boolean> ESTIMATE_AUTOCORRELATION =
            Setting.flag("estimate-autocorrelation", "Estimate that correlation from the series.");

    static final SettingGroup GROUP = SettingGroup.of(
            "Growth curve",
            GROWTH_RATE,
            CAPACITY,
            BREAKPOINT,
            BREAKPOINT_YEAR,
            LOGISTIC,
            AUTOCORRELATION,
            ESTIMATE_AUTOCORRELATION);

    private GrowthCurveSettings() {}

    static GrowthSettings of(Settings given) {
        given.refuseBoth(BREAKPOINT, BREAKPOINT_YEAR, "set the breakpoint");
        given.refuseBoth(AUTOCORRELATION, ESTIMATE_AUTOCORRELATION, "set the autocorrelation");
        return given.onto(GrowthSettings.defaults())
                .with(LOGISTIC, GrowthSettings::withMethod)
                .with(GROWTH_RATE, GrowthSettings::withGrowthRate)
                .with(CAPACITY, GrowthSettings::withCapacity)
                .with(BREAKPOINT, GrowthSettings::withBreakpoint)
                .with(BREAKPOINT_YEAR, GrowthSettings::withBreakpointYear)
                .with(AUTOCORRELATION, GrowthSettings::withAutocorrelation)
                .with(ESTIMATE_AUTOCORRELATION, (growth, on) -> growth.withEstimatedAutocorrelation())
                .result();
    }
}
