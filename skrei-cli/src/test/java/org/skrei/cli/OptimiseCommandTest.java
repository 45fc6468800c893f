package org.skrei.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.skrei.testing.CsvRow;
import org.skrei.testing.Shared;

class OptimiseCommandTest {
    private static final Path COD = Cli.example("simulated-cod");
    private static final String PRICED = "--price 12 --cost 2500000 ";
    private static final String STEADY = "--draws 0 --path-years 0 ";

    @TempDir
    Path folder;

    private Cli run(String command, Path input, String options, Object... more) {
        return Cli.run(Stream.of(
                        Stream.of(command, input, "--out", folder.resolve("out")),
                        Stream.of(options.trim().split(" ", -1)),
                        Stream.of(more))
                .flatMap(part -> part)
                .toArray());
    }

    private Cli optimise(String options, Object... more) {
        return run("optimise", COD, options, more);
    }

    private List<CsvRow> table(String name) {
        return CsvRow.read(folder.resolve("out").resolve(name + ".csv"));
    }

    private CsvRow row(String table, String column, String text) {
        return table(table).stream()
                .filter(row -> row.text(column).equals(text))
                .findFirst()
                .orElseThrow();
    }

    private double[] column(String table, String column) {
        return table(table).stream().mapToDouble(row -> row.number(column)).toArray();
    }

    /** The expected values are model-computed. */
    @ParameterizedTest
    @CsvSource({"10000000, '0,0.05,0.1', 0.142508 0.178744 0.213324", "0, '0,0.05', 0.224450 0.359567"})
    void theOptimalFOfNorthEastArcticCod(int cost, String rates, String expected) {
        run("optimise", Shared.path("stocks/cod-nea"), STEADY + "--price 12", "--cost", cost, "--discount", rates)
                .succeeds();
        assertThat(table("optima").stream()
                        .filter(row -> row.text("gear").equals("today"))
                        .mapToDouble(row -> row.number("fbar"))
                        .toArray())
                .containsExactly(
                        Stream.of(expected.split(" ", -1))
                                .mapToDouble(Double::parseDouble)
                                .toArray(),
                        within(5e-7));
    }

    @Test
    void withoutDiscountingTheOptimaAreThoseOfForecast() {
        run("forecast", COD, PRICED).succeeds();
        List<CsvRow> mey =
                List.of(row("reference_points", "name", "mey"), row("reference_points", "name", "mey-over-selection"));
        optimise(PRICED + STEADY + "--discount 0,1e-9").succeeds();
        for (String name : List.of("fbar", "selection_shift", "ssb", "catch", "rent")) {
            double[] expected =
                    mey.stream().mapToDouble(row -> row.number(name)).toArray();
            double[] found = column("optima", name);
            assertThat(found).startsWith(expected);
            // The smallest rate is solved from shadow prices, which forecast does not use.
            assertThat(found[2]).isCloseTo(expected[0], withinPercentage(1e-3));
            assertThat(found[3]).isCloseTo(expected[1], withinPercentage(1e-3));
        }
    }

    @Test
    void unitsDoNotChangeTheAdvice() {
        String path = "--draws 0 --discount 0.05 --path-years 15 --price-flexibility 0.3 --selection-cost-ratio 0.05 ";
        optimise(path + PRICED + "--min-catch 350000").succeeds();
        double[] optima = column("optima", "fbar");
        double[] fbar = column("path", "fbar");
        double[] shift = column("path", "selection_shift");
        double value = table("policies").get(0).number("present_value");

        // Biomass is a thousand times larger, and money a million times smaller.
        optimise(path + "--numbers-unit millions --price 12e-9 --cost 2.5 --min-catch 350000000")
                .succeeds();
        assertThat(column("optima", "fbar")).containsExactly(optima, within(1e-7));
        assertThat(column("path", "fbar")).containsExactly(fbar, within(1e-4));
        assertThat(column("path", "selection_shift")).containsExactly(shift, within(1e-3));
        assertThat(table("policies").get(0).number("present_value")).isCloseTo(value / 1e6, withinPercentage(1e-5));
    }

    @Test
    void thePathKeepsToItsLimitsBesideTodaysFishingAndTheRule() {
        Cli result = optimise(
                        PRICED + "--draws 40 --discount 0.05 --path-years 15 --max-catch-change 0.1 --max-gear-change 0"
                                + " --last-quota 500000 --fmsy 0.35 --btrigger 300000")
                .succeeds();
        assertThat(result.summary()).contains("Only the optimal path keeps to the limits", "Over 40 draws");
        double last = 500_000;
        for (CsvRow year : table("path")) {
            assertThat(year.number("catch") / last).isBetween(0.9 - 1e-6, 1.1 + 1e-6);
            assertThat(year.number("selection_shift")).isZero();
            assertThat(year.number("rent"))
                    .isCloseTo(12 * year.number("catch") - 2.5e6 * year.number("fbar"), withinPercentage(1e-5));
            last = year.number("catch");
        }
        assertThat(row("policies", "policy", "optimal path").number("present_value"))
                .isGreaterThan(row("policies", "policy", "today's fishing").number("present_value"))
                .isGreaterThan(
                        row("policies", "policy", "rule: ICES advice rule").number("present_value"));
        CsvRow interval = table("optimum_intervals").get(0);
        assertThat(interval.number("estimate")).isStrictlyBetween(interval.number("low"), interval.number("high"));
        assertThat(row("gains", "change", "effort").number("probability")).isGreaterThan(0.9);
        assertThat(row("steady_states", "fishing", "open access").number("rent"))
                .isZero();
    }

    @Test
    void limitsThatNoPathCanKeepStillLeaveTheSteadyStates() {
        optimise(PRICED + "--draws 0 --min-catch 900000").givesNoAnswer("above the maximum sustainable yield");
        assertThat(table("optima")).hasSize(6);
        assertThat(folder.resolve("out/path.csv")).doesNotExist();
    }

    @Test
    void anOptimumOutsideTheReferencePointsIsNotPrecautionary() {
        assertThat(optimise(PRICED + STEADY + "--blim 150000").succeeds().err()).doesNotContain("precautionary");
        assertThat(optimise(PRICED + STEADY + "--blim 150000 --btrigger 1500000")
                        .succeeds()
                        .err())
                .contains("a spawning stock below MSY Btrigger, so it is not precautionary");
    }

    @Test
    void aGearWithMoreRentInTheLongRunIsExplained() {
        assertThat(optimise(PRICED + STEADY + "--discount 0.1").succeeds().summary())
                .contains("With discounting, that does not make up");
        assertThat(optimise(PRICED + STEADY + "--discount 0").succeeds().summary())
                .doesNotContain("With discounting");
    }

    @Test
    void anOptimumThatNeedsALargerStockFirstSaysSo() {
        assertThat(run(
                                "optimise",
                                Shared.path("stocks/her-west-scotland"),
                                "--price 12 --draws 0 --discount 0.05 --path-years 20")
                        .succeeds()
                        .err())
                .contains("Applied to today's stock, it is worth less than today's fishing");
    }

    @Test
    void pricesAreReadFromAFileAndTheCostIsEstimated() throws IOException {
        Path prices = Files.writeString(folder.resolve("prices.csv"), "Age;Price\n4;8,5\n6;10,5\n9;\n");
        assertThat(optimise(STEADY, "--price-data", prices).succeeds().err())
                .contains("No cost was given", "earned no rent", "rows without a price are left out (line 4)");
        assertThat(column("prices", "price")).startsWith(new double[] {8.5, 8.5, 9.5, 10.5, 10.5}, within(1e-9));

        Files.writeString(prices, "age,price\n4,8\n6,-1\n");
        optimise(STEADY, "--price-data", prices).isRefused("prices.csv line 3", "the price is -1");
    }

    @Test
    @Tag("slow")
    void aProjectHandsItsPricesAndRulesToTheStep() throws IOException {
        Path project = Files.writeString(folder.resolve("skrei.toml"), """
                format = 1
                [assess]
                input = '%s'
                retro = 0
                [forecast]
                price = 12
                cost = 2500000
                [optimise]
                discount = [0, 0.05]
                path-years = 10
                draws = 0
                [[rule]]
                name = "Plan"
                type = "hockey-stick"
                f = 0.3
                trigger = 300000
                """.formatted(COD));
        Cli.run("run", project, "--out", folder.resolve("out")).succeeds();
        assertThat(table("optimise/optima").get(0).number("rent"))
                .isEqualTo(row("forecast/reference_points", "name", "mey").number("rent"));
        assertThat(row("optimise/policies", "policy", "rule: Plan").number("first_catch"))
                .isCloseTo(table("forecast/options").get(0).number("catch"), withinPercentage(1e-6));
    }

    @Test
    @Tag("slow")
    void theBestRuleIsSearchedWithinTheListsOfARule() throws IOException {
        Path rules = Files.writeString(folder.resolve("rules.toml"), """
                format = 1
                [[rule]]
                type = "hockey-stick"
                f = [0.1, 1]
                trigger = 300000
                selection-shift = [0, 2]
                """);
        Cli result = optimise(STEADY + "--best-rule catch --blim 500000 --runs 100 --horizon 15", "--rules", rules)
                .succeeds();
        assertThat(result.summary())
                .containsPattern("is 'hockey-stick' with f = [0-9.]+ and selection-shift = [0-9.]+ On new");
        List<CsvRow> tried = table("rule_search");
        assertThat(tried).anyMatch(rule -> rule.number("risk") > 0.05).allSatisfy(rule -> {
            assertThat(rule.number("rule_f")).isBetween(0.1, 1.0);
            assertThat(rule.number("rule_selection_shift")).isBetween(0.0, 2.0);
        });
        CsvRow winner = row("best_rule", "random_numbers", "search");
        assertThat(winner.number("value"))
                .isEqualTo(tried.stream()
                        .filter(rule -> rule.number("risk") <= 0.05)
                        .mapToDouble(rule -> rule.number("value"))
                        .max()
                        .orElseThrow());
        CsvRow fresh = row("best_rule", "random_numbers", "new");
        assertThat(fresh.text("rule")).isEqualTo(winner.text("rule"));
        assertThat(fresh.number("value"))
                .isNotEqualTo(winner.number("value"))
                .isCloseTo(winner.number("value"), withinPercentage(10));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--cost 5 | --cost needs prices",
                "--discount -0.05 | --discount is -0.05",
                "--draws 10 | --draws is 10",
                "--price 1,2 | one for each age",
                "--price 8,12 --price-weights 1000,5000 | unit of the catch weights",
                "--path-years 0 --min-catch 5 | --path-years is 0",
                "--runs 100 | Add --best-rule",
                "--growth constant --weight-elasticity 0.1 | Remove one of them"
            })
    void optionsThatMakeNoSenseAreRefused(String options, String message) {
        optimise(options).isRefused(message);
    }
}
