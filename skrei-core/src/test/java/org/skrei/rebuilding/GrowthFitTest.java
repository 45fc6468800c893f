package org.skrei.rebuilding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.skrei.rebuilding.Stocks.COD;
import static org.skrei.rebuilding.Stocks.SEED;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.skrei.Estimate;
import org.skrei.NoAnswerException;
import org.skrei.Range;
import org.skrei.stock.BiomassSeries;
import org.skrei.stock.YearSeries;

/** Expected values are model-computed with scipy, from the cubic's coefficients and the full covariance matrix. */
class GrowthFitTest {
    private static final GrowthSettings EXAMPLE = GrowthSettings.defaults().withBreakpoint(200_000);

    @Test
    void estimatesTheSlopeOfNorthernCod() {
        GrowthFit fit = GrowthFit.of(Stocks.northernCod().window(new Range(1995, 2024)), COD);
        assertThat(fit.lowSteps()).hasSize(17);
        assertClose(fit.slope().orElseThrow(), 1.152104, 0.95205, 1.37475, 5e-6);
        assertThat(fit.sigma().orElseThrow().value()).isCloseTo(0.163665, within(5e-7));
        assertThat(fit.tests().orElseThrow().strongRatio()).isCloseTo(1.7914, within(5e-5));
        assertThat(fit.tests().orElseThrow().strongP()).isCloseTo(0.1808, within(1e-4));
    }

    @Test
    void theYearOfTheCollapseMovesTheSlopeAndIsNamed() {
        GrowthFit fit = GrowthFit.of(Stocks.northernCod(), COD);
        assertThat(fit.lowSteps()).hasSize(18);
        assertThat(fit.slope().orElseThrow().value()).isCloseTo(0.999595, within(5e-7));
        assertThat(fit.warnings()).anyMatch(warning -> warning.contains("without the growth in 1994 it is 1.152"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"JOINT", "ALL", "ABOVE"})
    void northernCodDoesNotDetermineItsCapacity(LogisticMethod method) {
        BiomassSeries series = Stocks.northernCod();
        assertThatThrownBy(() -> GrowthFit.of(series, GrowthSettings.defaults().withMethod(method)))
                .isInstanceOf(NoAnswerException.class)
                .hasMessageContaining("do not determine the carrying capacity K");
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1e-6})
    void estimatesAllParametersTogetherInAnyUnit(double unit) {
        GrowthFit fit = GrowthFit.of(Stocks.scaled(Stocks.example(), unit), EXAMPLE.withBreakpoint(200_000 * unit));
        assertClose(fit.growthRate(), 0.4062915, 0.3367134, 0.4770018, 1e-6);
        assertClose(fit.capacity(), 953_276.6 * unit, 847_439.8 * unit, 1_129_772.4 * unit, unit);
        assertClose(fit.slope().orElseThrow(), 1.0978278, 1.0047429, 1.1947079, 1e-6);
        assertThat(fit.sigma().orElseThrow().value()).isCloseTo(0.0857956, within(1e-7));
        assertThat(fit.tests().orElseThrow().strongRatio()).isCloseTo(16.343981, within(1e-5));
        assertThat(fit.tests().orElseThrow().depensationRatio()).isCloseTo(4.237244, within(1e-5));
        assertThat(fit.tests().orElseThrow().depensationP()).isCloseTo(0.9802, within(1e-4));
    }

    @Test
    void estimatesAutocorrelationAcrossAGap() {
        BiomassSeries full = Stocks.example();
        YearSeries biomass = YearSeries.of(
                full.years(), year -> year == 1990 ? Double.NaN : full.biomass().get(year));
        GrowthFit fit =
                GrowthFit.of(new BiomassSeries(biomass, full.catches()), EXAMPLE.withEstimatedAutocorrelation());
        assertThat(fit.autocorrelation().value()).isCloseTo(-0.216323, within(1e-5));
        assertThat(fit.slope().orElseThrow().value()).isCloseTo(1.100628, within(1e-5));
        assertThat(fit.warnings()).anyMatch(warning -> warning.contains("Growth in 1989-1990 is left out"));
    }

    @ParameterizedTest
    @CsvSource({"ALL, 0.468120998, 926147.363", "ABOVE, 0.494748413, 920458.921"})
    void fitsTheLogisticByLeastSquares(LogisticMethod method, double r, double k) {
        GrowthFit fit = GrowthFit.of(Stocks.example(), EXAMPLE.withMethod(method));
        assertThat(fit.growthRate().value()).isCloseTo(r, within(1e-8));
        assertThat(fit.capacity().value()).isCloseTo(k, within(0.05));
    }

    @Test
    void warnsWhenTheGivenLogisticContradictsTheSeries() {
        GrowthSettings truth = EXAMPLE.withGrowthRate(0.4).withCapacity(1e6);
        assertThat(GrowthFit.of(Stocks.example(), truth).warnings()).isEmpty();
        assertThat(GrowthFit.of(Stocks.example(), truth.withGrowthRate(0.7)).warnings())
                .anyMatch(warning -> warning.contains("recovery is too fast"));
    }

    @Test
    void recoversAStockWithoutNoiseExactly() {
        BiomassSeries series =
                Stocks.simulate(new GrowthCurve(0.4, 1000, 200, 0.95), 0, 0, 20, 15, new SplittableRandom(1));
        for (GrowthSettings settings : List.of(EXAMPLE, EXAMPLE.withCapacity(1000), EXAMPLE.withGrowthRate(0.4))) {
            Rebuilding result = Rebuilding.of(
                    series,
                    settings.withBreakpoint(200),
                    ProjectionSettings.defaults().withRuns(10),
                    SEED);
            assertClose(result.fit().slope().orElseThrow(), 0.95, 0.95, 0.95, 1e-6);
            assertThat(result.fit().capacity().value()).isCloseTo(1000, within(1e-4));
            assertThat(result.fit().tests().orElseThrow().depensationP()).isLessThan(1e-6);
        }
    }

    @Test
    void takesTheBreakpointFromAYearOrFromThePeak() {
        BiomassSeries series = Stocks.example();
        assertThat(GrowthFit.of(series, EXAMPLE.withBreakpointYear(1998)).breakpoint())
                .isEqualTo(series.biomass().get(1998));
        assertThat(GrowthFit.of(series, GrowthSettings.defaults()).breakpoint())
                .isEqualTo(0.2 * Arrays.stream(series.biomass().values()).max().orElseThrow());
        assertThatThrownBy(() -> GrowthFit.of(series, EXAMPLE.withBreakpointYear(1900)))
                .hasMessageContaining("`breakpoint-year` asks for 1900");
        assertThatThrownBy(() -> GrowthFit.of(series, EXAMPLE.withCapacity(1000)))
                .hasMessageContaining("not below the capacity 1000");
    }

    @Test
    void withoutLowYearsOnlyGivenSlopesAreProjected() {
        BiomassSeries series = Stocks.example();
        GrowthSettings settings = EXAMPLE.withBreakpoint(1000);
        assertThatThrownBy(() -> GrowthFit.of(series, settings))
                .isInstanceOf(NoAnswerException.class)
                .hasMessageContaining("no years below");
        Rebuilding result = Rebuilding.of(
                series, settings, ProjectionSettings.defaults().withRuns(50).withSlopes(List.of(1.1)), SEED);
        assertThat(result.fit().slope()).isEmpty();
        assertThat(result.sigma()).isBetween(0.05, 0.2);
        assertThat(result.warnings()).anyMatch(warning -> warning.endsWith("no years below it."));
    }

    // Pitfall: a fit that fails must say which parameter is undetermined and what could be fixed.
    @Test
    void saysWhichParametersAOneWayTripLeavesOpen() {
        BiomassSeries series =
                new BiomassSeries(YearSeries.of(2000, 100, 90, 80, 70), YearSeries.of(2000, 10, 10, 10, 10));
        assertThatThrownBy(() -> GrowthFit.of(series, GrowthSettings.defaults()))
                .isInstanceOf(NoAnswerException.class)
                .hasMessageContainingAll("the slope C", "r and K", "`growth-rate` and `capacity`");
    }

    @Test
    void aConstantStockDeterminesNothing() {
        Range years = new Range(1, 30);
        BiomassSeries series = new BiomassSeries(YearSeries.of(years, year -> 50), YearSeries.of(years, year -> 5));
        assertThatThrownBy(() -> GrowthFit.of(series, EXAMPLE.withBreakpoint(100)))
                .hasMessageContaining("do not determine r and K");
    }

    // Pitfall: a catch of zero is data, and a blank is flagged.
    @Test
    void zeroCatchIsDataAndABlankIsNot() {
        BiomassSeries series = new BiomassSeries(
                YearSeries.of(2000, 100, 70, 85, 95, 70, 80), YearSeries.of(2000, 50, 0, Double.NaN, 40, 0, 0));
        GrowthFit fit = GrowthFit.of(series, COD);
        assertThat(fit.steps()).extracting(Step::year).containsExactly(2000, 2001, 2003, 2004);
        assertThat(fit.warnings()).anyMatch(warning -> warning.contains("Growth in 2002 is left out"));
    }

    @Test
    void warnsOfAutocorrelationThatTheModelLeavesOut() {
        BiomassSeries series =
                Stocks.simulate(new GrowthCurve(0.4, 1e6, 2e5, 1.2), 0.1, 0.8, 60, 40, new SplittableRandom(3));
        assertThat(GrowthFit.of(series, EXAMPLE).warnings()).anyMatch(warning -> warning.contains("follow each other"));
        GrowthFit fit = GrowthFit.of(series, EXAMPLE.withEstimatedAutocorrelation());
        assertThat(fit.warnings()).noneMatch(warning -> warning.contains("follow each other"));
        assertThat(0.8)
                .isBetween(fit.autocorrelation().low(), fit.autocorrelation().high());
    }

    private static void assertClose(Estimate estimate, double value, double low, double high, double tolerance) {
        assertThat(new double[] {estimate.value(), estimate.low(), estimate.high()})
                .containsExactly(new double[] {value, low, high}, within(tolerance));
    }
}
