package org.skrei.report.sections.rebuilding;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.skrei.Estimate;
import org.skrei.internal.Words;
import org.skrei.rebuilding.CatchPolicy;
import org.skrei.rebuilding.GrowthCurve;
import org.skrei.rebuilding.Projection;
import org.skrei.rebuilding.Rebuilding;
import org.skrei.rebuilding.Screening;
import org.skrei.rebuilding.Screening.Answered;
import org.skrei.rebuilding.Screening.Refused;
import org.skrei.rebuilding.SlopeTest;
import org.skrei.report.Table;

/** One row a stock, with its result or the reason for having none. */
final class ScreeningTable {
    /** A column that only a stock with a result has a value in. */
    private record Measure(String key, String label, Function<Rebuilding, Object> value) {}

    private static final List<Measure> MEASURES = List.of(
            new Measure("breakpoint", "Breakpoint", result -> result.fit().breakpoint()),
            new Measure(
                    "low_years", "Low years", result -> result.fit().lowSteps().size()),
            new Measure("r", "r", result -> result.fit().growthRate().value()),
            new Measure("K", "K", result -> result.fit().capacity().value()),
            new Measure("C", "Slope C", result -> slope(result).value()),
            new Measure("C_low", "2.5 %", result -> slope(result).low()),
            new Measure("C_high", "97.5 %", result -> slope(result).high()),
            new Measure("sigma", "σ", Rebuilding::sigma),
            new Measure("p_strong", "p (strong)", result -> test(result, SlopeTest::strongP)),
            new Measure("p_depensation", "p (depensation)", result -> test(result, SlopeTest::depensationP)),
            new Measure("slope", "Slope projected", result -> curve(result).slope()),
            new Measure(
                    "kind", "Kind", result -> RebuildingWords.kind(curve(result).compensation())),
            new Measure(
                    "allee_threshold",
                    "Allee threshold",
                    result -> curve(result).alleeThreshold().orElse(Double.NaN)),
            new Measure(
                    "start_year", "Last year", result -> result.goal().start().year()),
            new Measure("start", "Biomass", result -> result.goal().start().biomass()),
            new Measure("limit", "Limit", result -> result.goal().limit()),
            new Measure(
                    "years",
                    "Years to recover",
                    result -> RebuildingWords.cell(main(result).trajectory().recoveryTime())),
            new Measure(
                    "year",
                    "Rebuilt",
                    result -> RebuildingWords.recoveryYear(main(result).trajectory())),
            new Measure(
                    "p_recovered",
                    "P(rebuilt)",
                    result -> main(result).prospects().recovered().get(result.targetYear())),
            new Measure(
                    "p_below_floor",
                    "P(floor)",
                    result -> main(result)
                            .prospects()
                            .belowFloor()
                            .get(result.goal().years().last())),
            new Measure(
                    "largest_catch",
                    "Largest catch",
                    result -> amount(result.mainScenario().largestCatch(), CatchPolicy::constant)),
            new Measure(
                    "largest_rate",
                    "Largest rate",
                    result -> amount(result.mainScenario().largestRate(), CatchPolicy::rate)));

    private static final Set<String> FOR_READERS =
            Set.of("low_years", "C", "C_low", "C_high", "kind", "start_year", "start", "limit", "years", "p_recovered");

    private ScreeningTable() {}

    static Table all(Screening screening, Map<String, List<String>> remarks) {
        Table.Builder table = Table.builder("screening", "All stocks", Table.Shown.FILE)
                .column("stock", "Stock")
                .column("status", "Status");
        MEASURES.forEach(measure -> table.column(measure.key(), measure.label()));
        table.column("reason", "Reason").column("warnings", "Warnings").column("read_as", "How it was read");
        for (Screening.Entry entry : screening.entries()) {
            List<Object> row = new ArrayList<>(List.of(entry.stock()));
            if (entry instanceof Answered answered) {
                row.add("result");
                MEASURES.forEach(measure -> row.add(measure.value().apply(answered.result())));
                row.addAll(List.of("", String.join(" ", answered.result().warnings())));
            } else if (entry instanceof Refused refused) {
                row.add(Words.key(refused.obstacle()));
                MEASURES.forEach(measure -> row.add(""));
                row.addAll(List.of(refused.reason(), ""));
            }
            row.add(String.join(" ", remarks.getOrDefault(entry.stock(), List.of())));
            table.row(row.toArray());
        }
        return table.build();
    }

    static Table results(List<Answered> stocks) {
        List<Measure> measures = MEASURES.stream()
                .filter(measure -> FOR_READERS.contains(measure.key()))
                .toList();
        Table.Builder table = Table.builder("screening_results", "Stocks with a result, by slope", Table.Shown.REPORT)
                .column("stock", "Stock");
        measures.forEach(measure -> table.column(measure.key(), measure.label()));
        for (Answered stock : stocks) {
            table.row(Stream.concat(
                            Stream.of(stock.stock()),
                            measures.stream().map(measure -> measure.value().apply(stock.result())))
                    .toArray());
        }
        return table.build();
    }

    static Table reasons(List<Refused> stocks) {
        Table.Builder table = Table.builder("screening_reasons", "Stocks without a result", Table.Shown.DETAIL)
                .column("stock", "Stock")
                .column("reason", "Reason");
        stocks.forEach(stock -> table.row(stock.stock(), stock.reason()));
        return table.build();
    }

    static Estimate slope(Rebuilding result) {
        return result.slopeFromData().orElse(Estimate.of(Double.NaN));
    }

    private static double test(Rebuilding result, Function<SlopeTest, Double> value) {
        return result.fit().tests().map(value).orElse(Double.NaN);
    }

    private static double amount(Optional<Projection> largest, Function<CatchPolicy, Double> value) {
        return largest.map(Projection::policy).map(value).orElse(Double.NaN);
    }

    private static GrowthCurve curve(Rebuilding result) {
        return result.mainScenario().curve();
    }

    private static Projection main(Rebuilding result) {
        return result.mainScenario().main();
    }
}
