package org.skrei.report.sections.rebuilding;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.skrei.Estimate;
import org.skrei.Range;
import org.skrei.internal.Words;
import org.skrei.rebuilding.Obstacle;
import org.skrei.rebuilding.Rebuilding;
import org.skrei.rebuilding.Screening;
import org.skrei.rebuilding.Screening.Answered;
import org.skrei.rebuilding.Screening.Refused;
import org.skrei.rebuilding.SlopeTest;
import org.skrei.report.Axis;
import org.skrei.report.Chart;
import org.skrei.report.Layer;
import org.skrei.report.Section;
import org.skrei.report.Table;

/** Growth at low biomass and the prospects for recovery, across many stocks. */
public final class ScreeningSection {
    private static final int HIGHEST_SHOWN = 4;

    private ScreeningSection() {}

    /**
     * The section of a screening.
     *
     * @param remarks by stock, how its series was read
     */
    public static Section of(Screening screening, Map<String, List<String>> remarks) {
        List<Answered> answered = entries(screening, Answered.class).stream()
                .sorted(Comparator.comparingDouble(
                        stock -> ScreeningTable.slope(stock.result()).value()))
                .toList();
        List<Refused> refused = entries(screening, Refused.class);
        Section.Builder section = Section.builder("rebuild", "Screening for rebuilding")
                .headline("Of " + Words.count(screening.entries().size(), "stock") + ", the data give a result for "
                        + answered.size() + " and a reason for having none for " + refused.size() + ".")
                .keyFigure(
                        "Stocks with a result",
                        Words.whole(answered.size()),
                        "of " + screening.entries().size());
        screening.refusal().ifPresent(section::refuse);
        if (!answered.isEmpty()) {
            addResults(section, answered);
        }
        if (!refused.isEmpty()) {
            section.add(obstacles(refused)).add(ScreeningTable.reasons(refused));
        }
        return section.add(ScreeningTable.all(screening, remarks))
                .note("Unless they were given, each stock's breakpoint is 20 % of its highest biomass and its limit "
                        + "20 % of its K. Where a stock has no total biomass, its spawning stock is used instead.")
                .note("With `out`, screening.csv has a row for each stock, with its warnings and how it was read. "
                        + "For the full report of one stock, name it with `stock`.")
                .build();
    }

    private static <T> List<T> entries(Screening screening, Class<T> type) {
        return screening.entries().stream()
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    private static void addResults(Section.Builder section, List<Answered> stocks) {
        List<Answered> tested = stocks.stream()
                .filter(stock -> stock.result().fit().tests().isPresent())
                .toList();
        if (!tested.isEmpty()) {
            long depensatory = count(tested, result -> tests(result).showsDepensation());
            long slower = count(tested, result -> result.fit().isSlowerThanLogistic());
            section.headline("Among " + Words.count(tested.size(), "stock") + " with an estimated slope, growth at "
                            + "low biomass is significantly slower than the logistic says in " + slower
                            + ", and depensation is significant in " + depensatory
                            + ". About one stock in forty will show either by chance.")
                    .keyFigure("Slower than the logistic", Words.whole(slower), "at low biomass")
                    .keyFigure("Depensation", Words.whole(depensatory), "95 % interval below 1")
                    .add(ranked(tested))
                    .add(againstLogistic(tested));
        }
        section.finding("In their last year, "
                        + count(stocks, result -> !result.goal().isMetAtStart())
                        + " of the stocks with a result are below their limit.")
                .add(ScreeningTable.results(stocks));
        long warned = count(stocks, result -> !result.warnings().isEmpty());
        if (warned > 0) {
            section.warning("The results for " + Words.count(warned, "stock")
                    + " come with warnings. Read them in screening.csv before quoting any one.");
        }
    }

    private static Chart ranked(List<Answered> stocks) {
        double[] rank = new Range(1, stocks.size()).values();
        return new Chart(
                "Slopes at the origin",
                "Each stock's estimate with its 95 % interval. Below 1, a very small stock declines even without fishing. "
                        + "The axis ends at " + HIGHEST_SHOWN + " at most.",
                Axis.whole("Stocks in order of slope").between(0, stocks.size() + 1),
                slopeAxis(stocks),
                intervals(stocks),
                points("Estimate", rank, stocks),
                Layer.horizontal("C = 1", 1));
    }

    /** An upright stroke for each stock: from the low end to the high end, and then a gap. */
    private static Layer intervals(List<Answered> stocks) {
        double[] x = new double[3 * stocks.size()];
        double[] y = new double[x.length];
        for (int i = 0; i < stocks.size(); i++) {
            Estimate slope = ScreeningTable.slope(stocks.get(i).result());
            Arrays.fill(x, 3 * i, 3 * i + 3, i + 1);
            y[3 * i] = slope.low();
            y[3 * i + 1] = slope.high();
            y[3 * i + 2] = Double.NaN;
        }
        return Layer.line("", x, y);
    }

    private static Chart againstLogistic(List<Answered> stocks) {
        double[] logistic = values(stocks, ScreeningSection::logisticSlope);
        double[] ends = {1, Arrays.stream(logistic).max().orElseThrow()};
        return new Chart(
                "The slope against the logistic's",
                "Stocks below the dashed line grow more slowly at low biomass than the logistic says.",
                Axis.of("1 + r", ""),
                slopeAxis(stocks),
                points("Stock", logistic, stocks),
                Layer.dashed("Strong compensation", ends, ends),
                Layer.horizontal("C = 1", 1));
    }

    private static Axis slopeAxis(List<Answered> stocks) {
        boolean cut = count(stocks, result -> ScreeningTable.slope(result).high() > HIGHEST_SHOWN) > 0;
        return Axis.of("Slope C", "").between(0, cut ? HIGHEST_SHOWN : Double.NaN);
    }

    private static Layer points(String name, double[] x, List<Answered> stocks) {
        return Layer.points(name, x, values(stocks, ScreeningSection::slope))
                .labelled(stocks.stream().map(Answered::stock).toList());
    }

    private static Table obstacles(List<Refused> stocks) {
        Table.Builder table = Table.builder("screening_obstacles", "Why stocks have no result", Table.Shown.SUMMARY)
                .column("reason", "Reason")
                .column("stocks", "Stocks");
        stocks.stream()
                .collect(Collectors.groupingBy(Refused::obstacle, TreeMap::new, Collectors.counting()))
                .forEach((obstacle, count) -> table.row(words(obstacle), count));
        return table.build();
    }

    private static String words(Obstacle obstacle) {
        return switch (obstacle) {
            case BAD_INPUT -> "The stock's rows are not valid, or the options do not suit them";
            case TOO_FEW_YEARS -> "Too few years with biomass and catch";
            case NO_LOW_YEARS -> "No years, or too few, below the breakpoint";
            case LOGISTIC_UNDETERMINED -> "The series does not determine r or K";
            case SLOPE_UNDETERMINED -> "The series does not determine the slope";
        };
    }

    private static long count(List<Answered> stocks, Predicate<Rebuilding> holds) {
        return stocks.stream().map(Answered::result).filter(holds).count();
    }

    private static double[] values(List<Answered> stocks, ToDoubleFunction<Rebuilding> value) {
        return stocks.stream().map(Answered::result).mapToDouble(value).toArray();
    }

    private static SlopeTest tests(Rebuilding result) {
        return result.fit().tests().orElseThrow();
    }

    private static double slope(Rebuilding result) {
        return ScreeningTable.slope(result).value();
    }

    private static double logisticSlope(Rebuilding result) {
        return 1 + result.fit().growthRate().value();
    }
}
