package org.skrei.assessment.internal;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.skrei.Estimate;
import org.skrei.MonteCarlo;
import org.skrei.assessment.Indicator;

/** The uncertainty of an assessment's last numbers and F, with the point estimate as its median. Safe for many threads. */
public interface StockDraws {
    /** A draw that depends on this stream alone. It is quick. */
    StockDraw draw(RandomGenerator random);

    /** The draw of this number. Where the draws are refits, each is taken once before any is repeated. */
    default StockDraw draw(int number, MonteCarlo monteCarlo) {
        return draw(monteCarlo.stream(number));
    }

    /** For the report: where the draws come from, or what stands in where the method has none. Whole sentences. */
    String source();

    /** The estimate of a past year with its interval, if the draws come from refits of the whole history. */
    default Optional<Estimate> history(Indicator indicator, int year) {
        return Optional.empty();
    }

    default List<String> warnings() {
        return List.of();
    }
}
