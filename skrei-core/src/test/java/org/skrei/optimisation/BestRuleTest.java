package org.skrei.optimisation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.skrei.MonteCarlo;
import org.skrei.Progress;
import org.skrei.Warning;
import org.skrei.forecast.Evaluation;
import org.skrei.forecast.EvaluationSettings;
import org.skrei.forecast.Forecast;
import org.skrei.forecast.HarvestRule;
import org.skrei.forecast.Performance;
import org.skrei.forecast.Performance.Measure;
import org.skrei.internal.Spacing;
import org.skrei.optimisation.BestRule.Aim;
import org.skrei.optimisation.BestRule.Tried;
import org.skrei.optimisation.RuleFamily.Interval;

class BestRuleTest {
    private static final SimulatedFishery FISHERY = SimulatedFishery.of(1).withCost(50);
    private static final Forecast FORECAST = FISHERY.forecast();
    private static final double FIRST_SSB = FORECAST.atF("", 0).ssb();
    private static final double BLIM = 0.6 * FIRST_SSB;
    private static final EvaluationSettings SETTINGS =
            EvaluationSettings.defaults().withRuns(100).withHorizon(12).withMarket(FISHERY.market());

    private static RuleFamily constantF(double low, double high) {
        return new RuleFamily(
                "F", List.of(new Interval("f", low, high)), values -> HarvestRule.constantF("F", get(values, "f")));
    }

    private static double get(Map<String, Double> values, String key) {
        return Objects.requireNonNull(values.get(key));
    }

    private static BestRule search(RuleFamily family, double blim, int threads) {
        return BestRule.of(
                FORECAST,
                FISHERY.recruitment(),
                List.of(family),
                blim,
                Aim.VALUE,
                SETTINGS,
                new MonteCarlo(1, threads, Progress.SILENT));
    }

    private static Evaluation evaluate(List<HarvestRule> rules) {
        return Evaluation.of(FORECAST, FISHERY.recruitment(), rules, BLIM, SETTINGS, MonteCarlo.seeded(1));
    }

    private static double value(Performance result) {
        return result.get(Measure.PRESENT_VALUE).value();
    }

    @Test
    void theWinnerIsSafeIsScoredAnewAndDoesNotDependOnTheThreads() {
        BestRule best = search(constantF(0.05, 1.5), BLIM, 1);
        Tried winner = best.winner().orElseThrow();
        double f = get(winner.parameters(), "f");
        List<Performance> around = evaluate(List.of(winner.result().rule(), HarvestRule.constantF("more", 1.03 * f)))
                .results();
        assertThat(value(around.get(0))).isEqualTo(winner.value());
        assertThat(around.get(0).isPrecautionary()).isTrue();
        assertThat(around.get(1).isPrecautionary()).isFalse();
        assertThat(value(best.fresh().results().get(0)))
                .isNotEqualTo(winner.value())
                .isCloseTo(winner.value(), withinPercentage(5));
        assertThat(best.frontier().stream().map(Tried::risk)).isSorted().hasSizeGreaterThan(2);
        assertThat(best.frontier().stream().map(Tried::value)).isSorted();
        assertThat(search(constantF(0.05, 1.5), BLIM, 3).winner().orElseThrow().value())
                .isEqualTo(winner.value());
    }

    @Tag("slow")
    @Test
    void theSearchDoesAsWellAsAFineGridOfTwoParameters() {
        RuleFamily family = new RuleFamily(
                "stick",
                List.of(new Interval("f", 0.1, 1.5), new Interval("trigger", BLIM, 5 * BLIM)),
                values -> HarvestRule.hockeyStick("stick", get(values, "f"), get(values, "trigger")));
        List<HarvestRule> grid = new ArrayList<>();
        for (double f : Spacing.even(0.1, 1.5, 25)) {
            for (double trigger : Spacing.even(BLIM, 5 * BLIM, 15)) {
                grid.add(HarvestRule.hockeyStick("stick", f, trigger));
            }
        }
        assertThat(search(family, BLIM, 2).winner().orElseThrow().value())
                .isGreaterThan(0.995 * value(evaluate(grid).best().orElseThrow()));
    }

    @Test
    void aStockThatStartsBelowBlimIsJudgedByTheLaterYears() {
        BestRule best = search(constantF(0.01, 1), 1.1 * FIRST_SSB, 2);
        assertThat(best.risk()).isEqualTo(Measure.LATE_PROB3);
        assertThat(best.winner().orElseThrow().result().isPrecautionary()).isFalse();
        assertThat(Warning.texts(best.warnings())).anyMatch(text -> text.startsWith("Even with no fishing"));
    }

    @Test
    void aRangeWithoutASafeRuleHasNoWinner() {
        assertThat(search(constantF(2, 3), BLIM, 2).winner()).isEmpty();
    }
}
