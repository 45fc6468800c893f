package org.skrei.workflow.internal.optimise;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.skrei.MonteCarlo;
import org.skrei.forecast.Forecast;
import org.skrei.forecast.ForecastDraws;
import org.skrei.forecast.HarvestRule;
import org.skrei.forecast.Market;
import org.skrei.forecast.Recruitment;
import org.skrei.forecast.StockModel;
import org.skrei.internal.Rounding;
import org.skrei.internal.Words;
import org.skrei.optimisation.BestRule;
import org.skrei.optimisation.Optimisation;
import org.skrei.optimisation.OptimisationSettings;
import org.skrei.optimisation.OptimumUncertainty;
import org.skrei.optimisation.PathLimits;
import org.skrei.optimisation.WeightEstimate;
import org.skrei.optimisation.internal.StandInRule;
import org.skrei.report.Section;
import org.skrei.report.sections.optimisation.OptimisationSection;
import org.skrei.workflow.internal.chain.Chain;
import org.skrei.workflow.internal.chain.Session;
import org.skrei.workflow.internal.chain.Step;
import org.skrei.workflow.internal.forecast.ForecastSetup;
import org.skrei.workflow.internal.settings.Setting;
import org.skrei.workflow.internal.settings.SettingGroup;
import org.skrei.workflow.internal.settings.Settings;

/** The best effort, gear and harvest rule by age, with rent discounted. */
public final class OptimiseStep implements Step {
    enum Growth {
        CONSTANT,
        DENSITY_DEPENDENT
    }

    private static final int STOCK_DRAWS = 1;

    private static final Setting<List<Double>> DISCOUNT = Setting.numbers(
            "discount",
            "RATE",
            "Yearly discount rates. The path uses the first above 0. Default: 0,0.05,0.1; in a run, 0 and the rate of harvest.");
    private static final Setting<Integer> DRAWS = Setting.whole(
                    "draws", "N", "Draws of the stock and its recruitment curve, for intervals; 0 for none.")
            .withDefault(100);

    private static final Setting<Growth> GROWTH = Setting.choice(
            "growth",
            "KIND",
            Growth.class,
            "constant (default), or density-dependent: weights fall as the stock grows, as they did in the data.");
    private static final Setting<Double> WEIGHT_ELASTICITY = Setting.number(
            "weight-elasticity",
            "SHARE",
            "In place of that estimate: the per cent by which weights fall when the stock grows by 1 %.");

    private static final Setting<Integer> PATH_YEARS = Setting.whole(
                    "path-years", "N", "The years before the steady state takes over; 0 for no path.")
            .withDefault(PathLimits.none().years());
    private static final Setting<Double> MIN_CATCH =
            Setting.number("min-catch", "AMOUNT", "The minimum yearly catch on the path.");
    private static final Setting<Double> MAX_F_CHANGE = Setting.number(
            "max-f-change", "STEP", "The most that Fbar and effort may rise or fall in a year, in units of F.");
    private static final Setting<Double> MAX_CATCH_CHANGE = Setting.number(
            "max-catch-change", "SHARE", "The most that the catch may rise or fall in a year: 0.2 for 20 %.");
    private static final Setting<Double> MAX_GEAR_CHANGE = Setting.number(
            "max-gear-change", "YEARS", "The most that the selection may shift in a year; 0 keeps today's gear.");

    @Override
    public String name() {
        return "optimise";
    }

    @Override
    public String summary() {
        return "The best effort, gear and harvest rule by age, with rent discounted.";
    }

    @Override
    public List<SettingGroup> groups() {
        List<SettingGroup> own = new ArrayList<>(List.of(
                ForecastSetup.USUAL.and(DISCOUNT, DRAWS),
                SettingGroup.of(
                        "The optimal path", PATH_YEARS, MIN_CATCH, MAX_F_CHANGE, MAX_CATCH_CHANGE, MAX_GEAR_CHANGE),
                SettingGroup.of(
                        "More realistic prices, costs and growth",
                        MarketSettings.PRICE_WEIGHTS,
                        MarketSettings.PRICE_DATA,
                        MarketSettings.FLEXIBILITY,
                        MarketSettings.COST_ESTIMATE,
                        MarketSettings.SELECTION_COST,
                        MarketSettings.SELECTION_RATIO,
                        GROWTH,
                        WEIGHT_ELASTICITY)));
        own.addAll(RuleSearchSettings.groups());
        return ForecastSetup.groupsAfter(own.toArray(SettingGroup[]::new));
    }

    @Override
    public Section perform(Settings given, Session session) {
        MarketSettings.check(given);
        RuleSearchSettings.check(given);
        OptimisationSettings settings = discounted(given, session).withLimits(limits(given));
        int draws = OptimumUncertainty.checkDraws(given.get(DRAWS));
        ForecastSetup setup = new ForecastSetup(given, session);
        setup.warnOfChosenYears();
        Forecast forecast = withGrowth(setup.forecast(), given, session);
        Market market = new MarketSettings(setup, given, session).market();
        Recruitment recruitment = setup.recruitment();
        List<HarvestRule> rules = setup.rules();
        forecast.warningsOfScale(rules).forEach(session::warn);
        if (settings.limits().years() > 0) {
            settings = settings.withRules(withAdviceRule(
                    given.has(RuleSearchSettings.BEST_RULE) ? List.of() : rules, setup, recruitment, session));
        }
        Optimisation result = Optimisation.of(forecast, recruitment, market, settings.withPoints(setup.points()));
        session.offer(session.chain().optimisation, result);
        Optional<OptimumUncertainty> uncertainty =
                draws == 0 ? Optional.empty() : session.attempt(() -> uncertainty(result, draws, setup, session));
        uncertainty.ifPresent(found -> session.offer(session.chain().optimumUncertainty, found));
        Optional<BestRule> rule = RuleSearchSettings.search(result, rules, setup, given, session);
        return OptimisationSection.of(result, uncertainty, rule, session.units());
    }

    private static OptimisationSettings discounted(Settings given, Session session) {
        OptimisationSettings usual = OptimisationSettings.defaults();
        OptimisationSettings settings = given.find(DISCOUNT)
                .or(() -> session.chain()
                        .prices
                        .find()
                        .map(Chain.Prices::discount)
                        .filter(rate -> Double.isFinite(rate) && rate != usual.mainDiscount())
                        .map(rate -> List.of(0.0, rate)))
                .map(usual::withDiscounts)
                .orElse(usual);
        session.settle(DISCOUNT, settings.discounts());
        return settings;
    }

    private static PathLimits limits(Settings given) {
        if (given.get(PATH_YEARS) == 0) {
            given.firstGiven(List.of(MIN_CATCH, MAX_F_CHANGE, MAX_CATCH_CHANGE, MAX_GEAR_CHANGE))
                    .ifPresent(limit -> {
                        throw limit.refusal("limits the path, but " + PATH_YEARS + " is 0. Remove one of them.");
                    });
        }
        return given.onto(PathLimits.none())
                .with(PATH_YEARS, PathLimits::withYears)
                .with(MIN_CATCH, PathLimits::withMinCatch)
                .with(MAX_F_CHANGE, PathLimits::withMaxFChange)
                .with(MAX_CATCH_CHANGE, PathLimits::withMaxCatchChange)
                .with(MAX_GEAR_CHANGE, PathLimits::withMaxGearChange)
                .result();
    }

    /** The interim year keeps its F and its quota. */
    private static Forecast withGrowth(Forecast constant, Settings given, Session session) {
        if (given.has(WEIGHT_ELASTICITY) && given.find(GROWTH).equals(Optional.of(Growth.CONSTANT))) {
            throw WEIGHT_ELASTICITY.refusal(
                    "lets the weights change, but " + GROWTH + " is constant. Remove one of them.");
        }
        if (!given.has(WEIGHT_ELASTICITY) && given.find(GROWTH).orElse(Growth.CONSTANT) == Growth.CONSTANT) {
            return constant;
        }
        double elasticity = given.find(WEIGHT_ELASTICITY).orElseGet(() -> estimate(constant.model(), session));
        return Forecast.of(constant.model().withWeightElasticity(session.settle(WEIGHT_ELASTICITY, elasticity)))
                .withRecruits(constant.recruits())
                .withInterimF(Math.min(Forecast.MAX_F, constant.interimF()))
                .withLastQuota(constant.lastQuota());
    }

    private static double estimate(StockModel model, Session session) {
        WeightEstimate estimate = WeightEstimate.of(model);
        estimate.warnings().forEach(session::warn);
        if (estimate.warnings().isEmpty()) {
            session.note("The elasticity of the weights is estimated at "
                    + Rounding.withInterval(estimate.elasticity(), "") + ".");
        }
        return estimate.usable();
    }

    private static List<HarvestRule> withAdviceRule(
            List<HarvestRule> rules, ForecastSetup setup, Recruitment recruitment, Session session) {
        List<HarvestRule> all = new ArrayList<>(rules);
        HarvestRule advice = HarvestRule.ices("ICES advice rule").withPoints(setup.points());
        if (!advice.needsPoints() && rules.stream().noneMatch(HarvestRule::isIces)) {
            all.add(0, advice);
        } else if (rules.isEmpty()) {
            StandInRule.of(setup.forecast().model(), recruitment, setup.points())
                    .ifPresent(standIn -> {
                        all.add(standIn);
                        HarvestRule.Point corner = standIn.points().get(1);
                        session.note("The path is compared with the ICES rule at an F of " + Words.rate(corner.f())
                                + " and a trigger of "
                                + Rounding.text(corner.ssb(), session.units().biomass())
                                + ". Unless you gave them, these come from a model without noise, and are not ICES"
                                + " reference points. Give `fmsy` and `btrigger`, or run reference-points first.");
                    });
        }
        return all;
    }

    private static OptimumUncertainty uncertainty(
            Optimisation result, int count, ForecastSetup setup, Session session) {
        // The branch keeps the random numbers of the stock apart from those of its recruitment curve.
        MonteCarlo ofStocks = session.monteCarlo("Drawing the stock").branch(STOCK_DRAWS);
        ForecastDraws stocks = new ForecastDraws(result.forecast(), setup.assessment(), count, ofStocks);
        session.note(stocks.source());
        stocks.warnings().forEach(session::warn);
        return OptimumUncertainty.of(
                result,
                count,
                stocks,
                setup.bootstrap(count)::replicate,
                session.monteCarlo("Finding the optimum of each draw"));
    }
}
