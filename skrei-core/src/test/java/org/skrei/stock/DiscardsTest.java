package org.skrei.stock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.skrei.Range;

class DiscardsTest {
    private static final Range YEAR = new Range(2000, 2000);
    private final StockData data =
            new StockData("small", TestStocks.tables(row(100, 30, 10)), List.of(), Optional.empty());
    private final Discards discards = new Discards(row(0.2, 0.5, 1), row(1, 2, 6), row(0.5, 1, Double.NaN));

    private static AgeTable row(double... values) {
        return AgeTable.ofRows(2000, 1, values);
    }

    @Test
    void landingsAndDiscardsKeepTheirWeightUnderAnyPlusGroup() {
        for (int plusGroup : new Range(2, 3)) {
            Stock stock = data.select(YEAR, plusGroup, discards).window(YEAR);
            assertThat(stock.landingsInWeight(2000)).isCloseTo(20 * 1 + 15 * 2 + 10 * 6, within(1e-12));
            assertThat(stock.discardsInWeight(2000)).isCloseTo(80 * 0.5 + 15 * 1, within(1e-12));
        }
    }

    @Test
    void withoutDiscardsAllIsLanded() {
        Stock stock = data.select();
        assertThat(stock.hasDiscards()).isFalse();
        assertThat(stock.landingsInWeight(2000)).isEqualTo(280);
        assertThat(stock.discards().discardedPerFish(2000, 1)).isZero();
    }

    @Test
    void aShareInPerCentIsRefused() {
        assertThatThrownBy(() -> data.select().withDiscards(new Discards(row(20, 50, 100), row(1, 1, 1), row(1, 1, 1))))
                .hasMessageContaining("landed share at age 1 in 2000 is 20");
    }

    @Test
    void aForecastStartsFromTheNumbersGivenOrElseFromTheSurvivors() {
        AgeTable n = AgeTable.ofRows(2000, 1, new double[] {100, 50, 20}, new double[] {Double.NaN, 70, Double.NaN});
        AssessedStock stock = new AssessedStock(data.select(), n, row(0.3, 0.3, 0.3), new Range(1, 2));
        assertThat(stock.hasStartNumbers()).isTrue();
        assertThat(stock.startNumbers(1)).isNaN();
        assertThat(stock.startNumbers(2)).isEqualTo(70);
        assertThat(stock.startNumbers(3)).isCloseTo(70 * Math.exp(-0.5), within(1e-12));
    }

    @Test
    void aSurveyKeepsItsPlusGroupUntilItsLastAgeIsCut() {
        Survey survey = new Survey("s", 0, 0, row(3, 2, 1)).withPlusGroup();
        assertThat(survey.withIndex(row(4, 4, 4)).hasPlusGroup()).isTrue();
        assertThat(survey.withIndex(survey.index().window(YEAR, new Range(1, 2)))
                        .hasPlusGroup())
                .isFalse();
        assertThat(survey.pooled(new Range(1, 2)).index().row(2000)).containsExactly(3, 3);
        assertThat(survey.withoutPlusGroup().index().row(2000)).containsExactly(3, 2, Double.NaN);
    }
}
