package org.skrei.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.skrei.MonteCarlo;
import org.skrei.Progress;
import org.skrei.Range;
import org.skrei.Warning;
import org.skrei.assessment.Xsa;
import org.skrei.assessment.XsaSettings;
import org.skrei.forecast.Performance.Measure;
import org.skrei.stock.AgeTable;
import org.skrei.stock.AssessedStock;
import org.skrei.stock.Discards;
import org.skrei.stock.TestStocks;

class EvaluationTest {
    private static final EvaluationSettings CALM = EvaluationSettings.defaults()
            .withRuns(2)
            .withHorizon(150)
            .withRecruitmentSe(0)
            .withAssessmentError(0, 0)
            .withImplementationSe(0);
    private static final EvaluationSettings NOISY =
            EvaluationSettings.defaults().withRuns(200).withHorizon(15);

    private final AssessedStock truth = TestStocks.simulated(1, 30);
    private final StockModel model = StockModel.of(truth);
    private final Recruitment recruitment = Recruitment.fit(Recruitment.Curve.RICKER, model);
    private final double blim = 0.7 * truth.ssb(2009);

    private List<Performance> evaluate(EvaluationSettings settings, int threads, HarvestRule... rules) {
        return Evaluation.of(
                        Forecast.of(model),
                        recruitment,
                        List.of(rules),
                        blim,
                        settings,
                        new MonteCarlo(1, threads, Progress.SILENT))
                .results();
    }

    private static Performance.Year last(Performance result) {
        return result.years().get(result.years().size() - 1);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1})
    void withoutNoiseTheLongRunSettlesAtTheEquilibrium(double shift) {
        Performance result = evaluate(CALM, 1, HarvestRule.constantF("F", 0.6).withSelectionShift(shift))
                .get(0);
        Equilibrium expected = LongTerm.of(model, recruitment).at(0.6, shift);
        assertThat(last(result).ssb().median()).isCloseTo(expected.ssb(), withinPercentage(1e-3));
        assertThat(result.get(Measure.FBAR).value())
                .isCloseTo(0.6 * (shift == 0 ? 1 : (9 / 16.0 + 2) / 3), within(0.01));
        assertThat(last(result).catches().median()).isCloseTo(expected.catches(), withinPercentage(1e-3));
    }

    @Test
    void anXsaOnPerfectSurveysManagesLikePerfectKnowledge() {
        Xsa xsa = Xsa.assess(
                truth.stock(),
                List.of(TestStocks.survey(truth, 0, 1)),
                truth.fbarAges(),
                XsaSettings.defaults()
                        .withExactCatchEquation(true)
                        .withShrinkF(false)
                        .withPlateauAge(4));
        Performance result = evaluate(CALM.withHorizon(60).withXsa(xsa), 2, HarvestRule.constantF("F", 0.6))
                .get(0);
        assertThat(result.failedAssessments()).isZero();
        assertThat(last(result).ssb().median())
                .isCloseTo(LongTerm.of(model, recruitment).at(0.6, 0).ssb(), withinPercentage(0.1));
    }

    @Test
    void aFailedAssessmentIsCountedAndKeepsTheQuota() {
        // Without any catch the XSA has nothing to scale the stock by, once the taper has left the fished years behind.
        Xsa xsa = Xsa.assess(
                truth.stock(),
                List.of(TestStocks.survey(truth, 0.2, 1)),
                truth.fbarAges(),
                XsaSettings.defaults().withTaper(5, 0));
        Performance closed = evaluate(CALM.withHorizon(14).withXsa(xsa), 2, HarvestRule.constantF("closed", 0))
                .get(0);
        assertThat(closed.failedAssessments()).isPositive();
        assertThat(closed.get(Measure.CATCH).value()).isZero();
    }

    @Test
    void rulesMeetTheSameRandomNumbersOnAnyNumberOfThreads() {
        HarvestRule rule = HarvestRule.hockeyStick("stick", 0.5, blim);
        assertThat(evaluate(NOISY, 3, HarvestRule.constantF("other", 0.2), rule)
                        .get(1)
                        .years())
                .isEqualTo(evaluate(NOISY, 1, rule).get(0).years());
    }

    @Test
    void theThreeRisksAreOrderedAndRiseWithF() {
        List<Performance> results =
                evaluate(NOISY, 2, HarvestRule.constantF("closed", 0), HarvestRule.constantF("hard", 0.6));
        Performance hard = results.get(1);
        assertThat(hard.get(Measure.PROB3).value())
                .isStrictlyBetween(
                        hard.get(Measure.PROB1).value(), hard.get(Measure.PROB2).value());
        assertThat(hard.get(Measure.PROB1).value())
                .isCloseTo(
                        hard.years().stream()
                                .mapToDouble(Performance.Year::risk)
                                .average()
                                .orElseThrow(),
                        within(1e-12));
        assertThat(hard.isPrecautionary()).isFalse();
        assertThat(results.get(0).get(Measure.PROB1).value())
                .isLessThan(hard.get(Measure.PROB1).value());
        assertThat(results.get(0).get(Measure.CATCH_CHANGE).value()).isZero();
    }

    @Test
    void theMonteCarloErrorHalvesWithFourTimesTheRuns() {
        HarvestRule rule = HarvestRule.constantF("F", 0.4);
        double few = evaluate(NOISY, 2, rule).get(0).get(Measure.CATCH).standardError();
        assertThat(few
                        / evaluate(NOISY.withRuns(800), 2, rule)
                                .get(0)
                                .get(Measure.CATCH)
                                .standardError())
                .isCloseTo(2, within(0.3));
    }

    @Test
    void aConstantCatchHasTheValueOfAnAnnuityUnlessTheStockFails() {
        EvaluationSettings settings =
                CALM.withHorizon(20).withDiscount(0.1).withMarket(Market.of(model.ages(), new double[] {3}, 0));
        List<Performance> results =
                evaluate(settings, 2, HarvestRule.constantCatch("small", 1000), HarvestRule.constantCatch("huge", 1e9));
        assertThat(results.get(0).get(Measure.PRESENT_VALUE).value())
                .isCloseTo(3000 * Math.expm1(-2) / Math.expm1(-0.1), withinPercentage(1e-7));
        assertThat(results).extracting(Performance::unmetQuotas).containsExactly(0L, 40L);
    }

    @Test
    void thePeriodsOfIcesDivideTheYears() {
        Performance result = evaluate(NOISY.withHorizon(23), 2, HarvestRule.constantF("hard", 0.6))
                .get(0);
        assertThat(result.periods())
                .extracting(Performance.Period::years)
                .containsExactly(
                        new Range(2011, 2015), new Range(2016, 2020), new Range(2021, 2030), new Range(2031, 2033));
        for (Performance.Period period : result.periods()) {
            assertThat(period.prob3().value())
                    .isEqualTo(result.years().stream()
                            .filter(year -> period.years().contains(year.year()))
                            .mapToDouble(Performance.Year::risk)
                            .max()
                            .orElseThrow());
        }
        assertThat(result.periods().stream()
                                .mapToDouble(period -> period.catches().value()
                                        * period.years().size())
                                .sum()
                        / 23)
                .isCloseTo(result.get(Measure.CATCH).value(), withinPercentage(1e-9));
    }

    @ParameterizedTest
    @EnumSource(SpawningTime.class)
    void theIcesRuleGivesTheQuotaOfTheForecast(SpawningTime spawning) {
        HarvestRule rule = HarvestRule.ices("ICES")
                .withSpawningTime(spawning)
                .withPoints(IcesPoints.none()
                        .with(IcesPoints.Name.FMSY, 0.4)
                        .with(IcesPoints.Name.BTRIGGER, 4 * blim)
                        .with(IcesPoints.Name.BLIM, blim));
        assertThat(evaluate(CALM.withHorizon(2), 1, rule)
                        .get(0)
                        .years()
                        .get(0)
                        .catches()
                        .median())
                .isCloseTo(Forecast.of(model).quota(rule).amount(), withinPercentage(1e-7));
    }

    @Test
    void rentIsEarnedOnLandingsAlone() {
        AgeTable weight = truth.stock().catchWeight();
        Discards quarter = new Discards(AgeTable.constant(weight.years(), weight.ages(), 0.75), weight, weight);
        StockModel discarding = StockModel.of(new AssessedStock(
                truth.stock().withDiscards(quarter), truth.numbers(), truth.fishingMortality(), truth.fbarAges()));
        Evaluation evaluation = Evaluation.of(
                Forecast.of(discarding),
                recruitment,
                List.of(HarvestRule.constantCatch("small", 1000)),
                blim,
                CALM.withHorizon(2).withDiscount(0).withMarket(Market.of(model.ages(), new double[] {3}, 0)),
                MonteCarlo.seeded(1));
        assertThat(evaluation.results().get(0).get(Measure.PRESENT_VALUE).value())
                .isCloseTo(4500, within(1e-5));
    }

    @Test
    void aStockThatDiesOutIsAResult() {
        Evaluation evaluation = Evaluation.of(
                Forecast.of(model),
                recruitment.withDepensation(20 * blim, 0),
                List.of(
                        HarvestRule.constantF("hard", 2),
                        HarvestRule.hockeyStick("stick", 2, blim).withBlim(blim)),
                blim,
                NOISY.withRuns(3).withHorizon(1000),
                MonteCarlo.seeded(1));
        assertThat(evaluation.results()).allMatch(result -> result.collapses() == 1);
        assertThat(last(evaluation.results().get(0)).ssb().high()).isZero();
        assertThat(evaluation.best()).isEmpty();
        assertThat(evaluation.rankedWarnings())
                .anyMatch(warning -> warning.rank() == Warning.Rank.CRITICAL
                        && warning.text().contains("collapses"));
    }

    @Test
    void noRuleIsBestWhereTheCurveNeverLevelsOff() {
        Recruitment endless = Recruitment.fit(
                Recruitment.Curve.RICKER,
                recruitment.pairs().stream()
                        .map(pair -> new Recruitment.Pair(pair.year(), pair.ssb(), Math.pow(pair.ssb(), 1.01)))
                        .toList());
        Evaluation evaluation = Evaluation.of(
                Forecast.of(model),
                endless,
                List.of(HarvestRule.constantF("F", 0.1)),
                1,
                CALM.withHorizon(5),
                MonteCarlo.seeded(1));
        assertThat(evaluation.results().get(0).isPrecautionary()).isTrue();
        assertThat(evaluation.refusal()).isPresent();
        assertThat(evaluation.best()).isEmpty();
    }

    @Test
    void anySharesOfTheRunsGiveExactlyTheResultOfAll() {
        EvaluationRuns runs = EvaluationRuns.of(
                Forecast.of(model),
                recruitment,
                EvaluationRuns.usualRules(truth),
                blim,
                NOISY.withRuns(7),
                MonteCarlo.seeded(3));
        List<double[]> stored = new ArrayList<>();
        List.of(new Range(0, 0), new Range(1, 17), new Range(18, 41))
                .forEach(share -> runs.simulate(share, stored::add));
        assertThat(runs.evaluate(stored::forEach).results())
                .usingRecursiveComparison()
                .withEqualsForType(Double::equals, Double.class)
                .isEqualTo(runs.evaluate().results());
        assertThatThrownBy(() -> runs.evaluate(stored.subList(0, 41)::forEach)).hasMessageContaining("not the 42 runs");
    }
}
