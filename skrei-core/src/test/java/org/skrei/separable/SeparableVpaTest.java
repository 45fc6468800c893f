package org.skrei.separable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.skrei.InputException;
import org.skrei.NoAnswerException;
import org.skrei.Range;
import org.skrei.stock.AgeTable;
import org.skrei.stock.CatchEquation;
import org.skrei.testing.CsvRow;
import org.skrei.testing.Shared;

class SeparableVpaTest {
    /** The references are FLAssess's results after its 200 sweeps, which stop this far from the fixed point in F. */
    @ParameterizedTest
    @CsvSource({"cod-nea, 8, 0.46, 3.5e-4", "her-ireland-west, 4, 0.29, 2e-5", "ple-north-sea, 4, 0.3, 2e-5"})
    void matchesFlr(String stock, int referenceAge, double referenceF, double distance) {
        List<CsvRow> input = CsvRow.read(Shared.path("stocks/" + stock + "/reference/input.csv"));
        List<CsvRow> reference = CsvRow.read(Shared.path("stocks/" + stock + "/reference/sepvpa.csv"));
        CsvRow first = reference.get(0);
        CsvRow last = reference.get(reference.size() - 1);
        Range years = new Range(first.integer("year"), last.integer("year"));
        Range ages = new Range(first.integer("age"), last.integer("age"));
        AgeTable catches = column(input, "catch", years, ages);
        AgeTable m = column(input, "m", years, ages);
        SeparableSettings settings = SeparableSettings.of(referenceAge, referenceF, 1);

        SeparableFit stopped = SeparableVpa.fit(catches, m, settings.withSweeps(200));
        SeparableFit converged = SeparableVpa.fit(catches, m, settings);

        assertThat(stopped.converged()).isFalse();
        assertThat(converged.converged()).isTrue();
        for (CsvRow row : reference) {
            int year = row.integer("year");
            int age = row.integer("age");
            assertThat(stopped.numbers().get(year, age) / row.number("n")).isCloseTo(1, within(2e-9));
            assertThat(stopped.fishingMortality().get(year, age) / row.number("f"))
                    .isCloseTo(1, within(2e-9));
            assertThat(converged.fishingMortality().get(year, age) / row.number("f"))
                    .isCloseTo(1, within(distance));
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 8, 5", "1, 80, 12", "2, 6, 3", "4, 40, 9", "12, 10, 6"})
    void recoversAnExactlySeparableFishery(int seasons, int yearCount, int ageCount) {
        Random random = new Random(seasons);
        Range years = new Range(0, yearCount - 1);
        Range ages = new Range(0, ageCount - 1);
        AgeTable level = AgeTable.of(years, seasons, ages, (y, q, a) -> (0.2 + 0.6 * random.nextDouble()) / seasons);
        AgeTable shape = AgeTable.of(years, seasons, ages, (y, q, a) -> a == 1 ? 1 : 0.3 + random.nextDouble());
        AgeTable f = AgeTable.of(years, seasons, ages, (y, q, a) -> level.get(y, q, 0) * shape.get(0, q, a));
        AgeTable m = AgeTable.of(years, seasons, ages, (y, q, a) -> 0.4 * random.nextDouble() / seasons);
        AgeTable n = AgeTable.of(years, seasons, ages, (y, q, a) -> number(f, m, y, q, a));
        AgeTable catches = AgeTable.of(
                years,
                seasons,
                ages,
                (y, q, a) -> CatchEquation.catchOf(n.get(y, q, a), f.get(y, q, a), m.get(y, q, a)));
        Range all = new Range(1, seasons);

        SeparableFit fit = SeparableVpa.fit(
                catches,
                m,
                SeparableSettings.of(
                        1, all.map(q -> f.get(years.last(), q, 1)), all.map(q -> shape.get(0, q, ages.last()))));

        assertThat(fit.sumOfSquares()).isLessThan(1e-18);
        for (int y : years) {
            for (int q : all) {
                for (int a : ages) {
                    assertThat(fit.numbers().get(y, q, a) / n.get(y, q, a)).isCloseTo(1, within(1e-9));
                    assertThat(fit.fishingMortality().get(y, q, a)).isCloseTo(f.get(y, q, a), within(1e-9));
                    assertThat(fit.selection(q, a)).isCloseTo(shape.get(0, q, a), within(1e-9));
                }
            }
        }
    }

    @Test
    void refusesAZeroCatchAndSaysWhereItIs() {
        AgeTable catches = AgeTable.ofRows(2000, 1, new double[] {5, 4, 3}, new double[] {5, 0, 3})
                .from((year, season, age) -> "cn.dat line " + (year - 1994));
        AgeTable m = AgeTable.constant(catches.years(), catches.ages(), 0.2);

        assertThatThrownBy(() -> SeparableVpa.fit(catches, m, SeparableSettings.of(2, 0.3, 1)))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("cn.dat line 7: the catch at age 2 in 2001 is 0.");
        assertThatThrownBy(() -> SeparableVpa.fit(catches, m, SeparableSettings.of(3, 0.3, 1)))
                .hasMessageContaining("Choose one of 1-2");
    }

    @Test
    void refusesCatchesThatNoFishingMortalityExplains() {
        AgeTable catches = AgeTable.ofRows(2000, 1, new double[] {1, 1e9, 1}, new double[] {1, 1e-300, 1e-300});
        AgeTable m = AgeTable.constant(catches.years(), catches.ages(), 0.2);

        assertThatThrownBy(() -> SeparableVpa.fit(catches, m, SeparableSettings.of(2, 0.3, 1)))
                .isInstanceOf(NoAnswerException.class)
                .hasMessageContaining("did not converge");
    }

    private static double number(AgeTable f, AgeTable m, int y, int q, int a) {
        if (q > 1) {
            return number(f, m, y, q - 1, a) * Math.exp(-f.get(y, q - 1, a) - m.get(y, q - 1, a));
        }
        return y == 0 || a == 0 ? 1000 + 600 * Math.sin(y - a) : number(f, m, y - 1, f.seasons() + 1, a - 1);
    }

    private static AgeTable column(List<CsvRow> rows, String name, Range years, Range ages) {
        Map<List<Integer>, Double> cells = new HashMap<>();
        rows.forEach(row -> cells.put(List.of(row.integer("year"), row.integer("age")), row.number(name)));
        return AgeTable.of(years, ages, (year, age) -> cells.get(List.of(year, age)));
    }
}
