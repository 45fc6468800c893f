package org.skrei.stock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.skrei.Range;

class StockDataTest {
    private static StockData data(Map<Quantity, AgeTable> tables) {
        return new StockData("small", tables, List.of(), Optional.empty());
    }

    @Test
    void thePlusGroupAddsCatchesAndWeightsItsMeansByThem() {
        Map<Quantity, AgeTable> tables = TestStocks.tables(AgeTable.ofRows(2000, 1, new double[] {50, 30, 10}));
        tables.put(Quantity.STOCK_WEIGHT, AgeTable.ofRows(2000, 1, new double[] {1, 2, 6}));
        tables.put(Quantity.NATURAL_MORTALITY, AgeTable.ofRows(2000, 1, new double[] {0.5, 0.3, 0.1}));
        Stock stock = data(tables).select(new Range(2000, 2000), 2);
        assertThat(stock.catchNumbers().row(2000)).containsExactly(50, 40);
        assertThat(stock.stockWeight().row(2000)).containsExactly(1, (30 * 2 + 10 * 6) / 40.0);
        assertThat(stock.naturalMortality().row(2000)).containsExactly(0.5, 0.3);
    }

    @Test
    void zeroIsACatchAndABlankIsNot() {
        // Pitfall: zero must not stand for missing.
        StockData data = data(TestStocks.tables(AgeTable.ofRows(
                2000,
                1,
                new double[] {50, 1},
                new double[] {0, 1},
                new double[] {Double.NaN, 1},
                new double[] {40, 1},
                new double[] {40, 1})));
        assertThat(data.select(new Range(2000, 2001), 2).catchNumbers().get(2001, 1))
                .isZero();
        assertThatThrownBy(data::select)
                .hasMessageContainingAll("catch at age 1 in 2002 is missing", "`years` 2003-2004");
    }

    @Test
    void aProportionAboveOneIsRefused() {
        Map<Quantity, AgeTable> tables = TestStocks.tables(AgeTable.ofRows(2000, 1, new double[] {5, 5}));
        tables.put(Quantity.MATURITY, AgeTable.ofRows(2000, 1, new double[] {0, 85}));
        assertThatThrownBy(() -> data(tables).select())
                .hasMessageContainingAll("proportion mature at age 2 in 2000 is 85", "0 to 1");
    }

    @Test
    void summariesFollowTheirDefinitions() {
        Map<Quantity, AgeTable> tables = TestStocks.tables(AgeTable.ofRows(2000, 1, new double[] {100, 100}));
        tables.put(Quantity.F_BEFORE_SPAWNING, AgeTable.ofRows(2000, 1, new double[] {0.5, 0.5}));
        tables.put(Quantity.M_BEFORE_SPAWNING, AgeTable.ofRows(2000, 1, new double[] {0.25, 0.25}));
        AgeTable numbers = AgeTable.ofRows(2000, 1, new double[] {3000, 1000});
        AgeTable f = AgeTable.ofRows(2000, 1, new double[] {0.1, 0.3});
        AssessedStock stock = new AssessedStock(Stock.of("small", tables), numbers, f, new Range(1, 2));
        assertThat(stock.ssb(2000)).isCloseTo(2000 * Math.exp(-0.15 - 0.05), within(1e-9));
        assertThat(stock.fbar(2000)).isCloseTo(0.2, within(1e-15));
        assertThat(stock.totalBiomass(2000)).isEqualTo(8000);
        // Pitfall: a harvest rate that divides numbers by biomass. 100 of 1000 fish of 2 kg is 0.1 on either basis.
        assertThat(stock.matureCatch(2000) / stock.matureBiomass(2000)).isEqualTo(0.1);
        // Pitfall: an Fbar range outside the ages gives both ranges.
        assertThatThrownBy(() -> new AssessedStock(stock.stock(), numbers, f, new Range(5, 10)))
                .hasMessageContainingAll("`fbar`", "5-10", "1-2");
    }
}
