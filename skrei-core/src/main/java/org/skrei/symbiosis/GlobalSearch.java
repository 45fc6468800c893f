package org.skrei.symbiosis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.hipparchus.random.HaltonSequenceGenerator;
import org.skrei.symbiosis.internal.BoundedNewton;
import org.skrei.symbiosis.internal.BoundedNewton.Minimum;
import org.skrei.symbiosis.internal.Flow;

/**
 * Looks for the lowest of the local minima that keep to the constraint of a {@link StableStep}. Starts are spread around
 * the rates at which the mean stock would be in equilibrium under the mean fishing, so they scale with the data and a
 * free run from them survives.
 */
final class GlobalSearch {
    private static final int STARTS = 32;
    private static final int DRAWS_PER_START = 4;

    /** Rough minima within this share of the lowest are worth settling exactly. */
    private static final double CLOSE = 0.02;

    /** Minima within this share of each other count as one. */
    private static final double SAME = 1e-3;

    private final ObjectiveFunction misfit;

    /** The rough minima by value. */
    private final TreeMap<Double, Minimum> stable = new TreeMap<>();

    private final TreeMap<Double, Minimum> overshooting = new TreeMap<>();

    GlobalSearch(ObjectiveFunction misfit) {
        this.misfit = misfit;
        ObjectiveFunction rough = misfit.rough();
        BoundedNewton optimiser = rough.optimiser();
        for (double[] start : starts(rough)) {
            Minimum minimum = optimiser.minimise(start, 1e-6, 40);
            (isStable(minimum) ? stable : overshooting).put(minimum.value(), minimum);
        }
    }

    /**
     * The lowest stable minimum or, if there is none, the lowest of all. Its value is infinite if no start gave a run
     * that survives.
     */
    Minimum best() {
        return lowest(stable, true)
                .or(() -> lowest(overshooting, false))
                .orElseGet(() -> settle((overshooting.isEmpty() ? stable : overshooting)
                        .firstEntry()
                        .getValue()));
    }

    /** A minimum that is clearly lower than this one, and that the constraint excludes. */
    Optional<Minimum> excludedBelow(Minimum best) {
        return lowest(overshooting, false).filter(other -> other.value() < best.value() * (1 - SAME));
    }

    private Optional<Minimum> lowest(SortedMap<Double, Minimum> rough, boolean wantsStable) {
        Minimum best = null;
        double last = Double.NEGATIVE_INFINITY;
        for (Minimum next : rough.values()) {
            double toBeat = best == null ? Double.POSITIVE_INFINITY : best.value();
            if (next.value() > last * (1 + SAME) && next.value() < toBeat * (1 + CLOSE)) {
                Minimum settled = settle(next);
                best = settled.value() < toBeat && isStable(settled) == wantsStable ? settled : best;
                last = next.value();
            }
        }
        return Optional.ofNullable(best);
    }

    /** The minimum near that of a like problem, to the precision of an interval; a full search if there is none. */
    static Minimum near(ObjectiveFunction misfit, double[] start) {
        return stableNear(misfit, start).orElseGet(() -> new GlobalSearch(misfit).best());
    }

    /** As {@link #near}, but stable or not: a parameter that is held at a high rate can rule out every stable fit. */
    static Minimum leastNear(ObjectiveFunction misfit, double[] start) {
        return stableNear(misfit, start).orElseGet(() -> {
            GlobalSearch search = new GlobalSearch(misfit);
            Minimum best = search.best();
            return search.excludedBelow(best).orElse(best);
        });
    }

    private static Optional<Minimum> stableNear(ObjectiveFunction misfit, double[] start) {
        return Optional.of(misfit.optimiser().minimise(start, 1e-8, 200))
                .filter(local -> local.converged() && StableStep.holds(misfit, local.point()));
    }

    private Minimum settle(Minimum rough) {
        return misfit.optimiser().minimise(rough.point(), 1e-15, 500);
    }

    private boolean isStable(Minimum minimum) {
        return StableStep.holds(misfit, minimum.point());
    }

    /**
     * For each pair of speeds of the two stages, the best of a few draws of the other three rates. Every second start
     * may lie far from the observed ratio of the stages, where objectives that weigh one stage lightly have minima.
     */
    private static List<double[]> starts(ObjectiveFunction misfit) {
        HaltonSequenceGenerator speeds = new HaltonSequenceGenerator(2);
        HaltonSequenceGenerator shapes = new HaltonSequenceGenerator(3, new int[] {5, 7, 11}, null);
        List<double[]> starts = new ArrayList<>();
        for (int i = 0; i < STARTS / 2; i++) {
            double[] speed = speeds.nextVector();
            for (double spread : new double[] {1.5, 30}) {
                double[] best = start(misfit, speed, shapes.nextVector(), spread);
                double lowest = misfit.value(best);
                for (int draw = 1; draw < (spread < 2 ? DRAWS_PER_START : 1); draw++) {
                    double[] start = start(misfit, speed, shapes.nextVector(), spread);
                    double value = misfit.value(start);
                    best = value < lowest ? start : best;
                    lowest = Math.min(lowest, value);
                }
                starts.add(best);
            }
        }
        return starts;
    }

    private static double[] start(ObjectiveFunction misfit, double[] speed, double[] shape, double spread) {
        double fastest = misfit.method.prediction() == Prediction.ODE ? 4 : 1.4;
        double mature = fastest * Math.pow(0.02, speed[0]);
        double immature = fastest * Math.pow(0.02, speed[1]);
        // The equilibrium of this start, in units of the mean stock, with about the observed total.
        double ratio = Math.pow(spread, 2 * shape[1] - 1);
        double share = misfit.data.unit.mature() / misfit.data.unit.total();
        double x = (0.6 + 0.8 * shape[2]) / (share + (1 - share) / ratio);
        double[] coefficients = new double[Flow.COEFFICIENTS];
        coefficients[Flow.R] = ScaledSeries.typical(misfit.data.onMature) + mature;
        coefficients[Flow.S] = ScaledSeries.typical(misfit.data.onImmature) + immature;
        coefficients[Flow.U] = mature / ratio;
        coefficients[Flow.V] = immature * (1 - shape[0]) * ratio;
        coefficients[Flow.K] = immature * shape[0] / x;
        return misfit.space.point(coefficients);
    }
}
