package org.skrei.formats.sam;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.skrei.InputException;
import org.skrei.Range;
import org.skrei.statespace.Configuration;
import org.skrei.statespace.Fleet;
import org.skrei.statespace.StateSpaceData;
import org.skrei.statespace.StateSpaceInput;
import org.skrei.testing.Shared;

/** The folders of ../shared/sam, against the data and defaults as SAM 0.12.0 saw them. */
class SamCasesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "cod-nea-ricker",
                "default-cod-nea",
                "default-cod-north-sea",
                "default-had-nea",
                "default-her-west-scotland",
                "default-her-western-baltic",
                "default-hke-adriatic",
                "default-tur-north-sea",
                "default-whb-combined",
                "neacod-2020",
                "neacod-2020-m02",
                "neahad-predvar",
                "nsher",
                "nsher-bevholt",
                "nsher-ricker",
                "nssher-weights",
                "saithe-2025",
                "wbssher-2026",
                "wbssher-4-fleets"
            })
    void readsTheFleetsAndObservationsThatSamSaw(String name) throws IOException {
        Path folder = Shared.path("sam/" + name);
        StateSpaceInput input = SamFolder.read(folder).value();
        StateSpaceData data = input.data();

        List<String[]> fleets = rows(folder.resolve("reference/fleets.csv"));
        assertThat(data.fleets().size()).isEqualTo(fleets.size());
        for (String[] row : fleets) {
            Fleet fleet = data.fleets().get(Integer.parseInt(row[0]) - 1);
            int last = row.length - 1; // A name may hold commas.
            assertThat(List.of(Fleet.Kind.values()).indexOf(fleet.kind()))
                    .isEqualTo(List.of("0", "2", "3").indexOf(row[last - 3]));
            assertThat(fleet.ages())
                    .isEqualTo(new Range(Integer.parseInt(row[last - 2]), Integer.parseInt(row[last - 1])));
            assertThat(fleet.time()).isCloseTo(number(row[last]), within(1e-14));
        }

        List<String[]> observations = rows(folder.resolve("reference/observations.csv"));
        assertThat(data.observations()).isEqualTo(observations.size());
        for (String[] row : observations) {
            Fleet fleet = data.fleets().get(Integer.parseInt(row[1]) - 1);
            int year = Integer.parseInt(row[0]);
            int age = Integer.parseInt(row[2]);
            assertThat(Math.log(fleet.observed().get(year, age))).isCloseTo(number(row[3]), within(1e-12));
            assertThat(fleet.weights().get(year, age)).isCloseTo(number(row[4]), within(1e-12));
        }

        if (name.startsWith("default-")) {
            assertThat(text(data, Configuration.samDefaults(data))).isEqualTo(text(data, input.configuration()));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"neacod-2020", "neahad-predvar", "nssher-weights", "wbssher-2026"})
    void filesOfOlderAndNewerVersionsGiveTheSameModel(String name) {
        Path folder = Shared.path("sam/" + name);
        StateSpaceInput input = SamFolder.read(folder).value();
        Configuration original = ConfigurationFile.read(folder.resolve("reference/model-original.cfg"), input.data())
                .value();
        assertThat(text(input.data(), original)).isEqualTo(text(input.data(), input.configuration()));
    }

    @ParameterizedTest
    @CsvSource({"mackerel-tags, tag.dat", "wbssher-fleets-sum, cn_sum.dat", "nscod-stockweight, stockWeightModel"})
    void refusesByNameWhatIsNotImplemented(String name, String culprit) {
        Path folder = Shared.path("sam/" + name);
        assertThatThrownBy(() -> SamFolder.read(folder))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(culprit, "does not implement");
    }

    private static String text(StateSpaceData data, Configuration configuration) {
        return ConfigurationFile.text(data, configuration);
    }

    private static List<String[]> rows(Path file) throws IOException {
        return Files.readAllLines(file).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .toList();
    }

    private static double number(String text) {
        return text.equals("NA") ? Double.NaN : Double.parseDouble(text);
    }
}
