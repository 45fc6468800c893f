package org.skrei.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.skrei.testing.CsvRow;
import org.skrei.testing.Shared;

/** {@code init}, and {@code run} without a project. */
class BareDataTest {
    @TempDir
    Path folder;

    /** The Barents Sea series with total biomass, SSB and the total catch. */
    private Path totals(String stock) throws IOException {
        String rows = CsvRow.read(Cli.example("barents-cod/series.csv")).stream()
                .map(row -> stock + ";" + row.text("year") + ";" + (row.number("mature") + row.number("immature")) + ";"
                        + row.text("mature") + ";" + (row.number("catch_mature") + row.number("catch_immature")) + "\n")
                .collect(Collectors.joining());
        return Files.writeString(
                folder.resolve("my cod.csv"), "stock;year;TSB;SSB;Taken\n" + rows + "other;1990;1;1;1\n");
    }

    /** Catches at age from a constant recruitment and F, without any survey. */
    private Path catchAtAge() throws IOException {
        StringBuilder text = new StringBuilder("year,age,catch_numbers,weight,m,maturity\n");
        for (int year = 2000; year < 2012; year++) {
            for (int age = 1; age <= 7; age++) {
                double caught = year == 2001 && age == 1 ? 0 : 1000 * Math.exp(-0.5 * age);
                text.append(year + "," + age + "," + caught + "," + age + ",0.2," + (age > 3 ? 1 : 0) + "\n");
            }
        }
        return Files.writeString(folder.resolve("at-age.csv"), text);
    }

    @Test
    void theProjectThatInitWritesGivesWhatRunGivesOnTheBareData() throws IOException {
        String stock = "a \\ 'cod' # </script>";
        Path data = totals(stock);
        Cli.run(
                        "run",
                        data,
                        "--stock",
                        stock,
                        "--column",
                        "catch=Taken",
                        "--alpha",
                        0.8,
                        "--out",
                        folder.resolve("bare"))
                .succeeds();
        Cli.run(
                        "init",
                        data,
                        "--stock",
                        stock,
                        "--column",
                        "catch=Taken",
                        "--alpha",
                        0.8,
                        "--out",
                        folder.resolve("new/project"))
                .succeeds();
        assertThat(folder.resolve("new/project/skrei.toml"))
                .content(StandardCharsets.UTF_8)
                .contains("series = \"../../my cod.csv\"", "# price-mature");
        assertThat(folder.resolve("skrei.toml")).doesNotExist();
        Cli.run("run", folder.resolve("new/project")).succeeds();
        for (String table : List.of("fit/parameters.csv", "harvest/equilibria.csv")) {
            assertThat(folder.resolve("new/project/results").resolve(table))
                    .hasSameBinaryContentAs(folder.resolve("bare").resolve(table));
        }
    }

    @Test
    void runDoesWhatTheDataAllowAndSaysWhatMoreItNeeds() throws IOException {
        Cli cli = Cli.run("run", Cli.example("simulated-collapse/series.csv"), "--detail", "--out", folder)
                .succeeds();
        assertThat(folder.resolve("rebuild/recovery.csv")).exists();
        assertThat(cli.summary()).contains("need mature and immature biomass");
        Cli withoutAlpha =
                Cli.run("run", totals("cod"), "--stock", "cod", "--column", "catch=5", "--out", folder.resolve("b"));
        assertThat(withoutAlpha.summary()).contains("fit is left out", "--alpha");
    }

    @Test
    @Tag("slow")
    void aStockWithoutAnFmsyStillShowsTheBlimThatClosesIt() throws IOException {
        Cli run = Cli.run("run", Shared.path("published/e_baltic"), "--out", folder.resolve("out"))
                .succeeds();
        assertThat(run.summary()).contains("there should be no catch");
        assertThat(run.err()).contains("there is no FMSY");
        assertThat(folder.resolve("out/reference-points/points.csv")).exists();
    }

    @Test
    void aSeriesBesideAStockThatIsOfNoUseIsStillRun() throws IOException {
        Files.writeString(folder.resolve("at-age.csv"), "year,age,catch_numbers\n2000,1,5\n2000,2,3\n");
        Files.write(
                folder.resolve("summary.csv"),
                Files.readAllLines(Cli.example("simulated-collapse/series.csv")).stream()
                        .map(line -> line + (line.startsWith("year") ? ",ssb" : ",1000"))
                        .toList());
        Cli.run("run", folder, "--out", folder.resolve("out")).succeeds();
        assertThat(folder.resolve("out/rebuild")).exists();
    }

    @Test
    void onlyInitAssumesAnFAndItSaysSo() throws IOException {
        catchAtAge();
        Cli.run("run", folder, "--out", folder.resolve("out")).givesNoAnswer("without surveys", "--terminal-f");
        assertThat(Cli.run("init", folder).succeeds().err()).contains("placeholder", "years to 2001 are left out");
        assertThat(folder.resolve("skrei.toml")).content(StandardCharsets.UTF_8).contains("F is assumed", "\n# [fit]");
        Cli.run("run", folder).succeeds();
    }

    @Test
    void terminalFsBesideTheCatchesAreUsed() throws IOException {
        catchAtAge();
        String rows = Stream.concat(
                        IntStream.range(2000, 2011).mapToObj(year -> year + ",6"),
                        IntStream.rangeClosed(1, 6).mapToObj(age -> "2011," + age))
                .collect(Collectors.joining(",0.3\n", "year,age,f\n", ",0.3\n"));
        Files.writeString(folder.resolve("terminal.csv"), rows);
        Cli.run("run", folder, "--out", folder.resolve("out")).succeeds();
        assertThat(CsvRow.read(folder.resolve("out/assess/summary.csv")).get(11).number("fbar"))
                .isCloseTo(0.3, within(1e-9));
    }

    @Test
    void initStartsFromCecFiles() {
        Cli.run("init", Cli.example("simulated-cannibal/options.txt"), "--out", folder)
                .succeeds();
        assertThat(Cli.run("check", folder).succeeds().summary()).contains("cec runs");
    }

    @Test
    void initNeverReplacesAProjectAndWritesNoneForBadData() throws IOException {
        Path data = Files.writeString(folder.resolve("s.csv"), "year,ssb,catch\n1990,x,1\n");
        Cli.run("init", data).isRefused("s.csv line 2");
        assertThat(folder.resolve("skrei.toml")).doesNotExist();
        Files.writeString(folder.resolve("skrei.toml"), "mine");
        Cli.run("init", data).isRefused("exists", "--out");
        assertThat(folder.resolve("skrei.toml")).hasContent("mine");
    }

    @Test
    void aTableWithoutBiomassIsRefusedWithItsColumns() throws IOException {
        Path data = Files.writeString(folder.resolve("s.csv"), "year,Bio,catch\n1990,9,1\n");
        Cli.run("run", data, "--out", folder).isRefused("--column total_biomass=HEADER", "'Bio' (column 2)");
    }
}
