package org.skrei.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class AutocorrelatedNoiseTest {
    @Test
    void itHasTheVarianceAndCorrelationThatItIsGiven() {
        AutocorrelatedNoise noise = AutocorrelatedNoise.steady(new SplittableRandom(1), 0.5, 0.6);
        double squares = 0;
        double products = 0;
        for (int year = 0; year < 100_000; year++) {
            products += noise.current() * noise.next();
            squares += noise.current() * noise.current();
        }
        assertThat(squares / 100_000).isCloseTo(0.25, within(0.005));
        assertThat(products / squares).isCloseTo(0.6, within(0.01));
    }

    @Test
    void itRemembersASeenDeviationLessWithEveryYear() {
        SplittableRandom random = new SplittableRandom(1);
        double sum = 0;
        for (int run = 0; run < 100_000; run++) {
            sum += AutocorrelatedNoise.after(random, 0.5, 0.6, 2, 2).next();
        }
        assertThat(sum / 100_000).isCloseTo(0.5 * 2 * 0.6 * 0.6, within(0.005));
    }
}
