package org.skrei.economics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.skrei.economics.FisheryTest.COD;
import static org.skrei.economics.FisheryTest.ECONOMY;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.skrei.MonteCarlo;
import org.skrei.stock.StageSeries;
import org.skrei.symbiosis.Fishing;
import org.skrei.symbiosis.FitReplicates;
import org.skrei.symbiosis.Papers;
import org.skrei.symbiosis.TwoStageFit;

class HarvestAdviceTest {
    private static final HarvestSettings SETTINGS = HarvestSettings.defaults().withEconomy(ECONOMY);

    private static AdviceIntervals intervals(StageSeries series, HarvestSettings settings) {
        TwoStageFit fit = TwoStageFit.of(series);
        MonteCarlo random = MonteCarlo.seeded(1);
        return AdviceIntervals.of(HarvestAdvice.of(fit, settings), FitReplicates.ofResiduals(fit, 100, random), random);
    }

    @Test
    void tonnesGiveTheSameAdviceAndIntervalsAsMillionTonnes() {
        AdviceIntervals millions = intervals(Papers.FROM_1946, SETTINGS);
        AdviceIntervals tonnes = intervals(
                Papers.scaled(Papers.FROM_1946, 1e6), SETTINGS.withEconomy(new Economy(12e3, 8e3, 7.55e9, 15.11e9)));
        assertThat(tonnes.target().f().value()).isCloseTo(millions.target().f().value(), withinPercentage(1e-4));
        assertThat(tonnes.target().alpha().high())
                .isCloseTo(millions.target().alpha().high(), withinPercentage(0.01));
        assertThat(tonnes.target().rent().value())
                .isCloseTo(1e9 * millions.target().rent().value(), withinPercentage(1e-4));
        assertThat(tonnes.msy().catches().low())
                .isCloseTo(1e6 * millions.msy().catches().low(), withinPercentage(0.01));
        assertThat(millions.shareBetterThan(new Fishing(0.5676, 0.4604))).isGreaterThan(0.9);
    }

    @Test
    void withoutPricesTheTargetIsMsy() {
        HarvestAdvice advice = HarvestAdvice.of(Papers.EIDE, HarvestSettings.defaults());
        assertThat(advice.optima()).isEmpty();
        assertThat(advice.target().catches()).isCloseTo(0.894553, within(1e-6));
    }

    @Test
    void warnsOfOptimaBeyondTheDataOnALimitOrWithARival() {
        HarvestSettings eide = HarvestSettings.defaults().withMaxAlpha(1).withDiscounts(List.of(0.0));
        assertThat(HarvestAdvice.of(Papers.EIDE, Papers.FROM_1962, eide.withEconomy(new Economy(5.1, 5.1, 9.1452, 0)))
                        .warnings())
                .anyMatch(
                        text -> text.contains("δ = 0 lies outside the observed range") && text.contains("mature 1.46"))
                .anyMatch(text -> text.contains("`max-alpha`"));
        assertThat(HarvestAdvice.of(Papers.EIDE, eide.withEconomy(new Economy(5.355, 5.1, 9.1452, 0)))
                        .warnings())
                .singleElement()
                .asString()
                .contains("second, lower peak at f = 0.146");
    }

    @Test
    void effortFollowsRent() {
        History history = new History(Papers.FROM_1946);
        EntryAndExit run = EntryAndExit.of(COD, history, 0.1, 0);
        double first = 0.2633 / 1.1206;
        double rent = ECONOMY.rent(new Fishing(first, run.alpha()), history.stock(1946));
        double cost = first * ECONOMY.unitCost(run.alpha());
        assertThat(run.f().get(1947)).isCloseTo(first * Math.exp(0.1 * rent / cost), within(1e-12));
        assertThat(EntryAndExit.of(COD, history, 0.1, 0.01).f().get(2000))
                .isGreaterThan(run.f().get(2000));
        EntryAndExit fitted = EntryAndExit.fitted(COD, history, 0);
        for (double factor : new double[] {0.1, 0.9, 1.1, 10}) {
            assertThat(EntryAndExit.of(COD, history, factor * fitted.speed(), 0).error())
                    .isGreaterThan(fitted.error());
        }
    }
}
