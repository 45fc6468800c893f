package org.skrei.report.sections.cannibalism;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.skrei.Range;
import org.skrei.internal.Words;
import org.skrei.predation.Agreement;
import org.skrei.predation.CrossValidation;
import org.skrei.predation.CrossValidation.Model;
import org.skrei.predation.CrossValidation.Prediction;
import org.skrei.predation.Prey;
import org.skrei.predation.internal.Seasons;
import org.skrei.report.Axis;
import org.skrei.report.Chart;
import org.skrei.report.Layer;
import org.skrei.report.Section;
import org.skrei.report.Table;
import org.skrei.report.Units;

/** How well suitabilities transfer between years: the verdict, the scores and the paper's Tables 1 to 5. */
final class CrossValidationPart {
    /** With more stomach years than this, the tables of single years go to files only. */
    private static final int MOST_TABLES_SHOWN = 10;

    private static final int MOST_POINTS = 600;

    private final CrossValidation validation;
    private final Units units;
    private final Prey prey;
    private final List<String> names;
    private final List<Integer> years;

    CrossValidationPart(CrossValidation validation, Units units) {
        this.validation = validation;
        this.units = units;
        prey = validation.prey();
        names = prey.names();
        years = validation.direct().stomachYears();
    }

    void addTo(Section.Builder section) {
        section.warnings(validation.warnings());
        addFindings(section);
        int own = prey.ages().size();
        section.heading("Do suitabilities transfer from year to year?")
                .paragraph(
                        "Each stomach year's suitabilities predict what was eaten in the other sampled years, and the"
                                + " predictions are compared with those years' own stomachs. A score of 1 is perfect; predictions"
                                + " that are all wrong by a factor of two score 0.67. The fixed diet takes one year's diet shares"
                                + " as they are, whatever prey is available: a feeding model should beat it.")
                .add(scatter("Own young: predicted against direct", new Range(0, own - 1)))
                .add(scatter("Outside food: predicted against direct", new Range(own, prey.count() - 1)))
                .add(scores())
                .add(predictions());
        validation.chosen().predictions().stream()
                .collect(Collectors.groupingBy(Prediction::year, TreeMap::new, Collectors.toList()))
                .forEach((year, predictions) -> section.add(paperTable(year, predictions)));
    }

    private void addFindings(Section.Builder section) {
        Agreement score = validation.cannibalism(validation.chosen());
        if (score.verdict().isEmpty()) {
            section.finding(
                    "The stomachs hold none of the stock's own young, so there is no cannibalism to cross-validate.");
            return;
        }
        String verdict = score.verdict().get().name().toLowerCase(Locale.ROOT);
        section.headline(
                "Suitabilities transfer " + verdict + " from one year to another. Predicted from another year's"
                        + " stomachs, the weight of own young eaten scores " + score(score) + " out of 1, and "
                        + Words.percent(score.withinTwo()) + " of the " + Words.whole(score.count())
                        + " predictions are within a factor of two.");
        section.keyFigure(
                "Cross-validation score", score(score), "suitabilities transfer " + verdict + " between years");
        Agreement fixed = validation.cannibalism(validation.fixedDiet());
        section.finding("In the cross-validation over " + Words.count(years.size(), "stomach year") + ", the score of "
                + score(score) + " is " + comparison(score, fixed) + " the " + score(fixed)
                + " of diets that never change.");
        Agreement paper = validation.cannibalism(validation.models().get(0));
        for (Model model : validation.models().subList(1, validation.models().size())) {
            Agreement extended = validation.cannibalism(model);
            section.finding("With " + model.name().replace('-', ' ').replace("+", " and ") + " the score is "
                    + score(extended) + ", " + comparison(extended, paper) + " the " + score(paper)
                    + " of the paper's model.");
        }
    }

    private static String score(Agreement agreement) {
        return String.format(Locale.ROOT, "%.2f", agreement.score());
    }

    private static String comparison(Agreement one, Agreement other) {
        return one.isBetterThan(other) ? "better than" : other.isBetterThan(one) ? "worse than" : "about as good as";
    }

    private Table scores() {
        Table.Builder table = Table.builder("cross_validation_scores", "Cross-validation scores", Table.Shown.SUMMARY)
                .column("model", "Model")
                .column("prey", "Prey")
                .column("score", "Score")
                .column("typical_factor", "Typical factor")
                .column("within_two", "Share within 2")
                .column("predictions", "Predictions");
        for (Model model : allModels()) {
            Map<String, Agreement> scores = new LinkedHashMap<>();
            scores.put(prey.species(), validation.cannibalism(model));
            for (int i = prey.ages().size(); i < prey.count(); i++) {
                scores.put(names.get(i), validation.agreement(model, i));
            }
            scores.values().removeIf(score -> score.count() == 0);
            scores.forEach((name, score) -> table.row(
                    model.name(), name, score.score(), score.typicalFactor(), score.withinTwo(), (long) score.count()));
        }
        return table.build();
    }

    private Table predictions() {
        Table.Builder table = Table.builder("cross_validation", "Cross-validation", Table.Shown.FILE)
                .column("model", "Model")
                .column("year", "Year")
                .column("quarter", "Season")
                .column("stomach_year", "Stomach year")
                .column("prey", "Prey")
                .column("direct", "Direct")
                .column("predicted", "Predicted");
        for (Model model : validation.models()) {
            model.predictions()
                    .forEach(one -> table.row(
                            model.name(),
                            one.year(),
                            one.season(),
                            one.basis(),
                            names.get(one.prey()),
                            one.direct(),
                            one.predicted()));
        }
        return table.build();
    }

    /** In the paper's layout: for each season the direct VPA, then a row for each stomach year. */
    private Table paperTable(int year, List<Prediction> predictions) {
        Table.Builder table = Table.builder(
                        "cross_validation/" + year,
                        "Consumption in " + year + ": direct, and from each stomach year's suitabilities",
                        years.size() <= MOST_TABLES_SHOWN ? Table.Shown.DETAIL : Table.Shown.FILE)
                .column("quarter", "Season")
                .column("basis", "Stomachs");
        names.forEach(name -> table.column(name, name, units.biomassLabel()));
        predictions.stream()
                .collect(Collectors.groupingBy(
                        Prediction::season,
                        TreeMap::new,
                        Collectors.groupingBy(Prediction::basis, TreeMap::new, Collectors.toList())))
                .forEach((season, byBasis) -> {
                    table.row(row(season, "direct", byBasis.firstEntry().getValue(), Prediction::direct));
                    byBasis.forEach(
                            (basis, some) -> table.row(row(season, basis.toString(), some, Prediction::predicted)));
                });
        return table.build();
    }

    private static Object[] row(int season, String basis, List<Prediction> byPrey, Function<Prediction, Double> value) {
        return Stream.concat(Stream.of(season, basis), byPrey.stream().map(value))
                .toArray();
    }

    private Chart scatter(String title, Range preyShown) {
        List<Prediction> shown = validation.chosen().predictions().stream()
                .filter(one ->
                        one.heldOut() && preyShown.contains(one.prey()) && one.direct() > 0 && one.predicted() > 0)
                .toList();
        List<Layer> layers = new ArrayList<>();
        int step = 1 + shown.size() / MOST_POINTS;
        for (int i : preyShown) {
            List<Prediction> all = shown.stream().filter(one -> one.prey() == i).toList();
            List<Prediction> some = IntStream.range(0, all.size())
                    .filter(k -> k % step == 0)
                    .mapToObj(all::get)
                    .toList();
            if (!some.isEmpty()) {
                layers.add(points(names.get(i), some));
            }
        }
        double[] ends = {
            shown.stream().mapToDouble(Prediction::direct).min().orElse(1),
            shown.stream().mapToDouble(Prediction::direct).max().orElse(10)
        };
        layers.add(Layer.line("", ends, ends));
        return new Chart(
                title,
                "A point is one prey in one season, predicted from another year; on the line the two agree. Zeros cannot"
                        + " be drawn, but count in the score."
                        + (step > 1 ? " One point in " + step + " is shown." : ""),
                Axis.logarithmic("From the year's own stomachs", units.biomassLabel()),
                Axis.logarithmic("Predicted", units.biomassLabel()),
                layers);
    }

    private Layer points(String name, List<Prediction> some) {
        int seasons = validation.direct().stock().seasons();
        return Layer.points(
                        name,
                        some.stream().mapToDouble(Prediction::direct).toArray(),
                        some.stream().mapToDouble(Prediction::predicted).toArray())
                .labelled(some.stream()
                        .map(one -> Seasons.name(one.year(), one.season(), seasons) + " from " + one.basis())
                        .toList());
    }

    private List<Model> allModels() {
        return Stream.concat(validation.models().stream(), Stream.of(validation.fixedDiet()))
                .toList();
    }
}
