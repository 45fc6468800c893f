package org.skrei.report.sections.twostage;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.skrei.Range;
import org.skrei.economics.History;
import org.skrei.internal.Words;
import org.skrei.report.Axis;
import org.skrei.report.Chart;
import org.skrei.report.Layer;
import org.skrei.report.Section;
import org.skrei.report.Table;
import org.skrei.report.Table.Shown;
import org.skrei.report.sections.twostage.internal.Wording;
import org.skrei.symbiosis.PredictionSkill;
import org.skrei.symbiosis.PredictionSkill.Case;

/** The test of the model's predictions against assuming no change. */
final class PredictionTestPart {
    private PredictionTestPart() {}

    static String finding(Optional<PredictionSkill> test) {
        return test.map(skill -> "In years that it has not seen, the model predicts total biomass "
                        + (skill.beatsNoChange() ? "better" : "worse") + " than assuming no change: its error is "
                        + Words.rate(skill.score()) + " times as large (MASE, up to " + PredictionSkill.HORIZON
                        + " years ahead).")
                .orElse("The series is too short to test the model's predictions.");
    }

    static void add(Section.Builder section, Optional<PredictionSkill> test, History history, Wording words) {
        section.finding(finding(test));
        test.ifPresent(skill -> section.diagnostics("The prediction test")
                .add(chart(skill, history, words))
                .add(scores(skill))
                .add(cases(skill, words)));
    }

    private static Chart chart(PredictionSkill skill, History history, Wording words) {
        Range years = history.series().years().latest(20);
        List<Layer> layers = new ArrayList<>();
        skill.cases().stream()
                .collect(Collectors.groupingBy(Case::from, TreeMap::new, Collectors.toList()))
                .forEach((from, run) -> layers.add(Layer.line(
                        "Predictions",
                        new Range(from, from + run.size()).values(),
                        DoubleStream.concat(
                                        DoubleStream.of(run.get(0).noChange()),
                                        run.stream().mapToDouble(Case::predicted))
                                .toArray())));
        layers.add(Layer.points(
                "Observed",
                years.values(),
                years.map(year -> history.stock(year).total())));
        return new Chart(
                "Predictions of total biomass",
                "Each line is from a refit to the years up to its start, under the fishing that followed.",
                Axis.years(),
                Axis.of("Total biomass", words.unit()),
                layers);
    }

    private static Table scores(PredictionSkill skill) {
        Table.Builder table = Table.builder("prediction_skill", "Error over that of assuming no change", Shown.REPORT)
                .column("years_ahead", "Years ahead")
                .column("mase", "MASE");
        new Range(1, PredictionSkill.HORIZON).forEach(ahead -> table.row(String.valueOf(ahead), skill.score(ahead)));
        return table.row("all", skill.score()).build();
    }

    private static Table cases(PredictionSkill skill, Wording words) {
        Table.Builder table = Table.builder("predictions", "Predictions of total biomass", Shown.FILE)
                .column("from_year", "Last year of the refit")
                .column("year", "Year")
                .column("observed", "Observed", words.unit())
                .column("predicted", "Predicted", words.unit())
                .column("no_change", "With no change", words.unit());
        skill.cases()
                .forEach(each ->
                        table.row(each.from(), each.year(), each.observed(), each.predicted(), each.noChange()));
        return table.build();
    }
}
