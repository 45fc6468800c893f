package org.skrei.stock.internal;

import java.util.stream.DoubleStream;
import org.skrei.stock.AgeTable;

/** How fast the cohorts of a published assessment decline: ln(N(y, a)/N(y + 1, a + 1)) = F + M. */
final class CohortDecline {
    private CohortDecline() {}

    /** The median of the decline less F and this M, over the true ages; NaN without N and F. */
    static double beyondFishing(Published published, AgeTable.Yearly m) {
        if (!published.isWhole()) {
            return Double.NaN;
        }
        AgeTable n = published.numbers().orElseThrow();
        AgeTable f = published.fishingMortality().orElseThrow();
        DoubleStream.Builder rest = DoubleStream.builder();
        for (int year : n.years()) {
            for (int age = n.ages().first(); age < n.ages().last() - 1; age++) {
                rest.add(Math.log(Cells.known(n, year, age) / Cells.known(n, year + 1, age + 1))
                        - Cells.known(f, year, age)
                        - m.at(year, age));
            }
        }
        return Cells.median(rest.build().toArray());
    }
}
