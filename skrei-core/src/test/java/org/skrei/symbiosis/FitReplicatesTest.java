package org.skrei.symbiosis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.skrei.symbiosis.Papers.FROM_1946;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.skrei.MonteCarlo;
import org.skrei.NoAnswerException;
import org.skrei.Progress;
import org.skrei.stock.StageSeries;
import org.skrei.stock.StockReplicates;
import org.skrei.stock.YearSeries;

class FitReplicatesTest {
    private static final TwoStageFit FIT = TwoStageFit.of(FROM_1946);

    @Test
    void oneSeedGivesOneResultOnAnyNumberOfThreads() {
        List<TwoStageModel> one = FitReplicates.ofResiduals(FIT, 50, new MonteCarlo(7, 1, Progress.SILENT))
                .models();
        assertThat(FitReplicates.ofResiduals(FIT, 50, new MonteCarlo(7, 3, Progress.SILENT))
                        .models())
                .isEqualTo(one);
        assertThat(FitReplicates.ofResiduals(FIT, 50, MonteCarlo.seeded(8)).models())
                .isNotEqualTo(one);
    }

    @Test
    void replicatesAtALimitAreCountedAndOpenTheInterval() {
        FitReplicates replicates = FitReplicates.ofResiduals(FIT, 200, MonteCarlo.seeded(1));
        assertThat(replicates.estimate(Parameter.B).high()).isInfinite();
        assertThat(replicates.estimate(Parameter.R).high()).isFinite().isGreaterThan(FIT.estimate(Parameter.R));
        assertThat(replicates.warnings()).anyMatch(text -> text.contains("In " + replicates.atLimit() + " of 200"));
    }

    @Test
    void simulatedErrorsPersistAsTheResidualsDo() {
        ResidualProcess process = ResidualProcess.of(new BootstrapResiduals(FIT.misfit(), FIT.point()));
        double[][] errors = process.draw(2000, new SplittableRandom(1));
        YearSeries mature = YearSeries.of(1, errors[0]);
        YearSeries immature = YearSeries.of(1, errors[1]);
        Residuals simulated = new Residuals(mature, immature, mature, immature);
        assertThat(simulated.matureDurbinWatson()).isCloseTo(FIT.residuals().matureDurbinWatson(), within(0.15));
        assertThat(simulated.immatureDurbinWatson()).isCloseTo(FIT.residuals().immatureDurbinWatson(), within(0.15));
    }

    @Test
    void refitsAnAssessmentsReplicatesAndCountsItsFailures() {
        // Scaling the stock by 1 + i/100 divides k by as much and leaves the rest.
        List<StageSeries> series = IntStream.rangeClosed(-20, 20)
                .mapToObj(i -> Papers.scaled(FROM_1946, 1 + i / 100.0))
                .toList();
        FitReplicates refits = FitReplicates.ofAssessment(FIT, new StockReplicates(series, 9), MonteCarlo.seeded(1));
        assertThat(refits.estimate(Parameter.K).low())
                .isCloseTo(FIT.estimate(Parameter.K) / 1.19, withinPercentage(0.01));
        assertThat(refits.estimate(Parameter.K).high())
                .isCloseTo(FIT.estimate(Parameter.K) / 0.81, withinPercentage(0.01));
        assertThat(refits.warnings()).singleElement().asString().contains("9 of 50", "no fit");
        FitReplicates few = FitReplicates.ofAssessment(FIT, new StockReplicates(series, 60), MonteCarlo.seeded(1));
        assertThat(few.estimate(Parameter.K).hasInterval()).isFalse();
    }

    @Test
    void refusesAFitThatIsNotIdentified() {
        TwoStageFit loose = Papers.fit(FROM_1946, Prediction.EULER, Objective.LOG);
        assertThatThrownBy(() -> FitReplicates.ofResiduals(loose, 100, MonteCarlo.seeded(1)))
                .isInstanceOf(NoAnswerException.class);
    }
}
