package org.skrei.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.skrei.Warning.critical;
import static org.skrei.Warning.major;
import static org.skrei.Warning.minor;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.skrei.Warning;

class LeadingWarningsTest {
    @Test
    void theMostSeriousComeFirstAndTheStepsTakeTurns() {
        LeadingWarnings leading = LeadingWarnings.of(List.of(
                List.of(major("A1."), major("A2."), major("A3."), minor("Both.")),
                List.of(minor("Both."), major("B1. Its remedy."), critical("B0."))));
        assertThat(Warning.texts(leading.shown())).containsExactly("B0.", "A1.", "B1.");
        assertThat(leading.others()).isEqualTo(3);
    }

    @Test
    void minorWarningsAreOnlyCounted() {
        assertThat(LeadingWarnings.of(List.of(List.of(minor("Small."))))).isEqualTo(new LeadingWarnings(List.of(), 1));
    }

    @Test
    void aFullStopInANameOrANumberEndsNoSentence() {
        assertThat(LeadingWarnings.firstSentence("Without 'Larval Surv. Q1', Mohn's rho is 0.3. That's 'much'."))
                .isEqualTo("Without 'Larval Surv. Q1', Mohn's rho is 0.3.");
    }
}
