package org.skrei.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.skrei.testing.CsvRow;
import org.skrei.testing.Shared;

/** {@code optimise} gives an answer, or a reason, for every real stock that has an assessment. */
@Tag("slow")
class OptimiseSweepTest {
    /** The stocks without an answer, each with a part of its reason. */
    private static final Map<String, String> REASONS = Map.of(
            "published/georges_bank", "Recruitment rises with the spawning stock through all the data",
            "sam/mackerel-tags", "tag data",
            "sam/nscod-stockweight", "stock weight as a process",
            "sam/wbssher-fleets-sum", "a sum fleet");

    /** A variance of these is at zero in SAM's fit, which is no place to start from. */
    private static final List<String> FITTED_ANEW = List.of("sam/default-hke-adriatic", "sam/default-tur-north-sea");

    @TempDir
    Path folder;

    static List<String> stocks() throws IOException {
        List<String> stocks = new ArrayList<>();
        for (String group : List.of("stocks", "published", "sam")) {
            try (Stream<Path> folders = Files.list(Shared.path(group))) {
                folders.filter(Files::isDirectory)
                        .map(stock -> group + "/" + stock.getFileName())
                        .filter(stock -> !stock.equals("stocks/stored-xsa"))
                        .sorted()
                        .forEach(stocks::add);
            }
        }
        return stocks;
    }

    @ParameterizedTest
    @MethodSource("stocks")
    void everyStockGetsAnAnswerOrAReason(String name) throws IOException {
        Path stock = Shared.path(name);
        List<Object> call = new ArrayList<>();
        call.add(name.endsWith("ple-western-channel") ? stock.resolve("PLE7EIND_C.DAT") : stock);
        if (name.endsWith("nafo_3ps")) {
            call.addAll(List.of("--natural-mortality", 0.3));
        }
        if (name.startsWith("sam") && !FITTED_ANEW.contains(name)) {
            call.addAll(List.of("--parameters", estimatesOfSam(stock)));
        }
        Cli result = optimise(call.toArray());
        if (REASONS.containsKey(name)) {
            assertThat(result.exit()).isIn(1, 2);
            assertThat(result.err()).contains(REASONS.get(name));
        } else {
            hasAnAnswer(result);
        }
    }

    @Test
    void cannibalismRaisesTheOptimalFOfNorthSeaCod() {
        Path cod = Shared.path("stocks/cod-north-sea");
        Cli result = optimise(
                Shared.path("cannibalism/north-sea-cod/options.txt"),
                "--surveys",
                cod.resolve("survey.dat"),
                "--maturity",
                cod.resolve("mo_raw.dat"),
                "--path-years",
                20);
        hasAnAnswer(result);
        assertThat(result.summary()).contains("Cannibalism moves the optimal Fbar");
        assertThat(table("optima").get(0).number("fbar"))
                .isGreaterThan(table("optima_fixed_mortality").get(0).number("fbar"));
    }

    private Cli optimise(Object... input) {
        return Cli.run(Stream.of(
                        Stream.of("optimise"),
                        Stream.of(input),
                        Stream.of("--price", 12, "--discount", 0.05, "--draws", 40, "--out", folder.resolve("out")))
                .flatMap(part -> part)
                .toArray());
    }

    private void hasAnAnswer(Cli result) {
        assertThat(result.succeeds().out() + result.err()).doesNotContain("NaN", "Infinity", "before it had converged");
        assertThat(table("optima")).hasSize(2).allMatch(row -> row.number("ssb") > 0 && row.number("rent") >= 0);
        List<CsvRow> policies = table("policies");
        double optimal = policies.get(0).number("present_value");
        assertThat(policies).allMatch(row -> row.number("present_value") <= optimal + 1e-6 * Math.abs(optimal));
    }

    private List<CsvRow> table(String name) {
        return CsvRow.read(folder.resolve("out").resolve(name + ".csv"));
    }

    /** Holding the parameters at SAM's estimates saves the fit, which other tests compare. */
    private Path estimatesOfSam(Path stock) throws IOException {
        List<String> lines = new ArrayList<>(List.of("name,index,value,fixed"));
        for (CsvRow row : CsvRow.read(stock.resolve("reference/parameters.csv"))) {
            lines.add(String.join(",", row.text("name"), row.text("index"), row.text("estimate"), "TRUE"));
        }
        return Files.write(folder.resolve("parameters.csv"), lines);
    }
}
