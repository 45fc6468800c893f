package org.skrei.workflow.internal.cec;

import java.util.List;
import java.util.OptionalInt;
import org.skrei.formats.cec.CecOptions;
import org.skrei.internal.Checks;
import org.skrei.internal.Words;
import org.skrei.predation.CannibalismSettings;
import org.skrei.predation.Mode;
import org.skrei.predation.OutsidePrey;
import org.skrei.workflow.internal.chain.Session;
import org.skrei.workflow.internal.settings.Setting;
import org.skrei.workflow.internal.settings.SettingGroup;
import org.skrei.workflow.internal.settings.Settings;

/** The feeding model, in place of the one that CEC's options file sets. */
public final class FeedingSettings {
    private static final String ALL = "all";

    static final Setting<Integer> MODE = Setting.whole(
            "mode", "0..3", "0 single species, 1 direct, 2 suitabilities (default), 3 revised other food.");
    static final Setting<String> STOMACH_YEAR =
            Setting.text("stomach-year", "YEAR|all", "The stomachs behind the suitabilities.");
    static final Setting<Integer> CAPELIN =
            Setting.whole("capelin", "0..2", "Outside prey: 0 left out, 1 pooled, 2 each by itself (default).");
    static final Setting<Double> SWITCHING =
            Setting.number("switching", "EXPONENT", "The exponent on prey biomass. Default: 1, the paper's model.");
    static final Setting<Double> TOTAL_FOOD =
            Setting.number("total-food", "BIOMASS", "Other food is this constant total less all named prey (Sparre).");
    static final Setting<Boolean> STOP_AT_LIMIT = Setting.flag(
            "stop-at-limit", "Stop at the options file's convergence limit, as CEC does, short of the fixed point.");

    public static final SettingGroup GROUP =
            SettingGroup.of("Feeding model", MODE, STOMACH_YEAR, CAPELIN, SWITCHING, TOTAL_FOOD, STOP_AT_LIMIT);

    private FeedingSettings() {}

    public static CannibalismSettings applyTo(CecOptions options, Settings given, Session session) {
        CannibalismSettings settings = given.onto(options.settings())
                .with(MODE, (model, number) -> model.withMode(numbered(Mode.values(), number, MODE)))
                .with(STOMACH_YEAR, (model, text) -> withStomachYear(model, text.strip()))
                .with(
                        CAPELIN,
                        (model, number) -> model.withOutsidePrey(numbered(OutsidePrey.values(), number, CAPELIN)))
                .with(SWITCHING, CannibalismSettings::withSwitching)
                .with(TOTAL_FOOD, CannibalismSettings::withTotalFood)
                .result();
        if (given.has(STOMACH_YEAR) && !settings.mode().usesSuitabilities()) {
            session.note(STOMACH_YEAR + " has no effect in mode 0 or 1, which have no suitabilities.");
        }
        session.settle(MODE, List.of(Mode.values()).indexOf(settings.mode()));
        session.settle(CAPELIN, List.of(OutsidePrey.values()).indexOf(settings.outsidePrey()));
        OptionalInt year = settings.stomachYear();
        session.settle(STOMACH_YEAR, year.isPresent() ? Integer.toString(year.getAsInt()) : ALL);
        double limit = options.limits().getOrDefault(settings.mode(), settings.tolerance());
        return settings.withTolerance(given.has(STOP_AT_LIMIT) ? limit : Math.min(limit, settings.tolerance()));
    }

    /** The choice that CEC gives this number. */
    static <T> T numbered(T[] choices, int number, Setting<Integer> setting) {
        Checks.between(0, choices.length - 1, number, setting.toString());
        return choices[number];
    }

    private static CannibalismSettings withStomachYear(CannibalismSettings settings, String text) {
        if (text.equalsIgnoreCase(ALL) || text.equals(Integer.toString(CecOptions.ALL_YEARS))) {
            return settings.withAllStomachYears();
        }
        if (!text.matches("\\d{1,4}")) {
            throw STOMACH_YEAR.refusal("is " + Words.quote(text) + ". Give one year, or all.");
        }
        return settings.withStomachYear(Integer.parseInt(text));
    }
}
