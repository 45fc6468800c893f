package org.skrei.symbiosis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.skrei.symbiosis.Papers.FROM_1946;
import static org.skrei.symbiosis.Papers.FROM_1962;
import static org.skrei.symbiosis.Papers.fit;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.skrei.MonteCarlo;
import org.skrei.NoAnswerException;
import org.skrei.Range;
import org.skrei.stock.StageSeries;
import org.skrei.stock.YearSeries;
import org.skrei.testing.Shared;

class TwoStageFitTest {
    private static StageSeries table(int firstYear) {
        return firstYear == 1946 ? FROM_1946 : FROM_1962;
    }

    @ParameterizedTest
    @CsvSource({
        "1946, EULER, OLS, 0.686413, 0.362659, 0.535313, 21.8469, 0.358141, 12.165214",
        "1946, ODE, OLS, 0.682953, 0.346134, 0.487012, 24.6913, 0.329768, 12.43659",
        "1946, EULER, TOTAL, 1.46401, 0.252483, 0.591598, 13.4480, 0.277866, 10.094123",
        "1946, ONE_STEP, LOG, 0.513844, 1.73432, 0.358325, 35.840, 0.154612, 8.48975",
        "1962, ONE_STEP, OLS, 0.587444, 1.293101, 0.511334, 13.9992, 0.307944, 1.492731",
        "1962, ONE_STEP, RELATIVE, 0.576839, 1.249011, 0.427099, 9.40337, 0.214226, 1.173054"
    })
    void findsTheBestFitsOfThePapersTables(
            int first,
            Prediction prediction,
            Objective objective,
            double r,
            double a,
            double s,
            double b,
            double k,
            double squares) {
        TwoStageFit fit = fit(table(first), prediction, objective);
        assertThat(fit.doubts()).isEmpty();
        assertSame(fit.model(), new TwoStageModel(r, a, s, b, k), 2e-3);
        assertThat(fit.sumOfSquares()).isCloseTo(squares, withinPercentage(1e-4));
    }

    @ParameterizedTest
    @CsvSource({
        "1946, ONE_STEP, RELATIVE",
        "1946, ONE_STEP, TOTAL",
        "1946, EULER, RELATIVE",
        "1946, EULER, LOG",
        "1946, ODE, RELATIVE",
        "1946, ODE, LOG",
        "1962, EULER, OLS",
        "1962, EULER, RELATIVE",
        "1962, EULER, LOG",
        "1962, EULER, TOTAL",
        "1962, ODE, OLS",
        "1962, ODE, RELATIVE",
        "1962, ODE, LOG",
        "1962, ODE, TOTAL"
    })
    void namesAParameterOfEachFitThatIsNotIdentified(int first, Prediction prediction, Objective objective) {
        TwoStageFit fit = fit(table(first), prediction, objective);
        assertThat(fit.doubts().get(0).parameters()).isNotEmpty();
        assertThatThrownBy(fit::model)
                .isInstanceOf(NoAnswerException.class)
                .hasMessageContainingAll("do not determine", "`fix`");
    }

    @Test
    void fallsBackOnlyWhenNoMethodWasChosen() {
        TwoStageFit left = TwoStageFit.of(FROM_1962);
        assertThat(left.method()).isEqualTo(FitMethod.FALLBACK);
        assertThat(left.warnings()).singleElement().asString().contains("euler, ols", "one-step, log", "determine b");
        TwoStageFit chosen = fit(FROM_1962, Prediction.EULER, Objective.OLS);
        assertThat(chosen.estimate(Parameter.B)).isInfinite();
        assertThat(chosen.estimate(Parameter.K)).isZero();
    }

    @Test
    void measuresThePrintedParameters() {
        FitSettings relative =
                FitSettings.defaults().withMethod(new FitMethod(Prediction.ONE_STEP, Objective.RELATIVE));
        TwoStageFit held = TwoStageFit.of(FROM_1962, relative.withFixed(Papers.EIDE));
        assertThat(held.sumOfSquares()).isCloseTo(1.347269, within(1e-6));
        assertThat(held.model()).isEqualTo(Papers.EIDE);
    }

    @Test
    void givesDurbinWatson() {
        Residuals residuals = fit(FROM_1962, Prediction.ONE_STEP, Objective.OLS).residuals();
        assertThat(residuals.matureDurbinWatson()).isCloseTo(1.1619, within(1e-4));
        assertThat(residuals.immatureDurbinWatson()).isCloseTo(0.7678, within(1e-4));
    }

    @Test
    void hindcastStepsFromTheFirstYear() {
        Hindcast hindcast = TwoStageFit.of(FROM_1946, FitSettings.defaults().withFixed(Papers.EIDE_WIKAN))
                .hindcast();
        double next = 1.1206 + 0.6867 * 1.1206 * (1 - 1.1206 / (0.3628 * 3.3866)) - 0.2633;
        assertThat(hindcast.mature().get(1947)).isCloseTo(next, within(1e-12));
        assertThat(hindcast.matureCatch().get(1947)).isCloseTo(next * 0.4688 / 1.1740, within(1e-12));
        assertThat(hindcast.catches().get(1946)).isCloseTo(0.2633 + 0.4222, within(1e-12));
    }

    @ParameterizedTest
    @EnumSource(Parameter.class)
    void holdingAParameterAtItsEstimateChangesNothingAndTheProfileIsLowestThere(Parameter parameter) {
        TwoStageFit free = TwoStageFit.of(FROM_1946);
        TwoStageFit held =
                TwoStageFit.of(FROM_1946, FitSettings.defaults().withFixed(parameter, free.estimate(parameter)));
        assertSame(held.model(), free.model(), 1e-3);
        assertThat(free.profile(parameter).points().stream()
                        .min(Comparator.comparingDouble(Profile.Point::sumOfSquares)))
                .hasValueSatisfying(lowest -> assertThat(lowest.value()).isEqualTo(free.estimate(parameter)));
    }

    @Test
    void fixingTheNamedParameterMendsAFit() {
        FitSettings log = FitSettings.defaults().withMethod(new FitMethod(Prediction.EULER, Objective.LOG));
        TwoStageFit held = TwoStageFit.of(FROM_1946, log.withFixed(Parameter.B, 20));
        assertThat(held.model().b()).isEqualTo(20);
        assertThat(held.sumOfSquares())
                .isGreaterThan(TwoStageFit.of(FROM_1946, log).sumOfSquares());
    }

    @Test
    void everyMethodIsTheSameInTonnes() {
        MonteCarlo workers = MonteCarlo.seeded(1);
        List<TwoStageFit> millions = TwoStageFit.of(FROM_1946).byEveryMethod(workers);
        List<TwoStageFit> tonnes = TwoStageFit.of(Papers.scaled(FROM_1946, 1e6)).byEveryMethod(workers);
        assertThat(millions).extracting(TwoStageFit::method).isEqualTo(FitMethod.all());
        for (int i = 0; i < millions.size(); i++) {
            assertThat(tonnes.get(i).doubts()).isEqualTo(millions.get(i).doubts());
            if (millions.get(i).isIdentified()) {
                TwoStageModel model = millions.get(i).model();
                assertSame(tonnes.get(i).model(), model.with(Parameter.K, model.k() / 1e6), 1e-3);
            }
        }
    }

    @Test
    void everyMethodRecoversKnownParameters() {
        Random random = new Random(1);
        for (FitMethod method : FitMethod.all()) {
            TwoStageModel truth = TwoStageModel.of(each -> Papers.EIDE.get(each) * (0.75 + 0.5 * random.nextDouble()));
            StageSeries series = simulated(truth, method.prediction() == Prediction.ODE, random);
            assertSame(fit(series, method.prediction(), method.objective()).model(), truth, 1e-2);
        }
    }

    /** The continuous runs come from Hipparchus's integrator, so they also check the fit's own. */
    private static StageSeries simulated(TwoStageModel model, boolean continuous, Random random) {
        double[][] columns = new double[4][40];
        Biomass stock = new Biomass(0.4, 3);
        for (int t = 0; t < 40; t++) {
            Fishing fishing = new Fishing(0.05 + 0.4 * random.nextDouble(), 0.2 + 0.6 * random.nextDouble());
            double x = stock.mature();
            double y = stock.immature();
            columns[0][t] = x;
            columns[1][t] = y;
            columns[2][t] = fishing.f() * x;
            columns[3][t] = fishing.onImmature() * y;
            stock = continuous
                    ? Simulation.trajectory(model, stock, fishing, 1, 1).get(1)
                    : new Biomass(
                            x + model.matureGrowth(x, y) - columns[2][t],
                            y + model.immatureGrowth(x, y) - columns[3][t]);
        }
        return new StageSeries(
                YearSeries.of(1, columns[0]),
                YearSeries.of(1, columns[1]),
                YearSeries.of(1, columns[2]),
                YearSeries.of(1, columns[3]));
    }

    @Test
    void derivativesAreExact() {
        ScaledSeries data = new ScaledSeries(FROM_1946);
        for (FitMethod method : FitMethod.all()) {
            for (Map<Parameter, Double> fixed :
                    List.of(Map.<Parameter, Double>of(), Map.of(Parameter.A, 0.5, Parameter.B, 20.0))) {
                ObjectiveFunction misfit = new ObjectiveFunction(data, method, new ParameterSpace(data.unit, fixed));
                double[] point = misfit.space.point(new double[] {0.1, 0.05, 0.1, 0.6, 0.5});
                double[] gradient = new double[5];
                misfit.expand(point, gradient, new double[5][5], new double[5]);
                for (int c = 0; c < 5; c++) {
                    double[] up = point.clone();
                    double[] down = point.clone();
                    up[c] += 1e-7;
                    down[c] -= 1e-7;
                    assertThat(gradient[c])
                            .isCloseTo((misfit.value(up) - misfit.value(down)) / 2e-7, withinPercentage(1e-3));
                }
            }
        }
    }

    // Pitfall: a fit that does not converge names what is undetermined and what could be fixed, and gives no model.
    @Test
    void aShortSteadyDeclineIsNotIdentified() {
        YearSeries half = YearSeries.of(1, 50, 45, 40, 35);
        YearSeries catches = YearSeries.of(1, 5, 5, 5, 5);
        TwoStageFit fit = TwoStageFit.of(new StageSeries(half, half, catches, catches));
        assertThatThrownBy(fit::model).hasMessageContainingAll("do not determine", "4 years are too few", "`fix`");
    }

    @Test
    void aConstantSeriesDeterminesNothing() {
        Range years = new Range(1, 30);
        YearSeries catches = YearSeries.of(years, year -> 0.2);
        StageSeries flat =
                new StageSeries(YearSeries.of(years, year -> 1), YearSeries.of(years, year -> 2), catches, catches);
        assertThat(TwoStageFit.of(flat).refusal()).get().asString().contains("other values fit just as well");
    }

    @Test
    void fitsTheWorkingGroupsOwnSeries() {
        TwoStageFit fit = TwoStageFit.of(Papers.read(Shared.path("series/nea-cod/mature-immature.csv")));
        assertSame(fit.model(), new TwoStageModel(0.786507, 0.838391, 1.04695, 6.51307, 0.471702e-6), 2e-3);
    }

    private static void assertSame(TwoStageModel found, TwoStageModel expected, double percent) {
        for (Parameter parameter : Parameter.values()) {
            assertThat(found.get(parameter))
                    .as("%s", parameter)
                    .isCloseTo(expected.get(parameter), withinPercentage(percent));
        }
    }
}
