package org.skrei.assessment;

import java.util.ArrayList;
import java.util.List;
import org.skrei.Range;
import org.skrei.internal.Words;
import org.skrei.plausibility.Plausibility;
import org.skrei.separable.SeparableFit;
import org.skrei.separable.SeparableSettings;
import org.skrei.separable.SeparableVpa;
import org.skrei.stock.AgeTable;
import org.skrei.stock.AssessedStock;
import org.skrei.stock.CatchEquation;
import org.skrei.stock.Stock;

/**
 * An annual separable VPA with its plus group, which takes the F of the oldest true age.
 *
 * @param fit the model of the true ages, with its selection and residuals
 */
public record Separable(Assessment assessment, SeparableFit fit) {
    private static final int LONG_WINDOW = 15;

    /** Fits one selection pattern to all years of the stock. */
    public static Separable assess(Stock stock, Range fbarAges, SeparableSettings settings) {
        Range years = stock.years();
        int oldest = stock.ages().last() - 1;
        Range trueAges = new Range(stock.ages().first(), oldest);
        SeparableFit fit =
                SeparableVpa.fit(stock.catchNumbers().window(years, trueAges), stock.naturalMortality(), settings);
        AgeTable f = AgeTable.of(
                years, stock.ages(), (year, age) -> fit.fishingMortality().get(year, Math.min(age, oldest)));
        AgeTable n = AgeTable.of(
                years,
                stock.ages(),
                (year, age) -> age <= oldest
                        ? fit.numbers().get(year, age)
                        : CatchEquation.numbers(
                                stock.catchNumbers().get(year, age),
                                f.get(year, age),
                                stock.naturalMortality().get(year, age)));
        AssessedStock assessed = new AssessedStock(stock, n, f, fbarAges);
        List<String> warnings = new ArrayList<>(Plausibility.ofEstimates(assessed));
        if (!fit.converged()) {
            warnings.add("After its " + Words.count(fit.sweeps(), "sweep")
                    + " the separable VPA has not converged. Leave out `iterations` to reach the fixed point.");
        }
        if (years.size() > LONG_WINDOW) {
            warnings.add("One selection pattern is assumed for all " + years.size()
                    + " years, though gear changes. Look at the residuals, or choose recent `years`.");
        }
        return new Separable(new Assessment(assessed, warnings), fit);
    }
}
