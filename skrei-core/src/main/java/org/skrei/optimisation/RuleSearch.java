package org.skrei.optimisation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.hipparchus.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.hipparchus.random.HaltonSequenceGenerator;
import org.skrei.MonteCarlo;
import org.skrei.Progress;
import org.skrei.forecast.Evaluation;
import org.skrei.forecast.HarvestRule;
import org.skrei.forecast.Performance;
import org.skrei.forecast.Performance.Measure;
import org.skrei.optimisation.BestRule.Tried;
import org.skrei.optimisation.RuleFamily.Interval;

/**
 * Searches the parameters of rules. Points spread over their ranges are screened with a tenth of the runs, and Nelder
 * and Mead's simplex climbs from the best with all runs. Risk moves in steps, so an unsafe rule is penalised by how far
 * the 5th percentile of the spawning stock falls short of Blim, which moves smoothly.
 */
final class RuleSearch {
    /** With fewer runs a risk of 5 % cannot be told. */
    static final int FEWEST_RUNS = 100;

    /** For each parameter. */
    private static final int SCREENED = 24;

    private static final int CLIMBED = 18;

    /** A rule that is run in full has so many times the runs of one that is screened. */
    private static final int FULL_RUN = 10;

    /** So many screened rules on the frontier are run in full. */
    private static final int FRONTIER_POINTS = 6;

    /** A shortfall of 1 % of Blim weighs as 3 % of the value. */
    private static final double PENALTY = 3;

    private static final double FIRST_STEP = 0.12;

    /** Runs rules in closed loop. */
    interface Simulator {
        Evaluation evaluate(List<HarvestRule> rules, int runs, MonteCarlo streams);
    }

    private final Simulator simulator;
    private final Measure value;
    private final Measure risk;
    private final int runs;
    private final MonteCarlo streams;
    private final Progress progress;
    private double blim;
    private int done;
    private int budget;

    RuleSearch(Simulator simulator, Measure value, Measure risk, int runs, MonteCarlo monteCarlo) {
        this.simulator = simulator;
        this.value = value;
        this.risk = risk;
        this.runs = runs;
        streams = monteCarlo.silent();
        progress = monteCarlo.progress();
    }

    /** Every rule that was run in full. */
    List<Tried> through(List<RuleFamily> families) {
        budget = families.stream()
                .mapToInt(family ->
                        (SCREENED + FULL_RUN * CLIMBED) * family.parameters().size() + FULL_RUN * FRONTIER_POINTS)
                .sum();
        List<Tried> all = new ArrayList<>();
        families.forEach(family -> all.addAll(search(family)));
        progress.report(budget, budget);
        return all;
    }

    private List<Tried> search(RuleFamily family) {
        int size = family.parameters().size();
        if (size == 0) {
            return List.of(run(family, Map.of(), runs));
        }
        HaltonSequenceGenerator spread = new HaltonSequenceGenerator(size);
        List<Tried> screened = Stream.generate(spread::nextVector)
                .limit((long) SCREENED * size)
                .map(point -> run(family, values(family, point), Math.max(FEWEST_RUNS, runs / FULL_RUN)))
                .toList();
        double scale = Math.max(
                Double.MIN_NORMAL,
                Math.abs(screened.stream().mapToDouble(Tried::value).max().orElseThrow()));
        Map<Map<String, Double>, Tried> full = new LinkedHashMap<>();
        List<Tried> frontier = frontier(screened);
        IntStream.range(0, FRONTIER_POINTS)
                .mapToObj(i -> frontier.get(i * (frontier.size() - 1) / (FRONTIER_POINTS - 1)))
                .forEach(rule -> full.computeIfAbsent(rule.parameters(), values -> run(family, values, runs)));
        double[] start = point(Collections.max(screened, Comparator.comparingDouble(rule -> score(rule, scale))));
        int most = full.size() + CLIMBED * size;
        // A simplex that has shrunk to one rule asks for no new ones, so the calls are limited too.
        AtomicInteger calls = new AtomicInteger();
        new SimplexOptimizer((iteration, before, now) -> full.size() >= most || calls.get() >= 4 * most)
                .optimize(
                        MaxEval.unlimited(),
                        new ObjectiveFunction(point -> {
                            calls.incrementAndGet();
                            Tried rule =
                                    full.computeIfAbsent(values(family, point), values -> run(family, values, runs));
                            return score(rule, scale) - outside(point);
                        }),
                        GoalType.MAXIMIZE,
                        new InitialGuess(start),
                        new NelderMeadSimplex(Arrays.stream(start)
                                .map(at -> at > 0.5 ? -FIRST_STEP : FIRST_STEP)
                                .toArray()));
        return List.copyOf(full.values());
    }

    /** From the safest. */
    static List<Tried> frontier(List<Tried> rules) {
        List<Tried> frontier = new ArrayList<>();
        rules.stream()
                .sorted(Comparator.comparingDouble(Tried::risk).thenComparingDouble(rule -> -rule.value()))
                .forEachOrdered(rule -> {
                    if (frontier.isEmpty()
                            || rule.value() > frontier.get(frontier.size() - 1).value()) {
                        frontier.add(rule);
                    }
                });
        return frontier;
    }

    private double score(Tried rule, double scale) {
        List<Performance.Year> years = rule.result().years();
        double lowest = years.stream()
                .skip(risk == Measure.PROB3 ? 0 : years.size() / 2)
                .mapToDouble(year -> year.ssb().low())
                .min()
                .orElseThrow();
        double shortfall = rule.isSafe() ? 0 : Math.max(0, 1 - lowest / blim) + rule.risk() - Performance.ACCEPTED_RISK;
        return rule.value() / scale - PENALTY * shortfall;
    }

    /** A slight push back into the ranges, beyond which the rule no longer changes. */
    private static double outside(double[] point) {
        return 0.01
                * Arrays.stream(point)
                        .map(at -> Math.max(0, Math.abs(at - 0.5) - 0.5))
                        .sum();
    }

    private Tried run(RuleFamily family, Map<String, Double> values, int count) {
        Evaluation evaluation = simulator.evaluate(List.of(family.rule().apply(values)), count, streams);
        blim = evaluation.blim();
        done += count < runs ? 1 : FULL_RUN;
        progress.report(Math.min(done, budget - 1), budget);
        Performance result = evaluation.results().get(0);
        return new Tried(
                family,
                values,
                result,
                result.get(value).value(),
                result.get(risk).value());
    }

    /** A point has each parameter's place in its range, from 0 to 1. */
    private static Map<String, Double> values(RuleFamily family, double[] point) {
        Map<String, Double> values = new LinkedHashMap<>();
        for (int i = 0; i < point.length; i++) {
            Interval range = family.parameters().get(i);
            double value = RuleFamily.rounded(range.low() + point[i] * (range.high() - range.low()));
            values.put(range.key(), Math.max(range.low(), Math.min(range.high(), value)));
        }
        return Collections.unmodifiableMap(values);
    }

    private static double[] point(Tried rule) {
        return rule.family().parameters().stream()
                .mapToDouble(range -> (rule.parameters().getOrDefault(range.key(), range.low()) - range.low())
                        / (range.high() - range.low()))
                .toArray();
    }
}
