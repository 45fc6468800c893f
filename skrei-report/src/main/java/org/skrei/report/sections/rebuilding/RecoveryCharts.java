package org.skrei.report.sections.rebuilding;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.skrei.Range;
import org.skrei.internal.Words;
import org.skrei.rebuilding.Goal;
import org.skrei.rebuilding.Projection;
import org.skrei.rebuilding.Prospects;
import org.skrei.rebuilding.Rebuilding;
import org.skrei.rebuilding.Scenario;
import org.skrei.report.Axis;
import org.skrei.report.Chart;
import org.skrei.report.Layer;
import org.skrei.report.Units;
import org.skrei.stock.YearSeries;

/** The charts of the projections. They end soon after the stock has recovered, so that the way there fills them. */
final class RecoveryCharts {
    private static final int YEARS_AFTER = 8;

    /** The palette's size: more lines could not be told apart. */
    private static final int MOST_LINES = 11;

    private final Rebuilding result;
    private final Units units;
    private final Goal goal;
    private final Scenario lead;

    RecoveryCharts(Rebuilding result, Units units) {
        this.result = result;
        this.units = units;
        this.goal = result.goal();
        this.lead = result.mainScenario();
    }

    Chart pathsBySlope() {
        Range years = shown(mains());
        List<Layer> layers =
                bySlope(years, projection -> projection.trajectory().biomass());
        addMarks(layers);
        return new Chart(
                "Biomass for each slope",
                condition() + " and without noise. On this logarithmic scale, steady growth is a straight line.",
                Axis.years(),
                Axis.logarithmic("Biomass", units.biomassLabel())
                        .between(Math.pow(10, Math.floor(Math.log10(goal.start().biomass())) - 1), Double.NaN),
                layers);
    }

    Chart fan() {
        Range years = shown(List.of(lead.main()));
        double[] x = years.values();
        Prospects.Fan fan = lead.main().prospects().fan();
        List<Layer> layers = new ArrayList<>();
        boolean random = result.isStochastic();
        if (random) {
            layers.add(Layer.band("Projection", x, years.map(fan.low()::get), years.map(fan.high()::get)));
            layers.add(Layer.band(
                    "Projection", x, years.map(fan.lowerQuartile()::get), years.map(fan.upperQuartile()::get)));
        }
        layers.add(Layer.line("Projection", x, years.map(fan.median()::get)));
        if (random) {
            layers.add(Layer.dashed(
                    "Without noise", x, years.map(lead.main().trajectory().biomass()::get)));
        }
        result.series()
                .ifPresent(series -> layers.add(Layer.line(
                        "Observed", series.years().values(), series.biomass().values())));
        addMarks(layers);
        return new Chart(
                "Projected biomass",
                condition() + " and " + RebuildingWords.slope(lead) + "."
                        + (random ? " The line is the median; the bands hold 50 % and 95 % of the runs." : ""),
                Axis.years(),
                biomassAxis(),
                layers);
    }

    Chart recoveryTimes() {
        Prospects prospects = lead.main().prospects();
        Range years = shown(List.of(lead.main()));
        double later = prospects.recovered().get(goal.years().last())
                - prospects.recovered().get(years.last());
        return new Chart(
                "Time to recovery",
                condition() + " and " + RebuildingWords.slope(lead) + ". Of " + Words.count(prospects.runs(), "run")
                        + ", "
                        + (later > 0 ? Words.whole(Math.round(later * prospects.runs())) + " recover later and " : "")
                        + (prospects.runsNotRecovering() == 0 ? "none" : Words.whole(prospects.runsNotRecovering()))
                        + " fail to recover by "
                        + RebuildingWords.year(result, goal.years().last()) + ".",
                Axis.whole("Years to recovery"),
                Axis.of("Share of runs", "%"),
                Layer.bars(
                        "Runs",
                        years.map(year -> year - years.first()),
                        years.map(year -> 100.0 * prospects.runsRecoveringIn(year) / prospects.runs())));
    }

    Chart recoveryBySlope() {
        return probabilities(
                "Probability of recovery for each slope",
                condition() + ": the share of runs that have reached the limit by each year.",
                bySlope(shown(mains()), projection -> projection.prospects().recovered()));
    }

    Chart biomassByPolicy() {
        List<Layer> layers =
                byPolicy(policyYears(), prospects -> prospects.fan().median());
        layers.add(Layer.horizontal("Limit", goal.limit()));
        return new Chart(
                "Biomass under each policy",
                (result.isStochastic() ? "The median, with " : "With ") + RebuildingWords.slope(lead) + ".",
                Axis.years(),
                biomassAxis(),
                layers);
    }

    Chart recoveryByPolicy() {
        List<Layer> layers = byPolicy(policyYears(), Prospects::recovered);
        result.settings().targetYear().ifPresent(year -> {
            layers.add(Layer.vertical("Target year", year));
            layers.add(Layer.horizontal("Required", result.settings().probability()));
        });
        return probabilities(
                "Probability of recovery",
                "The share of runs that have reached the limit by each year, with " + RebuildingWords.slope(lead) + ".",
                layers);
    }

    Chart aboveLimitByPolicy() {
        return probabilities(
                "Probability of being above the limit",
                "The share of runs at or above the limit in each year, with " + RebuildingWords.slope(lead) + ".",
                byPolicy(goal.years(), Prospects::aboveLimit));
    }

    Chart catchByPolicy() {
        List<NamedProjection> policies = NamedProjection.of(lead, units);
        return new Chart(
                "Mean catch under each policy",
                "The catch really taken, as a mean over the runs and "
                        + Words.count(result.settings().horizon(), "year") + ".",
                Axis.categories("Policy", List.of("")),
                Axis.of("Catch a year", units.biomassLabel()),
                policies.stream()
                        .map(policy -> Layer.bars(policy.label(), new double[] {0}, new double[] {
                            policy.projection().prospects().meanCatch()
                        }))
                        .toList());
    }

    Chart floorByPolicy() {
        return new Chart(
                "Risk of falling below the floor",
                "The share of runs that have been below " + units.biomass(goal.floor()) + " by each year, with "
                        + RebuildingWords.slope(lead) + ".",
                Axis.years(),
                Axis.of("Probability", ""),
                byPolicy(goal.years(), Prospects::belowFloor));
    }

    private static Chart probabilities(String title, String caption, List<Layer> layers) {
        return new Chart(
                title, caption, Axis.years(), Axis.of("Probability", "").between(0, 1), layers);
    }

    private void addMarks(List<Layer> layers) {
        result.joining()
                .ifPresent(joining -> layers.add(Layer.marker(
                        "Observed", joining.to().year(), joining.to().biomass())));
        layers.add(Layer.horizontal("Limit", goal.limit()));
    }

    private List<Layer> bySlope(Range years, Function<Projection, YearSeries> values) {
        boolean named = result.scenarios().size() <= MOST_LINES;
        return result.scenarios().stream()
                .map(scenario -> Layer.line(
                        named || scenario.equals(lead) ? RebuildingWords.slope(scenario) : "",
                        years.values(),
                        years.map(values.apply(scenario.main())::get)))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private List<Layer> byPolicy(Range years, Function<Prospects, YearSeries> values) {
        return NamedProjection.of(lead, units).stream()
                .map(policy -> Layer.line(
                        policy.label(),
                        years.values(),
                        years.map(values.apply(policy.projection().prospects())::get)))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private Range policyYears() {
        return shown(NamedProjection.of(lead, units).stream()
                .map(NamedProjection::projection)
                .toList());
    }

    private List<Projection> mains() {
        return result.scenarios().stream().map(Scenario::main).toList();
    }

    /** Until nearly all the runs that recover have done so; the whole horizon if any projection has few such runs. */
    private Range shown(List<Projection> projections) {
        int last = goal.years().last();
        int end = result.settings().targetYear().orElse(goal.start().year());
        for (Projection projection : projections) {
            double finalShare = projection.prospects().recovered().get(last);
            boolean settles = finalShare > 0.5 && !goal.isMetAtStart();
            end = Math.max(
                    end,
                    settles
                            ? projection
                                    .prospects()
                                    .recoveryYear(0.98 * finalShare)
                                    .orElse(last)
                            : last);
        }
        return new Range(goal.start().year(), Math.min(last, end + YEARS_AFTER));
    }

    private Axis biomassAxis() {
        return Axis.of("Biomass", units.biomassLabel());
    }

    private String condition() {
        return NamedProjection.condition(lead.main().policy(), units);
    }
}
