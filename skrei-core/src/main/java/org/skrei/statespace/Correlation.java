package org.skrei.statespace;

import java.util.ArrayList;
import java.util.List;
import org.skrei.laplace.internal.Expression;
import org.skrei.laplace.internal.Formula;

/**
 * A correlation matrix R = L Lᵀ that depends on parameters, held as L⁻¹. It turns errors e of unit variance into
 * independent ones z = L⁻¹ e, so that their joint normal density is a sum of one term each: the density of each error
 * given those before it.
 */
final class Correlation {
    /** One entry of a matrix. */
    @FunctionalInterface
    interface Entries {
        Expression at(int row, int column);
    }

    private final Formula formula;

    /** The rows of L⁻¹, each up to its diagonal. */
    private final List<List<Expression>> rows = new ArrayList<>();

    /** ln L[i,i]. */
    private final List<Expression> logScales = new ArrayList<>();

    private Correlation(Formula formula) {
        this.formula = formula;
    }

    static Correlation independent(Formula formula, int size) {
        return chain(formula, size, (row, column) -> formula.constant(0));
    }

    /**
     * A Markov chain, in which correlations multiply along the way: z = (e[i] − ρ e[i−1])/√(1 − ρ²). Only the entries
     * between neighbours are asked for.
     */
    static Correlation chain(Formula formula, int size, Entries correlations) {
        Correlation chain = new Correlation(formula);
        for (int i = 0; i < size; i++) {
            Expression rho = i == 0 ? formula.constant(0) : correlations.at(i, i - 1);
            List<Expression> row = new ArrayList<>();
            for (int j = 0; j < i; j++) {
                row.add(formula.constant(0));
            }
            Expression logScale = formula.constant(0);
            Expression inverse = formula.constant(1);
            if (!rho.isZero()) {
                logScale = rho.times(rho).times(-1).plus(1).log().times(0.5);
                inverse = logScale.times(-1).exp();
                row.set(i - 1, rho.times(inverse).times(-1).shared());
            }
            row.add(inverse);
            chain.rows.add(row);
            chain.logScales.add(logScale);
        }
        return chain;
    }

    /** Any correlation matrix, by Cholesky's method. Only the entries below the diagonal are asked for. */
    static Correlation of(Formula formula, int size, Entries correlations) {
        Correlation general = new Correlation(formula);
        for (int i = 0; i < size; i++) {
            List<Expression> earlier = new ArrayList<>();
            for (int j = 0; j < i; j++) {
                earlier.add(correlations.at(i, j));
            }
            // Row i of L is L⁻¹ R[..i−1, i], and then √ of what is left of the unit variance.
            List<Expression> lower = new ArrayList<>();
            Expression left = formula.constant(1);
            for (int j = 0; j < i; j++) {
                lower.add(general.decorrelated(j, earlier).shared());
                left = left.plus(-2, lower.get(j).halfSquare());
            }
            Expression logScale = left.log().times(0.5);
            Expression inverse = logScale.times(-1).exp();
            List<Expression> row = new ArrayList<>();
            for (int j = 0; j < i; j++) {
                Expression sum = formula.constant(0);
                for (int k = j; k < i; k++) {
                    sum = sum.minus(lower.get(k).times(general.rows.get(k).get(j)));
                }
                row.add(sum.shared().times(inverse).shared());
            }
            row.add(inverse);
            general.rows.add(row);
            general.logScales.add(logScale);
        }
        return general;
    }

    /** z[i], from the errors up to e[i]. */
    private Expression decorrelated(int i, List<Expression> errors) {
        List<Expression> row = rows.get(i);
        Expression sum = errors.get(i).times(row.get(i));
        for (int j = 0; j < i; j++) {
            sum = sum.plus(errors.get(j).times(row.get(j)));
        }
        return sum;
    }

    /** The other way: e = L z, for simulation. */
    List<Expression> correlated(List<Expression> independent) {
        List<Expression> errors = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            errors.add(formula.constant(0));
            Expression rest = independent.get(i).minus(decorrelated(i, errors));
            errors.set(i, rest.times(logScales.get(i).exp()).shared());
        }
        return errors;
    }

    /** Adds the density of error i given those before it. The errors are residuals divided by σ; returns z[i]. */
    Expression addDensity(int i, List<Expression> errors, Expression logSd) {
        Expression z = decorrelated(i, errors);
        formula.addNormal(z, logSd.plus(logScales.get(i)));
        return z;
    }
}
