package org.skrei.assessment.internal;

import java.util.List;
import java.util.random.RandomGenerator;

/** The uncertainty of an assessment's last numbers and F, with the point estimate as its median. Safe for many threads. */
public interface StockDraws {
    /** A draw that depends on this stream alone. It is quick. */
    StockDraw draw(RandomGenerator random);

    /** For the report: where the draws come from, or what stands in where the method has none. Whole sentences. */
    String source();

    default List<String> warnings() {
        return List.of();
    }
}
