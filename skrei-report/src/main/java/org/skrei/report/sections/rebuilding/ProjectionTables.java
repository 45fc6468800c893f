package org.skrei.report.sections.rebuilding;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.skrei.Range;
import org.skrei.rebuilding.CatchPolicy;
import org.skrei.rebuilding.Observation;
import org.skrei.rebuilding.Projection;
import org.skrei.rebuilding.Prospects;
import org.skrei.rebuilding.Rebuilding;
import org.skrei.rebuilding.Scenario;
import org.skrei.rebuilding.Trajectory;
import org.skrei.report.Table;
import org.skrei.report.Units;

/** The tables of the projections. Those without a policy column are for the first policy. */
record ProjectionTables(Rebuilding result, Units units) {
    Table recovery() {
        Table.Builder table = Table.builder("recovery", "Recovery without noise", Table.Shown.SUMMARY)
                .column("slope", "Slope C")
                .column("years", "Years")
                .column("year", "Year")
                .column("biomass", "Biomass then", units.biomass())
                .column("allee_threshold", "Allee threshold", units.biomass())
                .column("kind", "Kind");
        for (Scenario scenario : result.scenarios()) {
            Trajectory path = scenario.main().trajectory();
            table.row(
                    scenario.curve().slope(),
                    RebuildingWords.cell(path.recoveryTime()),
                    RebuildingWords.recoveryYear(path),
                    path.recovery().map(Observation::biomass).orElse(Double.NaN),
                    scenario.curve().alleeThreshold().orElse(Double.NaN),
                    RebuildingWords.kind(scenario.curve().compensation()));
        }
        return table.build();
    }

    Table projection() {
        Table.Builder table = yearColumns(
                Table.builder("projection", "Projection", Table.Shown.DETAIL).column("slope", "Slope C"));
        result.scenarios()
                .forEach(scenario -> addYears(table, List.of(scenario.curve().slope()), scenario.main()));
        return table.build();
    }

    Table policyProjection() {
        Table.Builder table = yearColumns(
                policyColumns(Table.builder("policy_projection", "Projection under each policy", Table.Shown.FILE)));
        for (Scenario scenario : result.scenarios()) {
            NamedProjection.of(scenario, units)
                    .forEach(policy -> addYears(table, policyCells(scenario, policy), policy.projection()));
        }
        return table.build();
    }

    /** The last row of each slope, without a year, holds the runs that never recover. */
    Table recoveryTimes() {
        Table.Builder table = Table.builder("recovery_times", "Distribution of recovery time", Table.Shown.FILE)
                .column("slope", "Slope C")
                .column("years", "Years")
                .column("year", "Year")
                .column("runs", "Runs")
                .column("share", "Share");
        Range years = result.goal().years();
        for (Scenario scenario : result.scenarios()) {
            double slope = scenario.curve().slope();
            Prospects prospects = scenario.main().prospects();
            for (int year : years) {
                long runs = prospects.runsRecoveringIn(year);
                table.row(slope, year - years.first(), year, runs, (double) runs / prospects.runs());
            }
            long never = prospects.runsNotRecovering();
            table.row(slope, "", "", never, (double) never / prospects.runs());
        }
        return table.build();
    }

    Table policies() {
        int deadline = result.targetYear();
        int last = result.goal().years().last();
        Table.Builder table = policyColumns(Table.builder("policies", "Catch policies compared", policiesShown()))
                .column("year", "Rebuilt", "no noise")
                .column("median_year", "Rebuilt", "median")
                .column("p_recovered", "P(rebuilt)", "by " + deadline)
                .column("p_below_floor", "P(floor)", "by " + last)
                .column("p_shortfall", "P(fished out)", "by " + last)
                .column("mean_catch", "Mean catch", units.biomass());
        for (Scenario scenario : result.scenarios()) {
            for (NamedProjection policy : NamedProjection.of(scenario, units)) {
                Prospects prospects = policy.projection().prospects();
                addRow(
                        table,
                        policyCells(scenario, policy),
                        RebuildingWords.recoveryYear(policy.projection().trajectory()),
                        RebuildingWords.cell(prospects.recoveryYear(0.5)),
                        prospects.recovered().get(deadline),
                        prospects.belowFloor().get(last),
                        prospects.shortfall(),
                        prospects.meanCatch());
            }
        }
        return table.build();
    }

    private Table.Shown policiesShown() {
        if (NamedProjection.of(result.mainScenario(), units).size() == 1) {
            return result.isStochastic() ? Table.Shown.REPORT : Table.Shown.FILE;
        }
        return result.scenarios().size() > 2 ? Table.Shown.DETAIL : Table.Shown.SUMMARY;
    }

    private Table.Builder policyColumns(Table.Builder table) {
        return table.column("slope", "Slope C")
                .column("policy", "Policy")
                .column("catch", "Catch", units.biomass())
                .column("harvest_rate", "Rate");
    }

    private static List<Object> policyCells(Scenario scenario, NamedProjection policy) {
        CatchPolicy amounts = policy.projection().policy();
        return List.of(
                scenario.curve().slope(),
                policy.key(),
                amounts.rate() > 0 && amounts.constant() == 0 ? Double.NaN : amounts.constant(),
                amounts.constant() > 0 && amounts.rate() == 0 ? Double.NaN : amounts.rate());
    }

    private Table.Builder yearColumns(Table.Builder table) {
        return table.column("year", "Year")
                .column("biomass", "Without noise", units.biomass())
                .column("low", "2.5 %", units.biomass())
                .column("median", "Median", units.biomass())
                .column("high", "97.5 %", units.biomass())
                .column("p_recovered", "P(rebuilt by then)")
                .column("p_above_limit", "P(above limit)")
                .column("p_below_floor", "P(below floor by then)");
    }

    private void addYears(Table.Builder table, List<Object> first, Projection projection) {
        Prospects prospects = projection.prospects();
        for (int year : result.goal().years()) {
            addRow(
                    table,
                    first,
                    year,
                    projection.trajectory().biomass().get(year),
                    prospects.fan().low().get(year),
                    prospects.fan().median().get(year),
                    prospects.fan().high().get(year),
                    prospects.recovered().get(year),
                    prospects.aboveLimit().get(year),
                    prospects.belowFloor().get(year));
        }
    }

    private static void addRow(Table.Builder table, List<Object> first, Object... rest) {
        table.row(Stream.concat(first.stream(), Arrays.stream(rest)).toArray());
    }
}
