package org.skrei.report.sections.rebuilding;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import org.skrei.internal.Words;
import org.skrei.rebuilding.Goal;
import org.skrei.rebuilding.Prospects;
import org.skrei.rebuilding.Rebuilding;
import org.skrei.rebuilding.Scenario;
import org.skrei.report.Section;
import org.skrei.report.Units;

/** Answers the manager's questions: when, how sure, can it fail, and how much may be caught. */
final class RecoveryFindings {
    private final Rebuilding result;
    private final Units units;
    private final Goal goal;
    private final Scenario lead;
    private final Prospects prospects;

    RecoveryFindings(Rebuilding result, Units units) {
        this.result = result;
        this.units = units;
        this.goal = result.goal();
        this.lead = result.mainScenario();
        this.prospects = lead.main().prospects();
    }

    void addTo(Section.Builder section) {
        section.keyFigure(
                "Biomass in " + year(goal.start().year()),
                units.biomass(goal.start().biomass()),
                Words.percent(goal.start().biomass() / goal.limit()) + " of the limit");
        if (goal.isMetAtStart()) {
            section.headline(alreadyAbove());
        } else {
            section.headline(when());
            addKeyFigures(section);
        }
        if (result.isStochastic()) {
            section.finding(risk());
        }
        if (result.scenarios().size() > 1 && !goal.isMetAtStart()) {
            section.headline(acrossSlopes());
        }
        if (result.settings().targetYear().isPresent()) {
            section.headline(largest());
        }
    }

    private void addKeyFigures(Section.Builder section) {
        OptionalInt median = prospects.recoveryYear(0.5);
        String policy = NamedProjection.of(lead, units).get(0).label().replace("Moratorium", "no catch");
        section.keyFigure(
                "Back above the limit",
                median.isPresent() ? year(median.getAsInt()) : "not by " + year(lastYear()),
                (result.isStochastic() ? "median; " : "") + policy + ", " + RebuildingWords.slope(lead));
        if (result.isStochastic()) {
            int deadline = result.targetYear();
            section.keyFigure(
                    "Rebuilt by " + year(deadline),
                    Words.percent(prospects.recovered().get(deadline)),
                    "of " + Words.count(prospects.runs(), "run"));
        }
    }

    private String alreadyAbove() {
        String future = result.isStochastic()
                ? Words.percent(prospects.aboveLimit().get(lastYear())) + " of the runs are above the limit in "
                        + year(lastYear())
                : "it is at " + units.biomass(endWithoutNoise()) + " in " + year(lastYear());
        return "The stock is already at or above its limit of " + units.biomass(goal.limit()) + " in "
                + year(goal.start().year()) + ", so there is nothing to rebuild. " + condition() + ", " + future + ".";
    }

    private String when() {
        String opening =
                condition() + ", the stock of " + units.biomass(goal.start().biomass()) + " in "
                        + year(goal.start().year());
        String limit = " its limit of " + units.biomass(goal.limit());
        if (!result.isStochastic()) {
            return opening
                    + lead.main()
                            .trajectory()
                            .recovery()
                            .map(reached -> " reaches" + limit + " in " + year(reached.year()) + ", after "
                                    + Words.count(reached.year() - goal.start().year(), "year"))
                            .orElseGet(() -> " does not reach" + limit + " by " + year(lastYear())
                                    + (endWithoutNoise() < goal.start().biomass() ? ": it falls to " : ": it grows to ")
                                    + units.biomass(endWithoutNoise()))
                    + ". This leaves out all uncertainty.";
        }
        OptionalInt median = prospects.recoveryYear(0.5);
        if (median.isEmpty()) {
            return opening + " probably does not reach" + limit + " by " + year(lastYear()) + ": it does so in "
                    + Words.percent(prospects.recovered().get(lastYear())) + " of the runs.";
        }
        OptionalInt safe = prospects.recoveryYear(0.95);
        return opening + " has a 50 % chance of reaching" + limit + " by " + year(median.getAsInt())
                + (safe.isPresent()
                        ? ", and a 95 % chance by " + year(safe.getAsInt())
                        : ", and a chance of "
                                + Words.percent(prospects.recovered().get(lastYear())) + " by " + year(lastYear()))
                + ".";
    }

    private String risk() {
        String failures =
                goal.isMetAtStart() ? "" : share(prospects.runsNotRecovering()) + " fail to reach the limit and ";
        String supply = prospects.shortfall() > 0
                ? " In " + Words.percent(prospects.shortfall())
                        + " the stock cannot supply the catch and is fished out."
                : "";
        return "Of " + Words.count(prospects.runs(), "run") + " to " + year(lastYear()) + ", " + failures
                + share(Math.round(prospects.belowFloor().get(lastYear()) * prospects.runs()))
                + " fall below the floor of " + units.biomass(goal.floor()) + "." + supply
                + " The runs have noise of σ = "
                + Words.rate(result.sigma())
                + (result.hasParameterUncertainty()
                        ? " and differ in the estimated parameters."
                        : " and take the parameters as known.");
    }

    private String share(long runs) {
        return runs == 0 ? "none" : Words.percent((double) runs / prospects.runs());
    }

    private String acrossSlopes() {
        List<Integer> times = new ArrayList<>();
        List<String> failing = new ArrayList<>();
        for (Scenario scenario : result.scenarios()) {
            scenario.main()
                    .trajectory()
                    .recoveryTime()
                    .ifPresentOrElse(
                            times::add,
                            () -> failing.add(Words.number(scenario.curve().slope())));
        }
        if (times.isEmpty()) {
            return "Without noise, none of the slopes brings recovery by " + year(lastYear()) + ".";
        }
        int least = Collections.min(times);
        int most = Collections.max(times);
        return "Without noise, recovery takes " + (least < most ? least + " to " : "") + Words.count(most, "year")
                + (least < most ? ", depending on the slope" : "")
                + (failing.isEmpty()
                        ? ""
                        : "; with C = " + Words.list(failing) + " it does not come by " + year(lastYear()))
                + ".";
    }

    private String largest() {
        int target = result.targetYear();
        if (goal.isMetAtStart()) {
            return "As the stock starts above its limit, the target year sets no bound on the catch.";
        }
        String aim = " by " + year(target)
                + (result.isStochastic()
                        ? " with a probability of "
                                + Words.percent(result.settings().probability())
                        : "")
                + (result.scenarios().size() > 1 ? " (" + RebuildingWords.slope(lead) + ")" : "");
        if (lead.largestCatch().isEmpty() || lead.largestRate().isEmpty()) {
            return "Not even a moratorium rebuilds the stock" + aim
                    + (result.isStochastic()
                            ? ": it gives "
                                    + Words.percent(lead.moratorium()
                                            .prospects()
                                            .recovered()
                                            .get(target))
                            : "")
                    + ".";
        }
        return "The most that can be caught if the stock is to be rebuilt" + aim + " is a constant "
                + units.biomass(lead.largestCatch().get().policy().roundedDown().constant()) + " a year, or "
                + Words.significant(
                        100 * lead.largestRate().get().policy().roundedDown().rate(), 3)
                + " % of the biomass each year."
                + danger(lead.largestCatch().get().prospects());
    }

    /** A constant catch does not ease off in bad years, so the runs that miss the target may lose the stock. */
    private static String danger(Prospects constant) {
        return constant.risksCollapse()
                ? " That constant catch fishes the stock out in " + Words.percent(constant.shortfall())
                        + " of the runs."
                : "";
    }

    private String condition() {
        return NamedProjection.condition(lead.main().policy(), units) + " and the slope " + RebuildingWords.slope(lead);
    }

    private double endWithoutNoise() {
        return lead.main().trajectory().biomass().get(lastYear());
    }

    private int lastYear() {
        return goal.years().last();
    }

    private String year(int year) {
        return RebuildingWords.year(result, year);
    }
}
