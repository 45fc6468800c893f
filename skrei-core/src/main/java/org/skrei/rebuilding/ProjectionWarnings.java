package org.skrei.rebuilding;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.skrei.Warning;
import org.skrei.internal.Words;
import org.skrei.plausibility.StockScale;
import org.skrei.stock.BiomassSeries;

/** What a user should know before trusting the projections. */
final class ProjectionWarnings {
    static final double NOTABLE_SHARE = 0.01;
    private static final double MANY_REJECTED = 0.1;

    /** Above this r the logistic has no stable equilibrium. */
    private static final double CYCLING_RATE = 2;

    private ProjectionWarnings() {}

    /** The amounts that were typed, against the series, or without one against K and the start. */
    static List<Warning> ofAmounts(Rebuilding result) {
        ProjectionSettings settings = result.settings();
        GrowthSettings growth = result.fit().settings();
        double capacity = result.fit().capacity().value();
        StockScale scale = result.series()
                .map(StockScale::of)
                .orElseGet(() -> StockScale.of(capacity, result.goal().start().biomass()));
        List<Optional<Warning>> found = new ArrayList<>(List.of(
                scale.rebuiltBiomass("`capacity`", growth.capacity().orElse(0)),
                scale.biomass("`breakpoint`", growth.breakpoint().orElse(0)),
                scale.biomass("`start`", settings.start().orElse(0)),
                scale.biomass(
                        "`observed`",
                        settings.observation().map(Observation::biomass).orElse(0.0)),
                scale.biomass("`floor`", settings.floor().orElse(0)),
                scale.rebuiltBiomass("`limit`", settings.limit().orElse(0))
                        .or(() -> unreachableLimit(result.goal(), capacity))));
        settings.policies().forEach(policy -> found.add(scale.catches("`catch`", policy.constant())));
        return found.stream().flatMap(Optional::stream).toList();
    }

    private static Optional<Warning> unreachableLimit(Goal goal, double capacity) {
        return goal.limit() >= capacity
                ? Optional.of(Warning.major("The limit " + Words.number(goal.limit())
                        + " is not below the carrying capacity " + Words.number(capacity)
                        + ", so the stock can pass it only by chance. Check the units."))
                : Optional.empty();
    }

    static List<Warning> of(Rebuilding result, ParameterDraws uncertainty) {
        List<Warning> warnings = new ArrayList<>(
                ofModel(result, uncertainty).stream().map(Warning::minor).toList());
        for (CatchPolicy policy : result.settings().policies()) {
            shortfall(result, policy).map(Warning::major).ifPresent(warnings::add);
        }
        return warnings;
    }

    private static List<String> ofModel(Rebuilding result, ParameterDraws uncertainty) {
        List<String> warnings = new ArrayList<>(ofSettings(result));
        if (uncertainty.rejectedShare() > MANY_REJECTED) {
            warnings.add(Words.percent(uncertainty.rejectedShare()) + " of the parameter values drawn made no growth "
                    + "curve (a negative r, K or slope, or K below the breakpoint) and were drawn again. "
                    + "The parameters are poorly known, so the probabilities are only approximate.");
        }
        List<String> falling = result.scenarios().stream()
                .map(Scenario::curve)
                .filter(curve -> !curve.isIncreasing())
                .map(curve -> Words.number(curve.slope()))
                .toList();
        if (!falling.isEmpty()) {
            warnings.add("With the slope " + Words.list(falling) + " the curve is not increasing below the breakpoint: "
                    + "a larger stock can give a smaller one next year. Try a lower slope or breakpoint.");
        }
        double overshoot = result.scenarios().stream()
                .mapToDouble(scenario -> scenario.main().prospects().overshoot())
                .max()
                .orElse(0);
        if (overshoot > NOTABLE_SHARE) {
            warnings.add("In " + Words.percent(overshoot) + " of the runs the stock rises so far above K that the "
                    + "logistic model takes it to zero. That is the curve's shape and not biology: the risk of falling below "
                    + "the floor is overstated.");
        }
        return warnings;
    }

    private static List<String> ofSettings(Rebuilding result) {
        List<String> warnings = new ArrayList<>();
        Goal goal = result.goal();
        if (result.settings().floor().isPresent() && goal.floor() > goal.start().biomass()) {
            warnings.add("The stock starts below the floor " + Words.number(goal.floor())
                    + ", so the risk of being below it says little.");
        }
        if (result.fit().growthRate().value() > CYCLING_RATE) {
            warnings.add("With r above 2 the logistic cycles or is chaotic, which few stocks are.");
        }
        result.joining()
                .filter(joining -> result.series().isPresent())
                .flatMap(joining -> unknownCatches(result.series().orElseThrow(), joining))
                .ifPresent(warnings::add);
        return warnings;
    }

    private static Optional<String> unknownCatches(BiomassSeries series, Joining joining) {
        List<Integer> years = IntStream.range(
                        joining.from().year(), joining.to().year())
                .filter(year -> Double.isNaN(series.catches().get(year)))
                .boxed()
                .toList();
        return years.isEmpty()
                ? Optional.empty()
                : Optional.of("The series has no catch in " + Words.runs(years) + ". The joining slope takes the "
                        + "first `catch` or `harvest-rate` for those years, and otherwise no catch.");
    }

    /** One warning a policy, for the slopes with which the stock runs out even without noise. */
    private static Optional<String> shortfall(Rebuilding result, CatchPolicy policy) {
        int index = result.settings().policies().indexOf(policy);
        List<String> cases = new ArrayList<>();
        for (Scenario scenario : result.scenarios()) {
            scenario.projections()
                    .get(index)
                    .trajectory()
                    .shortfallYear()
                    .ifPresent(year -> cases.add("in " + year + " with the slope "
                            + Words.number(scenario.curve().slope())));
        }
        String amount = policy.rate() > 0
                ? "a harvest rate of " + Words.number(policy.rate())
                : "a constant catch of " + Words.number(policy.constant()) + " a year";
        return cases.isEmpty()
                ? Optional.empty()
                : Optional.of("The stock cannot supply " + amount + ": without noise it is fished out "
                        + (cases.size() > 3
                                ? "with " + cases.size() + " of the slopes, such as " + cases.get(0)
                                : Words.list(cases))
                        + ".");
    }
}
