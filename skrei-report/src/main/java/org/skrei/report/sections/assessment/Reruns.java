package org.skrei.report.sections.assessment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.skrei.Range;
import org.skrei.assessment.Indicator;
import org.skrei.assessment.Rerun;
import org.skrei.assessment.Retrospective;
import org.skrei.internal.SettingNames;
import org.skrei.internal.Words;
import org.skrei.report.Axis;
import org.skrei.report.Chart;
import org.skrei.report.Layer;
import org.skrei.report.Section;
import org.skrei.report.Table;
import org.skrei.report.Units;
import org.skrei.report.sections.internal.StockHistory;
import org.skrei.stock.AssessedStock;

/** The assessment run again: without its last years, without a fleet, or with other settings. */
final class Reruns {
    private static final int YEARS_DRAWN = 25;

    private Reruns() {}

    static void addRetrospective(
            Section.Builder section, Retrospective retro, Retrospective.Lifespan lifespan, Units units) {
        section.warnings(retro.warnings());
        if (retro.peels().isEmpty()) {
            return;
        }
        double rho = retro.rho(Indicator.SSB);
        String bounds = " the usual bounds of " + Words.exact(lifespan.low()) + " to " + Words.exact(lifespan.high())
                + " for a " + lifespan.name().toLowerCase(Locale.ROOT) + "-lived stock.";
        section.finding("Over " + Words.count(retro.peels().size(), "peel") + ", Mohn's rho for SSB is "
                + Words.rate(rho) + ", " + (lifespan.accepts(rho) ? "within" : "outside") + bounds);
        retro.rankedWarningOfBias(lifespan).ifPresent(section::warning);
        section.diagnostics("Retrospective");
        Table.Builder table = Table.builder("rho", "Mohn's rho", Table.Shown.SUMMARY)
                .column("quantity", "Quantity")
                .column("rho", "Rho")
                .column("within_bounds", "Within the bounds");
        Map<String, AssessedStock> runs = new LinkedHashMap<>(Map.of("All years", retro.full()));
        retro.peels().forEach(peel -> runs.put("To " + peel.years().last(), peel));
        for (Indicator indicator : Indicator.values()) {
            double own = retro.rho(indicator);
            table.row(
                    StockHistory.key(indicator),
                    Double.isFinite(own) ? own : Double.NaN,
                    Double.isFinite(own) ? lifespan.accepts(own) : "");
            section.add(chart(
                    "Retrospective: " + StockHistory.name(indicator),
                    "Each line is the assessment as it would have been in that year.",
                    indicator,
                    retro.full(),
                    runs,
                    units));
        }
        Table.Builder series = series("retrospective", "peel");
        addRows(series, 0, retro.full());
        retro.peels()
                .forEach(peel -> addRows(
                        series, retro.full().years().last() - peel.years().last(), peel));
        section.add(retrospectiveErrors(retro)).add(table.build()).add(series.build());
    }

    private static Chart retrospectiveErrors(Retrospective retro) {
        double[] ends =
                retro.peels().stream().mapToDouble(peel -> peel.years().last()).toArray();
        return new Chart(
                "Retrospective errors",
                "How far each earlier assessment's last year lay from today's estimate. Mohn's rho is their mean.",
                Axis.whole("Last year of the peel"),
                Axis.of("Difference", "%"),
                Arrays.stream(Indicator.values())
                        .map(indicator -> Layer.bars(
                                StockHistory.name(indicator),
                                ends,
                                retro.peels().stream()
                                        .mapToDouble(peel -> 100 * retro.error(peel, indicator))
                                        .toArray()))
                        .toList());
    }

    static void addReruns(
            Section.Builder section, String title, String name, AssessedStock full, List<Rerun> reruns, Units units) {
        if (reruns.isEmpty()) {
            return;
        }
        Map<String, AssessedStock> runs = new LinkedHashMap<>(Map.of("As assessed", full));
        Table.Builder series = series(name, "run");
        for (Rerun run : reruns) {
            run.rankedWarning(full).ifPresent(section::warning);
            run.stock().ifPresent(stock -> {
                // The table's labels are released with the settings written as options.
                String label = run.change().startsWith("with `")
                        ? SettingNames.asOptions(run.change(), key -> true)
                        : run.change();
                runs.put(SurveyDiagnostics.shortName(label), stock);
                addRows(series, label, stock);
            });
        }
        section.diagnostics(title);
        for (Indicator indicator : List.of(Indicator.SSB, Indicator.FBAR)) {
            section.add(chart(
                    title + ": " + StockHistory.name(indicator),
                    "Where the lines differ, the result depends on that choice.",
                    indicator,
                    full,
                    runs,
                    units));
        }
        section.add(series.build());
    }

    private static Chart chart(
            String title,
            String caption,
            Indicator indicator,
            AssessedStock full,
            Map<String, AssessedStock> runs,
            Units units) {
        List<Layer> layers = new ArrayList<>();
        runs.forEach((name, stock) -> stock.years()
                .overlap(new Range(
                        full.years().last() - YEARS_DRAWN, full.years().last()))
                .ifPresent(years ->
                        layers.add(Layer.line(name, years.values(), years.map(year -> indicator.of(stock, year))))));
        return new Chart(title, caption, Axis.years(), StockHistory.axis(indicator, full, units), layers);
    }

    private static Table.Builder series(String name, String run) {
        return Table.builder(name, name, Table.Shown.FILE)
                .column(run, run)
                .column("year", "Year")
                .column("recruits", "Recruits")
                .column("ssb", "SSB")
                .column("fbar", "Fbar");
    }

    private static void addRows(Table.Builder table, Object run, AssessedStock stock) {
        stock.years().forEach(year -> table.row(run, year, stock.recruits(year), stock.ssb(year), stock.fbar(year)));
    }
}
