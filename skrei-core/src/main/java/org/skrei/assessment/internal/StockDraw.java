package org.skrei.assessment.internal;

import org.skrei.stock.AssessedStock;

/**
 * One state in which the stock may be, given an assessment. The arrays are by the assessment's ages, from the
 * youngest, and must not be changed.
 *
 * @param numbers on 1 January of the last catch year
 * @param fishingMortality in that year
 * @param interimNumbers on the next 1 January, process noise included. The youngest age is NaN if no survey saw it
 * @param interimFishingMortality in that next year: a draw where the method has a process for F, else the last F
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record StockDraw(
        double[] numbers, double[] fishingMortality, double[] interimNumbers, double[] interimFishingMortality) {
    /** For a method in which F has no process. */
    public StockDraw(double[] numbers, double[] fishingMortality, double[] interimNumbers) {
        this(numbers, fishingMortality, interimNumbers, fishingMortality);
    }

    /** The point estimate, about which the draws lie. */
    public static StockDraw of(AssessedStock stock) {
        int last = stock.years().last();
        return new StockDraw(
                stock.numbers().row(last),
                stock.fishingMortality().row(last),
                stock.stock().ages().map(stock::startNumbers));
    }
}
