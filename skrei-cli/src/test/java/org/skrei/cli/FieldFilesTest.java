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
import org.junit.jupiter.params.provider.ValueSource;
import org.skrei.formats.series.SeriesTable;
import org.skrei.formats.table.TableFormat;
import org.skrei.testing.CsvRow;
import org.skrei.testing.Shared;

/** The rows of ../shared/field-files/README.md, whose figures are model-computed unless they are called official. */
class FieldFilesTest {
    @TempDir
    Path out;

    private static Path field(String name) {
        return Shared.path("field-files/" + name);
    }

    private Cli assess(Path input, Object... options) {
        return Cli.run(Stream.concat(Stream.of("assess", input, "--retro", 0, "--out", out), Stream.of(options))
                .toArray());
    }

    private CsvRow last() {
        List<CsvRow> rows = CsvRow.read(out.resolve("summary.csv"));
        return rows.get(rows.size() - 1);
    }

    private List<CsvRow> stock(Path input, Object... options) {
        assess(input, options).succeeds();
        return CsvRow.read(out.resolve("stock.csv"));
    }

    private void refusedByCheckAndRun(Path input, String... parts) {
        Cli check = Cli.run("check", input);
        assertThat(check.exit()).isEqualTo(2);
        assertThat(check.err()).contains(parts);
        Cli.run("run", input, "--out", out).isRefused(parts);
    }

    @Test
    void prefixedSamNames() {
        assess(field("prefixed-sam-names")).succeeds();
        assertThat(last().integer("year")).isEqualTo(2016);
        assertThat(last().number("ssb")).isCloseTo(2911, within(0.5));
    }

    @Test
    void samFleetCount666() {
        assess(field("sam-fleet-count-666")).succeeds();
        assertThat(CsvRow.read(out.resolve("surveys.csv")).stream()
                        .map(row -> row.text("fleet"))
                        .distinct())
                .containsExactly("IBTS_Q1_gam", "IBTS_Q3_gam");
    }

    @Test
    void oldFlrTypeCodes() {
        assertThat(assess(field("old-flr-type-codes")).succeeds().err()).contains("type codes", "goes by the names");
        CsvRow first = CsvRow.read(out.resolve("stock.csv")).get(2);
        assertThat(first.number("catch_numbers")).isEqualTo(494_000);
        assertThat(first.number("f")).isEqualTo(0.06983639);
    }

    @Test
    void yearsAcrossColumns() {
        refusedByCheckAndRun(field("years-across-columns"), "no table of maturity");
        assertThat(Cli.run("check", field("years-across-columns")).summary()).contains("ages 0-6 2006-2014");
    }

    @Test
    void youngestAgeCannotBeDropped() {
        Path folder = field("youngest-age-cannot-be-dropped");
        List<CsvRow> byName = stock(folder, "--terminal-f", folder.resolve("fatage.csv"));
        assertThat(last().integer("year")).isEqualTo(2017);
        assertThat(last().number("ssb")).isCloseTo(26_891, within(0.5));
        assertThat(stock(folder)).isEqualTo(byName);
        assertThat(assess(folder).summary()).contains("Age 1 is left out: it is never caught");
    }

    @Test
    void missingCatchCells() {
        assertThat(assess(field("missing-catch-cells"), "--plus-group", 10)
                        .succeeds()
                        .err())
                .contains("missing at age 11 in 1993 and age 12 in 1993", "cn.dat line 11", "plus group, 10+");
    }

    @Test
    void surveyAfterLastCatch() {
        assertThat(assess(field("survey-after-last-catch")).succeeds().err()).contains("ibts1", "2016", "quota");
        assertThat(Cli.run("check", field("survey-after-last-catch")).succeeds().err())
                .contains("2016", "quota");
        assertThat(CsvRow.read(out.resolve("surveys.csv")))
                .anyMatch(row -> row.text("fleet").startsWith("ibts3") && row.number("start") == 0.5);
    }

    @Test
    void surveyPlusGroup() {
        assess(field("survey-plus-group"), "--method", "xsa").givesNoAnswer("--survey-plus-group");
        assess(field("survey-plus-group"), "--survey-plus-group", 1, "--fbar", "2-5")
                .succeeds();
        assertThat(last().number("ssb")).isCloseTo(106_083, within(0.5));
    }

    @Test
    void weightsInGrams() {
        Path folder = field("weights-in-grams");
        refusedByCheckAndRun(folder, "--natural-mortality");
        List<Object> known = List.of("--natural-mortality", 0.2, "--timing", "0.2-0.25", "--timing", "0.8-0.85");
        assertThat(assess(folder, known.toArray()).succeeds().err()).contains("--weight-unit");
        assertThat(last().number("ssb")).isCloseTo(69_894_763, within(0.5));
        Object[] stated =
                Stream.concat(known.stream(), Stream.of("--weight-unit", "g")).toArray();
        assertThat(assess(folder, stated).succeeds().err()).doesNotContain("--weight-unit");
        assertThat(last().number("ssb")).isCloseTo(69_894.763, within(0.001));
        assertThat(last().number("catch")).isCloseTo(33_900, withinPercentage(1)); // Official.
    }

    @Test
    void catchAsProportions() {
        refusedByCheckAndRun(field("catch-as-proportions"), "catage.csv", "shares, not numbers");
    }

    @Test
    void discardsAreCarriedWithTheStock() {
        assess(field("discards-ignored"), "--plus-group", 10).succeeds();
        // Σ C·lf·lw and Σ C·(1 − lf)·dw over the last rows of the files.
        assertThat(last().number("landings")).isCloseTo(88010.32, within(0.01));
        assertThat(last().number("discards")).isCloseTo(6571.59, within(0.01));
    }

    @Test
    void flrDataFrame() {
        Path folder = field("flr-data-frame");
        assess(folder.resolve("stock.csv"), "--fbar", "2-6").succeeds();
        assertThat(last().number("ssb")).isCloseTo(913_290, within(0.5)); // Official, as is Fbar.
        assertThat(last().number("fbar")).isCloseTo(0.1987, within(5e-5));
        assertThat(assess(folder).succeeds().err()).contains("surveys are not used", "index.csv", "--timing");
        assertThat(stock(folder, "--timing", "0.645-0.645"))
                .isEqualTo(stock(
                        folder.resolve("stock.csv"),
                        "--surveys",
                        folder.resolve("index.csv"),
                        "--timing",
                        "0.645-0.645"));
        assertThat(CsvRow.read(out.resolve("surveys.csv")).get(0).number("index"))
                .isEqualTo(25_421.116);
    }

    @Test
    void asapFile() {
        refusedByCheckAndRun(field("asap-file"), "is an ASAP file");
        assess(field("asap-file/GOMCOD_ASAP.dat")).isRefused("is an ASAP file");
    }

    @Test
    void catchAndIndex() {
        refusedByCheckAndRun(field("catch-and-index"), "relative index", "no model");
        assertThat(Cli.run("run", field("catch-and-index"), "--out", out).err()).doesNotContain("--column");
    }

    @Test
    void aNumberThatBecameADateIsRefusedByItsCell() {
        Path folder = field("made/xlsx-date");
        assess(folder, "--surveys", folder.resolve("surveys-date.xlsx")).isRefused("D313", "is a date");
        assess(folder, "--surveys", folder.resolve("surveys-clean.xlsx"), "--fbar", "5-9")
                .succeeds();
        assertThat(last().number("ssb")).isCloseTo(701_066, within(0.5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"iso-date.xlsx", "strict.xlsx"})
    void validWorkbooksAreRead(String name) {
        assertThat(SeriesTable.read(field("made/" + name), TableFormat.defaults())
                        .biomass()
                        .value()
                        .biomass()
                        .get(2001))
                .isEqualTo(26.2);
    }

    @Test
    void formulasThatWereNeverCalculatedDoNotPass() {
        Cli check = Cli.run("check", field("made/formula-zero.xlsx"));
        assertThat(check.exit()).isEqualTo(2);
        assertThat(check.err()).contains("'=C2+D2'", "never calculated");
    }

    @ParameterizedTest
    @ValueSource(strings = {"sheet-per-quantity.xlsx", "stock-and-surveys.xlsx", "short-cod"})
    void aWorkbookOrAFolderIsReadAsAWhole(String name) {
        assess(field("made/" + name), "--fbar", "5-9").succeeds();
        assertThat(last().number("ssb")).isCloseTo(665_273, within(0.5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"sheet-per-quantity.xlsx", "stock-and-surveys.xlsx"})
    void aFolderWithAWorkbookIsReadAsTheWorkbookIs(String name, @TempDir Path folder) throws IOException {
        Files.copy(field("made/" + name), folder.resolve(name));
        assertThat(stock(folder)).isEqualTo(stock(field("made/" + name)));
    }

    @Test
    void aSeriesMayBeTurned() {
        assertThat(SeriesTable.read(field("made/series-years-across.csv"), TableFormat.defaults())
                        .stages()
                        .value())
                .isEqualTo(SeriesTable.read(Cli.example("barents-cod/series.csv"), TableFormat.defaults())
                        .stages()
                        .value());
    }

    @Test
    void tafLatage() {
        List<CsvRow> stock = stock(field("made/taf-latage"), "--surveys", Cli.example("simulated-cod/survey.dat"));
        assertThat(stock.get(0).number("catch_numbers")).isEqualTo(2 * 8057);
        assertThat(stock.get(0).number("landed_share")).isEqualTo(0.5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"flr-landings-only", "fleet-comment", "sam-no-type-line", "sam-survey-undercount"})
    void otherWaysOfWritingTheSimulatedCodGiveTheSameStock(String name) {
        assertThat(stock(field("made/" + name))).isEqualTo(stock(Cli.example("simulated-cod")));
    }
}
