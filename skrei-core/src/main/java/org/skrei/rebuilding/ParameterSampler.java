package org.skrei.rebuilding;

import java.util.Arrays;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;
import org.hipparchus.stat.StatUtils;

/**
 * Draws the free parameters of a fit from the multivariate t distribution with n − p degrees of freedom and scale
 * S/(n − p)·(JᵀJ)⁻¹, where J is the Jacobian of the residuals: the regression's posterior under a flat prior.
 */
final class ParameterSampler {
    /** Finite differences cannot tell a flatter direction than this from a ridge. */
    private static final double WORST_CONDITION = 1e6;

    private final MaximumLikelihood best;
    private final double[] centre;
    private final Optional<RealMatrix> spread;

    ParameterSampler(MaximumLikelihood best) {
        this.best = best;
        this.centre = best.held().pack(best.values(), best.likelihood().scale());
        this.spread = centre.length == 0 ? Optional.empty() : Optional.of(spread(best));
    }

    /** Whether the data determine every combination of the free parameters. */
    static boolean hasPeak(MaximumLikelihood best) {
        double[] sizes = new SingularValueDecomposition(best.jacobian()).getSingularValues();
        return sizes[sizes.length - 1] * WORST_CONDITION > sizes[0];
    }

    /** With J = U·D·Vᵀ, the matrix V·D⁻¹·√S. */
    private static RealMatrix spread(MaximumLikelihood best) {
        SingularValueDecomposition decomposition = new SingularValueDecomposition(best.jacobian());
        RealMatrix spread = decomposition.getV().copy();
        double[] sizes = decomposition.getSingularValues();
        for (int j = 0; j < sizes.length; j++) {
            spread.setColumnVector(j, spread.getColumnVector(j).mapMultiply(Math.sqrt(best.sumOfSquares()) / sizes[j]));
        }
        return spread;
    }

    GrowthParameters draw(RandomGenerator random) {
        if (spread.isEmpty()) {
            return best.values();
        }
        double[] normal = new double[centre.length];
        Arrays.setAll(normal, i -> random.nextGaussian());
        double[] free = new ArrayRealVector(spread.get().operate(normal), false)
                .mapDivideToSelf(chi(best.degreesOfFreedom(), random))
                .add(new ArrayRealVector(centre, false))
                .toArray();
        return best.held().unpack(free, best.likelihood().scale());
    }

    /** Given the other parameters, Σz²/σ² is χ² with n degrees of freedom. */
    double drawSigma(GrowthParameters values, RandomGenerator random) {
        return Math.sqrt(StatUtils.sumSq(best.likelihood().innovations(values))) / chi(best.size(), random);
    }

    private static double chi(int degreesOfFreedom, RandomGenerator random) {
        double sum = 0;
        for (int i = 0; i < degreesOfFreedom; i++) {
            double normal = random.nextGaussian();
            sum += normal * normal;
        }
        return Math.sqrt(sum);
    }
}
