package org.skrei.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.skrei.testing.CsvRow;
import org.skrei.testing.Shared;

/** The method given, and the settings that say what files cannot. The simulated cod's XSA plays the published one. */
class PublishedAssessmentTest {
    private static final Path COD = Cli.example("simulated-cod");

    @TempDir
    static Path published;

    @TempDir
    Path out;

    @BeforeAll
    static void publish() {
        Cli.run("assess", COD, "--fbar", "5-9", "--retro", 0, "--out", published)
                .succeeds();
    }

    private double last(String column, Object... arguments) {
        Cli.run(Stream.concat(Stream.of(arguments), Stream.of("--out", out)).toArray())
                .succeeds();
        return last(out, column);
    }

    private static double last(Path results, String column) {
        List<CsvRow> rows = CsvRow.read(results.resolve("summary.csv"));
        return rows.get(rows.size() - 1).number(column);
    }

    @ParameterizedTest
    @ValueSource(strings = {"stock.csv", "taf"})
    void resultsReadBackAsTheyAre(String form) {
        assertThat(last("ssb", "assess", published.resolve(form)))
                .isCloseTo(last(published, "ssb"), withinPercentage(1e-6));
        assertThat(out.resolve("results.json")).content().contains("\"given\"");
    }

    @Test
    void nAndFWithoutACatchGoOnToAForecast(@TempDir Path data) throws IOException {
        for (String name : List.of("natage", "fatage", "wstock", "maturity")) {
            Files.copy(published.resolve("taf/" + name + ".csv"), data.resolve(name + ".csv"));
        }
        Cli.run("run", data, "--out", out).isRefused("--natural-mortality", "imply about 0.2");
        Cli.run("check", data, "--natural-mortality", 0.2).succeeds();
        Cli.run("init", data, "--natural-mortality", 0.2, "--ages", "4-10", "--weight-unit", "kg")
                .succeeds();
        assertThat(data.resolve("skrei.toml"))
                .content()
                .contains("natural-mortality = 0.2", "ages = \"4-10\"", "\n[forecast]");
        Cli.run("forecast", data, "--natural-mortality", 0.2, "--out", out).succeeds();
        assertThat(CsvRow.read(out.resolve("options.csv"))).anyMatch(row -> row.number("catch") > 0);
    }

    private static void copy(Path to, String changed, UnaryOperator<String> change) throws IOException {
        for (String name : List.of("natage", "fatage", "wstock", "maturity", "natmort")) {
            String text = Files.readString(published.resolve("taf/" + name + ".csv"));
            Files.writeString(to.resolve(name + ".csv"), name.equals(changed) ? change.apply(text) : text);
        }
    }

    private static UnaryOperator<String> times(double factor, String year) {
        Pattern cell = Pattern.compile("(?<=,)[^,]+");
        return text -> text.lines()
                .map(line -> line.startsWith("Year") || !line.startsWith(year)
                        ? line
                        : cell.matcher(line)
                                .replaceAll(value -> Double.toString(factor * Double.parseDouble(value.group()))))
                .collect(Collectors.joining("\n"));
    }

    @Test
    void slipsAreFoundWithoutACatch(@TempDir Path data) throws IOException {
        copy(data, "wstock", times(1000, ""));
        assertThat(Cli.run("assess", data).succeeds().err()).contains("wstock.csv", "seem to be in grams");
        copy(data, "natage", times(1000, ""));
        assertThat(Cli.run("assess", data).succeeds().err()).contains("natage.csv", "seem to be in single fish");
        copy(data, "fatage", times(0, "2024"));
        assertThat(Cli.run("check", data).succeeds().err()).contains("F is 0 at every age in 2024");
        copy(data, "fatage", times(100, ""));
        Cli.run("assess", data).isRefused("fatage.csv", "per cent");
    }

    @Test
    void aBadCellOfNDoesNotTurnItIntoAVpa(@TempDir Path data) throws IOException {
        copy(data, "natage", text -> text.replaceFirst("\n2000,", "\n2000,x"));
        Files.copy(published.resolve("taf/catage.csv"), data.resolve("catage.csv"));
        Cli.run("assess", data).isRefused("natage.csv line 32");
        assertThat(Cli.run("check", data).exit()).isEqualTo(2);
        assertThat(Cli.run("assess", data, "--method", "vpa").succeeds().err()).contains("natage.csv line 32");
    }

    @Test
    void theSummaryOfTheTafIsASeries() {
        assertThat(Cli.run("check", published.resolve("taf/summary.csv"))
                        .succeeds()
                        .summary())
                .contains("catch from 'Removals'");
    }

    @Test
    void surveysMakeXsaTheDefaultAndTheUserIsTold() {
        assertThat(Cli.run("assess", published, "--retro", 0).succeeds().summary())
                .contains("XSA of", "also hold N and F");
        assertThat(Cli.run("assess", published, "--method", "given").succeeds().err())
                .contains("surveys are not used");
        Cli.run("assess", COD, "--method", "given").isRefused("no stock numbers by age");
    }

    @Test
    void statedUnitsAreConvertedToTonnes() {
        assertThat(last("ssb", "assess", published.resolve("taf"), "--numbers-unit", "millions", "--weight-unit", "g"))
                .isCloseTo(last(published, "ssb"), withinPercentage(1e-6));
        assertThat(last("ssb", "assess", COD, "--retro", 0, "--fbar", "5-9", "--numbers-unit", "fish"))
                .isCloseTo(last(published, "ssb") / 1000, withinPercentage(1e-4));
    }

    @Test
    void agesCutTheYoungAndPoolTheOld() {
        last("ssb", "assess", COD, "--retro", 0, "--ages", "4-10");
        assertThat(CsvRow.read(out.resolve("stock.csv")).stream()
                        .map(row -> row.integer("age"))
                        .distinct())
                .containsExactly(4, 5, 6, 7, 8, 9, 10);
        Cli.run("assess", COD, "--ages", "1-10").isRefused("--ages", "3-12");
        Cli.run("assess", COD, "--ages", "4-10", "--plus-group", 9).isRefused("--plus-group", "--ages");
    }

    @Test
    void aVpaByPopeRetracesAnXsaByPope() {
        Path stock = published.resolve("stock.csv");
        double xsa = CsvRow.read(stock).get(0).number("n");
        last("ssb", "assess", stock, "--terminal-f", stock, "--catch-equation", "pope");
        double pope = CsvRow.read(out.resolve("stock.csv")).get(0).number("n");
        last("ssb", "assess", stock, "--terminal-f", stock);
        double exact = CsvRow.read(out.resolve("stock.csv")).get(0).number("n");
        assertThat(Math.abs(pope - xsa)).isLessThan(Math.abs(exact - xsa) / 5);
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(
            strings = {
                "published/e_baltic",
                "published/faroe_plateau",
                "published/georges_bank",
                "published/greenland",
                "published/iceland",
                "published/nafo_2j3kl",
                "published/nafo_3ps",
                "published/ne_arctic",
                "published/north_sea",
                "published/w_baltic",
                "eqsim/codCS/stock.csv",
                "eqsim/codNS/stock.csv",
                "eqsim/codWS/stock.csv",
                "eqsim/saiNS/stock.csv",
                "eqsim/solKA/stock.csv",
                "series/nea-cod/at-age.csv"
            })
    void realAssessmentsReachAForecast(String name) {
        Stream<Object> lacking = name.endsWith("3ps") ? Stream.of("--natural-mortality", 0.3) : Stream.of();
        Cli.run(Stream.concat(Stream.of("run", Shared.path(name), "--out", out), lacking)
                        .toArray())
                .succeeds();
        assertThat(CsvRow.read(out.resolve("forecast/options.csv"))).anyMatch(row -> row.number("catch") > 0);
    }
}
