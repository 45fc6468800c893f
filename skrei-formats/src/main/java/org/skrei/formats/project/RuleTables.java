package org.skrei.formats.project;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.skrei.InputException;
import org.skrei.Limit;
import org.skrei.forecast.Forecast;
import org.skrei.forecast.HarvestRule;
import org.skrei.forecast.IcesPoints;
import org.skrei.forecast.SpawningTime;
import org.skrei.internal.Checks;
import org.skrei.internal.Problems;
import org.skrei.internal.Words;

/** Harvest rules from the {@code [[rule]]} tables of a project. A list in place of a number makes a grid of rules. */
public final class RuleTables {
    private static final Map<String, List<String>> KEYS_BY_TYPE = new TreeMap<>(Map.of(
            "constant-f", List.of("f"),
            "constant-catch", List.of("catch"),
            "hockey-stick", List.of("f", "trigger"),
            "ices", List.of("f", "trigger"),
            "piecewise", List.of("points")));

    private static final List<String> SHARED_NUMBERS =
            List.of("average-years", "max-change", "limit-above", "min-f", "blim", "selection-shift");
    private static final String LOOKS_AHEAD = "limit-looks-ahead";
    private static final String SPAWNING = "spawning";

    private RuleTables() {}

    /** The rules of a project, in its order; none if it has none. */
    public static List<HarvestRule> read(ProjectTable project) {
        Optional<ProjectTable.Entry> entry = project.find("rule");
        if (entry.isEmpty()) {
            return List.of();
        }
        Map<String, HarvestRule> rules = new LinkedHashMap<>();
        Problems problems = new Problems();
        for (Object item : items(entry.get().value())) {
            if (!(item instanceof ProjectTable table)) {
                throw new InputException(
                        entry.get().place() + ": a rule is a table. Start each with [[rule]] on a line of its own.");
            }
            for (HarvestRule rule :
                    problems.attempt(() -> grid(table, Map.of())).orElse(List.of())) {
                if (rules.put(rule.name(), rule) != null) {
                    problems.add(table.place() + ": two rules are named " + Words.quote(rule.name())
                            + ". Give each its own name.");
                }
            }
            Limit.GRID.check(rules.size(), table.place());
        }
        problems.throwIfAny();
        return List.copyOf(rules.values());
    }

    /** The values in {@code chosen} stand in place of the lists of their keys. */
    static List<HarvestRule> grid(ProjectTable table, Map<String, Double> chosen) {
        String type = table.find("type")
                .map(entry -> entry.value().toString().toLowerCase(Locale.ROOT).replace('_', '-'))
                .orElse("");
        List<String> needed = KEYS_BY_TYPE.get(type);
        if (needed == null) {
            throw new InputException(
                    table.find("type").map(ProjectTable.Entry::place).orElse(table.place()) + ": the rule's type is "
                            + (type.isEmpty() ? "missing" : Words.quote(type)) + ". Give one of "
                            + Words.list(KEYS_BY_TYPE.keySet()) + ".");
        }
        boolean ices = type.equals("ices");
        table.allowOnly(Stream.of(
                        List.of("name", "type"),
                        needed,
                        SHARED_NUMBERS,
                        ices ? List.of(LOOKS_AHEAD, SPAWNING) : List.of(LOOKS_AHEAD))
                .flatMap(List::stream)
                .toList());
        for (String key : needed) {
            if (!ices && table.find(key).isEmpty()) {
                throw new InputException(table.place() + ": a " + type + " rule needs the key '" + key + "'. Add it.");
            }
        }
        List<Map<String, Double>> combinations = List.of(Map.of());
        List<String> varied = new ArrayList<>();
        for (ProjectTable.Entry entry : table.entries()) {
            if (SHARED_NUMBERS.contains(entry.name())
                    || (needed.contains(entry.name()) && !entry.name().equals("points"))) {
                List<Double> given = numbers(entry.value(), entry);
                List<Double> values = chosen.containsKey(entry.name()) ? List.of(value(chosen, entry.name())) : given;
                Limit.GRID.check((long) combinations.size() * values.size(), entry.place());
                combinations = combinations.stream()
                        .flatMap(known -> values.stream().map(value -> with(known, entry.name(), value)))
                        .toList();
                if (given.size() > 1 || (table.find("name").isEmpty() && needed.contains(entry.name()))) {
                    varied.add(entry.name());
                }
            }
        }
        String name = table.find("name").map(entry -> entry.value().toString()).orElse(type);
        return combinations.stream()
                .map(values -> rule(
                        table,
                        type,
                        name
                                + varied.stream()
                                        .map(key -> ", " + key + " " + Words.exact(value(values, key)))
                                        .collect(Collectors.joining()),
                        values))
                .toList();
    }

    private static HarvestRule rule(ProjectTable table, String type, String name, Map<String, Double> values) {
        List<List<Double>> points = table.find("points").map(RuleTables::points).orElse(List.of());
        Object looksAhead =
                table.find(LOOKS_AHEAD).map(ProjectTable.Entry::value).orElse(false);
        double years = values.getOrDefault("average-years", 1.0);
        if (!(looksAhead instanceof Boolean ahead) || years != Math.rint(years)) {
            throw new InputException(table.place() + ": give " + LOOKS_AHEAD
                    + " as true or false, and average-years as a whole number.");
        }
        Optional<SpawningTime> spawning = table.find(SPAWNING).map(RuleTables::spawningTime);
        try {
            HarvestRule shape = switch (type) {
                case "constant-f" -> HarvestRule.constantF(name, value(values, "f"));
                case "constant-catch" -> HarvestRule.constantCatch(name, value(values, "catch"));
                case "hockey-stick" -> HarvestRule.hockeyStick(name, value(values, "f"), value(values, "trigger"));
                case "ices" -> ices(name, values);
                default ->
                    HarvestRule.piecewise(
                            name,
                            points.stream()
                                    .map(pair -> new HarvestRule.Point(pair.get(0), pair.get(1)))
                                    .toList());
            };
            shape = values.containsKey("blim") ? shape.withBlim(value(values, "blim")) : shape;
            shape = spawning.map(shape::withSpawningTime).orElse(shape);
            return shape.withAverageYears((int) years)
                    .withChangeLimit(
                            values.getOrDefault("max-change", Double.POSITIVE_INFINITY),
                            value(values, "limit-above"),
                            ahead)
                    .withMinF(value(values, "min-f"))
                    .withSelectionShift(value(values, "selection-shift"));
        } catch (InputException e) {
            throw new InputException(table.place() + ": " + e.getMessage());
        }
    }

    /** What the table leaves out comes from the reference points later. */
    private static HarvestRule ices(String name, Map<String, Double> values) {
        IcesPoints given = IcesPoints.none();
        if (values.containsKey("f")) {
            given = given.with(
                    IcesPoints.Name.FMSY, Checks.between(0, Forecast.MAX_F, value(values, "f"), "The F of a rule"));
        }
        if (values.containsKey("trigger")) {
            given = given.with(
                    IcesPoints.Name.BTRIGGER, Checks.positive(value(values, "trigger"), "The trigger of a rule"));
        }
        return HarvestRule.ices(name).withPoints(given);
    }

    private static SpawningTime spawningTime(ProjectTable.Entry entry) {
        return Stream.of(SpawningTime.values())
                .filter(time -> time.name().equalsIgnoreCase(entry.value().toString()))
                .findAny()
                .orElseThrow(() -> new InputException(entry.place() + ": spawning is "
                        + Words.quote(entry.value().toString()) + ". Give january, spring or autumn."));
    }

    private static List<List<Double>> points(ProjectTable.Entry entry) {
        List<List<Double>> points = items(entry.value()).stream()
                .map(point -> numbers(point, entry))
                .toList();
        if (points.stream().anyMatch(point -> point.size() != 2)) {
            throw new InputException(entry.place()
                    + ": each point is a spawning stock and an F. Write points = [[0, 0], [460000, 0.4]].");
        }
        return points;
    }

    static List<Double> numbers(Object value, ProjectTable.Entry entry) {
        List<?> items = items(value);
        if (items.isEmpty() || !items.stream().allMatch(Number.class::isInstance)) {
            throw new InputException(entry.place() + ": " + entry.key() + " is " + Words.quote(value.toString())
                    + ". Give a number without quotes, or a list of numbers.");
        }
        return items.stream().map(item -> ((Number) item).doubleValue()).toList();
    }

    static List<?> items(Object value) {
        return value instanceof List<?> list ? list : List.of(value);
    }

    private static double value(Map<String, Double> values, String key) {
        return values.getOrDefault(key, 0.0);
    }

    private static Map<String, Double> with(Map<String, Double> known, String key, double value) {
        Map<String, Double> more = new HashMap<>(known);
        more.put(key, value);
        return more;
    }
}
