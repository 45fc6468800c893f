package org.skrei.symbiosis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.skrei.symbiosis.Papers.FROM_1946;
import static org.skrei.symbiosis.Papers.FROM_1962;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.skrei.Range;
import org.skrei.stock.StageSeries;
import org.skrei.stock.YearSeries;
import org.skrei.symbiosis.PredictionSkill.Case;

class PredictionSkillTest {
    @Test
    void theScoreIsTheModelsErrorOverThatOfNoChange() {
        PredictionSkill skill = new PredictionSkill(List.of(new Case(1, 2, 12, 11, 10), new Case(1, 3, 6, 14, 10)));
        assertThat(skill.score(1)).isEqualTo(0.5);
        assertThat(skill.score(2)).isEqualTo(2);
        assertThat(skill.score()).isEqualTo(9.0 / 6);
        assertThat(skill.warning().orElseThrow().text()).contains("worse than assuming no change", "1.50 times");
    }

    @Test
    void aPredictionIsAnEulerStepOfTheShorterFitUnderTheObservedCatch() {
        PredictionSkill skill = TwoStageFit.of(FROM_1946).predictionSkill().orElseThrow();
        assertThat(skill.cases()).hasSize(6 * 5 + 4 + 3 + 2 + 1);
        TwoStageModel shorter = Papers.fit(FROM_1946.window(new Range(1946, 1999)), Prediction.EULER, Objective.OLS)
                .model();
        double x = FROM_1946.mature().get(1999);
        double y = FROM_1946.immature().get(1999);
        double next = x
                + y
                + shorter.matureGrowth(x, y)
                + shorter.immatureGrowth(x, y)
                - FROM_1946.matureCatch().get(1999)
                - FROM_1946.immatureCatch().get(1999);
        Case last = skill.cases().get(39);
        assertThat(last.predicted()).isCloseTo(next, within(1e-6));
        assertThat(last.noChange()).isEqualTo(x + y);
        assertThat(last.observed()).isCloseTo(0.2264 + 1.0854, within(1e-12));
    }

    @Test
    void noPredictionKnowsItsYear() {
        YearSeries doubled =
                YearSeries.of(FROM_1962.years(), year -> FROM_1962.mature().get(year) * (year == 1990 ? 2 : 1));
        StageSeries other =
                new StageSeries(doubled, FROM_1962.immature(), FROM_1962.matureCatch(), FROM_1962.immatureCatch());
        assertThat(predictions(other)).isEqualTo(predictions(FROM_1962));
    }

    private static List<Double> predictions(StageSeries series) {
        return Papers.fit(series, Prediction.ONE_STEP, Objective.LOG).predictionSkill().orElseThrow().cases().stream()
                .map(Case::predicted)
                .toList();
    }

    @Test
    void theScoreIsTheSameInTonnes() {
        assertThat(TwoStageFit.of(Papers.scaled(FROM_1962, 1e6))
                        .predictionSkill()
                        .orElseThrow()
                        .score())
                .isCloseTo(
                        TwoStageFit.of(FROM_1962)
                                .predictionSkill()
                                .orElseThrow()
                                .score(),
                        within(1e-5));
    }

    @Test
    void twelveYearsAreTooFew() {
        assertThat(TwoStageFit.of(FROM_1962.window(new Range(1962, 1973))).predictionSkill())
                .isEmpty();
        assertThat(TwoStageFit.of(FROM_1962.window(new Range(1962, 1974))).predictionSkill())
                .isPresent();
    }
}
