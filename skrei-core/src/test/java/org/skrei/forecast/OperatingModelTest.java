package org.skrei.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.skrei.InputException;
import org.skrei.MonteCarlo;
import org.skrei.Range;
import org.skrei.assessment.Assessment;
import org.skrei.assessment.internal.FittedAssessment;
import org.skrei.assessment.internal.PerceivedStock;
import org.skrei.assessment.internal.SimulatedAssessment;
import org.skrei.assessment.internal.SimulatedYear;
import org.skrei.assessment.internal.StockDraw;
import org.skrei.assessment.internal.StockDraws;
import org.skrei.forecast.Performance.Measure;
import org.skrei.stock.AgeTable;
import org.skrei.stock.AssessedStock;
import org.skrei.stock.CatchEquation;
import org.skrei.stock.Quantity;
import org.skrei.stock.TestStocks;

/** The stock has ages 1-8 and an M of 0.2, and its data end in 2009. */
class OperatingModelTest {
    private static final HarvestRule RULE = HarvestRule.constantF("F", 0.4);
    private static final EvaluationSettings CALM = EvaluationSettings.defaults()
            .withRuns(2)
            .withHorizon(120)
            .withRecruitmentSe(0)
            .withImplementationSe(0)
            .withExactManager();

    private final MonteCarlo monteCarlo = MonteCarlo.seeded(1);
    private final AssessedStock stock = TestStocks.simulated(1, 30);
    private final StockModel model = StockModel.of(stock);
    private final Recruitment curve = Recruitment.fit(Recruitment.Curve.RICKER, model);
    private final RecruitmentBootstrap oneCurve = new RecruitmentBootstrap(List.of(curve), List.of(curve));

    /** A method that is sure of its estimate, sees the truth a tenth too high, and fails in odd years. */
    private record Spy(AssessedStock stock, double processSd, Map<Integer, SimulatedYear> seen)
            implements FittedAssessment {
        Spy(AssessedStock stock, double processSd) {
            this(stock, processSd, new ConcurrentHashMap<>());
        }

        @Override
        public String method() {
            return "spy";
        }

        @Override
        public Assessment assessment() {
            return new Assessment(stock, List.of());
        }

        @Override
        public double[] survivalSd() {
            return stock.stock().ages().map(age -> age == 1 ? 0 : processSd);
        }

        @Override
        public StockDraws draws(MonteCarlo monteCarlo) {
            return new StockDraws() {
                @Override
                public StockDraw draw(RandomGenerator random) {
                    return StockDraw.of(stock);
                }

                @Override
                public String source() {
                    return "Sure.";
                }
            };
        }

        @Override
        public SimulatedAssessment simulate(RandomGenerator random) {
            return year -> {
                seen.putIfAbsent(year.year(), year);
                double[] numbers = new Range(0, 7).map(a -> 1.1 * year.numbers()[a]);
                return Optional.of(new PerceivedStock(numbers, numbers[0])).filter(any -> year.year() % 2 == 0);
            };
        }
    }

    private Evaluation evaluate(StockModel start, EvaluationSettings settings, OperatingModel truth) {
        return Evaluation.of(
                Forecast.of(start),
                curve,
                List.of(RULE),
                stock.ssb(2009),
                settings.withOperatingModel(truth),
                new MonteCarlo(1, 1, monteCarlo.progress()));
    }

    private Performance result(EvaluationSettings settings, OperatingModel truth) {
        return evaluate(model, settings, truth).results().get(0);
    }

    private static Performance.Year last(Performance result) {
        return result.years().get(result.years().size() - 1);
    }

    private AssessedStock with(Quantity quantity, AgeTable.Yearly cell) {
        AgeTable table = AgeTable.of(stock.years(), stock.stock().ages(), cell);
        return new AssessedStock(
                stock.stock().with(quantity, table), stock.numbers(), stock.fishingMortality(), stock.fbarAges());
    }

    @Test
    void anExactManagerFishesAtTheTargetEveryYear() {
        OperatingModel truth = OperatingModel.uncertain(() -> new Assessment(stock, List.of()), oneCurve);
        Performance result = result(CALM.withRecruitmentSe(0.5).withRuns(20).withHorizon(10), truth);
        assertThat(result.get(Measure.FBAR).value()).isCloseTo(0.4, within(1e-9));
    }

    @Test
    void aHigherTrueMortalityLeadsToTheEquilibriumOfThatMortality() {
        StockModel higher = StockModel.of(with(Quantity.NATURAL_MORTALITY, (year, age) -> 0.25));
        assertThat(last(result(CALM, OperatingModel.fixed().withMortalityFactor(1.25)))
                        .ssb()
                        .median())
                .isCloseTo(LongTerm.of(higher, curve).at(0.4, 0).ssb(), withinPercentage(0.01));
    }

    @Test
    void aFactorOnRickerRecruitmentMovesTheStockByItsLogarithm() {
        // S = b·ln(a·SSB per recruit) in equilibrium.
        double usual = last(result(CALM, OperatingModel.fixed())).ssb().median();
        assertThat(last(result(CALM, OperatingModel.fixed().withRecruitmentFactor(0.8)))
                        .ssb()
                        .median())
                .isCloseTo(usual + curve.b() * Math.log(0.8), withinPercentage(0.01));
    }

    @Test
    void theAssessmentIsToldTheReportedCatchAndTheAssumedMortality() {
        Spy spy = new Spy(stock, 0);
        Performance result = result(
                CALM.withHorizon(6).withAssessment(spy),
                OperatingModel.fixed().withUnreportedCatch(0.25).withMortalityFactor(1.5));
        SimulatedYear year = Optional.ofNullable(spy.seen().get(2012)).orElseThrow();
        double f = year.fishingMortality()[4];
        assertThat(year.totalMortality()[4]).isCloseTo(f + 0.3, within(1e-12));
        assertThat(year.reported(Quantity.NATURAL_MORTALITY)[4]).isCloseTo(0.2, within(1e-12));
        assertThat(1.25 * year.reported(Quantity.CATCH_NUMBERS)[4])
                .isCloseTo(CatchEquation.catchOf(year.numbers()[4], f, 0.3), withinPercentage(1e-9));
        double reported = 0;
        for (int a = 0; a < 8; a++) {
            reported += year.reported(Quantity.CATCH_NUMBERS)[a] * year.reported(Quantity.CATCH_WEIGHT)[a];
        }
        assertThat(result.years().get(1).catches().median()).isCloseTo(reported, withinPercentage(1e-9));
    }

    @Test
    void failedFitsKeepTheQuotaAndTheOthersHaveTheirErrorMeasured() {
        Performance result = result(CALM.withHorizon(6).withAssessment(new Spy(stock, 0)), OperatingModel.fixed());
        assertThat(result.failedAssessments()).isEqualTo(2 * 3);
        double[] catches = result.years().stream()
                .mapToDouble(year -> year.catches().median())
                .toArray();
        assertThat(catches[1]).isCloseTo(catches[0], withinPercentage(1e-8));
        assertThat(Math.abs(catches[2] / catches[1] - 1)).isGreaterThan(0.01);
        assertThat(result.assessmentError().orElseThrow().bias()).isCloseTo(Math.log(1.1), within(1e-12));
    }

    @Test
    void survivalHasTheNoiseOfTheAssessment() {
        Spy spy = new Spy(stock, 0.15);
        result(CALM.withHorizon(1000).withAssessment(spy), OperatingModel.uncertain(spy, oneCurve));
        double squares = 0;
        for (int year = 2010; year < 3000; year++) {
            SimulatedYear before = Optional.ofNullable(spy.seen().get(year)).orElseThrow();
            double after =
                    Optional.ofNullable(spy.seen().get(year + 1)).orElseThrow().numbers()[3];
            squares += Math.pow(Math.log(after / before.numbers()[2]) + before.totalMortality()[2], 2);
        }
        assertThat(Math.sqrt(squares / 990)).isCloseTo(0.15, within(0.01));
    }

    @Test
    void eachYearTakesTheWholeBiologyOfAChosenYear() {
        AssessedStock varied = with(Quantity.STOCK_WEIGHT, (year, age) -> age + (year - 2000) / 100.0);
        Spy spy = new Spy(varied, 0);
        evaluate(
                StockModel.of(varied),
                CALM.withAssessment(spy),
                OperatingModel.uncertain(spy, oneCurve).withBiologyYears(new Range(2001, 2003)));
        spy.seen().remove(2010);
        assertThat(spy.seen().values().stream()
                        .map(year -> year.reported(Quantity.STOCK_WEIGHT))
                        .map(weights -> List.of(Math.round(100 * weights[0]), Math.round(100 * weights[7]))))
                .hasSameElementsAs(List.of(List.of(101L, 801L), List.of(102L, 802L), List.of(103L, 803L)));
    }

    @Test
    void theFirstQuotaIsTheForecastsAndTheStartsSpreadAsTheAssessmentSays() {
        Evaluation evaluation = evaluate(
                model,
                EvaluationSettings.defaults().withRuns(300).withHorizon(2).withImplementationSe(0),
                OperatingModel.uncertain(() -> new Assessment(stock, List.of()), oneCurve));
        Performance.Year first = evaluation.results().get(0).years().get(0);
        assertThat(first.catches().high())
                .isCloseTo(Forecast.of(model).quota(RULE).amount(), withinPercentage(1e-8));
        assertThat(evaluation.claimedError().orElseThrow()).isCloseTo(0.2, within(0.015));
        // The same catch from each start widens the spread.
        assertThat(Math.log(first.ssb().high() / first.ssb().low()) / (2 * 1.645))
                .isBetween(0.2, 0.35);
    }

    @Test
    void eachRunFollowsItsOwnCurve() {
        Recruitment other = Recruitment.fit(Recruitment.Curve.SEGMENTED, model);
        OperatingModel truth = OperatingModel.uncertain(
                new Spy(stock, 0), new RecruitmentBootstrap(List.of(curve), List.of(curve, other)));
        double mean = (LongTerm.of(model, curve).at(0.4, 0).ssb()
                        + LongTerm.of(model, other).at(0.4, 0).ssb())
                / 2;
        assertThat(last(result(CALM, truth)).ssb().median()).isCloseTo(mean, withinPercentage(0.01));
    }

    @Test
    void settingsThatCannotApplyAreRefused() {
        assertThatThrownBy(() -> result(CALM, OperatingModel.fixed().withCannibalismIgnored()))
                .hasMessageStartingWith("`ignore-cannibalism`");
        assertThatThrownBy(() -> result(CALM, OperatingModel.fixed().withBiologyYears(new Range(2000, 2005))))
                .hasMessageStartingWith("`biology-years`");
        assertThatThrownBy(() ->
                        result(CALM, OperatingModel.uncertain(new Spy(TestStocks.simulated(2, 30), 0), oneCurve)))
                .isInstanceOf(InputException.class);
    }
}
