package org.skrei.workflow.internal.project;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.skrei.InputException;
import org.skrei.Range;
import org.skrei.formats.InputFile;
import org.skrei.formats.Reading;
import org.skrei.formats.inventory.Input;
import org.skrei.formats.inventory.Inventory;
import org.skrei.workflow.internal.assess.DataSettings;
import org.skrei.workflow.internal.chain.TableSettings;
import org.skrei.workflow.internal.settings.Setting;
import org.skrei.workflow.internal.settings.SettingGroup;
import org.skrei.workflow.internal.settings.Settings;

/** How to read data that have no project yet, for {@code run}, {@code init} and {@code check}. */
public final class BareData {
    static final Setting<Range> YEARS = Setting.range("years", "The years to use. Default: all.");
    static final Setting<Double> ALPHA =
            Setting.number("alpha", "RATIO", "With only the total catch: the past selection, by which it is split.");

    public static final List<SettingGroup> GROUPS =
            List.of(SettingGroup.of("Data without a project", YEARS, ALPHA), DataSettings.BARE, TableSettings.GROUP);

    private BareData() {}

    static List<Reading<Input>> inventory(Path path, Settings settings) {
        List<Reading<Input>> found = forStock(Inventory.of(TableSettings.format(settings)), settings)
                .with(YEARS, Inventory::window)
                .result()
                .read(path);
        TableSettings.checkNamedFiles(
                settings,
                found.stream()
                        .flatMap(input -> Stream.concat(
                                Stream.of(input.value().path()),
                                input.files().stream().map(InputFile::path)))
                        .toList());
        return found;
    }

    /** An inventory that misses no table or age for which the settings make up. */
    static Settings.Transfer<Inventory> forStock(Inventory inventory, Settings settings) {
        return settings.onto(inventory)
                .with(DataSettings.AGES, Inventory::withAges)
                .with(DataSettings.NATURAL_MORTALITY, Inventory::withNaturalMortality);
    }

    /** Those of a group's settings that were given, by key, to be handed to a step. */
    static Map<String, Object> given(SettingGroup group, Settings settings) {
        Map<String, Object> given = new LinkedHashMap<>();
        for (Setting<?> setting : group.settings()) {
            settings.find(setting).ifPresent(value -> given.put(setting.key(), value));
        }
        return given;
    }

    /** A project has these as keys of its steps. */
    static void refuseWith(Path project, Settings settings) {
        settings.firstGiven(SettingGroup.byKey(GROUPS).values()).ifPresent(setting -> {
            throw new InputException(
                    "The option " + setting.key() + " is for bare data, and " + project + " is a project. Set "
                            + setting.key() + " in the step's table there, or name the data file itself.");
        });
    }
}
