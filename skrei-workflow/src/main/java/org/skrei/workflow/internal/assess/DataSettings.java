package org.skrei.workflow.internal.assess;

import java.util.List;
import org.skrei.Range;
import org.skrei.stock.NumberUnit;
import org.skrei.stock.WeightUnit;
import org.skrei.stock.internal.StockChoices;
import org.skrei.workflow.internal.chain.FbarAges;
import org.skrei.workflow.internal.settings.Setting;
import org.skrei.workflow.internal.settings.SettingGroup;
import org.skrei.workflow.internal.settings.Settings;

/** What the user says of a stock by age that its files cannot. */
public final class DataSettings {
    public static final Setting<Range> AGES = Setting.range(
            "ages",
            "The ages to use. Younger fish are left out, and older ones join the last age. Default: from the data.");
    public static final Setting<Double> NATURAL_MORTALITY =
            Setting.number("natural-mortality", "M", "One M per year for all ages, in place of a table.");
    static final Setting<NumberUnit> NUMBERS_UNIT = Setting.choice(
            "numbers-unit",
            "UNIT",
            NumberUnit.class,
            "fish, thousands (default) or millions: how the files count fish.");
    static final Setting<WeightUnit> WEIGHT_UNIT = Setting.choice(
            "weight-unit",
            "UNIT",
            WeightUnit.class,
            "g, kg (default) or t: the unit of the weight of one fish in the files.");
    static final SettingGroup GROUP =
            SettingGroup.of("What the files do not say", AGES, NATURAL_MORTALITY, NUMBERS_UNIT, WEIGHT_UNIT);

    /** Those that say what fixes the size of the stock. */
    public static final List<Setting<?>> LEVEL =
            List.of(AssessSettings.METHOD, SurveySettings.SURVEYS, SurveySettings.TIMING, VpaMethod.TERMINAL_F);

    /** The settings of {@code assess} that data without a project may need. */
    public static final SettingGroup BARE = SettingGroup.of(
            "A stock by age without a project",
            AssessSettings.METHOD,
            AGES,
            AssessSettings.PLUS_GROUP,
            FbarAges.FBAR,
            NATURAL_MORTALITY,
            NUMBERS_UNIT,
            WEIGHT_UNIT,
            SurveySettings.SURVEYS,
            SurveySettings.TIMING,
            SurveySettings.FLEET,
            SurveySettings.PLUS_GROUP,
            VpaMethod.TERMINAL_F,
            XsaTuning.CATCH_EQUATION);

    private DataSettings() {}

    public static StockChoices choices(Settings settings) {
        return new StockChoices(
                settings.find(AssessSettings.YEARS),
                settings.find(AGES),
                settings.find(AssessSettings.PLUS_GROUP),
                settings.find(NATURAL_MORTALITY),
                settings.find(NUMBERS_UNIT),
                settings.find(WEIGHT_UNIT));
    }
}
