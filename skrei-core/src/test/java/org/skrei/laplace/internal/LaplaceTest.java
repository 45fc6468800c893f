package org.skrei.laplace.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.skrei.MonteCarlo;

/** Models that are no stock assessment, and whose answers can be worked out by hand. */
class LaplaceTest {
    private static final double[] OBSERVED = {1, 4, 2, 9, 4};

    /** u ~ N(μ, σ²) and x ~ N(u, 1), with the parameters μ and ln σ. Then x ~ N(μ, σ² + 1). */
    private static Tape randomEffects() {
        Formula formula = new Formula(2, OBSERVED.length);
        Expression logSd = formula.parameter(1);
        for (int i = 0; i < OBSERVED.length; i++) {
            Expression u = formula.state(i);
            formula.addNormal(
                    u.minus(formula.parameter(0)).times(logSd.times(-1).exp()), logSd);
            formula.addNormal(u.plus(-OBSERVED[i]), formula.constant(0));
        }
        return formula.compile();
    }

    /** The mean is 4 and the sum of squares about it 38, so σ² + 1 = 38/5. */
    @Test
    void isExactForANormalModel() {
        Tape tape = randomEffects();
        Optimum optimum = new QuasiNewton(
                        tape,
                        new double[2],
                        new double[OBSERVED.length],
                        new int[] {0, 1},
                        List.of(Domain.UNBOUNDED, new Domain(-8, Double.POSITIVE_INFINITY, true)))
                .minimise(1e-9);
        assertThat(optimum.parameters()).containsExactly(new double[] {4, Math.log(6.6) / 2}, within(1e-7));
        assertThat(optimum.nll()).isCloseTo(2.5 * (Math.log(2 * Math.PI * 7.6) + 1), within(1e-10));
        assertThat(optimum.states()[3]).isCloseTo(4 + 5 * 6.6 / 7.6, within(1e-7));
        assertThat(new Posterior(tape, optimum, MonteCarlo.seeded(1)).parameterSd(0))
                .isCloseTo(Math.sqrt(7.6 / 5), within(1e-5));
    }

    /** Γ(n) = ∫ exp(n u − eᵘ) du, and its Laplace approximation is Stirling's formula. */
    @Test
    void givesStirlingsFormula() {
        Formula formula = new Formula(1, 1);
        formula.add(formula.state(0).exp().minus(formula.state(0).times(formula.parameter(0))));
        double n = 7;
        double[] gradient = new double[1];
        double nll = new Laplace(formula.compile(), new double[1]).evaluate(new double[] {n}, 1e-10, gradient);
        assertThat(-nll).isCloseTo((n - 0.5) * Math.log(n) - n + Math.log(2 * Math.PI) / 2, within(1e-12));
        assertThat(-gradient[0]).isCloseTo(Math.log(n) - 0.5 / n, within(1e-9));
    }

    @Test
    void givesNoValueWhereTheStatesHaveNoMinimum() {
        Formula formula = new Formula(1, 1);
        formula.add(formula.state(0).minus(formula.parameter(0)).halfSquare().times(-1));
        assertThat(new Laplace(formula.compile(), new double[1]).evaluate(new double[] {1}, 1e-8, new double[1]))
                .isNaN();
    }
}
