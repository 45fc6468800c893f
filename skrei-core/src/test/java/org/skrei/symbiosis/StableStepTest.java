package org.skrei.symbiosis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.skrei.symbiosis.Papers.FROM_1946;
import static org.skrei.symbiosis.Papers.FROM_1962;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.skrei.Range;
import org.skrei.stock.StageSeries;
import org.skrei.stock.YearSeries;

class StableStepTest {
    /** With u = r/a and v = s/b at 1 and k at 0, a stock at rest at x = y = 1 returns at the rate u + v. */
    @ParameterizedTest
    @CsvSource({"0.7, true", "0.8, false"})
    void theLimitIsOnTheFastestRate(double each, boolean holds) {
        Range years = new Range(1, 10);
        YearSeries ones = YearSeries.of(years, year -> 1);
        YearSeries none = YearSeries.of(years, year -> 0);
        ScaledSeries data = new ScaledSeries(new StageSeries(ones, ones, none, none));
        ParameterSpace space = new ParameterSpace(data.unit, Map.of());
        double[] point = {each, each, 0, each, each};
        ObjectiveFunction euler = new ObjectiveFunction(data, FitMethod.DEFAULT, space);
        assertThat(StableStep.meanRate(euler, point)).isCloseTo(2 * each, within(1e-12));
        assertThat(StableStep.holds(euler, point)).isEqualTo(holds);
        assertThat(StableStep.holds(new ObjectiveFunction(data, FitMethod.FALLBACK, space), point))
                .isTrue();
    }

    @Test
    void aBetterMinimumThatOvershootsIsExcludedAndReported() {
        TwoStageFit fit = Papers.fit(FROM_1962, Prediction.EULER, Objective.TOTAL);
        assertThat(StableStep.holds(fit.misfit(), fit.point())).isTrue();
        assertThat(fit.excludedSumOfSquares().orElseThrow()).isLessThan(0.95 * fit.sumOfSquares());
        assertThat(fit.warnings()).singleElement().asString().contains("is excluded", "against a limit of 1.5", "r = ");
    }

    @Test
    void aProfileDoesNotJumpWhereTheHeldRateRulesOutAStableFit() {
        List<Profile.Point> points =
                TwoStageFit.of(FROM_1946).profile(Parameter.S).points();
        for (int i = 1; i < points.size() && points.get(i).value() < 4; i++) {
            assertThat(points.get(i).sumOfSquares())
                    .isLessThan(2 * points.get(i - 1).sumOfSquares());
        }
    }

    @Test
    void itExcludesNothingFromTheFitOfEideAndWikan() {
        assertThat(TwoStageFit.of(FROM_1946).excludedSumOfSquares()).isEmpty();
    }

    /** The overshooting fit is exact here, and every start leads to it. */
    @Test
    void evenAnExactFitThatOvershootsGivesNoModel() {
        TwoStageModel fast = new TwoStageModel(1.2, 1, 1.2, 1.8, 0.45);
        double[][] run = new double[4][30];
        double x = 1;
        double y = 1.05;
        for (int t = 0; t < 30; t++) {
            run[0][t] = x;
            run[1][t] = y;
            run[2][t] = (0.05 + 0.04 * (t % 4)) * x;
            run[3][t] = 0.03 * (t % 3) * y;
            double grown = x + fast.matureGrowth(x, y) - run[2][t];
            y += fast.immatureGrowth(x, y) - run[3][t];
            x = grown;
        }
        StageSeries series = new StageSeries(
                YearSeries.of(1, run[0]), YearSeries.of(1, run[1]), YearSeries.of(1, run[2]), YearSeries.of(1, run[3]));
        TwoStageFit fit = Papers.fit(series, Prediction.EULER, Objective.OLS);
        assertThat(fit.sumOfSquares()).isLessThan(1e-12);
        assertThatThrownBy(fit::model).hasMessageContaining("they overshoot");
    }
}
