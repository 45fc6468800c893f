package org.skrei.optimisation;

import java.util.HashMap;
import java.util.Map;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.skrei.forecast.Equilibrium;
import org.skrei.forecast.FishedYear;

/**
 * What one more fish of each age is worth in a steady state, and so what one more unit of effort for one year earns
 * in the end. With β = e^(−δ), next year's numbers N′ and recruitment R(S) at age L, the shadow prices λ solve
 *
 * <pre>
 * λ = ∂revenue/∂N + β·λ·∂N′/∂N + κ·∂S/∂N          κ = β^L·λ(recruits)·dR/dS
 * marginal revenue = ∂revenue/∂F + β·λ·∂N′/∂F + κ·∂S/∂F
 * </pre>
 *
 * An optimal steady state has a marginal revenue equal to the cost of effort.
 */
final class ShadowPrices {
    /** The part of λ and of the marginal revenue that comes from one source: revenue, or spawners at κ = 1. */
    private static final class Part {
        final double[] byAge;
        final double byEffort;

        Part(double[] byAge, double byEffort) {
            this.byAge = byAge;
            this.byEffort = byEffort;
        }
    }

    private record Solution(Part revenue, Part spawners) {}

    final Equilibrium state;

    private final int lag;
    private final double slope;
    private final double[] numbers;
    private final Solution direct;

    /** By the age of N′. That of the recruits is zero, since they come through κ. */
    private final Part[] survival;

    private final Map<Double, Solution> solutions = new HashMap<>();

    /** For a year that has just settled in this state. */
    ShadowPrices(Bioeconomy economy, FishedYear year, Equilibrium state, double recruitmentSlope) {
        this.state = state;
        lag = economy.lag();
        slope = recruitmentSlope;
        numbers = year.numbers();
        survival = new Part[numbers.length];
        for (int a = 0; a < numbers.length; a++) {
            double[] unit = new double[numbers.length];
            unit[a] = 1;
            survival[a] = new Part(year.pullBack(unit, 0, 0), year.effortWorth(state.shift()));
        }
        Part revenue = new Part(year.pullBack(new double[numbers.length], 1, 0), year.effortWorth(state.shift()));
        double[] spawning = year.pullBack(new double[numbers.length], 0, 0);
        year.addSpawning(1, spawning);
        direct = new Solution(revenue, new Part(spawning, year.effortWorth(state.shift())));
    }

    double marginalRevenue(double discount) {
        Solution solution = solve(discount);
        return solution.revenue.byEffort + spawnerPrice(solution, discount) * solution.spawners.byEffort;
    }

    /**
     * λ of the stock on 1 January. That of the youngest age counts the year classes already spawned.
     *
     * @param unitCost of effort at an interior optimum, where it fixes κ even if the curve has a corner; else NaN
     */
    double[] byAge(double discount, double unitCost) {
        Solution solution = solve(discount);
        double kappa = Double.isNaN(unitCost) || solution.spawners.byEffort == 0
                ? spawnerPrice(solution, discount)
                : (unitCost - solution.revenue.byEffort) / solution.spawners.byEffort;
        double[] prices = new double[numbers.length];
        for (int a = 0; a < prices.length; a++) {
            prices[a] = solution.revenue.byAge[a] + kappa * solution.spawners.byAge[a];
        }
        prices[0] *= discount == 0 ? lag : Math.expm1(-discount * lag) / Math.expm1(-discount);
        return prices;
    }

    double numbers(int ageIndex) {
        return numbers[ageIndex];
    }

    /** κ. Spawners that replace themselves faster than the discount rate are worth more than any catch. */
    private double spawnerPrice(Solution solution, double discount) {
        double recruits = Math.exp(-discount * lag) * slope;
        return recruits * solution.revenue.byAge[0] / Math.max(1e-12, 1 - recruits * solution.spawners.byAge[0]);
    }

    private Solution solve(double discount) {
        return solutions.computeIfAbsent(discount, rate -> {
            double beta = Math.exp(-rate);
            double[][] equations = new double[numbers.length][numbers.length];
            for (int a = 0; a < numbers.length; a++) {
                for (int next = 0; next < numbers.length; next++) {
                    equations[a][next] = (a == next ? 1 : 0) - beta * survival[next].byAge[a];
                }
            }
            DecompositionSolver solver = new LUDecomposition(new Array2DRowRealMatrix(equations, false), 0).getSolver();
            return new Solution(forEver(direct.revenue, solver, beta), forEver(direct.spawners, solver, beta));
        });
    }

    private Part forEver(Part once, DecompositionSolver solver, double beta) {
        double[] prices = solver.solve(new ArrayRealVector(once.byAge, false)).toArray();
        double byEffort = once.byEffort;
        for (int a = 0; a < prices.length; a++) {
            byEffort += beta * prices[a] * survival[a].byEffort;
        }
        return new Part(prices, byEffort);
    }
}
