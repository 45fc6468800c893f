package org.skrei.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.skrei.internal.Words;
import org.skrei.testing.CsvRow;
import org.skrei.testing.Shared;

class ProjectTest {
    @TempDir
    Path folder;

    private Path project(String lines) throws IOException {
        return Files.writeString(
                folder.resolve("skrei.toml"),
                lines.replace(';', '\n')
                        .replace("COD", Cli.example("simulated-cod").toString()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            [assess];input = 'COD'                                    | format = 1
            format = 2;[assess]                                       | line 1: the format is '2'
            format = 1                                                | names no step
            format = 1;[asses]                                        | line 2: 'asses' is not a key here. Did you mean 'assess'?
            format = 1;[assess];input = 'COD';plus-grup = 10          | line 4: 'plus-grup' is not a key here. Did you mean 'plus-group'?
            format = 1;[assess];input = 'COD';fbar = 5-9              | line 4: 'fbar = 5-9' is not valid TOML
            format = 1;[assess];input = 'COD';fbar = '1-9'            | line 4: `fbar` asks for 1-9
            format = 1;[assess];input = 'COD';retro = 'many'          | line 4
            format = 1;[assess];input = 'COD';shrink-f = 'no'         | line 4: `shrink-f`: 'no'
            format = 1;[assess];input = 'COD';min_se = 1;min-se = 2   | line 5: 'min-se' is given twice
            format = 1;[assess];input = 'COD';[forecast];fbar = '5-9' | line 5: `fbar` is for an assessment
            format = 1;[assess];input = 'absent'                      | absent: there is no such file
            """)
    void aFaultyProjectGetsOneMessageWithItsLine(String lines, String message) throws IOException {
        Cli.run("run", project(lines)).isRefused(message);
        assertThat(folder.resolve("results")).doesNotExist();
    }

    @Test
    void aKeyMeansWhatItsOptionMeansInAnyEncoding() throws IOException {
        Path alone = folder.resolve("alone");
        Cli.run(
                        "assess",
                        Cli.example("simulated-cod"),
                        "--no-shrink-f",
                        "--fbar",
                        "5-9",
                        "--fleet",
                        "1:3-9",
                        "--fleet",
                        "2",
                        "--bootstrap",
                        5,
                        "--seed",
                        9,
                        "--out",
                        alone)
                .succeeds();
        Path file = project(
                "format = 1;title = 'Skrei på Røst';seed = 9;[assess];input = 'COD';shrink_f = false;fbar = [5, 9];fleet = ['1:3-9', 2];bootstrap = 5");
        String text = Files.readString(file).replace("\n", "\r\n");
        for (String encoding : List.of("UTF-8", "UTF-16", "windows-1252")) {
            Files.writeString(file, text, Charset.forName(encoding));
            assertThat(Cli.run("run", folder, "--json").succeeds().out()).contains("Skrei på Røst");
            assertThat(folder.resolve("results/assess/intervals.csv"))
                    .hasSameTextualContentAs(alone.resolve("intervals.csv"));
        }
    }

    @Test
    void aStepWithoutAnAnswerStopsThoseThatNeedIt() throws IOException {
        Cli.run("run", project("format = 1;[assess];input = 'COD';fleet = '1:3-9:2024';[fit]"))
                .givesNoAnswer("No survey series", "left out, because assess");
    }

    @Test
    void theAssessmentsReplicatesReachTheOptimalHarvest() throws IOException {
        Cli result = Cli.run(
                        "run", "--detail", project("format = 1;[assess];input = 'COD';bootstrap = 40;[fit];[harvest]"))
                .succeeds();
        assertThat(result.summary()).contains("40 replicates");
        assertThat(CsvRow.read(folder.resolve("results/fit/parameters.csv")))
                .allMatch(row -> row.number("low") < row.number("high"));
    }

    /** The expected values are model-computed by an independent implementation in numpy and scipy. */
    @Test
    void theWholeChainRunsOnNorthEastArcticCod() throws IOException {
        Path cod = Shared.path("stocks/cod-nea");
        Cli.run(
                        "run",
                        project(
                                "format = 1;[assess];input = '" + cod + "';terminal-f = '"
                                        + cod.resolve("reference/vpa-terminal-f.csv")
                                        + "';plus-group = 13;fbar = '5-10';[fit];[harvest];price-mature = 12;price-immature = 8"))
                .succeeds();
        CsvRow first = CsvRow.read(folder.resolve("results/assess/summary.csv")).get(0);
        assertThat(Stream.of("mature", "immature", "catch_mature", "catch_immature")
                        .map(column -> Math.round(first.number(column))))
                .containsExactly(1_116_014L, 3_056_278L, 264_029L, 422_235L);
        assertThat(CsvRow.read(folder.resolve("results/fit/parameters.csv")))
                .extracting(row -> Words.significant(row.number("estimate"), 5))
                .containsExactly("0.77836", "0.88994", "1.2681", "5.556", "5.5144e-7");
        assertThat(CsvRow.read(folder.resolve("results/harvest/equilibria.csv")))
                .filteredOn(row -> row.text("case").equals("msy"))
                .singleElement()
                .satisfies(row -> assertThat(row.number("yield")).isCloseTo(880_083, within(0.5)));
        assertThat(folder.resolve("results/report.html")).isNotEmptyFile();
    }
}
