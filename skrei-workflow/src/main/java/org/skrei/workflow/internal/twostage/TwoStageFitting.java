package org.skrei.workflow.internal.twostage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.skrei.Range;
import org.skrei.formats.series.SeriesTable;
import org.skrei.plausibility.Plausibility;
import org.skrei.report.sections.twostage.StageNames;
import org.skrei.stock.StageSeries;
import org.skrei.symbiosis.FitMethod;
import org.skrei.symbiosis.FitReplicates;
import org.skrei.symbiosis.FitSettings;
import org.skrei.symbiosis.Objective;
import org.skrei.symbiosis.Parameter;
import org.skrei.symbiosis.Prediction;
import org.skrei.symbiosis.TwoStageFit;
import org.skrei.workflow.internal.chain.Chain;
import org.skrei.workflow.internal.chain.Session;
import org.skrei.workflow.internal.chain.TableSettings;
import org.skrei.workflow.internal.settings.Setting;
import org.skrei.workflow.internal.settings.SettingGroup;
import org.skrei.workflow.internal.settings.Settings;
import org.skrei.workflow.internal.settings.ValueType;
import org.skrei.workflow.internal.settings.Values;

/** The series and the method of a two-stage fit, for {@code fit} and {@code harvest}. */
final class TwoStageFitting {
    private static final int USUAL_REPLICATES = 500;

    /** Values of the model's parameters by name. */
    static final ValueType<Map<Parameter, Double>> PARAMETERS =
            ValueType.pairs(ValueType.choice(Parameter.class), Values.NUMBER);

    private static final Setting<Path> SERIES = Setting.input(
            "series",
            "A table of year, mature, immature, catch_mature and catch_immature. In a run, the default is the series of an earlier step.");
    private static final Setting<Range> YEARS = Setting.range("years", "The years to use. Default: all.");
    private static final Setting<Double> ALPHA = Setting.number(
            "alpha", "RATIO", "Where only the total catch is known: the past selection, by which it is split.");
    private static final Setting<String> STAGE_NAMES = Setting.text(
            "stage-names", "FIRST,SECOND", "What to call the two stages or species. Default: mature,immature.");
    private static final Setting<Prediction> PREDICTION =
            Setting.choice("prediction", "KIND", Prediction.class, "one-step, euler (default) or ode.");
    private static final Setting<Objective> OBJECTIVE = Setting.choice(
            "objective",
            "KIND",
            Objective.class,
            "ols (default), relative, log or total. With neither option, a fit that is not identified falls back on one-step, log.");
    private static final Setting<Map<Parameter, Double>> FIX =
            Setting.of("fix", "NAME=VALUE", PARAMETERS, "Hold r, a, s, b or k at a value. May be repeated.");
    private static final Setting<Integer> BOOTSTRAP =
            Setting.whole("bootstrap", "N", "Replicates of the residuals, for intervals; 0 for none. Default: 500.");
    private static final Setting<Boolean> COMPARE =
            Setting.flag("compare", "Also fit by all twelve methods, and set them side by side.");

    static final SettingGroup DATA = SettingGroup.of("Series", SERIES, YEARS, ALPHA, STAGE_NAMES);
    static final SettingGroup METHOD = SettingGroup.of("Fit", PREDICTION, OBJECTIVE, FIX, BOOTSTRAP, COMPARE);

    private final Settings settings;
    private final Session session;
    private final Chain chain;

    TwoStageFitting(Settings settings, Session session) {
        this.settings = settings;
        this.session = session;
        this.chain = session.chain();
    }

    /** Whether the run has assessed a stock by age, which then gives the advice. */
    static boolean hasDataByAge(Session session) {
        return session.chain().assessment.find().isPresent();
    }

    /** Whether the series is named or cut here. */
    boolean choosesSeries() {
        return settings.hasAny(SERIES, YEARS, ALPHA);
    }

    /** Whether any setting shapes a fit. */
    boolean choosesFit() {
        return settings.firstGiven(METHOD.settings()).isPresent();
    }

    StageNames names() {
        if (!settings.has(STAGE_NAMES)) {
            return chain.twoStage.find().map(Chain.TwoStage::names).orElse(StageNames.DEFAULT);
        }
        String[] both = settings.get(STAGE_NAMES).split(",", -1);
        return new StageNames(both[0].strip(), both.length == 2 ? both[1].strip() : "");
    }

    /** The series of the file, or else of an earlier step. */
    Optional<StageSeries> series() {
        if (settings.has(SERIES)) {
            return Optional.of(read(settings.get(SERIES)));
        }
        if (settings.has(ALPHA)) {
            throw ALPHA.refusal("splits the total catch of a SERIES file, and there is none. Remove it.");
        }
        Optional<StageSeries> fitted =
                session.take(chain.twoStage).map(earlier -> earlier.fit().series());
        Optional<StageSeries> whole = chain.assessment
                .findFor(session.subject())
                .map(assessment -> assessment.stock().stageSeries())
                .or(() -> session.take(chain.stageSeries));
        // Other years are cut from the whole series, not from the years of an earlier fit.
        return settings.has(YEARS)
                ? whole.or(() -> fitted).map(series -> series.window(settings.get(YEARS)))
                : fitted.or(() -> whole);
    }

    private StageSeries read(Path file) {
        SeriesTable table = SeriesTable.read(file, TableSettings.format(settings));
        SeriesTable window = settings.find(YEARS).map(table::window).orElse(table);
        StageSeries series = session.use(settings.has(ALPHA) ? window.stages(settings.get(ALPHA)) : window.stages());
        session.describe(table.stock().orElse(""), table.unit().orElse(""));
        Plausibility.of(series).forEach(session::warn);
        return series;
    }

    /** Fits the series. What is not chosen here is as in an earlier fit of the run. */
    Chain.TwoStage fit(String remedy) {
        int count = session.inherit(settings, chain.fitSettings, List.of(BOOTSTRAP))
                .find(BOOTSTRAP)
                .orElse(USUAL_REPLICATES);
        StageNames names = names();
        FitSettings method = method(
                chain.twoStage.find().map(earlier -> earlier.fit().settings()).orElse(FitSettings.defaults()));
        StageSeries series = series().orElseGet(
                        () -> session.require(chain.assessment, remedy).stock().stageSeries());
        TwoStageFit fit = TwoStageFit.of(series, method);
        session.settle(PREDICTION, fit.method().prediction());
        session.settle(OBJECTIVE, fit.method().objective());
        session.settle(YEARS, series.years());
        return new Chain.TwoStage(
                fit,
                fit.isIdentified() ? replicates(fit, count) : List.of(),
                settings.has(COMPARE) ? fit.byEveryMethod(session.monteCarlo("Fitting by each method")) : List.of(),
                names);
    }

    private FitSettings method(FitSettings base) {
        FitSettings chosen = base;
        if (settings.hasAny(PREDICTION, OBJECTIVE)) {
            FitMethod usual = base.method().orElse(FitMethod.DEFAULT);
            chosen = chosen.withMethod(new FitMethod(
                    settings.find(PREDICTION).orElse(usual.prediction()),
                    settings.find(OBJECTIVE).orElse(usual.objective())));
        }
        for (Map.Entry<Parameter, Double> entry :
                settings.find(FIX).orElse(Map.of()).entrySet()) {
            chosen = chosen.withFixed(entry.getKey(), entry.getValue());
        }
        return chosen;
    }

    private List<FitReplicates> replicates(TwoStageFit fit, int asked) {
        int count = session.settle(BOOTSTRAP, fit.settings().fixed().size() == Parameter.values().length ? 0 : asked);
        List<FitReplicates> all = new ArrayList<>();
        if (count != 0) {
            session.attempt(() -> FitReplicates.ofResiduals(fit, count, session.monteCarlo("Bootstrap of the fit")))
                    .ifPresent(all::add);
        }
        chain.assessmentReplicates
                .findFor(session.subject())
                .ifPresent(stock -> all.add(FitReplicates.ofAssessment(
                        fit, stock, session.monteCarlo("Refitting the assessment's replicates"))));
        return all;
    }
}
