package org.skrei.assessment.internal;

import java.util.Map;
import java.util.Objects;
import org.skrei.stock.Quantity;

/**
 * One year of a simulated stock. The arrays are by the assessment's ages, from the youngest. They may be kept, but
 * not changed.
 *
 * @param numbers the truth on 1 January
 * @param fishingMortality the truth, unreported catch included
 * @param totalMortality the true Z, by which a survey late in the year sees fewer fish
 * @param reported every quantity as the manager has it: the reported catch numbers before any sampling error, the
 *     year's weights and maturity, and the M that the manager assumes
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record SimulatedYear(
        int year,
        double[] numbers,
        double[] fishingMortality,
        double[] totalMortality,
        Map<Quantity, double[]> reported) {
    public double[] reported(Quantity quantity) {
        return Objects.requireNonNull(reported.get(quantity));
    }
}
