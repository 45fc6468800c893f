package org.skrei.report.sections.optimisation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.skrei.internal.Words;
import org.skrei.optimisation.FishingPath;
import org.skrei.optimisation.FishingPath.Year;
import org.skrei.optimisation.Optimisation;
import org.skrei.optimisation.PathComparison;
import org.skrei.report.Axis;
import org.skrei.report.Chart;
import org.skrei.report.Layer;
import org.skrei.report.Section;
import org.skrei.report.Table;

/** The optimal path from today's stock, beside today's fishing, steady optimal fishing and the harvest rules. */
final class OptimalPathPart {
    private static final String OPTIMAL = "optimal path";
    private static final String TODAY = "today's fishing";
    private static final int RULES_DRAWN = 2;

    private final Optimisation result;
    private final PathComparison paths;
    private final FishingPath optimal;
    private final Phrasing words;
    private final Map<String, FishingPath> policies = new LinkedHashMap<>();

    OptimalPathPart(Optimisation result, PathComparison paths, Phrasing words) {
        this.result = result;
        this.paths = paths;
        this.words = words;
        optimal = paths.optimal();
        policies.put(OPTIMAL, optimal);
        if (startsClosed()) {
            policies.put("closure, then steady", paths.steadyAfterRest());
        }
        paths.steadyWithBestGear()
                .filter(path -> result.main().bestGear().state().shift() != 0)
                .ifPresent(path -> policies.put("steady optimum, best gear", path));
        paths.steadyWithTodaysGear().ifPresent(path -> policies.put("steady optimum, today's gear", path));
        policies.put(TODAY, paths.today());
        paths.rules().forEach((name, path) -> policies.put("rule: " + name, path));
    }

    private boolean startsClosed() {
        return paths.steadyAfterRest().years().get(0).effort()
                < paths.afterwards().f();
    }

    void addTo(Section.Builder section) {
        addFindings(section);
        String biomass = words.units().biomassLabel();
        section.heading("The optimal path from today's stock")
                .paragraph(
                        "A steady optimum says where to end, not how to get there. In this table it is applied from the first year on,"
                                + " and can then be worth less than other fishing. The rules have a manager who knows the stock exactly.")
                .add(values())
                .add(chart("Fishing mortality", "The mean F of each year.", Axis.of("Fbar", ""), Year::fbar))
                .add(chart("Spawning stock", "Without noise in recruitment.", Axis.of("SSB", biomass), Year::ssb))
                .add(chart("Catch", "Any discards included.", Axis.of("Catch", biomass), Year::catches));
        if (words.priced()) {
            section.add(chart("Rent", "Before discounting.", Axis.of("Rent", words.rentUnit()), Year::rent));
        }
        if (!result.settings().limits().keepsGear()) {
            double[] years = optimal.series(Year::year);
            section.add(new Chart(
                    "Gear on the optimal path",
                    "How many years later in life than today the fish are taken. A closed year has no dot.",
                    Axis.years(),
                    Axis.of("Shift of selection", "years"),
                    Layer.points(
                            Words.capital(OPTIMAL),
                            years,
                            optimal.series(year -> year.effort() > 0 ? year.shift() : Double.NaN))));
        }
        Table.Builder own = yearColumns(Table.builder("path", "The optimal path", Table.Shown.DETAIL));
        optimal.years().forEach(year -> own.row(cells(List.of(), year)));
        Table.Builder all = yearColumns(Table.builder("policy_paths", "Every policy by year", Table.Shown.FILE)
                .column("policy", "Policy"));
        policies.forEach((name, path) -> path.years().forEach(year -> all.row(cells(List.of(name), year))));
        section.add(own.build()).add(all.build());
    }

    private void addFindings(Section.Builder section) {
        double today = paths.today().presentValue();
        boolean discounted = result.main().discount() > 0;
        section.headline("From " + optimal.years().get(0).year() + " on, the optimal path has a "
                + (discounted
                        ? "present value of "
                        : "total over " + (optimal.years().size() + PathComparison.SETTLING_YEARS) + " years of ")
                + words.value(optimal.presentValue()) + ", which is " + words.compared(optimal.presentValue(), today)
                + " today's fishing.");
        long closed =
                optimal.years().stream().takeWhile(year -> year.effort() == 0).count();
        if (closed < optimal.years().size()) {
            Year first = optimal.years().get((int) closed);
            section.finding("The optimal path "
                    + (closed > 0 ? "closes the fishery for " + Words.count(closed, "year") + " and then " : "")
                    + "starts with Fbar " + Words.rate(first.fbar()) + " and a catch of "
                    + words.biomass(first.catches()) + " in " + first.year() + ".");
        }
        paths.pulsePeriod().ifPresent(period -> addPulses(section, period));
        if (policies.values().stream().anyMatch(path -> path.presentValue() > optimal.presentValue()) && hasLimits()) {
            section.finding(
                    "Only the optimal path keeps to the limits that were given, so another policy in the table is worth more.");
        }
        paths.rules().entrySet().stream()
                .limit(RULES_DRAWN)
                .forEach(rule -> section.finding("The rule " + Words.quote(rule.getKey()) + " is worth "
                        + words.value(rule.getValue().presentValue()) + ", which is "
                        + words.compared(rule.getValue().presentValue(), optimal.presentValue())
                        + " the optimal path."));
    }

    private boolean hasLimits() {
        return result.settings().limits().isLimited()
                || result.settings().limits().keepsGear();
    }

    private void addPulses(Section.Builder section, double period) {
        String gain = " It is worth "
                + words.compared(optimal.presentValue(), paths.steadyAfterRest().presentValue())
                + " the optimal steady fishing" + (startsClosed() ? " after a closure." : ".");
        section.finding("The optimal path is pulse fishing: the stock rests while its young grow, and is then fished"
                + " hard, about every " + Words.significant(period, 2) + " years." + gain
                + " This assumes that an idle fleet costs nothing. For an even fishery, give `max-catch-change`.");
    }

    private Table values() {
        Table.Builder table = Table.builder("policies", "Policies from today's stock", Table.Shown.SUMMARY)
                .column("policy", "Policy")
                .column("present_value", result.main().discount() > 0 ? "Present value" : "Total", words.rentUnit())
                .column("first_catch", "First catch", words.units().biomassLabel())
                .column("lowest_ssb", "Lowest SSB", words.units().biomassLabel());
        policies.forEach((name, path) -> table.row(
                name,
                path.presentValue(),
                path.years().get(0).catches(),
                Arrays.stream(path.series(Year::ssb)).min().orElseThrow()));
        return table.build();
    }

    private Chart chart(String title, String caption, Axis axis, ToDoubleFunction<Year> quantity) {
        double[] years = optimal.series(Year::year);
        List<Layer> layers = new ArrayList<>(List.of(
                Layer.line(Words.capital(OPTIMAL), years, optimal.series(quantity)),
                Layer.dashed(Words.capital(TODAY), years, paths.today().series(quantity))));
        paths.rules().entrySet().stream()
                .limit(RULES_DRAWN)
                .forEach(rule -> layers.add(
                        Layer.dashed(rule.getKey(), years, rule.getValue().series(quantity))));
        return new Chart(title, caption, Axis.years(), axis, layers);
    }

    private Table.Builder yearColumns(Table.Builder table) {
        return table.column("year", "Year")
                .column("fbar", "Fbar")
                .column("ssb", "SSB", words.units().biomassLabel())
                .column("catch", "Catch", words.units().biomassLabel())
                .column("rent", Words.capital(words.rent()), words.rentUnit())
                .column("effort", "Effort")
                .column("selection_shift", "Shift", "years");
    }

    private static Object[] cells(List<Object> first, Year year) {
        List<Object> cells = new ArrayList<>(first);
        cells.addAll(List.of(
                year.year(), year.fbar(), year.ssb(), year.catches(), year.rent(), year.effort(), year.shift()));
        return cells.toArray();
    }
}
