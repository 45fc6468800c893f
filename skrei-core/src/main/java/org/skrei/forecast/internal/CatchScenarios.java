package org.skrei.forecast.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.skrei.Warning;
import org.skrei.forecast.CatchOption;
import org.skrei.forecast.CatchTable;
import org.skrei.forecast.Forecast;
import org.skrei.forecast.HarvestRule;
import org.skrei.forecast.IcesPoints;
import org.skrei.forecast.IcesPoints.Name;
import org.skrei.internal.Words;

/** The rows that a catch table has by default. */
public final class CatchScenarios {
    private static final String ICES_RULE = "ICES advice rule";

    private static final double LARGE_CHANGE = 0.25;

    private CatchScenarios() {}

    /** The points that all ICES rules among these state alike. */
    public static IcesPoints pointsOf(List<HarvestRule> rules) {
        IcesPoints shared = IcesPoints.none();
        for (Name name : List.of(Name.FMSY, Name.BTRIGGER, Name.BLIM)) {
            List<OptionalDouble> values = rules.stream()
                    .filter(HarvestRule::isIces)
                    .map(rule -> rule.icesPoints().get(name))
                    .distinct()
                    .toList();
            if (values.size() == 1 && values.get(0).isPresent()) {
                shared = shared.with(name, values.get(0).getAsDouble());
            }
        }
        return shared;
    }

    /**
     * The points for next year's ICES rule. Where the stock ends below Blim even without a catch, the rule gives zero at
     * any FMSY, so a missing one is taken as zero.
     */
    public static IcesPoints pointsForNextYear(Forecast forecast, IcesPoints points) {
        return endsBelowUnfished(forecast, points.get(Name.BLIM))
                ? points.or(IcesPoints.none().with(Name.FMSY, 0))
                : points;
    }

    /** Whether the stock is below Blim after the year of the quota even without a catch. False without a Blim. */
    public static boolean endsBelowUnfished(Forecast forecast, OptionalDouble blim) {
        return forecast.atF("", 0).nextSsb() < blim.orElse(0);
    }

    /** The user's rules, and after them the ICES rule if they lack it and its points are known. */
    public static List<HarvestRule> withIcesRule(List<HarvestRule> rules, IcesPoints points) {
        HarvestRule ices = HarvestRule.ices(ICES_RULE).withPoints(points);
        boolean there =
                rules.stream().anyMatch(rule -> rule.isIces() || rule.name().equals(ICES_RULE));
        return there || ices.needsPoints()
                ? rules
                : Stream.concat(rules.stream(), Stream.of(ices)).toList();
    }

    /**
     * The first row of a table again, for a stock whose cannibalism is held fixed and under the points that go with that.
     * Empty if the rule has no FMSY there.
     *
     * @param written the user's rules before they took any points
     */
    public static Optional<CatchOption> firstWithFixedCannibalism(
            CatchTable table, List<HarvestRule> written, IcesPoints points, Forecast fixed) {
        CatchOption first = table.rows().get(0).option();
        if (table.advised().isEmpty()) {
            return Optional.of(fixed.atF(first.basis(), Math.min(Forecast.MAX_F, first.fbar())));
        }
        return withIcesRule(written, points).stream()
                .findFirst()
                .map(rule -> rule.withPoints(points))
                .filter(rule -> !rule.needsPoints())
                .map(fixed::under);
    }

    /** A warning if the advised catch differs by over a quarter from the one with cannibalism held fixed. */
    public static Optional<Warning> warningOfCannibalism(CatchTable table, CatchOption held) {
        return table.advised()
                .map(row -> row.option().catches() / held.catches() - 1)
                .filter(change -> Double.isFinite(change) && Math.abs(change) > LARGE_CHANGE)
                .map(change -> Warning.major("The advised catch is " + Words.percent(Math.abs(change))
                        + (change > 0 ? " higher" : " lower") + " because cannibalism is taken to follow the size of"
                        + " the stock. Single-species advice holds it fixed, so check the feeding data."));
    }

    /**
     * The usual options, those that were asked for, and the further rows of an advice sheet whose points exist.
     *
     * @param steadyFmsy the F of the highest steady catch, which stands in where no FMSY is in force
     */
    public static List<CatchOption> of(
            Forecast forecast,
            IcesPoints points,
            OptionalDouble steadyFmsy,
            OptionalDouble fPointOne,
            List<Double> levels,
            List<Double> catches) {
        List<CatchOption> options = new ArrayList<>();
        // As in SAM, the status quo continues the F of a survey-only year.
        options.add(forecast.atF(
                "status quo F",
                Math.min(Forecast.MAX_F, Forecast.of(forecast.model()).interimF())));
        options.add(forecast.atF("zero catch", 0));
        (points.has(Name.FMSY) ? points.get(Name.FMSY) : steadyFmsy)
                .ifPresent(f -> options.add(forecast.atF("FMSY", f)));
        fPointOne.ifPresent(f -> options.add(forecast.atF("F0.1", f)));
        levels.forEach(f -> options.add(forecast.atF("F = " + Words.exact(f), f)));
        catches.forEach(amount -> options.add(forecast.atCatch("catch = " + Words.exact(amount), amount)));
        for (Name name : List.of(Name.FLOWER, Name.FUPPER, Name.FPA, Name.FLIM)) {
            points.get(name).ifPresent(f -> options.add(forecast.atF(name.label(), f)));
        }
        for (Name name : List.of(Name.BLIM, Name.BPA, Name.BTRIGGER)) {
            points.get(name)
                    .ifPresent(ssb ->
                            forecast.atNextSsb("SSB = " + name.label(), ssb).ifPresent(options::add));
        }
        if (forecast.lastQuota() > 0) {
            options.add(forecast.atCatch("unchanged quota", forecast.lastQuota()));
        }
        return options;
    }
}
