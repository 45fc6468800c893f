package org.skrei.workflow.internal.evaluate;

import java.util.List;
import java.util.stream.Stream;
import org.skrei.assessment.Xsa;
import org.skrei.assessment.internal.FittedAssessment;
import org.skrei.assessment.internal.FittedCannibalXsa;
import org.skrei.assessment.internal.FittedXsa;
import org.skrei.forecast.Evaluation;
import org.skrei.forecast.EvaluationSettings;
import org.skrei.forecast.Forecast;
import org.skrei.forecast.HarvestRule;
import org.skrei.forecast.Recruitment;
import org.skrei.internal.Words;
import org.skrei.report.Section;
import org.skrei.report.sections.forecast.EvaluationSection;
import org.skrei.stock.AssessedStock;
import org.skrei.workflow.internal.chain.Chain;
import org.skrei.workflow.internal.chain.Session;
import org.skrei.workflow.internal.chain.Step;
import org.skrei.workflow.internal.forecast.ForecastSetup;
import org.skrei.workflow.internal.settings.Setting;
import org.skrei.workflow.internal.settings.SettingGroup;
import org.skrei.workflow.internal.settings.Settings;

/** Harvest rules in closed loop. */
public final class EvaluateStep implements Step {
    enum Manager {
        ERROR_MODEL,
        XSA
    }

    private static final EvaluationSettings DEFAULTS = EvaluationSettings.defaults();

    private static final Setting<Integer> RUNS =
            Setting.whole("runs", "N", "Runs of each rule.").withDefault(DEFAULTS.runs());
    private static final Setting<Integer> HORIZON =
            Setting.whole("horizon", "YEARS", "Years under the rule.").withDefault(DEFAULTS.horizon());
    private static final Setting<Double> DISCOUNT = Setting.number(
            "discount", "RATE", "The discount rate of the rent. Default: that of harvest in a run, or 0.05.");
    private static final Setting<Manager> ASSESSMENT = Setting.choice(
                    "assessment", "KIND", Manager.class, "error-model, or xsa for a real one in every simulated year.")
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
    private static final Setting<Double> RECRUITMENT_SE =
            Setting.number("recruitment-se", "SE", "The log error of recruitment. Default: as fitted.");

    @Override
    public String name() {
        return "evaluate";
    }

    @Override
    public String summary() {
        return "Test harvest rules in closed loop: yield, rent, stability and risk.";
    }

    @Override
    public List<SettingGroup> groups() {
        return ForecastSetup.groupsAfter(
                ForecastSetup.USUAL.and(RUNS, HORIZON, DISCOUNT),
                SettingGroup.of(
                        "Errors in the loop",
                        ASSESSMENT,
                        ASSESSMENT_SE,
                        ASSESSMENT_AUTOCORRELATION,
                        IMPLEMENTATION_SE,
                        RECRUITMENT_SE));
    }

    @Override
    public Section perform(Settings given, Session session) {
        double rate = given.find(DISCOUNT)
                .or(() -> session.chain()
                        .prices
                        .find()
                        .map(Chain.Prices::discount)
                        .filter(Double::isFinite))
                .orElse(DEFAULTS.discount());
        EvaluationSettings settings = given.onto(DEFAULTS.withDiscount(session.settle(DISCOUNT, rate))
                        .withAssessmentError(given.get(ASSESSMENT_SE), given.get(ASSESSMENT_AUTOCORRELATION)))
                .with(RUNS, EvaluationSettings::withRuns)
                .with(HORIZON, EvaluationSettings::withHorizon)
                .with(IMPLEMENTATION_SE, EvaluationSettings::withImplementationSe)
                .with(RECRUITMENT_SE, EvaluationSettings::withRecruitmentSe)
                .result();
        ForecastSetup setup = new ForecastSetup(given, session);
        if (given.get(ASSESSMENT) == Manager.XSA) {
            Stream.of(ASSESSMENT_SE, ASSESSMENT_AUTOCORRELATION)
                    .filter(given::has)
                    .forEach(setting -> session.warn(
                            setting + " is for the error model, and has no effect with " + ASSESSMENT + " xsa."));
            settings = settings.withXsa(xsaOf(setup.assessment()));
        }
        Forecast forecast = setup.forecast();
        settings = setup.market().map(settings::withMarket).orElse(settings);
        Recruitment recruitment = setup.recruitment();
        List<HarvestRule> rules = setup.rules();
        double blim =
                session.settle(ForecastSetup.BLIM, setup.blim().orElseGet(() -> standInForBlim(recruitment, session)));
        Evaluation evaluation = Evaluation.of(
                forecast,
                recruitment,
                rules.isEmpty() ? aroundStatusQuo(forecast, session) : rules,
                blim,
                settings,
                session.monteCarlo("Simulating the rules"));
        session.offer(session.chain().evaluation, evaluation);
        return EvaluationSection.of(evaluation, session.units());
    }

    private static Xsa xsaOf(FittedAssessment assessment) {
        if (assessment instanceof FittedCannibalXsa both) {
            return both.joint().xsa();
        }
        if (assessment instanceof FittedXsa tuned) {
            return tuned.xsa();
        }
        throw ASSESSMENT.refusal("xsa needs a stock that was assessed by XSA. Give surveys, or use the error model.");
    }

    private static double standInForBlim(Recruitment recruitment, Session session) {
        double blim = recruitment.suggestedBlim();
        session.warn(
                "No `blim` was given. Risk is counted below " + session.units().biomass(blim)
                        + (blim == recruitment.lowestSsb()
                                ? ", the lowest spawning stock behind the recruitment curve."
                                : ", where the segmented curve of recruitment starts to fall."));
        return blim;
    }

    private static List<HarvestRule> aroundStatusQuo(Forecast forecast, Session session) {
        session.note("No harvest rule was given, so constant Fs around the last are tried. Give rules with `rules`.");
        AssessedStock stock = forecast.model().assessed();
        double last = stock.years().stream()
                .mapToDouble(stock::fbar)
                .filter(f -> f > 0)
                .reduce((earlier, later) -> later)
                .orElseThrow();
        return Stream.of(0.25, 0.5, 0.75, 1.0, 1.5, 2.0)
                .map(multiple -> Double.parseDouble(Words.rate(Math.min(Forecast.MAX_F, multiple * last))))
                .distinct()
                .map(f -> HarvestRule.constantF("F = " + Words.exact(f), f))
                .toList();
    }
}
