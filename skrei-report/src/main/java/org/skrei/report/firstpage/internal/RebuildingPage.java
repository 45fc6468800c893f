package org.skrei.report.firstpage.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.skrei.Range;
import org.skrei.internal.Rounding;
import org.skrei.internal.Words;
import org.skrei.rebuilding.CatchPolicy;
import org.skrei.rebuilding.Goal;
import org.skrei.rebuilding.Projection;
import org.skrei.rebuilding.Prospects;
import org.skrei.rebuilding.Rebuilding;
import org.skrei.rebuilding.Scenario;
import org.skrei.report.Axis;
import org.skrei.report.Chart;
import org.skrei.report.Layer;
import org.skrei.report.Section;
import org.skrei.report.Units;
import org.skrei.stock.BiomassSeries;

/** The first page of a depleted stock: its history, and the way to recovery. */
public final class RebuildingPage {
    private static final int YEARS_AFTER = 6;

    private final Rebuilding result;
    private final Goal goal;
    private final Scenario lead;
    private final Units units;

    public RebuildingPage(Rebuilding result, Units units) {
        this.result = result;
        this.units = units;
        goal = result.goal();
        lead = result.mainScenario();
    }

    public void addTo(Section.Builder page) {
        Optional<Projection> largest = lead.largestRate().filter(any -> !goal.isMetAtStart());
        String start = Rounding.text(goal.start().biomass(), units.biomass());
        String share = Words.percent(goal.start().biomass() / goal.limit());
        page.headline(largest.map(this::advice).orElseGet(this::outlook))
                .finding("In " + year(goal.start().year()) + " the biomass was " + start + ", which is " + share
                        + " of its limit of " + Rounding.text(goal.limit(), units.biomass()) + ".")
                .keyFigure(
                        "Biomass, " + year(goal.start().year()),
                        start,
                        (goal.isMetAtStart() ? "✓ " : "✗ ") + share + " of the limit");
        largest.ifPresent(most -> page.keyFigure(
                "Largest catch, " + year(goal.start().year()),
                units.biomass(most.policy().roundedDown().rate() * goal.start().biomass()),
                amount(most.policy().roundedDown())));
        if (!goal.isMetAtStart()) {
            Stream.concat(Stream.of(lead.main()), largest.stream())
                    .forEach(projection -> addRecovery(page, projection));
        }
        result.series().ifPresent(series -> addHistory(page, series));
        Map<String, Prospects> policies = new LinkedHashMap<>(
                Map.of(label(lead.main().policy()), lead.main().prospects()));
        largest.ifPresent(most -> policies.put(label(most.policy().roundedDown()), most.prospects()));
        Range years = yearsShown(policies.values());
        page.add(wayBack(policies, years));
        if (result.isStochastic() && !goal.isMetAtStart()) {
            page.add(chance(policies, years));
        }
    }

    /** A share of the biomass eases off in bad years, which a constant catch does not. */
    private String advice(Projection largest) {
        CatchPolicy policy = largest.policy().roundedDown();
        return "To rebuild the stock by " + year(result.targetYear()) + withProbability()
                + ", each year's catch should be at most "
                + amount(policy) + ": "
                + units.biomass(policy.rate() * goal.start().biomass()) + " in "
                + year(goal.start().year()) + ".";
    }

    private String outlook() {
        if (goal.isMetAtStart()) {
            return "The stock is at or above its limit, so there is nothing to rebuild.";
        }
        if (result.settings().targetYear().isPresent()) {
            return "Not even a moratorium rebuilds the stock by " + year(result.targetYear()) + withProbability() + ".";
        }
        OptionalInt median = lead.main().prospects().recoveryYear(0.5);
        String with = "With " + policy(lead.main().policy()) + ", the stock ";
        if (median.isEmpty()) {
            return with + (result.isStochastic() ? "probably does not" : "does not") + " reach its limit by "
                    + year(goal.years().last()) + ".";
        }
        return with + (result.isStochastic() ? "has a 50 % chance of reaching" : "reaches") + " its limit by "
                + year(median.getAsInt()) + ".";
    }

    private void addRecovery(Section.Builder page, Projection projection) {
        IntFunction<String> by = percent -> {
            OptionalInt year = projection.prospects().recoveryYear(percent / 100.0);
            return year.isPresent()
                    ? "by " + year(year.getAsInt())
                    : "after " + year(goal.years().last());
        };
        page.keyFigure(
                "Rebuilt with " + policy(projection.policy().roundedDown()),
                by.apply(50),
                result.isStochastic() ? "50 % chance; 95 % " + by.apply(95) : "without uncertainty");
    }

    private String withProbability() {
        return result.isStochastic()
                ? " with a probability of " + Words.percent(result.settings().probability())
                : "";
    }

    private String policy(CatchPolicy policy) {
        return policy.equals(CatchPolicy.MORATORIUM)
                ? "no catch"
                : "a catch of " + amount(policy).replace(" of the biomass", "");
    }

    private String amount(CatchPolicy policy) {
        return policy.rate() > 0
                ? Words.significant(100 * policy.rate(), 3) + " % of the biomass"
                : units.biomass(policy.constant());
    }

    private String label(CatchPolicy policy) {
        return Words.capital(policy(policy));
    }

    /** Time may be counted from zero. */
    private String year(int year) {
        return (goal.start().year() == 0 ? "year " : "") + year;
    }

    private void addHistory(Section.Builder page, BiomassSeries series) {
        double[] years = series.years().values();
        page.add(PageFrame.byYear(
                "Biomass",
                units.biomassLabel(),
                List.of(
                        Layer.line("Biomass", years, series.biomass().values()),
                        Layer.horizontal("Limit", goal.limit()))));
        if (Arrays.stream(series.catches().values()).anyMatch(amount -> amount > 0)) {
            page.add(PageFrame.byYear(
                    "Catch",
                    units.biomassLabel(),
                    List.of(Layer.stackedBars("Catch", years, series.catches().values()))));
        }
    }

    /** Until a little after the target year, and after each policy has an even chance. */
    private Range yearsShown(Collection<Prospects> policies) {
        int last = goal.years().last();
        int end = policies.stream()
                .mapToInt(prospects ->
                        goal.isMetAtStart() ? last : prospects.recoveryYear(0.5).orElse(last))
                .reduce(result.settings().targetYear().orElse(goal.start().year()), Math::max);
        return new Range(goal.start().year(), Math.min(last, end + YEARS_AFTER));
    }

    private Chart wayBack(Map<String, Prospects> policies, Range years) {
        List<Layer> layers = new ArrayList<>();
        policies.forEach((name, prospects) -> {
            Prospects.Fan fan = prospects.fan();
            layers.add(Layer.line(name, years.values(), years.map(fan.median()::get)));
            layers.add(Layer.band(name, years.values(), years.map(fan.low()::get), years.map(fan.high()::get)));
        });
        layers.add(Layer.horizontal("Limit", goal.limit()));
        return PageFrame.byYear(
                "The way back", units.biomassLabel() + (result.isStochastic() ? ", with 95 % bands" : ""), layers);
    }

    private Chart chance(Map<String, Prospects> policies, Range years) {
        List<Layer> layers = new ArrayList<>();
        policies.forEach((name, prospects) -> layers.add(Layer.line(
                name,
                years.values(),
                years.map(year -> 100 * prospects.recovered().get(year)))));
        result.settings().targetYear().ifPresent(year -> layers.add(Layer.vertical("Target year", year)));
        Axis probability = Axis.of("Probability", "%").between(0, 100);
        return new Chart("Chance of recovery", "%", Axis.years(), probability, layers);
    }
}
