package org.skrei.rebuilding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.skrei.InputException;
import org.skrei.Range;

class OriginSplineTest {
    @Test
    void matchesACubicWorkedByHand() {
        // P = 2, g(P) = 6, g′(P) = 1 and C = 1 give A = −1 and B = 3.
        OriginSpline spline = new OriginSpline(1, 2, 6, 1);
        assertThat(spline.value(0)).isZero();
        assertThat(spline.value(1)).isEqualTo(3);
        assertThat(spline.value(2)).isEqualTo(6);
        assertThat(spline.derivative(0)).isEqualTo(1);
        assertThat(spline.derivative(1)).isEqualTo(4);
        assertThat(spline.derivative(2)).isEqualTo(1);
    }

    @Test
    void refusesAndFlagsTheSameCurvesAsAFineGrid() {
        SplittableRandom random = new SplittableRandom(1);
        int[] seen = new int[3];
        for (int i = 0; i < 300; i++) {
            double c = random.nextDouble(-0.5, 5);
            double p = random.nextDouble(0.1, 1000);
            double g = p * random.nextDouble(-0.2, 2);
            double d = random.nextDouble(-1, 8);
            double a = (d * p + c * p - 2 * g) / (p * p * p);
            double b = (3 * g - d * p - 2 * c * p) / (p * p);
            double[] grid = new Range(0, 2000).map(k -> p * k / 2000);
            if (Arrays.stream(grid).anyMatch(x -> (a * x + b) * x + c < 0)) {
                assertThatThrownBy(() -> new OriginSpline(c, p, g, d)).hasMessageContaining("goes negative");
                seen[0]++;
                continue;
            }
            OriginSpline spline = new OriginSpline(c, p, g, d);
            boolean rises = Arrays.stream(grid).allMatch(x -> (3 * a * x + 2 * b) * x + c >= 0);
            assertThat(spline.isIncreasing()).isEqualTo(rises);
            double x = grid[700];
            assertThat(spline.value(x)).isCloseTo(((a * x + b) * x + c) * x, within(1e-12 * p));
            seen[rises ? 1 : 2]++;
        }
        assertThat(Arrays.stream(seen).min().orElseThrow()).isGreaterThan(20);
    }

    @Test
    void refusesWhatIsNotANumber() {
        assertThatThrownBy(() -> new OriginSpline(Double.NaN, 1, 1, 1)).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> new OriginSpline(1, 0, 1, 1)).hasMessageContaining("`breakpoint` is 0");
    }
}
