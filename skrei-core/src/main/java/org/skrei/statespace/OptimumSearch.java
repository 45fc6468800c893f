package org.skrei.statespace;

import java.util.List;
import java.util.Optional;
import org.skrei.MonteCarlo;
import org.skrei.NoAnswerException;
import org.skrei.Range;
import org.skrei.internal.Words;
import org.skrei.laplace.internal.Optimum;
import org.skrei.laplace.internal.QuasiNewton;
import org.skrei.statespace.StartingValues.Noise;

/** The search for the maximum of the likelihood: from two first guesses, or from an earlier fit. */
final class OptimumSearch {
    /** The optimum that counts, and another one if there is any. */
    record Found(Optimum best, Optional<Optimum> other) {}

    /** Tolerances on the gradient: for results, and for seeing where a search is heading. */
    static final double FINE = 1e-6;

    private static final double ROUGH = 1e-2;

    /** Two searches have met if no ln N or ln F differs by more. */
    private static final double SAME_STATES = 0.01;

    /** The likelihood is flat near a variance of zero, so a search that started there could not leave. */
    private static final double LEAST_WARM_LOG_SD = -4.5;

    private OptimumSearch() {}

    /**
     * Searches from both guesses and takes the better optimum. Starting values that the user gave choose the optimum,
     * as long as they lead to one.
     */
    static Found cold(StateSpaceModel model, MonteCarlo workers) {
        StartingValues start = new StartingValues(model);
        List<QuasiNewton> searches = workers.map(2, i -> {
            Noise noise = i == 0 ? Noise.IN_THE_DATA : Noise.IN_THE_STOCK;
            QuasiNewton search = model.search(start.parameters(noise, i == 0), start.states());
            search.minimise(i == 0 ? FINE : ROUGH);
            return search;
        });
        Optimum first = searches.get(0).minimise(Optimum.CONVERGED);
        if (first.converged() && same(first, searches.get(1).minimise(ROUGH))) {
            return new Found(first, Optional.empty());
        }
        Optimum second = searches.get(1).minimise(FINE);
        if (!first.converged()) {
            return new Found(
                    require(model, second.converged() || Double.isNaN(first.nll()) ? second : first), Optional.empty());
        }
        if (!second.converged() || same(first, second)) {
            return new Found(first, Optional.empty());
        }
        boolean chosen = model.input().parameters().stream().anyMatch(given -> !given.fixed());
        return chosen || first.nll() <= second.nll() + Optimum.CONVERGED
                ? new Found(first, Optional.of(second))
                : new Found(second, Optional.of(first));
    }

    /** From the estimates of the same model for other data; if that fails, from the first guess. */
    static Optimum warm(StateSpaceModel model, StateSpaceFit earlier, double tolerance) {
        double[] theta = earlier.optimum().parameters().clone();
        for (int j = 0; j < theta.length; j++) {
            if (model.isEstimated(j) && model.parameters().group(j).domain().isLogSd()) {
                theta[j] = Math.max(theta[j], LEAST_WARM_LOG_SD);
            }
        }
        double[] states = carriedOver(earlier, model.states());
        model.guessMissing(states);
        Optimum optimum = model.search(theta, states).minimise(tolerance);
        if (optimum.converged()) {
            return optimum;
        }
        StartingValues start = new StartingValues(model);
        return require(
                model,
                model.search(start.parameters(Noise.IN_THE_DATA, false), start.states())
                        .minimise(tolerance));
    }

    /** The ln N and ln F of a fit in another layout. Further years start from the survivors and the same F. */
    static double[] carriedOver(StateSpaceFit fit, StateLayout layout) {
        StateLayout old = fit.model().states();
        Range known = old.years();
        Range ages = fit.ages();
        double[] states = new double[layout.size()];
        for (int year : layout.years()) {
            int nearest = Math.max(known.first(), Math.min(known.last(), year));
            System.arraycopy(fit.optimum().states(), old.start(nearest), states, layout.start(year), old.stockStates());
            if (year > known.last()) {
                double[] survivors = fit.model()
                        .survivors(
                                nearest,
                                fit.numbers().row(nearest),
                                fit.fishingMortality().row(nearest));
                for (int a = 1; a < ages.size(); a++) {
                    states[layout.numbers(year, ages.first() + a)] = Math.log(survivors[a]);
                }
            }
        }
        return states;
    }

    private static boolean same(Optimum first, Optimum second) {
        for (int i = 0; i < first.states().length; i++) {
            if (!(Math.abs(first.states()[i] - second.states()[i]) < SAME_STATES)) {
                return false;
            }
        }
        return true;
    }

    private static Optimum require(StateSpaceModel model, Optimum optimum) {
        if (optimum.converged()) {
            return optimum;
        }
        if (Double.isNaN(optimum.nll())) {
            throw new NoAnswerException("The state-space model did not converge: no stock numbers and F fit the data at"
                    + " the starting values. Check the data for values that are far out, and any fixed parameters.");
        }
        int steepest = optimum.steepest();
        boolean corner = model.input().configuration().recruitment() == RecruitmentModel.HOCKEY_STICK;
        throw new NoAnswerException("The state-space model did not converge. The gradient is still "
                + Words.significant(optimum.maxGradient(), 2) + " for " + FitWarnings.describe(model, steepest)
                + ", which had reached " + Words.significant(optimum.parameters()[steepest], 3) + ". "
                + (corner
                        ? "The corner of the hockey stick can cause this: hold rec_pars fixed, or choose the smooth hockey stick."
                        : "Hold that parameter fixed, or let more ages share it."));
    }
}
