package org.skrei.rebuilding;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.skrei.MonteCarlo;
import org.skrei.Range;
import org.skrei.stock.BiomassSeries;
import org.skrei.stock.YearSeries;
import org.skrei.testing.CsvRow;
import org.skrei.testing.Shared;

class ScreeningTest {
    private static final ProjectionSettings QUICK =
            ProjectionSettings.defaults().withRuns(100).withHorizon(30);

    @Test
    void oneBadStockDoesNotStopTheRest() {
        Map<String, Supplier<BiomassSeries>> stocks = new LinkedHashMap<>();
        stocks.put("negative", () -> new BiomassSeries(YearSeries.of(1, -5.0), YearSeries.of(1, 0.0)));
        stocks.put("good", Stocks::example);
        stocks.put("healthy", () -> Stocks.example().window(new Range(1965, 1990)));
        stocks.put("blank", () -> new BiomassSeries(YearSeries.of(1, Double.NaN), YearSeries.of(1, 0.0)));
        List<Integer> progress = new ArrayList<>();
        List<Screening.Entry> entries = Screening.of(
                        stocks,
                        GrowthSettings.defaults(),
                        QUICK,
                        new MonteCarlo(1, 3, (done, all) -> progress.add(done)))
                .entries();
        assertThat(entries)
                .map(entry -> entry instanceof Screening.Refused refused
                        ? refused.obstacle().name()
                        : entry.stock())
                .containsExactly("BAD_INPUT", "good", "NO_LOW_YEARS", "TOO_FEW_YEARS");
        assertThat(progress).containsExactly(1, 2, 3, 4);
        Rebuilding alone = Rebuilding.of(Stocks.example(), GrowthSettings.defaults(), QUICK, Stocks.SEED);
        assertThat(fan(((Screening.Answered) entries.get(1)).result())).isEqualTo(fan(alone));
    }

    @ParameterizedTest
    @CsvSource({"JOINT, false", "JOINT, true", "ABOVE, false"})
    @Tag("slow")
    void everyRealStockEndsInAResultOrAReason(LogisticMethod method, boolean autocorrelated) {
        Map<String, Supplier<BiomassSeries>> stocks = new TreeMap<>();
        Stream.of("ram-stocks", "ices-stocks")
                .flatMap(source -> CsvRow.read(Shared.path("series/" + source + "/series.csv")).stream())
                .collect(Collectors.groupingBy(row -> row.text("stock")))
                .forEach((name, rows) -> stocks.put(name, () -> Stocks.read(rows)));
        GrowthSettings growth = GrowthSettings.defaults().withMethod(method);
        List<Screening.Entry> entries = Screening.of(
                        stocks, autocorrelated ? growth.withEstimatedAutocorrelation() : growth, QUICK, Stocks.SEED)
                .entries();
        assertThat(entries).hasSize(325).hasAtLeastOneElementOfType(Screening.Answered.class);
        entries.forEach(ScreeningTest::assertSound);
    }

    @Test
    @Tag("slow")
    void wildSeriesEndInAResultOrAReason() {
        SplittableRandom random = new SplittableRandom(5);
        Map<String, Supplier<BiomassSeries>> stocks = new TreeMap<>();
        for (int i = 0; i < 300; i++) {
            Range years = new Range(1, random.nextInt(1, 25));
            double spread = random.nextDouble(0, 4);
            IntToDoubleFunction value = year -> switch (random.nextInt(30)) {
                case 0 -> 0;
                case 1 -> Double.NaN;
                default -> Math.exp(spread * random.nextGaussian());
            };
            BiomassSeries series = new BiomassSeries(YearSeries.of(years, value), YearSeries.of(years, value));
            stocks.put("wild " + i, () -> series);
        }
        GrowthSettings growth = GrowthSettings.defaults();
        for (GrowthSettings settings : List.of(growth, growth.withCapacity(50).withEstimatedAutocorrelation())) {
            for (ProjectionSettings projection : List.of(QUICK, QUICK.withSlopes(List.of(1.1)))) {
                Screening.of(stocks, settings, projection, Stocks.SEED)
                        .entries()
                        .forEach(ScreeningTest::assertSound);
            }
        }
    }

    private static void assertSound(Screening.Entry entry) {
        if (entry instanceof Screening.Refused refused) {
            assertThat(refused.reason()).endsWith(".").doesNotContain("NaN");
            return;
        }
        Rebuilding result = ((Screening.Answered) entry).result();
        result.fit().slope().ifPresent(slope -> assertThat(slope.value()).isBetween(slope.low(), slope.high()));
        assertThat(String.join(" ", result.warnings())).doesNotContain("NaN");
        Prospects.Fan fan = fan(result);
        for (int year : result.goal().years()) {
            double[] ordered = {
                0, fan.low().get(year), fan.median().get(year), fan.high().get(year), Double.MAX_VALUE
            };
            assertThat(ordered).as("%s in %d", entry.stock(), year).isSorted();
        }
    }

    private static Prospects.Fan fan(Rebuilding result) {
        return result.scenarios().get(0).main().prospects().fan();
    }
}
