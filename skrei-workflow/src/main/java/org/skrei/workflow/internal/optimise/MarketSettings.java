package org.skrei.workflow.internal.optimise;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.skrei.economics.History.CostRule;
import org.skrei.forecast.Market;
import org.skrei.forecast.StockModel;
import org.skrei.formats.prices.PriceFile;
import org.skrei.internal.Checks;
import org.skrei.internal.Rounding;
import org.skrei.optimisation.CostEstimate;
import org.skrei.optimisation.PriceEstimate;
import org.skrei.optimisation.PriceEstimate.Paid;
import org.skrei.plausibility.StockScale;
import org.skrei.workflow.internal.chain.Session;
import org.skrei.workflow.internal.chain.TableSettings;
import org.skrei.workflow.internal.forecast.ForecastSetup;
import org.skrei.workflow.internal.settings.Setting;
import org.skrei.workflow.internal.settings.Settings;
import org.skrei.workflow.internal.settings.Values;

/** The prices and costs of {@code optimise}: those of a forecast, and what makes them more realistic. */
final class MarketSettings {
    private static final Setting<List<Double>> PRICE = ForecastSetup.PRICE;
    private static final Setting<Double> COST = ForecastSetup.COST;

    static final Setting<List<Double>> PRICE_WEIGHTS = Setting.numbers(
            "price-weights", "W", "The weights of a fish to which the prices belong, in place of ages.");
    static final Setting<Path> PRICE_DATA = Setting.file(
            "price-data",
            "Prices that were paid, in place of `price`: a table with price and any of year and age or weight.");
    static final Setting<Double> FLEXIBILITY = Setting.number(
            "price-flexibility",
            "SHARE",
            "The per cent by which prices fall when landings rise by 1 %. Default: from `price-data`, or 0.");
    static final Setting<CostRule> COST_ESTIMATE = Setting.choice(
            "cost-estimate",
            "RULE",
            CostRule.class,
            "Without `cost`: least-squares (default) or zero-mean-rent, as in harvest.");
    static final Setting<Double> SELECTION_COST = Setting.number(
            "selection-cost",
            "C2",
            "Adds C2*shift^2 to the cost of a unit of effort, with the shift in years. Default: 0.");
    static final Setting<Double> SELECTION_RATIO =
            Setting.number("selection-cost-ratio", "RATIO", "C2 as a multiple of the cost, in place of C2.");

    private final ForecastSetup setup;
    private final StockModel model;
    private final Settings own;
    private final Settings shared;
    private final Session session;

    MarketSettings(ForecastSetup setup, Settings own, Session session) {
        this.setup = setup;
        this.model = setup.forecast().model();
        this.own = own;
        this.shared = setup.settings();
        this.session = session;
    }

    static void check(Settings own) {
        own.refuseBoth(PRICE, PRICE_DATA, "give the prices");
        own.refuseBoth(COST, COST_ESTIMATE, "set the cost");
        own.refuseBoth(SELECTION_COST, SELECTION_RATIO, "set the cost of selection");
        if (own.has(PRICE_WEIGHTS) && !own.has(PRICE)) {
            throw PRICE_WEIGHTS.refusal("needs a price for each weight. Add " + PRICE + ".");
        }
    }

    /** Without prices, every fish is worth its weight and fishing is free. */
    Market market() {
        Optional<Market> given = givenPrices();
        Optional<Market> prices = given.or(setup::marketOfHarvest);
        if (prices.isEmpty()) {
            own.firstGiven(List.of(COST, COST_ESTIMATE, FLEXIBILITY, SELECTION_COST, SELECTION_RATIO))
                    .ifPresent(setting -> {
                        throw setting.refusal("needs prices. Add " + PRICE + ".");
                    });
            session.note("No " + PRICE + " was given, so the optimum is that of the discounted landings, at no cost.");
            return Market.of(model.ages(), new double[] {1}, 0);
        }
        setup.noteWhatIsSold();
        double flexibility = session.settle(
                FLEXIBILITY, own.find(FLEXIBILITY).orElse(prices.get().flexibility()));
        double[] byAge = model.ages().map(prices.get()::price);
        if (model.ages().stream().allMatch(age -> prices.get().price(age) == 0)) {
            throw PRICE.refusal("is 0 at every age. Give a price above zero.");
        }
        double cost = given.isEmpty() && !own.hasAny(COST, COST_ESTIMATE)
                ? prices.get().cost()
                : cost(flexible(Market.of(model.ages(), byAge, 0), flexibility));
        double ofSelection = own.find(SELECTION_COST)
                .orElse(cost * Checks.notNegative(own.find(SELECTION_RATIO).orElse(0.0), SELECTION_RATIO.toString()));
        return flexible(Market.of(model.ages(), byAge, session.settle(COST, cost)), flexibility)
                .withSelectionCost(session.settle(SELECTION_COST, ofSelection));
    }

    private Market flexible(Market market, double flexibility) {
        return flexibility == 0 ? market : market.withFlexibility(flexibility, Market.recentLandings(model));
    }

    private Optional<Market> givenPrices() {
        if (own.has(PRICE_DATA)) {
            List<Paid> paid = session.use(PriceFile.read(own.get(PRICE_DATA), TableSettings.format(own)));
            PriceEstimate estimate = PriceEstimate.of(model, paid);
            if (paid.stream().map(Paid::year).distinct().count() > 1) {
                session.note(
                        "The prices of all years are averaged as they are, so they must be corrected for inflation.");
            }
            if (!own.has(FLEXIBILITY)) {
                estimate.warnings().forEach(session::warn);
            }
            if (estimate.isFlexible()) {
                session.note("The flexibility of the prices is estimated at "
                        + Rounding.withInterval(estimate.flexibility(), "") + ".");
            }
            return Optional.of(estimate.market(0));
        }
        return shared.find(PRICE)
                .map(Values::array)
                .map(prices -> own.has(PRICE_WEIGHTS)
                        ? PriceEstimate.byWeight(model, Values.array(own.get(PRICE_WEIGHTS)), prices)
                        : prices)
                .map(prices -> Market.of(model.ages(), prices, 0));
    }

    private double cost(Market prices) {
        if (shared.has(COST) && !own.has(COST_ESTIMATE)) {
            double price =
                    model.ages().stream().mapToDouble(prices::price).average().orElseThrow();
            StockScale.of(model.assessed())
                    .cost(COST.toString(), shared.get(COST), price)
                    .ifPresent(session::warn);
            return shared.get(COST);
        }
        CostEstimate estimate = CostEstimate.of(
                model.assessed(),
                prices,
                session.settle(COST_ESTIMATE, own.find(COST_ESTIMATE).orElse(CostRule.LEAST_SQUARES)));
        session.warn(estimate.warning());
        return estimate.cost();
    }
}
