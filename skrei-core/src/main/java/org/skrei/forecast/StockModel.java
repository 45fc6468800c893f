package org.skrei.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.skrei.InputException;
import org.skrei.Range;
import org.skrei.assessment.internal.InterimYear;
import org.skrei.assessment.internal.StockDraw;
import org.skrei.internal.Checks;
import org.skrei.predation.CannibalismResult;
import org.skrei.projection.internal.Conditions;
import org.skrei.stock.AssessedStock;
import org.skrei.stock.Quantity;
import org.skrei.stock.YearSeries;

/**
 * The stock as it is projected: its numbers on the 1 January after the assessment, and the mean weights, maturity,
 * selection and natural mortality of recent years. Fishing is a level F times the selection, which is scaled so that
 * F is Fbar. With suitabilities, cannibalism follows the size of the stock.
 */
public final class StockModel {
    /** The recruitment of a short forecast is the geometric mean of so many years. */
    static final int RECRUITMENT_YEARS = 10;

    final Biology biology;
    final Conditions conditions;

    /** F by season and age at level 1. */
    final double[][] selection;

    /** How many years later than today that selection takes the fish. */
    final double shift;

    final WeightResponse growth;

    private StockModel(
            Biology biology, Conditions conditions, double[][] selection, double shift, WeightResponse growth) {
        this.shift = shift;
        this.growth = growth;
        this.biology = biology;
        this.conditions = conditions;
        this.selection = selection;
    }

    /** With means of the last three years. */
    public static StockModel of(AssessedStock stock) {
        return of(stock, Math.min(3, stock.years().size()));
    }

    /** With means of so many of the last years. */
    public static StockModel of(AssessedStock stock, int meanYears) {
        return of(new Biology(stock, Optional.empty(), meanYears, false, Optional.empty()));
    }

    /** By season, and with M2 from the suitabilities of the predation model where it has any. */
    public static StockModel of(AssessedStock stock, CannibalismResult predation, int meanYears) {
        return of(new Biology(stock, Optional.of(predation), meanYears, false, Optional.empty()));
    }

    private static StockModel of(Biology biology) {
        return new StockModel(
                biology,
                biology.predation
                        .map(predation -> Conditions.of(predation, biology.recent))
                        .orElse(biology.fixedConditions),
                biology.selection,
                0,
                WeightResponse.NONE);
    }

    /**
     * As SAM projects a state-space assessment: the selection is that of the last year, since F is a random walk, and
     * the recruitment is the arithmetic mean of the last ten years.
     */
    public StockModel asStateSpace() {
        return of(new Biology(assessed(), biology.predation, biology.meanYears, true, Optional.empty()));
    }

    /**
     * The same where the last year of the assessment has surveys but no catch. That is the interim year, its numbers are
     * the assessed stock's start numbers, and it counts among the years of the means.
     *
     * @param fishingMortality in that year, by age from the youngest
     * @param known the weights, maturity and M that the data hold for it, likewise by age
     */
    public StockModel asStateSpace(double[] fishingMortality, Map<Quantity, double[]> known) {
        int count = assessed().stock().ages().size();
        if (fishingMortality.length != count || known.values().stream().anyMatch(row -> row.length != count)) {
            throw new InputException("The survey year needs one value for each of the ages "
                    + assessed().stock().ages() + ".");
        }
        InterimYear year = new InterimYear(fishingMortality.clone(), Map.copyOf(known));
        return of(new Biology(assessed(), biology.predation, biology.meanYears, true, Optional.of(year)));
    }

    /** With the start numbers, selection and status quo F of one draw of the assessment, under today's gear. */
    StockModel drawn(StockDraw draw) {
        Biology drawn = biology.drawn(draw);
        return new StockModel(drawn, conditions, drawn.selection, 0, growth);
    }

    /** For the catch and SSB of the interim year, whose own weights, maturity and M may be known. */
    StockModel inInterimYear() {
        if (biology.surveyYear.isEmpty()) {
            return this;
        }
        Biology own = biology.ofInterimYear();
        return new StockModel(own, hasCannibalism() ? conditions : own.fixedConditions, selection, shift, growth);
    }

    /** The same stock with the mean weights, maturity, M and feeding of these years. */
    StockModel withBiologyOf(Range years) {
        Biology own = biology.ofYears(years);
        Conditions feeding = hasCannibalism() ? Conditions.of(own.predation.orElseThrow(), years) : own.fixedConditions;
        return new StockModel(own, feeding, selection, shift, growth);
    }

    /** The same stock with so many times its M, cannibalism aside. */
    StockModel withMortalityFactor(double factor) {
        return factor == 1
                ? this
                : new StockModel(
                        biology.withMortalityFactor(factor), conditions.withM1Factor(factor), selection, shift, growth);
    }

    /** The same stock under the gear of another. */
    StockModel withSelectionOf(StockModel other) {
        return new StockModel(biology, conditions, other.selection, other.shift, growth);
    }

    /** The same stock with M2 held at its recent mean, whatever the number of cannibals. */
    public StockModel withFixedMortality() {
        return new StockModel(biology, biology.fixedConditions, selection, shift, growth);
    }

    /**
     * The same stock under gear that takes every fish so many years later in life (or earlier, if negative) than
     * today's. The level F stays a measure of effort, and can then be far from Fbar.
     */
    public StockModel withSelectionShift(double years) {
        Checks.between(-ages().size(), ages().size(), years, "The selection shift");
        return new StockModel(biology, conditions, shiftedSelection(years), years, growth);
    }

    double[][] shiftedSelection(double years) {
        double[][] shifted = new double[selection.length][ages().size()];
        for (int q = 0; q < shifted.length; q++) {
            for (int a = 0; a < shifted[q].length; a++) {
                shifted[q][a] = interpolate(biology.selection[q], a - years);
            }
        }
        return shifted;
    }

    /**
     * The same stock with density-dependent growth: all weights fall by so many per cent when the stock grows by 1 % from
     * its recent size. What a cannibal eats, and the weight of its prey, stay as they are.
     */
    public StockModel withWeightElasticity(double elasticity) {
        Checks.between(0, 0.9, elasticity, "`weight-elasticity`");
        return new StockModel(biology, conditions, selection, shift, WeightResponse.of(this, elasticity));
    }

    public double weightElasticity() {
        return growth.elasticity;
    }

    /** The size that weights respond to, in an assessed year and as a share of its recent mean. */
    public double relativeSize(int year) {
        return WeightResponse.relativeSize(this, year);
    }

    /** Selection is zero a year before the youngest age, and constant beyond the oldest. */
    static double interpolate(double[] byAge, double position) {
        int below = (int) Math.floor(position);
        double younger = below < 0 ? 0 : byAge[Math.min(below, byAge.length - 1)];
        double older = below < -1 ? 0 : byAge[Math.min(below + 1, byAge.length - 1)];
        return younger + (position - below) * (older - younger);
    }

    /** The assessment that it starts from. */
    public AssessedStock assessed() {
        return biology.assessed;
    }

    /** The ages, the plus group included. */
    public Range ages() {
        return conditions.ages();
    }

    /** The year after the assessment, in which the advice for the next is given. */
    public int firstYear() {
        return assessed().years().last() + 1;
    }

    /** The years whose means it holds. */
    public Range recentYears() {
        return biology.recent;
    }

    /** Whether M2 follows the size of the stock. */
    public boolean hasCannibalism() {
        return conditions.prey().isPresent();
    }

    /** Whether it follows the conventions of {@link #asStateSpace()}. */
    public boolean isStateSpace() {
        return biology.stateSpace;
    }

    /** Whether the assessment estimates the interim year from its surveys. */
    public boolean hasSurveyYear() {
        return biology.surveyYear.isPresent();
    }

    /** From the mean share of M that comes before spawning, or else of F, weighted by maturity. */
    public SpawningTime spawningTime() {
        double mature = 0;
        double shareOfM = 0;
        double shareOfF = 0;
        for (int a = 0; a < biology.maturity.length; a++) {
            mature += biology.maturity[a];
            shareOfM += biology.maturity[a] * biology.mBeforeSpawning[a];
            shareOfF += biology.maturity[a] * biology.fBeforeSpawning[a];
        }
        return SpawningTime.at(mature == 0 ? 0 : (shareOfM > 0 ? shareOfM : shareOfF) / mature);
    }

    /** Fbar in the last year with catch data, which every step calls today. */
    public double statusQuoF() {
        return biology.statusQuoF;
    }

    /** The highest Fbar in the assessment. */
    public double highestF() {
        return Arrays.stream(assessed().years().map(assessed()::fbar)).max().orElseThrow();
    }

    /** An F of over 1.25 times the highest assessed is an extrapolation. */
    boolean isBeyondExperience(double f) {
        return f > 1.25 * highestF();
    }

    /** The assessed number at the youngest age. */
    public YearSeries recruits() {
        return biology.recruits;
    }

    /** The geometric mean of the last ten years' recruits, or the arithmetic mean {@link #asStateSpace()}. */
    public double recentRecruits() {
        return biology.recentRecruits;
    }

    /** Whether the assessment gives the recruits of the first year. */
    public boolean knowsInterimRecruits() {
        return biology.knowsInterimRecruits;
    }

    /** On 1 January of the first year. The youngest age has the recent recruitment, unless the assessment gives it. */
    public double numbers(int age) {
        return biology.numbers[age - ages().first()];
    }

    /** F over the year at this age, at level 1. */
    public double selection(int age) {
        return Arrays.stream(selection)
                .mapToDouble(season -> season[age - ages().first()])
                .sum();
    }

    /** The Fbar of a level of fishing, which differs from it under a shifted selection. */
    double fbar(double level) {
        return level
                * assessed().fbarAges().stream()
                        .mapToDouble(this::selection)
                        .average()
                        .orElseThrow();
    }

    public double maturity(int age) {
        return biology.maturity[age - ages().first()];
    }

    public double stockWeight(int age) {
        return biology.stockWeight[age - ages().first()];
    }

    /** The mean over the seasons, weighted by F. */
    public double catchWeight(int age) {
        int a = age - ages().first();
        double total = selection(age);
        return IntStream.range(0, selection.length)
                .mapToDouble(
                        q -> biology.catchWeight[q][a] * (total > 0 ? selection[q][a] / total : 1.0 / selection.length))
                .sum();
    }

    /** The weight landed for each fish caught. */
    public double landedWeight(int age) {
        return catchWeight(age) * biology.shares.landed()[age - ages().first()];
    }

    public boolean hasDiscards() {
        return assessed().stock().hasDiscards();
    }

    /** The recent mean per year, cannibalism included. */
    public double naturalMortality(int age) {
        return biology.naturalMortality[age - ages().first()];
    }

    public List<String> warnings() {
        return biology.warnings;
    }
}
