package org.skrei.optimisation;

import java.util.Arrays;
import org.skrei.Range;
import org.skrei.forecast.Equilibrium;
import org.skrei.forecast.FishedYear;
import org.skrei.forecast.Forecast;
import org.skrei.forecast.Market;

/**
 * The loss of a path: minus its present value in years of revenue, plus the terms of its limits. A point holds the
 * effort of each free year and then, unless the gear is kept, its shift. Selection has a corner at every whole shift,
 * so each year's shift is bounded between two of them, and {@link #changeGears} moves those bounds.
 */
final class PathObjective {
    /** A gain per unit of a control, in years of revenue, that is too small to act on. */
    private static final double NO_GAIN = 1e-6;

    final double[] lower;
    final double[] upper;
    final RecruitmentCorner corner;
    final PathConstraints constraints;

    private final Trajectory path;
    private final Market market;
    private final PathLimits limits;
    private final Range shifts;
    private final int years;
    private final double revenue;
    private final double steadyEffort;

    /** The Fbar of a unit of effort at each whole shift. */
    private final double[] fbarByShift;

    /** @param steady the fishing after the free years */
    PathObjective(Trajectory path, PathLimits limits, int years, Equilibrium steady) {
        this.path = path;
        this.limits = limits;
        this.years = years;
        market = path.economy.market();
        shifts = path.economy.shifts();
        steadyEffort = Math.max(0.1, steady.f());
        path.useCorner(RecruitmentCorner.sharp(path.economy, path.years.length));
        path.project(steadyEffort, steady.shift());
        revenue = Math.max(
                Double.MIN_NORMAL,
                Arrays.stream(path.rent, 0, Math.min(20, path.rent.length))
                                .average()
                                .orElseThrow()
                        + market.cost(steady.shift()) * steadyEffort);
        constraints = new PathConstraints(path, limits, years);
        corner = RecruitmentCorner.rounded(path.economy, path.years.length);
        path.useCorner(corner);
        Arrays.fill(path.effort, steady.f());
        lower = new double[limits.keepsGear() ? years : 2 * years];
        upper = new double[lower.length];
        Arrays.fill(upper, Forecast.MAX_F);
        FishedYear probe = path.economy.newYear();
        fbarByShift = shifts.map(shift -> {
            probe.setGear(shift);
            return probe.fbar(1);
        });
    }

    /** The point with these efforts and shifts. It also sets the bounds of the shifts. */
    double[] point(double[] effort, double[] shift) {
        double[] point = Arrays.copyOf(effort, lower.length);
        for (int i = years; i < point.length; i++) {
            point[i] = shift[i - years];
            bound(i, Math.floor(point[i]));
        }
        return point;
    }

    private void bound(int i, double from) {
        lower[i] = Math.min(shifts.last() - 1, from);
        upper[i] = lower[i] + 1;
    }

    /** A first guess at the second derivative by each control. */
    double[] curvatures() {
        return new Range(0, lower.length - 1)
                .map(i -> Math.max(path.weights[i % years], limits.isLimited() ? 0.01 : 0)
                        * (i < years ? 0.2 / (steadyEffort * steadyEffort) : 0.05));
    }

    double value(double[] point) {
        System.arraycopy(point, 0, path.effort, 0, years);
        System.arraycopy(point, years, path.shift, 0, point.length - years);
        return -path.project() / revenue + constraints.terms();
    }

    /** At the point last valued. */
    void gradient(double[] gradient) {
        double[] catchWorth = new double[path.years.length];
        Arrays.setAll(catchWorth, t -> -revenue * constraints.byCatch[t]);
        path.pullBack(catchWorth);
        for (int t = 0; t < years; t++) {
            gradient[t] = byEffort(t, path.shift[t]);
            if (gradient.length > years) {
                gradient[years + t] = byShift(t, (int) lower[years + t]);
            }
        }
    }

    private double byEffort(int t, double shift) {
        int cell = (int) Math.min(shifts.last() - 1, Math.floor(shift));
        double fbar = fbarByShift[cell - shifts.first()] + (shift - cell) * fbarSlope(cell);
        return (path.weights[t] * market.cost(shift) - path.years[t].effortWorth(shift)) / revenue
                + constraints.byEffort[t]
                + constraints.byFbar[t] * fbar;
    }

    /** Within the shifts from {@code cell} to one more. */
    private double byShift(int t, int cell) {
        FishedYear year = path.years[t];
        double cost = path.weights[t] * 2 * market.selectionCost() * path.shift[t];
        double perEffort = (cost - year.effortWorth(cell + 1) + year.effortWorth(cell)) / revenue
                + constraints.byFbar[t] * fbarSlope(cell);
        return path.effort[t] * perEffort + constraints.byShift[t];
    }

    private double fbarSlope(int cell) {
        return fbarByShift[cell + 1 - shifts.first()] - fbarByShift[cell - shifts.first()];
    }

    /**
     * Lets a shift past a corner where it gains beyond it. In a closed year the shift has no effect, so a descent cannot
     * learn that other gear would pay: there it is set to the best. Tells whether anything may now gain.
     */
    boolean changeGears(double[] point) {
        value(point);
        gradient(new double[point.length]);
        boolean gains = false;
        for (int i = years; i < point.length; i++) {
            int t = i - years;
            double least = -NO_GAIN * path.weights[t];
            int cell = (int) lower[i];
            if (point[t] == 0 && !limits.limitsGearChange()) {
                double best = bestGear(t);
                if (byEffort(t, best) < least && best != point[i]) {
                    gains = true;
                    point[i] = best;
                    bound(i, Math.floor(best));
                }
            } else if (point[i] == upper[i] && cell + 1 < shifts.last() && byShift(t, cell + 1) < least) {
                gains = true;
                bound(i, cell + 1);
            } else if (point[i] == lower[i] && cell > shifts.first() && -byShift(t, cell - 1) < least) {
                gains = true;
                bound(i, cell - 1);
            }
        }
        return gains;
    }

    private double bestGear(int t) {
        double best = path.shift[t];
        for (double shift = shifts.first(); shift <= shifts.last(); shift += 0.125) {
            best = byEffort(t, shift) < byEffort(t, best) ? shift : best;
        }
        return best;
    }
}
