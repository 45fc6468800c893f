package org.skrei.workflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.skrei.InputException;
import org.skrei.Range;
import org.skrei.forecast.HarvestRule;
import org.skrei.formats.series.SeriesTable;
import org.skrei.formats.stock.StockFiles;
import org.skrei.formats.table.TableFormat;
import org.skrei.report.Section;
import org.skrei.report.Table;
import org.skrei.stock.AssessedStock;
import org.skrei.stock.BiomassSeries;
import org.skrei.stock.StageSeries;
import org.skrei.stock.StockData;
import org.skrei.testing.Shared;

/** Steps on data in memory, and what a Java caller is told. */
class WorkflowTest {
    private static final Path COD = Shared.root().resolve("examples/simulated-cod");
    private static final StockData DATA = StockFiles.read(COD).value();

    @Test
    void haddockGetsThePlusGroupOfTheCommandLine() {
        StockData haddock = StockFiles.read(Shared.path("stocks/had-nea")).value();
        AssessedStock stock = Skrei.on(haddock).run().stock().orElseThrow();

        // The SSB that 'skrei assess' of release 0.1.0 prints. With all ages it is 1,552,419 t.
        assertThat(Math.round(stock.ssb(stock.years().last()))).isEqualTo(539_300);
    }

    @Test
    void aSettingMayBeTypedOrText() {
        AssessedStock typed = assessed(Map.of("fbar", new Range(5, 9), "shrink-se", 0.5, "shrink-population", false));

        assertThat(typed.fbarAges()).isEqualTo(new Range(5, 9));
        assertThat(assessed(Map.of("fbar", "5-9", "shrink_se", "5e-1", "shrink-population", false))
                        .numbers())
                .isEqualTo(typed.numbers());
        assertThat(assessed(Map.of("fbar", List.of(5, 9))).numbers()).isNotEqualTo(typed.numbers());
    }

    @Test
    void anErrorNamesItsSettingAndNoOption() {
        assertThatThrownBy(() -> assessed(Map.of("fbar", "1-9")))
                .isInstanceOfSatisfying(InputException.class, error -> {
                    assertThat(error.setting()).contains("fbar");
                    assertThat(error.getMessage())
                            .startsWith("`fbar` asks for 1-9")
                            .doesNotContain("--");
                });
        assertThatThrownBy(() -> Skrei.on(DATA).step("assess", Map.of("retro", 2.5)))
                .hasMessage("`retro`: '2.5' is not a whole number.");
        assertThatThrownBy(() -> Skrei.on(DATA).step("assess", Map.of("plusgroup", 9)))
                .hasMessageContaining("Did you mean 'plus-group'?");
        assertThatThrownBy(() -> Skrei.on(DATA).step("asses")).hasMessageContaining("is not a step");
    }

    @Test
    void anErrorInAProjectHasTheLineAndTheKey(@TempDir Path folder) throws IOException {
        Files.writeString(
                folder.resolve("skrei.toml"), "format = 1\n[assess]\ninput = '" + COD + "'\nplus_group = 40\n");

        assertThatThrownBy(() -> Skrei.run(folder)).isInstanceOfSatisfying(InputException.class, error -> {
            assertThat(error.setting()).contains("plus-group");
            assertThat(error.getMessage()).contains("skrei.toml line 4: `plus-group` is 40");
        });
    }

    @Test
    void stepsRunInTheOrderOfAProjectAndHandOnTheirResults() {
        Results results = Skrei.on(DATA)
                .step("evaluate", Map.of("runs", 4, "horizon", 3))
                .step("forecast", Map.of("blim", 150_000, "mean-years", 5))
                .withRules(List.of(HarvestRule.constantF("Low F", 0.1)))
                .withSettings(Map.of("seed", 7, "title", "In memory"))
                .run();

        assertThat(results.report().title()).isEqualTo("In memory");
        assertThat(results.report().sections())
                .extracting(Section::id)
                .containsExactly("assess", "forecast", "evaluate");
        assertThat(results.report().sections().get(2).settings())
                .containsEntry("mean-years", "5")
                .containsEntry("seed", "7");
        assertThat(results.evaluation().orElseThrow().blim()).isEqualTo(150_000);
        assertThat(results.evaluation().orElseThrow().results()).hasSize(1);
        assertThat(results.harvest()).isEmpty();
    }

    @Test
    void aSeriesInMemoryGivesWhatItsFileGives() {
        Path file = Shared.root().resolve("examples/barents-cod/series.csv");
        StageSeries stages =
                SeriesTable.read(file, TableFormat.defaults()).stages().value();
        Results inMemory = Skrei.on(stages).step("fit", Map.of("bootstrap", 0)).run();
        Results fromFile =
                Skrei.step("fit", Map.of("series", file, "bootstrap", 0)).run();
        assertThat(inMemory.twoStageFit().orElseThrow().model())
                .isEqualTo(fromFile.twoStageFit().orElseThrow().model());

        Path collapse = Shared.root().resolve("examples/simulated-collapse/series.csv");
        BiomassSeries biomass =
                SeriesTable.read(collapse, TableFormat.defaults()).biomass().value();
        assertThat(rows(Skrei.on(biomass).step("rebuild", Map.of("runs", 50)).run()))
                .isNotEmpty()
                .isEqualTo(rows(Skrei.step("rebuild", Map.of("series", collapse, "runs", 50))
                        .run()));
    }

    private static List<List<List<Object>>> rows(Results results) {
        return results.report().sections().get(0).tables().stream()
                .map(Table::rows)
                .toList();
    }

    private static AssessedStock assessed(Map<String, ?> settings) {
        return Skrei.on(DATA).step("assess", settings).run().stock().orElseThrow();
    }
}
