package org.skrei.assessment;

import java.util.List;
import java.util.Optional;
import org.skrei.Range;
import org.skrei.Warning;
import org.skrei.assessment.internal.FittedCannibalXsa;
import org.skrei.assessment.internal.FittedXsa;
import org.skrei.assessment.internal.Refits;
import org.skrei.internal.Words;
import org.skrei.stock.AssessedStock;

/**
 * The assessment as it would have been in earlier years, with catch and surveys both cut.
 *
 * @param peels those that gave an answer, the latest first
 */
public record Retrospective(AssessedStock full, List<AssessedStock> peels, List<String> warnings) {
    /** The bounds on Mohn's rho for SSB of Hurtado-Ferro et al. (2015). */
    public enum Lifespan {
        LONG(-0.15, 0.20),
        SHORT(-0.22, 0.30);

        private final double low;
        private final double high;

        Lifespan(double low, double high) {
            this.low = low;
            this.high = high;
        }

        public double low() {
            return low;
        }

        public double high() {
            return high;
        }

        public boolean accepts(double rho) {
            return low <= rho && rho <= high;
        }
    }

    public Retrospective {
        peels = List.copyOf(peels);
        warnings = List.copyOf(warnings);
    }

    /** Five peels, or as many as these years allow. */
    public static int usualPeels(Range years) {
        return Math.min(5, Refits.mostPeels(years));
    }

    public static Retrospective of(Xsa xsa, int count) {
        return Refits.retrospective(new FittedXsa(xsa), count, Refits.ONE_THREAD);
    }

    /** With M2 estimated anew in each peel. */
    public static Retrospective of(CannibalXsa joint, int count) {
        return Refits.retrospective(new FittedCannibalXsa(joint), count, Refits.ONE_THREAD);
    }

    /** A warning if Mohn's rho for SSB is outside the bounds for this lifespan. */
    public Optional<String> warningOfBias(Lifespan lifespan) {
        double rho = rho(Indicator.SSB);
        return Double.isNaN(rho) || lifespan.accepts(rho)
                ? Optional.empty()
                : Optional.of(
                        "In earlier years this assessment put the spawning stock " + Words.percent(Math.abs(rho))
                                + (rho > 0 ? " higher" : " lower")
                                + " than it now does (Mohn's rho), which is outside the usual bounds. The latest estimate may be wrong in the same way.");
    }

    /** The same with its rank: the forecast starts from the latest estimate. */
    public Optional<Warning> rankedWarningOfBias(Lifespan lifespan) {
        return warningOfBias(lifespan).map(Warning::major);
    }

    /** (peel − full)/full in the peel's last year. */
    public double error(AssessedStock peel, Indicator indicator) {
        int year = peel.years().last();
        return indicator.of(peel, year) / indicator.of(full, year) - 1;
    }

    /** Mohn's rho: the mean error of the peels. NaN without peels. */
    public double rho(Indicator indicator) {
        return peels.stream()
                .mapToDouble(peel -> error(peel, indicator))
                .average()
                .orElse(Double.NaN);
    }
}
