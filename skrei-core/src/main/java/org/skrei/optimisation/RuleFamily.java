package org.skrei.optimisation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.skrei.InputException;
import org.skrei.forecast.Equilibrium;
import org.skrei.forecast.Forecast;
import org.skrei.forecast.HarvestRule;
import org.skrei.forecast.LongTerm;
import org.skrei.internal.Words;

/**
 * A harvest rule whose parameters are to be searched.
 *
 * @param name where it was given, to lead a message
 * @param rule the rule with a value for each parameter, by its key
 */
public record RuleFamily(String name, List<Interval> parameters, Function<Map<String, Double>, HarvestRule> rule) {
    /** The work grows with the parameters, and the search is not made for more. */
    private static final int MOST_PARAMETERS = 5;

    /** The values that a parameter may take. */
    public record Interval(String key, double low, double high) {
        public Interval {
            if (!(low < high && Double.isFinite(high - low))) {
                throw new InputException("The " + key + " of a rule cannot be searched from " + Words.exact(low)
                        + " to " + Words.exact(high) + ". Give two finite ends.");
            }
        }
    }

    public RuleFamily {
        parameters = List.copyOf(parameters);
        if (parameters.size() > MOST_PARAMETERS) {
            throw new InputException(name + ": the rule has " + parameters.size()
                    + " parameters to search. Give at most " + MOST_PARAMETERS + " as lists.");
        }
    }

    /**
     * The hockey stick around an optimum: F up to twice the optimal effort or today's, a trigger up to 1.5 times the optimal
     * spawning stock or three times Blim, and if asked any gear.
     */
    public static RuleFamily hockeyStick(Optimisation optimum, double blim, boolean withGear) {
        Equilibrium steady =
                (withGear ? optimum.main().bestGear() : optimum.main().todaysGear()).state();
        double highestF = Math.min(
                Forecast.MAX_F,
                2 * Math.max(0.1, Math.max(steady.f(), optimum.today().f())));
        double highestTrigger = Math.max(3 * blim, 1.5 * steady.ssb());
        List<Interval> parameters = new ArrayList<>(List.of(
                new Interval("f", rounded(highestF / 20), rounded(highestF)),
                new Interval("trigger", rounded(highestTrigger / 20), rounded(highestTrigger))));
        if (withGear) {
            parameters.add(new Interval("selection-shift", LongTerm.SHIFTS.first(), LongTerm.SHIFTS.last()));
        }
        return new RuleFamily(
                "hockey-stick",
                parameters,
                values -> HarvestRule.hockeyStick(
                                values.entrySet().stream()
                                        .map(value -> value.getKey() + " " + Words.exact(value.getValue()))
                                        .collect(Collectors.joining(", ", "hockey-stick, ", "")),
                                Objects.requireNonNull(values.get("f")),
                                Objects.requireNonNull(values.get("trigger")))
                        .withSelectionShift(values.getOrDefault("selection-shift", 0.0)));
    }

    /** To three digits, so that a rule can be written down just as it was tested. */
    static double rounded(double value) {
        return Double.parseDouble(Words.significant(value, 3));
    }
}
