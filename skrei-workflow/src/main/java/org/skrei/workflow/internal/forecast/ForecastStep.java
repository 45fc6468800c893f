package org.skrei.workflow.internal.forecast;

import java.util.List;
import java.util.Optional;
import org.skrei.NoAnswerException;
import org.skrei.Warning;
import org.skrei.economics.Fishery;
import org.skrei.economics.HarvestAdvice;
import org.skrei.forecast.CatchOption;
import org.skrei.forecast.CatchTable;
import org.skrei.forecast.Equilibrium;
import org.skrei.forecast.Forecast;
import org.skrei.forecast.HarvestRule;
import org.skrei.forecast.IcesPoints;
import org.skrei.forecast.Market;
import org.skrei.forecast.PerRecruit;
import org.skrei.forecast.Recruitment;
import org.skrei.forecast.ReferencePoints;
import org.skrei.forecast.SelectionComparison;
import org.skrei.forecast.StockModel;
import org.skrei.forecast.internal.CatchScenarios;
import org.skrei.forecast.internal.SteadyStates;
import org.skrei.plausibility.StockScale;
import org.skrei.report.Section;
import org.skrei.report.sections.forecast.ForecastSection;
import org.skrei.symbiosis.TwoStageFit;
import org.skrei.workflow.internal.chain.Chain;
import org.skrei.workflow.internal.chain.Session;
import org.skrei.workflow.internal.chain.Step;
import org.skrei.workflow.internal.settings.Setting;
import org.skrei.workflow.internal.settings.SettingGroup;
import org.skrei.workflow.internal.settings.Settings;

/** Next year's catch options, and the long term by age. */
public final class ForecastStep implements Step {
    private static final Setting<List<Double>> F = Setting.numbers("f", "F", "Further options, by their Fbar.");
    private static final Setting<List<Double>> CATCH =
            Setting.numbers("catch", "AMOUNT", "Further options, by their catch.");
    private static final Setting<Double> LAST_ADVICE =
            Setting.number("last-advice", "AMOUNT", "The catch advised for the interim year, to compare with.");

    @Override
    public String name() {
        return "forecast";
    }

    @Override
    public String summary() {
        return "Catch options for next year's quota, with their risks, and the steady states by age.";
    }

    @Override
    public List<SettingGroup> groups() {
        return ForecastSetup.groupsAfter(
                ForecastSetup.USUAL.and(F, CATCH),
                SettingGroup.of(
                        "Further rows and columns of the catch options",
                        GivenPoints.BPA,
                        GivenPoints.FPA,
                        GivenPoints.FLIM,
                        LAST_ADVICE));
    }

    @Override
    public Section perform(Settings settings, Session session) {
        ForecastSetup setup = new ForecastSetup(settings, session);
        Forecast forecast = settings.onto(setup.forecast())
                .with(LAST_ADVICE, Forecast::withLastAdvice)
                .result();
        StockModel model = forecast.model();
        StockScale scale = StockScale.of(model.assessed());
        settings.all(F).forEach(f -> scale.fishingMortality(F.toString(), f).ifPresent(session::warn));
        settings.all(CATCH)
                .forEach(amount -> scale.catches(CATCH.toString(), amount).ifPresent(session::warn));
        List<HarvestRule> rules = setup.rulesForNextYear();
        IcesPoints points = setup.points();
        Optional<String> noFmsy = setup.refusalOfFmsy();
        noFmsy.map(Warning::major).ifPresent(session::warn);
        Optional<Market> market = setup.market();
        session.offer(session.chain().forecast, forecast);
        Optional<SteadyStates> steady = steadyStates(setup, market, session);
        PerRecruit perRecruit = PerRecruit.of(model.withFixedMortality());
        List<CatchOption> options = CatchScenarios.of(
                forecast,
                points,
                steady
                        .filter(any -> noFmsy.isEmpty())
                        .flatMap(states -> states.points().msy())
                        .stream()
                        .mapToDouble(Equilibrium::f)
                        .findAny(),
                steady.map(states -> states.points().fPointOne()).orElseGet(perRecruit::fPointOne),
                settings.all(F),
                settings.all(CATCH));
        CatchTable table = CatchTable.of(forecast, rules, options, points)
                .withUncertainty(setup.assessment(), session.monteCarlo("Drawing from the assessment"));
        session.offer(session.chain().catchTable, table);
        session.offer(session.chain().projected, setup.assessment());
        ForecastSection section = ForecastSection.of(table, session.units());
        if (session.isPlanned("optimise")) {
            section.besideOptimise();
        }
        if (model.hasCannibalism()) {
            CatchScenarios.firstWithFixedCannibalism(
                            table,
                            setup.writtenRules(),
                            setup.pointsWithFixedCannibalism(),
                            setup.project(model.withFixedMortality()))
                    .ifPresent(held -> {
                        section.withFixedCannibalism(held);
                        CatchScenarios.warningOfCannibalism(table, held).ifPresent(session::warn);
                    });
        }
        steady.ifPresentOrElse(
                states -> addLongTerm(section, states, market, session), () -> section.withPerRecruit(perRecruit));
        return section.build();
    }

    private static Optional<SteadyStates> steadyStates(ForecastSetup setup, Optional<Market> market, Session session) {
        StockModel model = setup.forecast().model();
        try {
            Recruitment recruitment = setup.recruitment();
            return Optional.of(new SteadyStates(model, recruitment, ReferencePoints.of(model, recruitment, market)));
        } catch (NoAnswerException e) {
            session.warn("There are no long-term reference points. " + e.getMessage());
            return Optional.empty();
        }
    }

    private static void addLongTerm(
            ForecastSection section, SteadyStates steady, Optional<Market> market, Session session) {
        StockModel model = steady.model();
        session.offer(session.chain().steadyStates, steady.points());
        section.withLongTerm(
                steady.recruitment(),
                steady.points(),
                model.hasCannibalism()
                        ? Optional.of(ReferencePoints.of(model.withFixedMortality(), steady.recruitment(), market))
                        : Optional.empty());
        SelectionComparison.of(model, steady.points(), twoStageModel(model, session))
                .ifPresent(comparison -> {
                    session.offer(session.chain().selection, comparison);
                    section.withSelection(comparison);
                });
    }

    /** The run's own two-stage model, if it is identified. Without a fit to this stock, it gets one. */
    private static Optional<Fishery> twoStageModel(StockModel model, Session session) {
        Optional<HarvestAdvice> advice = session.chain().harvest.findFor(session.subject());
        Optional<TwoStageFit> fit =
                session.chain().twoStage.findFor(session.subject()).map(Chain.TwoStage::fit);
        if (advice.isPresent() || fit.isPresent()) {
            return advice.map(HarvestAdvice::fishery)
                    .or(() -> fit.filter(TwoStageFit::isIdentified).map(known -> Fishery.of(known.model())));
        }
        Optional<Fishery> own = SelectionComparison.twoStageModel(model.assessed());
        own.ifPresent(any ->
                session.note("For the question of selection, the two-stage model was fitted to this assessment of "
                        + model.assessed().years() + " by its default method."));
        return own;
    }
}
