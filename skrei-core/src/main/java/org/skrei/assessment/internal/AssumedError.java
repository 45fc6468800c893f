package org.skrei.assessment.internal;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.skrei.internal.Words;
import org.skrei.stock.AssessedStock;

/**
 * The stand-in for an uncertainty that is not known: all numbers times one lognormal error, and all Fs divided by it,
 * so that the catch stays about the same.
 */
final class AssumedError implements StockDraws {
    private static final double LOG_SD = 0.2;

    private final StockDraw estimate;
    private final String reason;

    /** The reason says why a stand-in is needed. */
    AssumedError(AssessedStock stock, String reason) {
        this.estimate = StockDraw.of(stock);
        this.reason = reason;
    }

    @Override
    public StockDraw draw(RandomGenerator random) {
        double factor = Math.exp(LOG_SD * random.nextGaussian());
        return new StockDraw(
                times(estimate.numbers(), factor),
                times(estimate.fishingMortality(), 1 / factor),
                times(estimate.interimNumbers(), factor));
    }

    @Override
    public String source() {
        return reason
                + " In its place, the numbers at all ages share one assumed error, with a log standard deviation of "
                + Words.exact(LOG_SD) + ".";
    }

    private static double[] times(double[] values, double factor) {
        return Arrays.stream(values).map(value -> factor * value).toArray();
    }
}
