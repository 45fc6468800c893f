package org.skrei.optimisation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.skrei.Warning;
import org.skrei.forecast.Equilibrium;
import org.skrei.forecast.Forecast;
import org.skrei.forecast.IcesPoints;
import org.skrei.forecast.IcesPoints.Name;
import org.skrei.internal.Words;
import org.skrei.optimisation.OptimalState.Kind;
import org.skrei.optimisation.Optimisation.Optima;
import org.skrei.plausibility.StockScale;
import org.skrei.stock.AssessedStock;

/** What limits the trust in an {@link Optimisation}. */
final class OptimumWarnings {
    /** A spawning stock so many times the highest assessed is outside the data. */
    private static final double BEYOND_DATA = 1.25;

    /** A smaller loss, as a share of the value of the optimal path, is not worth a warning. */
    private static final double NOTICEABLE = 0.005;

    private final Optimisation result;
    private final DoubleSummaryStatistics seen;
    private final List<Warning> warnings = new ArrayList<>();

    private OptimumWarnings(Optimisation result) {
        this.result = result;
        AssessedStock stock = result.economy.model().assessed();
        seen = Arrays.stream(stock.years().map(stock::ssb)).summaryStatistics();
    }

    static List<Warning> of(Optimisation result) {
        OptimumWarnings all = new OptimumWarnings(result);
        result.settings()
                .discounts()
                .forEach(rate -> StockScale.discount("`discount`", rate).ifPresent(all.warnings::add));
        all.ofCollapse();
        all.ofReferencePoints();
        all.ofExtrapolation();
        result.paths().ifPresent(all::ofPath);
        result.economy.model().warnings().forEach(text -> all.warnings.add(Warning.minor(text)));
        result.recruitment().warnings().forEach(text -> all.warnings.add(Warning.minor(text)));
        return List.copyOf(all.warnings);
    }

    private void ofCollapse() {
        Optima main = result.main();
        String depleting = rates(optima -> !optima.todaysGear().isSustained());
        if (!depleting.isEmpty()) {
            String text = "At " + depleting + " it pays to fish the stock out with today's gear. The stock grows more"
                    + " slowly than the discount rate, and the cost of fishing does not protect it. Do not take this as advice.";
            warnings.add(main.todaysGear().isSustained() ? Warning.minor(text) : Warning.critical(text));
        }
        String atEdge = rates(optima -> optima.todaysGear().kind() == Kind.EDGE_OF_COLLAPSE
                || optima.bestGear().kind() == Kind.EDGE_OF_COLLAPSE);
        if (!atEdge.isEmpty()) {
            String text = "At " + atEdge + " an optimum lies at the edge of collapse, where recruitment starts to fall."
                    + " It is not a safe target: find one with `best-rule`.";
            boolean advised = main.todaysGear().kind() == Kind.EDGE_OF_COLLAPSE
                    || main.bestGear().kind() == Kind.EDGE_OF_COLLAPSE;
            warnings.add(advised ? Warning.major(text) : Warning.minor(text));
        }
    }

    /** The optimum knows no noise, so it can lie where the precautionary points say that the risk is too high. */
    private void ofReferencePoints() {
        OptimalState optimum = result.main().todaysGear();
        if (!optimum.isSustained() || optimum.kind() == Kind.NO_FISHING) {
            return;
        }
        IcesPoints points = result.settings().points();
        Stream.of(Name.BLIM, Name.FLIM, Name.BPA, Name.BTRIGGER, Name.FPA)
                .filter(points::has)
                .filter(name -> name.isBiomass()
                        ? optimum.state().ssb() < points.get(name).orElseThrow()
                        : optimum.state().fbar() > points.get(name).orElseThrow())
                .findFirst()
                .ifPresent(
                        name -> warnings.add(
                                Warning.major(
                                        "The optimum with today's gear has "
                                                + (name.isBiomass() ? "a spawning stock below " : "an Fbar above ")
                                                + name.label()
                                                + ", so it is not precautionary. It takes no account of risk: find a safe policy with `best-rule`.")));
    }

    private void ofExtrapolation() {
        Equilibrium today = result.main().todaysGear().state();
        Equilibrium best = result.main().bestGear().state();
        boolean constantGrowth = result.economy.model().weightElasticity() == 0;
        String remedy = constantGrowth ? " Compare with `growth` density-dependent." : "";
        Equilibrium largest = today.ssb() > BEYOND_DATA * seen.getMax() ? today : best;
        double peak = result.paths().stream()
                .flatMapToDouble(paths -> Arrays.stream(paths.optimal().series(FishingPath.Year::ssb)))
                .max()
                .orElse(0);
        if (largest.f() > 0 && largest.ssb() > BEYOND_DATA * seen.getMax()) {
            warnings.add(Warning.major("The optimum with " + (largest.shift() == 0 ? "today's" : "the best")
                    + " gear has a spawning stock " + Words.significant(largest.ssb() / seen.getMax(), 2)
                    + " times the highest assessed, so its gain is probably overstated. Growth and survival may be"
                    + " poorer in so large a stock." + remedy));
        } else if (peak > BEYOND_DATA * seen.getMax()) {
            warnings.add(Warning.minor(
                    "The optimal path lets the spawning stock grow to " + Words.significant(peak / seen.getMax(), 2)
                            + " times the highest assessed, so its gain is probably overstated." + remedy));
        }
        if (today.ssb() > 0 && today.ssb() < seen.getMin()) {
            warnings.add(Warning.major("The optimum with today's gear has a smaller spawning stock than any assessed."
                    + " Recruitment is unknown there."));
        }
        if (best.shift() == result.economy.shifts().first()
                || best.shift() == result.economy.shifts().last()) {
            warnings.add(Warning.minor("The best gear lies at the edge of the search, a shift of "
                    + Words.exact(best.shift())
                    + " years. A larger shift may look better still, but the data cannot show that."
                    + (result.market().selectionCost() == 0
                            ? " A change of gear is taken to be free: see `selection-cost`."
                            : "")));
        }
        if (today.f() == Forecast.MAX_F || best.f() == Forecast.MAX_F) {
            warnings.add(Warning.major("The optimum with " + (today.f() == Forecast.MAX_F ? "today's" : "the best")
                    + " gear takes the highest effort that is searched, " + Words.exact(Forecast.MAX_F)
                    + ". The cost is too low to limit the effort: check `cost`."));
        }
    }

    private void ofPath(PathComparison paths) {
        if (!paths.converged()) {
            warnings.add(Warning.minor("The search for the optimal path stopped before it had converged."
                    + " The path keeps to its limits, but a slightly better one may exist."));
        }
        double noticeable = paths.today().presentValue()
                - NOTICEABLE * Math.abs(paths.optimal().presentValue());
        if (paths.steadyWithTodaysGear()
                .filter(steady -> steady.presentValue() < noticeable)
                .isPresent()) {
            warnings.add(
                    Warning.major(
                            "The optimal Fbar is right only when the stock has reached its optimal size."
                                    + " Applied to today's stock, it is worth less than today's fishing. The optimal path shows how to get there."));
        }
        double[] ssb = paths.optimal().series(FishingPath.Year::ssb);
        if (Arrays.stream(ssb).skip(1).anyMatch(later -> later < Math.min(ssb[0], seen.getMin()))) {
            warnings.add(Warning.major("The optimal path takes the spawning stock below any that was assessed."
                    + " It takes no account of risk: find a safe policy with `best-rule`."));
        }
    }

    /** "a discount rate of 10 %", or empty if the test holds at none. */
    private String rates(Predicate<Optima> test) {
        List<String> rates = result.optima().stream()
                .filter(test)
                .map(optima -> Words.percent(optima.discount()))
                .toList();
        return rates.isEmpty()
                ? ""
                : (rates.size() == 1 ? "a discount rate of " : "discount rates of ") + Words.some(rates);
    }
}
