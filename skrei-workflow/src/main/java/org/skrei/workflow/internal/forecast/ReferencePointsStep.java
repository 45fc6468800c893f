package org.skrei.workflow.internal.forecast;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.skrei.Range;
import org.skrei.assessment.internal.FittedAssessment;
import org.skrei.forecast.BlimMethod;
import org.skrei.forecast.IcesPoints;
import org.skrei.forecast.RecruitmentBootstrap;
import org.skrei.forecast.ReferencePointSettings;
import org.skrei.forecast.StochasticReferencePoints;
import org.skrei.forecast.StockModel;
import org.skrei.forecast.internal.CatchScenarios;
import org.skrei.forecast.internal.StockModels;
import org.skrei.report.Section;
import org.skrei.report.sections.forecast.ReferencePointsSection;
import org.skrei.workflow.internal.assess.Assessor;
import org.skrei.workflow.internal.chain.Chain;
import org.skrei.workflow.internal.chain.Session;
import org.skrei.workflow.internal.chain.Step;
import org.skrei.workflow.internal.settings.Setting;
import org.skrei.workflow.internal.settings.SettingGroup;
import org.skrei.workflow.internal.settings.Settings;

/** The reference points of advice, by simulation. */
public final class ReferencePointsStep implements Step {
    private static final ReferencePointSettings DEFAULTS = ReferencePointSettings.defaults();

    private static final Setting<BlimMethod> BLIM_METHOD = Setting.choice(
            "blim-method",
            "METHOD",
            BlimMethod.class,
            "breakpoint, lowest-ssb, large-year-class or above-median. Default: the breakpoint, or the lowest SSB if"
                    + " recruitment shows no decline.");
    private static final Setting<Range> BIOLOGY_YEARS =
            Setting.range("biology-years", "The years to draw weights, maturity and M from. Default: the last five.");
    private static final Setting<Range> SELECTION_YEARS = Setting.range(
            "selection-years", "The years to draw selection and the landed share from. Default: the last five.");
    private static final Setting<Integer> RUNS = Setting.whole(
            "runs", "N", "Runs, each with its own recruitment curve. Default: 1000, or 100 with seasons or feeding.");
    private static final Setting<Double> SSB_SE = Setting.number(
                    "ssb-se", "SE", "The log error of the last SSB, which sets Bpa above Blim.")
            .withDefault(DEFAULTS.ssbSe());
    private static final Setting<Double> F_CV = Setting.number(
                    "f-cv", "SE", "The yearly log error of F about its target (Fcv).")
            .withDefault(DEFAULTS.adviceError());
    private static final Setting<Double> F_PHI = Setting.number("f-phi", "RHO", "Its correlation between years (Fphi).")
            .withDefault(DEFAULTS.adviceAutocorrelation());

    @Override
    public String name() {
        return "reference-points";
    }

    @Override
    public String summary() {
        return "FMSY and its range, Blim and the other points of ICES advice, under uncertainty.";
    }

    @Override
    public List<SettingGroup> groups() {
        return SettingGroup.join(
                List.of(
                        SettingGroup.of(
                                "Usual options", Assessor.INPUT, BLIM_METHOD, BIOLOGY_YEARS, SELECTION_YEARS, RUNS),
                        new SettingGroup("Points to take as given", GivenPoints.ALL),
                        new SettingGroup("Recruitment", RecruitmentSettings.ALL),
                        SettingGroup.of("Errors", SSB_SE, F_CV, F_PHI)),
                Assessor.groups());
    }

    @Override
    public Section perform(Settings own, Session session) {
        own.refuseBoth(GivenPoints.BLIM, BLIM_METHOD, "set Blim");
        own.find(RUNS).ifPresent(StochasticReferencePoints::checkRuns);
        session.chain().referencePoints.clear();
        FittedAssessment assessment = Assessor.assessOrTakeOver(own, session);
        List<Setting<?>> shared = new ArrayList<>(GivenPoints.ALL);
        shared.addAll(RecruitmentSettings.ALL);
        Settings settings = session.inherit(own, session.chain().forecastSettings, shared);
        Chain.SimulatedPoints found = find(
                StockModels.of(assessment, StockModels.usualMeanYears(assessment)),
                settings,
                GivenPoints.of(settings).or(CatchScenarios.pointsOf(session.projectRules())),
                session);
        session.settle(RUNS, found.result().bootstrap().replicates().size());
        session.settle(BIOLOGY_YEARS, found.result().biologyYears());
        session.settle(SELECTION_YEARS, found.result().selectionYears());
        found.result().blimMethod().ifPresent(method -> session.settle(BLIM_METHOD, method));
        return ReferencePointsSection.of(found.result(), found.withFixedCannibalism(), session.units());
    }

    /** Simulates the points that are not known, and offers them to later steps. */
    static Chain.SimulatedPoints find(StockModel model, Settings given, IcesPoints known, Session session) {
        ReferencePointSettings settings = given.onto(
                        DEFAULTS.withGiven(known).withAdviceError(given.get(F_CV), given.get(F_PHI)))
                .with(BLIM_METHOD, ReferencePointSettings::withBlimMethod)
                .with(BIOLOGY_YEARS, ReferencePointSettings::withBiologyYears)
                .with(SELECTION_YEARS, ReferencePointSettings::withSelectionYears)
                .with(SSB_SE, ReferencePointSettings::withSsbSe)
                .result();
        RecruitmentBootstrap bootstrap = new RecruitmentSettings(model, given, session)
                .bootstrap(given.find(RUNS).orElse(StochasticReferencePoints.usualRuns(model)));
        Chain.SimulatedPoints found = new Chain.SimulatedPoints(
                StochasticReferencePoints.of(
                        model, bootstrap, settings, session.monteCarlo("Simulating the long term")),
                model.hasCannibalism()
                        ? Optional.of(StochasticReferencePoints.of(
                                model.withFixedMortality(),
                                bootstrap,
                                settings,
                                session.monteCarlo("The same with fixed cannibalism")))
                        : Optional.empty());
        session.offer(session.chain().referencePoints, found);
        return found;
    }
}
