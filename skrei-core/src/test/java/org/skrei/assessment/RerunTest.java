package org.skrei.assessment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.skrei.Range;
import org.skrei.Warning;
import org.skrei.stock.AgeTable;
import org.skrei.stock.AssessedStock;
import org.skrei.stock.Quantity;
import org.skrei.stock.Stock;

class RerunTest {
    private static final Range YEARS = new Range(2001, 2004);
    private static final Range AGES = new Range(1, 2);

    private final AssessedStock assessed = stock(10, 40, 20, 20);

    /** The SSB of each year is twice the number given. */
    private static AssessedStock stock(double... numbers) {
        Map<Quantity, AgeTable> tables = new EnumMap<>(Quantity.class);
        for (Quantity quantity : Quantity.values()) {
            boolean timing = quantity == Quantity.F_BEFORE_SPAWNING || quantity == Quantity.M_BEFORE_SPAWNING;
            tables.put(quantity, AgeTable.of(YEARS, AGES, (year, age) -> timing ? 0 : 1));
        }
        return new AssessedStock(
                Stock.of("", tables),
                AgeTable.of(YEARS, AGES, (year, age) -> numbers[year - 2001]),
                AgeTable.of(YEARS, AGES, (year, age) -> 0.2),
                AGES);
    }

    private Optional<Warning> warning(double... numbers) {
        return new Rerun("without X", Optional.of(stock(numbers))).rankedWarning(assessed);
    }

    @Test
    void theLastYearAndThePeakCouldChangeTheAdvice() {
        assertThat(warning(10, 40, 20, 30).orElseThrow().text()).contains("50 % higher in 2004 if");
        Warning peak = warning(10, 20, 20, 20).orElseThrow();
        assertThat(peak.text()).contains("50 % lower at its peak in 2002");
        assertThat(peak.couldChangeAdvice()).isTrue();
    }

    @Test
    void otherYearsAreNamedAndSmallChangesAreNot() {
        Warning early = warning(20, 40, 20, 20).orElseThrow();
        assertThat(early.text()).contains("by over a quarter in 2001.");
        assertThat(early.couldChangeAdvice()).isFalse();
        assertThat(warning(12, 32, 24, 16)).isEmpty();
    }
}
