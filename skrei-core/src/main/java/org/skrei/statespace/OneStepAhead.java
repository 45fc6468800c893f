package org.skrei.statespace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.skrei.MonteCarlo;
import org.skrei.Range;
import org.skrei.laplace.internal.Expression;
import org.skrei.laplace.internal.Formula;
import org.skrei.laplace.internal.Laplace;
import org.skrei.laplace.internal.Tape;
import org.skrei.statespace.Configuration.Cell;
import org.skrei.stock.AgeTable;

/**
 * One-step-ahead residuals (Thygesen et al. 2017). Let ℓ be the Laplace nll of the observations up to x, Δ what x adds
 * to it and G = ∂ℓ/∂x. The residual r has the sign of G and solves r² exp(r²) = G² exp(2Δ)/2π; in a linear model it is
 * (x − predicted)/sd. As in SAM, the first year's states and the missing observations get a prior N(0, 10²) for this.
 */
final class OneStepAhead implements JointLikelihood.Observer {
    private static final double PRIOR_SD = 10;
    private static final double TOLERANCE = 1e-5;

    /** An observation's ℓ, G and residual. */
    record Result(double nll, double slope, double residual) {}

    /** An observation, the input that holds it, and the likelihood without it. */
    private record Step(Cell cell, int input, Formula.Prefix before) {}

    private final StateLayout layout;
    private final StockEquations stock;
    private final double[] inputs;
    private final List<Step> steps = new ArrayList<>();
    private final List<Formula.Prefix> after = new ArrayList<>();
    private int statesUsed;

    private OneStepAhead(StateSpaceFit fit) {
        StateSpaceData data = fit.data();
        layout = new StateLayout(
                fit.input(), fleet -> StateSpaceModel.hasValues(data.fleets().get(fleet)));
        stock = new StockEquations(fit.input(), fit.model().parameters(), layout, data.observations());
        inputs = Arrays.copyOf(fit.optimum().parameters(), stock.parameters.size() + data.observations());
    }

    /** For every observation but those of the first year, which has no past to predict from. */
    static Map<Cell, Result> of(StateSpaceFit fit, MonteCarlo workers) {
        OneStepAhead sequence = new OneStepAhead(fit);
        Tape tape = JointLikelihood.of(sequence.stock, sequence);
        double[] states = OptimumSearch.carriedOver(fit, sequence.layout);
        List<Fleet> fleets = fit.data().fleets();
        List<AgeTable> predicted = new ArrayList<>();
        for (int fleet = 0; fleet < fleets.size(); fleet++) {
            predicted.add(fit.predicted(fleet));
        }
        for (Cell cell : sequence.layout.missingCells()) {
            states[sequence.layout.missing(cell.fleet(), cell.year(), cell.age())] =
                    Math.log(predicted.get(cell.fleet()).get(cell.year(), cell.age()));
        }
        Range years = fit.years();
        Map<Cell, Result> residuals = new HashMap<>();
        workers.forEach(
                years.size() - 1,
                index -> sequence.year(years.first() + 1 + index, new Laplace(tape, states), states),
                residuals::putAll);
        return residuals;
    }

    @Override
    public void startYear(int year) {
        statesUsed = layout.start(year + 1);
        int from = layout.start(year) + (year == layout.years().first() ? 0 : layout.stockStates());
        for (int i = from; i < statesUsed; i++) {
            stock.formula.addNormal(
                    stock.formula.state(i).times(1 / PRIOR_SD), stock.formula.constant(Math.log(PRIOR_SD)));
        }
    }

    @Override
    public Expression logValue(Cell cell, double value) {
        int input = stock.parameters.size() + steps.size();
        inputs[input] = Math.log(value);
        steps.add(new Step(cell, input, stock.formula.prefix(statesUsed)));
        return stock.formula.parameter(input);
    }

    @Override
    public void added() {
        after.add(stock.formula.prefix(statesUsed));
    }

    /** Later years have no observations yet and integrate to 1, so the likelihood can end with this year. */
    private Map<Cell, Result> year(int year, Laplace laplace, double[] smoothed) {
        Map<Cell, Result> residuals = new HashMap<>();
        double[] gradient = new double[inputs.length];
        double nll = Double.NaN;
        for (int k = 0; k < steps.size(); k++) {
            Step step = steps.get(k);
            if (step.cell().year() != year) {
                continue;
            }
            if (Double.isNaN(nll) || step.before().terms() != after.get(k - 1).terms()) {
                nll = evaluate(laplace, step.before(), gradient, smoothed);
            }
            double without = nll;
            nll = evaluate(laplace, after.get(k), gradient, smoothed);
            double slope = gradient[step.input()];
            residuals.put(step.cell(), new Result(nll, slope, residual(nll - without, slope)));
        }
        return residuals;
    }

    private double evaluate(Laplace laplace, Formula.Prefix prefix, double[] gradient, double[] smoothed) {
        laplace.limitTo(prefix);
        double nll = laplace.evaluate(inputs, TOLERANCE, gradient);
        if (Double.isNaN(nll)) {
            laplace.startFrom(smoothed);
        }
        return nll;
    }

    /** With s = ln r², Newton's method on s + eˢ = ln(G² exp(2Δ)/2π), which is convex, falls to the root from above. */
    static double residual(double delta, double slope) {
        double target = 2 * Math.log(Math.abs(slope)) + 2 * delta - Math.log(2 * Math.PI);
        double s = target > 1 ? Math.log(target) : target;
        for (double step = 1; step > 1e-12 && Double.isFinite(s); s -= step) {
            step = (s + Math.exp(s) - target) / (1 + Math.exp(s));
        }
        return Math.signum(slope) * Math.exp(s / 2);
    }
}
