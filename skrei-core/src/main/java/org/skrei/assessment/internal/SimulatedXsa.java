package org.skrei.assessment.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.skrei.NoAnswerException;
import org.skrei.Range;
import org.skrei.assessment.Catchability;
import org.skrei.assessment.Xsa;
import org.skrei.assessment.XsaSettings;
import org.skrei.stock.AgeTable;
import org.skrei.stock.AssessedStock;
import org.skrei.stock.Quantity;
import org.skrei.stock.Stock;
import org.skrei.stock.Survey;

/**
 * A real XSA in every simulated year. The reported catch at age has no sampling error. Surveys that still run go on
 * with their fitted catchabilities and as much noise as their residuals show.
 */
final class SimulatedXsa implements SimulatedAssessment {
    /** A fleet without data in so many last years has ended. */
    private static final int ENDED = 3;

    private final Xsa fitted;
    private final RandomGenerator random;
    private final Stock past;
    private final List<Catchability> running;
    private final int firstYearUsed;
    private final List<SimulatedYear> simulated = new ArrayList<>();

    /** By simulated year, fleet and age. */
    private final List<double[][]> indices = new ArrayList<>();

    SimulatedXsa(Xsa fitted, RandomGenerator random) {
        this.fitted = fitted;
        this.random = random;
        this.past = fitted.stock().stock();
        this.running = running(fitted);
        if (running.isEmpty()) {
            throw new NoAnswerException(
                    "No survey has data in the last three years, so none can be simulated. Set `assessment` to error-model.");
        }
        // Years before the first survey and the span of F shrinkage do not touch the survivors.
        boolean needsAllYears = fitted.settings().shrinkPopulation()
                && fitted.settings().powerAge().isPresent();
        int firstSurvey = fitted.surveys().stream()
                .mapToInt(survey -> survey.index().years().first())
                .min()
                .orElseThrow();
        this.firstYearUsed =
                needsAllYears ? past.years().first() : Math.max(past.years().first(), firstSurvey);
    }

    /** The fleets and ages that go on into the future. */
    private static List<Catchability> running(Xsa fitted) {
        Range recent = fitted.stock().years().latest(ENDED);
        return fitted.catchabilities().stream()
                .filter(line -> {
                    AgeTable index = fitted.surveys().get(line.fleet()).index();
                    return recent.stream()
                            .anyMatch(year -> index.covers(year, line.age()) && index.get(year, line.age()) > 0);
                })
                .toList();
    }

    @Override
    public Optional<PerceivedStock> assess(SimulatedYear year) {
        Optional<PerceivedStock> perceived = refit(year.year() - 1);
        simulated.add(year);
        indices.add(survey(year));
        return perceived;
    }

    private double[][] survey(SimulatedYear year) {
        double[][] seen = new double[fitted.surveys().size()][past.ages().size()];
        Arrays.stream(seen).forEach(fleet -> Arrays.fill(fleet, Double.NaN));
        for (Catchability line : running) {
            int a = line.age() - past.ages().first();
            double logU = (Math.log(year.numbers()[a]) - line.intercept() + line.residualSe() * random.nextGaussian())
                    / line.slope();
            seen[line.fleet()][a] =
                    Math.exp(logU) * fitted.surveys().get(line.fleet()).shareAlive(year.totalMortality()[a]);
        }
        return seen;
    }

    private Optional<PerceivedStock> refit(int last) {
        XsaSettings settings = fitted.settings();
        int tapered = Math.max(firstYearUsed, last - settings.taperYears().orElse(last));
        Range years = new Range(Math.max(past.years().first(), Math.min(tapered, last - settings.shrinkYears())), last);
        AssessedStock assessed;
        try {
            assessed = fitted.refit(stock(years), surveys(years)).stock();
        } catch (NoAnswerException e) {
            return Optional.empty();
        }
        double[] numbers = StockDraw.of(assessed).interimNumbers();
        numbers[0] = assessed.meanRecruits(years.latest(PerceivedStock.RECRUITMENT_YEARS));
        return Optional.of(new PerceivedStock(numbers, numbers[0]));
    }

    private Stock stock(Range years) {
        Map<Quantity, AgeTable> tables = new EnumMap<>(Quantity.class);
        for (Quantity quantity : Quantity.values()) {
            tables.put(
                    quantity,
                    extend(
                            past.table(quantity),
                            years,
                            past.ages(),
                            step -> simulated.get(step).reported(quantity)));
        }
        return Stock.of(past.name(), tables);
    }

    private List<Survey> surveys(Range years) {
        return IntStream.range(0, fitted.surveys().size())
                .mapToObj(fleet -> {
                    Survey survey = fitted.surveys().get(fleet);
                    return survey.index()
                            .ages()
                            .overlap(past.ages())
                            .map(ages -> survey.withIndex(
                                    extend(survey.index(), years, ages, step -> indices.get(step)[fleet])))
                            .orElse(survey);
                })
                .toList();
    }

    private AgeTable extend(AgeTable table, Range years, Range ages, IntFunction<double[]> bySimulatedYear) {
        int first = past.years().last() + 1;
        int youngest = past.ages().first();
        return AgeTable.of(years, ages, (year, age) -> {
            if (year >= first) {
                return bySimulatedYear.apply(year - first)[age - youngest];
            }
            return table.covers(year, age) ? table.get(year, age) : Double.NaN;
        });
    }
}
