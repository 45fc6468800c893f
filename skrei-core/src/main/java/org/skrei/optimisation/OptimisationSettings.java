package org.skrei.optimisation;

import java.util.List;
import org.skrei.InputException;
import org.skrei.Limit;
import org.skrei.forecast.HarvestRule;
import org.skrei.forecast.IcesPoints;
import org.skrei.internal.Words;

/** The discount rates of an {@link Optimisation}, the limits of its path, and the rules to compare with. Immutable. */
public final class OptimisationSettings {
    /** Beyond this rate next year counts for less than a hundredth of this one. */
    private static final double HIGHEST_DISCOUNT = 5;

    private final List<Double> discounts;
    private final PathLimits limits;
    private final List<HarvestRule> rules;
    private final IcesPoints points;

    private OptimisationSettings(
            List<Double> discounts, PathLimits limits, List<HarvestRule> rules, IcesPoints points) {
        this.discounts = discounts;
        this.limits = limits;
        this.rules = List.copyOf(rules);
        this.points = points;
    }

    /** Rates of 0, 0.05 and 0.1, and a free path of fifty years. */
    public static OptimisationSettings defaults() {
        return new OptimisationSettings(List.of(0.0, 0.05, 0.1), PathLimits.none(), List.of(), IcesPoints.none());
    }

    /** Year t counts e^(−rate·t). */
    public OptimisationSettings withDiscounts(List<Double> rates) {
        Limit.GRID.check(rates.size(), "`discount`");
        if (rates.isEmpty()) {
            throw InputException.about("discount", "is empty. Give one or more rates, such as 0.05.");
        }
        for (double rate : rates) {
            if (!(rate >= 0 && rate <= HIGHEST_DISCOUNT)) {
                throw InputException.about(
                        "discount",
                        "is " + Words.exact(rate) + ". Give a rate from 0 to " + Words.exact(HIGHEST_DISCOUNT)
                                + ", such as 0.05 for 5 %."
                                + (rate == Double.POSITIVE_INFINITY ? " Open access is always reported." : ""));
            }
        }
        return new OptimisationSettings(rates.stream().map(Math::abs).distinct().toList(), limits, rules, points);
    }

    public OptimisationSettings withLimits(PathLimits pathLimits) {
        return new OptimisationSettings(discounts, pathLimits, rules, points);
    }

    /** Rules to set beside the optimal path. */
    public OptimisationSettings withRules(List<HarvestRule> compared) {
        return new OptimisationSettings(discounts, limits, compared, points);
    }

    /** Reference points. They do not limit the optimum, but a warning says when it is outside them. */
    public OptimisationSettings withPoints(IcesPoints known) {
        return new OptimisationSettings(discounts, limits, rules, known);
    }

    IcesPoints points() {
        return points;
    }

    public List<Double> discounts() {
        return discounts;
    }

    /** The rate of the path and of the findings: the first above zero, if there is one. */
    public double mainDiscount() {
        return discounts.stream().filter(rate -> rate > 0).findFirst().orElse(0.0);
    }

    public PathLimits limits() {
        return limits;
    }

    public List<HarvestRule> rules() {
        return rules;
    }
}
