package org.skrei.workflow.internal.forecast;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.skrei.NoAnswerException;
import org.skrei.economics.Fishery;
import org.skrei.economics.HarvestAdvice;
import org.skrei.forecast.CatchOption;
import org.skrei.forecast.Equilibrium;
import org.skrei.forecast.Forecast;
import org.skrei.forecast.HarvestRule;
import org.skrei.forecast.Market;
import org.skrei.forecast.PerRecruit;
import org.skrei.forecast.Recruitment;
import org.skrei.forecast.ReferencePoints;
import org.skrei.forecast.SelectionComparison;
import org.skrei.forecast.StockModel;
import org.skrei.internal.Words;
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

    @Override
    public String name() {
        return "forecast";
    }

    @Override
    public String summary() {
        return "Catch options for next year's quota, and reference points by age.";
    }

    @Override
    public List<SettingGroup> groups() {
        return ForecastSetup.groupsAfter(ForecastSetup.USUAL.and(F, CATCH));
    }

    @Override
    public Section perform(Settings settings, Session session) {
        ForecastSetup setup = new ForecastSetup(settings, session);
        Forecast forecast = setup.forecast();
        StockModel model = forecast.model();
        List<HarvestRule> rules = setup.rules();
        Optional<Market> market = setup.market();
        session.offer(session.chain().forecast, forecast);
        Recruitment recruitment;
        ReferencePoints points;
        try {
            recruitment = setup.recruitment();
            points = ReferencePoints.of(model, recruitment, market);
        } catch (NoAnswerException e) {
            session.warn("There are no long-term reference points. " + e.getMessage());
            PerRecruit perRecruit = PerRecruit.of(model.withFixedMortality());
            return ForecastSection.of(
                            forecast,
                            rules,
                            options(forecast, Optional.empty(), perRecruit.fPointOne(), settings),
                            setup.blim(),
                            session.units())
                    .withPerRecruit(perRecruit)
                    .build();
        }
        Optional<ReferencePoints> fixed = model.hasCannibalism()
                ? Optional.of(ReferencePoints.of(model.withFixedMortality(), recruitment, market))
                : Optional.empty();
        ForecastSection section = ForecastSection.of(
                        forecast,
                        rules,
                        options(forecast, points.msy(), points.fPointOne(), settings),
                        setup.blim(),
                        session.units())
                .withLongTerm(recruitment, points, fixed);
        SelectionComparison.of(model, points, twoStageModel(model, session)).ifPresent(section::withSelection);
        return section.build();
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

    private static List<CatchOption> options(
            Forecast forecast, Optional<Equilibrium> msy, OptionalDouble fPointOne, Settings settings) {
        List<CatchOption> options = new ArrayList<>();
        options.add(forecast.atF(
                "status quo F", Math.min(Forecast.MAX_F, forecast.model().statusQuoF())));
        options.add(forecast.atF("zero catch", 0));
        msy.ifPresent(state -> options.add(forecast.atF("FMSY", state.f())));
        fPointOne.ifPresent(f -> options.add(forecast.atF("F0.1", f)));
        settings.all(F).forEach(f -> options.add(forecast.atF("F = " + Words.exact(f), f)));
        settings.all(CATCH).forEach(amount -> options.add(forecast.atCatch("catch = " + Words.exact(amount), amount)));
        return options;
    }
}
