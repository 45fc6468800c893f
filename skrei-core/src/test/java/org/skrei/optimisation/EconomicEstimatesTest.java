package org.skrei.optimisation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.skrei.InputException;
import org.skrei.Range;
import org.skrei.economics.History.CostRule;
import org.skrei.forecast.Market;
import org.skrei.forecast.StockModel;
import org.skrei.optimisation.PriceEstimate.Paid;
import org.skrei.stock.AgeTable;
import org.skrei.stock.AssessedStock;
import org.skrei.stock.Quantity;
import org.skrei.stock.Stock;
import org.skrei.stock.TestStocks;

class EconomicEstimatesTest {
    private static final double NONE = Double.NaN;
    private static final AssessedStock STOCK = TestStocks.simulated(1, 40);
    private static final StockModel MODEL = StockModel.of(STOCK);

    @Test
    void theCostByHand() {
        Range years = new Range(2000, 2001);
        Range ages = new Range(1, 2);
        // Revenues of 2 ages × 2 kg × 3 × (10, 40) fish, at Fs of 1 and 2.
        AgeTable caught = AgeTable.of(years, ages, (year, age) -> year == 2000 ? 10 : 40);
        AssessedStock stock = new AssessedStock(
                Stock.of("two years", TestStocks.tables(caught)),
                caught,
                AgeTable.of(years, ages, (year, age) -> year - 1999),
                ages);
        Market prices = Market.of(ages, new double[] {3}, 0);
        assertThat(CostEstimate.of(stock, prices, CostRule.LEAST_SQUARES).cost())
                .isEqualTo((120 + 2 * 480) / 5.0);
        assertThat(CostEstimate.of(stock, prices, CostRule.ZERO_MEAN_RENT).cost())
                .isEqualTo(200);
    }

    @Test
    void pricesByWeightLieOnStraightLines() {
        // The fish weigh 0.3·age^1.5: 0.3 at age 1, 2.4 at age 4 and 6.8 at age 8.
        double[] prices = PriceEstimate.byWeight(MODEL, new double[] {2, 4}, new double[] {10, 20});
        assertThat(new double[] {prices[0], prices[3], prices[7]})
                .containsExactly(new double[] {10, 12, 20}, within(1e-9));
        assertThatThrownBy(() -> PriceEstimate.byWeight(MODEL, new double[] {2000, 4000}, new double[] {10, 20}))
                .isInstanceOf(InputException.class)
                .hasMessageEndingWith("Give the weights in the unit of the catch weights.");
    }

    private static List<Paid> paid(double flexibility, boolean byAge) {
        Random random = new Random(5);
        List<Paid> paid = new ArrayList<>();
        for (int year : STOCK.years()) {
            double level = Math.pow(STOCK.stock().landingsInWeight(year) / Market.recentLandings(MODEL), -flexibility)
                    * Math.exp(0.01 * random.nextGaussian());
            for (int age : new int[] {2, 4, 6}) {
                double weight = MODEL.catchWeight(age);
                paid.add(new Paid(year, byAge ? age : NONE, byAge ? NONE : weight, level * 10 * Math.sqrt(weight)));
            }
        }
        return paid;
    }

    @Test
    void pricesAndTheirFlexibilityAreRecoveredByAgeAndByWeight() {
        for (boolean byAge : new boolean[] {true, false}) {
            PriceEstimate estimate = PriceEstimate.of(MODEL, paid(0.3, byAge));
            Market market = estimate.market(0);
            assertThat(0.3)
                    .isBetween(
                            estimate.flexibility().low(), estimate.flexibility().high());
            assertThat(market.flexibility()).isCloseTo(0.3, within(0.03));
            assertThat(market.price(4)).isCloseTo(10 * Math.sqrt(2.4), withinPercentage(1));
            assertThat(market.price(8)).isEqualTo(market.price(6));
            assertThat(estimate.warnings()).isEmpty();
        }
    }

    @Test
    void pricesThatDoNotClearlyFallAreConstant() {
        PriceEstimate rising = PriceEstimate.of(MODEL, paid(-0.2, true));
        assertThat(rising.market(0).flexibility()).isZero();
        assertThat(rising.warnings().get(0).text()).startsWith("The prices are taken as constant");
        PriceEstimate undated =
                PriceEstimate.of(MODEL, List.of(new Paid(NONE, 2, NONE, 8), new Paid(NONE, 4, NONE, 12)));
        assertThat(undated.market(0).price(3)).isCloseTo(10, within(1e-9));
        assertThat(undated.warnings()).isEmpty();
    }

    @Test
    void theElasticityOfWeightIsRecoveredBesideATrend() {
        Random random = new Random(3);
        Stock stock = STOCK.stock();
        AgeTable weight = AgeTable.of(
                stock.years(),
                stock.ages(),
                (year, age) -> stock.catchWeight().get(year, age)
                        * Math.pow(MODEL.relativeSize(year), -0.25)
                        * Math.exp(0.005 * (year - 2000) + 0.03 * random.nextGaussian()));
        WeightEstimate estimate = WeightEstimate.of(StockModel.of(new AssessedStock(
                stock.with(Quantity.CATCH_WEIGHT, weight),
                STOCK.numbers(),
                STOCK.fishingMortality(),
                STOCK.fbarAges())));
        assertThat(estimate.usable()).isCloseTo(0.25, within(0.03));
        assertThat(0.25)
                .isBetween(estimate.elasticity().low(), estimate.elasticity().high());
        assertThat(estimate.warnings()).isEmpty();
    }

    @Test
    void weightsThatNeverChangeTellNothing() {
        WeightEstimate estimate = WeightEstimate.of(MODEL);
        assertThat(estimate.usable()).isZero();
        assertThat(estimate.warnings().get(0).text()).contains("years of measured weights");
    }
}
