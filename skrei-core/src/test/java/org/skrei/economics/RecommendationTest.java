package org.skrei.economics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.skrei.MonteCarlo;
import org.skrei.NoAnswerException;
import org.skrei.Range;
import org.skrei.Warning;
import org.skrei.economics.Recommendation.Caveat;
import org.skrei.symbiosis.FitReplicates;
import org.skrei.symbiosis.Papers;
import org.skrei.symbiosis.TwoStageFit;

class RecommendationTest {
    private static final TwoStageFit BARENTS = TwoStageFit.of(Papers.FROM_1946);
    private static final HarvestAdvice PRICED =
            HarvestAdvice.of(BARENTS, HarvestSettings.defaults().withEconomy(new Economy(12, 8, 7.55, 15.11)));

    @Test
    void aFitThatPredictsWellAdvisesAnOptimumWithinTheData() {
        Recommendation verdict = Recommendation.of(PRICED, List.of());
        assertThat(verdict.advisedFishing()).isEqualTo(PRICED.target().fishing());
        assertThat(verdict.todaysYear()).contains(2000);
        assertThat(verdict.caveats(PRICED.msy())).containsExactly(Caveat.OUTSIDE_DATA);
    }

    @Test
    void aFitThatLosesToNoChangeIsRefusedInJavaToo() {
        Recommendation verdict = Recommendation.of(
                HarvestAdvice.of(TwoStageFit.of(Papers.FROM_1962), HarvestSettings.defaults()), List.of());
        assertThatThrownBy(verdict::advisedFishing)
                .isInstanceOf(NoAnswerException.class)
                .hasMessageContaining("worse than assuming no change");
        assertThat(verdict.warnings().get(0).rank()).isEqualTo(Warning.Rank.CRITICAL);
        assertThat(verdict.asCrossCheck().warnings()).isNotEmpty().noneMatch(Warning::couldChangeAdvice);
    }

    @Test
    void aChangeThatTheReplicatesDoNotBearOutIsRefused() {
        MonteCarlo monteCarlo = MonteCarlo.seeded(1);
        Recommendation verdict = Recommendation.of(
                PRICED,
                List.of(AdviceIntervals.of(PRICED, FitReplicates.ofResiduals(BARENTS, 60, monteCarlo), monteCarlo)));
        assertThat(verdict.isAdvised()).isTrue();
        Recommendation near = verdict.withToday(PRICED.optima().get(0).state().fishing());
        assertThat(near.support().orElseThrow()).isLessThan(0.8);
        assertThat(near.caveats()).containsExactly(Caveat.WEAK_SUPPORT);
    }

    @Test
    void aCrossCheckNeverAdvises() {
        assertThatThrownBy(Recommendation.of(PRICED, List.of()).asCrossCheck()::advisedFishing)
                .hasMessageContaining("model by age");
    }

    @Test
    void parametersBesideAShortSeriesAreUntested() {
        HarvestAdvice advice = HarvestAdvice.of(
                Papers.EIDE_WIKAN, Papers.FROM_1946.window(new Range(1995, 2000)), HarvestSettings.defaults());
        assertThat(Recommendation.of(advice, List.of()).caveatsOfModel()).containsExactly(Caveat.UNTESTED);
    }
}
