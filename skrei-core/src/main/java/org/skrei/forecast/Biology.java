package org.skrei.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.skrei.NoAnswerException;
import org.skrei.Range;
import org.skrei.assessment.internal.InterimYear;
import org.skrei.assessment.internal.StockDraw;
import org.skrei.internal.Checks;
import org.skrei.internal.Words;
import org.skrei.predation.CannibalismResult;
import org.skrei.predation.SeasonalStock;
import org.skrei.projection.internal.Conditions;
import org.skrei.stock.AgeTable;
import org.skrei.stock.AssessedStock;
import org.skrei.stock.Quantity;
import org.skrei.stock.Stock;
import org.skrei.stock.YearSeries;

/**
 * The recent means of an assessed stock, as arrays by age from the youngest, and by season where it has seasons. No
 * field changes once an instance has been handed out.
 */
final class Biology {
    final AssessedStock assessed;
    final Optional<CannibalismResult> predation;
    final Optional<InterimYear> surveyYear;
    final int meanYears;
    final boolean stateSpace;

    /** The years with a catch among those of the means. */
    final Range recent;

    final Range ages;
    final YearSeries recruits;

    /** The recent year classes, from which a forecast takes its recruits. */
    final double[] recruitPool;

    final double recentRecruits;

    /** Whether the assessment itself gives the recruits of the interim year. */
    final boolean knowsInterimRecruits;

    final CatchShares shares;
    final List<String> warnings;

    Conditions fixedConditions;
    double statusQuoF;

    /** The F of a survey-only year as it was estimated, or else the status quo. */
    double usualInterimF;

    double[] numbers;
    double[] stockWeight;
    double[] maturity;
    double[] naturalMortality;
    double[] fBeforeSpawning;
    double[] mBeforeSpawning;
    double[][] selection;
    double[][] catchWeight;

    /**
     * Takes the means.
     *
     * @param stateSpace whether to follow SAM: the last F at age, and the arithmetic mean of the recruits
     */
    Biology(
            AssessedStock assessed,
            Optional<CannibalismResult> predation,
            int meanYears,
            boolean stateSpace,
            Optional<InterimYear> surveyYear) {
        this.assessed = assessed;
        this.predation = predation;
        this.surveyYear = surveyYear;
        this.stateSpace = stateSpace;
        Stock stock = assessed.stock();
        Range years = stock.years();
        this.meanYears = (int) Checks.between(1, years.size(), meanYears, "`mean-years`");
        recent = years.latest(Math.max(1, meanYears - (surveyYear.isPresent() ? 1 : 0)));
        ages = predation.map(result -> result.stock().ages()).orElse(stock.ages());
        MeansAtAge means = new MeansAtAge(ages, recent);
        Map<Quantity, double[]> ahead = surveyYear.map(InterimYear::biology).orElse(Map.of());
        stockWeight = means.of(stock, Quantity.STOCK_WEIGHT, ahead);
        maturity = means.of(stock, Quantity.MATURITY, ahead);
        fBeforeSpawning = means.of(stock, Quantity.F_BEFORE_SPAWNING, ahead);
        mBeforeSpawning = means.of(stock, Quantity.M_BEFORE_SPAWNING, ahead);
        selection = means.bySeason(fishingMortality(), false);
        catchWeight = means.bySeason(catchWeights(), true);
        shares = CatchShares.of(stock, means);
        usualInterimF = fbar(lastF(), stock.ages());
        statusQuoF = surveyYear.isPresent() ? assessed.fbar(assessed.years().last()) : usualInterimF;
        if (stateSpace) {
            takeSelectionOf(lastF());
        }
        scaleSelection();
        warnings = warningsOfZeroWeights(stock);
        if (predation.isEmpty()) {
            naturalMortality = means.of(stock, Quantity.NATURAL_MORTALITY, ahead);
            fixedConditions = Conditions.yearly(ages, naturalMortality);
            recruits = YearSeries.of(years, assessed::recruits);
        } else {
            naturalMortality = naturalMortality(predation.get().stock(), means);
            fixedConditions = Conditions.of(predation.get().stock(), recent);
            recruits = YearSeries.of(years, predation.get()::recruits);
        }
        numbers = ages.map(this::startNumbers);
        knowsInterimRecruits = !Double.isNaN(numbers[0]);
        boolean withInterim = stateSpace && knowsInterimRecruits;
        Range pooled = years.latest(StockModel.RECRUITMENT_YEARS - (withInterim ? 1 : 0));
        recruitPool = DoubleStream.concat(
                        Arrays.stream(pooled.map(recruits::get)),
                        withInterim ? DoubleStream.of(numbers[0]) : DoubleStream.empty())
                .toArray();
        recentRecruits =
                stateSpace ? Arrays.stream(recruitPool).average().orElseThrow() : recruits.geometricMean(pooled);
        numbers[0] = knowsInterimRecruits ? numbers[0] : recentRecruits;
    }

    private Biology(Biology other) {
        assessed = other.assessed;
        predation = other.predation;
        surveyYear = other.surveyYear;
        meanYears = other.meanYears;
        stateSpace = other.stateSpace;
        recent = other.recent;
        ages = other.ages;
        recruits = other.recruits;
        recruitPool = other.recruitPool;
        recentRecruits = other.recentRecruits;
        knowsInterimRecruits = other.knowsInterimRecruits;
        catchWeight = other.catchWeight;
        shares = other.shares;
        warnings = other.warnings;
        fixedConditions = other.fixedConditions;
        statusQuoF = other.statusQuoF;
        usualInterimF = other.usualInterimF;
        numbers = other.numbers;
        stockWeight = other.stockWeight;
        maturity = other.maturity;
        naturalMortality = other.naturalMortality;
        fBeforeSpawning = other.fBeforeSpawning;
        mBeforeSpawning = other.mBeforeSpawning;
        selection = other.selection;
    }

    /** With the start numbers and F of a draw. The selection is scaled again, so that a level of F is still Fbar. */
    Biology drawn(StockDraw draw) {
        double[] numberRatios =
                ratios(draw.interimNumbers(), assessed.stock().ages().map(assessed::startNumbers));
        double[] fRatios = ratios(draw.interimFishingMortality(), lastF());
        Biology copy = new Biology(this);
        copy.numbers = times(numbers, numberRatios);
        copy.selection =
                Arrays.stream(selection).map(season -> times(season, fRatios)).toArray(double[][]::new);
        double level = copy.scaleSelection();
        copy.statusQuoF = statusQuoF * level;
        copy.usualInterimF = usualInterimF * level;
        return copy;
    }

    /** With what the data hold for a survey-only year in place of the means. */
    Biology ofInterimYear() {
        Biology copy = new Biology(this);
        copy.stockWeight = inInterimYear(Quantity.STOCK_WEIGHT, stockWeight);
        copy.maturity = inInterimYear(Quantity.MATURITY, maturity);
        copy.fBeforeSpawning = inInterimYear(Quantity.F_BEFORE_SPAWNING, fBeforeSpawning);
        copy.mBeforeSpawning = inInterimYear(Quantity.M_BEFORE_SPAWNING, mBeforeSpawning);
        if (predation.isEmpty()) {
            copy.naturalMortality = inInterimYear(Quantity.NATURAL_MORTALITY, naturalMortality);
            copy.fixedConditions = Conditions.yearly(ages, copy.naturalMortality);
        }
        return copy;
    }

    /** With the mean weights, maturity and M of these years. Where they have no weight, the recent one stays. */
    Biology ofYears(Range years) {
        MeansAtAge means = new MeansAtAge(ages, years);
        Stock stock = assessed.stock();
        Biology copy = new Biology(this);
        copy.stockWeight = orElse(means.ofWeights(stock.stockWeight(), 1), stockWeight);
        copy.catchWeight = means.bySeason(catchWeights(), true);
        Arrays.setAll(copy.catchWeight, q -> orElse(copy.catchWeight[q], catchWeight[q]));
        copy.maturity = means.of(stock.maturity(), 1);
        copy.naturalMortality = predation
                .map(result -> naturalMortality(result.stock(), means))
                .orElseGet(() -> means.of(stock.naturalMortality(), 1));
        copy.fixedConditions = predation
                .map(result -> Conditions.of(result.stock(), years))
                .orElseGet(() -> Conditions.yearly(ages, copy.naturalMortality));
        return copy;
    }

    private static double[] orElse(double[] weights, double[] others) {
        Arrays.setAll(weights, a -> weights[a] > 0 ? weights[a] : others[a]);
        return weights;
    }

    /** With so many times the M1. */
    Biology withMortalityFactor(double factor) {
        Biology copy = new Biology(this);
        copy.fixedConditions = fixedConditions.withM1Factor(factor);
        copy.naturalMortality =
                ages.map(age -> naturalMortality[age - ages.first()] + (factor - 1) * fixedConditions.yearlyM1(age));
        return copy;
    }

    /** By year, season and age. */
    AgeTable fishingMortality() {
        return predation.map(CannibalismResult::fishingMortality).orElse(assessed.fishingMortality());
    }

    /** By year, season and age. */
    AgeTable catchWeights() {
        return predation
                .map(result -> result.stock().weight())
                .orElse(assessed.stock().catchWeight());
    }

    /** M1 + M2 per year. */
    static double[] naturalMortality(SeasonalStock stock, MeansAtAge means) {
        double[] m1 = means.of(stock.sumByYear(stock.m1()), 1);
        double[] m2 = means.of(stock.sumByYear(stock.m2()), 1);
        Arrays.setAll(m1, a -> m1[a] + m2[a]);
        return m1;
    }

    /** The sum over the seasons. */
    static double[] yearly(double[][] bySeason) {
        double[] sum = new double[bySeason[0].length];
        Arrays.setAll(
                sum,
                a -> Arrays.stream(bySeason).mapToDouble(season -> season[a]).sum());
        return sum;
    }

    /** The mean over the Fbar ages of an F that has these ages. */
    double fbar(double[] f, Range itsAges) {
        return Arrays.stream(assessed.fbarAges().map(age -> f[age - itsAges.first()]))
                        .sum()
                / assessed.fbarAges().size();
    }

    /** Values by the assessment's ages, laid on those of the projection, which may start younger. */
    double[] onOwnAges(double[] values, double otherwise) {
        Range given = assessed.stock().ages();
        return ages.map(age -> given.contains(age) ? values[age - given.first()] : otherwise);
    }

    /** By the assessment's ages. */
    private double[] lastF() {
        return surveyYear
                .map(InterimYear::fishingMortality)
                .orElseGet(
                        () -> assessed.fishingMortality().row(assessed.years().last()));
    }

    private double[] inInterimYear(Quantity quantity, double[] means) {
        double[] own = surveyYear
                .map(year -> year.biology().get(quantity))
                .map(values -> onOwnAges(values, Double.NaN))
                .orElse(means);
        return new Range(0, own.length - 1).map(a -> Double.isNaN(own[a]) ? means[a] : own[a]);
    }

    private double[] ratios(double[] drawn, double[] estimated) {
        return onOwnAges(new Range(0, drawn.length - 1).map(a -> estimated[a] > 0 ? drawn[a] / estimated[a] : 1), 1);
    }

    static double[] times(double[] values, double[] factors) {
        double[] products = new double[values.length];
        Arrays.setAll(products, a -> values[a] * factors[a]);
        return products;
    }

    /** NaN at the youngest age, unless the assessment gives it. */
    private double startNumbers(int age) {
        boolean given = assessed.stock().ages().contains(age) && (predation.isEmpty() || assessed.hasStartNumbers());
        double start = given ? assessed.startNumbers(age) : Double.NaN;
        if (!Double.isNaN(start) || age == ages.first()) {
            return start;
        }
        CannibalismResult result = predation.orElseThrow();
        return survivors(result, age - 1) + (age == ages.last() ? survivors(result, age) : 0);
    }

    private static double survivors(CannibalismResult result, int age) {
        SeasonalStock stock = result.stock();
        double z = Stream.of(result.fishingMortality(), stock.m1(), stock.m2())
                .mapToDouble(rate -> rate.get(stock.years().last(), stock.seasons(), age))
                .sum();
        return result.numbers().get(stock.years().last(), stock.seasons(), age) * Math.exp(-z);
    }

    /** Keeps the division between the seasons. */
    private void takeSelectionOf(double[] f) {
        double[] wanted = onOwnAges(f, Double.NaN);
        double[] yearly = yearly(selection);
        for (double[] season : selection) {
            Arrays.setAll(
                    season,
                    a -> Double.isNaN(wanted[a])
                            ? season[a]
                            : wanted[a] * (yearly[a] > 0 ? season[a] / yearly[a] : 1.0 / selection.length));
        }
    }

    /** Scales the selection to an Fbar of 1, and returns the Fbar that it had. */
    private double scaleSelection() {
        double fbar = fbar(yearly(selection), ages);
        if (!(fbar > 0)) {
            throw new NoAnswerException("There was no fishing at ages " + assessed.fbarAges() + " in " + recent
                    + ", so there is no selection to project with. Give more `mean-years`.");
        }
        for (double[] season : selection) {
            Arrays.setAll(season, a -> season[a] / fbar);
        }
        return fbar;
    }

    private List<String> warningsOfZeroWeights(Stock stock) {
        List<String> zeros = new ArrayList<>();
        for (int year : recent) {
            stock.ages().stream()
                    .filter(age -> stock.catchWeight().get(year, age) == 0)
                    .forEach(age -> zeros.add("age " + age + " in " + year));
        }
        return zeros.isEmpty()
                ? List.of()
                : List.of(
                        "The catch weight is zero at " + Words.some(zeros)
                                + ". The projection uses the mean of the other recent years; where there is none, that age adds nothing to the catch.");
    }
}
