package org.skrei.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.api.Test;

class SettingNamesTest {
    @Test
    void onlyKnownKeysBecomeOptions() {
        Set<String> keys = Set.of("fbar", "years");

        assertThat(SettingNames.asOptions("`fbar` or `years` 1-2", keys::contains))
                .isEqualTo("--fbar or --years 1-2");
        assertThat(SettingNames.asOptions("The rule `id` and O`Hara need `fbar`.", keys::contains))
                .isEqualTo("The rule `id` and O`Hara need --fbar.");
    }

    @Test
    void aRefusalKnowsTheSettingThatItsNameStartsWith() {
        assertThat(SettingNames.refusal("`fix`: b", " is 0.").setting()).contains("fix");
        assertThat(SettingNames.refusal("`fix`: b", " is 0.")).hasMessage("`fix`: b is 0.");
        assertThat(SettingNames.refusal("The biomass of `path-from`", " is 0.").setting())
                .isEmpty();
    }
}
