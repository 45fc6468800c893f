package org.skrei.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.skrei.testing.CsvRow;
import org.skrei.testing.Shared;

class StateSpaceCommandTest {
    private static final Path COD = Cli.example("simulated-cod");

    /** Few years and ages, to be quick. */
    private static final List<Object> SMALL = List.of("--years", "2013-2024", "--plus-group", 7, "--fbar", "5-6");

    @TempDir
    private Path folder;

    @Test
    void theWrittenConfigurationAndParametersGiveTheSameFit() {
        Path first = folder.resolve("first");
        small(COD, "--share-catchability", "5+", "--correlated-errors", "surveys", "--retro", 1, "--out", first)
                .succeeds();
        assertThat(first.toFile().list())
                .contains("stock.csv", "summary.csv", "intervals.csv", "rho.csv", "residuals.csv")
                .contains("process_residuals.csv", "leave_one_out.csv", "xsa_comparison.csv");
        assertThat(CsvRow.read(first.resolve("parameters.csv")))
                .filteredOn(row -> row.text("name").equals("transfIRARdist"))
                .hasSize(2);

        Path second = folder.resolve("second");
        small(
                        COD,
                        "--config",
                        first.resolve("model.cfg"),
                        "--parameters",
                        first.resolve("parameters.csv"),
                        "--no-diagnostics",
                        "--out",
                        second)
                .succeeds();
        assertThat(second.toFile().list()).doesNotContain("rho.csv", "residuals.csv", "leave_one_out.csv", "model.cfg");
        assertThat(nll(second)).isCloseTo(nll(first), within(1e-4));
    }

    @Test
    void isTheDefaultWhereXsaGivesNoResultButNotForASlip() throws IOException {
        Path stock = copyOfCod();
        List<String> lines = Files.readAllLines(stock.resolve("cn.dat"));
        int row = lines.size() - 5;
        String rest = lines.get(row).substring(lines.get(row).indexOf(' '));

        lines.set(row, "-1" + rest);
        Files.write(stock.resolve("cn.dat"), lines);
        Cli fallback = small(stock, "--no-diagnostics").succeeds();
        assertThat(fallback.summary()).contains("State-space model of 2013-2024", "missing values in 2020");
        assertThat(fallback.err()).contains("XSA gives no result", "cn.dat line " + (row + 1));
        small(stock, "--method", "xsa").isRefused("cn.dat line " + (row + 1));

        lines.set(row, "-350" + rest);
        Files.write(stock.resolve("cn.dat"), lines);
        small(stock).isRefused("cn.dat line " + (row + 1), "-350");
    }

    @Test
    void anXsaNamesTheConfigurationThatItLeavesUnused() throws IOException {
        Path stock = copyOfCod();
        Files.writeString(stock.resolve("model.cfg"), "$fracMixF\n0.1\n");
        Cli xsa = small(stock, "--no-diagnostics").succeeds();
        assertThat(xsa.summary()).contains("XSA of 2013-2024").doesNotContain("Mohn");
        assertThat(xsa.err()).contains("model.cfg", "skrei assess " + stock + " --method state-space");
        small(stock, "--method", "state-space").isRefused("model.cfg line 2", "fracMixF");
    }

    @Test
    void aFolderIsScreenedAndRefusedAsForOtherMethods() throws IOException {
        Path stock = copyOfCod();
        List<String> lines = Files.readAllLines(stock.resolve("cn.dat"));
        int row = lines.size() - 5;
        lines.set(row, lines.get(row).replaceFirst("^(\\S+ +\\S+ +)(\\S+)", "$1$2e3"));
        Files.write(stock.resolve("cn.dat"), lines);
        assertThat(small(stock, "--method", "state-space", "--no-diagnostics").err())
                .contains("cn.dat line " + (row + 1), "Check this value");
        Files.writeString(stock.resolve("tag.dat"), "1980 1986");
        small(stock, "--method", "state-space", "--natural-mortality", 0.2).isRefused("tag.dat holds tag data");
    }

    @Test
    void anIndexOfBiomassIsUsedFromAnyTuningFile() throws IOException {
        Path stock = copyOfCod();
        String eggs = "Eggs\n2020 2024\n1 1 0 0\n-1 -1\n1 40\n1 52\n1 47\n1 60\n1 51\n";
        Files.writeString(stock.resolve("survey.dat"), eggs, StandardOpenOption.APPEND);
        Path own = folder.resolve("own");
        small(stock, "--method", "state-space", "--no-diagnostics", "--out", own)
                .succeeds();
        assertThat(own.resolve("fleets.csv")).content().contains("Eggs");

        Path file = Files.writeString(folder.resolve("eggs.txt"), "Eggs alone\n101\n" + eggs);
        Path given = folder.resolve("given");
        small(
                        COD,
                        "--method=state-space",
                        "--surveys=" + COD.resolve("survey.dat"),
                        "--surveys=" + file,
                        "--no-diagnostics",
                        "--out=" + given)
                .succeeds();
        assertThat(nll(given)).isCloseTo(nll(own), within(1e-6));
    }

    @Test
    @Tag("slow")
    void theAdviceWithAndWithoutCannibalismIsThatOfForecast() throws IOException {
        StringBuilder rows = new StringBuilder("year,predator_age,prey_age,eaten\n");
        IntStream.rangeClosed(2013, 2024).forEach(year -> rows.append(year).append(",7,3,0.5\n"));
        Path eaten = Files.writeString(folder.resolve("eaten.csv"), rows);
        small(COD, "--eaten", eaten, "--no-diagnostics", "--out", folder.resolve("assess"))
                .succeeds();
        Map<String, Object> options = Map.of("with", "--eaten=" + eaten, "without", "--method=state-space");
        options.forEach((column, option) -> {
            List<Object> call = new ArrayList<>(List.of("forecast", COD, option, "--out", folder.resolve(column)));
            call.addAll(SMALL);
            Cli.run(call.toArray()).succeeds();
            assertThat(column(folder.resolve("assess/cannibalism.csv"), "quantity", column)
                            .get("next catch at F0.1"))
                    .isEqualTo(column(folder.resolve(column + "/options.csv"), "basis", "catch")
                            .get("F0.1"));
        });
    }

    /** The cases with what the others lack: indices of biomass, weights, several catch fleets and age 0. */
    @ParameterizedTest
    @CsvSource({"saithe-2025", "default-tur-north-sea", "nssher-weights", "wbssher-4-fleets", "wbssher-2026"})
    @Tag("slow")
    void aWorkingGroupsFolderGivesSamsLikelihood(String name) {
        Path stock = Shared.path("sam/" + name);
        Cli.run("assess", stock, "--method", "state-space", "--no-diagnostics", "--out", folder)
                .succeeds();
        assertThat(nll(folder))
                .isCloseTo(
                        CsvRow.read(stock.resolve("reference/fit.csv")).get(0).number("nll"), within(1e-4));
    }

    /** From its default starting values, SAM ends both in a gradient that is not a number. */
    @Test
    @Tag("slow")
    void convergesOnAllAgesOfNorthSeaCodAndWithRickersCurve() throws IOException {
        Path cod = Shared.path("stocks/cod-north-sea");
        Path stock = Files.createDirectory(folder.resolve("stock"));
        for (String stem : List.of("cn", "cw", "sw", "nm", "lf", "lw", "dw", "survey")) {
            Files.copy(cod.resolve(stem + ".dat"), stock.resolve(stem + ".dat"));
        }
        Files.copy(cod.resolve("mo_raw.dat"), stock.resolve("mo.dat"));
        assertThat(Cli.run("assess", stock, "--method", "state-space", "--no-diagnostics")
                        .succeeds()
                        .summary())
                .contains("ages 1-15+");
        Cli.run("assess", Shared.path("sam/nscod"), "--recruitment-model", "ricker", "--no-diagnostics")
                .succeeds();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --method xsa --share-f 5+                | --share-f does not apply to the method xsa
            --method state-space --shrink-se 1       | --shrink-se does not apply to the method state-space
            --method state-space --bootstrap 10      | --bootstrap is for XSA
            --spawning-season 1                      | --eaten
            --share-variance survey7:3               | survey1 (ages 3-7)
            --biomass-index ssb                      | --biomass-index applies to no fleet
            """)
    void refusesWhatWouldHaveNoEffect(String options, String message) {
        small(COD, (Object[]) options.split(" ", -1)).isRefused(message);
    }

    @Test
    void withoutConvergenceTheExitCodeIsOne() throws IOException {
        Path held = Files.writeString(folder.resolve("held.csv"), "name,index,value,fixed\nlogSdLogObs,0,-400,TRUE\n");
        small(COD, "--parameters", held, "--no-diagnostics").givesNoAnswer("converge");
    }

    /** SAM 0.12.0's results for North Sea cod, whose last year has only a survey. */
    @Test
    @Tag("slow")
    void theTablesOfNorthSeaCodAreSams() {
        Path cod = Shared.path("sam/nscod");
        Cli.run("assess", cod, "--method", "state-space", "--no-diagnostics", "--retro", 5, "--out", folder)
                .succeeds();
        assertThat(nll(folder)).isCloseTo(145.516678, within(1e-4));
        Map<String, CsvRow> intervals = CsvRow.read(folder.resolve("intervals.csv")).stream()
                .collect(Collectors.toMap(row -> row.text("quantity") + row.text("year"), row -> row));
        List<CsvRow> summary = CsvRow.read(folder.resolve("summary.csv"));
        List<CsvRow> reference = CsvRow.read(cod.resolve("reference/summary.csv"));
        assertThat(summary).hasSameSizeAs(reference);
        assertThat(summary.get(summary.size() - 1).text("catch")).isEmpty();
        for (int i = 0; i < reference.size(); i++) {
            CsvRow sam = reference.get(i);
            for (String quantity : List.of("recruits", "ssb", "fbar", "catch")) {
                if (!Double.isNaN(sam.number(quantity))) {
                    assertThat(summary.get(i).number(quantity)).isCloseTo(sam.number(quantity), withinPercentage(0.01));
                    assertThat(intervals.get(quantity + sam.text("year")).number("high"))
                            .isCloseTo(sam.number(quantity + "_high"), withinPercentage(0.05));
                }
            }
        }
        Map<String, Double> rho = column(folder.resolve("rho.csv"), "quantity", "rho");
        column(cod.resolve("reference/retro-rho.csv"), "quantity", "mohn_rho")
                .forEach((quantity, sams) -> assertThat(rho.get(quantity)).isCloseTo(sams, within(1e-4)));
    }

    /** The official recruits are those of the working group's 2020 run. Without cannibalism the gap is 0.149. */
    @Test
    @Tag("slow")
    void theNumbersEatenBringTheRecruitsNearTheOfficialOnes() {
        Path official = Shared.path("sam/neacod-2020");
        Cli.run(
                        "assess",
                        Shared.path("sam/neacod-2020-m02"),
                        "--eaten",
                        official.resolve("cannibalism-per-cod.csv"),
                        "--no-diagnostics",
                        "--out",
                        folder)
                .succeeds();
        Map<String, Double> ours = column(folder.resolve("summary.csv"), "year", "recruits");
        Map<String, Double> theirs = column(official.resolve("reference/summary.csv"), "year", "recruits");
        double gap = IntStream.rangeClosed(1984, 2019)
                .mapToObj(Integer::toString)
                .mapToDouble(year -> Math.abs(Math.log(ours.get(year) / theirs.get(year))))
                .average()
                .orElseThrow();
        assertThat(gap).isLessThan(0.05);
    }

    @ParameterizedTest
    @CsvSource({"1", "2", "3"})
    @Tag("slow")
    void everyFeedingModeFindsTheM2OfTheSimulatedCannibal(int mode) {
        Path example = Cli.example("simulated-cannibal");
        Cli.run(
                        "assess",
                        example.resolve("options.txt"),
                        "--mode",
                        mode,
                        "--maturity",
                        example.resolve("maturity.csv"),
                        "--surveys",
                        example.resolve("survey-noisy.dat"),
                        "--parameters",
                        example.resolve("variances.csv"),
                        "--no-diagnostics",
                        "--out",
                        folder)
                .succeeds();
        Map<String, Double> truth = CsvRow.read(example.resolve("truth.csv")).stream()
                .collect(Collectors.toMap(
                        row -> row.text("year") + row.text("age"), row -> row.number("m2"), Double::sum));
        assertThat(CsvRow.read(folder.resolve("m2.csv")))
                .filteredOn(row -> row.integer("age") == 1 && row.integer("year") < 2018)
                .hasSize(27)
                .allSatisfy(row ->
                        assertThat(row.number("m2")).isCloseTo(truth.get(row.text("year") + 1), withinPercentage(15)));
    }

    private static Cli small(Path input, Object... options) {
        List<Object> call = new ArrayList<>(List.of("assess", input));
        call.addAll(SMALL);
        call.addAll(List.of(options));
        return Cli.run(call.toArray());
    }

    private Path copyOfCod() throws IOException {
        Path copy = Files.createDirectory(folder.resolve("stock"));
        for (String stem : List.of("cn", "cw", "sw", "nm", "mo", "survey")) {
            Files.copy(COD.resolve(stem + ".dat"), copy.resolve(stem + ".dat"));
        }
        return copy;
    }

    private static double nll(Path results) {
        return CsvRow.read(results.resolve("likelihood.csv")).get(0).number("nll");
    }

    private static Map<String, Double> column(Path file, String key, String value) {
        return CsvRow.read(file).stream().collect(Collectors.toMap(row -> row.text(key), row -> row.number(value)));
    }
}
