package org.skrei.workflow.internal.assess;

import org.skrei.assessment.XsaSettings;
import org.skrei.workflow.internal.settings.Setting;
import org.skrei.workflow.internal.settings.SettingGroup;
import org.skrei.workflow.internal.settings.Settings;

/** The settings of XSA, with FLXSA's names in brackets. */
final class XsaTuning {
    enum Equation {
        POPE,
        EXACT
    }

    private static final Setting<Integer> POWER_AGE =
            Setting.whole("power-age", "AGE", "The oldest age of the power model (rage). Default: none.");
    private static final Setting<Integer> PLATEAU_AGE =
            Setting.whole("plateau-age", "AGE", "Older ages share its catchability (qage). Default: from the surveys.");
    private static final Setting<Double> MIN_SE =
            Setting.number("min-se", "SE", "The least standard error of a survey (min.nse). Default: 0.3.");
    private static final Setting<Boolean> SHRINK_F =
            Setting.toggle("shrink-f", "Shrink towards mean F (shk.f). Default: yes.");
    private static final Setting<Double> SHRINK_SE =
            Setting.number("shrink-se", "SE", "The standard error of that mean (fse). Default: 1.5.");
    private static final Setting<Integer> SHRINK_YEARS =
            Setting.whole("shrink-years", "N", "The years in it (shk.yrs). Default: 5.");
    private static final Setting<Integer> SHRINK_AGES =
            Setting.whole("shrink-ages", "N", "The ages in it (shk.ages). Default: 3, or 2 with few ages.");
    private static final Setting<Boolean> SHRINK_POPULATION = Setting.toggle(
            "shrink-population", "Shrink the power model's ages towards mean numbers (shk.n). Default: yes.");
    private static final Setting<Integer> TAPER_YEARS = Setting.whole(
            "taper-years", "N", "Survey years lose their weight over so many years (tsrange). Default: no taper.");
    private static final Setting<Double> TAPER_POWER =
            Setting.number("taper-power", "P", "3 tricubic (default), 1 linear, 0 a cut-off (tspower).");
    static final Setting<Equation> CATCH_EQUATION = Setting.choice(
            "catch-equation", "FORM", Equation.class, "pope or exact (vpa). Default: pope for XSA, exact for the VPA.");

    static final SettingGroup GROUP = SettingGroup.of(
            "XSA",
            POWER_AGE,
            PLATEAU_AGE,
            MIN_SE,
            SHRINK_F,
            SHRINK_SE,
            SHRINK_YEARS,
            SHRINK_AGES,
            SHRINK_POPULATION,
            TAPER_YEARS,
            TAPER_POWER,
            CATCH_EQUATION);

    private XsaTuning() {}

    static XsaSettings of(Settings settings) {
        if (settings.find(TAPER_POWER).orElse(0.0) != 0 && !settings.has(TAPER_YEARS)) {
            throw TAPER_POWER.refusal("shapes a taper, but there is none. Add " + TAPER_YEARS + ".");
        }
        return settings.onto(XsaSettings.defaults())
                .with(CATCH_EQUATION, (xsa, equation) -> xsa.withExactCatchEquation(equation == Equation.EXACT))
                .with(POWER_AGE, XsaSettings::withPowerAge)
                .with(PLATEAU_AGE, XsaSettings::withPlateauAge)
                .with(MIN_SE, XsaSettings::withMinSe)
                .with(SHRINK_F, XsaSettings::withShrinkF)
                .with(SHRINK_SE, XsaSettings::withShrinkSe)
                .with(SHRINK_YEARS, XsaSettings::withShrinkYears)
                .with(SHRINK_AGES, XsaSettings::withShrinkAges)
                .with(SHRINK_POPULATION, XsaSettings::withShrinkPopulation)
                .with(
                        TAPER_YEARS,
                        (xsa, years) ->
                                xsa.withTaper(years, settings.find(TAPER_POWER).orElse(xsa.taperPower())))
                .with(AssessSettings.ITERATIONS, XsaSettings::withIterations)
                .result();
    }
}
