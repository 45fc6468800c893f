package org.skrei.stock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.skrei.Range;
import org.skrei.Warning;
import org.skrei.stock.internal.Published;
import org.skrei.stock.internal.PublishedStock;
import org.skrei.stock.internal.RawStock;
import org.skrei.stock.internal.Remarks;
import org.skrei.stock.internal.StockChoices;

/** A simulated stock of 1980-1999 and ages 1-8, published in ragged ways. */
class PublishedStockTest {
    private final AssessedStock truth = TestStocks.simulated(1, 20);
    private final Map<Quantity, AgeTable> tables = new EnumMap<>(Quantity.class);
    private final Remarks remarks = new Remarks();
    private AgeTable numbers = truth.numbers();
    private AgeTable f = truth.fishingMortality();
    private Optional<YearSeries> ssb = Optional.empty();

    PublishedStockTest() {
        for (Quantity quantity : Quantity.values()) {
            tables.put(quantity, truth.stock().table(quantity));
        }
    }

    private AssessedStock given(StockChoices extent) {
        Published published = new Published(Optional.of(numbers), Optional.of(f), ssb, Optional.empty());
        RawStock input = new RawStock("s", tables, Optional.empty(), Optional.empty(), published, Quantity::label);
        return new PublishedStock(input, extent, remarks).assessed(new Range(4, 5), remarks);
    }

    private String said() {
        return String.join("\n", remarks.notes()) + String.join("\n", Warning.texts(remarks.warnings()));
    }

    private static AgeTable with(AgeTable table, int year, int age, double value) {
        return AgeTable.of(table.years(), table.ages(), (y, a) -> y == year && a == age ? value : table.get(y, a));
    }

    @Test
    void anAbsentCatchIsTheOneThatNAndFImply() {
        tables.remove(Quantity.CATCH_NUMBERS);
        assertThat(given(StockChoices.NONE).stock().catchNumbers().row(1990))
                .containsExactly(truth.stock().catchNumbers().row(1990), within(1e-8));
        assertThat(said()).contains("N, F and M imply");
        assertThat(remarks.warnings()).isEmpty();
    }

    @Test
    void aLastYearOfNAloneStartsTheForecast() {
        f = f.window(new Range(1982, 1998), new Range(2, 6)).withPlusGroup(true);
        AssessedStock stock = given(StockChoices.NONE);
        assertThat(stock.stock().catchNumbers()).hasToString("years 1982-1998, ages 2-8");
        assertThat(stock.startNumbers(2)).isEqualTo(numbers.get(1999, 2));
        assertThat(stock.fishingMortality().get(1990, 8)).isEqualTo(f.get(1990, 6));
        assertThat(said())
                .contains(
                        "N at age 1 is left out, since it has no F", "6+ serves for ages 6-8", "start of the forecast");
    }

    @Test
    void aYoungerPlusGroupKeepsBiomassSsbAndCatch() {
        AssessedStock stock = given(StockChoices.NONE.withAges(new Range(1, 5)));
        for (int year : truth.years()) {
            assertThat(stock.totalBiomass(year)).isCloseTo(truth.totalBiomass(year), withinPercentage(1e-9));
            assertThat(stock.ssb(year)).isCloseTo(truth.ssb(year), withinPercentage(1e-9));
            assertThat(stock.stock().catchInWeight(year))
                    .isCloseTo(truth.stock().catchInWeight(year), withinPercentage(1e-9));
        }
    }

    @Test
    void aHoleInBiologyIsFilledAndAHoleInNEndsTheRun() {
        tables.put(Quantity.MATURITY, with(truth.stock().maturity(), 1995, 5, Double.NaN));
        numbers = with(numbers, 1984, 3, Double.NaN);
        AssessedStock stock = given(StockChoices.NONE);
        assertThat(stock.years()).isEqualTo(new Range(1985, 1999));
        assertThat(stock.stock().maturity().get(1995, 5)).isEqualTo(1);
        assertThat(said()).contains("missing at age 5 in 1995", "no N at age 3 in 1984");
        assertThatThrownBy(() -> given(StockChoices.NONE.withYears(truth.years())))
                .hasMessageContaining("no N at age 3 in 1984");
    }

    @Test
    void logarithmsAreRefused() {
        f = with(f, 1990, 2, -2.3);
        assertThatThrownBy(() -> given(StockChoices.NONE)).hasMessageContaining("F at age 2 in 1990 is -2.3");
    }

    @Test
    void anMThatIsNotTheAssessmentsIsFound() {
        AgeTable m = truth.stock().naturalMortality();
        tables.put(Quantity.NATURAL_MORTALITY, AgeTable.of(m.years(), m.ages(), (year, age) -> m.get(year, age) + 0.3));
        given(StockChoices.NONE);
        assertThat(said()).contains("decline more slowly than F and M allow, typically by 0.3");
    }

    @Test
    void aGapToThePublishedSsbGetsItsCause() {
        assertThat(comparedWith(truth::ssb)).contains("agrees with the published one");
        assertThat(comparedWith(year -> truth.ssb(year) / 1000)).contains("about 1,000 times");
        assertThat(comparedWith(year -> truth.ssb(year) * 1.2)).contains("83 % of the published", "other weights");
        AgeTable third = AgeTable.constant(truth.years(), truth.stock().ages(), 0.3);
        Stock later = truth.stock().with(Quantity.F_BEFORE_SPAWNING, third).with(Quantity.M_BEFORE_SPAWNING, third);
        assertThat(comparedWith(new AssessedStock(later, numbers, f, truth.fbarAges())::ssb))
                .contains("mortality before spawning", "about 30 % of F and M");
    }

    private String comparedWith(IntToDoubleFunction published) {
        ssb = Optional.of(YearSeries.of(truth.years(), published));
        given(StockChoices.NONE);
        return said();
    }
}
