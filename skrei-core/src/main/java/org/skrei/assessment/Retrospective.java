package org.skrei.assessment;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.skrei.NoAnswerException;
import org.skrei.Range;
import org.skrei.internal.Checks;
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

    /** The fewest years that a peel may be left with. */
    private static final int SHORTEST = 4;

    public Retrospective {
        peels = List.copyOf(peels);
        warnings = List.copyOf(warnings);
    }

    /** Five peels, or as many as these years allow. */
    public static int usualPeels(Range years) {
        return Math.min(5, mostPeels(years));
    }

    private static int mostPeels(Range years) {
        return Math.max(0, years.size() - SHORTEST);
    }

    public static Retrospective of(Xsa xsa, int count) {
        return of(
                xsa.stock(),
                count,
                years -> xsa.refit(xsa.stock().stock().window(years), xsa.surveys())
                        .stock());
    }

    /** With M2 estimated anew in each peel. */
    public static Retrospective of(CannibalXsa joint, int count) {
        return of(
                joint.xsa().stock(),
                count,
                years -> joint.refit(years, joint.xsa().surveys()).xsa().stock());
    }

    static Retrospective of(AssessedStock full, int count, Function<Range, AssessedStock> method) {
        Range years = full.years();
        Checks.between(0, mostPeels(years), count, "`retro`");
        List<AssessedStock> peels = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        for (int last = years.last() - 1; last >= years.last() - count; last--) {
            try {
                peels.add(method.apply(new Range(years.first(), last)));
            } catch (NoAnswerException e) {
                warnings.add("The retrospective peel that ends in " + last
                        + " gave no answer, and is not in Mohn's rho. " + e.getMessage());
            }
        }
        return new Retrospective(full, peels, warnings);
    }

    /** A warning if Mohn's rho for SSB is outside the bounds for this lifespan. */
    public Optional<String> warningOfBias(Lifespan lifespan) {
        double rho = rho(Indicator.SSB);
        return Double.isNaN(rho) || lifespan.accepts(rho)
                ? Optional.empty()
                : Optional.of(
                        "In earlier years this assessment put the spawning stock " + Words.percent(Math.abs(rho))
                                + (rho > 0 ? " higher" : " lower")
                                + " than it now does (Mohn's rho), which is outside the usual bounds. The latest estimate may be off in the same way.");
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
