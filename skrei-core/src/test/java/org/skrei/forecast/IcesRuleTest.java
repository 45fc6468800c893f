package org.skrei.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.skrei.InputException;
import org.skrei.forecast.IcesPoints.Name;
import org.skrei.stock.AgeTable;
import org.skrei.stock.AssessedStock;
import org.skrei.stock.Discards;
import org.skrei.stock.TestStocks;

class IcesRuleTest {
    private static final double FMSY = 0.3;
    private static final double TRIGGER = 4e5;
    private static final HarvestRule RULE = HarvestRule.ices("ices")
            .withPoints(IcesPoints.none().with(Name.FMSY, FMSY).with(Name.BTRIGGER, TRIGGER));

    private static Forecast forecast(double spawning) {
        return Forecast.of(StochasticReferencePointsTest.spawningAt(spawning));
    }

    @ParameterizedTest
    @CsvSource({"0, JANUARY", "0.25, SPRING", "0.67, AUTUMN"})
    void theTimeOfSpawningChoosesTheSsb(double share, SpawningTime time) {
        Forecast forecast = forecast(share);
        assertThat(forecast.model().spawningTime()).isEqualTo(time);
        CatchOption advice = forecast.under(RULE);
        double ssb = time == SpawningTime.SPRING ? forecast.interimSsb() : advice.ssb();
        assertThat(advice.fbar()).isLessThan(FMSY).isCloseTo(FMSY * ssb / TRIGGER, within(1e-9));

        assertThat(forecast.under(RULE.withSpawningTime(SpawningTime.SPRING)).fbar())
                .isCloseTo(FMSY * forecast.interimSsb() / TRIGGER, within(1e-9));
    }

    @Test
    void theCatchIsCutToReachBlimOrElseToZero() {
        Forecast forecast = forecast(0);
        CatchOption free = forecast.under(RULE);
        double unfished = forecast.atF("", 0).nextSsb();

        // Below Blim today, but the rule's own F brings the stock back.
        assertThat(forecast.under(RULE.withBlim((free.ssb() + free.nextSsb()) / 2)))
                .isEqualTo(free);
        double reachable = (free.nextSsb() + unfished) / 2;
        assertThat(forecast.under(RULE.withBlim(reachable)).nextSsb())
                .isGreaterThanOrEqualTo(reachable)
                .isCloseTo(reachable, withinPercentage(1e-6));
        assertThat(forecast.under(RULE.withBlim(1.01 * unfished)).catches()).isZero();
    }

    @Test
    void aRuleKeepsItsOwnPointsAndRefusesToGuessTheOthers() {
        IcesPoints other = IcesPoints.none().with(Name.FMSY, 0.9).with(Name.BLIM, 5);
        IcesPoints both = RULE.withPoints(other).icesPoints();
        assertThat(List.of(both.value(Name.FMSY), both.value(Name.BTRIGGER), both.value(Name.BLIM)))
                .containsExactly(FMSY, TRIGGER, 5.0);
        assertThatThrownBy(() -> forecast(0).under(HarvestRule.ices("bare").withPoints(other)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("MSY Btrigger");
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-100, 1e-200, 1e-300})
    void theFOfACatchIsFoundForAStockThatHasAllButVanished(double scale) {
        Forecast forecast = forecast(0);
        Projector fleet = new Projector(forecast.model());
        double[] few = Arrays.stream(forecast.start()).map(n -> n * scale).toArray();
        assertThat(fleet.levelFor(few, fleet.fish(few, 0.3))).isCloseTo(0.3, within(1e-9));
    }

    @Test
    void landingsAndDiscardsDivideTheCatchAndOnlyLandingsEarnRent() {
        AssessedStock truth = TestStocks.simulated(1, 30);
        AgeTable weight = truth.stock().catchWeight();
        AgeTable landed = AgeTable.of(weight.years(), weight.ages(), (year, age) -> 0.75);
        StockModel model = StockModel.of(new AssessedStock(
                truth.stock().withDiscards(new Discards(landed, weight, weight)),
                truth.numbers(),
                truth.fishingMortality(),
                truth.fbarAges()));
        CatchTable.Row row = CatchTable.of(Forecast.of(model), List.of(RULE), List.of(), IcesPoints.none())
                .advised()
                .orElseThrow();
        assertThat(row.landings()).isCloseTo(0.75 * row.option().catches(), withinPercentage(1e-9));
        assertThat(row.discards()).isCloseTo(0.25 * row.option().catches(), withinPercentage(1e-9));
        assertThat(row.discardsF()).isCloseTo(0.25 * row.option().fbar(), withinPercentage(1e-9));

        Equilibrium state = LongTerm.of(
                        model,
                        Recruitment.fit(Recruitment.Curve.SEGMENTED, model),
                        Market.of(model.ages(), new double[] {2}, 0))
                .at(0.2, 0);
        assertThat(state.rent()).isCloseTo(2 * 0.75 * state.catches(), withinPercentage(1e-9));
    }
}
