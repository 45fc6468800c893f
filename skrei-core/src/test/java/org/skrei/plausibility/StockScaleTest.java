package org.skrei.plausibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.skrei.Range;
import org.skrei.Warning;
import org.skrei.stock.AgeTable;
import org.skrei.stock.AssessedStock;
import org.skrei.stock.BiomassSeries;
import org.skrei.stock.Quantity;
import org.skrei.stock.Stock;
import org.skrei.stock.YearSeries;

class StockScaleTest {
    /** Two ages of 100,000 fish of 1 kg, all mature: an SSB of 200,000, a catch of 40,000 and an F of 0.25. */
    private static StockScale scale() {
        Range years = new Range(2000, 2004);
        Range ages = new Range(1, 2);
        Map<Quantity, AgeTable> tables = new EnumMap<>(Quantity.class);
        for (Quantity quantity : Quantity.values()) {
            double value = switch (quantity) {
                case CATCH_NUMBERS -> 20_000;
                case F_BEFORE_SPAWNING, M_BEFORE_SPAWNING -> 0;
                default -> 1;
            };
            tables.put(quantity, AgeTable.constant(years, ages, value));
        }
        return StockScale.of(new AssessedStock(
                Stock.of("", tables), AgeTable.constant(years, ages, 1e5), AgeTable.constant(years, ages, 0.25), ages));
    }

    private static void isCritical(Optional<Warning> warning, String text) {
        assertThat(warning.orElseThrow().rank()).isEqualTo(Warning.Rank.CRITICAL);
        assertThat(warning.orElseThrow().text()).contains(text);
    }

    @Test
    void anAmountInAnotherUnitIsNamed() {
        StockScale scale = scale();
        isCritical(scale.biomass("`blim`", 150), "`blim` is 150, far below the assessed spawning stock (200,000).");
        isCritical(scale.biomass("`blim`", 1.5e8), "far above");
        isCritical(scale.catches("`catch`", 40), "far below the last catch (40,000)");
        isCritical(scale.catches("`catch`", 4e7), "far above the whole stock");
        isCritical(scale.recruits("`recruits`", 1e8), "Check the age and the unit");
        isCritical(scale.fishingMortality("`f`", 3), "highest assessed Fbar (0.25)");
        isCritical(scale.cost("`cost`", 800, 10), "0.0005 times its revenue");
        isCritical(StockScale.discount("`discount`", 5), "write 0.05");
    }

    @Test
    void usualAmountsPassAndSoDoZeroAndNoValue() {
        StockScale scale = scale();
        for (double share : new double[] {0, 0.1, 1, 5, Double.NaN, Double.POSITIVE_INFINITY}) {
            assertThat(scale.biomass("b", share * 200_000)).isEmpty();
            assertThat(scale.catches("c", share * 40_000)).isEmpty();
            assertThat(scale.fishingMortality("f", share * 0.25)).isEmpty();
            assertThat(scale.cost("c", share * 800_000, 10)).isEmpty();
            assertThat(StockScale.discount("d", share * 0.1)).isEmpty();
        }
        assertThat(scale.recruits("r", 1e5)).isEmpty();
        assertThat(scale.recruits("r", 2e5).orElseThrow().rank()).isEqualTo(Warning.Rank.MINOR);
    }

    @Test
    void aCollapsedStockMayHaveASmallCatchButNotALimitInThousands() {
        StockScale scale = StockScale.of(
                new BiomassSeries(YearSeries.of(1990, 3e6, 2e5, 1e4), YearSeries.of(1990, 8e5, 1e5, Double.NaN)));
        assertThat(scale.catches("`catch`", 100)).isEmpty();
        assertThat(scale.biomass("`floor`", 4000)).isEmpty();
        isCritical(scale.biomass("`limit`", 1200), "far below the biomass of the series (10,000 to 3,000,000)");
        isCritical(StockScale.of(5.6e6, 1e4).catches("`catch`", 0.5), "far below the stock (10,000)");
    }
}
