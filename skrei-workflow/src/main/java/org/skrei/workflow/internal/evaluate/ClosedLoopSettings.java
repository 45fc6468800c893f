package org.skrei.workflow.internal.evaluate;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.skrei.Range;
import org.skrei.assessment.internal.FittedAssessment;
import org.skrei.assessment.internal.FittedCannibalXsa;
import org.skrei.assessment.internal.FittedCannibalismVpa;
import org.skrei.assessment.internal.FittedSeparable;
import org.skrei.assessment.internal.FittedVpa;
import org.skrei.assessment.internal.FittedXsa;
import org.skrei.forecast.EvaluationRuns;
import org.skrei.forecast.EvaluationSettings;
import org.skrei.forecast.OperatingModel;
import org.skrei.forecast.Recruitment;
import org.skrei.internal.Words;
import org.skrei.workflow.internal.assess.Assessor;
import org.skrei.workflow.internal.chain.Session;
import org.skrei.workflow.internal.forecast.ForecastSetup;
import org.skrei.workflow.internal.settings.Setting;
import org.skrei.workflow.internal.settings.SettingGroup;
import org.skrei.workflow.internal.settings.Settings;

/** The manager and the true stock of a closed loop, for every step that simulates one. */
public final class ClosedLoopSettings {
    enum Manager {
        ERROR_MODEL,
        XSA,
        STATE_SPACE,
        EXACT
    }

    enum Truth {
        FIXED,
        UNCERTAIN
    }

    private static final EvaluationSettings DEFAULTS = EvaluationSettings.defaults();

    /** With more runs than this, the recruitment curves are used again in turn. */
    private static final int MOST_CURVES = 10_000;

    /** The methods whose operating model is fixed unless another is asked for. */
    private static final Set<Class<?>> VPA_FAMILY = Set.of(
            FittedVpa.class,
            FittedSeparable.class,
            FittedXsa.class,
            FittedCannibalismVpa.class,
            FittedCannibalXsa.class);

    public static final Setting<Integer> RUNS =
            Setting.whole("runs", "N", "Runs of each rule.").withDefault(DEFAULTS.runs());
    public static final Setting<Integer> HORIZON =
            Setting.whole("horizon", "YEARS", "Years under the rule.").withDefault(DEFAULTS.horizon());

    static final Setting<Manager> ASSESSMENT = Setting.choice(
                    "assessment",
                    "KIND",
                    Manager.class,
                    "error-model; xsa or state-space for the real one in every simulated year; or exact.")
            .withDefault(Manager.ERROR_MODEL);
    private static final Setting<Double> ASSESSMENT_SE = Setting.number(
                    "assessment-se", "SE", "Error model: the log error of the assessed stock.")
            .withDefault(DEFAULTS.assessmentSe());
    private static final Setting<Double> ASSESSMENT_AUTOCORRELATION = Setting.number(
                    "assessment-autocorrelation", "RHO", "Error model: its correlation between years.")
            .withDefault(DEFAULTS.assessmentAutocorrelation());
    private static final Setting<Double> IMPLEMENTATION_SE = Setting.number(
                    "implementation-se", "SE", "The log error of the catch about the quota.")
            .withDefault(DEFAULTS.implementationSe());

    private static final Setting<Truth> OPERATING_MODEL = Setting.choice(
            "operating-model",
            "KIND",
            Truth.class,
            "uncertain: each run draws its stock, recruitment curve and biology. fixed: all runs share them."
                    + " Default: fixed for a VPA or XSA, else uncertain.");
    private static final Setting<Range> BIOLOGY_YEARS = Setting.range(
            "biology-years",
            "Uncertain: the years from which weights, maturity and M are drawn. Default: as in reference-points, or the last five.");
    private static final Setting<Double> RECRUITMENT_SE =
            Setting.number("recruitment-se", "SE", "The log error of recruitment. Default: as fitted.");
    private static final Setting<Double> TRUE_MORTALITY =
            Setting.number("true-mortality", "FACTOR", "The true M over the M that the manager assumes. Default: 1.");
    private static final Setting<Double> TRUE_RECRUITMENT =
            Setting.number("true-recruitment", "FACTOR", "The true recruitment over that of the curve. Default: 1.");
    private static final Setting<Double> UNREPORTED_CATCH =
            Setting.number("unreported-catch", "SHARE", "The fleet takes this share more than it reports. Default: 0.");
    private static final Setting<Boolean> IGNORE_CANNIBALISM =
            Setting.flag("ignore-cannibalism", "The manager holds M2 constant, while the true M2 follows the stock.");

    public static final List<SettingGroup> GROUPS = List.of(
            SettingGroup.of("The manager", ASSESSMENT, ASSESSMENT_SE, ASSESSMENT_AUTOCORRELATION, IMPLEMENTATION_SE),
            SettingGroup.of(
                    "The true stock",
                    OPERATING_MODEL,
                    BIOLOGY_YEARS,
                    RECRUITMENT_SE,
                    TRUE_MORTALITY,
                    TRUE_RECRUITMENT,
                    UNREPORTED_CATCH,
                    IGNORE_CANNIBALISM));

    private ClosedLoopSettings() {}

    /** A step that assesses its own input takes the state-space method if that is to be in the loop. */
    public static Settings withImpliedMethod(Settings given) {
        return given.get(ASSESSMENT) == Manager.STATE_SPACE ? Assessor.preferringStateSpace(given) : given;
    }

    /** All but the discount and the market. */
    public static EvaluationSettings read(Settings given, ForecastSetup setup, Session session) {
        EvaluationSettings settings = given.onto(
                        DEFAULTS.withAssessmentError(given.get(ASSESSMENT_SE), given.get(ASSESSMENT_AUTOCORRELATION)))
                .with(RUNS, EvaluationSettings::withRuns)
                .with(HORIZON, EvaluationSettings::withHorizon)
                .with(IMPLEMENTATION_SE, EvaluationSettings::withImplementationSe)
                .with(RECRUITMENT_SE, EvaluationSettings::withRecruitmentSe)
                .result();
        return withManager(settings, given, setup.assessment(), session)
                .withOperatingModel(operatingModel(given, settings.runs(), setup, session));
    }

    /** The Blim in force. The user is warned of a stand-in. */
    public static double blim(ForecastSetup setup, Session session) {
        return session.settle(ForecastSetup.BLIM, setup.blim().orElseGet(() -> {
            Recruitment recruitment = setup.recruitment();
            session.warn(EvaluationRuns.warningOfMissingBlim(
                    recruitment, session.units().biomass()));
            return recruitment.suggestedBlim();
        }));
    }

    private static EvaluationSettings withManager(
            EvaluationSettings settings, Settings given, FittedAssessment fit, Session session) {
        Manager manager = given.get(ASSESSMENT);
        if (manager == Manager.ERROR_MODEL) {
            return settings;
        }
        Stream.of(ASSESSMENT_SE, ASSESSMENT_AUTOCORRELATION)
                .filter(given::has)
                .forEach(setting -> session.warn(setting + " is for the error model, and has no effect with "
                        + ASSESSMENT + " " + Words.key(manager) + "."));
        if (manager == Manager.EXACT) {
            return settings.withExactManager();
        }
        if (manager == Manager.XSA && !fit.method().equals("XSA")) {
            throw ASSESSMENT.refusal(
                    "xsa needs a stock that was assessed by XSA. Give surveys, or use the error model.");
        }
        if (manager == Manager.STATE_SPACE && !fit.method().startsWith("state-space")) {
            throw ASSESSMENT.refusal("state-space needs a stock that was assessed by that method, not by the "
                    + fit.method() + ". Set `method` to state-space, or use the error model.");
        }
        return settings.withAssessment(fit);
    }

    private static OperatingModel operatingModel(Settings given, int runs, ForecastSetup setup, Session session) {
        Truth usual = VPA_FAMILY.contains(setup.assessment().getClass()) ? Truth.FIXED : Truth.UNCERTAIN;
        OperatingModel model = OperatingModel.fixed();
        if (session.settle(OPERATING_MODEL, given.find(OPERATING_MODEL).orElse(usual)) == Truth.UNCERTAIN) {
            model = OperatingModel.uncertain(setup.assessment(), setup.bootstrap(Math.min(runs, MOST_CURVES)));
            model = setup.biologyYearsOfPoints().map(model::withBiologyYears).orElse(model);
        }
        return given.onto(model)
                .with(BIOLOGY_YEARS, OperatingModel::withBiologyYears)
                .with(TRUE_MORTALITY, OperatingModel::withMortalityFactor)
                .with(TRUE_RECRUITMENT, OperatingModel::withRecruitmentFactor)
                .with(UNREPORTED_CATCH, OperatingModel::withUnreportedCatch)
                .with(IGNORE_CANNIBALISM, (own, on) -> own.withCannibalismIgnored())
                .result();
    }
}
