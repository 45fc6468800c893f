package org.skrei.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.skrei.internal.Spacing;

/**
 * Median landings against F, read as EqSim reads them: smoothed by local quadratic regression (loess with a span of
 * 0.2), at 1,000 even steps.
 */
final class YieldCurve {
    /** The range of FMSY holds the Fs that give this share of its landings. */
    private static final double RANGE = 0.95;

    private static final double SPAN = 0.2;

    final List<LongTermYield> grid;

    private final double[] levels;
    private final double[] landings;
    private final int peak;

    YieldCurve(List<LongTermYield> grid) {
        this.grid = List.copyOf(grid);
        levels = Spacing.even(0, top(), 1000);
        landings = Arrays.stream(levels).map(this::landingsAt).toArray();
        peak = IntStream.range(0, levels.length)
                .reduce((best, i) -> landings[i] > landings[best] ? i : best)
                .orElseThrow();
    }

    double top() {
        return grid.get(grid.size() - 1).f();
    }

    double step() {
        return grid.get(1).f();
    }

    double msy() {
        return landings[peak];
    }

    /** NaN if the landings are still rising at the end of the grid, or there are none. */
    double fmsy() {
        return levels[peak] > top() - step() || !(msy() > 0) ? Double.NaN : levels[peak];
    }

    double lower() {
        return Double.isNaN(fmsy()) ? Double.NaN : lowestReaching(threshold());
    }

    /** The lower end of the range about another F. */
    double lowerAbout(double f) {
        return lowestReaching(RANGE * landingsAt(f));
    }

    /** NaN if it lies beyond the grid. */
    double upper() {
        double threshold = threshold();
        int last = IntStream.range(0, levels.length)
                .filter(i -> landings[i] >= threshold)
                .max()
                .orElse(levels.length - 1);
        return last == levels.length - 1 ? Double.NaN : levels[last];
    }

    double landingsAt(double f) {
        return f == 0 ? 0 : smooth(f, state -> state.landings().median());
    }

    double meanCatchAt(double f) {
        return f == 0 ? 0 : smooth(f, LongTermYield::meanCatch);
    }

    double ssbAt(double f) {
        return smooth(f, state -> state.ssb().median());
    }

    /** From the highest simulated median, unless the peak is so sharp that the smooth curve never comes near that. */
    private double threshold() {
        double highest = grid.stream()
                .mapToDouble(state -> state.landings().median())
                .max()
                .orElseThrow();
        return RANGE * (RANGE * highest < msy() ? highest : msy());
    }

    private double lowestReaching(double threshold) {
        return IntStream.range(0, levels.length)
                .filter(i -> landings[i] >= threshold)
                .mapToDouble(i -> levels[i])
                .findFirst()
                .orElse(Double.NaN);
    }

    /** The value at f of a parabola fitted with tricube weights to the nearest points. */
    private double smooth(double f, ToDoubleFunction<LongTermYield> value) {
        double[] distances = new double[grid.size()];
        Arrays.setAll(distances, i -> Math.abs(grid.get(i).f() - f));
        Arrays.sort(distances);
        double reach = distances[(int) (SPAN * grid.size()) - 1];
        double[] s = new double[5];
        double[] t = new double[3];
        for (LongTermYield state : grid) {
            double x = (state.f() - f) / reach;
            double near = 1 - Math.abs(x * x * x);
            double term = near * near * near;
            for (int power = 0; power < s.length && near > 0; power++) {
                s[power] += term;
                if (power < t.length) {
                    t[power] += term * value.applyAsDouble(state);
                }
                term *= x;
            }
        }
        // The intercept of the normal equations, by Cramer's rule.
        double first = s[2] * s[4] - s[3] * s[3];
        double second = s[2] * s[3] - s[1] * s[4];
        double third = s[1] * s[3] - s[2] * s[2];
        return Math.max(
                0, (t[0] * first + t[1] * second + t[2] * third) / (s[0] * first + s[1] * second + s[2] * third));
    }
}
