package org.skrei.predation;

import java.util.List;
import java.util.Optional;
import org.skrei.Range;
import org.skrei.separable.SeparableFit;
import org.skrei.stock.AgeTable;
import org.skrei.stock.AssessedStock;
import org.skrei.stock.Stock;
import org.skrei.stock.YearSeries;

/** A solved VPA with cannibalism. Tables are by year, season and age, and missing before the youngest age recruits. */
public final class CannibalismResult {
    private final CannibalismSettings settings;
    private final SeasonalStock stock;
    private final AgeTable numbers;
    private final AgeTable meanNumbers;
    private final AgeTable fishingMortality;
    private final Optional<Food> food;
    private final Optional<Consumption> consumption;
    private final Optional<Suitabilities> suitabilities;
    private final Optional<SeparableFit> separable;
    private final List<Integer> stomachYears;
    private final int sweeps;
    private final List<String> warnings;

    CannibalismResult(
            CannibalismData data,
            CannibalismSettings settings,
            SeasonalCohorts cohorts,
            TerminalCohorts terminal,
            Optional<PredationModel> feeding,
            int sweeps) {
        this.settings = settings;
        this.sweeps = sweeps;
        stock = data.stock().withM2(cohorts.table(cohorts.m2));
        numbers = cohorts.table(cohorts.numbers);
        meanNumbers = cohorts.table(cohorts.mean);
        fishingMortality = cohorts.table(cohorts.f);
        food = feeding.map(model -> model.food(cohorts));
        consumption = feeding.map(model -> model.consumption(cohorts));
        suitabilities = feeding.flatMap(PredationModel::suitabilities);
        separable = terminal.separable();
        stomachYears = feeding.stream()
                .flatMap(model -> model.sampleSteps().stream())
                .map(t -> data.stock().years().first() + t / data.stock().seasons())
                .distinct()
                .toList();
        warnings = new CannibalismWarnings(data, settings, cohorts, terminal).list(feeding, consumption);
    }

    private CannibalismResult(CannibalismResult solved, Food food, Suitabilities suitabilities) {
        settings = solved.settings;
        sweeps = solved.sweeps;
        stock = solved.stock;
        numbers = solved.numbers;
        meanNumbers = solved.meanNumbers;
        fishingMortality = solved.fishingMortality;
        consumption = solved.consumption;
        separable = solved.separable;
        stomachYears = solved.stomachYears;
        warnings = solved.warnings;
        this.food = Optional.of(food);
        this.suitabilities = Optional.of(suitabilities);
    }

    /** The same solution, with a feeding model from elsewhere for the years to be projected. */
    public CannibalismResult withFeeding(Food newFood, Suitabilities newSuitabilities) {
        return new CannibalismResult(this, newFood, newSuitabilities);
    }

    public CannibalismSettings settings() {
        return settings;
    }

    /** The input with the M2 of the solution. A single-species run on it gives this result's N and F. */
    public SeasonalStock stock() {
        return stock;
    }

    /** At the start of each season. */
    public AgeTable numbers() {
        return numbers;
    }

    /** The mean over each season. */
    public AgeTable meanNumbers() {
        return meanNumbers;
    }

    /** Per season; {@link SeasonalStock#sumByYear} gives the yearly rates. */
    public AgeTable fishingMortality() {
        return fishingMortality;
    }

    /** M2 per season; {@link SeasonalStock#sumByYear} gives the yearly rates. */
    public AgeTable predationMortality() {
        return stock.m2();
    }

    /** Whether the M2 of the prey ages in this season was estimated. If not, it is the input's. */
    public boolean estimated(int year, int season) {
        return consumption.isPresent() && consumption.get().covers(year, season);
    }

    /** The number at the youngest age when it recruits. */
    public double recruits(int year) {
        return numbers.get(year, stock.recruitSeason(), stock.ages().first());
    }

    /** The geometric mean of the recruits, as a multiple of that of another run over the same years. */
    public double recruitmentRatio(CannibalismResult other) {
        Range years = stock().years();
        return YearSeries.of(years, this::recruits).geometricMean(years)
                / YearSeries.of(years, other::recruits).geometricMean(years);
    }

    /** The fish eaten in each season by their own kind: M2·N̄, whether M2 is estimated or given. */
    public AgeTable numbersEaten() {
        return AgeTable.of(
                stock.years(),
                stock.seasons(),
                stock.ages(),
                (year, season, age) -> stock.m2().get(year, season, age) * meanNumbers.get(year, season, age));
    }

    /** The weight of its own kind that the stock ate in a year: Σ M2·N̄·weight, whether M2 is estimated or given. */
    public double eatenInWeight(int year) {
        double sum = 0;
        for (int season = 1; season <= stock.seasons(); season++) {
            for (int age : stock.ages()) {
                if (stock.exists(season, age)) {
                    double eaten = stock.m2().get(year, season, age) * meanNumbers.get(year, season, age);
                    sum += eaten * stock.weight().get(year, season, age);
                }
            }
        }
        return sum;
    }

    /** The food as the run used it: outside prey pooled or left out, other food revised. Empty for a single species. */
    public Optional<Food> food() {
        return food;
    }

    /** Empty for a single species. */
    public Optional<Consumption> consumption() {
        return consumption;
    }

    /** They sum to one over the prey. Empty in the modes that have none. */
    public Optional<Suitabilities> suitabilities() {
        return suitabilities;
    }

    /** The separable model that gave the terminal Fs, if one did. */
    public Optional<SeparableFit> separable() {
        return separable;
    }

    /** The years whose stomachs gave the diets or the suitabilities. */
    public List<Integer> stomachYears() {
        return stomachYears;
    }

    /** How many times the VPA was worked back through all years. */
    public int sweeps() {
        return sweeps;
    }

    public List<String> warnings() {
        return warnings;
    }

    /**
     * The solution by whole years, as the other analyses take it: numbers on 1 January, and F and M summed over the
     * seasons. See {@link SeasonalStock#yearly}.
     */
    public AssessedStock assessed(AgeTable maturity, Range fbarAges) {
        Stock yearly = stock.yearly(maturity);
        return new AssessedStock(
                yearly,
                AgeTable.of(yearly.years(), yearly.ages(), (year, age) -> numbers.get(year, 1, age)),
                stock.sumByYear(fishingMortality).window(yearly.years(), yearly.ages()),
                fbarAges);
    }
}
