package org.skrei.report.sections.rebuilding;

import org.skrei.rebuilding.Goal;
import org.skrei.rebuilding.GrowthSettings;
import org.skrei.rebuilding.Rebuilding;
import org.skrei.report.Section;
import org.skrei.report.Units;

/** When a depleted stock recovers, how sure that is, and what may be caught meanwhile. */
public final class RebuildingSection {
    private RebuildingSection() {}

    public static Section of(Rebuilding result, Units units) {
        Section.Builder section = Section.builder("rebuild", "Rebuilding").rankedWarnings(result.rankedWarnings());
        new RecoveryFindings(result, units).addTo(section);
        new GrowthFindings(result, units).addTo(section);
        addRecovery(section, result, units);
        addPolicies(section, result, units);
        addGrowth(section, result, units);
        addDefaults(section, result, units);
        return section.build();
    }

    private static void addRecovery(Section.Builder section, Rebuilding result, Units units) {
        RecoveryCharts charts = new RecoveryCharts(result, units);
        ProjectionTables tables = new ProjectionTables(result, units);
        boolean several = result.scenarios().size() > 1;
        section.heading("The way back").add(charts.fan());
        if (several) {
            section.add(charts.pathsBySlope());
        }
        if (result.isStochastic() && !result.goal().isMetAtStart()) {
            section.add(charts.recoveryTimes());
            if (several) {
                section.add(charts.recoveryBySlope());
            }
        }
        section.add(tables.recovery()).add(tables.projection()).add(tables.recoveryTimes());
    }

    private static void addPolicies(Section.Builder section, Rebuilding result, Units units) {
        RecoveryCharts charts = new RecoveryCharts(result, units);
        ProjectionTables tables = new ProjectionTables(result, units);
        boolean several = NamedProjection.of(result.mainScenario(), units).size() > 1;
        if (several) {
            section.heading("Catch while the stock rebuilds")
                    .add(charts.biomassByPolicy())
                    .add(charts.catchByPolicy());
        }
        if (result.isStochastic()) {
            section.add(result.goal().isMetAtStart() ? charts.aboveLimitByPolicy() : charts.recoveryByPolicy());
            section.add(charts.floorByPolicy());
        }
        section.add(tables.policies()).add(tables.policyProjection());
    }

    private static void addGrowth(Section.Builder section, Rebuilding result, Units units) {
        GrowthCharts charts = new GrowthCharts(result, units);
        GrowthTables tables = new GrowthTables(result, units);
        section.heading("Growth at low biomass")
                .paragraph(
                        "Above the breakpoint the stock grows logistically, with rate r and carrying capacity K. "
                                + "Below it a cubic leads to the origin with slope C, the factor by which a very small stock "
                                + "grows in a year. The logistic itself has C = 1 + r (strong compensation). A lower slope is "
                                + "weak compensation, and one below 1 is depensation: a small enough stock declines even without fishing.")
                .add(charts.growthFactor())
                .add(charts.production())
                .add(tables.parameters());
        result.fit().tests().ifPresent(tests -> section.add(GrowthTables.tests(tests)));
        if (!result.fit().steps().isEmpty()) {
            section.add(tables.steps());
        }
    }

    private static void addDefaults(Section.Builder section, Rebuilding result, Units units) {
        Goal goal = result.goal();
        GrowthSettings growth = result.fit().settings();
        String breakpoint = units.biomass(result.fit().breakpoint());
        if (growth.breakpointYear().isPresent()) {
            section.note("The breakpoint is " + breakpoint + ", the biomass in "
                    + growth.breakpointYear().getAsInt() + ".");
        } else if (growth.breakpoint().isEmpty()) {
            section.note("No breakpoint was given, so " + breakpoint + " is suggested: 20 % of the highest biomass in "
                    + "the series. The slope depends on it; set it with `breakpoint` or `breakpoint-year`.");
        }
        if (result.settings().limit().isEmpty()) {
            section.note("No limit was given, so 20 % of K is used, " + units.biomass(goal.limit())
                    + ". Set the stock's own reference point with `limit`.");
        }
        if (result.isStochastic() && result.settings().floor().isEmpty()) {
            section.note("No floor was given, so half the starting biomass is used. Set it with `floor`.");
        }
        section.setting("breakpoint", result.fit().breakpoint())
                .setting("start", goal.start().biomass())
                .setting("start-year", goal.start().year())
                .setting("limit", goal.limit())
                .setting("floor", goal.floor())
                .setting("sigma", result.sigma());
    }
}
