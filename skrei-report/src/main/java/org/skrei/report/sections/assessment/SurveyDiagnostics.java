package org.skrei.report.sections.assessment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.skrei.Range;
import org.skrei.assessment.Catchability;
import org.skrei.assessment.CohortConsistency;
import org.skrei.assessment.SurvivorEstimate;
import org.skrei.assessment.Xsa;
import org.skrei.assessment.XsaSettings;
import org.skrei.internal.Words;
import org.skrei.report.Axis;
import org.skrei.report.Chart;
import org.skrei.report.Layer;
import org.skrei.report.Section;
import org.skrei.report.Table;
import org.skrei.stock.AgeTable;
import org.skrei.stock.Survey;

/** How an XSA was set, and how it fits its surveys. */
final class SurveyDiagnostics {
    private final Xsa xsa;
    private final List<Catchability> lines;
    private final List<Integer> fleets;

    SurveyDiagnostics(Xsa xsa) {
        this.xsa = xsa;
        this.lines = xsa.catchabilities();
        this.fleets = lines.stream().map(Catchability::fleet).distinct().toList();
    }

    void addTo(Section.Builder section) {
        addSettings(section);
        section.diagnostics("Fit to the surveys");
        for (int fleet : fleets) {
            Survey survey = xsa.surveys().get(fleet);
            section.note("Fleet " + (fleet + 1) + ", " + Words.quote(survey.name()) + ": ages " + ages(fleet)
                    + " as true ages, years "
                    + survey.index().years().overlap(xsa.stock().years()).orElseThrow() + ", fishing from "
                    + Words.exact(survey.start())
                    + " to " + Words.exact(survey.end()) + " of the year.");
            section.add(Bubbles.of("Residuals: " + shortName(survey.name()), "an index", xsa.residuals(fleet)));
        }
        // The same order of fleets gives them the same colours in both charts.
        List<String> names =
                fleets.stream().map(fleet -> xsa.surveys().get(fleet).name()).toList();
        List<SurvivorEstimate> estimates = xsa.survivorEstimates();
        List<SurvivorEstimate> bySource = estimates.stream()
                .sorted(Comparator.comparingInt(
                        estimate -> estimate.shrinkage() ? names.size() : names.indexOf(estimate.source())))
                .toList();
        List<CohortConsistency> consistency = fleets.stream()
                .flatMap(fleet ->
                        CohortConsistency.of(inAssessedYears(xsa.surveys().get(fleet)), ages(fleet)).stream())
                .toList();
        section.add(new Chart(
                "What determines the survivors",
                "Each source's share of the weight in the estimate of a cohort's survivors.",
                Axis.whole("Age in " + xsa.stock().years().last()),
                Axis.of("Weight", "share").between(0, 1),
                layers(bySource, SurvivorEstimate::source, SurvivorEstimate::age, SurvivorEstimate::weight, true)));
        if (!consistency.isEmpty()) {
            section.add(new Chart(
                    "Cohort consistency",
                    "The correlation of a survey's log index with its own index of the same fish a year later. Near 1, it follows year classes well.",
                    Axis.ages(),
                    Axis.of("Correlation with the next age", ""),
                    layers(
                            consistency,
                            CohortConsistency::fleet,
                            CohortConsistency::age,
                            CohortConsistency::correlation,
                            false)));
        }
        section.add(catchabilities())
                .add(survivors(estimates))
                .add(consistency(consistency))
                .add(observations());
    }

    static String shortName(String name) {
        return name.length() > 40 ? name.substring(0, 38) + "…" : name;
    }

    private Range ages(int fleet) {
        var used = lines.stream()
                .filter(line -> line.fleet() == fleet)
                .mapToInt(Catchability::age)
                .summaryStatistics();
        return new Range(used.getMin(), used.getMax());
    }

    private void addSettings(Section.Builder section) {
        XsaSettings settings = xsa.settings();
        Map<String, Object> values = new LinkedHashMap<>();
        values.put("power-age", orNone(settings.powerAge()));
        values.put("plateau-age", orNone(settings.plateauAge()));
        values.put("min-se", Words.exact(settings.minSe()));
        values.put("shrink-f", settings.shrinkF());
        values.put("shrink-se", Words.exact(settings.shrinkSe()));
        values.put("shrink-years", settings.shrinkYears());
        values.put("shrink-ages", orNone(settings.shrinkAges()));
        values.put(
                "shrink-population",
                settings.shrinkPopulation() && settings.powerAge().isPresent());
        values.put("taper-years", orNone(settings.taperYears()));
        settings.taperYears().ifPresent(years -> values.put("taper-power", Words.exact(settings.taperPower())));
        values.put("catch-equation", settings.exactCatchEquation() ? "exact" : "pope");
        values.forEach(section::setting);
        section.note("XSA settings: "
                + values.entrySet().stream()
                        .map(value -> value.getKey() + " " + value.getValue())
                        .collect(Collectors.joining(", "))
                + (settings.iterations().isPresent() ? ". Stopped after " : ". Converged in ")
                + Words.count(xsa.iterations(), "iteration") + ".");
    }

    private static Object orNone(OptionalInt value) {
        return value.isPresent() ? value.getAsInt() : "none";
    }

    private static <T> List<Layer> layers(
            List<T> items, Function<T, String> name, ToDoubleFunction<T> x, ToDoubleFunction<T> y, boolean stacked) {
        List<Layer> layers = new ArrayList<>();
        double[] all = items.stream().mapToDouble(x).distinct().sorted().toArray();
        items.stream()
                .collect(Collectors.groupingBy(name, LinkedHashMap::new, Collectors.toList()))
                .forEach((source, own) -> {
                    double[] values = Arrays.stream(all)
                            .map(at -> own.stream()
                                    .filter(item -> x.applyAsDouble(item) == at)
                                    .mapToDouble(y)
                                    .findFirst()
                                    .orElse(stacked ? 0 : Double.NaN))
                            .toArray();
                    layers.add(
                            stacked
                                    ? Layer.stackedBars(shortName(source), all, values)
                                    : Layer.line(shortName(source), all, values));
                });
        return layers;
    }

    private Table catchabilities() {
        Table.Builder table = Table.builder(
                        "catchability", "Catchabilities: ln N = intercept + slope × ln index", Table.Shown.DETAIL)
                .column("fleet", "Fleet")
                .column("name", "Name")
                .column("age", "Age")
                .column("model", "Model")
                .column("log_q", "ln q")
                .column("log_q_se", "s.e. of ln q")
                .column("intercept", "Intercept")
                .column("slope", "Slope")
                .column("se", "s.e. of a year's ln N")
                .column("years", "Years");
        lines.forEach(line -> table.row(
                line.fleet() + 1,
                xsa.surveys().get(line.fleet()).name(),
                line.age(),
                line.model().name().toLowerCase(Locale.ROOT),
                line.logQ(),
                line.logQStandardError(),
                line.intercept(),
                line.slope(),
                line.standardError(),
                line.years()));
        return table.build();
    }

    private Table survivors(List<SurvivorEstimate> estimates) {
        Table.Builder table = Table.builder(
                        "survivors",
                        "Survivors at the end of " + xsa.stock().years().last() + ", by source",
                        Table.Shown.DETAIL)
                .column("age", "Age in that year")
                .column("source", "Source")
                .column("estimate", "Its estimate")
                .column("weight", "Its weight")
                .column("survivors", "Weighted mean");
        estimates.forEach(estimate -> table.row(
                estimate.age(),
                estimate.source(),
                estimate.survivors(),
                estimate.weight(),
                xsa.survivors(estimate.age())));
        return table.build();
    }

    private static Table consistency(List<CohortConsistency> all) {
        Table.Builder table = Table.builder("consistency", "Cohort consistency", Table.Shown.FILE)
                .column("fleet", "Fleet")
                .column("age", "Age")
                .column("pairs", "Pairs")
                .column("correlation", "Correlation");
        all.forEach(one -> table.row(one.fleet(), one.age(), one.pairs(), one.correlation()));
        return table.build();
    }

    /** The cells that tuned the XSA. The table reads back as surveys. */
    private Table observations() {
        Table.Builder table = Table.builder("surveys", "Survey indices and residuals", Table.Shown.FILE)
                .column("fleet", "Fleet")
                .column("year", "Year")
                .column("age", "Age")
                .column("index", "Index")
                .column("start", "Start")
                .column("end", "End")
                .column("residual", "Log residual");
        for (int fleet : fleets) {
            Survey survey = xsa.surveys().get(fleet);
            boolean shared = xsa.surveys().stream()
                            .filter(other -> other.name().equals(survey.name()))
                            .count()
                    > 1;
            AgeTable residuals = xsa.residuals(fleet);
            for (int year : residuals.years()) {
                residuals.ages().stream()
                        .filter(age -> !Double.isNaN(residuals.get(year, age)))
                        .forEach(age -> table.row(
                                survey.name() + (shared ? " " + (fleet + 1) : ""),
                                year,
                                age,
                                survey.index().get(year, age),
                                survey.start(),
                                survey.end(),
                                residuals.get(year, age)));
            }
        }
        return table.build();
    }

    private Survey inAssessedYears(Survey survey) {
        AgeTable index = survey.index();
        return survey.withIndex(
                index.window(index.years().overlap(xsa.stock().years()).orElseThrow(), index.ages()));
    }
}
