package org.skrei.optimisation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.skrei.Range;
import org.skrei.forecast.Equilibrium;
import org.skrei.forecast.FishedYear;
import org.skrei.forecast.Forecast;
import org.skrei.optimisation.OptimalState.Kind;

/** The steady states under one gear, from no fishing to collapse, and the optimal one among them. Keeps what it solves. */
final class SteadyStates {
    /** The levels of effort that are scanned: closer together where optima usually lie. */
    private static final double[] LEVELS = new Range(0, 16).map(i -> Forecast.MAX_F * i * i / 256);

    /** A stock with so small a share of the highest recruitment counts as fished out. */
    private static final double FISHED_OUT = 1e-3;

    private static final double EDGE_TOLERANCE = 1e-10;

    /** An optimum with the shadow prices that make it one. */
    static final class Candidate {
        final OptimalState optimum;
        private final ShadowPrices at;
        private final double[] prices;
        private final double rent;

        private Candidate(OptimalState optimum, ShadowPrices at, double[] prices, double rent) {
            this.optimum = optimum;
            this.at = at;
            this.prices = prices;
            this.rent = rent;
        }

        /**
         * What a move from another optimum to this one gains a year: the rent that it adds, less the interest on the
         * fish that must be left in the sea to get there. Undiscounted, it is the difference in rent.
         */
        double gainOver(Candidate other) {
            double invested = 0;
            for (int a = 0; a < prices.length; a++) {
                invested += (prices[a] + other.prices[a]) / 2 * (at.numbers(a) - other.at.numbers(a));
            }
            return rent - other.rent + Math.expm1(-optimum.discount()) * invested;
        }
    }

    private final Bioeconomy economy;
    private final double shift;
    private final FishedYear year;
    private final Map<Double, Optional<ShadowPrices>> solved = new HashMap<>();

    SteadyStates(Bioeconomy economy, double shift) {
        this.economy = economy;
        this.shift = shift;
        year = economy.newYear();
        year.setGear(shift);
    }

    Equilibrium at(double effort) {
        return year.settle(economy.recruitment(), effort);
    }

    /**
     * The optimum when effort costs so many times what the market says. Its rent is still that of the market.
     *
     * @return empty if the stock dies out unfished
     */
    Optional<Candidate> optimum(double discount, double costFactor) {
        double cost = costFactor * economy.market().cost(shift);
        ToDoubleFunction<ShadowPrices> margin = prices -> prices.marginalRevenue(discount) - cost;
        List<Candidate> candidates = new ArrayList<>();
        for (Stop stop : stops(margin)) {
            Equilibrium state = stop.at.state;
            boolean free = stop.kind == Kind.BALANCED || stop.kind == Kind.EDGE_OF_COLLAPSE;
            candidates.add(new Candidate(
                    new OptimalState(discount, stop.state(), stop.kind),
                    stop.at,
                    stop.at.byAge(discount, free ? cost : Double.NaN),
                    state.rent() + (economy.market().cost(shift) - cost) * state.f()));
        }
        return candidates.stream().reduce((best, next) -> next.gainOver(best) > 0 ? next : best);
    }

    /** Where effort that enters as long as there is rent comes to rest. Empty if the stock dies out unfished. */
    Optional<OptimalState> openAccess() {
        // At zero effort the rent is zero, and its slope tells whether anyone would start.
        return stops(prices -> prices.state.f() > 0
                        ? prices.state.rent() / prices.state.f()
                        : prices.marginalRevenue(0) - economy.market().cost(shift))
                .stream()
                .findFirst()
                .map(stop -> new OptimalState(Double.POSITIVE_INFINITY, withoutRounding(stop.state()), stop.kind));
    }

    /** The root of the rent is found to ten digits, and what is left of it is no rent. */
    private Equilibrium withoutRounding(Equilibrium at) {
        return Math.abs(at.rent()) < 1e-7 * economy.market().cost(shift) * at.f()
                ? new Equilibrium(at.f(), at.fbar(), at.shift(), at.recruits(), at.ssb(), at.catches(), 0, at.alpha())
                : at;
    }

    /** The least effort that sustains this catch, if any up to {@code peak}, the effort of the highest, does. */
    Optional<Equilibrium> giving(double catches, double peak) {
        return at(peak).catches() < catches
                ? Optional.empty()
                : Optional.of(at(root(effort -> at(effort).catches() - catches, 0, peak)));
    }

    private record Stop(ShadowPrices at, Kind kind) {
        Equilibrium state() {
            Equilibrium state = at.state;
            return kind == Kind.DEPLETION
                    ? new Equilibrium(state.f(), state.fbar(), state.shift(), 0, 0, 0, 0, Double.NaN)
                    : state;
        }
    }

    /** The states at which effort comes to rest if it rises wherever the incentive is positive. */
    private List<Stop> stops(ToDoubleFunction<ShadowPrices> incentive) {
        List<Stop> stops = new ArrayList<>();
        Optional<ShadowPrices> unfished = solve(0);
        if (unfished.isEmpty()) {
            return stops;
        }
        ShadowPrices last = unfished.get();
        boolean rising = incentive.applyAsDouble(last) > 0;
        if (!rising) {
            stops.add(new Stop(last, Kind.NO_FISHING));
        }
        for (int i = 1; i < LEVELS.length; i++) {
            Optional<ShadowPrices> next = solve(LEVELS[i]);
            if (next.isEmpty()) {
                if (rising) {
                    stops.add(towardsCollapse(incentive, last, LEVELS[i]));
                }
                return stops;
            }
            boolean wasRising = rising;
            rising = incentive.applyAsDouble(next.get()) > 0;
            if (wasRising && !rising) {
                stops.add(between(incentive, last.state.f(), LEVELS[i]));
            }
            last = next.get();
        }
        if (rising) {
            stops.add(new Stop(last, Kind.HIGHEST_EFFORT));
        }
        return stops;
    }

    private Stop between(ToDoubleFunction<ShadowPrices> incentive, double low, double high) {
        double effort = root(f -> solve(f).map(incentive::applyAsDouble).orElse(-1.0), low, high);
        ShadowPrices at = solve(effort).or(() -> solve(low)).orElseThrow();
        boolean atCorner = economy.hasBreakpoint()
                && at.state.ssb() < (1 + 1e-6) * economy.recruitment().b();
        return new Stop(at, isFishedOut(at) ? Kind.DEPLETION : atCorner ? Kind.EDGE_OF_COLLAPSE : Kind.BALANCED);
    }

    private Stop towardsCollapse(ToDoubleFunction<ShadowPrices> incentive, ShadowPrices from, double collapsed) {
        ShadowPrices low = from;
        double high = collapsed;
        while (high - low.state.f() > EDGE_TOLERANCE * high) {
            double middle = (low.state.f() + high) / 2;
            Optional<ShadowPrices> at = solve(middle);
            if (at.isEmpty()) {
                high = middle;
            } else if (incentive.applyAsDouble(at.get()) > 0) {
                low = at.get();
            } else {
                return between(incentive, low.state.f(), middle);
            }
        }
        return onEdge(incentive, low);
    }

    /** Below its breakpoint the segmented curve is a line, on which one F holds the stock at any size. */
    private Stop onEdge(ToDoubleFunction<ShadowPrices> incentive, ShadowPrices edge) {
        ShadowPrices smallest = scaled(edge, FISHED_OUT);
        double replaced = economy.recruitment().at(smallest.state.ssb()) / smallest.state.recruits();
        if (!economy.hasBreakpoint() || isFishedOut(edge) || Math.abs(replaced - 1) > 1e-6) {
            return new Stop(edge, Kind.DEPLETION);
        }
        if (incentive.applyAsDouble(scaled(edge, 1)) <= 0) {
            return new Stop(edge, Kind.EDGE_OF_COLLAPSE);
        }
        if (incentive.applyAsDouble(smallest) > 0) {
            return new Stop(edge, Kind.DEPLETION);
        }
        double share = root(size -> incentive.applyAsDouble(scaled(edge, size)), FISHED_OUT, 1);
        return new Stop(scaled(edge, share), Kind.EDGE_OF_COLLAPSE);
    }

    private ShadowPrices scaled(ShadowPrices edge, double share) {
        Equilibrium state = year.settle(share * edge.state.recruits(), edge.state.f());
        return new ShadowPrices(economy, year, state, economy.recruitment().a());
    }

    private boolean isFishedOut(ShadowPrices at) {
        return at.state.recruits() < FISHED_OUT * solve(0).orElseThrow().state.recruits();
    }

    /** Empty if the stock collapses. */
    private Optional<ShadowPrices> solve(double effort) {
        return solved.computeIfAbsent(effort, f -> {
            Equilibrium state = at(f);
            return state.ssb() > 0
                    ? Optional.of(new ShadowPrices(economy, year, state, economy.recruitmentSlope(state.ssb())))
                    : Optional.empty();
        });
    }

    private static double root(DoubleUnaryOperator function, double low, double high) {
        return new BrentSolver(1e-10, 1e-13, 0).solve(1000, function::applyAsDouble, low, high);
    }
}
