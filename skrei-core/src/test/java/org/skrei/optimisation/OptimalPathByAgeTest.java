package org.skrei.optimisation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.skrei.Range;
import org.skrei.forecast.CatchOption;
import org.skrei.forecast.Equilibrium;
import org.skrei.forecast.Forecast;
import org.skrei.forecast.HarvestRule;
import org.skrei.forecast.LongTerm;
import org.skrei.optimisation.FishingPath.Year;
import org.skrei.predation.CannibalismSettings;

class OptimalPathByAgeTest {
    private static final double RATE = 0.1;
    private static final PathLimits SHORT = PathLimits.none().withYears(15);

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 6, 8})
    void theGradientIsThatOfThePresentValue(int seed) {
        assertGradient(SimulatedFishery.of(seed).realistic(), seed);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 5})
    void theGradientFollowsTheFeeding(int seed) {
        CannibalismSettings plain = CannibalismSettings.defaults();
        CannibalismSettings feeding =
                seed == 1 ? plain.withSwitching(1.3) : seed == 2 ? plain.withTotalFood(30_000) : plain;
        assertGradient(SimulatedFishery.cannibal(seed, feeding).realistic(), seed);
    }

    private static void assertGradient(SimulatedFishery fishery, int seed) {
        Random random = new Random(seed);
        PathLimits limits = PathLimits.none()
                .withYears(6)
                .withMaxFChange(0.1)
                .withMaxCatchChange(0.1)
                .withMaxGearChange(1);
        PathObjective objective = new PathObjective(
                new Trajectory(fishery.economy(), fishery.forecast(), 0.4, 6),
                limits,
                6,
                LongTerm.of(fishery.model(), fishery.recruitment()).at(0.2, 0));
        Range years = new Range(1, 6);
        double[] point =
                objective.point(years.map(t -> random.nextDouble()), years.map(t -> 4 * random.nextDouble() - 2));
        double[] gradient = new double[point.length];
        objective.value(point);
        objective.gradient(gradient);
        for (int i = 0; i < point.length; i++) {
            double[] up = point.clone();
            double[] down = point.clone();
            up[i] += 1e-6;
            down[i] -= 1e-6;
            assertThat(gradient[i])
                    .isCloseTo(
                            (objective.value(up) - objective.value(down)) / 2e-6,
                            within(1e-6 * (1 + Math.abs(gradient[i]))));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void noSmallChangeRaisesThePresentValue(int seed) {
        SimulatedFishery fishery = SimulatedFishery.of(seed);
        assertLocalOptimum(seed % 2 == 0 ? fishery : fishery.realistic(), SHORT, seed);
    }

    @Test
    void noSmallChangeHelpsAStockThatEatsItsYoung() {
        assertLocalOptimum(
                SimulatedFishery.cannibal(1, CannibalismSettings.defaults()),
                PathLimits.none().withYears(8),
                1);
    }

    @Tag("slow")
    @Test
    void noSmallChangeRaisesThePresentValueOfManyLongPaths() {
        for (int seed = 4; seed < 28; seed++) {
            SimulatedFishery fishery = SimulatedFishery.of(seed);
            PathLimits limits = PathLimits.none().withYears(40);
            assertLocalOptimum(
                    seed % 5 == 0
                            ? fishery.realistic()
                            : seed % 5 == 1
                                    ? fishery.withCost(0.2 * fishery.market().cost())
                                    : fishery,
                    seed % 7 < 3 ? limits.withMaxGearChange(0) : limits,
                    seed);
        }
    }

    private static void assertLocalOptimum(SimulatedFishery fishery, PathLimits limits, int seed) {
        PathComparison paths = fishery.optimise(limits, RATE).paths().orElseThrow();
        double[] effort =
                append(paths.optimal().series(Year::effort), paths.afterwards().f());
        double[] shift =
                append(paths.optimal().series(Year::shift), paths.afterwards().shift());
        PlainProjection plain = new PlainProjection(fishery);
        double value = plain.presentValue(effort, shift, RATE);
        assertThat(paths.converged()).as("seed %d", seed).isTrue();
        assertThat(paths.optimal().presentValue()).as("seed %d", seed).isCloseTo(value, withinPercentage(0.001));
        Random random = new Random(seed);
        for (int trial = 0; trial < 40; trial++) {
            double[] otherEffort = effort.clone();
            double[] otherShift = shift.clone();
            for (int changes = 1 + 3 * (trial % 3); changes > 0; changes--) {
                int t = random.nextInt(limits.years());
                otherEffort[t] = Math.max(0, Math.min(Forecast.MAX_F, effort[t] + 0.002 * random.nextGaussian()));
                if (!limits.keepsGear() && trial % 2 == 1) {
                    otherShift[t] = Math.max(-2, Math.min(4, shift[t] + 0.005 * random.nextGaussian()));
                }
            }
            assertThat(plain.presentValue(otherEffort, otherShift, RATE) / value)
                    .as("seed %d", seed)
                    .isLessThan(1 + 1e-8);
        }
    }

    private static double[] append(double[] values, double last) {
        return DoubleStream.concat(Arrays.stream(values), DoubleStream.of(last)).toArray();
    }

    // The path comes from the adjoint over time, the steady state from shadow prices.
    @Test
    void aPathWithoutPulsesSettlesOnTheOptimalSteadyState() {
        Optimisation result = SimulatedFishery.of(1).realistic().optimise(PathLimits.none(), 0.05);
        PathComparison paths = result.paths().orElseThrow();
        assertThat(paths.pulsePeriod()).isEmpty();
        assertThat(paths.optimal().years().get(28).shift())
                .isCloseTo(result.main().bestGear().state().shift(), within(0.3));

        result = SimulatedFishery.of(1).realistic().optimise(PathLimits.none().withMaxGearChange(0), 0.05);
        Equilibrium steady = result.main().todaysGear().state();
        Year late = result.paths().orElseThrow().optimal().years().get(45);
        assertThat(late.fbar()).isCloseTo(steady.fbar(), within(1e-4));
        assertThat(late.ssb()).isCloseTo(steady.ssb(), withinPercentage(0.01));
    }

    @Test
    void freeFishingWithGearThatCannotSpareTheYoungComesInPulses() {
        PathComparison paths = SimulatedFishery.of(1)
                .withCost(0)
                .optimise(PathLimits.none().withYears(30).withMaxGearChange(0), 0.02)
                .paths()
                .orElseThrow();
        assertThat(paths.pulsePeriod().orElseThrow()).isBetween(2.0, 10.0);
        assertThat(paths.optimal().presentValue())
                .isGreaterThan(1.01 * paths.steadyWithTodaysGear().orElseThrow().presentValue());
    }

    @Test
    void aPathKeepsToEachLimitAndPaysForIt() {
        SimulatedFishery fishery = SimulatedFishery.of(1);
        FishingPath free = path(fishery, SHORT);
        double least = 0.8 * fishery.forecast().lastQuota();
        FishingPath fed = path(fishery, SHORT.withMinCatch(least));
        FishingPath slow = path(fishery, SHORT.withMaxFChange(0.05));
        FishingPath even = path(fishery, SHORT.withMaxCatchChange(0.1));
        FishingPath geared = path(fishery, SHORT.withMaxGearChange(0.25));

        assertThat(Arrays.stream(fed.series(Year::catches)).min().orElseThrow()).isBetween(least, 1.0001 * least);
        double today = fishery.model().statusQuoF();
        assertThat(largestChange(today, slow.series(Year::fbar), false)).isBetween(0.0499, 0.05);
        assertThat(largestChange(today, slow.series(Year::effort), false)).isLessThanOrEqualTo(0.05);
        assertThat(largestChange(fishery.forecast().lastQuota(), even.series(Year::catches), true))
                .isBetween(0.0999, 0.1);
        assertThat(largestChange(0, geared.series(Year::shift), false)).isBetween(0.2499, 0.25);
        assertThat(List.of(fed, slow, even, geared)).allMatch(path -> path.presentValue() < free.presentValue());
    }

    private static FishingPath path(SimulatedFishery fishery, PathLimits limits) {
        PathComparison paths = fishery.optimise(limits, RATE).paths().orElseThrow();
        assertThat(paths.converged()).isTrue();
        return paths.optimal();
    }

    private static double largestChange(double today, double[] series, boolean asShare) {
        double largest = 0;
        for (int t = 0; t < series.length; t++) {
            double before = t == 0 ? today : series[t - 1];
            largest = Math.max(largest, Math.abs(series[t] - before) / (asShare ? before : 1));
        }
        return largest;
    }

    @Test
    void limitsThatCannotBeKeptAreRefused() {
        SimulatedFishery fishery = SimulatedFishery.of(1);
        Optimisation greedy = fishery.optimise(SHORT.withMinCatch(1e6), RATE);
        assertThat(greedy.paths()).isEmpty();
        assertThat(greedy.pathRefusal().orElseThrow()).contains("above the maximum sustainable yield");
        assertThat(fishery.optimise(PathLimits.none().withYears(2).withMaxFChange(0.001), RATE)
                        .pathRefusal()
                        .orElseThrow())
                .startsWith("No path was found that keeps to all the limits.");
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 1e6})
    void unitsDoNotChangeTheAdvice(double unit) {
        Optimisation plain = SimulatedFishery.of(3).realistic().optimise(SHORT, RATE);
        Optimisation scaled = SimulatedFishery.of(3, unit).realistic().optimise(SHORT, RATE);
        Equilibrium best = plain.main().bestGear().state();
        assertThat(scaled.main().bestGear().state().shift()).isEqualTo(best.shift());
        assertThat(scaled.main().bestGear().state().f()).isCloseTo(best.f(), within(1e-6));
        assertThat(scaled.paths().orElseThrow().optimal().series(Year::fbar))
                .containsExactly(plain.paths().orElseThrow().optimal().series(Year::fbar), within(1e-4));
    }

    @Test
    void theFirstYearOfEveryPolicyIsThatOfTheForecast() {
        SimulatedFishery fishery = SimulatedFishery.of(2);
        Forecast forecast = fishery.forecast();
        HarvestRule rule = HarvestRule.hockeyStick("plan", 0.3, 2 * forecast.interimSsb());
        PathComparison paths = Optimisation.of(
                        forecast,
                        fishery.recruitment(),
                        fishery.market(),
                        OptimisationSettings.defaults().withLimits(SHORT).withRules(List.of(rule)))
                .paths()
                .orElseThrow();
        CatchOption statusQuo = forecast.atF("", fishery.model().statusQuoF());
        Year first = paths.today().years().get(0);
        assertThat(first.year()).isEqualTo(forecast.quotaYear());
        assertThat(first.catches()).isCloseTo(statusQuo.catches(), within(1e-9));
        assertThat(first.ssb()).isCloseTo(statusQuo.ssb(), within(1e-9));
        FishingPath ruled = paths.rules().values().iterator().next();
        assertThat(ruled.years().get(0).catches())
                .isCloseTo(forecast.under(rule).catches(), within(1e-7));
        assertThat(ruled.years().get(14).fbar()).isBetween(ruled.years().get(0).fbar(), 0.3001);
        assertThat(ruled.presentValue()).isLessThan(paths.optimal().presentValue());
    }
}
