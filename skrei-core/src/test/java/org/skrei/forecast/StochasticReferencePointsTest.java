package org.skrei.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.skrei.MonteCarlo;
import org.skrei.Progress;
import org.skrei.Warning;
import org.skrei.forecast.IcesPoints.Name;
import org.skrei.forecast.Recruitment.Pair;
import org.skrei.stock.AgeTable;
import org.skrei.stock.AssessedStock;
import org.skrei.stock.Quantity;
import org.skrei.stock.TestStocks;

class StochasticReferencePointsTest {
    private static final MonteCarlo SEED = MonteCarlo.seeded(1);
    private static final StockModel MODEL = StockModel.of(TestStocks.simulated(1, 30));

    /** The simulated stock, with this share of F and M before spawning. */
    static StockModel spawningAt(double share) {
        AssessedStock truth = MODEL.assessed();
        AgeTable before = AgeTable.of(truth.years(), truth.stock().ages(), (year, age) -> share);
        return StockModel.of(new AssessedStock(
                truth.stock().with(Quantity.F_BEFORE_SPAWNING, before).with(Quantity.M_BEFORE_SPAWNING, before),
                truth.numbers(),
                truth.fishingMortality(),
                truth.fbarAges()));
    }

    /** Year classes exactly on a curve, from SSBs of 1,000 to 20,000. */
    private static List<Pair> pairs(DoubleUnaryOperator curve) {
        return IntStream.rangeClosed(1, 20)
                .mapToObj(i -> new Pair(1980 + i, 1000.0 * i, curve.applyAsDouble(1000.0 * i)))
                .toList();
    }

    private static StochasticReferencePoints withoutNoise(StockModel model, List<Pair> pairs, IcesPoints given) {
        List<Recruitment> fits = Collections.nCopies(10, Recruitment.fit(Recruitment.Curve.SEGMENTED, pairs));
        return StochasticReferencePoints.of(
                model,
                new RecruitmentBootstrap(fits, fits),
                ReferencePointSettings.defaults().withAdviceError(0, 0).withGiven(given),
                SEED);
    }

    private static StochasticReferencePoints withNoise(IcesPoints given, MonteCarlo monteCarlo) {
        return StochasticReferencePoints.of(
                MODEL,
                RecruitmentBootstrap.of(
                        RecruitmentBootstrap.Model.SEGMENTED,
                        Recruitment.pairs(MODEL, MODEL.assessed().years()),
                        100,
                        monteCarlo),
                ReferencePointSettings.defaults().withGiven(given),
                monteCarlo);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.6})
    void withoutNoiseTheSimulationEndsInTheSteadyStates(double spawning) {
        StockModel model = spawningAt(spawning);
        StochasticReferencePoints result = withoutNoise(
                model, pairs(ssb -> 12 * Math.min(ssb, 5000)), IcesPoints.none().with(Name.BLIM, 60_000));
        LongTerm steady = LongTerm.of(model, result.bootstrap().replicate(0));
        for (LongTermYield at : result.yields()) {
            Equilibrium state = steady.at(at.f(), 0);
            assertThat(at.ssb().median()).isCloseTo(state.ssb(), withinPercentage(1e-4));
            assertThat(at.meanCatch()).isCloseTo(state.catches(), within(1e-3));
        }
        IcesPoints points = result.points();
        assertThat(points.value(Name.FMSY_UNCAPPED))
                .isCloseTo(steady.msy(0).orElseThrow().f(), within(0.01));
        // The risk jumps from 0 to 1 between two steps of F, which are 0.025 apart.
        double atBlim = Projector.levelWhere(f -> 60_000 - steady.at(f, 0).ssb());
        assertThat(points.value(Name.FLIM)).isCloseTo(atBlim, within(0.013));
        // At Blim the rule fishes at Blim/Btrigger of its target.
        assertThat(points.value(Name.FP05)).isCloseTo(atBlim * Math.exp(1.645 * 0.2), within(0.025));
    }

    @Test
    void blimFollowsTheShapeOfThePlot() {
        StochasticReferencePoints broken =
                withoutNoise(MODEL, pairs(ssb -> 12 * Math.min(ssb, 5500)), IcesPoints.none());
        assertThat(broken.points().value(Name.BLIM)).isCloseTo(5500, within(1e-6));
        assertThat(broken.points().value(Name.BTRIGGER)).isCloseTo(5500 * 1.3896, within(0.5));

        StochasticReferencePoints flat = withoutNoise(MODEL, pairs(ssb -> 6e4 - ssb), IcesPoints.none());
        assertThat(flat.blimMethod()).contains(BlimMethod.LOWEST_SSB);
        assertThat(flat.points().value(Name.BLIM)).isEqualTo(1000);

        StochasticReferencePoints rising = withoutNoise(MODEL, pairs(ssb -> ssb * ssb / 5000), IcesPoints.none());
        assertThat(rising.points().value(Name.BLIM)).isEqualTo(20_000);
        assertThat(Warning.texts(rising.warnings())).anyMatch(text -> text.contains("do not show Blim"));
        assertThat(EvaluationRuns.warningOfMissingBlim(rising.segmented(), "t").text())
                .contains("probably too low");
        assertThat(rising.blimBy(BlimMethod.ABOVE_MEDIAN)).isEqualTo(12_000);
        assertThat(rising.blimBy(BlimMethod.LARGE_YEAR_CLASS)).isEqualTo(20_000);
    }

    @Test
    void aHighBlimCapsFmsyAndItsRange() {
        IcesPoints free = withNoise(IcesPoints.none(), SEED).points();
        StochasticReferencePoints result =
                withNoise(IcesPoints.none().with(Name.BLIM, 2 * free.value(Name.SSB_AT_FMSY)), SEED);
        IcesPoints capped = result.points();
        assertThat(result.isCapped()).isTrue();
        assertThat(capped.value(Name.FMSY_UNCAPPED)).isEqualTo(free.value(Name.FMSY_UNCAPPED));
        assertThat(capped.value(Name.FMSY))
                .isEqualTo(capped.value(Name.FP05))
                .isEqualTo(capped.value(Name.FUPPER))
                .isGreaterThan(capped.value(Name.FP05_NO_RULE))
                .isGreaterThan(capped.value(Name.FLOWER));
        assertThat(Warning.texts(result.warnings())).anyMatch(text -> text.contains("limit on risk lowers FMSY"));
    }

    @Test
    void noFIsPrecautionaryIfTheUnfishedStockIsBelowBlim() {
        StochasticReferencePoints result = withNoise(IcesPoints.none().with(Name.BLIM, 1e7), SEED);
        assertThat(result.refusal().orElseThrow()).contains("Even without fishing");
        assertThat(result.pointsForAdvice().has(Name.FMSY)).isFalse();
    }

    @Test
    void aShortSeriesAndABlimAboveMostYearsAreQuestioned() {
        List<Pair> few = IntStream.rangeClosed(1, 10)
                .mapToObj(i -> new Pair(1980 + i, 4e4 * i, Math.min(4e4 * i, 3.5e5)))
                .toList();
        assertThat(Warning.texts(withoutNoise(MODEL, few, IcesPoints.none()).warnings()))
                .anyMatch(text -> text.contains("only 10 year classes"))
                .anyMatch(text -> text.contains("Blim is high"));
    }

    @Test
    void theSmoothingInventsNoLandingsWithoutFishing() {
        StochasticReferencePoints closed = withNoise(IcesPoints.none().with(Name.FMSY, 0), SEED);
        assertThat(closed.points().value(Name.LANDINGS_AT_FMSY)).isZero();
        assertThat(closed.meanCatchAtFmsy()).hasValue(0);
    }

    @Test
    void theThreadsChangeNothing() {
        StochasticReferencePoints one = withNoise(IcesPoints.none(), new MonteCarlo(7, 1, Progress.SILENT));
        StochasticReferencePoints three = withNoise(IcesPoints.none(), new MonteCarlo(7, 3, Progress.SILENT));
        assertThat(three.yields()).isEqualTo(one.yields());
        for (Name name : Name.values()) {
            assertThat(three.points().get(name)).isEqualTo(one.points().get(name));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 0, 7, 40, 119, 500})
    void theSearchForARiskEndsAtTheSameFFromAnyGuess(int guess) {
        assertThat(new RiskSearch(0.05, 0.025, 0, guess, step -> 0.025 * step / 7).f())
                .isCloseTo(0.35, within(1e-12));
        assertThat(new RiskSearch(0.5, 0.025, 0, guess, step -> 0.1).f()).isNaN();
    }
}
