package org.skrei.forecast;

import java.util.Arrays;
import org.skrei.stock.Discards;
import org.skrei.stock.Quantity;
import org.skrei.stock.Stock;

/**
 * The landings and the discards at each age, as shares of its catch in weight. With the means q of the landed share in
 * numbers, they are q·landed weight and (1 − q)·discard weight, over the catch weight. They sum to 1 only as far as
 * the three weights in the data agree.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record CatchShares(double[] landed, double[] discarded, double[] landedInNumbers) {
    static CatchShares of(Stock stock, MeansAtAge means) {
        int count = means.ages().size();
        CatchShares shares = new CatchShares(new double[count], new double[count], new double[count]);
        Arrays.fill(shares.landedInNumbers, 1);
        Arrays.fill(shares.landed, 1);
        if (stock.hasDiscards()) {
            Discards discards = stock.discards();
            double[] share = means.of(discards.landedShare(), 1);
            double[] landed = means.ofWeights(discards.landedWeight(), 1);
            double[] discarded = means.ofWeights(discards.discardWeight(), 1);
            double[] caught = means.ofWeights(stock.table(Quantity.CATCH_WEIGHT), 1);
            for (int a = 0; a < count; a++) {
                if (caught[a] > 0) {
                    shares.landedInNumbers[a] = share[a];
                    shares.landed[a] = share[a] * relative(landed[a], caught[a]);
                    shares.discarded[a] = (1 - share[a]) * relative(discarded[a], caught[a]);
                }
            }
        }
        return shares;
    }

    /** Fish without a weight of their own weigh as the catch does. */
    static double relative(double weight, double catchWeight) {
        return weight > 0 && catchWeight > 0 ? weight / catchWeight : 1;
    }
}
