package org.skrei.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.skrei.Estimate;
import org.skrei.MonteCarlo;
import org.skrei.NoAnswerException;
import org.skrei.Progress;
import org.skrei.formats.sam.SamFolder;
import org.skrei.statespace.StateSpaceFit;
import org.skrei.statespace.StateSpaceSimulation;
import org.skrei.statespace.Summary;

/** How often the state-space model's 95 % interval holds the truth in the last year, on stocks simulated from a fit. */
public final class StateSpaceCoverage {
    private static final int STOCKS = 400;
    private static final List<Summary> SUMMARIES = List.of(Summary.SSB, Summary.FBAR, Summary.RECRUITS);

    private StateSpaceCoverage() {}

    /** The arguments are working groups' folders, such as ../shared/sam/nscod. */
    public static void main(String[] folders) {
        MonteCarlo monteCarlo = MonteCarlo.seeded(1);
        for (String folder : folders) {
            StateSpaceFit truth =
                    StateSpaceFit.of(SamFolder.read(Path.of(folder)).value(), monteCarlo);
            List<List<Summary>> covered =
                    monteCarlo.map(STOCKS, stock -> covered(truth, monteCarlo.stream(stock))).stream()
                            .flatMap(Optional::stream)
                            .toList();
            System.out.println(folder + ": " + covered.size() + " of " + STOCKS + " fits converged");
            for (Summary summary : SUMMARIES) {
                System.out.println(summary + ": "
                        + covered.stream().filter(own -> own.contains(summary)).count());
            }
        }
    }

    /** A fit without intervals covers nothing. */
    private static Optional<List<Summary>> covered(StateSpaceFit truth, RandomGenerator random) {
        StateSpaceSimulation stock = StateSpaceSimulation.of(truth, random);
        int last = truth.years().last();
        try {
            StateSpaceFit fit =
                    StateSpaceFit.of(truth.input().withData(stock.data()), new MonteCarlo(1, 1, Progress.SILENT));
            return Optional.of(SUMMARIES.stream()
                    .filter(summary -> {
                        Estimate estimate = fit.estimate(summary, last);
                        double value = stock.truth(summary).get(last);
                        return estimate.low() <= value && value <= estimate.high();
                    })
                    .toList());
        } catch (NoAnswerException e) {
            return Optional.empty();
        }
    }
}
