package org.skrei.economics;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.skrei.NoAnswerException;
import org.skrei.internal.Checks;
import org.skrei.internal.Words;
import org.skrei.symbiosis.Biomass;
import org.skrei.symbiosis.Fishing;
import org.skrei.symbiosis.TwoStageModel;
import org.skrei.symbiosis.internal.Flow;

/**
 * A two-stage stock with its prices and costs, and the limits on the controls. It answers every question about steady
 * states.
 *
 * <pre>{@code
 * Fishery fishery = Fishery.of(TwoStageFit.of(series).model(), new Economy(12, 8, 7.55, 15.11));
 * SteadyState best = fishery.optimum(0.05).state();
 * }</pre>
 */
public final class Fishery {
    /** Some limit is needed: only f has a cost, so with c₂ = 0 the best α can be infinite. */
    static final double DEFAULT_MAX_ALPHA = 3;

    /** Stands in for no limit. */
    private static final double LARGEST_ALPHA = 1e6;

    private static final int SCAN = 96;

    private final TwoStageModel model;
    private final Economy economy;
    private final double maxAlpha;
    private final double maxF;

    Fishery(TwoStageModel model, Economy economy, double maxAlpha, double maxF) {
        this.model = model;
        this.economy = economy;
        this.maxAlpha = checkMaxAlpha(maxAlpha);
        this.maxF = checkMaxF(maxF);
    }

    /** A fishery with α up to 3 and no limit on f. */
    public static Fishery of(TwoStageModel model, Economy economy) {
        return new Fishery(model, economy, DEFAULT_MAX_ALPHA, Double.POSITIVE_INFINITY);
    }

    /** A fishery without prices: its rent is its catch. */
    public static Fishery of(TwoStageModel model) {
        return of(model, Economy.CATCH);
    }

    static double checkMaxAlpha(double most) {
        return most > LARGEST_ALPHA ? LARGEST_ALPHA : Checks.notNegative(most, "`max-alpha`");
    }

    static double checkMaxF(double most) {
        return most == Double.POSITIVE_INFINITY ? most : Checks.positive(most, "`max-f`");
    }

    static double checkDiscount(double rate) {
        return rate == Double.POSITIVE_INFINITY ? rate : Checks.notNegative(rate, "`discount`");
    }

    public Fishery withModel(TwoStageModel other) {
        return new Fishery(other, economy, maxAlpha, maxF);
    }

    public Fishery withEconomy(Economy other) {
        return new Fishery(model, other, maxAlpha, maxF);
    }

    public Fishery withMaxAlpha(double most) {
        return new Fishery(model, economy, most, maxF);
    }

    public Fishery withMaxF(double most) {
        return new Fishery(model, economy, maxAlpha, most);
    }

    public TwoStageModel model() {
        return model;
    }

    public Economy economy() {
        return economy;
    }

    public double maxAlpha() {
        return maxAlpha;
    }

    public double maxF() {
        return maxF;
    }

    /** The model as the numeric kernels take it. */
    double[] coefficients() {
        return Flow.coefficients(model.r(), model.a(), model.s(), model.b(), model.k());
    }

    /** A point of the yield and rent surfaces; empty if the stock collapses. */
    public Optional<SteadyState> at(Fishing fishing) {
        return model.equilibrium(fishing).map(stock -> SteadyState.of(fishing, stock, economy));
    }

    /**
     * The stock without fishing.
     *
     * @throws NoAnswerException if it dies out even then, as do all the steady states below
     */
    public SteadyState unfished() {
        return at(Fishing.NONE)
                .orElseThrow(
                        () -> new NoAnswerException("In this model the stock dies out even without fishing: a·b is "
                                + Words.number(model.a() * model.b())
                                + " and must be above 1. There is no sustainable harvest."
                                + " Check the parameters, or fit by another method."));
    }

    /** The maximum sustainable yield within the limits on the controls. */
    public SteadyState msy() {
        unfished();
        return new MaximumPrinciple(this, Economy.CATCH, 0).solve().state();
    }

    /** The steady state that maximises the present value of rent, at a discount rate from 0 to infinity. */
    public Optimum optimum(double discount) {
        unfished();
        return new MaximumPrinciple(this, economy, checkDiscount(discount)).solve();
    }

    /**
     * Where effort that enters an unfished stock at this selection comes to rest, with no rent left (Eide and Wikan,
     * eq. 16). The limits on the controls do not apply.
     */
    public SteadyState openAccess(double alpha) {
        Checks.between(0, LARGEST_ALPHA, alpha, "`open-access-alpha`");
        SteadyState unfished = unfished();
        double edge = model.survivableF(alpha);
        if (economy.unitCost(alpha) == 0) {
            return new SteadyState(new Fishing(edge, alpha), new Biomass(0, 0), 0, 0);
        }
        if (margin(0, alpha) <= 0) {
            return unfished;
        }
        int step = 1;
        while (margin(edge * step / SCAN, alpha) > 0) {
            step++;
        }
        double f = new BrentSolver(1e-15, 1e-16, 0)
                .solve(500, trial -> margin(trial, alpha), edge * (step - 1) / SCAN, edge * step / SCAN);
        Fishing fishing = new Fishing(f, alpha);
        Biomass stock = model.equilibrium(fishing).orElse(new Biomass(0, 0));
        return new SteadyState(fishing, stock, Economy.CATCH.rent(fishing, stock), 0);
    }

    private double margin(double f, double alpha) {
        Biomass stock = model.equilibrium(new Fishing(f, alpha)).orElse(new Biomass(0, 0));
        return economy.margin(alpha, stock.mature(), stock.immature());
    }

    /**
     * The ratio of the mature to the immature price above which the optimum is selective (α below 1), with the
     * immature price held. Empty if nothing changes between ratios of 1/100 and 100.
     */
    public OptionalDouble selectivePriceRatio(double discount) {
        double price = economy.immaturePrice();
        if (price == 0) {
            return OptionalDouble.empty();
        }
        return crossing(
                0.01,
                100,
                ratio -> withEconomy(economy.withPrices(ratio * price, price)).optimum(discount),
                true);
    }

    /** The discount rate at which the optimal α rises to 1; empty if it does not between 0.01 % and 10,000 %. */
    public OptionalDouble unselectiveDiscount() {
        return crossing(1e-4, 100, this::optimum, false);
    }

    /** Bisects, since the optimum may jump from one peak to another instead of passing through α = 1. */
    private static OptionalDouble crossing(
            double from, double to, DoubleFunction<Optimum> optimum, boolean toSelective) {
        DoublePredicate selective =
                value -> optimum.apply(value).state().fishing().alpha() < 1;
        double before = Double.NaN;
        for (double value = from; value <= to; value *= Math.sqrt(2)) {
            SteadyState state = optimum.apply(value).state();
            if (!state.isFished() || state.isDepleted()) {
                before = Double.NaN;
            } else if ((state.fishing().alpha() < 1) != toSelective) {
                before = value;
            } else if (!Double.isNaN(before)) {
                double after = value;
                while (after - before > 1e-10 * after) {
                    double middle = (before + after) / 2;
                    boolean past = selective.test(middle) == toSelective;
                    before = past ? before : middle;
                    after = past ? middle : after;
                }
                return OptionalDouble.of(after);
            }
        }
        return OptionalDouble.empty();
    }
}
