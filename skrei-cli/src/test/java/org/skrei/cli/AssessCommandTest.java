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

class AssessCommandTest {
    private static final Path COD = Cli.example("simulated-cod");
    private static final Path CANNIBAL = Cli.example("simulated-cannibal");

    @TempDir
    Path folder;

    private Path assess(String name, Object... arguments) {
        Path out = folder.resolve(name);
        Cli.run(Stream.of(List.of("assess"), List.of(arguments), List.of("--out", out))
                        .flatMap(List::stream)
                        .toArray())
                .succeeds();
        return out;
    }

    private static void assertSameStock(Path actual, Path expected, double percent) {
        List<CsvRow> rows = CsvRow.read(actual);
        for (CsvRow row : CsvRow.read(expected)) {
            CsvRow own = rows.stream()
                    .filter(each -> each.text("year").equals(row.text("year"))
                            && each.text("age").equals(row.text("age")))
                    .findFirst()
                    .orElseThrow();
            assertThat(own.number("n")).isCloseTo(row.number("n"), withinPercentage(percent));
            assertThat(own.number("f")).isCloseTo(row.number("f"), withinPercentage(percent));
        }
    }

    @Test
    void resultsReadBackInEveryForm() {
        Path first = assess("first", COD, "--catch-equation", "exact", "--bootstrap", 20);
        Path stock = first.resolve("stock.csv");
        Path surveys = first.resolve("surveys.csv");
        assertSameStock(
                assess("long", stock, "--surveys", surveys, "--catch-equation", "exact")
                        .resolve("stock.csv"),
                stock,
                1e-6);
        assertSameStock(
                assess("taf", first.resolve("taf"), "--surveys", surveys, "--catch-equation", "exact")
                        .resolve("stock.csv"),
                stock,
                1e-6);
        assertSameStock(assess("vpa", COD, "--terminal-f", stock).resolve("stock.csv"), stock, 1e-6);
        assertThat(CsvRow.read(first.resolve("intervals.csv")))
                .hasSize(3 * 55)
                .allMatch(row -> row.number("low") <= row.number("high"));
    }

    @Test
    void defaultsArePrinted() {
        // Pitfall: an unset Fbar range.
        assertThat(Cli.run("assess", COD).succeeds().summary())
                .contains("Fbar is over ages", "plateau-age 10", "Converged in", "Mohn's rho for SSB");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --fbar 1-5                        | --fbar asks for 1-5, but the data hold 3-12
            --years 1900-2000                 | 1970-2024
            --plus-group 20                   | ages 3-12
            --method vpa                      | --terminal-f FILE
            --method separable                | --reference-age
            --terminal-f nowhere.csv          | nowhere.csv: there is no such file
            --method vpa --shrink-se 1        | --shrink-se does not apply to the method vpa
            --mode 1                          | --mode does not apply
            --fleet 3                         | 'Autumn survey'
            --survey-plus-group 9             | names 0 fleets
            --fleet spring:1-4                | 3-11
            --taper-power 1                   | --taper-years
            --retro 60                        | --retro is 60
            --bootstrap 2000000               | limit
            --fbarr 5-9                       | Did you mean '--fbar'?
            --method xas                      | vpa, separable, xsa
            """)
    void badSettingsGetOneMessage(String options, String message) {
        Cli.run(Stream.concat(Stream.of("assess", COD), Stream.of(options.split(" ")))
                        .toArray())
                .isRefused(message);
    }

    @Test
    void aMissingTerminalFIsLocated() throws IOException {
        Path file = Files.writeString(folder.resolve("f.csv"), "year,age,f\n2024,3,0.1\n");
        Cli.run("assess", COD, "--terminal-f", file).isRefused("f.csv", "no terminal F for age 4 in 2024");
    }

    @Test
    void anXsaWithoutAnAnswerExitsOneAndLeavesNoOldTables() {
        Path out = assess("out", COD);
        Cli.run("assess", COD, "--fleet", "1:3-11:2024", "--out", out).givesNoAnswer("No survey series");
        assertThat(out.toFile().list()).containsExactlyInAnyOrder("report.html", "results.json");
    }

    @Test
    void theSeparableVpaHoldsItsReferenceF() {
        Path out = assess("out", COD, "--years", "2015-2024", "--reference-age", 7, "--reference-f", 0.4);
        assertThat(CsvRow.read(out.resolve("taf/fatage.csv")).get(9).number("7"))
                .isEqualTo(0.4);
    }

    @Test
    void withCannibalismInsideTheXsaFindsTheRecruitsThatAPlainOneMisses() {
        Path out = assess(
                "out",
                CANNIBAL.resolve("options.txt"),
                "--surveys",
                CANNIBAL.resolve("survey.dat"),
                "--maturity",
                CANNIBAL.resolve("maturity.csv"),
                "--fleet",
                "Winter",
                "--no-shrink-f",
                "--plateau-age",
                4,
                "--catch-equation",
                "exact",
                "--bootstrap",
                3);
        List<CsvRow> truth = CsvRow.read(CANNIBAL.resolve("truth.csv"));
        for (CsvRow row : CsvRow.read(out.resolve("summary.csv"))) {
            CsvRow first = truth.stream()
                    .filter(cell -> cell.integer("year") == row.integer("year") && cell.integer("age") == 1)
                    .findFirst()
                    .orElseThrow();
            assertThat(row.number("recruits")).isCloseTo(first.number("n"), withinPercentage(2));
        }
        for (CsvRow row : CsvRow.read(out.resolve("m2.csv"))) {
            double m2 = truth.stream()
                    .filter(cell ->
                            cell.integer("year") == row.integer("year") && cell.integer("age") == row.integer("age"))
                    .mapToDouble(cell -> cell.number("m2"))
                    .sum();
            assertThat(row.number("m2")).as("%s", row).isCloseTo(m2, within(0.03 * m2));
        }
        CsvRow recruits = CsvRow.read(out.resolve("cannibalism.csv")).get(0);
        assertThat(recruits.number("without")).isLessThan(0.8 * recruits.number("with"));
    }

    @Test
    void theOptionsReproduceFlxsaOnNorthEastArcticCod() {
        Path cod = Shared.path("stocks/cod-nea");
        Path out = assess(
                "out",
                cod,
                "--plus-group",
                13,
                "--fbar",
                "5-10",
                "--fleet",
                "1:4-11",
                "--fleet",
                "2:4-11",
                "--fleet",
                "Rus:3-11",
                "--fleet",
                "4:3-11:2004-2019",
                "--power-age",
                5,
                "--plateau-age",
                10,
                "--shrink-se",
                1,
                "--shrink-ages",
                2,
                "--taper-years",
                20);
        assertSameStock(out.resolve("stock.csv"), cod.resolve("reference/xsa-power.csv"), 1e-4);
        assertThat(CsvRow.read(out.resolve("rho.csv")).get(0).number("rho")).isCloseTo(0.12077, within(5e-6));
    }

    @Test
    void twoHundredSweepsReproduceFlassessOnNorthEastArcticCod() {
        Path cod = Shared.path("stocks/cod-nea");
        Path out = assess(
                "out",
                cod,
                "--plus-group",
                13,
                "--years",
                "2010-2019",
                "--reference-age",
                8,
                "--reference-f",
                0.46,
                "--iterations",
                200);
        assertSameStock(out.resolve("stock.csv"), cod.resolve("reference/sepvpa.csv"), 1e-4);
    }

    @Test
    void theJointModelConvergesOnNorthSeaCod() {
        Path cod = Shared.path("stocks/cod-north-sea");
        Path out = assess(
                "out",
                Shared.path("cannibalism/north-sea-cod/options.txt"),
                "--surveys",
                cod.resolve("survey.dat"),
                "--maturity",
                cod.resolve("mo_raw.dat"),
                "--retro",
                1);
        CsvRow recruits = CsvRow.read(out.resolve("cannibalism.csv")).get(0);
        assertThat(recruits.number("with")).isGreaterThan(recruits.number("without"));
    }
}
