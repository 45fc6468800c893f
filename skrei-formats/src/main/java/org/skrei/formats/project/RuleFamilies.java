package org.skrei.formats.project;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.skrei.optimisation.RuleFamily;
import org.skrei.optimisation.RuleFamily.Interval;

/** The {@code [[rule]]} tables of a project as rules to search: a list of numbers gives the range of its key. */
public final class RuleFamilies {
    private RuleFamilies() {}

    /** One family for each table, in the project's order. */
    public static List<RuleFamily> read(ProjectTable project) {
        return RuleTables.read(project).isEmpty()
                ? List.of()
                : RuleTables.items(project.find("rule").orElseThrow().value()).stream()
                        .map(table -> family((ProjectTable) table))
                        .toList();
    }

    private static RuleFamily family(ProjectTable table) {
        List<Interval> ranges = new ArrayList<>();
        for (ProjectTable.Entry entry : table.entries()) {
            if (entry.value() instanceof List<?> list && list.get(0) instanceof Number && list.size() > 1) {
                List<Double> values = RuleTables.numbers(list, entry);
                ranges.add(new Interval(entry.name(), Collections.min(values), Collections.max(values)));
            }
        }
        return new RuleFamily(table.place(), ranges, values -> {
            Map<String, Double> chosen = new HashMap<>(values);
            chosen.computeIfPresent("average-years", (key, years) -> Math.rint(years));
            return RuleTables.grid(table, chosen).get(0);
        });
    }
}
