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

class ForecastCommandTest {
    private static final Path COD = Cli.example("simulated-cod");

    @TempDir
    Path out;

    private CsvRow row(String table, String key) {
        return CsvRow.find(out.resolve(table), key);
    }

    @Test
    void theOtherSettingsOfAProjectAreNotPassedOverInSilence() {
        Path cod = Cli.example("simulated-cod");
        assertThat(Cli.run("forecast", cod, "--rules", cod.resolve("skrei.toml"))
                        .succeeds()
                        .err())
                .contains("Only the rules of", "not its settings in [assess]");
    }

    @Test
    void theCatchOptionsHoldWhatWasAskedFor() {
        Cli result = Cli.run(
                        "forecast",
                        COD,
                        "--rules",
                        COD.resolve("skrei.toml"),
                        "--f",
                        0.5,
                        "--catch",
                        "1e5,1e8",
                        "--last-quota",
                        1e5,
                        "--out",
                        out)
                .succeeds();
        assertThat(row("options.csv", "Two-step plan").number("catch_change_percent"))
                .isCloseTo(20, within(1e-6));
        assertThat(row("options.csv", "zero catch").number("catch_change_percent"))
                .isEqualTo(-100);
        assertThat(row("options.csv", "F = 0.5").number("fbar")).isEqualTo(0.5);
        assertThat(row("options.csv", "catch = 100000").number("catch")).isEqualTo(1e5);
        assertThat(row("options.csv", "catch = 100000000").text("target_met")).isEqualTo("false");
        assertThat(result.err()).contains("cannot be met");
        assertThat(result.summary()).contains("the catch in 2026 is 120,000 t, 20 % above");
    }

    @Test
    void aStockThatCannotReplaceItselfHasNoMsy() {
        assertThat(Cli.run("forecast", COD, "--depensation-below", 1e9, "--out", out)
                        .succeeds()
                        .err())
                .contains("dies out even without fishing");
        assertThat(row("reference_points.csv", "msy").number("fbar")).isNaN();
    }

    @Test
    void aShortSeriesStillGivesOptionsButNoReferencePoints() {
        Cli result =
                Cli.run("forecast", COD, "--years", "2018-2024", "--out", out).succeeds();
        assertThat(result.err()).contains("no long-term reference points", "year classes");
        assertThat(row("reference_points.csv", "f0.1").number("fbar")).isPositive();
        assertThat(row("options.csv", "status quo F").number("catch")).isPositive();
        Cli.run("evaluate", COD, "--years", "2018-2024").givesNoAnswer("year classes");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            forecast --price 1,2 --cost 0               | 10 ages
            forecast --price 1                          | --cost
            forecast --interim-f 1 --interim-catch 1    | Give one
            forecast --f 40                             | from 0 to 3
            forecast --depensation-share 0.5            | --depensation-below
            evaluate --runs 20000000                    | limit
            evaluate --blim -1                          | --blim is -1
            """)
    void badSettingsGetOneMessage(String command, String message) {
        Cli.run(Stream.concat(Stream.of(command.split(" ")), Stream.of(COD)).toArray())
                .isRefused(message);
    }

    @Test
    void inARunTheEvaluationTakesOverTheForecastsSettingsAndTheModelsAreCompared() {
        Cli result = Cli.run("run", COD, "--detail", "--out", out).succeeds();
        assertThat(result.summary())
                .contains("the best gear takes the fish", "below 150,000 t")
                .doesNotContain("By age and without discounting");
        assertThat(CsvRow.read(out.resolve("evaluate/rules.csv")))
                .hasSize(4)
                .allMatch(row -> Double.isFinite(row.number("present_value")));
        assertThat(row("evaluate/rules.csv", "Hockey stick, f 0.2").text("precautionary"))
                .isEqualTo("true");
    }

    @Test
    void withCannibalismTheLongRunSettlesAtItsOwnEquilibrium() throws IOException {
        Path cannibal = Cli.example("simulated-cannibal");
        Path project = Files.writeString(out.resolve("skrei.toml"), """
                format = 1
                [cec]
                options-file = '%s'
                maturity = '%s'
                [forecast]
                [evaluate]
                runs = 2
                horizon = 200
                recruitment-se = 0
                assessment-se = 0
                implementation-se = 0
                [[rule]]
                type = 'constant-f'
                f = 0
                """.formatted(
                        cannibal.resolve("options.txt"), cannibal.resolve("maturity.csv")));
        Cli.run("run", project).succeeds();
        double settled = CsvRow.read(out.resolve("results/evaluate/trajectories.csv"))
                .get(199)
                .number("ssb_median");
        assertThat(settled)
                .isCloseTo(
                        row("results/forecast/equilibria.csv", "follows-stock").number("ssb"), withinPercentage(0.01));
        assertThat(settled)
                .isLessThan(
                        0.9 * row("results/forecast/equilibria.csv", "fixed").number("ssb"));
    }

    @Test
    void northEastArcticCodHasAForecastAndAnEvaluation() {
        Path cod = Shared.path("stocks/cod-nea");
        Cli.run("forecast", cod, "--fbar", "5-10", "--out", out).succeeds();
        // The catch equation by hand, over the interim year and the year of the quota.
        List<CsvRow> basis = CsvRow.read(out.resolve("basis.csv"));
        double f = row("options.csv", "status quo F").number("fbar");
        double[] numbers = new double[basis.size()];
        numbers[0] = basis.get(0).number("n");
        double caught = 0;
        for (int a = 0; a < basis.size(); a++) {
            double fishing = f * basis.get(a).number("selection");
            double z = fishing + basis.get(a).number("natural_mortality");
            numbers[Math.min(a + 1, basis.size() - 1)] += basis.get(a).number("n") * Math.exp(-z);
            caught +=
                    numbers[a] * fishing / z * (1 - Math.exp(-z)) * basis.get(a).number("catch_weight");
        }
        assertThat(row("options.csv", "status quo F").number("catch")).isCloseTo(caught, withinPercentage(1e-6));
        Cli.run("evaluate", cod, "--blim", 220_000, "--assessment", "xsa", "--runs", 2, "--horizon", 5, "--out", out)
                .succeeds();
        assertThat(CsvRow.read(out.resolve("performance.csv")))
                .filteredOn(row -> row.text("measure").equals("failed_assessments"))
                .hasSize(6)
                .allMatch(row -> row.number("value") == 0);
    }

    @Test
    void northSeaCodIsEvaluatedWithCannibalism() {
        Path cod = Shared.path("stocks/cod-north-sea");
        Cli result = Cli.run(
                        "evaluate",
                        Shared.path("cannibalism/north-sea-cod/options.txt"),
                        "--surveys",
                        cod.resolve("survey.dat"),
                        "--maturity",
                        cod.resolve("mo_raw.dat"),
                        "--assessment",
                        "xsa",
                        "--runs",
                        2,
                        "--horizon",
                        8,
                        "--out",
                        out)
                .succeeds();
        assertThat(result.summary()).contains("Cannibalism follows the stock");
        assertThat(CsvRow.read(out.resolve("rules.csv"))).allMatch(row -> row.number("catch") > 0);
    }

    @Test
    void poorYearClassesCarryIntoTheFirstSimulatedYears() throws IOException {
        Path rule =
                Files.writeString(out.resolve("rule.toml"), "format = 1\n[[rule]]\ntype = 'constant-f'\nf = 0.05\n");
        Cli.run(
                        "evaluate",
                        Shared.path("stocks/whb-combined"),
                        "--rules",
                        rule,
                        "--blim",
                        1e6,
                        "--horizon",
                        10,
                        "--runs",
                        4000,
                        "--out",
                        out)
                .succeeds();
        // Model-computed by a separate simulation in Python: 16.5 %, against 3.5 % if the noise starts afresh.
        assertThat(CsvRow.read(out.resolve("rules.csv")).get(0).number("prob3")).isCloseTo(0.165, within(0.02));
    }

    @Test
    void settingsThatCannotBeMeantAreQuestioned() {
        assertThat(Cli.run(
                                "evaluate",
                                COD,
                                "--runs",
                                2,
                                "--horizon",
                                2,
                                "--blim",
                                150,
                                "--discount",
                                5,
                                "--recruits",
                                1000,
                                "--assessment",
                                "xsa",
                                "--assessment-se",
                                0.1)
                        .succeeds()
                        .err())
                .contains(
                        "same unit",
                        "write 0.05",
                        "--recruits is for the catch options",
                        "no effect with --assessment xsa");
    }

    @Test
    void aCurveThatNeverLevelsOffGivesNoLongTerm() {
        Path stock = Shared.path("stocks/cod-north-sea");
        Cli.run("evaluate", stock, "--recruitment", "ricker", "--runs", 5).givesNoAnswer("never levels off");
        assertThat(Cli.run("forecast", stock, "--recruitment", "ricker", "--out", out)
                        .succeeds()
                        .err())
                .contains("The last 10 year classes averaged");
        assertThat(CsvRow.read(out.resolve("equilibria.csv")))
                .isNotEmpty()
                .allMatch(row -> row.text("ssb").isEmpty());
    }

    @Test
    void depensationLeavesTheSteadyStatesAboveItAndLiftsNoneBelow() {
        Path stock = Shared.path("stocks/had-nea");
        Cli.run("forecast", stock, "--out", out).succeeds();
        List<CsvRow> plain = CsvRow.read(out.resolve("equilibria.csv"));
        for (int below : new int[] {234_000, 235_000}) {
            Cli.run("forecast", stock, "--depensation-below", below, "--out", out)
                    .succeeds();
            List<CsvRow> lowered = CsvRow.read(out.resolve("equilibria.csv"));
            for (int i = 0; i < plain.size(); i++) {
                double ssb = plain.get(i).number("ssb");
                assertThat(lowered.get(i).number("ssb")).isCloseTo(ssb > below ? ssb : 0, within(0.01));
            }
        }
    }

    @Test
    void aLaterSelectionTakesMoreEffortThanItsFbar() {
        Cli.run("forecast", COD, "--out", out).succeeds();
        CsvRow shifted = row("reference_points.csv", "msy-over-selection");
        assertThat(shifted.number("selection_shift")).isPositive();
        assertThat(shifted.number("fbar")).isLessThan(shifted.number("effort"));
        CsvRow today = row("reference_points.csv", "msy");
        assertThat(today.number("fbar")).isCloseTo(today.number("effort"), within(1e-9));
    }
}
