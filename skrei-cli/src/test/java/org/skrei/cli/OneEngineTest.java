package org.skrei.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.skrei.formats.stock.StockFiles;
import org.skrei.formats.table.TableFormat;
import org.skrei.report.writers.ResultFolder;
import org.skrei.stock.StockData;
import org.skrei.testing.Shared;
import org.skrei.workflow.Results;
import org.skrei.workflow.Skrei;

/** Java, the single commands and a project give the same tables, to the byte. */
class OneEngineTest {
    private static final List<String> STEPS = List.of("assess", "forecast");

    @TempDir
    Path folder;

    /** A stock with the least settings that it needs. */
    record Case(String input, Map<String, String> settings) {}

    static Stream<Case> realStocks() {
        return Stream.concat(
                Stream.of(
                                "cod-nea",
                                "cod-north-sea",
                                "had-nea",
                                "had-north-sea",
                                "her-west-scotland",
                                "her-western-baltic",
                                "hke-adriatic",
                                "ple-north-sea",
                                "ple-western-channel/PLE7EIND_C.DAT",
                                "whb-combined")
                        .map(input -> new Case(input, Map.of())),
                Stream.of(
                        new Case(
                                "her-ireland-west",
                                Map.of("years", "1989-2011", "reference-age", "4", "reference-f", "0.3")),
                        new Case("tur-north-sea", Map.of("years", "2000-2016"))));
    }

    @Test
    void onSimulatedCod() throws IOException {
        assertSameTables(Cli.example("simulated-cod"), Map.of("plus-group", "11"));
    }

    @Tag("slow")
    @ParameterizedTest
    @MethodSource("realStocks")
    void onRealStocks(Case stock) throws IOException {
        assertSameTables(Shared.path("stocks/" + stock.input()), stock.settings());
    }

    @Test
    void bareDataGiveJavaTheTablesOfRun() throws IOException {
        Path series = Cli.example("simulated-collapse").resolve("series.csv");
        Cli.run("run", series, "--out", folder.resolve("run")).succeeds();
        ResultFolder.writeBySection(Skrei.run(series), folder.resolve("java"));

        assertThat(tables(folder.resolve("java"))).isNotEmpty().isEqualTo(tables(folder.resolve("run")));
    }

    private void assertSameTables(Path input, Map<String, String> settings) throws IOException {
        StringBuilder project = new StringBuilder("format = 1\n[forecast]\n[assess]\ninput = '" + input + "'\n");
        settings.forEach((key, value) -> project.append(key + " = '" + value + "'\n"));
        Path file = Files.writeString(folder.resolve("skrei.toml"), project);
        Cli.run("run", file, "--out", folder.resolve("project")).succeeds();
        Map<String, String> expected = tables(folder.resolve("project"));
        assertThat(expected).containsKeys("assess/summary.csv", "forecast/options.csv");

        for (String step : STEPS) {
            List<Object> arguments = new ArrayList<>(List.of(step, input, "--out", folder.resolve("commands/" + step)));
            settings.forEach((key, value) -> arguments.add("--" + key + "=" + value));
            Cli.run(arguments.toArray()).succeeds();
        }
        assertThat(tables(folder.resolve("commands"))).as("single commands").isEqualTo(expected);

        ResultFolder.writeBySection(Skrei.run(file), folder.resolve("java"));
        assertThat(tables(folder.resolve("java"))).as("Skrei.run").isEqualTo(expected);
        assertThat(folder.resolve("java/results.json")).hasSameTextualContentAs(folder.resolve("project/results.json"));

        StockData data = StockFiles.read(input).value();
        Results results = StockFiles.readDiscards(input, TableFormat.defaults())
                .map(discards -> Skrei.on(data, discards))
                .orElseGet(() -> Skrei.on(data))
                .step("assess", settings)
                .step("forecast")
                .run();
        ResultFolder.writeBySection(results.report(), folder.resolve("memory"));
        assertThat(tables(folder.resolve("memory"))).as("data in memory").isEqualTo(expected);
    }

    private static Map<String, String> tables(Path results) throws IOException {
        Map<String, String> tables = new TreeMap<>();
        try (Stream<Path> files = Files.walk(results)) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".csv")).toList()) {
                tables.put(results.relativize(file).toString(), Files.readString(file));
            }
        }
        return tables;
    }
}
