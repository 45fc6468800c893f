package org.skrei.workflow.internal.cec;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import org.skrei.Range;
import org.skrei.formats.cec.CecInput;
import org.skrei.predation.TerminalValues;
import org.skrei.separable.SeparableSettings;
import org.skrei.workflow.internal.chain.TableSettings;
import org.skrei.workflow.internal.settings.Setting;
import org.skrei.workflow.internal.settings.SettingGroup;
import org.skrei.workflow.internal.settings.Settings;
import org.skrei.workflow.internal.settings.Values;

/** The data of {@code cec}, in place of those that an options file names. */
final class CecFileSettings {
    private static final Setting<Path> CATCH = Setting.file("catch", "year, age, quarter, catch, weight, m1, m2.");
    private static final Setting<Path> STOMACHS = Setting.file("stomachs", "year, quarter, predator_age, prey, share.");
    private static final Setting<Path> RATIONS = Setting.file("rations", "year, age, quarter, ration.");
    private static final Setting<Path> TERMINAL_F =
            Setting.file("terminal-f", "year, age, f: the rate in the last season.");
    private static final Setting<Path> OUTSIDE_PREY =
            Setting.file("outside-prey", "year, quarter, prey, biomass: CEC's capelin.");
    private static final Setting<Path> OTHER_FOOD = Setting.file("other-food", "year, quarter, biomass.");
    private static final Setting<Path> OVERLAP =
            Setting.file("overlap", "year, quarter, overlap: a factor on prey in reach.");
    private static final Setting<String> SPECIES =
            Setting.text("species", "NAME", "Names its young as prey: cod0, cod1. Default: cod.");
    private static final Setting<Range> PREY_AGES = Setting.range(
            "prey-ages", "The ages that are eaten. Default: 0-3 in CEC files, and those named in a table.");
    private static final Setting<List<String>> PREY_NAMES = Setting.of(
            "prey-names",
            "NAME",
            Values.TEXT.commaList(),
            "The outside prey, or - for none. Default: cap1,cap2 in CEC files, and those named in a table.");

    private static final Setting<Integer> REFERENCE_AGE =
            Setting.whole("reference-age", "AGE", "The age whose selection is 1.");
    private static final Setting<List<Double>> REFERENCE_F =
            Setting.numbers("reference-f", "F", "F at that age in each season of the last year.");
    private static final Setting<List<Double>> TERMINAL_SELECTION = Setting.numbers(
            "terminal-selection", "S", "The selection at the oldest true age in each season. Default: 1.");
    private static final Setting<Integer> SEPARABLE_YEARS =
            Setting.whole("separable-years", "N", "Fit the last N years. Default: all.");

    static final SettingGroup FILES = SettingGroup.of(
            "Data files, with the columns of each as a table",
            CATCH,
            STOMACHS,
            RATIONS,
            TERMINAL_F,
            OUTSIDE_PREY,
            OTHER_FOOD,
            OVERLAP,
            SPECIES,
            PREY_AGES,
            PREY_NAMES);
    static final SettingGroup SEPARABLE = SettingGroup.of(
            "Separable VPA in place of terminal Fs", REFERENCE_AGE, REFERENCE_F, TERMINAL_SELECTION, SEPARABLE_YEARS);

    private CecFileSettings() {}

    static CecInput applyTo(CecInput named, Settings settings) {
        CecInput input = settings.onto(named.withFormat(TableSettings.format(settings)))
                .with(CATCH, as(CecInput.Part.CATCH))
                .with(STOMACHS, as(CecInput.Part.STOMACHS))
                .with(RATIONS, as(CecInput.Part.RATIONS))
                .with(TERMINAL_F, as(CecInput.Part.TERMINAL_F))
                .with(OUTSIDE_PREY, as(CecInput.Part.OUTSIDE_PREY))
                .with(OTHER_FOOD, as(CecInput.Part.OTHER_FOOD))
                .with(OVERLAP, as(CecInput.Part.OVERLAP))
                .with(SPECIES, CecInput::withSpecies)
                .with(PREY_AGES, CecInput::withPreyAges)
                .with(
                        PREY_NAMES,
                        (files, names) -> files.withPreyNames(names.stream()
                                .map(String::strip)
                                .filter(name -> !name.equals("-"))
                                .toList()))
                .result();
        if (settings.firstGiven(SEPARABLE.settings()).isEmpty()) {
            return input;
        }
        OptionalInt years = settings.find(SEPARABLE_YEARS).map(OptionalInt::of).orElse(OptionalInt.empty());
        return input.withSeparable(new TerminalValues.Separable(separable(named, settings), years));
    }

    private static BiFunction<CecInput, Path, CecInput> as(CecInput.Part part) {
        return (input, file) -> input.withFile(part, file);
    }

    private static SeparableSettings separable(CecInput named, Settings settings) {
        Optional<SeparableSettings> filed = named.separable().map(TerminalValues.Separable::settings);
        if (filed.isEmpty() && !(settings.has(REFERENCE_AGE) && settings.has(REFERENCE_F))) {
            throw REFERENCE_AGE.refusal(
                    "and " + REFERENCE_F + " are both needed for a separable VPA, since catches alone"
                            + " do not fix the level of F. Give both, or set item 4 of the options file to 1.");
        }
        double[] levels = settings.find(REFERENCE_F)
                .map(Values::array)
                .orElseGet(() -> seasons(filed.orElseThrow()).map(filed.orElseThrow()::referenceF));
        double[] selection = settings.find(TERMINAL_SELECTION)
                .map(Values::array)
                .or(() -> filed.map(model -> seasons(model).map(model::terminalSelection)))
                .orElse(new double[] {1});
        return SeparableSettings.of(
                settings.find(REFERENCE_AGE).orElseGet(() -> filed.orElseThrow().referenceAge()),
                levels,
                selection.length == 1 ? new Range(1, levels.length).map(season -> selection[0]) : selection);
    }

    private static Range seasons(SeparableSettings model) {
        return new Range(1, model.seasons());
    }
}
