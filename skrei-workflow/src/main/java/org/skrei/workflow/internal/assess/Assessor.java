package org.skrei.workflow.internal.assess;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.skrei.assessment.internal.FittedAssessment;
import org.skrei.formats.cec.CecOptions;
import org.skrei.formats.internal.StockSet;
import org.skrei.internal.Problems;
import org.skrei.stock.Quantity;
import org.skrei.stock.internal.Published;
import org.skrei.workflow.internal.chain.Session;
import org.skrei.workflow.internal.chain.Slot;
import org.skrei.workflow.internal.chain.TableSettings;
import org.skrei.workflow.internal.settings.Setting;
import org.skrei.workflow.internal.settings.SettingGroup;
import org.skrei.workflow.internal.settings.Settings;
import org.skrei.workflow.internal.settings.Values;

/** Chooses the method and assesses a stock, for {@code assess} and for the steps that start from an assessment. */
public final class Assessor {
    /** The input of a step that starts from an assessment. */
    public static final Setting<Path> INPUT =
            Setting.input("input", "As for assess. In a run: the stock of an earlier step.");

    private Assessor() {}

    /** The settings of the assessment itself, without its diagnostics. */
    public static List<SettingGroup> groups() {
        return SettingGroup.join(List.of(AssessSettings.GROUP), methodGroups());
    }

    static List<SettingGroup> methodGroups() {
        return List.of(
                DataSettings.GROUP,
                SurveySettings.GROUP,
                XsaTuning.GROUP,
                StateSpaceSettings.GROUP,
                VpaMethod.GROUP,
                SeparableMethod.GROUP,
                StomachInput.GROUP,
                TableSettings.GROUP);
    }

    /** Assesses the step's {@link #INPUT} or, without one, takes the assessment of an earlier step. */
    public static FittedAssessment assessOrTakeOver(Settings settings, Session session) {
        Slot<FittedAssessment> earlier = session.chain().assessment;
        if (!settings.has(INPUT)) {
            settings.firstGiven(SettingGroup.byKey(groups()).values()).ifPresent(setting -> {
                throw setting.refusal(
                        "is for an assessment, but there is no INPUT to assess. Give one, or move the setting to [assess].");
            });
            return session.require(
                    earlier,
                    "There is no stock by age. Give its files as INPUT, or add an [assess] step to the project.");
        }
        FittedAssessment fit = assess(settings.find(INPUT), settings, session).fit();
        session.note("The stock was assessed first; 'skrei assess' with the same options shows how well.");
        fit.assessment().warnings().forEach(session::warn);
        fit.diagnosticWarnings().forEach(session::warn);
        if (earlier.find().isEmpty() && session.chain().projected.find().isEmpty()) {
            session.offer(session.chain().projected, fit);
        }
        return fit;
    }

    /** These settings, with the state-space method for the step's {@link #INPUT} unless they name a method. */
    public static Settings preferringStateSpace(Settings settings) {
        return settings.has(INPUT) && !settings.has(AssessSettings.METHOD)
                ? settings.with(AssessSettings.METHOD, Method.STATE_SPACE)
                : settings;
    }

    /** Without an input, the data are those in memory, or else those of the {@code cec} step. */
    static AssessmentMethod.Outcome assess(Optional<Path> input, Settings settings, Session session) {
        boolean stomachs = input.map(CecOptions::recognises)
                .orElse(session.chain().stockData.find().isEmpty());
        if (stomachs) {
            AssessSettings.refuse(
                    settings,
                    List.of(AssessSettings.PLUS_GROUP, VpaMethod.TERMINAL_F),
                    "CEC's files, which fix the ages and name their terminal Fs");
            AssessSettings.refuse(settings, DataSettings.GROUP.settings(), "CEC's files");
            Method tuned = asksForStateSpace(settings) ? Method.STATE_SPACE : Method.XSA;
            return choose(SurveySettings.areGiven(settings) ? tuned : Method.VPA, settings, session)
                    .fitWithStomachs(input, settings, session);
        }
        AssessSettings.refuse(
                settings, StomachInput.GROUP.settings(), "Lowestoft files and tables, which hold no stomachs");
        StockSource source = new StockSource(input, settings, session);
        Function<Method, AssessmentMethod.Outcome> fit = usual ->
                choose(usual, settings, session).fit(new StockInput(source, settings, session), settings, session);
        Method usual = usualMethod(settings, source);
        return usual == Method.XSA && !settings.has(AssessSettings.METHOD)
                ? DefaultMethod.fit(input, settings, session, fit)
                : fit.apply(usual);
    }

    private static boolean asksForStateSpace(Settings settings) {
        return settings.firstGiven(StateSpaceSettings.GROUP.settings()).isPresent();
    }

    private static Method usualMethod(Settings settings, StockSource source) {
        if (asksForStateSpace(settings)) {
            return Method.STATE_SPACE;
        }
        if (settings.has(VpaMethod.TERMINAL_F)) {
            return Method.VPA;
        }
        if (settings.firstGiven(SeparableMethod.GROUP.settings()).isPresent()) {
            return Method.SEPARABLE;
        }
        if (settings.has(AssessSettings.METHOD) || SurveySettings.areGiven(settings)) {
            return Method.XSA;
        }
        // Files that cannot be read are left to the method, which says why.
        return new Problems()
                .attempt(() -> source.reading().value())
                .filter(set -> !set.isTuned())
                .flatMap(set -> withoutSurveys(set, settings))
                .orElse(Method.XSA);
    }

    private static Optional<Method> withoutSurveys(StockSet set, Settings settings) {
        Published published = set.input().published();
        // A slip in the table of N must not turn a published assessment into a VPA.
        if ((published.isWhole() || !set.publishedProblems().isEmpty()) && !settings.has(XsaTuning.CATCH_EQUATION)) {
            return Optional.of(Method.GIVEN);
        }
        if (published.fishingMortality().isPresent()) {
            return Optional.of(Method.VPA);
        }
        // N without a catch can only be meant as a published assessment, which then asks for F.
        return published
                .numbers()
                .filter(any -> set.input().table(Quantity.CATCH_NUMBERS).isEmpty())
                .map(any -> Method.GIVEN);
    }

    /** The method asked for, or else the usual one. The settings of other methods are refused. */
    private static AssessmentMethod choose(Method usual, Settings settings, Session session) {
        Method method = session.settle(
                AssessSettings.METHOD, settings.find(AssessSettings.METHOD).orElse(usual));
        List<Setting<?>> own = method.implementation().settings();
        List<Setting<?>> foreign = Stream.of(Method.values())
                .flatMap(other -> other.implementation().settings().stream())
                .filter(setting -> !own.contains(setting))
                .toList();
        AssessSettings.refuse(settings, foreign, "the method " + Values.text(method));
        return method.implementation();
    }
}
