package org.skrei.statespace;

import java.util.function.UnaryOperator;
import org.skrei.stock.AgeTable;

/**
 * The biology of the stock, which the model takes as known.
 *
 * @param mBeforeSpawning the share of natural mortality that comes before spawning
 */
public record BiologyTables(
        AgeTable naturalMortality, AgeTable stockWeight, AgeTable maturity, AgeTable mBeforeSpawning) {
    BiologyTables map(UnaryOperator<AgeTable> change) {
        return new BiologyTables(
                change.apply(naturalMortality),
                change.apply(stockWeight),
                change.apply(maturity),
                change.apply(mBeforeSpawning));
    }
}
