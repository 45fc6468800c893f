package org.skrei.optimisation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;
import org.skrei.Warning;
import org.skrei.forecast.Equilibrium;
import org.skrei.forecast.Forecast;
import org.skrei.internal.Words;
import org.skrei.optimisation.OptimalState.Kind;
import org.skrei.optimisation.Optimisation.Optima;
import org.skrei.plausibility.StockScale;
import org.skrei.stock.AssessedStock;

/** What limits the trust in an {@link Optimisation}. */
final class OptimumWarnings {
    /** A spawning stock so many times the highest assessed is outside the data. */
    private static final double BEYOND_DATA = 1.25;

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
                    + " slowly than money, and the cost of fishing does not protect it. That is no advice.";
            warnings.add(main.todaysGear().isSustained() ? Warning.minor(text) : Warning.critical(text));
        }
        String atEdge = rates(optima -> optima.todaysGear().kind() == Kind.EDGE_OF_COLLAPSE
                || optima.bestGear().kind() == Kind.EDGE_OF_COLLAPSE);
        if (!atEdge.isEmpty()) {
            String text = "At " + atEdge + " an optimum lies at the edge of collapse, where recruitment starts to fall."
                    + " It is no safe target: find one with `best-rule`.";
            boolean advised = main.todaysGear().kind() == Kind.EDGE_OF_COLLAPSE
                    || main.bestGear().kind() == Kind.EDGE_OF_COLLAPSE;
            warnings.add(advised ? Warning.major(text) : Warning.minor(text));
        }
    }

    private void ofExtrapolation() {
        Equilibrium today = result.main().todaysGear().state();
        Equilibrium best = result.main().bestGear().state();
        boolean constantGrowth = result.economy.model().weightElasticity() == 0;
        String remedy = constantGrowth ? " Compare with `growth` density-dependent." : "";
        Equilibrium largest = today.ssb() > BEYOND_DATA * seen.getMax() ? today : best;
        if (largest.f() > 0 && largest.ssb() > BEYOND_DATA * seen.getMax()) {
            warnings.add(Warning.major("The optimum with " + (largest.shift() == 0 ? "today's" : "the best")
                    + " gear has a spawning stock " + Words.significant(largest.ssb() / seen.getMax(), 2)
                    + " times the highest assessed, so its gain is probably overstated. Growth and survival may be"
                    + " poorer in so large a stock." + remedy));
        }
        if (today.ssb() > 0 && today.ssb() < seen.getMin()) {
            warnings.add(Warning.major("The optimum with today's gear has a smaller spawning stock than any assessed."
                    + " Recruitment is unknown there."));
        }
        if (best.shift() == result.economy.shifts().first()
                || best.shift() == result.economy.shifts().last()) {
            warnings.add(Warning.minor("The best gear lies at the edge of the search, a shift of "
                    + Words.exact(best.shift()) + " years. Beyond it today's weights and M say too little."
                    + (result.market().selectionCost() == 0 ? " Compare with a `selection-cost`." : "") + remedy));
        }
        if (today.f() == Forecast.MAX_F || best.f() == Forecast.MAX_F) {
            warnings.add(Warning.major("The optimum with " + (today.f() == Forecast.MAX_F ? "today's" : "the best")
                    + " gear takes the highest effort that is searched, " + Words.exact(Forecast.MAX_F)
                    + ". Effort is too cheap to limit it: check `cost`."));
        }
    }

    private void ofPath(PathComparison paths) {
        if (!paths.converged()) {
            warnings.add(Warning.minor("The search for the optimal path stopped before it had settled."
                    + " The path keeps to its limits, but a slightly better one may exist."));
        }
        double[] ssb = paths.optimal().series(FishingPath.Year::ssb);
        if (Arrays.stream(ssb).skip(1).anyMatch(later -> later < Math.min(ssb[0], seen.getMin()))) {
            warnings.add(Warning.major("The optimal path takes the spawning stock below any that was assessed."
                    + " It knows no risk: find a safe policy with `best-rule`."));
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
