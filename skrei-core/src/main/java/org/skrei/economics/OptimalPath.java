package org.skrei.economics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.skrei.NoAnswerException;
import org.skrei.economics.PathSearch.Found;
import org.skrei.internal.Checks;
import org.skrei.internal.Words;
import org.skrei.symbiosis.Biomass;
import org.skrei.symbiosis.Fishing;

/**
 * The yearly f and α that give the highest present value of rent from a given stock, beside the simpler strategies.
 * Controls are constant within a year. Where the fishery has no limit on f, the path takes 1, or twice the
 * steady-state f if that is more.
 */
public final class OptimalPath {
    /** A year that is discounted by more than e⁻¹⁸ no longer shows in the present value. */
    private static final double LAST_VISIBLE = 18;

    private final Fishery fishery;
    private final double discount;
    private final int firstYear;
    private final Biomass start;
    private final PathSettings settings;
    private final Optimum optimum;
    private final List<String> warnings = new ArrayList<>();
    private final Strategy best;
    private final Strategy unconstrained;

    private OptimalPath(Fishery given, double discount, int firstYear, Biomass start, PathSettings settings) {
        this.discount = Checks.positive(discount, "The discount rate of a path");
        this.firstYear = firstYear;
        this.start = start;
        this.settings = settings;
        Checks.positive(start.mature(), "The mature biomass of `path-from`");
        Checks.positive(start.immature(), "The immature biomass of `path-from`");
        optimum = given.optimum(discount);
        if (optimum.state().isDepleted()) {
            throw new NoAnswerException("There is no optimal path: at this discount rate it pays best to fish the stock"
                    + " out, so there is no steady state to end at.");
        }
        double leastFirstF =
                settings.today().map(now -> now.f() - settings.maxFChange()).orElse(0.0);
        if (leastFirstF > given.maxF()) {
            throw new NoAnswerException(
                    "No path meets the constraints: one step of `max-f-change` from today's f leaves "
                            + Words.rate(leastFirstF) + ", which is above `max-f`. Raise either.");
        }
        double ceiling = Math.max(1, 2 * optimum.state().fishing().f());
        fishery = Double.isFinite(given.maxF())
                ? given
                : given.withMaxF(
                        leastFirstF < ceiling
                                ? ceiling
                                : settings.today().orElseThrow().f());
        int visible = (int) Math.min(settings.years(), Math.ceil(LAST_VISIBLE / discount));
        unconstrained = search(optimum, settings.unconstrained().withYears(visible));
        best = settings.isConstrained() ? search(target(), settings) : unconstrained;
        warnOfShape();
    }

    /**
     * The best path found from several first guesses.
     *
     * @throws NoAnswerException if no path keeps to the constraints, or the optimum is to fish the stock out
     */
    public static OptimalPath of(
            Fishery fishery, double discount, int firstYear, Biomass start, PathSettings settings) {
        return new OptimalPath(fishery, discount, firstYear, start, settings);
    }

    public double discount() {
        return discount;
    }

    /** The highest f that the path was allowed. */
    public double maxF() {
        return fishery.maxF();
    }

    /** Whether the best path fishes at that limit in some year. */
    public boolean reachesMaxF() {
        return best.years().stream().anyMatch(year -> year.fishing().f() == maxF());
    }

    public PathSettings settings() {
        return settings;
    }

    /** The optimal path within the constraints. Its last year has the steady-state controls. */
    public Strategy best() {
        return best;
    }

    /** The optimal path without the least catch and the limit on the change in f. */
    public Strategy unconstrained() {
        return unconstrained;
    }

    /** The present value that the constraints cost. */
    public double costOfConstraints() {
        return unconstrained.presentValue() - best.presentValue();
    }

    /** The optimal steady state's controls from the first year on. */
    public Strategy steadyState() {
        return constant(optimum.state().fishing());
    }

    /** Today's controls held for ever, if they are known. */
    public Optional<Strategy> today() {
        return settings.today().map(this::constant);
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    private Strategy constant(Fishing fishing) {
        return Strategy.of(
                fishery,
                discount,
                firstYear,
                start,
                Collections.nCopies(best.years().size(), fishing));
    }

    private Strategy search(Optimum target, PathSettings within) {
        Found found =
                new PathSearch(fishery, target, discount, start, within).best().orElseThrow(() -> infeasible(within));
        if (!found.converged() && warnings.isEmpty()) {
            warnings.add("The search for the optimal path did not converge. The path shown is worth what is stated,"
                    + " but a better one may exist.");
        }
        List<Fishing> schedule = new ArrayList<>(found.controls());
        schedule.add(target.state().fishing());
        return Strategy.of(fishery, discount, firstYear, start, schedule);
    }

    private static NoAnswerException infeasible(PathSettings within) {
        if (!within.isConstrained()) {
            return new NoAnswerException("There is no optimal path: the model cannot be followed from this stock."
                    + " Check that `path-from` is in the unit of the parameter k.");
        }
        return new NoAnswerException("No path was found from this stock that meets the constraints and sustains it. "
                + (within.minCatch() == 0
                        ? "Raise `max-f-change` or `path-years`."
                        : Double.isFinite(within.maxFChange())
                                ? "Lower `min-catch`, or raise `max-f-change`."
                                : "Lower `min-catch`."));
    }

    /**
     * Where the path ends: the optimum, if that yields the least catch. Otherwise a premium on every unit caught, the
     * constraint's Lagrange multiplier, is raised until it does; failing that, the same without discounting.
     */
    private Optimum target() {
        // A stock that spirals in on a yield of exactly the least catch would fall short every other swing.
        double needed = settings.minCatch() * 1.001;
        if (optimum.state().catches() >= needed) {
            return optimum;
        }
        for (double rate : new double[] {discount, 0}) {
            double low = 0;
            double high = 1 - 1e-9;
            if (withPremium(high, rate).state().catches() >= needed) {
                while (high - low > 1e-9) {
                    double middle = (low + high) / 2;
                    boolean enough = withPremium(middle, rate).state().catches() >= needed;
                    low = enough ? low : middle;
                    high = enough ? middle : high;
                }
                // The premium is no real money, so what is left after the path's tail is valued as at the optimum.
                return new Optimum(
                        discount,
                        withPremium(high, rate).state(),
                        optimum.matureShadowPrice(),
                        optimum.immatureShadowPrice(),
                        List.of(),
                        List.of());
            }
        }
        throw new NoAnswerException("No path can sustain a minimum catch of " + Words.number(settings.minCatch())
                + ": the maximum sustainable yield is "
                + Words.number(fishery.msy().catches()) + ". Lower `min-catch`.");
    }

    /** The optimum when a share from 0 to 1 of the prices is a premium. */
    private Optimum withPremium(double share, double rate) {
        Economy economy = fishery.economy();
        double premium = share / (1 - share) * (economy.maturePrice() + economy.immaturePrice());
        return fishery.withEconomy(
                        economy.withPrices(economy.maturePrice() + premium, economy.immaturePrice() + premium))
                .optimum(rate);
    }

    private void warnOfShape() {
        List<Strategy.Year> years = best.years();
        long reversals = IntStream.range(2, years.size())
                .filter(t -> swing(years, t) * swing(years, t - 1) < -0.01)
                .count();
        if (reversals > 4) {
            warnings.add("The optimal path fishes in pulses instead of settling: with these prices and costs that is"
                    + " worth more than any steady fishing. A real fleet pays for such swings; limit them with"
                    + " `max-f-change`.");
        }
    }

    /** The change from the year before in whichever fishing mortality changes more. */
    private static double swing(List<Strategy.Year> years, int t) {
        Fishing now = years.get(t).fishing();
        Fishing before = years.get(t - 1).fishing();
        double mature = now.f() - before.f();
        double immature = now.onImmature() - before.onImmature();
        return Math.abs(mature) > Math.abs(immature) ? mature : immature;
    }
}
