package org.skrei.economics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.skrei.economics.FisheryTest.COD;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.skrei.NoAnswerException;
import org.skrei.economics.Strategy.Year;
import org.skrei.symbiosis.Biomass;
import org.skrei.symbiosis.Fishing;
import org.skrei.symbiosis.Parameter;
import org.skrei.symbiosis.TwoStageModel;

class OptimalPathTest {
    private static final Biomass START = new Biomass(0.2264, 1.0854);
    private static final PathSettings TODAY = PathSettings.defaults().withToday(new Fishing(0.5676, 0.4604));

    private static OptimalPath path(PathSettings settings) {
        return OptimalPath.of(COD, 0.05, 2000, START, settings);
    }

    @Test
    void findsThePathThatScipyDoes() {
        OptimalPath path = path(TODAY);
        assertThat(path.best().presentValue()).isCloseTo(74.4305, within(1e-4));
        assertThat(path.steadyState().presentValue()).isCloseTo(67.4157, within(1e-4));
        assertThat(path.best().years().stream()
                        .limit(7)
                        .mapToDouble(year -> year.fishing().f())
                        .toArray())
                .containsExactly(new double[] {0, 0, 0, 0.118, 0.292, 0.231, 0.239}, within(2e-3));
        assertThat(path.today().orElseThrow().presentValue()).isNegative();
        assertThat(path.warnings()).isEmpty();
        assertThat(byMidpoints(path.best().years())).isCloseTo(path.best().presentValue(), within(1e-3));
    }

    /** An integration that shares no code with the product's. */
    private static double byMidpoints(List<Year> years) {
        TwoStageModel model = COD.model();
        double x = START.mature();
        double y = START.immature();
        double value = 0;
        int steps = 200;
        for (int step = 0; step < 400 * steps; step++) {
            Fishing fishing =
                    years.get(Math.min(step / steps, years.size() - 1)).fishing();
            double f = fishing.f();
            double alpha = fishing.alpha();
            double midX = x + (model.matureGrowth(x, y) - f * x) / (2 * steps);
            double midY = y + (model.immatureGrowth(x, y) - alpha * f * y) / (2 * steps);
            double rent = f * (12 * midX + 8 * alpha * midY - 7.55 - 15.11 * (1 - alpha) * (1 - alpha));
            value += Math.exp(-0.05 * (step + 0.5) / steps) * rent / steps;
            x += (model.matureGrowth(midX, midY) - f * midX) / steps;
            y += (model.immatureGrowth(midX, midY) - alpha * f * midY) / steps;
        }
        return value;
    }

    @Test
    void keepsToBothConstraintsAtACost() {
        OptimalPath path = path(TODAY.withMinCatch(0.25).withMaxFChange(0.1));
        double before = 0.5676;
        for (Year year : path.best().years()) {
            assertThat(year.catches()).isGreaterThanOrEqualTo(0.25);
            assertThat(year.fishing().f()).isCloseTo(before, within(0.1));
            before = year.fishing().f();
        }
        assertThat(path.best().years()).anyMatch(year -> year.catches() < 0.2501);
        assertThat(path.costOfConstraints())
                .isGreaterThan(path(TODAY.withMinCatch(0.25)).costOfConstraints());
        assertThat(path.unconstrained().presentValue()).isCloseTo(74.4305, within(1e-4));
    }

    @Test
    void aLeastCatchAboveTheOptimalYieldMovesTheSteadyState() {
        OptimalPath path = OptimalPath.of(
                COD, 0.05, 0, COD.unfished().stock(), PathSettings.defaults().withMinCatch(0.8));
        assertThat(path.best().years()).allMatch(year -> year.catches() >= 0.8);
    }

    @Test
    void refusesConstraintsThatCannotBeMet() {
        assertThatThrownBy(() -> path(TODAY.withMinCatch(0.9)))
                .isInstanceOf(NoAnswerException.class)
                .hasMessageContaining("0.8753");
        assertThatThrownBy(() -> path(TODAY.withMinCatch(0.6))).hasMessageContaining("Lower `min-catch`");
        assertThatThrownBy(() -> path(TODAY.withMaxFChange(0.001))).hasMessageContaining("`max-f-change`");
    }

    @Test
    void isTheSameInTonnes() {
        Fishery tonnes = Fishery.of(COD.model().with(Parameter.K, 0.3606e-6), new Economy(12e3, 8e3, 7.55e9, 15.11e9));
        OptimalPath path =
                OptimalPath.of(tonnes, 0.05, 2000, new Biomass(226_400, 1_085_400), TODAY.withMinCatch(250_000));
        assertThat(path.best().presentValue() / 1e9)
                .isCloseTo(path(TODAY.withMinCatch(0.25)).best().presentValue(), within(1e-5));
    }

    /** The two solvers share no equations, so this checks the conditions for a discounted steady state. */
    @ParameterizedTest
    @CsvSource({"15.11, 3, 0.05", "0, 3, 0.05", "0, 1, 0.5", "15.11, 0.5, 0.2"})
    void fromTheOptimalSteadyStateThePathStaysThere(double selectionCost, double maxAlpha, double discount) {
        Fishery fishery =
                COD.withEconomy(new Economy(12, 8, 7.55, selectionCost)).withMaxAlpha(maxAlpha);
        SteadyState steady = fishery.optimum(discount).state();
        Strategy best = OptimalPath.of(fishery, discount, 0, steady.stock(), PathSettings.defaults())
                .best();
        assertThat(best.presentValue()).isCloseTo(steady.rent() / discount, withinPercentage(1e-5));
        assertThat(best.years().get(0).fishing().f()).isCloseTo(steady.fishing().f(), within(1e-3));
    }
}
