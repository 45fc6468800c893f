package org.skrei.optimisation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.skrei.Estimate;
import org.skrei.MonteCarlo;
import org.skrei.Progress;
import org.skrei.assessment.Assessment;
import org.skrei.forecast.Equilibrium;
import org.skrei.forecast.ForecastDraws;
import org.skrei.forecast.RecruitmentBootstrap;
import org.skrei.optimisation.OptimumUncertainty.Change;
import org.skrei.optimisation.OptimumUncertainty.Gain;

class OptimumUncertaintyTest {
    private static final SimulatedFishery FISHERY = SimulatedFishery.of(1);
    private static final Optimisation POINT = FISHERY.optimise(PathLimits.none().withYears(10), 0.1);

    @Test
    void drawsThatAreAllThePointEstimateGiveItsOwnFigures() {
        OptimumUncertainty none =
                OptimumUncertainty.of(POINT, 40, i -> POINT.forecast(), i -> POINT.recruitment(), MonteCarlo.seeded(1));
        Estimate effort = none.bestGear(Equilibrium::f);
        assertThat(effort.low()).isCloseTo(POINT.main().bestGear().state().f(), within(1e-9));
        assertThat(effort.high()).isEqualTo(effort.low());
        PathComparison paths = POINT.paths().orElseThrow();
        Gain gain = none.gain(Change.PATH).orElseThrow();
        assertThat(gain.probability()).isEqualTo(1);
        assertThat(gain.presentValue().low())
                .isCloseTo(paths.optimal().presentValue() - paths.today().presentValue(), withinPercentage(1e-6));
    }

    @Test
    void realDrawsSurroundTheEstimateOnAnyNumberOfThreads() {
        Estimate ssb = draw(1).todaysGear(Equilibrium::ssb);
        assertThat(ssb.value()).isStrictlyBetween(ssb.low(), ssb.high());
        assertThat(draw(3).todaysGear(Equilibrium::ssb)).isEqualTo(ssb);
    }

    private static OptimumUncertainty draw(int threads) {
        MonteCarlo monteCarlo = new MonteCarlo(1, threads, Progress.SILENT);
        return OptimumUncertainty.of(
                POINT,
                40,
                new ForecastDraws(
                        POINT.forecast(), () -> new Assessment(FISHERY.model().assessed(), List.of()), 40, monteCarlo),
                RecruitmentBootstrap.of(
                        RecruitmentBootstrap.Model.BEVERTON_HOLT,
                        POINT.recruitment().pairs(),
                        40,
                        monteCarlo)::replicate,
                monteCarlo);
    }
}
