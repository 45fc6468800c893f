package org.skrei.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.skrei.stock.TestStocks;

class HarvestRuleTest {
    /** The management plan for North-East Arctic cod. */
    private static final HarvestRule COD_PLAN = HarvestRule.piecewise(
                    "cod plan",
                    List.of(
                            new HarvestRule.Point(0, 0),
                            new HarvestRule.Point(460_000, 0.4),
                            new HarvestRule.Point(920_000, 0.4),
                            new HarvestRule.Point(1_380_000, 0.6)))
            .withAverageYears(3)
            .withChangeLimit(0.2, 460_000, true);

    /** Published figures in place of a projection. */
    private record Published(double ssb, double laterSsb, List<Double> catches) implements Outlook {
        @Override
        public double[] catches(double f, int years) {
            return catches.stream().limit(years).mapToDouble(amount -> amount).toArray();
        }

        @Override
        public double[] ssb(double f, int years) {
            return IntStream.range(0, years)
                    .mapToDouble(year -> year == 0 ? ssb : laterSsb)
                    .toArray();
        }
    }

    /** ICES advice for cod.27.1-2 for 2020 to 2022, and the Joint Russian-Norwegian group's (IMR-PINRO 2024-6) for 2025.
     * For 2020 ICES printed 689,672 t, but the mean of its three rounded catches is 689,671 t. */
    @ParameterizedTest
    @CsvSource({
        "1227000, 761080, 674767, 633166, 725000, 0.5335, 689671, 689671",
        "1373000, 1059716, 866192, 745559, 738000, 0.597, 890489, 885600",
        "697000, 504244, 528049, 557768, 885600, 0.40, 530020, 708480",
        "450572, 287330, 309101, 338329, 453427, 0.3918, 311587, 311587"
    })
    void thePlanGivesThePublishedQuotas(
            double ssb, double first, double second, double third, double last, double f, double mean, double advice) {
        HarvestRule.Quota quota = COD_PLAN.quota(new Published(ssb, ssb, List.of(first, second, third)), last);
        assertThat(quota.targetF()).isCloseTo(f, within(5e-5));
        assertThat(quota.unlimited()).isCloseTo(mean, within(0.5));
        assertThat(quota.amount()).isCloseTo(advice, within(0.5));
    }

    @Test
    void theLimitLapsesWhenTheStockIsHeadingBelowItsThresholdOrWasClosed() {
        List<Double> catches = List.of(100.0, 100.0, 100.0);
        assertThat(COD_PLAN.quota(new Published(5e5, 5e5, catches), 200).amount())
                .isEqualTo(160);
        assertThat(COD_PLAN.quota(new Published(5e5, 4e5, catches), 200).amount())
                .isEqualTo(100);
        assertThat(COD_PLAN.quota(new Published(5e5, 5e5, catches), 0).amount()).isEqualTo(100);
    }

    @Test
    void theHockeyStickFallsInProportionBelowItsTrigger() {
        HarvestRule rule = HarvestRule.hockeyStick("rule", 0.3, 100);
        assertThat(List.of(rule.targetF(0), rule.targetF(50), rule.targetF(100), rule.targetF(1e9)))
                .containsExactly(0.0, 0.15, 0.3, 0.3);
    }

    @Test
    void theLeastFOverridesTheLimitAndBlimOverridesAll() {
        Forecast forecast =
                Forecast.of(StockModel.of(TestStocks.simulated(1, 30))).withLastQuota(1);
        HarvestRule rule = HarvestRule.constantF("rule", 0.5);
        assertThat(forecast.under(rule.withChangeLimit(0.2, 0, false).withMinF(0.3))
                        .fbar())
                .isCloseTo(0.3, within(1e-9));
        double reachable = forecast.atF("", 0.05).nextSsb();
        assertThat(forecast.under(rule.withBlim(reachable)).nextSsb()).isCloseTo(reachable, withinPercentage(1e-6));
        assertThat(forecast.under(rule.withBlim(10 * reachable)).catches()).isZero();
    }
}
