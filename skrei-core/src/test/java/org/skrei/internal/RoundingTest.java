package org.skrei.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.skrei.Estimate;

class RoundingTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "539300 | 412345 | 718000 | 540,000 | 410,000 to 720,000 t",
                "539340 | 531234 | 548765 | 539,000 | 531,000 to 549,000 t",
                "4.302 | 0.9123 | 7.04 | 4.3 | 0.91 to 7.0 t",
                "1116014 | 640000 | Infinity | 1,100,000 | 640,000 t or more",
                "1116014 | 1116013 | 1116015 | 1,116,000 | 1,116,000 to 1,116,000 t",
                "0.996 | 0 | 2.04 | 1.0 | 0 to 2.0 t",
                "-1234 | -5678 | 999.7 | -1,200 | -5,700 to 1,000 t"
            })
    void anEstimateKeepsTheDigitsThatItsIntervalSupports(
            double value, double low, double high, String text, String interval) {
        Estimate estimate = new Estimate(value, low, high);
        assertThat(Rounding.text(estimate)).isEqualTo(text);
        assertThat(Rounding.interval(estimate, "t")).isEqualTo(interval);
    }

    @Test
    void aFigureWithoutAnIntervalKeepsThreeDigits() {
        assertThat(Rounding.withInterval(Estimate.of(539_300), "t")).isEqualTo("539,000 t");
        assertThat(Rounding.text(0.2, "")).isEqualTo("0.200");
        assertThat(Rounding.text(35385940000000.0)).isEqualTo("3.54e13");
        assertThat(Rounding.text(5.5144e-7)).isEqualTo("5.51e-7");
        assertThat(Rounding.text(0)).isEqualTo("0");
    }
}
