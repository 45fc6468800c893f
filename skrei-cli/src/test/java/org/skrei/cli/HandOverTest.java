package org.skrei.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.skrei.Range;
import org.skrei.forecast.Market;
import org.skrei.forecast.Performance;
import org.skrei.testing.CsvRow;
import org.skrei.workflow.Results;
import org.skrei.workflow.Skrei;
import org.skrei.workflow.Workflow;

/** What the steps of a project pass on to each other, and what they must not. */
class HandOverTest {
    private static final Path CANNIBAL = Cli.example("simulated-cannibal");
    private static final String ASSESS = "[assess]\nretro = 0\ninput = '" + Cli.example("simulated-cod") + "'\n";
    private static final String PRICES =
            "[harvest]\nprice-mature = 12\nprice-immature = 8\ncost = 2.5e6\nselection-cost = 0\npath-years = 0\n";
    private static final String CEC = "[cec]\nfbar = '5-6'\noptions-file = '" + CANNIBAL.resolve("options.txt")
            + "'\nmaturity = '" + CANNIBAL.resolve("maturity.csv") + "'\n";

    @TempDir
    Path folder;

    private Cli run(String steps) throws IOException {
        return Cli.run("run", "--detail", Files.writeString(folder.resolve("skrei.toml"), "format = 1\n" + steps));
    }

    private String forecastOf(Cli run) {
        return run.summary().substring(run.summary().indexOf("Forecast ====="));
    }

    @Test
    void aFailedXsaLeavesNoQuotaFromTheUntunedVpa() throws IOException {
        Files.writeString(folder.resolve("short.csv"), "year,age,index,start,end\n1900,3,5,0,1\n");
        run(CEC + "[assess]\nsurveys = 'short.csv'\n[forecast]\n").givesNoAnswer("left out, because assess");
        assertThat(folder.resolve("results/forecast/options.csv")).doesNotExist();
    }

    @Test
    void theFbarAgesGoWithTheDataOfCec() throws IOException {
        assertThat(run(CEC + "[assess]\nretro = 0\nsurveys = '" + CANNIBAL.resolve("survey.dat") + "'\n")
                        .succeeds()
                        .summary())
                .containsPattern("XSA[^.]* with Fbar over ages 5-6");
    }

    @Test
    void aSeriesInAnotherUnitKeepsItsLabelAndItsPricesToItself() throws IOException {
        Files.writeString(
                folder.resolve("mt.csv"),
                CsvRow.read(Cli.example("barents-cod/series.csv")).stream()
                        .map(row -> String.join(
                                ",",
                                row.text("year"),
                                row.text("mature"),
                                row.text("immature"),
                                row.text("catch_mature"),
                                row.text("catch_immature")))
                        .collect(Collectors.joining(
                                "\n", "year,mature (million t),immature,catch_mature,catch_immature\n", "")));
        Cli run = run(ASSESS + "[fit]\nseries = 'mt.csv'\nbootstrap = 0\n" + PRICES + "[forecast]\n")
                .succeeds();
        assertThat(run.summary()).contains("maximum sustainable yield is 0.878 million t");
        assertThat(forecastOf(run)).doesNotContain("million t", "highest steady rent");
        assertThat(run.err()).contains("prices of harvest were given for other data");
    }

    @Test
    void aRefusedFitGivesNoVerdictOnSelectionButItsPricesStillCount() throws IOException {
        Cli run = run(ASSESS + "[fit]\nyears = '2018-2024'\n" + PRICES + "[forecast]\n")
                .givesNoAnswer("not identified");
        assertThat(forecastOf(run))
                .contains("By age and without discounting", "highest steady rent")
                .doesNotContain("cross-check");
    }

    @Test
    void evaluateTakesThePricesByWeightTheEstimatedCostAndTheRateOfOptimise() {
        Workflow cod = Skrei.step("assess", Map.of("input", Cli.example("simulated-cod"), "retro", 0))
                .step("evaluate", Map.of("runs", 5, "horizon", 5, "blim", 150_000));
        Results handed = cod.step(
                        "optimise",
                        Map.of("price", "8,14", "price-weights", "1,6", "discount", 0.02, "draws", 0, "path-years", 0))
                .run();
        Market market = handed.optimisation().orElseThrow().market();
        List<Double> prices = new Range(3, 12).stream().mapToObj(market::price).toList();
        Results typed = cod.step(
                        "evaluate",
                        Map.of(
                                "runs",
                                5,
                                "horizon",
                                5,
                                "blim",
                                150_000,
                                "price",
                                prices,
                                "cost",
                                market.cost(),
                                "discount",
                                0.02))
                .run();
        assertThat(presentValues(handed)).isEqualTo(presentValues(typed)).doesNotContain(Double.NaN);
    }

    @Test
    void evaluateTestsTheRuleOfTheAdviceAndSaysThatItDoesNotFollowChosenYears() {
        Results results = Skrei.step("assess", Map.of("input", Cli.example("simulated-haddock/published")))
                .step("reference-points", Map.of("runs", 20, "blim", 100_000, "selection-years", "1990-1999"))
                .step("evaluate", Map.of("runs", 5, "horizon", 5))
                .run();
        assertThat(results.evaluation().orElseThrow().results())
                .anyMatch(result -> result.rule().isIces());
        assertThat(results.report().sections().get(2).warnings())
                .anyMatch(text -> text.contains("the selection of 1990-1999"));
    }

    private static List<Double> presentValues(Results results) {
        return results.evaluation().orElseThrow().results().stream()
                .map(rule -> rule.get(Performance.Measure.PRESENT_VALUE).value())
                .toList();
    }

    @Test
    void laterStepsTakeWhatTheyAreNotGivenAndMayOverrideIt() throws IOException {
        Cli run = run(ASSESS + "[fit]\nyears = '1990-2024'\nbootstrap = 0\n" + PRICES
                        + "years = '1985-2024'\ndiscount = [0.1]\n"
                        + "[forecast]\ninterim-catch = 3e5\n[evaluate]\ninterim-f = 0.2\nruns = 5\n")
                .succeeds();
        assertThat(run.summary())
                .contains("fitted to 1985-2024", "Rent is discounted at 10 % a year")
                .doesNotContain("bootstrap replicates");
    }
}
