package org.skrei.report.sections.assessment;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.skrei.Range;
import org.skrei.assessment.CatchCurve;
import org.skrei.assessment.SumOfProducts;
import org.skrei.report.Axis;
import org.skrei.report.Chart;
import org.skrei.report.Layer;
import org.skrei.report.Section;
import org.skrei.report.Table;
import org.skrei.report.Units;
import org.skrei.report.sections.internal.StockHistory;
import org.skrei.separable.SeparableFit;
import org.skrei.stock.AgeTable;
import org.skrei.stock.AssessedStock;
import org.skrei.stock.YearSeries;

/** What the catches say by themselves. */
final class CatchDiagnostics {
    private static final int COHORTS_DRAWN = 25;

    private CatchDiagnostics() {}

    static void addSeparable(Section.Builder section, SeparableFit fit) {
        Range ages = fit.numbers().ages();
        Table.Builder selection = Table.builder("selection", "Selection", Table.Shown.DETAIL)
                .column("age", "Age")
                .column("selection", "F relative to the reference age");
        ages.forEach(age -> selection.row(age, fit.selection(1, age)));
        section.finding(
                        "Catches alone do not fix the level of F: the last years follow from the reference F and the terminal selection that were given.")
                .diagnostics("Fit of the separable model")
                .add(new Chart(
                        "Selection",
                        "F at each age relative to the reference age, the same in all years.",
                        Axis.ages(),
                        Axis.of("Selection", ""),
                        Layer.line("Selection", ages.values(), ages.map(age -> fit.selection(1, age)))))
                .add(Bubbles.of("Residuals of the catch ratios", "next year's catch of the cohort", fit.residuals()))
                .add(selection.build());
    }

    static void addCatchChecks(
            Section.Builder section, AssessedStock stock, Optional<YearSeries> reported, Units units) {
        section.diagnostics("Checks on the catch").add(curves(stock, units));
        List<CatchCurve> curves = CatchCurve.of(stock);
        if (!curves.isEmpty()) {
            section.add(totalMortality(stock, curves));
        }
        reported.map(series -> new SumOfProducts(stock.stock(), series))
                .ifPresent(check -> addSumOfProducts(section, check, units));
        Table.Builder table = Table.builder("catch_curves", "Catch curves", Table.Shown.FILE)
                .column("year_class", "Year class")
                .column("z", "Z");
        curves.forEach(curve -> table.row(curve.yearClass(), curve.z()));
        section.add(table.build());
    }

    private static Chart curves(AssessedStock stock, Units units) {
        AgeTable catches = stock.stock().catchNumbers();
        Range trueAges = new Range(catches.ages().first(), catches.ages().last() - 1);
        int youngest = stock.years().last() - trueAges.first();
        List<Layer> layers = new ArrayList<>();
        for (int born : new Range(youngest - COHORTS_DRAWN, youngest - 1)) {
            new Range(born + trueAges.first(), born + trueAges.last())
                    .overlap(stock.years())
                    .ifPresent(years -> layers.add(Layer.line(
                            born % 5 == 0 ? "Born " + born : "",
                            years.values(),
                            years.map(year -> catches.get(year, year - born) > 0
                                    ? catches.get(year, year - born)
                                    : Double.NaN))));
        }
        return new Chart(
                "Catch curves",
                "The catch of each recent year class through its life. The steeper it falls, the higher the mortality.",
                Axis.years(),
                Axis.logarithmic("Catch", StockHistory.numbersUnit(units)),
                layers);
    }

    private static Chart totalMortality(AssessedStock stock, List<CatchCurve> curves) {
        double[] born = curves.stream().mapToDouble(CatchCurve::yearClass).toArray();
        return new Chart(
                "Total mortality by year class",
                "From the slope of each catch curve over ages " + curves.get(0).ages()
                        + ", beside the assessment's mean F + M.",
                Axis.whole("Year class"),
                Axis.of("Z", "per year"),
                Layer.line(
                        "Assessment",
                        born,
                        curves.stream()
                                .mapToDouble(curve -> curve.assessedZ(stock))
                                .toArray()),
                Layer.points(
                        "Catch curve",
                        born,
                        curves.stream().mapToDouble(CatchCurve::z).toArray()));
    }

    private static void addSumOfProducts(Section.Builder section, SumOfProducts check, Units units) {
        Range years = check.stock().years();
        Table.Builder table = Table.builder("sum_of_products", "Sum of products", Table.Shown.FILE)
                .column("year", "Year")
                .column("sum_of_products", "Numbers × weights", units.biomassLabel())
                .column("reported", "Reported", units.biomassLabel())
                .column("ratio", "Ratio");
        years.forEach(year -> table.row(
                year, check.stock().catchInWeight(year), check.reported().get(year), check.ratio(year)));
        check.warning().ifPresent(section::warning);
        section.add(new Chart(
                        "Sum of products",
                        "Catch numbers times weights, as a share of the reported catch.",
                        Axis.years(),
                        Axis.of("Share of the reported catch", "%"),
                        Layer.line("Sum of products", years.values(), years.map(year -> 100 * check.ratio(year))),
                        Layer.horizontal("Agreement", 100)))
                .add(table.build());
    }
}
