package org.skrei.workflow.internal.assess;

import java.nio.file.Path;
import java.util.List;
import org.skrei.statespace.AgeGroup;
import org.skrei.statespace.BiomassMeasure;
import org.skrei.statespace.Configuration;
import org.skrei.statespace.FCorrelation;
import org.skrei.statespace.ModelChoices;
import org.skrei.statespace.RecruitmentModel;
import org.skrei.statespace.StateSpaceData;
import org.skrei.workflow.internal.settings.Setting;
import org.skrei.workflow.internal.settings.SettingGroup;
import org.skrei.workflow.internal.settings.Settings;
import org.skrei.workflow.internal.settings.Values;

/** The settings of the state-space method. */
final class StateSpaceSettings {
    static final Setting<Path> CONFIG =
            Setting.file("config", "A model.cfg. Default: the folder's model.cfg or conf/model.cfg, if any.");
    static final Setting<Path> WEIGHTS = Setting.file(
            "weights", "Weights of observations: year, fleet, age, weight. Default: the folder's weights.csv.");
    static final Setting<Path> PARAMETERS = Setting.file(
            "parameters", "Starting and fixed values: name, index, value, fixed. Default: the folder's overrides.csv.");
    static final Setting<Path> EATEN = Setting.file(
            "eaten", "Cannibalism: a table of year, half or season, predator_age, prey_age and eaten_per_predator.");
    static final Setting<Integer> SPAWNING_SEASON = Setting.whole(
            "spawning-season",
            "N",
            "The season of that table in which only immature fish count as predators. Default: 1 for half-years, else 0 (none).");

    private static final Setting<List<String>> SHARE_F =
            groups("share-f", "Ages with the same F, as in 9+. Several groups are comma-separated.");
    private static final Setting<List<String>> SHARE_F_VARIANCE =
            groups("share-f-variance", "Ages whose F takes yearly steps of the same variance.");
    private static final Setting<List<String>> SHARE_CATCHABILITY =
            groups("share-catchability", "Survey ages with the same catchability, as in 6+ or survey2:5-8.");
    private static final Setting<List<String>> SHARE_POWER =
            groups("share-power", "Survey ages whose index goes with the same estimated power of abundance.");
    private static final Setting<List<String>> SHARE_VARIANCE =
            groups("share-variance", "Ages with an observation variance of their own, as in catch:1,surveys:7+.");
    private static final Setting<List<String>> CORRELATED_ERRORS = Setting.of(
            "correlated-errors",
            "FLEETS",
            Values.TEXT.commaList(),
            "Fleets whose errors are correlated between ages: surveys, catch, all, or as in survey1,survey3.");
    private static final Setting<FCorrelation> F_CORRELATION = Setting.choice(
            "f-correlation",
            "NAME",
            FCorrelation.class,
            "Between the steps of F at different ages: ar1 (default), independent, equal, parallel or separable.");
    private static final Setting<RecruitmentModel> RECRUITMENT = Setting.choice(
            "recruitment-model",
            "NAME",
            RecruitmentModel.class,
            "Within the assessment: random-walk (default), constant, ar1, ricker, beverton-holt, hockey-stick, smooth-hockey-stick, power or shepherd.");
    private static final Setting<BiomassMeasure> BIOMASS_INDEX = Setting.choice(
            "biomass-index",
            "NAME",
            BiomassMeasure.class,
            "What an index without ages measures: ssb (default), fishable, total, numbers, catch or fbar.");

    /** The choices that renumber the parameters, or change their meaning. */
    static final List<Setting<?>> RENUMBERING =
            List.of(SHARE_F_VARIANCE, SHARE_CATCHABILITY, SHARE_POWER, SHARE_VARIANCE, CORRELATED_ERRORS, RECRUITMENT);

    static final SettingGroup GROUP = SettingGroup.of(
            "State-space model",
            CONFIG,
            WEIGHTS,
            PARAMETERS,
            EATEN,
            SPAWNING_SEASON,
            SHARE_F,
            SHARE_F_VARIANCE,
            SHARE_CATCHABILITY,
            SHARE_POWER,
            SHARE_VARIANCE,
            CORRELATED_ERRORS,
            F_CORRELATION,
            RECRUITMENT,
            BIOMASS_INDEX);

    static final Setting<Boolean> DIAGNOSTICS = Setting.toggle(
            "diagnostics",
            "The retrospective and the other reruns, and the residuals of a state-space model. Default: on.");
    static final Setting<Integer> HISTORIES = Setting.whole(
            "histories", "N", "State-space: draws of the stock's history, for the two-stage fit. Default: 200.");

    private StateSpaceSettings() {}

    private static Setting<List<String>> groups(String key, String description) {
        return Setting.of(key, "[FLEET:]AGES", Values.TEXT.commaList(), description);
    }

    /** The configuration with the choices that were made by name. */
    static Configuration apply(Settings settings, StateSpaceData data, Configuration configuration) {
        return settings.onto(new ModelChoices(data, configuration))
                .with(SHARE_F, (model, texts) -> model.shareF(parse(texts, SHARE_F)))
                .with(SHARE_F_VARIANCE, (model, texts) -> model.shareFVariance(parse(texts, SHARE_F_VARIANCE)))
                .with(SHARE_CATCHABILITY, (model, texts) -> model.shareCatchability(parse(texts, SHARE_CATCHABILITY)))
                .with(SHARE_POWER, (model, texts) -> model.sharePower(parse(texts, SHARE_POWER)))
                .with(SHARE_VARIANCE, (model, texts) -> model.shareVariance(parse(texts, SHARE_VARIANCE)))
                .with(CORRELATED_ERRORS, ModelChoices::correlateErrors)
                .with(F_CORRELATION, ModelChoices::fCorrelation)
                .with(RECRUITMENT, ModelChoices::recruitment)
                .with(BIOMASS_INDEX, ModelChoices::biomassMeasure)
                .result()
                .configuration();
    }

    private static List<AgeGroup> parse(List<String> texts, Setting<?> setting) {
        return texts.stream().map(text -> AgeGroup.parse(text, setting.key())).toList();
    }
}
