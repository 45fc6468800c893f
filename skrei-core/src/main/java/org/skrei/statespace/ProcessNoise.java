package org.skrei.statespace;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.skrei.Range;

/** The fitted noise in survival and in F, for the years after an assessment. Arrays are by age from the youngest. */
final class ProcessNoise {
    private final double[] survivalSd;

    /** The change in each ln F state for a unit of each independent error: the columns of a root of its covariance. */
    private final List<double[]> root = new ArrayList<>();

    /** By age and state, the share of the last year's F that the state stands for. */
    private final double[][] shares;

    ProcessNoise(StateSpaceFit fit) {
        Range ages = fit.ages();
        double[] theta = fit.optimum().parameters();
        survivalSd = ages.map(age -> age == ages.first()
                ? 0
                : Math.exp(theta[
                        fit.model()
                                .parameters()
                                .index(ParameterGroup.N_SD, fit.configuration().survivalKey(age))]));
        Simulator simulator = new Simulator(fit.input(), theta);
        int count = simulator.states().fishingStates();
        int last = fit.years().last();
        double[] states = new double[simulator.states().size()];
        double[] mean = simulator.fishing(last, states, new double[count]);
        for (int error = 0; error < count; error++) {
            double[] unit = new double[count];
            unit[error] = 1;
            double[] column = simulator.fishing(last, states, unit);
            for (int s = 0; s < count; s++) {
                column[s] -= mean[s];
            }
            root.add(column);
        }
        shares = new double[ages.size()][count];
        for (int fleet = 0; fleet < fit.data().catchFleets(); fleet++) {
            double[] f = fit.fishingMortality(fleet).row(last);
            for (int age : ages) {
                int state = fit.configuration().key(KeyTable.F_STATE, fleet, age);
                if (state >= 0) {
                    shares[age - ages.first()][state] =
                            f[age - ages.first()] / fit.fishingMortality().get(last, age);
                }
            }
        }
    }

    /** Zero at the youngest age, whose noise is that of recruitment. */
    double[] survivalSd() {
        return survivalSd.clone();
    }

    /** One draw of the yearly change in ln F of all fleets together. */
    double[] fishingStep(RandomGenerator random) {
        double[] factors = new double[root.size()];
        for (double[] column : root) {
            double z = random.nextGaussian();
            for (int s = 0; s < factors.length; s++) {
                factors[s] += z * column[s];
            }
        }
        for (int s = 0; s < factors.length; s++) {
            factors[s] = Math.exp(factors[s]);
        }
        double[] step = new double[shares.length];
        for (int a = 0; a < step.length; a++) {
            double factor = 0;
            for (int s = 0; s < factors.length; s++) {
                factor += shares[a][s] * factors[s];
            }
            step[a] = factor > 0 ? Math.log(factor) : 0;
        }
        return step;
    }
}
