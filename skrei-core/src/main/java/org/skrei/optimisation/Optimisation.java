package org.skrei.optimisation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.skrei.NoAnswerException;
import org.skrei.Range;
import org.skrei.Warning;
import org.skrei.forecast.Equilibrium;
import org.skrei.forecast.Forecast;
import org.skrei.forecast.LongTerm;
import org.skrei.forecast.Market;
import org.skrei.forecast.Recruitment;
import org.skrei.forecast.StockModel;
import org.skrei.internal.Checks;
import org.skrei.internal.Spacing;
import org.skrei.internal.Words;
import org.skrei.optimisation.OptimalState.Kind;

/**
 * Eide and Wikan's question, answered by age: the effort and gear with the highest present value of rent. The steady
 * states and the rent are those of {@link LongTerm}.
 */
public final class Optimisation {
    /** The optimal steady states at one discount rate. */
    public record Optima(double discount, OptimalState todaysGear, OptimalState bestGear) {}

    /**
     * The optimum under one gear.
     *
     * @param gain the yearly rent that it adds to that under today's gear, less the interest on the fish that must be
     *     left in the sea to get there
     */
    public record Gear(OptimalState optimum, double gain) {}

    final Bioeconomy economy;

    private final Forecast forecast;
    private final OptimisationSettings settings;
    private final GearChoice choice;
    private final List<Optima> optima;
    private final List<Optima> withFixedMortality;
    private final List<Gear> gears;
    private final Equilibrium today;
    private final OptimalState openAccess;
    private Optional<PathComparison> paths = Optional.empty();
    private Optional<String> pathRefusal = Optional.empty();

    private Optimisation(Forecast forecast, Bioeconomy economy, OptimisationSettings settings) {
        this.forecast = forecast;
        this.economy = economy;
        this.settings = settings;
        StockModel model = economy.model();
        choice = new GearChoice(economy);
        optima = optima(economy, choice);
        Bioeconomy fixed = new Bioeconomy(model.withFixedMortality(), economy.recruitment(), economy.market());
        withFixedMortality = model.hasCannibalism() ? optima(fixed, new GearChoice(fixed)) : List.of();
        gears = choice.ranked(settings.mainDiscount());
        today = choice.gear(0).at(Math.min(Forecast.MAX_F, model.statusQuoF()));
        openAccess = choice.gear(0).openAccess().orElseThrow();
        if (settings.limits().years() > 0) {
            try {
                paths = steadyFishing().map(steady -> new PathComparison(economy, forecast, settings, main(), steady));
            } catch (NoAnswerException noPath) {
                pathRefusal = Optional.ofNullable(noPath.getMessage());
            }
        }
    }

    /**
     * Finds the optimal steady states, and the optimal path from the year of the forecast's quota.
     *
     * @throws NoAnswerException if the recruitment curve allows no optimum
     */
    public static Optimisation of(
            Forecast forecast, Recruitment recruitment, Market market, OptimisationSettings settings) {
        if (!recruitment.showsCeiling()) {
            throw new NoAnswerException("Recruitment rises with the spawning stock through all the data, so the"
                    + " long-term catch at a lower F is unknown, and there is no optimum. Try another curve with"
                    + " `recruitment`, or other `recruitment-years`.");
        }
        return new Optimisation(forecast, new Bioeconomy(forecast.model(), recruitment, market), settings);
    }

    private List<Optima> optima(Bioeconomy of, GearChoice among) {
        return settings.discounts().stream()
                .map(rate -> new Optima(
                        rate,
                        asInForecast(of, among.withTodaysGear(rate, 1)),
                        asInForecast(of, among.withBestGear(rate))))
                .toList();
    }

    /** Undiscounted, the optimum is the maximum economic yield, and takes that one's digits. */
    private static OptimalState asInForecast(Bioeconomy of, OptimalState optimum) {
        return optimum.discount() > 0
                ? optimum
                : LongTerm.of(of.model(), of.recruitment(), of.market())
                        .mey(optimum.state().shift())
                        .map(state -> new OptimalState(0, state, optimum.kind()))
                        .orElse(optimum);
    }

    /** Where the path ends: at the optimum, or at the best steady state that gives the least catch. */
    private Optional<Equilibrium> steadyFishing() {
        PathLimits limits = settings.limits();
        OptimalState optimum = limits.keepsGear() ? main().todaysGear() : main().bestGear();
        if (!optimum.isSustained()) {
            return Optional.empty();
        }
        if (optimum.state().catches() >= limits.minCatch()) {
            return Optional.of(optimum.state());
        }
        return Optional.of(choice.giving(limits.minCatch(), limits.keepsGear() ? new Range(0, 0) : economy.shifts())
                .orElseThrow(() -> new NoAnswerException(
                        "No steady fishing gives the `min-catch` of " + Words.number(limits.minCatch())
                                + ": it is above the maximum sustainable yield. Give a lower one.")));
    }

    public Forecast forecast() {
        return forecast;
    }

    public Recruitment recruitment() {
        return economy.recruitment();
    }

    public Market market() {
        return economy.market();
    }

    public OptimisationSettings settings() {
        return settings;
    }

    /** In the order of the discount rates. */
    public List<Optima> optima() {
        return optima;
    }

    /** At the main discount rate. */
    public Optima main() {
        return optima.get(settings.discounts().indexOf(settings.mainDiscount()));
    }

    /** The optima if M2 stayed at its recent mean. Empty unless cannibalism follows the stock. */
    public List<Optima> withFixedMortality() {
        return withFixedMortality;
    }

    /** Every gear that was tried at the main discount rate, in order of its shift. */
    public List<Gear> gears() {
        return gears;
    }

    /** Where today's F and gear lead. */
    public Equilibrium today() {
        return today;
    }

    /** Steady states under one gear, from no fishing to well beyond today's effort and the optima. */
    public synchronized List<Equilibrium> curve(double shift) {
        double highest = Math.max(
                today.f(),
                Math.max(
                        main().todaysGear().state().f(),
                        main().bestGear().state().f()));
        return Arrays.stream(Spacing.even(0, Math.min(Forecast.MAX_F, Math.max(0.2, 2 * highest)), 41))
                .mapToObj(choice.gear(shift)::at)
                .toList();
    }

    /** Where rent is gone, with today's gear. */
    public OptimalState openAccess() {
        return openAccess;
    }

    /** Empty if none was asked for, if the optimum depletes the stock, or if there is a {@link #pathRefusal}. */
    public Optional<PathComparison> paths() {
        return paths;
    }

    /** Why there is no path, if none keeps to the limits. The steady states hold all the same. */
    public Optional<String> pathRefusal() {
        return pathRefusal;
    }

    /** The optimum with today's gear if all prices, and the cost, were so many times those of the market. */
    public synchronized OptimalState steadyState(double discount, double priceFactor, double costFactor) {
        Checks.positive(priceFactor, "The factor on prices");
        Checks.notNegative(costFactor, "The factor on the cost");
        OptimalState optimum =
                choice.withTodaysGear(Checks.notNegative(discount, "`discount`"), costFactor / priceFactor);
        Equilibrium state = optimum.state();
        return optimum.kind() == Kind.DEPLETION
                ? optimum
                : new OptimalState(
                        discount,
                        new Equilibrium(
                                state.f(),
                                state.fbar(),
                                state.shift(),
                                state.recruits(),
                                state.ssb(),
                                state.catches(),
                                rent(state, priceFactor, costFactor),
                                state.alpha()),
                        optimum.kind());
    }

    /** The rent of a steady state at so many times the market's prices and cost. */
    public double rent(Equilibrium state, double priceFactor, double costFactor) {
        double cost = market().cost(state.shift()) * state.f();
        return priceFactor * (state.rent() + cost) - costFactor * cost;
    }

    public List<Warning> warnings() {
        return OptimumWarnings.of(this);
    }
}
