package org.skrei.symbiosis;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.skrei.symbiosis.internal.BoundedNewton.Minimum;
import org.skrei.symbiosis.internal.Flow;

/** The least sum of squares along one parameter, with the other free ones fitted anew at each value, stable or not. */
public record Profile(Parameter parameter, List<Point> points) {
    private static final int STEPS_PER_DECADE = 12;

    /** The sum of squares is infinite where no run survives. */
    public record Point(double value, double sumOfSquares) {}

    public Profile {
        points = List.copyOf(points);
    }

    /** Follows the valley outward from the estimate in both directions. */
    static Profile of(TwoStageFit fit, Parameter parameter) {
        ObjectiveFunction misfit = fit.misfit();
        double centre = centre(fit, parameter);
        TreeMap<Integer, Point> points = new TreeMap<>();
        for (int direction = -1; direction <= 1; direction += 2) {
            double[] coefficients = misfit.space.coefficients(fit.point());
            for (int step = 0; step <= STEPS_PER_DECADE; step++) {
                double value = centre * Math.pow(10, (double) direction * step / STEPS_PER_DECADE);
                ParameterSpace held = new ParameterSpace(
                        misfit.data.unit,
                        fit.settings().withFixed(parameter, value).fixed());
                Minimum least = GlobalSearch.leastNear(
                        new ObjectiveFunction(misfit.data, misfit.method, held), held.point(coefficients));
                coefficients = held.coefficients(least.point());
                points.put(direction * step, new Point(value, misfit.sumOfSquares(least.value())));
            }
        }
        return new Profile(parameter, List.copyOf(points.values()));
    }

    /** The estimate or, if that has run off, a value of ordinary size for these data. */
    private static double centre(TwoStageFit fit, Parameter parameter) {
        double estimate = fit.estimate(parameter);
        if (estimate > 0 && Double.isFinite(estimate)) {
            return estimate;
        }
        double[] ordinary = Flow.coefficients(0.5, 5, 0.5, 5, 0.1);
        return new ParameterSpace(fit.misfit().data.unit, Map.of()).value(parameter, ordinary);
    }
}
