package org.skrei.optimisation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.skrei.InputException;
import org.skrei.NoAnswerException;
import org.skrei.Range;
import org.skrei.Warning;
import org.skrei.forecast.Equilibrium;
import org.skrei.forecast.LongTerm;
import org.skrei.forecast.Market;
import org.skrei.forecast.Recruitment;
import org.skrei.forecast.ReferencePoints;
import org.skrei.forecast.StockModel;
import org.skrei.optimisation.OptimalState.Kind;
import org.skrei.predation.CannibalismSettings;
import org.skrei.stock.AgeTable;
import org.skrei.stock.AssessedStock;
import org.skrei.stock.Stock;
import org.skrei.stock.TestStocks;

class OptimalStateTest {
    private static final PathLimits NO_PATH = PathLimits.none().withYears(0);
    private static final double M = 0.2;
    private static final double RECRUITS = 100;

    /** Ages 1 and 2+, both of weight 2 and fully selected: one pool of fish, of which the older are mature. */
    private static SimulatedFishery pool(DoubleUnaryOperator curve, double cost) {
        AgeTable ones = AgeTable.constant(new Range(2000, 2002), new Range(1, 2), 1);
        StockModel model =
                StockModel.of(new AssessedStock(Stock.of("pool", TestStocks.tables(ones)), ones, ones, ones.ages()));
        List<Recruitment.Pair> pairs = IntStream.rangeClosed(1, 12)
                .mapToObj(i -> new Recruitment.Pair(2000 + i, 50 * i, curve.applyAsDouble(50 * i)))
                .toList();
        return new SimulatedFishery(
                model,
                Recruitment.fit(Recruitment.Curve.SEGMENTED, pairs),
                Market.of(model.ages(), new double[] {1}, cost),
                Optional.empty());
    }

    private static SimulatedFishery pool(double breakpoint, double cost) {
        return pool(ssb -> RECRUITS * Math.min(1, ssb / breakpoint), cost);
    }

    /** With N = R/(1 − s), s = e^(−Z) and the share caught h, a fish is worth λ = 2·h/(1 − β·s). */
    private static double handMargin(double f, double discount) {
        double z = f + M;
        double s = Math.exp(-z);
        double beta = Math.exp(-discount);
        double price = 2 * f / z * (1 - s) / (1 - beta * s);
        return RECRUITS / (1 - s) * (2 * (M / (z * z) * (1 - s) + f / z * s) - beta * price * s);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.05, 0.3})
    void onePoolOfFishByHand(double discount) {
        OptimalState optimum = pool(100, 200).optimise(NO_PATH, discount).main().todaysGear();
        assertThat(optimum.kind()).isEqualTo(Kind.BALANCED);
        assertThat(handMargin(optimum.state().f(), discount)).isCloseTo(200, within(1e-3));
    }

    @Test
    void openAccessByHand() {
        // Revenue is 2·R·F/Z, which meets the cost 200·F at Z = 1.
        assertThat(pool(100, 200).optimise(NO_PATH, 0.05).openAccess().state().f())
                .isCloseTo(0.8, within(1e-7));
        // Where the stock cannot bear that F, it shrinks at the edge until the rent is gone.
        OptimalState shrunk = pool(300, 200).optimise(NO_PATH, 0.05).openAccess();
        double z = Math.log1p(2.0 / 3);
        assertThat(shrunk.state().f()).isCloseTo(z - M, within(1e-6));
        assertThat(shrunk.state().recruits()).isCloseTo(100 * z, within(1e-3));
    }

    @Test
    void impatienceTakesFreeFishingToTheBreakpointAndThenFishesTheStockOut() {
        Optimisation result = pool(300, 0).optimise(NO_PATH, 0.05, 1.0);
        OptimalState patient = result.optima().get(0).todaysGear();
        assertThat(patient.kind()).isEqualTo(Kind.EDGE_OF_COLLAPSE);
        assertThat(patient.state().ssb()).isCloseTo(300, within(1e-3));
        assertThat(result.optima().get(1).todaysGear().kind()).isEqualTo(Kind.DEPLETION);
        assertThat(Warning.texts(result.warnings()))
                .anyMatch(text -> text.startsWith("At a discount rate of 100 % it pays to fish the stock out"))
                .anyMatch(text -> text.contains("edge of collapse"));
    }

    @Test
    void fishingThatCostsMoreThanItLandsIsNotDone() {
        Optimisation result = pool(100, 1e5).optimise(PathLimits.none().withYears(5), 0.05);
        assertThat(result.main().bestGear().kind()).isEqualTo(Kind.NO_FISHING);
        assertThat(result.main().bestGear().state().shift()).isZero();
        assertThat(result.paths().orElseThrow().optimal().presentValue()).isZero();
    }

    @Test
    void recruitmentWithoutACeilingHasNoOptimum() {
        assertThatThrownBy(() -> pool(ssb -> ssb, 0).optimise(NO_PATH, 0.05))
                .isInstanceOf(NoAnswerException.class)
                .hasMessageStartingWith("Recruitment rises with the spawning stock through all the data");
    }

    @Test
    void aRateMustBeFiniteAndNotNegative() {
        for (double rate : new double[] {-0.1, Double.NaN, Double.POSITIVE_INFINITY}) {
            assertThatThrownBy(() -> OptimisationSettings.defaults().withDiscounts(List.of(rate)))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("Give a rate from 0 to 5");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5})
    void asTheRateVanishesTheOptimumBecomesTheMaximumEconomicYield(int seed) {
        SimulatedFishery fishery = seed == 5
                ? SimulatedFishery.cannibal(1, CannibalismSettings.defaults())
                : seed % 2 == 0
                        ? SimulatedFishery.of(seed)
                        : SimulatedFishery.of(seed).realistic();
        ReferencePoints points =
                ReferencePoints.of(fishery.model(), fishery.recruitment(), Optional.of(fishery.market()));
        Optimisation result = fishery.optimise(NO_PATH, 0.0, 1e-9);
        Equilibrium mey = points.mey().orElseThrow();
        Equilibrium overGear = points.meyOverSelection().orElseThrow();
        assertThat(result.optima().get(0).todaysGear().state()).isEqualTo(mey);
        assertThat(result.optima().get(0).bestGear().state()).isEqualTo(overGear);
        assertThat(result.main().todaysGear().state().f()).isCloseTo(mey.f(), within(2e-5));
        assertThat(result.main().bestGear().state().rent()).isCloseTo(overGear.rent(), withinPercentage(1e-4));
    }

    @Test
    void cannibalsAreWorthLessAlive() {
        SimulatedFishery fishery = SimulatedFishery.cannibal(1, CannibalismSettings.defaults());
        Optimisation result = fishery.optimise(NO_PATH, 0.05);
        assertThat(result.main().todaysGear().state().f())
                .isGreaterThan(
                        result.withFixedMortality().get(0).todaysGear().state().f());
        assertThat(SimulatedFishery.of(1).optimise(NO_PATH, 0.05).withFixedMortality())
                .isEmpty();
    }

    @Test
    void otherPricesAndCostsNeedNoNewOptimisation() {
        SimulatedFishery fishery = SimulatedFishery.of(1);
        Equilibrium quick =
                fishery.optimise(NO_PATH, 0.0).steadyState(0.07, 2, 3).state();
        Equilibrium full = fishery.withCost(1.5 * fishery.market().cost())
                .optimise(NO_PATH, 0.07)
                .main()
                .todaysGear()
                .state();
        assertThat(quick.f()).isCloseTo(full.f(), within(1e-9));
        assertThat(quick.rent()).isCloseTo(2 * full.rent(), withinPercentage(1e-6));
    }

    @Test
    void slowerGrowthAndCostlyGearEachHoldTheGearBack() {
        SimulatedFishery plain = SimulatedFishery.of(2).withCost(20);
        SimulatedFishery crowded = new SimulatedFishery(
                plain.model().withWeightElasticity(0.6), plain.recruitment(), plain.market(), plain.predation());
        SimulatedFishery costly = new SimulatedFishery(
                plain.model(), plain.recruitment(), plain.market().withSelectionCost(20), plain.predation());
        double shift = bestShift(plain);
        assertThat(bestShift(crowded)).isLessThan(shift);
        assertThat(bestShift(costly)).isLessThan(shift);
        assertThat(LongTerm.of(crowded.model(), plain.recruitment()).at(0, 0).ssb())
                .isLessThan(0.7
                        * LongTerm.of(plain.model(), plain.recruitment())
                                .at(0, 0)
                                .ssb());
    }

    private static double bestShift(SimulatedFishery fishery) {
        return fishery.optimise(NO_PATH, 0.0).main().bestGear().state().shift();
    }
}
