package org.skrei.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.skrei.testing.CsvRow;
import org.skrei.testing.Shared;

class CheckCommandTest {
    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text.replace('~', '\n'));
    }

    private static List<String> errors(Cli cli) {
        assertThat(cli.exit()).as(cli.err()).isEqualTo(2);
        return cli.err().lines().filter(line -> line.startsWith("Error: ")).toList();
    }

    @Test
    void showsTheColumnsWithTheirSums() throws IOException {
        Path file = write("cod.csv", "Cod~Year;TSB (t);Landings (t)~1991;2 000,5;~1990;1 000;100");
        Cli cli = Cli.run("check", file, "--out", folder.resolve("out")).succeeds();
        assertThat(cli.summary())
                .contains("a series of biomass and catch", "semicolons, with decimal commas", "No problems");
        List<CsvRow> rows = CsvRow.read(folder.resolve("out/input-1.csv"));
        assertThat(rows)
                .extracting(row -> row.text("quantity") + " " + row.text("years") + " " + row.text("missing") + " "
                        + row.text("sum"))
                .containsExactly("total_biomass 1990-1991 0 3000.5", "landings 1990 1 100");
    }

    @Test
    void listsTheProblemsOfEveryFileInAFolder() throws IOException {
        write("a.csv", "year,ssb,catch~1990,x,1~1991,5,-1~1993,5,1");
        write("b.csv", "year,index~1990,1~1991,2~1992,?");
        write("LICENSE", "Free for all");
        assertThat(errors(Cli.run("check", folder)))
                .satisfiesExactlyInAnyOrder(
                        error -> assertThat(error).contains("a.csv line 2: 'x'"),
                        error -> assertThat(error).contains("a.csv line 3", "negative"),
                        error -> assertThat(error).contains("a.csv line 4", "gap"),
                        error -> assertThat(error).contains("b.csv line 4: '?'"));
    }

    @Test
    void listsTheProblemsOfKeysAndDataInAProjectAndWritesNothing() throws IOException {
        write("a.csv", "year,ssb,catch~1989,y,1~1990,x,1~1991,5,1");
        write(
                "skrei.toml",
                "format = 1~titel = 'a'~[fit]~series = 'absent.csv'~[harvest]~[rebuild]~series = 'a.csv'~years = '1990-1991'");
        Cli cli = Cli.run("check", folder);
        assertThat(errors(cli))
                .satisfiesExactly(
                        error -> assertThat(error).contains("skrei.toml line 2", "'title'"),
                        error -> assertThat(error).contains("absent.csv"),
                        error -> assertThat(error).contains("a.csv line 3: 'x'"));
        assertThat(cli.summary()).contains("harvest was not tried");
        assertThat(folder.resolve("results")).doesNotExist();
    }

    @Test
    void aSoundProjectPasses() throws IOException {
        Files.copy(Cli.example("barents-cod/series.csv"), folder.resolve("series.csv"));
        write("skrei.toml", "format = 1~[fit]~series = 'series.csv'~bootstrap = 0");
        assertThat(Cli.run("check", folder).succeeds().summary()).contains("1946-2000", "fit runs");
        Cli.run("check", folder, "--stock", "cod").isRefused("stock is for bare data");
    }

    @Test
    void readsCecFilesByTheirOptions() {
        assertThat(Cli.run("check", Cli.example("simulated-cannibal/options.txt"))
                        .succeeds()
                        .summary())
                .contains("stomach data", "ages 0-8, 4 seasons");
    }

    @Test
    void saysWhenThereIsNothingToCheck() {
        Cli.run("check", folder.resolve("absent")).isRefused("no such file or folder");
        Cli.run("check", folder).isRefused("holds no skrei.toml and no data");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "user-files/ices-sag-download.csv | 127,073,177",
                "user-files/noaa-stocksmart-export.xlsx | 322,225",
                "user-files/icessag-r-export.csv | 41,080,189",
                "user-files/advice-table-three-header-rows.csv | 7,861,424",
                "user-files/landings-with-title-rows.csv | 237,967",
                "user-files/survey-biomass-semicolon.csv | 8,324,553",
                "cannibalism/north-sea-cod | stomach data",
                "stocks/cod-nea | 21,735,485",
                "stocks/cod-nea/cn.dat | 21,735,485",
                "stocks/cod-nea/survey.dat | survey indices by age",
                "stocks/cod-nea/reference/vpa-terminal-f.csv | fishing mortalities"
            })
    void realFilesShowTheSumsThatComeWithThem(String file, String shown) {
        assertThat(Cli.run("check", Shared.path(file)).succeeds().summary()).contains(shown);
    }
}
