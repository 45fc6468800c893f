package org.skrei.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.skrei.testing.CsvRow;
import org.skrei.testing.Shared;

class CecCommandTest {
    private static final Path EXAMPLE = Cli.example("simulated-cannibal");
    private static final Path OPTIONS = EXAMPLE.resolve("options.txt");

    @TempDir
    Path folder;

    @Test
    void theNewCatchFileRepeatsTheRunInModeZero() {
        Path first = folder.resolve("first");
        Path second = folder.resolve("second");
        Cli.run("cec", OPTIONS, "--stomach-year", "all", "--capelin", 1, "--out", first)
                .succeeds();

        Cli again = Cli.run("cec", OPTIONS, "--mode", 0, "--catch", first.resolve("cecinnew"), "--out", second)
                .succeeds();

        assertThat(again.summary()).contains("rest on the M2 of the input");
        assertThat(values(second)).isEqualTo(values(first));
        assertThat(second.resolve("consumption.csv")).content().isEqualToIgnoringNewLines("year,quarter,prey,tonnes");
    }

    @Test
    void theTablesHoldTheTruthAndTheResultsFileItsWhoEatsWhom() {
        for (int option = 0; option <= 2; option++) {
            Cli.run("cec", OPTIONS, "--who-eats-whom", option, "--out", folder).succeeds();
            assertThat(folder.resolve("cecout"))
                    .content()
                    .contains(List.of(
                                    "biomass eaten by all ages together",
                                    "numbers eaten by each predator age",
                                    "biomass eaten by each predator age")
                            .get(option));
        }
        List<CsvRow> truth = CsvRow.read(EXAMPLE.resolve("truth.csv"));
        List<CsvRow> found = CsvRow.read(folder.resolve("stock.csv"));

        assertThat(found).hasSameSizeAs(truth);
        for (int i = 0; i < truth.size(); i++) {
            for (String column : truth.get(i).cells().keySet()) {
                assertThat(found.get(i).number(column)).isCloseTo(truth.get(i).number(column), withinPercentage(1e-5));
            }
        }
        assertThat(sum("who_eats_whom.csv", "tonnes"))
                .isCloseTo(sum("consumption.csv", "tonnes"), withinPercentage(1e-7));
        assertThat(sum("who_eats_whom.csv", "numbers"))
                .isCloseTo(sum("cannibalism.csv", "number_eaten"), withinPercentage(1e-7));
    }

    @Test
    void withoutOutTheOutputsGoBesideTheOptionsButNeverOverAnInput() throws IOException {
        Path options = copyOfTheExample();
        Cli.run("cec", options).succeeds();
        assertThat(folder.resolve("cecinnew")).exists();

        Files.writeString(options, Files.readString(options).replace("cecout", "stomach.txt"));

        Cli.run("cec", options, "--mode", 0).isRefused("both as an input and as an output");
        assertThat(folder.resolve("stomach.txt")).hasSameTextualContentAs(EXAMPLE.resolve("stomach.txt"));
    }

    @Test
    void aProjectWithoutAnOptionsFileFeedsLaterSteps() throws IOException {
        copyOfTheExample();
        Files.writeString(folder.resolve("skrei.toml"), """
                format = 1
                [cec]
                catch = "catch.txt"
                stomachs = "stomach.txt"
                rations = "rations.txt"
                terminal-f = "termf.txt"
                mode = 1
                species = "</script>"
                prey-names = ["=capelin", "herring"]
                reference-age = 5
                reference-f = [0.075, 0.075, 0.075, 0.075]
                maturity = "maturity.csv"
                [fit]
                """);

        Cli run = Cli.run("run", folder, "--detail");

        assertThat(run.summary())
                .contains("separable VPA of 1991-2020 and ages 1-7", "In 2020 the spawning stock was 556,");
        assertThat(folder.resolve("results/fit/parameters.csv")).exists();
        assertThat(folder.resolve("results/cec/summary.csv")).exists();
        assertThat(folder.resolve("results/cec/mean_diet.csv")).content().doesNotContain(",=capelin");
        assertThat(folder.resolve("results/report.html")).content().doesNotContain("</script>0");
    }

    @Test
    void crossValidationGivesThePapersTablesAndComparesTheExtensions() throws IOException {
        Path options = copyOfTheExample();
        keepStomachs("1995|2005|2015");
        Path out = folder.resolve("out");

        Cli run = Cli.run("cec", options, "--mode", 1, "--cross-validate", "--switching", 1.3, "--out", out)
                .succeeds();

        assertThat(run.err()).contains("M2 comes from the input and not from stomachs in 1991-1994");
        assertThat(run.summary()).contains("Suitabilities transfer", "With switching the score is");
        assertThat(CsvRow.read(out.resolve("cross_validation/2005.csv")).subList(0, 4))
                .extracting(row -> row.text("basis"))
                .containsExactly("direct", "1995", "2005", "2015");
        assertThat(CsvRow.read(out.resolve("cannibalism.csv")).subList(3, 5))
                .extracting(row -> row.text("m2_source"))
                .containsExactly("input", "stomachs");

        keepStomachs("2005");
        Cli.run("cec", options, "--cross-validate", "--out", out).givesNoAnswer("two years or more");
        assertThat(out.resolve("stock.csv")).exists();
    }

    @Test
    void theLimitOfTheFileStopsTheRunOnlyWhenAsked() {
        assertThat(Cli.run("cec", OPTIONS, "--stop-at-limit", "--out", folder)
                        .succeeds()
                        .summary())
                .contains("It stopped at the convergence limit of 0.0001");
    }

    @Test
    void badSettingsAreRefusedByName() {
        Cli.run("cec").isRefused("options file, or --catch");
        Cli.run("cec", OPTIONS, "--out", folder, "--mode", 4).isRefused("--mode is 4");
        Cli.run("cec", OPTIONS, "--out", folder, "--stomach-year", "last").isRefused("Give one year, or all");
        Cli.run("cec", OPTIONS, "--out", folder, "--mode", 3, "--total-food", 2e7)
                .isRefused("Choose one of the two");
        Cli.run("cec", OPTIONS, "--out", folder, "--reference-age", 4).isRefused("are both needed");
        Cli.run("cec", OPTIONS, "--out", folder, "--total-food", 1e6).givesNoAnswer("Give a larger --total-food");
    }

    @Test
    void northSeaCodDoesNotBearOutConstantSuitabilities() {
        Path options = Shared.path("cannibalism/north-sea-cod/options.txt");

        assertThat(Cli.run("cec", options, "--cross-validate", "--out", folder)
                        .succeeds()
                        .summary())
                .contains("Suitabilities transfer poorly");
        assertThat(Cli.run("cec", options, "--switching", 3, "--out", folder)
                        .succeeds()
                        .err())
                .contains("another M2 balances the feeding just as well");
    }

    private Path copyOfTheExample() throws IOException {
        try (Stream<Path> files = Files.list(EXAMPLE)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (file.getFileName().toString().contains(".")) {
                    Files.copy(file, folder.resolve(file.getFileName()));
                }
            }
        }
        return folder.resolve("options.txt");
    }

    private void keepStomachs(String years) throws IOException {
        Path file = folder.resolve("stomach.txt");
        Files.write(
                file,
                Files.readAllLines(file).stream()
                        .filter(line -> line.matches("(" + years + ") .*"))
                        .toList());
    }

    private double sum(String table, String column) {
        return CsvRow.read(folder.resolve(table)).stream()
                .mapToDouble(row -> row.number(column))
                .filter(value -> !Double.isNaN(value))
                .sum();
    }

    private static List<String> values(Path results) {
        return CsvRow.read(results.resolve("stock.csv")).stream()
                .map(row -> row.text("n") + " " + row.text("f") + " " + row.text("m2"))
                .toList();
    }
}
