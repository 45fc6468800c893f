package org.skrei.formats.stock;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.skrei.Warning;
import org.skrei.internal.Words;
import org.skrei.plausibility.Plausibility;
import org.skrei.stock.AgeTable;
import org.skrei.stock.BiomassSeries;
import org.skrei.stock.Quantity;
import org.skrei.stock.Survey;
import org.skrei.stock.YearSeries;
import org.skrei.testing.Shared;

/** Measures the screen on real stocks: its alarms on the data as published, and the seeded slips that it finds. */
class SlipsInRealStocksTest {
    private static final int TRIALS = 20;

    /** The figures of the manual are those measured here. */
    private static void standsInTheManual(String row, Object... cells) throws IOException {
        String line = "| " + row + " | "
                + String.join(" | ", Arrays.stream(cells).map(String::valueOf).toList()) + " |";
        assertThat(Files.readAllLines(Shared.root().resolve("docs/plausibility.md")))
                .filteredOn(each -> each.startsWith("| " + row + " |"))
                .contains(line);
    }

    private static List<Warning> screen(RealTables stock) {
        List<Warning> warnings = new ArrayList<>(Plausibility.ofTables(stock.tables()));
        warnings.addAll(Plausibility.ofSurveys(stock.surveys()));
        warnings.addAll(Plausibility.ofTonnes(
                stock.tables().get(Quantity.CATCH_NUMBERS), stock.tables().get(Quantity.CATCH_WEIGHT)));
        return warnings;
    }

    private static long count(List<List<Warning>> screened, Predicate<Warning> counts) {
        return screened.stream()
                .filter(warnings -> warnings.stream().anyMatch(counts))
                .count();
    }

    @Test
    void fewRealStocksGetASeriousWarning() throws IOException {
        Map<String, List<List<Warning>>> screened = Map.of(
                "stocks by age",
                        RealTables.all().stream()
                                .map(SlipsInRealStocksTest::screen)
                                .toList(),
                "series of biomass and catch",
                        RealTables.series().stream().map(Plausibility::of).toList());
        for (Map.Entry<String, List<List<Warning>>> kind : screened.entrySet()) {
            List<List<Warning>> all = kind.getValue();
            long serious = count(all, Warning::couldChangeAdvice);
            standsInTheManual(kind.getKey(), all.size(), count(all, warning -> true), serious);
            assertThat(serious).as(kind.getKey()).isLessThan(all.size() / 5);
        }
    }

    @Tag("slow")
    @Test
    void seededSlipsAreFound() throws IOException {
        List<RealTables> stocks = RealTables.all();
        for (Quantity quantity : List.of(
                Quantity.CATCH_NUMBERS, Quantity.CATCH_WEIGHT, Quantity.STOCK_WEIGHT, Quantity.NATURAL_MORTALITY)) {
            measure(
                    quantity.label(),
                    stocks.stream()
                            .filter(stock -> stock.tables().containsKey(quantity))
                            .map(stock -> stock.tables().get(quantity))
                            .toList(),
                    table -> Plausibility.ofTables(Map.of(quantity, table)));
        }
        measure(
                "survey index",
                stocks.stream()
                        .flatMap(stock -> stock.surveys().stream())
                        .map(Survey::index)
                        .filter(index -> index.ages().size() > 1)
                        .toList(),
                index -> Plausibility.ofSurveys(List.of(new Survey("survey", 0, 1, index))));
    }

    /** A slip is found if a warning that the clean table did not get names its cell or year. */
    private static void measure(String label, List<AgeTable> tables, Function<AgeTable, List<Warning>> screen)
            throws IOException {
        List<String> shares = new ArrayList<>();
        for (boolean wholeYear : List.of(false, true)) {
            for (double factor : new double[] {10, 1000}) {
                Random random = new Random(1);
                int trials = 0;
                int found = 0;
                for (AgeTable table : tables) {
                    List<Warning> clean = screen.apply(table);
                    for (int trial = 0; trial < TRIALS; trial++) {
                        int year = table.years().first()
                                + random.nextInt(table.years().size());
                        int age = table.ages().first()
                                + random.nextInt(table.ages().size());
                        double slip = random.nextBoolean() ? factor : 1 / factor;
                        if (table.get(year, age) > 0) {
                            AgeTable slipped = AgeTable.of(
                                    table.years(),
                                    table.ages(),
                                    (y, a) -> table.get(y, a) * (y == year && (wholeYear || a == age) ? slip : 1));
                            trials++;
                            found += names(
                                            screen.apply(slipped),
                                            clean,
                                            wholeYear ? "" + year : "age " + age + " in " + year)
                                    ? 1
                                    : 0;
                        }
                    }
                }
                shares.add(Words.whole(Math.round(100.0 * found / trials)) + " %");
            }
        }
        standsInTheManual(label, shares.toArray());
    }

    private static boolean names(List<Warning> warnings, List<Warning> clean, String place) {
        return warnings.stream()
                .anyMatch(warning -> !clean.contains(warning) && warning.text().contains(place));
    }

    @Tag("slow")
    @Test
    void seededSlipsInSeriesAreFound() throws IOException {
        List<String> shares = new ArrayList<>(List.of("", ""));
        List<BiomassSeries> all = RealTables.series();
        for (double factor : new double[] {10, 1000}) {
            Random random = new Random(1);
            int trials = 0;
            int found = 0;
            for (BiomassSeries series : all) {
                int year =
                        series.years().first() + random.nextInt(series.years().size());
                double slip = random.nextBoolean() ? factor : 1 / factor;
                if (series.biomass().get(year) > 0) {
                    YearSeries slipped =
                            YearSeries.of(series.years(), y -> series.biomass().get(y) * (y == year ? slip : 1));
                    trials++;
                    found += names(
                                    Plausibility.of(new BiomassSeries(slipped, series.catches())),
                                    Plausibility.of(series),
                                    "" + year)
                            ? 1
                            : 0;
                }
            }
            shares.add(Words.whole(Math.round(100.0 * found / trials)) + " %");
        }
        standsInTheManual("biomass of a series", shares.toArray());
    }

    @Test
    void aUnitThatIsOffByAThousandIsFound() throws IOException {
        List<RealTables> stocks = RealTables.all();
        int grams = 0;
        int fish = 0;
        int millions = 0;
        for (RealTables stock : stocks) {
            AgeTable numbers = stock.tables().get(Quantity.CATCH_NUMBERS);
            AgeTable weights = stock.tables().get(Quantity.CATCH_WEIGHT);
            grams += Plausibility.ofTonnes(numbers, times(1000, weights)).size();
            fish += Plausibility.ofTonnes(times(1000, numbers), weights).size();
            millions += Plausibility.ofTonnes(times(0.001, numbers), weights).size();
        }
        standsInTheManual("weights in grams", grams + " of " + stocks.size());
        standsInTheManual("catch in single fish", fish + " of " + stocks.size());
        standsInTheManual("catch in millions", millions + " of " + stocks.size());
    }

    private static AgeTable times(double factor, AgeTable table) {
        return AgeTable.of(table.years(), table.ages(), (year, age) -> factor * table.get(year, age));
    }
}
