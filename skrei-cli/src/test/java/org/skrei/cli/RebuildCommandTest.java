package org.skrei.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.skrei.testing.CsvRow;
import org.skrei.testing.Shared;

class RebuildCommandTest {
    private static final Path SERIES = Cli.example("simulated-collapse").resolve("series.csv");
    private static final Path STOCKS = Cli.example("simulated-collapse").resolve("stocks.csv");
    private static final String COD =
            "--growth-rate 0.296847 --capacity 5.6e6 --breakpoint 242000 --start 10000 --start-year 1994 --limit 1.2e6";

    @TempDir
    Path folder;

    private Cli rebuild(String options, Object... first) {
        return Cli.run(Stream.of(
                        Stream.of("rebuild"),
                        Stream.of(first),
                        Arrays.stream(options.split(" ")),
                        Stream.of("--out", folder.resolve("out")))
                .flatMap(part -> part)
                .toArray());
    }

    private List<CsvRow> table(String name) {
        return CsvRow.read(folder.resolve("out").resolve(name + ".csv"));
    }

    @Test
    void theExampleGivesTheRecomputedTable() {
        Cli run = Cli.run("run", Cli.example("northern-cod"), "--detail", "--out", folder.resolve("out"))
                .succeeds();
        List<CsvRow> recovery = table("rebuild/recovery");
        assertThat(recovery)
                .map(row -> row.text("years"))
                .containsExactly("20", "21", "22", "25", "28", "35", "53", "", "");
        assertThat(recovery.get(3).number("biomass")).isCloseTo(1_437_715, within(0.5));
        assertThat(recovery.get(8).number("allee_threshold")).isCloseTo(33_323, within(0.5));
        assertThat(table("rebuild/parameters").get(2).number("estimate")).isCloseTo(1.128870, within(5e-7));
        assertThat(run.summary()).contains("recovery takes 20 to 53 years", "C = 1.12887");
        assertThat(table("rebuild/recovery_times").stream()
                        .filter(row -> row.number("slope") == 0.95)
                        .mapToDouble(row -> row.number("share"))
                        .sum())
                .isCloseTo(1, within(1e-9));
    }

    @Test
    void withoutNoiseEveryColumnIsTheDeterministicPath() {
        Cli run = rebuild(COD + " --slope 1.15 --sigma 0 --horizon 30").succeeds();
        assertThat(run.summary()).contains("reaches its limit of 1,200,000 in 2019, after 25 years");
        assertThat(table("projection")).hasSize(31).allSatisfy(row -> {
            assertThat(List.of(row.text("low"), row.text("median"), row.text("high")))
                    .containsOnly(row.text("biomass"));
            assertThat(row.number("p_recovered")).isEqualTo(row.integer("year") < 2019 ? 0 : 1);
        });
    }

    @Test
    void saysWhenTheStockNeverComesBack() {
        assertThat(rebuild(COD + " --slope 0.95 --target-year 2050").succeeds().summary())
                .contains("does not reach its limit", "it falls to", "18,491 (the Allee threshold)", "Not even a");
        assertThat(rebuild(COD + " --slope 0.95 --sigma 0.1 --runs 200")
                        .succeeds()
                        .summary())
                .contains("probably does not reach its limit");
    }

    @Test
    void estimatesFromASeriesAndSaysWhichDefaultsItTook() {
        Cli run = rebuild("--runs 200", SERIES).succeeds();
        assertThat(run.summary())
                .contains("20 % of the highest biomass", "20 % of K", "already at or above its limit")
                .contains("Strong compensation is rejected");
        assertThat(table("parameters")).map(row -> row.text("name")).containsExactly("r", "K", "C", "sigma");
        assertThat(table("parameters"))
                .allSatisfy(row -> assertThat(row.number("estimate")).isBetween(row.number("low"), row.number("high")));
    }

    @Test
    void theLargestCatchCanBeTypedInAgain() {
        String options = "--years 1965-2018 --limit 4e5 --horizon 20 --runs 1000 --target-year 2038 --probability 0.9";
        rebuild(options, SERIES).succeeds();
        CsvRow largest = table("policies").get(1);
        assertThat(largest.text("policy")).isEqualTo("largest-catch");
        rebuild(options + " --catch " + largest.text("catch"), SERIES).succeeds();
        assertThat(table("projection").get(20).number("p_recovered")).isEqualTo(0.9);
    }

    @Test
    void joinsATableOfTwoYears() throws IOException {
        Path file =
                Files.writeString(folder.resolve("two.csv"), "year,total_biomass,catch\n1994,10000,0\n2010,129000,\n");
        assertThat(rebuild(COD, file).succeeds().summary()).contains("C = 1.12887");
    }

    @Test
    void northernCodGivesASlopeButNoCapacity() {
        Path cod = Shared.path("series/northern-cod/summary.csv");
        rebuild("--runs 100", cod).givesNoAnswer("carrying capacity K", "--capacity");
        Cli run = rebuild(
                        "--growth-rate 0.296847 --capacity 5.6e6 --breakpoint 242000 --years 1995-2024 --runs 100", cod)
                .succeeds();
        assertThat(run.summary()).contains("C = 1.152 (95 % interval 0.9521 to 1.375)", "reject neither");
        assertThat(run.err()).contains("recovery is too fast");
    }

    @Test
    void screensEveryStockOfALongTable() throws IOException {
        Path file = Files.writeString(
                folder.resolve("stocks.csv"), Files.readString(STOCKS) + "broken,2000,-5,1\nbroken,2001,7,1\n");
        rebuild("--runs 100", file).succeeds();
        List<CsvRow> rows = table("screening");
        assertThat(rows)
                .map(row -> row.text("status"))
                .containsExactly("result", "result", "result", "no-low-years", "no-low-years", "bad-input");
        assertThat(rows.get(2).text("kind")).isEqualTo("depensation");
        assertThat(rows.get(5).text("reason")).contains("stocks.csv line 246", "-5");
        rebuild("--runs 100 --stock simulated-depensatory", file).succeeds();
        assertThat(table("parameters").get(2).text("estimate"))
                .isEqualTo(rows.get(2).text("C"));
        rebuild("--slope 1,1.2", file).isRefused("one slope", "--stock");
        rebuild("--breakpoint 1", file).givesNoAnswer("None of the stocks");
    }

    @ParameterizedTest
    @CsvSource({"ram-stocks, 250", "ices-stocks, 75"})
    @Tag("slow")
    void screensTheRealStocks(String source, int count) {
        rebuild("--runs 50 --horizon 20", Shared.path("series/" + source + "/series.csv"))
                .succeeds();
        assertThat(table("screening")).hasSize(count).allSatisfy(row -> {
            assertThat(row.text("reason").isEmpty()).isEqualTo(row.number("C") >= 0);
            assertThat(row.cells().values()).noneMatch(cell -> cell.contains("NaN"));
        });
    }

    @Test
    void inARunItTakesTheSeriesOfTheAssessment() throws IOException {
        String stock = Shared.path("stocks/cod-nea").toString().replace('\\', '/');
        Files.writeString(
                folder.resolve("skrei.toml"),
                "format = 1\n[assess]\ninput = '" + stock + "'\nmethod = 'vpa'\nplus-group = 13\nfbar = '5-10'\n"
                        + "terminal-f = '" + stock + "/reference/vpa-terminal-f.csv'\n"
                        + "[rebuild]\nbreakpoint = 1.5e6\nruns = 100\n");
        Cli.run("run", folder, "--out", folder.resolve("out")).succeeds();
        List<CsvRow> summary = table("assess/summary");
        assertThat(table("rebuild/projection").get(0).text("biomass"))
                .isEqualTo(summary.get(summary.size() - 1).text("total_biomass"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--slope -0.2 | goes negative",
                "--slope inf | finite",
                "--slope 1.1 --catch -5 | --catch is -5",
                "--slope 1.1 --harvest-rate 20 | --harvest-rate is 20",
                "--slope 1.1 --sigma -1 | --sigma is -1",
                "--slope 1.1 --runs 2e9 | above the limit",
                "--slope 1.1 --horizon 2050 | not the last year",
                "--slope 1.1 --probability 0.9 | --target-year",
                "--slope 1.1 --target-year 1990 | covers 1994-2094",
                "--slope 1.1 --breakpoint-year 1991 | Give one",
                "--slope 1.1 --estimate-autocorrelation | no series",
                "--slope 1.1 --years 1990-2000 | no series",
                "--observed 2010=1e5 --observed 2011=2e5 | only one",
                "--horizon 10 | no slope"
            })
    void refusesBadOptions(String options, String message) {
        rebuild(COD + " " + options).isRefused(message);
    }

    @Test
    void aCommaInOneNumberDoesNotPassForAList() {
        rebuild(COD + " --slope 1.15 --catch 10,000").isRefused("--catch is '10,000'");
        assertThat(rebuild(COD + " --slope 1.15 --catch 1,300").succeeds().err())
                .contains("a comma separates the values");
    }

    @Test
    void withRAndKHeldTheNoiseGoesOnFromTheLastYear() throws IOException {
        // The last year, above the breakpoint, ends at half of g(500) = 600.
        Path series = Files.writeString(folder.resolve("s.csv"), """
                year,biomass,catch
                2000,50,0
                2001,62,0
                2002,70,0
                2003,90,0
                2004,105,0
                2005,140,0
                2006,190,
                2007,500,0
                2008,300,0
                """);
        rebuild(
                        "--growth-rate 0.4 --capacity 1000 --breakpoint 200 --limit 900 --autocorrelation 0.5 --sigma 0.001 --no-parameter-uncertainty",
                        series)
                .succeeds();
        assertThat(table("projection").get(1).number("median")).isCloseTo(384 * Math.sqrt(0.5), within(2.0));
    }

    @Test
    void anOvershootIsNotBlamedOnTheCatchAndTheLargestPoliciesKeepTheirPromise() {
        rebuild(
                        "--stock SEELNSSA2 --limit 178000 --target-year 2037 --catch 1",
                        Shared.path("series/ram-stocks/series.csv"))
                .succeeds();
        assertThat(table("policies").get(0).number("p_shortfall")).isLessThan(0.01);
        assertThat(table("policies"))
                .hasSize(4)
                .allSatisfy(row -> assertThat(row.number("p_recovered")).isGreaterThanOrEqualTo(0.75));
    }
}
