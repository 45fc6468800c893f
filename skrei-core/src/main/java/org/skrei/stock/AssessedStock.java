package org.skrei.stock;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.skrei.InputException;
import org.skrei.Range;
import org.skrei.internal.Checks;

/**
 * A stock with its estimated numbers on 1 January and yearly fishing mortality, whatever method gave them.
 *
 * @param numbers may run one year past the stock, to give the start of a forecast; that year may have missing cells
 * @param fbarAges the ages of the mean F
 */
public record AssessedStock(Stock stock, AgeTable numbers, AgeTable fishingMortality, Range fbarAges) {
    public AssessedStock {
        Checks.within(stock.ages(), fbarAges, "`fbar`");
        boolean yearAhead = numbers.years()
                .equals(new Range(stock.years().first(), stock.years().last() + 1));
        AgeTable assessed = yearAhead ? numbers.window(stock.years(), numbers.ages()) : numbers;
        for (AgeTable table : List.of(assessed, fishingMortality)) {
            if (!table.years().equals(stock.years()) || !table.ages().equals(stock.ages())) {
                throw new InputException(
                        "N and F must have the stock's " + stock.catchNumbers() + ", not " + table + ".");
            }
        }
    }

    public Range years() {
        return stock.years();
    }

    /** The number at the youngest age. */
    public double recruits(int year) {
        return numbers.get(year, stock.ages().first());
    }

    /** The geometric mean of the recruits of these years. */
    public double meanRecruits(Range years) {
        return YearSeries.of(years, this::recruits).geometricMean(years);
    }

    /** The number alive at the end of a year, of those that had this age in it. */
    public double survivors(int year, int age) {
        return numbers.get(year, age)
                * Math.exp(-fishingMortality.get(year, age)
                        - stock.naturalMortality().get(year, age));
    }

    /** Whether the assessment itself gives numbers for the year after its last. */
    public boolean hasStartNumbers() {
        return numbers.years().last() > years().last();
    }

    /**
     * The number at an age on 1 January after the last year, where a forecast starts: as the assessment gives it, or
     * else the survivors. At the youngest age it is NaN unless the assessment gives it.
     */
    public double startNumbers(int age) {
        int last = years().last();
        double given = numbers.at(last + 1, age);
        if (!Double.isNaN(given) || age == stock.ages().first()) {
            return given;
        }
        return survivors(last, age - 1) + (age == stock.ages().last() ? survivors(last, age) : 0);
    }

    /** On 1 January. */
    public double totalBiomass(int year) {
        return sumOverAges(age -> biomass(year, age));
    }

    /** At spawning: Σ N·w·maturity·exp(−pF·F − pM·M), where pF and pM are the shares of F and M before it. */
    public double ssb(int year) {
        return sumOverAges(age -> biomass(year, age)
                * stock.maturity().get(year, age)
                * Math.exp(-stock.table(Quantity.F_BEFORE_SPAWNING).get(year, age) * fishingMortality.get(year, age)
                        - stock.table(Quantity.M_BEFORE_SPAWNING).get(year, age)
                                * stock.naturalMortality().get(year, age)));
    }

    /** The unweighted mean of F over the Fbar ages. */
    public double fbar(int year) {
        return fbarAges.stream()
                        .mapToDouble(age -> fishingMortality.get(year, age))
                        .sum()
                / fbarAges.size();
    }

    /** The mature part of the biomass on 1 January. */
    public double matureBiomass(int year) {
        return sumOverAges(age -> biomass(year, age) * stock.maturity().get(year, age));
    }

    /** The immature part of the biomass on 1 January. */
    public double immatureBiomass(int year) {
        return sumOverAges(age -> biomass(year, age) * (1 - stock.maturity().get(year, age)));
    }

    /** The mature part of the catch in weight. */
    public double matureCatch(int year) {
        return sumOverAges(age -> caught(year, age) * stock.maturity().get(year, age));
    }

    /** The immature part of the catch in weight. */
    public double immatureCatch(int year) {
        return sumOverAges(age -> caught(year, age) * (1 - stock.maturity().get(year, age)));
    }

    /** The input of the two-stage model. */
    public StageSeries stageSeries() {
        return new StageSeries(
                YearSeries.of(years(), this::matureBiomass),
                YearSeries.of(years(), this::immatureBiomass),
                YearSeries.of(years(), this::matureCatch),
                YearSeries.of(years(), this::immatureCatch));
    }

    /** The input of the rebuilding model. */
    public BiomassSeries biomassSeries() {
        return new BiomassSeries(
                YearSeries.of(years(), this::totalBiomass), YearSeries.of(years(), stock::catchInWeight));
    }

    private double biomass(int year, int age) {
        return numbers.get(year, age) * stock.stockWeight().get(year, age);
    }

    private double caught(int year, int age) {
        return stock.catchNumbers().get(year, age) * stock.catchWeight().get(year, age);
    }

    private double sumOverAges(IntToDoubleFunction term) {
        double sum = 0;
        for (int age = stock.ages().first(); age <= stock.ages().last(); age++) {
            sum += term.applyAsDouble(age);
        }
        return sum;
    }
}
