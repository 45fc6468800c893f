package org.skrei.rebuilding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.skrei.rebuilding.Stocks.COD;
import static org.skrei.rebuilding.Stocks.FROM_1994;
import static org.skrei.rebuilding.Stocks.SEED;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.skrei.InputException;
import org.skrei.NoAnswerException;
import org.skrei.Range;
import org.skrei.stock.BiomassSeries;
import org.skrei.stock.YearSeries;

/** Maroto and Morán's method. The expected values are model-computed with numpy from the printed parameters. */
class PaperMethodTest {
    private static final GrowthCurve CURVE = new GrowthCurve(0.296847, 5_600_000, 242_000, 1.15);

    @ParameterizedTest
    @CsvSource({
        "1.30, 598099, 20, 1462678, STRONG",
        "1.25, 445701, 21, 1397821, WEAK",
        "1.20, 299743, 22, 1229592, WEAK",
        "1.15, 171781, 25, 1437715, WEAK",
        "1.10, 83948, 28, 1301988, WEAK",
        "1.05, 37209, 35, 1478678, WEAK",
        "1.00, 15715, 53, 1243176, WEAK"
    })
    void recomputesTableOne(double slope, double in2010, int years, double then, Compensation kind) {
        Trajectory path = Stocks.cod(slope, FROM_1994).trajectory();
        assertThat(path.biomass().get(2010)).isCloseTo(in2010, within(0.5));
        assertThat(path.recoveryTime()).hasValue(years);
        assertThat(path.recovery().orElseThrow().year()).isEqualTo(1994 + years);
        assertThat(path.recovery().orElseThrow().biomass()).isCloseTo(then, within(0.5));
        assertThat(CURVE.withSlope(slope).compensation()).isEqualTo(kind);
        assertThat(CURVE.withSlope(slope).alleeThreshold()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"0.95, 6451, 18491", "0.90, 2577, 33323"})
    void aDepensatoryStockBelowItsThresholdNeverRecovers(double slope, double in2010, double threshold) {
        Projection projection = Stocks.cod(slope, FROM_1994);
        assertThat(projection.trajectory().biomass().get(2010)).isCloseTo(in2010, within(0.5));
        assertThat(projection.trajectory().recovery()).isEmpty();
        assertThat(projection.prospects().runsNotRecovering()).isEqualTo(1);
        assertThat(CURVE.withSlope(slope).compensation()).isEqualTo(Compensation.DEPENSATION);
        assertThat(CURVE.withSlope(slope).alleeThreshold().orElseThrow()).isCloseTo(threshold, within(0.5));
    }

    @Test
    void solvesForTheSlopeThatJoinsTwoObservations() {
        Rebuilding result = Rebuilding.of(COD, FROM_1994.withObservation(new Observation(2010, 129_000)), SEED);
        assertThat(result.joining().orElseThrow().slope()).isCloseTo(1.128870, within(5e-7));
        assertThat(result.scenarios().get(0).main().trajectory().biomass().get(2010))
                .isCloseTo(129_000, within(1e-4));
    }

    @Test
    void joinsASeriesWithOnlyTwoBiomassesThroughItsCatches() {
        Range years = new Range(1994, 2010);
        double end = Stocks.cod(1.2, FROM_1994.withPolicies(List.of(CatchPolicy.constantCatch(500))))
                .trajectory()
                .biomass()
                .get(2010);
        YearSeries biomass =
                YearSeries.of(years, year -> Map.of(1994, 10_000.0, 2010, end).getOrDefault(year, Double.NaN));
        Rebuilding result = Rebuilding.of(
                new BiomassSeries(biomass, YearSeries.of(years, year -> 500)),
                COD,
                ProjectionSettings.defaults(),
                SEED);
        assertThat(result.joining().orElseThrow().slope()).isCloseTo(1.2, within(1e-9));
        assertThat(result.warnings()).isEmpty();
        BiomassSeries blank = new BiomassSeries(biomass, YearSeries.of(years, year -> Double.NaN));
        assertThat(Rebuilding.of(blank, COD, ProjectionSettings.defaults(), SEED)
                        .warnings())
                .anyMatch(warning -> warning.contains("no catch in 1994-2009"));
    }

    @Test
    void saysWhenNoSlopeJoinsThem() {
        assertThatThrownBy(() -> Rebuilding.of(COD, FROM_1994.withObservation(new Observation(1996, 4e6)), SEED))
                .isInstanceOf(NoAnswerException.class)
                .hasMessageContaining("No single slope leads from 10,000 in 1994");
        assertThatThrownBy(() -> Rebuilding.of(COD, FROM_1994.withObservation(new Observation(1990, 4e4)), SEED))
                .isInstanceOf(InputException.class);
    }

    @Test
    void refusesANegativeCurveAndWarnsOfAFallingOne() {
        assertThatThrownBy(() -> CURVE.withSlope(-0.1)).hasMessageContaining("goes negative");
        assertThatThrownBy(() -> new GrowthCurve(0.3, 100, 500, 1.1)).hasMessageContaining("goes negative");
        assertThatThrownBy(() -> new GrowthCurve(0.3, 100, 100, 1.1)).hasMessageContaining("not below the capacity");
        assertThat(Rebuilding.of(COD, FROM_1994.withSlopes(List.of(1.2, 6.0)), SEED)
                        .warnings())
                .singleElement()
                .asString()
                .contains("slope 6 the curve is not increasing");
    }

    @Test
    void theEstimatedFormIsTheSameCurve() {
        SplittableRandom random = new SplittableRandom(2);
        for (int i = 0; i < 200; i++) {
            double r = random.nextDouble(0.05, 1);
            GrowthParameters values = new GrowthParameters(r, r / 1000, random.nextDouble(0, 3), 0);
            double breakpoint = random.nextDouble(10, 900);
            double x = random.nextDouble(1, 1200);
            assertThat(values.curve(breakpoint).next(x))
                    .isCloseTo(x * values.growthFactor(x, breakpoint), within(1e-9));
        }
    }

    @Test
    void namesWhatIsMissingWithoutASeries() {
        assertThatThrownBy(() -> Rebuilding.of(GrowthSettings.defaults().withCapacity(9), FROM_1994, SEED))
                .hasMessageContaining("`growth-rate` and `breakpoint`");
        assertThatThrownBy(() -> Rebuilding.of(COD, FROM_1994, SEED)).hasMessageContaining("`slope`");
        assertThatThrownBy(() -> Stocks.cod(1.1, ProjectionSettings.defaults())).hasMessageContaining("`start`");
        assertThatThrownBy(() -> FROM_1994.withHorizon(2050)).hasMessageContaining("not the last year");
    }
}
