package org.skrei.rebuilding;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.skrei.InputException;
import org.skrei.Limit;
import org.skrei.internal.Words;
import org.skrei.stock.BiomassSeries;

/**
 * The slope with which the stock, without noise, goes from one biomass to a later one. Two observations leave
 * nothing over to measure its uncertainty.
 */
public record Joining(Observation from, Observation to, double slope) {
    /** The two observations of a series that has no more. */
    static Optional<List<Observation>> loneObservations(BiomassSeries series) {
        List<Observation> known = series.years().stream()
                .filter(year -> series.biomass().get(year) > 0)
                .mapToObj(year -> new Observation(year, series.biomass().get(year)))
                .toList();
        return known.size() == 2 ? Optional.of(known) : Optional.empty();
    }

    /** Takes the catches where they are known, and follows the policy in the other years. */
    static Joining solve(
            GrowthFit fit, Observation from, Observation to, IntToDoubleFunction catches, CatchPolicy policy) {
        if (to.year() <= from.year()) {
            throw InputException.about(
                    "observed",
                    "is in " + to.year() + ", which is not after the start in " + from.year()
                            + ". Give a later year, or an earlier `start-year`.");
        }
        Limit.YEARS.check((long) to.year() - from.year(), "From `start-year` to `observed`");
        UnivariateFunction miss = slope -> {
            GrowthCurve curve = fit.curve(slope);
            double stock = from.biomass();
            for (int year = from.year(); year < to.year(); year++) {
                double known = catches.applyAsDouble(year);
                stock = Math.max(0, curve.next(stock) - (Double.isNaN(known) ? policy.demand(stock) : known));
            }
            return stock / to.biomass() - 1;
        };
        // Among increasing curves a higher slope gives a larger stock in every year, so the root is unique.
        double steepest = steepestIncreasing(fit.curve(1));
        double least = miss.value(0);
        double most = miss.value(steepest);
        if (least > 0 || most < 0 || least == most) {
            throw new UndeterminedException(
                    Obstacle.SLOPE_UNDETERMINED,
                    "No single slope leads from " + Words.number(from.biomass()) + " in " + from.year() + " to "
                            + Words.number(to.biomass()) + " in " + to.year() + ": slopes from 0 to "
                            + Words.number(steepest) + " give " + Words.number((least + 1) * to.biomass()) + " to "
                            + Words.number((most + 1) * to.biomass())
                            + ". Check the catch, and that the start lies below the breakpoint.");
        }
        return new Joining(from, to, new BrentSolver(1e-14, 1e-13, 0).solve(1000, miss, 0, steepest));
    }

    /** The largest C with 3·g(P)/P − g′(P) − C ≥ −√(C·g′(P)), the condition of {@link OriginSpline#isIncreasing}. */
    private static double steepestIncreasing(GrowthCurve curve) {
        double r = curve.growthRate();
        double share = curve.breakpoint() / curve.capacity();
        double end = Math.max(0, 1 + r * (1 - 2 * share));
        double root = (Math.sqrt(end) + Math.sqrt(end + 4 * (2 + r * (2 - share)))) / 2;
        return root * root;
    }
}
