package org.skrei.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.skrei.testing.Shared;

/** The slips of ../shared/field-files/README.md and their relatives, through the command line. */
class SlipsTest {
    private static final Path COD = Cli.example("simulated-cod");
    private static final Path COLLAPSE = Cli.example("simulated-collapse/series.csv");

    @TempDir
    Path folder;

    /** A copy of a table with one column changed in the rows that start so. */
    private void copy(Path table, String rows, String column, UnaryOperator<String> slip) throws IOException {
        List<String> lines = new ArrayList<>(Files.readAllLines(table));
        int at = List.of(lines.get(0).split(",", -1)).indexOf(column);
        for (int line = 1; line < lines.size(); line++) {
            if (lines.get(line).startsWith(rows)) {
                String[] cells = lines.get(line).split(",", -1);
                cells[at] = slip.apply(cells[at]);
                lines.set(line, String.join(",", cells));
            }
        }
        Files.write(folder.resolve(table.getFileName()), lines);
    }

    private static UnaryOperator<String> times(double factor) {
        return cell -> Double.toString(factor * Double.parseDouble(cell));
    }

    private void shortCod(String file, String rows, String column, UnaryOperator<String> slip) throws IOException {
        Path clean = Shared.path("field-files/made/short-cod");
        for (String table : List.of("long.csv", "surveys.csv")) {
            copy(clean.resolve(table), table.equals(file) ? rows : "no row", column, slip);
        }
    }

    private Cli onShortCod(String command, Object... options) {
        List<Object> arguments = new ArrayList<>(List.of(
                command, folder.resolve("long.csv"), "--surveys", folder.resolve("surveys.csv"), "--fbar", "5-9"));
        arguments.addAll(List.of(options));
        return Cli.run(arguments.toArray());
    }

    private static Predicate<String> holds(String... parts) {
        return line -> List.of(parts).stream().allMatch(line::contains);
    }

    private static void warns(Cli outcome, String... parts) {
        assertThat(outcome.err().lines().filter(line -> line.startsWith("Warning: ")))
                .as(outcome.err())
                .anyMatch(holds(parts));
    }

    private static void says(Cli outcome, String... parts) {
        assertThat(outcome.summary() + outcome.err()).contains(parts);
    }

    @Test
    void cleanDataGetNoSuchWarning() throws IOException {
        shortCod("", "", "", cell -> cell);
        assertThat(onShortCod("assess").succeeds().err()).doesNotContain("Check", "seem to be");
        assertThat(Cli.run("check", folder).succeeds().err()).doesNotContain("Warning");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            '2024,'   | maturity          | 0    | long.csv line 162: the proportion mature is 0 at every age in 2024
            '2024,7,' | stock_weight      | 10   | long.csv line 166: the stock weight at age 7 in 2024 is 42.17
            '2022,6,' | catch_numbers     | 10   | the catch at age 6 in 2022 is
            ''        | catch_numbers     | 1000 | seem to be in single fish and not in thousands
            ''        | natural_mortality | 100  | the natural mortality is 20 in 2008-2024
            """)
    void aSlipInTheDataIsNamedByEveryCommand(String rows, String column, double factor, String message)
            throws IOException {
        shortCod("long.csv", rows, column, times(factor));
        warns(onShortCod("assess", "--retro", 0), message);
        warns(onShortCod("forecast"), message);
        warns(Cli.run("assess", folder.resolve("long.csv"), "--reference-age", 7, "--reference-f", 0.4), message);
        says(Cli.run("check", folder), message);
        Files.writeString(
                folder.resolve("skrei.toml"),
                "format = 1\n[assess]\ninput = 'long.csv'\nsurveys = 'surveys.csv'\nretro = 0\n");
        says(Cli.run("check", folder), message);
    }

    @Test
    void aSlipChangesNoValueAndAStatedUnitEndsTheWarning() throws IOException {
        shortCod("long.csv", "", "catch_numbers", times(1000));
        assertThat(onShortCod("assess", "--retro", 0, "--json").succeeds().out())
                .contains("\"ssb\" : 66527300");
        assertThat(onShortCod("assess", "--retro", 0, "--biomass-unit", "kg")
                        .succeeds()
                        .err())
                .doesNotContain("single fish");
    }

    @Test
    void oneFleetUnderTwoSpellingsIsNamed() throws IOException {
        shortCod("surveys.csv", "Spring survey,202", "fleet", name -> "Spring Survey");
        warns(onShortCod("assess", "--retro", 0), "'Spring survey' and 'Spring Survey'");
        says(Cli.run("check", folder), "'Spring survey' and 'Spring Survey'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            forecast         | --last-quota 520     | --last-quota is 520, far below
            forecast         | --interim-catch 520  | --interim-catch is 520, far below
            forecast         | --blim 150           | --blim is 150, far below
            forecast         | --catch 120,500      | --catch is '120,500'
            forecast         | --f 0,3              | --f is '0,3'
            forecast         | --interim-f 2.5      | --interim-f is 2.5, above
            reference-points | --blim 150 --runs 20 | --blim is 150, far below
            evaluate         | --blim 150 --runs 20 | --blim is 150, far below
            evaluate         | --discount 5 --price 10 --cost 2500000 --runs 20 | write 0.05
            optimise         | --price 10 --cost 2500 | --cost is 2,500
            """)
    void anAmountInAnotherUnitIsNamed(String command, String options, String message) {
        warns(Cli.run((Object[]) (command + "\n" + COD + "\n" + options.replace(' ', '\n')).split("\n", -1)), message);
    }

    @Test
    void aTriggerInThousandTonnesIsNamed() throws IOException {
        Path rules = Files.writeString(
                folder.resolve("rules.toml"),
                "format = 1\n[[rule]]\nname = 'Plan'\ntype = 'hockey-stick'\nf = 0.4\ntrigger = 1000\n");
        warns(Cli.run("forecast", COD, "--rules", rules).succeeds(), "trigger", "'Plan'", "is 1,000, far below");
        warns(Cli.run("evaluate", COD, "--rules", rules, "--runs", 20), "trigger", "'Plan'", "is 1,000, far below");
    }

    @Test
    void aLimitInThousandTonnesIsNamed() {
        warns(Cli.run("rebuild", COLLAPSE, "--limit", 400, "--runs", 100).succeeds(), "--limit is 400, far below");
        assertThat(Cli.run("rebuild", COLLAPSE, "--limit", 400_000, "--catch", "0,5000", "--runs", 100)
                        .succeeds()
                        .err())
                .doesNotContain("--limit", "--catch");
    }

    @Test
    void aSlipInASeriesIsNamedWithOrWithoutAnAnswer() throws IOException {
        Path series = folder.resolve("series.csv");
        copy(COLLAPSE, "", "catch", times(1000));
        warns(Cli.run("rebuild", series, "--runs", 100), "series.csv line 2: the catch is typically");
        says(Cli.run("check", series), "the catch is typically");
        copy(Cli.example("barents-cod/series.csv"), "1999", "mature", times(10));
        warns(Cli.run("fit", series, "--bootstrap", 0), "series.csv line 55: the mature biomass in 1999");
        warns(Cli.run("harvest", series, "--bootstrap", 0), "the mature biomass in 1999");
        says(Cli.run("check", series), "the mature biomass in 1999");
    }

    @Test
    void aSlipInSeasonalDataIsNamed() throws IOException {
        Path example = Cli.example("simulated-cannibal");
        for (String name : example.toFile().list((parent, file) -> file.endsWith(".txt"))) {
            Files.copy(example.resolve(name), folder.resolve(name));
        }
        Path options = folder.resolve("options.txt");
        assertThat(Cli.run("cec", options).succeeds().err()).doesNotContain("Check");
        List<String> lines = new ArrayList<>(Files.readAllLines(folder.resolve("catch.txt")));
        int line = lines.size() - 15;
        String[] cells = lines.get(line).strip().split(" +", -1);
        cells[4] = times(10).apply(cells[4]);
        lines.set(line, String.join(" ", cells));
        Files.write(folder.resolve("catch.txt"), lines);
        String message = "catch.txt line " + (line + 1) + ": the stock weight at age " + cells[1] + " in " + cells[0];
        warns(Cli.run("cec", options), message);
        warns(Cli.run("assess", options, "--maturity", example.resolve("maturity.csv")), message);
    }

    @Test
    void aSlipInAPublishedAssessmentIsNamed() throws IOException {
        copy(Shared.path("eqsim/codNS/stock.csv"), "", "n", times(1000));
        warns(Cli.run("assess", folder.resolve("stock.csv")), "different units", "it is fish");
        warns(Cli.run("assess", Shared.path("eqsim/codWS/stock.csv")), "seem to be in millions");
    }

    @Test
    void aSlipIsNamedByTheStateSpaceMethodToo() throws IOException {
        shortCod("long.csv", "2024,7,", "stock_weight", times(10));
        warns(
                onShortCod("assess", "--method", "state-space", "--retro", 0, "--no-diagnostics"),
                "stock weight at age 7 in 2024");
    }

    @Test
    void realWeightsInGramsAndARealCatchOfSharesAreNamed() {
        Path grams = Shared.path("field-files/weights-in-grams");
        warns(
                Cli.run(
                        "assess",
                        grams,
                        "--natural-mortality",
                        0.2,
                        "--timing",
                        "0.2-0.25",
                        "--timing",
                        "0.8-0.85",
                        "--retro",
                        0),
                "seem to be in grams",
                "--weight-unit");
        Path shares = Shared.path("field-files/catch-as-proportions");
        says(Cli.run("check", shares), "shares");
        says(Cli.run("assess", shares, "--reference-age", 3, "--reference-f", 0.4), "shares");
    }

    @Test
    void aCatchOfZerosFromFormulasDoesNotPassTheCheck() {
        Cli check = Cli.run("check", Shared.path("field-files/made/formula-zero.xlsx"));
        assertThat(check.exit()).isEqualTo(2);
        says(check, "formula");
    }
}
