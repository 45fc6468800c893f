package org.skrei.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.skrei.InputException;
import org.skrei.NoAnswerException;
import org.skrei.Range;
import org.skrei.stock.AgeTable;
import org.skrei.stock.AssessedStock;
import org.skrei.stock.Quantity;
import org.skrei.stock.StockData;
import org.skrei.stock.Survey;
import org.skrei.stock.TestStocks;

class XsaTest {
    private static final XsaSettings EXACT = XsaSettings.defaults()
            .withExactCatchEquation(true)
            .withShrinkF(false)
            .withPlateauAge(4);

    private final AssessedStock truth = TestStocks.simulated(1, 30);
    private final Survey noisy = TestStocks.survey(truth, 0.25, 1);

    private Xsa assess(XsaSettings settings, Survey... surveys) {
        return Xsa.assess(truth.stock(), List.of(surveys), truth.fbarAges(), settings);
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 2})
    void aPerfectSurveyReturnsTheSimulatedStock(int powerAge) {
        Xsa xsa = assess(EXACT.withPowerAge(powerAge).withShrinkPopulation(false), TestStocks.survey(truth, 0, 1));
        truth.years()
                .forEach(year -> assertThat(xsa.stock().ssb(year)).isCloseTo(truth.ssb(year), withinPercentage(1e-5)));
        xsa.catchabilities().forEach(line -> assertThat(line.logQ()).isCloseTo(Math.log(0.01), within(1e-6)));
        assertThat(Retrospective.of(xsa, 3).rho(Indicator.SSB)).isCloseTo(0, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void theUnitOfASurveyAndAccelerationChangeNothing(long seed) {
        Survey survey = TestStocks.survey(truth, 0.4, seed);
        AgeTable index = survey.index();
        XsaSettings settings =
                XsaSettings.defaults().withPowerAge((int) seed % 3).withTaper(20, 3);
        Xsa plain = assess(settings.withIterations(2000), survey);
        Xsa scaled = assess(
                settings,
                survey.withIndex(AgeTable.of(index.years(), index.ages(), (year, age) -> 1e4 * index.get(year, age))));
        truth.years()
                .forEach(year -> assertThat(scaled.stock().ssb(year))
                        .isCloseTo(plain.stock().ssb(year), withinPercentage(1e-5)));
    }

    @Test
    void theSurvivorsAreTheWeightedMeanOfTheirSources() {
        Xsa xsa = assess(XsaSettings.defaults().withPowerAge(1), noisy, TestStocks.survey(truth, 0.5, 2));
        for (int age : new Range(1, 7)) {
            List<SurvivorEstimate> sources = xsa.survivorEstimates().stream()
                    .filter(estimate -> estimate.age() == age)
                    .toList();
            assertThat(sources).hasSize(age == 1 ? 4 : 3);
            assertThat(sources.stream()
                            .mapToDouble(source -> source.weight() * Math.log(source.survivors()))
                            .sum())
                    .isCloseTo(Math.log(xsa.survivors(age)), within(1e-8));
        }
    }

    @Test
    void oneFitLeavesNoTraceInTheNext() {
        // Pitfall: repeated XSA calls in one process.
        AgeTable first = assess(EXACT, noisy).stock().numbers();
        assess(XsaSettings.defaults(), TestStocks.survey(truth, 0.5, 9));
        assertThat(assess(EXACT, noisy).stock().numbers()).isEqualTo(first);
    }

    @Test
    void aZeroIndexIsNamedAndLeftOut() {
        // Pitfall: a zero in a survey stops the fit with no location.
        Function<Double, Survey> with = value -> noisy.withIndex(AgeTable.of(
                truth.years(),
                new Range(1, 7),
                (year, age) -> year == 2000 && age == 3 ? value : noisy.index().get(year, age)));
        Xsa zero = assess(EXACT, with.apply(0.0));
        Xsa missing = assess(EXACT, with.apply(Double.NaN));
        assertThat(zero.stock().numbers()).isEqualTo(missing.stock().numbers());
        assertThat(zero.assessment().warnings()).anyMatch(warning -> warning.contains("zero at age 3 in 2000"));
        assertThat(missing.assessment().warnings()).noneMatch(warning -> warning.contains("is zero"));
    }

    @Test
    void seriesWithoutADefinedAnswerAreLeftOutWithAWarning() {
        Survey old = noisy.withIndex(noisy.index().window(new Range(1980, 1992), new Range(1, 7)));
        Survey aboveThePlateau = noisy.withIndex(noisy.index().window(truth.years(), new Range(5, 7)));
        XsaSettings settings = XsaSettings.defaults().withPlateauAge(4).withTaper(20, 3);
        Xsa xsa = assess(settings, noisy, old, aboveThePlateau);
        assertThat(xsa.stock().numbers())
                .isEqualTo(assess(settings, noisy).stock().numbers());
        assertThat(xsa.assessment().warnings())
                .anyMatch(warning -> warning.contains("too few of its years"))
                .anyMatch(warning -> warning.contains("above the plateau"));
        assertThatThrownBy(() -> assess(settings, old)).isInstanceOf(NoAnswerException.class);
        assertThatThrownBy(() -> assess(settings.withPowerAge(4), noisy))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("`power-age`");
    }

    @Test
    void aStockThatTheSurveyCannotScaleGivesNoAnswer() {
        // The survey sees cohorts shrink by natural deaths alone, which only an endless stock would do.
        Survey blind =
                noisy.withIndex(AgeTable.of(truth.years(), new Range(1, 7), (year, age) -> Math.exp(-0.2 * age)));
        assertThatThrownBy(() -> assess(EXACT, blind)).isInstanceOf(NoAnswerException.class);
    }

    @Test
    void aMoratoriumKeepsThePlusGroupAndItsDefaultAgeButLeavesAVpaWithoutAnswer() {
        AgeTable catches = truth.stock().catchNumbers();
        Map<Quantity, AgeTable> tables = TestStocks.tables(
                AgeTable.of(catches.years(), catches.ages(), (year, age) -> year == 2009 ? 0 : catches.get(year, age)));
        StockData data = new StockData("closed", tables, List.of(), Optional.empty());
        AssessedStock closed = Xsa.assess(data.select(), List.of(noisy)).stock();
        assertThat(closed.numbers().get(2009, 8))
                .isCloseTo(closed.survivors(2008, 7) + closed.survivors(2008, 8), within(1e-9))
                .isPositive();
        assertThat(AgeChoices.plusGroup(
                        data,
                        data.years(),
                        List.of(noisy.withIndex(noisy.index().window(data.years(), new Range(1, 6))))))
                .isEqualTo(7);
        assertThatThrownBy(() -> Vpa.assess(data.select(), truth.fishingMortality(), truth.fbarAges()))
                .isInstanceOf(NoAnswerException.class);
    }

    @Test
    void stoppingEarlyIsSaid() {
        assertThat(assess(XsaSettings.defaults().withIterations(8), noisy)
                        .assessment()
                        .warnings())
                .anyMatch(warning -> warning.contains("has not converged"));
    }

    @Test
    void theSeriesForASurveysTimingIsExact() {
        for (double u : new double[] {0.01, 0.2499, 0.2501, 3}) {
            assertThat(IndexSeries.logSinhc(u)).isCloseTo(Math.log(Math.sinh(u) / u), within(1e-13));
        }
    }
}
