package org.skrei.workflow.internal.evaluate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.skrei.forecast.Evaluation;
import org.skrei.forecast.EvaluationRuns;
import org.skrei.forecast.EvaluationSettings;
import org.skrei.forecast.HarvestRule;
import org.skrei.forecast.Market;
import org.skrei.forecast.internal.CatchScenarios;
import org.skrei.optimisation.Optimisation;
import org.skrei.report.Section;
import org.skrei.report.sections.forecast.EvaluationSection;
import org.skrei.workflow.internal.chain.Chain;
import org.skrei.workflow.internal.chain.Session;
import org.skrei.workflow.internal.chain.Step;
import org.skrei.workflow.internal.forecast.ForecastSetup;
import org.skrei.workflow.internal.settings.Setting;
import org.skrei.workflow.internal.settings.SettingGroup;
import org.skrei.workflow.internal.settings.Settings;

/** Harvest rules in closed loop. */
public final class EvaluateStep implements Step {
    private static final Setting<Double> DISCOUNT = Setting.number(
            "discount",
            "RATE",
            "The discount rate of the rent. Default: that of optimise or harvest in a run, or 0.05.");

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
        List<SettingGroup> own = new ArrayList<>();
        own.add(ForecastSetup.USUAL.and(ClosedLoopSettings.RUNS, ClosedLoopSettings.HORIZON, DISCOUNT));
        own.addAll(ClosedLoopSettings.GROUPS);
        own.add(ClusterWork.GROUP);
        return ForecastSetup.groupsAfter(own.toArray(SettingGroup[]::new));
    }

    @Override
    public Section perform(Settings given, Session session) {
        ClusterWork cluster = new ClusterWork(given, groups(), session);
        EvaluationRuns runs = prepare(given, session);
        return cluster.prepare(runs).orElseGet(() -> {
            Evaluation evaluation = cluster.merge(runs).orElseGet(runs::evaluate);
            session.offer(session.chain().evaluation, evaluation);
            return EvaluationSection.of(evaluation, session.units());
        });
    }

    /** That step may have estimated the cost, or taken prices by weight, so its settings alone are not enough. */
    private static Optional<Market> marketOfOptimise(Settings given, Session session) {
        Optional<Market> market = session.chain()
                .optimisation
                .findFor(session.subject())
                .map(Optimisation::market)
                .filter(found -> !found.isOfWeight() && !given.hasAny(ForecastSetup.PRICE, ForecastSetup.COST));
        market.ifPresent(any -> session.note("Prices and costs are those of optimise."));
        return market;
    }

    private static EvaluationRuns prepare(Settings given, Session session) {
        double rate = given.find(DISCOUNT)
                .or(() -> session.chain()
                        .optimisation
                        .find()
                        .map(result -> result.main().discount()))
                .or(() -> session.chain()
                        .prices
                        .find()
                        .map(Chain.Prices::discount)
                        .filter(Double::isFinite))
                .orElse(EvaluationSettings.defaults().discount());
        ForecastSetup setup = new ForecastSetup(ClosedLoopSettings.withImpliedMethod(given), session);
        EvaluationSettings settings =
                ClosedLoopSettings.read(given, setup, session).withDiscount(session.settle(DISCOUNT, rate));
        List<HarvestRule> rules = setup.rules();
        if (rules.isEmpty()) {
            session.note(
                    "No harvest rule was given, so constant Fs around the last are tried. Give rules with `rules`.");
            rules = EvaluationRuns.usualRules(setup.assessment().stock());
        }
        setup.warnOfChosenYears();
        return EvaluationRuns.of(
                setup.forecast(),
                setup.recruitment(),
                CatchScenarios.withIcesRule(rules, setup.points()),
                ClosedLoopSettings.blim(setup, session),
                marketOfOptimise(given, session)
                        .or(setup::market)
                        .map(settings::withMarket)
                        .orElse(settings),
                session.monteCarlo("Simulating the rules"));
    }
}
