package org.skrei.report.sections.optimisation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.skrei.forecast.Performance;
import org.skrei.forecast.Performance.Measure;
import org.skrei.internal.Words;
import org.skrei.optimisation.BestRule;
import org.skrei.optimisation.BestRule.Tried;
import org.skrei.report.Axis;
import org.skrei.report.Chart;
import org.skrei.report.Layer;
import org.skrei.report.Section;
import org.skrei.report.Table;

/** The best harvest rule, its score on new random numbers, and the frontier of value against risk. */
final class BestRulePart {
    private final BestRule best;
    private final Phrasing words;
    private final Performance scored;
    private final Performance today;
    private final boolean inValue;

    BestRulePart(BestRule best, Phrasing words) {
        this.best = best;
        this.words = words;
        scored = best.fresh().results().get(0);
        today = best.fresh().results().get(1);
        inValue = best.aim() == BestRule.Aim.VALUE;
    }

    void addTo(Section.Builder section) {
        String name = describe(best.winner().orElseGet(() -> best.frontier().get(0)));
        String blim = words.biomass(best.fresh().blim());
        if (best.winner().isPresent()) {
            section.headline("The rule with the highest " + aim() + " at a risk of at most 5 % is " + name
                    + ". On new random numbers it gives " + outcome(scored)
                    + ". The risk is that of a spawning stock below " + blim + ".");
        } else {
            section.refuse("None of the rules that were tried keeps the risk of a spawning stock below " + blim
                    + " within 5 %. The safest is " + name + ", with " + outcome(scored)
                    + ". Let the search reach a lower F or a higher trigger.");
        }
        section.finding("In the same simulation as that rule, today's F gives " + outcome(today) + "."
                        + (inValue
                                ? " These present values count "
                                        + Words.count(best.fresh().settings().horizon(), "year")
                                        + " with noise in recruitment, so they cannot be compared with that of an optimal path."
                                : ""))
                .rankedWarnings(best.warnings())
                .warnings(best.fresh().warnings())
                .heading("The best harvest rule")
                .paragraph("Each rule was run "
                        + Words.whole(best.fresh().settings().runs()) + " times for "
                        + Words.count(best.fresh().settings().horizon(), "year")
                        + " in closed loop, with noise in recruitment, assessment and catch.")
                .add(scores())
                .add(frontier())
                .add(fan())
                .add(tried());
    }

    /** The name of a searched rule ends with its parameters, which a quoted name would cut short. */
    private static String describe(Tried rule) {
        String name = rule.result().rule().name();
        if (rule.parameters().isEmpty()) {
            return Words.quote(name);
        }
        int end = rule.parameters().keySet().stream()
                .mapToInt(key -> name.lastIndexOf(", " + key + " "))
                .filter(at -> at > 0)
                .min()
                .orElse(name.length());
        return Words.quote(name.substring(0, end)) + " with "
                + Words.list(rule.parameters().entrySet().stream()
                        .map(parameter -> parameter.getKey() + " = " + Words.exact(parameter.getValue()))
                        .toList());
    }

    private String aim() {
        return inValue ? "present value" : "mean catch";
    }

    private String aimUnit() {
        return inValue ? words.rentUnit() : words.units().biomassLabel();
    }

    private double value(Performance result) {
        return result.get(best.aim().measure()).value();
    }

    private double risk(Performance result) {
        return result.get(best.risk()).value();
    }

    private String outcome(Performance result) {
        return "a " + aim() + " of " + (inValue ? words.value(value(result)) : words.biomass(value(result)))
                + " and a highest yearly risk of " + Words.percent(risk(result));
    }

    private Table scores() {
        Table.Builder table = measures(Table.builder("best_rule", "The best rule", Table.Shown.REPORT)
                        .column("random_numbers", "Random numbers"))
                .column("value_se", "Error of the " + aim(), aimUnit())
                .column("risk_se", "Error of the risk");
        best.winner().ifPresent(winner -> addScore(table, "search", winner.result()));
        addScore(table, "new", scored);
        addScore(table, "new", today);
        return table.build();
    }

    private void addScore(Table.Builder table, String numbers, Performance result) {
        List<Object> cells = new ArrayList<>(List.of(numbers));
        cells.addAll(cells(result));
        cells.add(result.get(best.aim().measure()).standardError());
        cells.add(result.get(best.risk()).standardError());
        table.row(cells.toArray());
    }

    private Table tried() {
        List<String> keys = best.tried().stream()
                .flatMap(rule -> rule.parameters().keySet().stream())
                .distinct()
                .toList();
        List<Tried> frontier = best.frontier();
        Table.Builder table = measures(
                        Table.builder("rule_search", "Every rule that was run in full", Table.Shown.DETAIL))
                .column("on_frontier", "On the frontier");
        keys.forEach(key -> table.column("rule_" + key.replace('-', '_'), key));
        for (Tried rule : best.tried()) {
            List<Object> cells = new ArrayList<>(cells(rule.result()));
            cells.add(frontier.contains(rule));
            keys.forEach(key -> cells.add(rule.parameters().getOrDefault(key, Double.NaN)));
            table.row(cells.toArray());
        }
        return table.build();
    }

    private Table.Builder measures(Table.Builder table) {
        return table.column("rule", "Rule")
                .column("value", Words.capital(aim()), aimUnit())
                .column("risk", "Highest yearly risk")
                .column("catch", "Mean catch", words.units().biomassLabel())
                .column("catch_change", "Yearly change in catch")
                .column("fbar", "Mean Fbar");
    }

    private List<Object> cells(Performance result) {
        return List.of(
                result.rule().name(),
                value(result),
                risk(result),
                result.get(Measure.CATCH).value(),
                result.get(Measure.CATCH_CHANGE).value(),
                result.get(Measure.FBAR).value());
    }

    private Chart frontier() {
        List<Tried> all = best.tried();
        double lowest = Math.min(Arrays.stream(values(all)).min().orElseThrow(), Math.min(value(scored), value(today)));
        return new Chart(
                Words.capital(aim()) + " against risk",
                "No rule that was tried has both more value and less risk than one on the frontier."
                        + " The large dots are scored on new random numbers.",
                Axis.of("Highest yearly risk of SSB below Blim", "%"),
                Axis.of(Words.capital(aim()), aimUnit()).between(lowest - 0.02 * Math.abs(lowest), Double.NaN),
                Layer.points("", risks(all), values(all))
                        .labelled(all.stream()
                                .map(rule -> rule.result().rule().name())
                                .toList()),
                Layer.line("Frontier", risks(best.frontier()), values(best.frontier())),
                Layer.marker(
                        best.winner().isPresent() ? "Best rule" : "Safest rule", 100 * risk(scored), value(scored)),
                Layer.marker("Today's F", 100 * risk(today), value(today)),
                Layer.vertical("5 %", 100 * Performance.ACCEPTED_RISK));
    }

    private Chart fan() {
        List<Performance.Year> years = scored.years();
        double[] x = years.stream().mapToDouble(Performance.Year::year).toArray();
        return new Chart(
                "Spawning stock under the rule",
                "The median, and the band that holds 90 % of the runs.",
                Axis.years(),
                Axis.of("SSB", words.units().biomassLabel()),
                Layer.band(
                        "SSB",
                        x,
                        years.stream().mapToDouble(year -> year.ssb().low()).toArray(),
                        years.stream().mapToDouble(year -> year.ssb().high()).toArray()),
                Layer.line(
                        "SSB",
                        x,
                        years.stream().mapToDouble(year -> year.ssb().median()).toArray()),
                Layer.horizontal("Blim", best.fresh().blim()));
    }

    private static double[] risks(List<Tried> rules) {
        return rules.stream().mapToDouble(rule -> 100 * rule.risk()).toArray();
    }

    private static double[] values(List<Tried> rules) {
        return rules.stream().mapToDouble(Tried::value).toArray();
    }
}
