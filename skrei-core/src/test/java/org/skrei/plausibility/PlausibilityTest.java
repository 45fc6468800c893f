package org.skrei.plausibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.skrei.Range;
import org.skrei.Warning;
import org.skrei.Warning.Rank;
import org.skrei.stock.AgeTable;
import org.skrei.stock.AssessedStock;
import org.skrei.stock.BiomassSeries;
import org.skrei.stock.Quantity;
import org.skrei.stock.StageSeries;
import org.skrei.stock.Stock;
import org.skrei.stock.StockData;
import org.skrei.stock.Survey;
import org.skrei.stock.TestStocks;
import org.skrei.stock.YearSeries;

/** Slips made on purpose in a simulated stock of 1980-2009 and ages 1 to 8. */
class PlausibilityTest {
    private static final AssessedStock TRUTH = TestStocks.simulated(1, 30);
    private static final Stock STOCK = TRUTH.stock();

    private interface Slip {
        double of(int year, int age, double value);
    }

    private static AgeTable with(AgeTable table, Slip slip) {
        return AgeTable.of(table.years(), table.ages(), (year, age) -> slip.of(year, age, table.get(year, age)));
    }

    private static Map<Quantity, AgeTable> tables(Stock stock) {
        Map<Quantity, AgeTable> tables = new EnumMap<>(Quantity.class);
        for (Quantity quantity : Quantity.values()) {
            tables.put(quantity, stock.table(quantity));
        }
        return tables;
    }

    private static List<Warning> screen(Quantity quantity, Slip slip) {
        Map<Quantity, AgeTable> tables = tables(STOCK);
        tables.put(quantity, with(STOCK.table(quantity), slip));
        return Plausibility.ofTables(tables);
    }

    private static void says(List<Warning> warnings, Rank rank, String... parts) {
        assertThat(warnings).singleElement().satisfies(warning -> {
            assertThat(warning.text()).contains(parts);
            assertThat(warning.rank()).isEqualTo(rank);
        });
    }

    @Test
    void cleanStocksGiveNoWarning() {
        for (int seed = 0; seed < 20; seed++) {
            AssessedStock truth = TestStocks.simulated(seed, 10 + 2 * seed);
            Stock stock = truth.stock();
            List<Survey> surveys = List.of(TestStocks.survey(truth, 0.3, seed));
            assertThat(Plausibility.of(new StockData("", tables(stock), surveys, Optional.empty()), stock.years()))
                    .isEmpty();
            assertThat(Plausibility.ofTonnes(stock.catchNumbers(), stock.catchWeight()))
                    .isEmpty();
            assertThat(Plausibility.ofPublished(truth)).isEmpty();
            assertThat(Plausibility.of(truth.biomassSeries())).isEmpty();
            assertThat(Plausibility.of(truth.stageSeries())).isEmpty();
        }
    }

    @Test
    void aCellIsNamedWithItsPlaceAndTheValueThatWouldFit() {
        AgeTable weights = with(STOCK.stockWeight(), (year, age, value) -> year == 2009 && age == 4 ? 24 : value)
                .from((year, season, age) -> "sw.dat line " + (year - 1974));
        says(
                Plausibility.ofTables(Map.of(Quantity.STOCK_WEIGHT, weights)),
                Rank.CRITICAL,
                "sw.dat line 35: the stock weight at age 4 in 2009 is 24, but the years and ages beside it suggest about 2.40.");
    }

    @Test
    void aTenfoldSlipInTheCatchIsNearlyAlwaysNamed() {
        int found = 0;
        Random random = new Random(1);
        for (int trial = 0; trial < 100; trial++) {
            int slipYear = 1981 + random.nextInt(28);
            int slipAge = 1 + random.nextInt(8);
            double factor = random.nextBoolean() ? 10 : 0.1;
            List<Warning> warnings = screen(
                    Quantity.CATCH_NUMBERS,
                    (year, age, value) -> year == slipYear && age == slipAge ? factor * value : value);
            if (warnings.toString().contains("catch at age " + slipAge + " in " + slipYear)) {
                found++;
                says(warnings, slipYear > 2004 ? Rank.CRITICAL : Rank.MINOR, "Check this value.");
            }
        }
        assertThat(found).isGreaterThanOrEqualTo(95);
    }

    @Test
    void aStrongYearClassAndAClosedFisheryAreNoSlips() {
        assertThat(screen(Quantity.CATCH_NUMBERS, (year, age, value) -> year - age == 1990 ? 20 * value : value))
                .isEmpty();
        assertThat(screen(Quantity.CATCH_NUMBERS, (year, age, value) -> year > 1995 ? value / 30 : value))
                .isEmpty();
    }

    @Test
    void aYearOutOfLineIsNamedOnce() {
        says(
                screen(Quantity.CATCH_NUMBERS, (year, age, value) -> year == 1990 ? 1000 * value : value),
                Rank.MAJOR,
                "catch in 1990 is about",
                "higher than in the years before and after");
        says(
                screen(Quantity.CATCH_WEIGHT, (year, age, value) -> year >= 2007 ? 1000 * value : value),
                Rank.CRITICAL,
                "catch weight in 2007 is about 1,000 times higher than in the year before.");
        says(
                screen(
                        Quantity.CATCH_NUMBERS,
                        (year, age, value) -> STOCK.catchNumbers().get(Math.min(year, 2008), age)),
                Rank.CRITICAL,
                "catch in 2009 is the same as in 2008");
    }

    @Test
    void impossibleBiologyIsNamed() {
        says(
                screen(Quantity.MATURITY, (year, age, value) -> year == 2009 ? 0 : value),
                Rank.CRITICAL,
                "0 at every age in 2009");
        says(screen(Quantity.MATURITY, (year, age, value) -> 1 - value), Rank.CRITICAL, "falls with age");
        says(
                screen(Quantity.MATURITY, (year, age, value) -> year == 1990 && age == 6 ? 0.1 : value),
                Rank.MINOR,
                "mature at age 6 in 1990 is 0.1, but about 1 in");
        says(
                screen(Quantity.NATURAL_MORTALITY, (year, age, value) -> 20),
                Rank.CRITICAL,
                "is 20 in 1980-2009",
                "0.2 may be meant");
        says(
                screen(Quantity.NATURAL_MORTALITY, (year, age, value) -> year == 2009 ? 0 : value),
                Rank.CRITICAL,
                "0 at every age");
        says(
                screen(Quantity.STOCK_WEIGHT, (year, age, value) -> year == 2009 ? 0 : value),
                Rank.CRITICAL,
                "no biomass");
        says(
                screen(Quantity.STOCK_WEIGHT, (year, age, value) -> 5.0 / age),
                Rank.CRITICAL,
                "stock weight falls with age");
    }

    @Test
    void sharesAndZerosAreNoCatch() {
        AgeTable catches = STOCK.catchNumbers();
        for (int whole : List.of(1, 100)) {
            Slip share = (year, age, value) ->
                    whole * value / Arrays.stream(catches.row(year)).sum();
            says(screen(Quantity.CATCH_NUMBERS, share), Rank.CRITICAL, "sums to " + whole + " in every year");
            says(
                    Plausibility.ofSurveys(List.of(new Survey("a", 0, 1, with(catches, share)))),
                    Rank.CRITICAL,
                    "holds shares");
        }
        says(screen(Quantity.CATCH_NUMBERS, (year, age, value) -> 0), Rank.CRITICAL, "0 at every age in every year");
        says(screen(Quantity.CATCH_NUMBERS, (year, age, value) -> year == 2009 ? 0 : value), Rank.CRITICAL, "in 2009");
    }

    @Test
    void aUnitThatIsOffByAThousandIsNamed() {
        AgeTable catches = STOCK.catchNumbers();
        AgeTable weights = STOCK.catchWeight();
        Slip larger = (year, age, value) -> value * 1000;
        says(Plausibility.ofTonnes(with(catches, larger), weights), Rank.CRITICAL, "in single fish");
        says(
                Plausibility.ofTonnes(with(catches, (year, age, value) -> value / 1e5), weights),
                Rank.CRITICAL,
                "in millions");
        says(Plausibility.ofTonnes(catches, with(weights, larger)), Rank.CRITICAL, "in grams");
        says(
                Plausibility.ofTonnes(catches, with(weights, (year, age, value) -> value / 2000)),
                Rank.CRITICAL,
                "in tonnes");
        says(screen(Quantity.STOCK_WEIGHT, larger), Rank.CRITICAL, "differ more than tenfold in 1980-2009");
        says(
                Plausibility.ofPublished(new AssessedStock(
                        STOCK, with(TRUTH.numbers(), larger), TRUTH.fishingMortality(), TRUTH.fbarAges())),
                Rank.CRITICAL,
                "1,000 times the catch");
    }

    @Test
    void publishedNumbersAndFAreScreened() {
        Slip slip = (year, age, value) -> year == 2009 && age == 5 ? 10 * value : value;
        AgeTable n = TRUTH.numbers();
        AgeTable f = TRUTH.fishingMortality();
        says(
                Plausibility.ofPublished(new AssessedStock(STOCK, with(n, slip), f, TRUTH.fbarAges())),
                Rank.CRITICAL,
                "stock number at age 5 in 2009");
        says(
                Plausibility.ofPublished(new AssessedStock(STOCK, n, with(f, slip), TRUTH.fbarAges())),
                Rank.CRITICAL,
                "fishing mortality at age 5 in 2009");
    }

    @Test
    void aFleetUnderTwoSpellingsOrGivenTwiceIsNamed() {
        AgeTable one = TestStocks.survey(TRUTH, 0.2, 1).index();
        AgeTable other = TestStocks.survey(TRUTH, 0.2, 2).index();
        Survey spring = new Survey("Spring survey", 0, 1, one);
        says(
                Plausibility.ofSurveys(List.of(spring, new Survey("Spring_Survey", 0, 1, other))),
                Rank.CRITICAL,
                "'Spring survey' and 'Spring_Survey'");
        says(Plausibility.ofSurveys(List.of(spring, new Survey("Copy", 0, 1, one))), Rank.CRITICAL, "count twice");
        assertThat(Plausibility.ofSurveys(List.of(spring, new Survey("Spring survey 2", 0, 1, other))))
                .isEmpty();
        AgeTable slipped = with(one, (year, age, value) -> year == 2008 && age == 3 ? 100 * value : value);
        says(
                Plausibility.ofSurveys(List.of(spring.withIndex(slipped))),
                Rank.MAJOR,
                "index of 'Spring survey' at age 3 in 2008");
    }

    @Test
    void slipsInASeriesAreNamed() {
        YearSeries biomass = YearSeries.of(2000, 90, 100, 110, 100, 90, 95, 100, 105);
        YearSeries catches = YearSeries.of(2000, 10, 12, 11, 10, 9, 10, 11, 12).from(year -> "line " + (year - 1998));
        Range years = biomass.years();
        says(
                Plausibility.of(new BiomassSeries(
                        YearSeries.of(years, year -> year == 2007 ? 1050 : biomass.get(year)), catches)),
                Rank.CRITICAL,
                "The biomass in 2007 is about 10 times higher than in the year before");
        says(
                Plausibility.of(new BiomassSeries(YearSeries.of(years, year -> 1000 * biomass.get(year)), catches)),
                Rank.CRITICAL,
                "line 2: the catch is typically 0.00011 times the biomass");
        says(
                Plausibility.of(new BiomassSeries(biomass, YearSeries.of(years, year -> 0))),
                Rank.CRITICAL,
                "0 in every year");
        assertThat(Plausibility.of(new BiomassSeries(biomass, YearSeries.of(years, year -> year == 2004 ? 0.1 : 10))))
                .isEmpty();
        YearSeries slipped = YearSeries.of(years, year -> year == 2005 ? 100 : catches.get(year));
        says(
                Plausibility.of(new StageSeries(biomass, biomass, catches, slipped)),
                Rank.CRITICAL,
                "immature catch in 2005");
    }

    @Test
    void tablesOfAnyShapeAndWithAnyHolesAreScreenedWithoutFailing() {
        Random random = new Random(2);
        double[] odd = {0, -1, Double.NaN, Double.POSITIVE_INFINITY, 1e-300, 1e300};
        for (int trial = 0; trial < 300; trial++) {
            Map<Quantity, AgeTable> tables = new EnumMap<>(Quantity.class);
            for (Quantity quantity : Quantity.values()) {
                double holes = random.nextDouble();
                tables.put(
                        quantity,
                        AgeTable.of(
                                new Range(2000 + random.nextInt(3), 2002 + random.nextInt(6)),
                                new Range(random.nextInt(2), 1 + random.nextInt(4)),
                                (year, age) -> random.nextDouble() < holes
                                        ? odd[random.nextInt(odd.length)]
                                        : Math.exp(3 * random.nextGaussian())));
            }
            List<Warning> warnings = new ArrayList<>(Plausibility.ofTables(tables));
            warnings.addAll(
                    Plausibility.ofTonnes(tables.get(Quantity.CATCH_NUMBERS), tables.get(Quantity.CATCH_WEIGHT)));
            assertThat(Warning.texts(warnings)).noneMatch(text -> text.contains("NaN"));
        }
    }
}
