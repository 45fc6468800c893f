package org.skrei.assessment.internal;

import java.util.Map;
import org.skrei.stock.Quantity;

/**
 * The year after the last catch, where the method estimates it from a survey. Its numbers are the assessed stock's
 * start numbers. The arrays are by age from the youngest.
 *
 * @param biology the weights, maturity and M that the data hold for that year
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record InterimYear(double[] fishingMortality, Map<Quantity, double[]> biology) {}
