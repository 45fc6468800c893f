package org.skrei.workflow.internal.twostage;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.skrei.NoAnswerException;
import org.skrei.economics.AdviceIntervals;
import org.skrei.economics.EntryAndExit;
import org.skrei.economics.HarvestAdvice;
import org.skrei.economics.HarvestSettings;
import org.skrei.economics.History;
import org.skrei.economics.OptimalPath;
import org.skrei.economics.Recommendation;
import org.skrei.internal.Checks;
import org.skrei.internal.Words;
import org.skrei.report.Section;
import org.skrei.report.sections.twostage.HarvestSection;
import org.skrei.report.sections.twostage.StageNames;
import org.skrei.stock.StageSeries;
import org.skrei.symbiosis.Parameter;
import org.skrei.symbiosis.TwoStageFit;
import org.skrei.symbiosis.TwoStageModel;
import org.skrei.workflow.internal.chain.Chain;
import org.skrei.workflow.internal.chain.Session;
import org.skrei.workflow.internal.chain.Step;
import org.skrei.workflow.internal.chain.TableSettings;
import org.skrei.workflow.internal.settings.Setting;
import org.skrei.workflow.internal.settings.SettingGroup;
import org.skrei.workflow.internal.settings.Settings;

/** The economics of the two-stage model. */
public final class HarvestStep implements Step {
    private static final Setting<Map<Parameter, Double>> PARAMS = Setting.of(
            "params", "NAME=VALUE", TwoStageFitting.PARAMETERS, "All of r, a, s, b and k, in place of a fit.");
    private static final Setting<Double> ENTRY_SPEED =
            Setting.number("entry-speed", "RATE", "How fast effort follows rent. Default: fitted to the series.");
    private static final Setting<Double> COST_DECLINE =
            Setting.number("cost-decline", "SHARE", "The yearly fall in cost, such as 0.01. Default: 0.");

    @Override
    public String name() {
        return "harvest";
    }

    @Override
    public String summary() {
        return "Find MSY, open access, the optimal harvest and the path to it.";
    }

    @Override
    public List<SettingGroup> groups() {
        return List.of(
                EconomySettings.GROUP,
                HarvestPaths.GROUP,
                SettingGroup.of("Open access over time", ENTRY_SPEED, COST_DECLINE),
                TwoStageFitting.DATA,
                TwoStageFitting.METHOD.and(PARAMS),
                TableSettings.GROUP);
    }

    @Override
    public Section perform(Settings settings, Session session) {
        TwoStageFitting fitting = new TwoStageFitting(settings, session);
        return settings.has(PARAMS) ? fromParameters(fitting, settings, session) : fromFit(fitting, settings, session);
    }

    private static Section fromFit(TwoStageFitting fitting, Settings given, Session session) {
        StageNames names = fitting.names();
        Optional<Chain.TwoStage> earlier =
                session.take(session.chain().twoStage).filter(any -> !fitting.choosesSeries() && !fitting.choosesFit());
        Chain.TwoStage outcome = earlier.orElseGet(() ->
                fitting.fit("harvest needs a SERIES to fit, or " + PARAMS + " r=…,a=…,s=…,b=…,k=…. Give either."));
        TwoStageFit fit = outcome.fit();
        HarvestSettings settings = EconomySettings.of(Optional.of(new History(fit.series())), given, session);
        session.offer(session.chain().twoStage, outcome);
        if (!fit.isIdentified()) {
            if (earlier.isPresent()) {
                throw new NoAnswerException("No reference points are given, because the fit is not identified.");
            }
            return HarvestSection.refusing(fit, outcome.methods(), settings, names, session.units());
        }
        HarvestAdvice advice = HarvestAdvice.of(fit, settings);
        List<AdviceIntervals> intervals = outcome.replicates().stream()
                .map(each -> AdviceIntervals.of(advice, each, session.monteCarlo("Optima of the replicates")))
                .toList();
        HarvestSection section = complete(Recommendation.of(advice, intervals), names, given, session)
                .withComparison(outcome.methods());
        return (earlier.isPresent() ? section : section.withFit(fit)).build();
    }

    private static Section fromParameters(TwoStageFitting fitting, Settings given, Session session) {
        StageNames names = fitting.names();
        Map<Parameter, Double> parameters = given.get(PARAMS);
        List<Parameter> missing = Stream.of(Parameter.values())
                .filter(each -> !parameters.containsKey(each))
                .toList();
        if (!missing.isEmpty()) {
            throw PARAMS.refusal(
                    "lacks " + Words.list(missing) + ". Give all five, or hold some with `fix` and fit the rest.");
        }
        if (fitting.choosesFit()) {
            throw PARAMS.refusal(
                    "takes the place of a fit. Remove " + Words.list(TwoStageFitting.METHOD.settings()) + ".");
        }
        TwoStageModel model = TwoStageModel.of(
                each -> Checks.positive(Objects.requireNonNull(parameters.get(each)), PARAMS + ": " + each));
        Optional<StageSeries> series = fitting.series();
        HarvestSettings settings = EconomySettings.of(series.map(History::new), given, session);
        HarvestAdvice advice = series.map(known -> HarvestAdvice.of(model, known, settings))
                .orElseGet(() -> HarvestAdvice.of(model, settings));
        return complete(Recommendation.of(advice, List.of()), names, given, session)
                .withModel()
                .build();
    }

    private static HarvestSection complete(Recommendation plain, StageNames names, Settings given, Session session) {
        HarvestAdvice advice = plain.advice();
        HarvestPaths future = new HarvestPaths(given, session);
        Recommendation measured = future.today().map(plain::withToday).orElse(plain);
        Recommendation verdict = TwoStageFitting.hasDataByAge(session) ? measured.asCrossCheck() : measured;
        HarvestSection section = HarvestSection.of(verdict, names, session.units());
        future.simulation(advice).ifPresent(section::withSimulation);
        Optional<OptimalPath> path = Optional.empty();
        try {
            path = future.path(advice);
        } catch (NoAnswerException e) {
            section.withoutPath(String.valueOf(e.getMessage()));
        }
        path.ifPresent(section::withPath);
        openAccess(advice, given, session).ifPresent(section::withOpenAccess);
        session.offer(session.chain().harvest, advice);
        session.offer(session.chain().recommendation, new Chain.Harvest(verdict, path, names));
        return section;
    }

    private static Optional<EntryAndExit> openAccess(HarvestAdvice advice, Settings given, Session session) {
        Optional<History> history =
                advice.history().filter(any -> advice.optimum().isPresent());
        if (history.isEmpty()) {
            given.firstGiven(List.of(ENTRY_SPEED, COST_DECLINE)).ifPresent(setting -> {
                throw setting.refusal("is for open access over time, which needs a SERIES and prices. Give those too.");
            });
        }
        double decline = given.find(COST_DECLINE).orElse(0.0);
        return history.flatMap(past -> session.attempt(() -> given.has(ENTRY_SPEED)
                ? EntryAndExit.of(advice.fishery(), past, given.get(ENTRY_SPEED), decline)
                : EntryAndExit.fitted(advice.fishery(), past, decline)));
    }
}
