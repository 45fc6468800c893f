package org.skrei.rebuilding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.skrei.rebuilding.Stocks.COD;
import static org.skrei.rebuilding.Stocks.FROM_1994;
import static org.skrei.rebuilding.Stocks.SEED;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.skrei.MonteCarlo;
import org.skrei.Progress;
import org.skrei.internal.Quantiles;
import org.skrei.stock.BiomassSeries;
import org.skrei.stock.YearSeries;

class ProjectionTest {
    private static final ProjectionSettings NOISY =
            FROM_1994.withSigma(0.2).withHorizon(40).withRuns(4000).withSlopes(List.of(1.15));

    /** So far below the breakpoint that g(x) = C·x, and the logarithm of biomass is a random walk. */
    private static final ProjectionSettings TINY =
            NOISY.withStart(1).withHorizon(10).withRuns(40_000);

    @ParameterizedTest
    @ValueSource(doubles = {1.3, 1.0, 0.9, 0.1})
    void withoutNoiseTheRunsAreTheDeterministicPath(double slope) {
        Projection exact = Stocks.cod(slope, FROM_1994.withSigma(0));
        YearSeries path = exact.trajectory().biomass();
        Prospects.Fan fan = exact.prospects().fan();
        assertThat(List.of(fan.low(), fan.median(), fan.high())).containsOnly(path);
        Prospects nearly =
                Stocks.cod(slope, FROM_1994.withSigma(1e-13).withRuns(500)).prospects();
        assertThat(nearly.runs()).isEqualTo(500);
        assertThat(nearly.fan().high().get(2030)).isCloseTo(path.get(2030), withinPercentage(1e-8));
        assertThat(nearly.recovered()).isEqualTo(exact.prospects().recovered());
    }

    @Test
    void sigmaZeroAlsoTurnsOffParameterUncertainty() {
        Rebuilding result = example(ProjectionSettings.defaults().withSigma(0), SEED);
        Projection projection = result.scenarios().get(0).main();
        assertThat(projection.prospects().fan().low())
                .isEqualTo(projection.trajectory().biomass());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.6})
    void theFanOfATinyStockIsLognormal(double rho) {
        double variance = 0;
        for (int i = 0; i < 100; i++) {
            variance += 0.04 * Math.pow(rho, Math.abs(i / 10 - i % 10));
        }
        Prospects.Fan fan = Rebuilding.of(COD.withAutocorrelation(rho), TINY, SEED)
                .scenarios()
                .get(0)
                .main()
                .prospects()
                .fan();
        double median = Math.pow(1.15, 10);
        double sd = Math.sqrt(variance);
        assertThat(fan.median().get(2004)).isCloseTo(median, withinPercentage(2));
        assertThat(fan.upperQuartile().get(2004)).isCloseTo(median * Math.exp(0.67449 * sd), withinPercentage(2));
        assertThat(fan.low().get(2004)).isCloseTo(median * Math.exp(-1.96 * sd), withinPercentage(4));
    }

    @Test
    void theFirstYearsRisksAreNormalTails() {
        Prospects prospects = Stocks.cod(
                        1.15, TINY.withLimit(1.15 * Math.exp(0.2)).withFloor(1.15 * Math.exp(-0.4)))
                .prospects();
        assertThat(prospects.recovered().get(1995)).isCloseTo(0.158655, within(0.006));
        assertThat(prospects.belowFloor().get(1995)).isCloseTo(0.02275, within(0.003));
        assertThat(prospects.aboveLimit().get(1998))
                .isLessThan(prospects.recovered().get(1998));
    }

    @Test
    void histogramQuantilesMatchSortedOnes() {
        double[] sample = new SplittableRandom(4)
                .doubles(50_000)
                .map(u -> u < 0.1 ? 0 : Math.exp(6 * u))
                .toArray();
        BiomassHistogram histogram = new BiomassHistogram(300);
        Arrays.stream(sample).forEach(histogram::add);
        assertThat(histogram.quantile(0.025)).isZero();
        for (double p : new double[] {0.25, 0.5, 0.975}) {
            assertThat(histogram.quantile(p)).isCloseTo(Quantiles.of(sample, p)[0], withinPercentage(0.1));
        }
    }

    @Test
    void runsThatNeverRecoverAreCounted() {
        Prospects prospects = Stocks.cod(1.0, NOISY).prospects();
        int recovering = IntStream.rangeClosed(1994, 2034)
                .map(prospects::runsRecoveringIn)
                .sum();
        assertThat(prospects.runsNotRecovering()).isGreaterThan(2000).isEqualTo(4000 - recovering);
        assertThat(prospects.recovered().get(2034))
                .isEqualTo(recovering / 4000.0)
                .isPositive();
        assertThat(prospects.recoveryYear(0.5)).isEmpty();
    }

    @Test
    void oneSeedGivesOneResultOnAnyNumberOfThreads() {
        ProjectionSettings settings =
                ProjectionSettings.defaults().withRuns(2000).withLimit(500_000).withTargetYear(2034);
        Function<MonteCarlo, List<Object>> outcome = monteCarlo -> {
            Projection largest = example(settings, monteCarlo)
                    .scenarios()
                    .get(0)
                    .largestCatch()
                    .orElseThrow();
            return List.of(
                    largest.policy(),
                    largest.prospects().fan(),
                    largest.prospects().meanCatch());
        };
        assertThat(outcome.apply(new MonteCarlo(7, 1, Progress.SILENT)))
                .isEqualTo(outcome.apply(new MonteCarlo(7, 5, Progress.SILENT)))
                .isNotEqualTo(outcome.apply(MonteCarlo.seeded(8)));
    }

    @Test
    void parameterUncertaintyAloneGivesTheIntervalOfK() {
        ProjectionSettings quiet = ProjectionSettings.defaults().withSigma(1e-9).withRuns(4000);
        Rebuilding result = example(quiet, SEED);
        Prospects.Fan fan = result.scenarios().get(0).main().prospects().fan();
        assertThat(fan.low().get(2124)).isCloseTo(result.fit().capacity().low(), withinPercentage(2));
        assertThat(fan.high().get(2124)).isCloseTo(result.fit().capacity().high(), withinPercentage(2));
        Prospects.Fan held = example(quiet.withParameterUncertainty(false), SEED)
                .scenarios()
                .get(0)
                .main()
                .prospects()
                .fan();
        assertThat(held.high().get(2124)).isCloseTo(result.fit().capacity().value(), withinPercentage(1e-4));
    }

    @Test
    void autocorrelatedNoiseRemembersTheLastYear() {
        BiomassSeries series = Stocks.example();
        GrowthSettings growth = GrowthSettings.defaults().withAutocorrelation(0.9);
        Rebuilding result = Rebuilding.of(
                series, growth, ProjectionSettings.defaults().withHorizon(1).withParameterUncertainty(false), SEED);
        Scenario scenario = result.scenarios().get(0);
        double last = (series.biomass().get(2024) + series.catches().get(2023))
                / scenario.curve().next(series.biomass().get(2023));
        assertThat(Math.abs(Math.log(last))).isGreaterThan(0.02);
        assertThat(scenario.main().prospects().fan().median().get(2025))
                .isCloseTo(
                        scenario.main().trajectory().biomass().get(2025) * Math.pow(last, 0.9), withinPercentage(0.4));
    }

    // Pitfall: a harvest rate is a share of the biomass, not a fishing mortality; a moratorium is a normal case.
    @Test
    void aHarvestRateTakesItsShareOfTheJanuaryBiomass() {
        Scenario scenario = Rebuilding.of(
                        COD,
                        NOISY.withSigma(0).withHorizon(1).withPolicies(List.of(CatchPolicy.harvestRate(0.5))),
                        SEED)
                .scenarios()
                .get(0);
        assertThat(scenario.main().prospects().meanCatch()).isEqualTo(5000);
        assertThat(scenario.main().trajectory().biomass().get(1995))
                .isEqualTo(scenario.curve().next(10_000) - 5000);
        assertThat(scenario.moratorium().prospects().meanCatch()).isZero();
    }

    // Pitfall: a catch target that is missed is reported.
    @Test
    void reportsACatchThatTheStockCannotSupply() {
        Rebuilding result = Rebuilding.of(COD, NOISY.withPolicies(List.of(CatchPolicy.constantCatch(8000))), SEED);
        Projection projection = result.scenarios().get(0).main();
        assertThat(projection.trajectory().shortfallYear()).hasValue(1995);
        assertThat(projection.trajectory().biomass().get(1996)).isZero();
        assertThat(projection.prospects().shortfall()).isEqualTo(1);
        assertThat(projection.prospects().meanCatch()).isLessThan(500);
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("cannot supply a constant catch of 8,000"));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.2})
    void theLargestCatchRebuildsAndALittleMoreDoesNot(double sigma) {
        ProjectionSettings settings = NOISY.withSigma(sigma).withTargetYear(2030);
        Scenario scenario = Rebuilding.of(COD, settings, SEED).scenarios().get(0);
        for (Projection largest : List.of(
                scenario.largestCatch().orElseThrow(), scenario.largestRate().orElseThrow())) {
            assertThat(largest.prospects().recovered().get(2030)).isGreaterThanOrEqualTo(0.75);
            CatchPolicy more = new CatchPolicy(
                    largest.policy().constant() * 1.00001, largest.policy().rate() * 1.00001);
            Prospects prospects = Stocks.cod(1.15, NOISY.withSigma(sigma).withPolicies(List.of(more)))
                    .prospects();
            assertThat(prospects.recovered().get(2030)).isLessThan(0.75);
        }
    }

    @Test
    void findsNoCatchWhenAMoratoriumIsTooSlowAndStillEndsItsProgress() {
        List<Double> shares = new ArrayList<>();
        MonteCarlo watched = new MonteCarlo(1, 2, (done, total) -> shares.add((double) done / total));
        Scenario scenario = Rebuilding.of(COD, NOISY.withTargetYear(2005), watched)
                .scenarios()
                .get(0);
        assertThat(scenario.largestCatch()).isEmpty();
        assertThat(scenario.largestRate()).isEmpty();
        assertThat(shares).isSorted().endsWith(1.0);
        assertThatThrownBy(() -> Rebuilding.of(COD, NOISY.withTargetYear(2050), SEED))
                .hasMessageContaining("covers 1994-2034");
    }

    @Test
    void warnsWhenTheLogisticItselfWipesOutRuns() {
        assertThat(Rebuilding.of(COD.withGrowthRate(1.5), NOISY.withSigma(0.5), SEED)
                        .warnings())
                .anyMatch(warning -> warning.contains("takes it to zero"));
    }

    private static Rebuilding example(ProjectionSettings settings, MonteCarlo monteCarlo) {
        return Rebuilding.of(Stocks.example(), GrowthSettings.defaults().withBreakpoint(200_000), settings, monteCarlo);
    }
}
