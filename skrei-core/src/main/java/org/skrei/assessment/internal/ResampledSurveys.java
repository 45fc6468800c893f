package org.skrei.assessment.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.skrei.MonteCarlo;
import org.skrei.NoAnswerException;
import org.skrei.assessment.Xsa;
import org.skrei.stock.Survey;

/** The surveys of an XSA, rebuilt from its own residuals for a bootstrap. */
public final class ResampledSurveys {
    private static final int PILOT_ROUNDS = 3;
    private static final int PILOTS = 16;

    private final List<FleetResiduals> fleets;

    /**
     * Calibrates the residuals by pilot refits, which hold M as it is. A pilot that fails says nothing of the
     * residuals' size; the replicates count failures.
     */
    public ResampledSurveys(Xsa xsa, MonteCarlo monteCarlo) {
        fleets = IntStream.range(0, xsa.surveys().size())
                .mapToObj(fleet -> new FleetResiduals(xsa, fleet))
                .toList();
        MonteCarlo quiet = monteCarlo.silent();
        for (int round = 0; round < PILOT_ROUNDS; round++) {
            int first = round * PILOTS;
            List<Xsa> pilots = quiet
                    .map(
                            PILOTS,
                            pilot -> refit(
                                    monteCarlo.stream(first + pilot),
                                    surveys -> xsa.refit(xsa.stock().stock(), surveys)))
                    .stream()
                    .flatMap(Optional::stream)
                    .toList();
            fleets.forEach(fleet -> fleet.calibrate(pilots));
        }
    }

    /** What a method makes of one draw of the surveys; empty if it has no answer. */
    public <T> Optional<T> refit(RandomGenerator random, Function<List<Survey>, T> method) {
        try {
            return Optional.of(method.apply(
                    fleets.stream().map(fleet -> fleet.resample(random)).toList()));
        } catch (NoAnswerException e) {
            return Optional.empty();
        }
    }
}
