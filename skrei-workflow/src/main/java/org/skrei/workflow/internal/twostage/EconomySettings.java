package org.skrei.workflow.internal.twostage;

import java.util.List;
import java.util.Optional;
import org.skrei.Warning;
import org.skrei.economics.Economy;
import org.skrei.economics.HarvestSettings;
import org.skrei.economics.History;
import org.skrei.internal.Checks;
import org.skrei.internal.Words;
import org.skrei.workflow.internal.chain.Chain;
import org.skrei.workflow.internal.chain.Session;
import org.skrei.workflow.internal.settings.Setting;
import org.skrei.workflow.internal.settings.SettingGroup;
import org.skrei.workflow.internal.settings.Settings;

/** Prices, costs, discount rates and the limits on the controls. */
final class EconomySettings {
    /** Eide and Wikan's assumption. */
    private static final double USUAL_SELECTION_RATIO = 2;

    private static final Setting<Double> PRICE_MATURE =
            Setting.number("price-mature", "P1", "Money per unit of mature catch. Without prices, only MSY is given.");
    private static final Setting<Double> PRICE_IMMATURE =
            Setting.number("price-immature", "P2", "Money per unit of immature catch.");
    private static final Setting<Double> COST = Setting.number(
            "cost", "C1", "Money a year per unit of f, at alpha = 1. Default: estimated from the series.");
    private static final Setting<Double> SELECTION_COST =
            Setting.number("selection-cost", "C2", "Adds C2*(1-alpha)^2 to that cost; may be 0.");
    private static final Setting<Double> SELECTION_RATIO =
            Setting.number("selection-cost-ratio", "RATIO", "C2 as a multiple of C1, in place of C2. Default: 2.");
    private static final Setting<History.CostRule> COST_ESTIMATE = Setting.choice(
            "cost-estimate",
            "RULE",
            History.CostRule.class,
            "least-squares (default) or zero-mean-rent: how C1 follows from past rents.");
    private static final Setting<List<Double>> DISCOUNT = Setting.numbers(
            "discount",
            "RATE",
            "Rates a year; the advice is for the first between 0 and inf. Default: 0,0.05,0.1,0.5,inf.");
    private static final Setting<Double> MAX_ALPHA =
            Setting.number("max-alpha", "ALPHA", "The highest selection allowed. Default: 3.");
    private static final Setting<Double> MAX_F =
            Setting.number("max-f", "F", "The highest f allowed. Default: none for steady states, 1 on the path.");
    private static final Setting<Double> OPEN_ACCESS_ALPHA =
            Setting.number("open-access-alpha", "ALPHA", "The selection under open access. Default: 1.");

    static final SettingGroup GROUP = SettingGroup.of(
            "Prices, costs and limits",
            PRICE_MATURE,
            PRICE_IMMATURE,
            COST,
            SELECTION_COST,
            SELECTION_RATIO,
            COST_ESTIMATE,
            DISCOUNT,
            MAX_ALPHA,
            MAX_F,
            OPEN_ACCESS_ALPHA);

    private EconomySettings() {}

    /** The prices also go on to the steps by age. */
    static HarvestSettings of(Optional<History> history, Settings given, Session session) {
        HarvestSettings settings = given.onto(HarvestSettings.defaults())
                .with(DISCOUNT, HarvestSettings::withDiscounts)
                .with(MAX_ALPHA, HarvestSettings::withMaxAlpha)
                .with(MAX_F, HarvestSettings::withMaxF)
                .with(OPEN_ACCESS_ALPHA, HarvestSettings::withOpenAccessAlpha)
                .result();
        session.settle(MAX_ALPHA, settings.maxAlpha());
        if (!given.has(PRICE_MATURE) || !given.has(PRICE_IMMATURE)) {
            if (given.hasAny(
                    DISCOUNT,
                    PRICE_MATURE,
                    PRICE_IMMATURE,
                    COST,
                    SELECTION_COST,
                    SELECTION_RATIO,
                    COST_ESTIMATE,
                    OPEN_ACCESS_ALPHA)) {
                throw (given.has(PRICE_MATURE) ? PRICE_IMMATURE : PRICE_MATURE)
                        .refusal("is missing. An economic optimum needs a price for each stage.");
            }
            return settings;
        }
        Economy economy = economy(history, given, session);
        session.settle(COST, economy.cost());
        session.settle(SELECTION_COST, economy.selectionCost());
        session.settle(DISCOUNT, settings.discounts());
        session.offer(session.chain().prices, new Chain.Prices(economy, settings.mainDiscount()));
        return settings.withEconomy(economy);
    }

    private static Economy economy(Optional<History> history, Settings given, Session session) {
        double mature = given.get(PRICE_MATURE);
        double immature = given.get(PRICE_IMMATURE);
        given.refuseBoth(SELECTION_COST, SELECTION_RATIO, "set the cost of selection");
        double ratio = Checks.notNegative(
                given.find(SELECTION_RATIO).orElse(USUAL_SELECTION_RATIO), SELECTION_RATIO.toString());
        if (!given.hasAny(SELECTION_COST, SELECTION_RATIO)) {
            session.warn("No cost of selection was given, so it is taken as twice the cost of effort, as Eide and Wikan"
                    + " do. The optimal α depends on it: give " + SELECTION_COST + ", which may be 0.");
        }
        if (given.has(COST)) {
            if (given.has(COST_ESTIMATE)) {
                throw COST_ESTIMATE.refusal("estimates the cost, but " + COST + " gives it. Remove one.");
            }
            return new Economy(
                    mature,
                    immature,
                    given.get(COST),
                    given.find(SELECTION_COST).orElse(ratio * given.get(COST)));
        }
        History past = history.orElseThrow(
                () -> COST.refusal("is missing, and there is no SERIES to estimate it from. Give either."));
        History.CostRule rule =
                session.settle(COST_ESTIMATE, given.find(COST_ESTIMATE).orElse(History.CostRule.LEAST_SQUARES));
        Economy estimated = given.has(SELECTION_COST)
                ? past.estimateCostGiven(mature, immature, given.get(SELECTION_COST), rule)
                : past.estimateCosts(mature, immature, ratio, rule);
        session.warn(
                Warning.major(
                        "No cost was given, so it is estimated at " + Words.number(estimated.cost())
                                + " per unit of f (" + rule + "), as if the fishery of "
                                + past.series().years()
                                + " had earned no rent. That holds under open access, and overstates the cost of a well-regulated fishery."));
        return estimated;
    }
}
