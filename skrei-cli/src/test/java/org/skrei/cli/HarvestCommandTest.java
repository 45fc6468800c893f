package org.skrei.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.skrei.testing.CsvRow;
import org.skrei.testing.Shared;

/** The commands fit and harvest, alone and as steps of a run. */
class HarvestCommandTest {
    private static final Path SERIES = Cli.example("barents-cod").resolve("series.csv");
    private static final String PARAMS = "--params r=0.6867,a=0.3628,s=0.5386,b=21.6856,k=0.3606";
    private static final String PRICES = "--price-mature 12 --price-immature 8";
    private static final String COSTS = "--cost 7.55 --selection-cost 15.11";

    @TempDir
    Path folder;

    private Cli run(String words, Object... more) {
        return Cli.run(
                Stream.of(Stream.of(words.split(" ")), Stream.of(more), Stream.of("--out", folder.resolve("out")))
                        .flatMap(part -> part)
                        .toArray());
    }

    private List<CsvRow> table(String name) {
        return CsvRow.read(folder.resolve("out").resolve(name + ".csv"));
    }

    @Test
    void theMainExampleSaysWhereTheStockIsAndWhatShouldChange() {
        Cli cli = run("run", Cli.example("barents-cod"), "--detail").succeeds();
        assertThat(cli.summary())
                .containsSubsequence(
                        "In 2000 the stock was 0.226 million t mature",
                        "collapses the stock",
                        "the optimum is f = 0.23 with selection α = 0.93",
                        "should fall by 60 %",
                        "closes the fishery for 3 years");
        assertThat(table("fit/parameters"))
                .extracting(row -> row.text("name"))
                .containsExactly("r", "a", "s", "b", "k");
        assertThat(table("harvest/methods"))
                .hasSize(12)
                .allMatch(row ->
                        row.text("msy").isEmpty() == row.text("identified").equalsIgnoreCase("false"));
        assertThat(table("harvest/strategies"))
                .extracting(row -> row.text("strategy"))
                .containsExactly("optimal-path", "steady-state", "today");
    }

    @Test
    void theSecondExampleRunsWithoutASelectionCost() {
        run("run", Cli.example("barents-cod-1962-1990")).succeeds();
        assertThat(table("fit/parameters").get(0).number("estimate")).isCloseTo(0.576839, within(1e-6));
        assertThat(table("fit/profiles")).extracting(row -> row.text("name")).contains("r", "k");
    }

    @Test
    void givesTable4AndThePathFromParameters() {
        run(String.join(" ", "harvest", PARAMS, PRICES, COSTS, "--discount 0,0.05,inf --path-from 0.2264,1.0854"))
                .succeeds();
        List<CsvRow> rows = table("equilibria");
        assertThat(rows)
                .extracting(row -> row.text("case") + row.text("discount"))
                .containsExactly("unfished", "msy", "open-access", "optimal0", "optimal0.05", "optimalinf");
        assertThat(rows.get(4).number("rent")).isCloseTo(4.308474, within(1e-6));
        assertThat(table("strategies").get(0).number("present_value")).isCloseTo(74.4305, within(1e-4));
        assertThat(table("path").get(0).cells()).containsKeys("year", "f", "alpha", "mature", "immature", "rent");
    }

    // Pitfall: no reference points from a failed fit, and a next step for the user.
    @Test
    void aFitThatIsNotIdentifiedIsShownButGivesNoAdvice() throws IOException {
        run("fit --objective log", SERIES).givesNoAnswer("do not determine b", "--fix b=");
        assertThat(table("parameters").get(3).number("estimate")).isInfinite();
        run("harvest --objective log " + PRICES, SERIES).givesNoAnswer("No reference points", "do not determine b");
        assertThat(folder.resolve("out/equilibria.csv")).doesNotExist();
        run("run", project("[fit]\nseries = '" + SERIES + "'\nobjective = 'log'\n[harvest]\n"))
                .givesNoAnswer("No reference points");
        assertThat(folder.resolve("out/harvest/equilibria.csv")).doesNotExist();
    }

    @Test
    void estimatesCostsAndSaysSo() {
        Cli cli = run(
                        "harvest --bootstrap 0 --cost-estimate zero-mean-rent --stage-names adult,young " + PRICES,
                        SERIES)
                .succeeds();
        assertThat(table("economy").get(0).number("cost")).isCloseTo(8.283179, within(1e-6));
        assertThat(cli.err()).contains("estimated at 8.283", "twice the cost");
        assertThat(cli.summary()).contains("0.226 adult and 1.09 young");
    }

    @Test
    void anImpossiblePathLeavesTheSteadyStates() {
        run(String.join(" ", "harvest", PARAMS, PRICES, COSTS, "--min-catch 2"), SERIES)
                .givesNoAnswer("Lower --min-catch");
        assertThat(table("equilibria")).hasSize(8);
    }

    @Test
    void simulatesEitherKindOfSchedule() throws IOException {
        run("harvest " + PARAMS, SERIES, "--schedule", SERIES.resolveSibling("schedule.csv"))
                .succeeds();
        assertThat(table("simulation").get(7).number("catch_immature")).isCloseTo(0.5, within(1e-8));
        Path file = Files.writeString(folder.resolve("plan.csv"), "Year;F;Alpha\n2001;0;1\n2000;0,2;0,5\n");
        run("harvest " + PARAMS, SERIES, "--schedule", file).succeeds();
        assertThat(table("simulation"))
                .extracting(row -> row.number("f_immature"))
                .containsExactly(0.1, 0.0);
        run("harvest " + PARAMS + " --schedule", file).isRefused("starts in 2000", "--path-from");
        Files.writeString(file, "year,f,alpha\n2000,0.2,1\n2002,0.2,1\n");
        run("harvest " + PARAMS, SERIES, "--schedule", file).isRefused("line 3", "2002 follows 2000");
        Files.writeString(file, "year,f\n2000,0.2\n");
        run("harvest " + PARAMS, SERIES, "--schedule", file).isRefused("year, f and alpha");
        Files.writeString(file, "year,f,alpha\n2000,-0.2,1\n");
        run("harvest " + PARAMS, SERIES, "--schedule", file).isRefused("line 2", "f is -0.2");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "harvest | needs a SERIES",
                "fit | needs a SERIES",
                "harvest --params r=1,a=1 | lacks s, b and k",
                "harvest PARAMS --price-mature 12 | --price-immature is missing",
                "harvest PARAMS PRICES | --cost is missing",
                "harvest PARAMS PRICES --cost -1 | --cost is -1",
                "harvest PARAMS PRICES --cost 1 --discount -0.05 | --discount is -0.05",
                "harvest PARAMS PRICES --cost 1 --path-from 1 | Give two numbers",
                "harvest PARAMS PRICES --cost 1 --min-catch 1 | needs --path-from",
                "harvest PARAMS --objective log | takes the place of a fit"
            })
    void refusesBadOptions(String words, String message) {
        run(words.replace("PARAMS", PARAMS).replace("PRICES", PRICES)).isRefused(message);
    }

    @Test
    void runsFromTheCodFilesToTheOptimum() throws IOException {
        Path cod = Shared.path("stocks/cod-nea");
        run(
                        "run",
                        project(
                                "[assess]\ninput = '" + cod + "'\nterminal-f = '"
                                        + cod.resolve("reference/vpa-terminal-f.csv")
                                        + "'\nplus-group = 13\nfbar = '5-10'\n[fit]\nbootstrap = 0\n[harvest]\nprice-mature = 12\nprice-immature = 8\n"))
                .succeeds();
        // Model-computed with scipy.
        double[] expected = {0.77836, 0.88994, 1.26811, 5.5560, 5.5144e-7};
        for (int i = 0; i < expected.length; i++) {
            assertThat(table("fit/parameters").get(i).number("estimate"))
                    .isCloseTo(expected[i], withinPercentage(1e-3));
        }
        assertThat(table("harvest/equilibria").get(1).number("yield")).isCloseTo(880_083, within(1.0));
        assertThat(folder.resolve("out/harvest/path.csv")).exists();
    }

    @Test
    void carriesAnAssessmentsReplicatesToTheOptimum() throws IOException {
        Cli cli = run(
                        "run",
                        "--detail",
                        project(
                                "[assess]\ninput = '" + Shared.path("stocks/cod-nea")
                                        + "'\nretro = 0\nbootstrap = 24\n[fit]\nbootstrap = 0\nyears = '1950-2019'\n[harvest]\n"))
                .succeeds();
        assertThat(cli.summary()).contains("The 95 % intervals from the assessment");
        CsvRow k = table("fit/parameters").get(4);
        assertThat(k.number("assessment_low")).isLessThan(k.number("assessment_high"));
        assertThat(table("fit/replicates"))
                .extracting(row -> row.text("source") + row.text("replicates"))
                .containsExactly("assessment24");
    }

    private Path project(String steps) throws IOException {
        return Files.writeString(folder.resolve("skrei.toml"), "format = 1\n" + steps);
    }

    @Test
    void theAdviceIsMeasuredAgainstTheGivenFishingAndStock() {
        assertThat(run(String.join(" ", "harvest --bootstrap 0 --today 0.1,1 --path-from 1,3", PRICES, COSTS), SERIES)
                        .succeeds()
                        .summary())
                .contains("Today the mature stock is fished", "should rise by 127 %", "from the given stock");
    }

    @Test
    void aPathMayStartAboveTheUsualCeilingOnFButNotAboveAGivenOne() {
        String words = String.join(
                " ", "harvest --today 1.25,0.3 --max-f-change 0.2 --path-from 0.6,2.5", PARAMS, PRICES, COSTS);
        run(words).succeeds();
        assertThat(table("path").get(0).number("f")).isGreaterThan(1.05 - 1e-5);
        run(words + " --max-f 1").givesNoAnswer("above --max-f");
    }

    @Test
    void underALimitOnFTheStockIsFishedOutThroughItsYoung() {
        run(String.join(" ", "harvest --cost 0 --selection-cost 0 --discount 1 --max-f 0.2", PARAMS, PRICES))
                .succeeds();
        // The stock vanishes where α·f = s − r·s/(a·b·(r − f)).
        assertThat(table("equilibria").get(3).number("alpha") * 0.2)
                .isCloseTo(0.5386 - 0.6867 * 0.5386 / (0.3628 * 21.6856 * 0.4867), within(1e-8));
    }
}
