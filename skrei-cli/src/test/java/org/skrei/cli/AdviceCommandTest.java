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

/** Reference points and the ICES rule through the command line. */
class AdviceCommandTest {
    private static final Path COD = Cli.example("simulated-cod");

    @TempDir
    Path out;

    private CsvRow row(String table, String key) {
        return CsvRow.find(out.resolve(table), key);
    }

    private double point(String name) {
        return row("points.csv", name).number("value");
    }

    private Path icesRule(String keys) throws IOException {
        return Files.writeString(
                out.resolve("rule.toml"),
                "format = 1\n[[rule]]\nname = 'advice'\ntype = 'ices'\n" + keys.replace(';', '\n'));
    }

    @Test
    void givenPointsAreTakenAsGivenAndTheOthersFollow() {
        Cli result = Cli.run(
                        "reference-points",
                        COD,
                        "--blim",
                        2e5,
                        "--btrigger",
                        3e5,
                        "--recruitment",
                        "mixture",
                        "--runs",
                        50,
                        "--out",
                        out)
                .succeeds();
        assertThat(List.of(point("blim"), point("btrigger"))).containsExactly(2e5, 3e5);
        assertThat(point("bpa")).isCloseTo(277_916, within(1.0));
        assertThat(Stream.of("flower_uncapped", "fmsy_uncapped", "fupper_uncapped")
                        .map(this::point))
                .isSorted();
        assertThat(point("fmsy")).isEqualTo(Math.min(point("fmsy_uncapped"), point("fp05")));
        assertThat(point("fp05_no_rule")).isLessThan(point("fp05")).isLessThan(point("flim"));
        assertThat(CsvRow.read(out.resolve("curves.csv")).stream()
                        .mapToDouble(row -> row.number("weight"))
                        .sum())
                .isCloseTo(1, within(1e-9));
        assertThat(result.err()).contains("so few runs");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --runs 5                          | --runs is 5
            --blim 0                          | --blim is 0
            --blim 1 --blim-method lowest-ssb | Give one
            --biology-years 1900-1910         | --biology-years
            --selection-years 2020-2030       | --selection-years
            --f-cv 20                         | --f-cv is 20
            """)
    void badSettingsGetOneMessage(String options, String message) {
        Cli.run(Stream.concat(Stream.of("reference-points", COD), Stream.of(options.split(" ")))
                        .toArray())
                .isRefused(message);
    }

    @Test
    @Tag("slow")
    void theThreeCommandsFindTheSamePoints() throws IOException {
        Path rule = icesRule("blim = 400_000");
        Cli.run("reference-points", COD, "--blim", 4e5, "--out", out).succeeds();
        double fmsy = point("fmsy");
        double flim = point("flim");
        double bpa = point("bpa");
        Cli.run("forecast", COD, "--rules", rule, "--out", out).succeeds();
        CsvRow advice = row("options.csv", "advice");
        assertThat(advice.number("fbar")).isCloseTo(fmsy, within(1e-8));
        assertThat(row("options.csv", "Flim").number("fbar")).isCloseTo(flim, within(1e-8));
        assertThat(row("options.csv", "SSB = Bpa").number("next_ssb")).isCloseTo(bpa, within(0.01));
        assertThat(row("options.csv", "SSB = Blim").number("p_below_blim")).isCloseTo(0.5, within(0.1));

        Cli evaluation = Cli.run(
                        "evaluate",
                        COD,
                        "--rules",
                        rule,
                        "--runs",
                        2,
                        "--horizon",
                        2,
                        "--assessment-se",
                        0,
                        "--implementation-se",
                        0,
                        "--recruitment-se",
                        0,
                        "--out",
                        out)
                .succeeds();
        assertThat(evaluation.summary()).contains("below 400,000 t");
        assertThat(CsvRow.read(out.resolve("trajectories.csv")).get(0).number("catch_median"))
                .isCloseTo(advice.number("catch"), withinPercentage(1e-6));
    }

    @Test
    @Tag("slow")
    void inARunLaterStepsTakeThePointsAndTheirBiology() throws IOException {
        Path project = Files.writeString(out.resolve("skrei.toml"), """
                format = 1
                [assess]
                input = '%s'
                retro = 0
                [reference-points]
                runs = 20
                recruitment = 'ricker'
                biology-years = '2001-2010'
                [forecast]
                [evaluate]
                operating-model = 'uncertain'
                runs = 2
                """.formatted(COD));
        Cli result = Cli.run("run", project, "--detail").succeeds();
        assertThat(row("results/forecast/options.csv", "ICES advice rule").number("fbar"))
                .isCloseTo(row("results/reference-points/points.csv", "fmsy").number("value"), within(1e-8));
        assertThat(row("results/forecast/recruitment.csv", "ricker").text("used"))
                .isEqualTo("true");
        assertThat(result.summary()).contains("of a year from 2001-2010");
    }

    @Test
    @Tag("slow")
    void whereNoFIsPrecautionaryAndNoCatchReachesBlimTheAdviceIsZero() throws IOException {
        Cli.run("reference-points", COD, "--blim", 1e7, "--runs", 20).givesNoAnswer("Even without fishing");
        Cli result = Cli.run("forecast", COD, "--rules", icesRule(""), "--blim", 1e7, "--out", out)
                .succeeds();
        assertThat(row("options.csv", "advice").number("catch")).isZero();
        assertThat(CsvRow.read(out.resolve("options.csv")))
                .noneMatch(row -> row.text("basis").equals("FMSY"));
        assertThat(result.summary()).contains("zero at any FMSY");
        assertThat(result.err()).contains("Even without fishing");
    }

    @Test
    void aCollapsedStockIsAResult() throws IOException {
        assertThat(Cli.run("evaluate", COD, "--runs", 20, "--depensation-below", 400_000, "--horizon", 300)
                        .succeeds()
                        .err())
                .contains("collapses");
        Path rule = icesRule("f = 0.6; trigger = 300_000; blim = 200_000; spawning = 'autumn'");
        assertThat(Cli.run("evaluate", COD, "--rules", rule, "--runs", 2, "--depensation-below", 4e6, "--horizon", 1000)
                        .succeeds()
                        .err())
                .contains("collapses");
        Cli.run("reference-points", COD, "--runs", 10, "--depensation-below", 1e9)
                .givesNoAnswer("Even without fishing");
    }

    @Test
    @Tag("slow")
    void withCannibalismThePointsComeTwice() {
        Path cannibal = Cli.example("simulated-cannibal");
        Cli.run(
                        "reference-points",
                        cannibal.resolve("options.txt"),
                        "--maturity",
                        cannibal.resolve("maturity.csv"),
                        "--runs",
                        10,
                        "--out",
                        out)
                .succeeds();
        // Without fishing there are more cannibals than today, so the stock is smaller than a fixed M2 would make it.
        assertThat(row("yield.csv", "follows-stock").number("ssb"))
                .isLessThan(0.9 * row("yield.csv", "fixed").number("ssb"));
        assertThat(row("points.csv", "fmsy").number("fixed_cannibalism"))
                .isPositive()
                .isNotEqualTo(point("fmsy"));
    }

    /** Model-computed catches, for a spring spawner and an autumn spawner. */
    @Tag("slow")
    @ParameterizedTest
    @CsvSource({
        "her-western-baltic, trigger = 200_000, 43154, 1",
        "her-western-baltic, trigger = 360_000; blim = 260_000, 0, 0",
        "her-west-scotland, trigger = 150_000, 27150, 5"
    })
    void herringGetsTheCatchOfTheIcesRule(String stock, String keys, double advice, double tolerance)
            throws IOException {
        Cli.run(
                        "forecast",
                        Shared.path("stocks/" + stock),
                        "--fbar",
                        "3-6",
                        "--rules",
                        icesRule("f = 0.31;" + keys),
                        "--out",
                        out)
                .succeeds();
        assertThat(row("options.csv", "advice").number("catch")).isCloseTo(advice, within(tolerance));
        assertThat(row("options.csv", "FMSY").number("fbar")).isCloseTo(0.31, within(1e-9));
    }

    /** Against the model-computed results with exact fits. */
    @Test
    @Tag("slow")
    void northSeaCodGetsItsPointsFromItsFile() {
        Path cod = Shared.path("eqsim/codNS");
        Cli.run(
                        "reference-points",
                        cod.resolve("stock.csv"),
                        "--fbar",
                        "2-4",
                        "--blim",
                        70_000,
                        "--btrigger",
                        150_000,
                        "--out",
                        out)
                .succeeds();
        CsvRow exact = CsvRow.read(cod.resolve("exact_fit.csv")).get(0);
        assertThat(point("fmsy")).isCloseTo(exact.number("fmsy"), within(0.02));
        assertThat(point("fp05")).isCloseTo(exact.number("fp05_rule"), within(0.02));
        assertThat(point("msy")).isCloseTo(exact.number("msy"), withinPercentage(3));
    }

    /** Georges Bank haddock, whose mean recruitment is three times the median. */
    @Test
    @Tag("slow")
    void aSteadyCatchSaysThatItIsAtMedianRecruitment() {
        Cli result = Cli.run("forecast", Shared.path("field-files/msy-at-median-recruitment"))
                .succeeds();
        assertThat(result.summary()).contains("At median recruitment");
        assertThat(result.err()).contains("Mean recruitment is 3.0 times the median");
    }

    @Test
    @Tag("slow")
    void anFmsyFarAboveAnyAssessedFIsQuestioned() throws IOException {
        assertThat(Cli.run("forecast", Shared.path("published/nafo_2j3kl"), "--rules", icesRule(""))
                        .succeeds()
                        .err())
                .contains("far above the highest F in the assessment", "The advised catch is");
    }
}
