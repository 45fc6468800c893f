package org.skrei.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An assessment from several files uses each file and option, or says why not. */
class SeveralFilesTest {
    private static final Path COD = Cli.example("simulated-cod");
    private static final Path CANNIBAL = Cli.example("simulated-cannibal");

    @TempDir
    Path folder;

    private Path data;
    private Path stock;
    private String surveys;
    private String ssb;

    @BeforeEach
    void assessTheExample() throws IOException {
        ssb = ssb(Cli.run("assess", COD, "--retro", 0, "--out", folder.resolve("first")));
        data = Files.createDirectory(folder.resolve("data"));
        stock = Files.copy(folder.resolve("first/stock.csv"), data.resolve("stock.csv"));
        surveys = Files.readString(folder.resolve("first/surveys.csv"));
    }

    private static String ssb(Cli run) {
        assertThat(run.succeeds().summary()).containsPattern("spawning stock was [\\d,]+ t");
        return run.summary().replaceFirst(".*?spawning stock was ([\\d,]+) t.*", "$1");
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(data.resolve(name), text);
    }

    @Test
    void aColumnCanBeNamedForOneFile() throws IOException {
        Path file = write("cruise.csv", surveys.replaceFirst(",age,", ",group,"));
        Cli.run("assess", stock, "--surveys", file, "--column", "age=group").isRefused("--column FILE.csv:age=group");
        assertThat(ssb(Cli.run("assess", stock, "--surveys", file, "--column", "cruise.csv:age=group")))
                .isEqualTo(ssb);
        Cli.run("assess", COD, "--where", "crusie.csv:area=1").isRefused("'crusie.csv'", "not among those read");
    }

    @Test
    void tableOptionsThatCannotActAreNamed() {
        assertThat(Cli.run("assess", COD, "--where", "year=2000").succeeds().err())
                .contains("--where has no effect");
        Cli.run("assess", stock, "--where", "age=3", "--where", "age=4").isRefused("given twice for 'age'");
    }

    @Test
    void aFleetCountsOnce() {
        Cli.run("assess", COD, "--fleet", "1", "--fleet", "1:3-5").isRefused("given twice");
        Cli.run("assess", COD, "--fleet", "1::1990-2005", "--fleet", "1::2006-2024")
                .succeeds();
    }

    @Test
    void surveysBesideTheCatchAreNeverOverlooked() throws IOException {
        write("a.csv", surveys.replaceFirst(",start,", ",from,"));
        assertThat(Cli.run("assess", data).succeeds().err()).contains("surveys are not used", "--timing");
        Cli.run("run", data, "--method", "xsa", "--out", folder.resolve("out")).isRefused("a.csv", "--timing");
        write("b.csv", surveys);
        assertThat(Cli.run("check", data).exit()).isEqualTo(2);
        Cli.run("run", data, "--out", folder.resolve("out")).isRefused("in both a.csv and b.csv", "--surveys");
    }

    @Test
    void theSurveysOfATafFolderTakeTheirTimingFromOptions() throws IOException {
        Path taf = folder.resolve("first/taf");
        Path file = Files.writeString(taf.resolve("surveys.csv"), surveys.replaceFirst(",start,end", ",from,to"));
        Cli.run("assess", taf, "--surveys", file, "--timing", "0.1-0.2", "--timing", "0.7-0.8")
                .succeeds();
    }

    @Test
    void sharesBeforeSpawningAreFoundByTheirTypeCode() throws IOException {
        for (String name : List.of("cn.dat", "cw.dat", "sw.dat", "nm.dat", "mo.dat", "survey.dat")) {
            Files.copy(COD.resolve(name), data.resolve(name));
        }
        write("propf.dat", "F before spawning\n1 7\n1900 2100\n3 12\n3\n0.5\n");
        Cli run = Cli.run("assess", data, "--retro", 0);
        assertThat(run.summary()).contains("propf.dat");
        assertThat(ssb(run)).isNotEqualTo(ssb);
    }

    @Test
    void aStepThatTakesItsFeedingModelFromCecCannotSetAnother() throws IOException {
        try (Stream<Path> files = Files.list(CANNIBAL)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Files.copy(file, data.resolve(file.getFileName()));
            }
        }
        write(
                "skrei.toml",
                "format = 1\n[cec]\noptions-file = 'options.txt'\nmaturity = 'maturity.csv'\n[assess]\nsurveys = 'survey.dat'\nmode = 1\n");
        Cli.run("run", data).isRefused("skrei.toml line", "`mode`", "[cec]");
    }

    @Test
    void anOgiveMayBeRecordsOrALowestoftFile() throws IOException {
        List<String> rows = Files.readAllLines(CANNIBAL.resolve("maturity.csv"));
        List<String> records = rows.stream()
                .filter(row -> row.matches("\\d.*"))
                .map(row -> row.replace(',', ' '))
                .toList();
        List<String> values = records.stream().map(row -> row.split(" ")[1]).toList();
        Path plain = write("records.txt", String.join("\n", records));
        Path lowestoft = write(
                "mo.dat", "Maturity\n1 6\n1900 2100\n0 " + (values.size() - 1) + "\n2\n" + String.join(" ", values));
        assertThat(Stream.of(CANNIBAL.resolve("maturity.csv"), plain, lowestoft)
                        .map(file -> ssb(Cli.run(
                                "cec",
                                CANNIBAL.resolve("options.txt"),
                                "--maturity",
                                file,
                                "--out",
                                folder.resolve("out"))))
                        .distinct())
                .hasSize(1);
    }

    @Test
    void otherTablesWithFleetsAreNotSurveysAndBareDataTakeAColumnForOneFile() throws IOException {
        write("landings.csv", "fleet,year,age,landings\ntrawl,2000,3,5\n");
        write("cruise.csv", surveys.replaceFirst(",age,", ",group,"));
        Cli.run("check", data, "--column", "cruise.csv:age=group").succeeds();
        assertThat(ssb(Cli.run(
                        "run", data, "--detail", "--column", "cruise.csv:age=group", "--out", folder.resolve("out"))))
                .isEqualTo(ssb);
        Cli.run("check", data, "--where", "typo.csv:year=1999").isRefused("'typo.csv'");
    }

    @Test
    void aSeriesKeepsOneUnitAndItsErrorsAreNotItsValues() throws IOException {
        Path series = write(
                "s.csv", "year,Biomass (SE),SSB,catch,unit\n2000,1,900,90,t\n2001,1,800,80,t\n2002,1,0.7,0.07,kt\n");
        Cli.run("rebuild", series).isRefused("line 4", "'kt'");
        assertThat(Cli.run("check", series, "--years", "2000-2001", "--column", "s.csv:catch=4")
                        .succeeds()
                        .summary())
                .contains("ssb from 'SSB'")
                .doesNotContain("total_biomass from");
    }
}
