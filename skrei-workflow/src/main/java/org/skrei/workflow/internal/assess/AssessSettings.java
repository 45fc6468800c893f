package org.skrei.workflow.internal.assess;

import java.util.List;
import org.skrei.Range;
import org.skrei.assessment.Retrospective;
import org.skrei.stock.Stock;
import org.skrei.workflow.internal.chain.FbarAges;
import org.skrei.workflow.internal.chain.Session;
import org.skrei.workflow.internal.settings.Setting;
import org.skrei.workflow.internal.settings.SettingGroup;
import org.skrei.workflow.internal.settings.Settings;

/** The settings that several assessment methods share. */
final class AssessSettings {
    static final Setting<Method> METHOD = Setting.choice(
            "method",
            "NAME",
            Method.class,
            "xsa, state-space, vpa, separable, or given for a published N and F. Default: the one whose inputs are there; with surveys xsa, or state-space where XSA gives no result.");
    static final Setting<Range> YEARS = Setting.range("years", "The years to assess. Default: those of the catch.");
    static final Setting<Integer> PLUS_GROUP =
            Setting.whole("plus-group", "AGE", "The youngest age in the plus group. Default: from the data.");
    static final Setting<Integer> ITERATIONS = Setting.whole(
            "iterations",
            "N",
            "XSA and separable VPA: stop after so many iterations, to reproduce an old assessment. Default: the fixed point.");

    static final SettingGroup GROUP =
            SettingGroup.of("Assessment", METHOD, YEARS, PLUS_GROUP, FbarAges.FBAR, ITERATIONS);

    static final Setting<Integer> RETRO = Setting.whole("retro", "N", "The peels of the retrospective. Default: 5.");
    static final Setting<Retrospective.Lifespan> LIFESPAN = Setting.choice(
            "lifespan",
            "KIND",
            Retrospective.Lifespan.class,
            "long (default) or short: the bounds that judge Mohn's rho.");
    static final Setting<Integer> BOOTSTRAP =
            Setting.whole("bootstrap", "N", "XSA: replicates of the survey residuals, for intervals. Default: none.");

    /** Only {@code assess} itself takes these. */
    static final SettingGroup DIAGNOSTICS = SettingGroup.of(
            "Diagnostics", RETRO, LIFESPAN, BOOTSTRAP, StateSpaceSettings.DIAGNOSTICS, StateSpaceSettings.HISTORIES);

    private AssessSettings() {}

    /** Records the years and ages that are assessed, and returns the Fbar ages. */
    static Range settle(Stock stock, Settings settings, Session session) {
        session.settle(YEARS, stock.years());
        session.settle(PLUS_GROUP, stock.ages().last());
        return FbarAges.of(stock, settings, session);
    }

    /** Refuses any of these settings. */
    static void refuse(Settings settings, List<Setting<?>> foreign, String what) {
        settings.firstGiven(foreign).ifPresent(setting -> {
            throw setting.refusal("does not apply to " + what + ". Remove it.");
        });
    }

    /** For a method without surveys. */
    static void refuseReruns(Settings settings) {
        for (Setting<Integer> count : List.of(BOOTSTRAP, RETRO)) {
            if (settings.find(count).orElse(0) != 0) {
                throw count.refusal("needs an XSA, since this method has no surveys to refit. Remove it.");
            }
        }
    }
}
