package org.skrei.assessment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.skrei.NoAnswerException;
import org.skrei.Range;
import org.skrei.internal.Checks;
import org.skrei.internal.Words;
import org.skrei.plausibility.Plausibility;
import org.skrei.stock.AgeTable;
import org.skrei.stock.AssessedStock;
import org.skrei.stock.CatchEquation;
import org.skrei.stock.Stock;
import org.skrei.stock.Survey;

/** Extended survivors analysis (Shepherd 1999; Darby and Flatman 1994): a VPA tuned to surveys. It matches FLXSA 2.6. */
public final class Xsa {
    /** A recent Fbar below this means that the survivors grew without bound. */
    private static final double VANISHING_F = 1e-5;

    /** A last step above this, in log survivors, is worth a warning after a fixed number of iterations. */
    private static final double UNSETTLED = 1e-6;

    private final Assessment assessment;
    private final List<Survey> surveys;
    private final XsaSettings settings;
    private final XsaIteration solution;

    private Xsa(Assessment assessment, List<Survey> surveys, XsaSettings settings, XsaIteration solution) {
        this.assessment = assessment;
        this.surveys = List.copyOf(surveys);
        this.settings = settings;
        this.solution = solution;
    }

    /** With the default settings and Fbar ages. */
    public static Xsa assess(Stock stock, List<Survey> surveys) {
        return assess(stock, surveys, AgeChoices.fbarAges(stock), XsaSettings.defaults());
    }

    /**
     * Survey cells that are not above zero, are a plus group, or lie outside the years and true ages of the catch, play
     * no part.
     *
     * @throws NoAnswerException if no survey is usable or the iteration has no fixed point
     */
    public static Xsa assess(Stock stock, List<Survey> offered, Range fbarAges, XsaSettings settings) {
        return assess(stock, offered, fbarAges, settings, XsaIteration.TOLERANCE);
    }

    private static Xsa assess(
            Stock stock, List<Survey> offered, Range fbarAges, XsaSettings settings, double tolerance) {
        List<Survey> surveys = offered.stream().map(Survey::withoutPlusGroup).toList();
        Checks.within(stock.ages(), fbarAges, "`fbar`");
        XsaSettings suited = settings.suitedTo(stock.ages(), surveys);
        List<String> warnings = new ArrayList<>(UsableSeries.beyondReach(stock, offered));
        XsaIteration solution = new XsaIteration(stock, surveys, suited, warnings);
        try {
            suited.iterations().ifPresentOrElse(solution::iterate, () -> solution.converge(tolerance));
        } catch (NoAnswerException e) {
            throw UsableSeries.mayHidePlusGroup(stock, offered)
                    ? new NoAnswerException(e.getMessage()
                            + " If the last age of a fleet is a plus group, say so with `survey-plus-group`.")
                    : e;
        }
        AssessedStock assessed = withPlusGroup(stock, solution.table, fbarAges, warnings);
        int last = stock.years().last();
        if (Double.isNaN(solution.change) || (assessed.fbar(last) < VANISHING_F && stock.catchInWeight(last) > 0)) {
            throw new NoAnswerException("These surveys do not determine the size of the stock: F in " + last
                    + " runs to zero. Try stronger shrinkage (a smaller `shrink-se`), or other fleets.");
        }
        if (solution.change > UNSETTLED) {
            warnings.add(
                    "After its " + Words.count(solution.iterations, "iteration")
                            + " the XSA has not converged: the last still changed survivors by "
                            + Words.percent(Math.expm1(solution.change))
                            + ", and the distance left can be many times that. Leave out `iterations` to reach the fixed point.");
        }
        warnings.addAll(XsaWarnings.of(stock, surveys, solution));
        warnings.addAll(Plausibility.ofEstimates(assessed));
        return new Xsa(new Assessment(assessed, warnings), surveys, suited, solution);
    }

    /** The plus group takes the F and (as in FLXSA) the M of the oldest true age, and its number follows from its catch. */
    private static AssessedStock withPlusGroup(Stock stock, Cohorts table, Range fbarAges, List<String> warnings) {
        double[][] n = new double[table.years][table.ages + 1];
        double[][] f = new double[table.years][table.ages + 1];
        List<Integer> unknown = new ArrayList<>();
        for (int y = 0; y < table.years; y++) {
            System.arraycopy(table.n, y * table.ages, n[y], 0, table.ages);
            System.arraycopy(table.f, y * table.ages, f[y], 0, table.ages);
            double plusF = f[y][table.ages - 1] > 0 ? f[y][table.ages - 1] : f[y][Math.max(0, table.ages - 2)];
            double caught = stock.catchNumbers()
                    .get(stock.years().first() + y, stock.ages().last());
            double m = table.m[(y + 1) * table.ages - 1];
            f[y][table.ages] = plusF;
            n[y][table.ages] =
                    plusF > 0 ? CatchEquation.numbers(caught, plusF, m) : CatchEquation.backCalculate(caught, 0, m);
            if (plusF == 0 && caught == 0 && y > 0) {
                // In a moratorium the catch says nothing, and FLXSA has no answer. The survivors do.
                for (int a = table.ages - 1; a <= table.ages; a++) {
                    n[y][table.ages] += n[y - 1][a]
                            * Math.exp(-f[y - 1][a]
                                    - stock.naturalMortality()
                                            .get(
                                                    stock.years().first() + y - 1,
                                                    stock.ages().first() + a));
                }
            } else if (plusF == 0) {
                unknown.add(stock.years().first() + y);
            }
        }
        if (!unknown.isEmpty()) {
            warnings.add("The plus group has no F to start from in " + Words.runs(unknown)
                    + ", and holds only the fish that were caught. The spawning stock is then too low.");
        }
        int year = stock.years().first();
        int age = stock.ages().first();
        return new AssessedStock(stock, AgeTable.ofRows(year, age, n), AgeTable.ofRows(year, age, f), fbarAges);
    }

    /** The same analysis of other data. */
    public Xsa refit(Stock stock, List<Survey> otherSurveys) {
        return assess(stock, otherSurveys, stock().fbarAges(), settings);
    }

    /** The stock from other surveys, to about four digits. That is enough for one of many random draws, and quicker. */
    public AssessedStock roughlyWith(List<Survey> otherSurveys) {
        return assess(stock().stock(), otherSurveys, stock().fbarAges(), settings, 1e-5)
                .stock();
    }

    public Assessment assessment() {
        return assessment;
    }

    public AssessedStock stock() {
        return assessment.stock();
    }

    public List<Survey> surveys() {
        return surveys;
    }

    /** The settings, with the defaults that the data gave. */
    public XsaSettings settings() {
        return settings;
    }

    public int iterations() {
        return solution.iterations;
    }

    /** The number alive at the end of the last year, of the cohort that had this true age in it. */
    public double survivors(int age) {
        Range ages = stock().stock().ages();
        Checks.within(new Range(ages.first(), ages.last() - 1), new Range(age, age), "The age of survivors");
        return Math.exp(solution.logSurvivors[age - ages.first()]);
    }

    /** For every fleet and age that was used. */
    public List<Catchability> catchabilities() {
        return solution.series.stream()
                .map(series -> new Catchability(
                        series.fleet,
                        series.age,
                        settings.isPowerAge(series.age)
                                ? Catchability.Model.POWER
                                : series.age > settings.plateauAge().orElseThrow()
                                        ? Catchability.Model.PLATEAU
                                        : Catchability.Model.LINEAR,
                        series.intercept,
                        series.slope,
                        Math.sqrt(series.residualVariance * (1 + 1 / series.totalTaper)),
                        series.cells.length,
                        series.totalTaper))
                .toList();
    }

    /** One fleet's ln(observed index / expected index), missing where a cell played no part. */
    public AgeTable residuals(int fleet) {
        Cohorts table = solution.table;
        double[][] residuals = new double[table.years][table.ages];
        Arrays.stream(residuals).forEach(row -> Arrays.fill(row, Double.NaN));
        for (IndexSeries series : solution.series) {
            for (int i = 0; series.fleet == fleet && i < series.cells.length; i++) {
                int cell = series.cells[i];
                residuals[cell / table.ages][cell % table.ages] =
                        (series.logPredicted[i] - table.logN[cell]) / series.slope;
            }
        }
        return AgeTable.ofRows(stock().years().first(), stock().stock().ages().first(), residuals);
    }

    /** For each cohort of the last year, the survivors according to each fleet and each kind of shrinkage. */
    public List<SurvivorEstimate> survivorEstimates() {
        return SurvivorEstimates.of(solution, surveys, stock().stock().ages().first());
    }
}
