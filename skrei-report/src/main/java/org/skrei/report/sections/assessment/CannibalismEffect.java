package org.skrei.report.sections.assessment;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.skrei.Range;
import org.skrei.assessment.AssessmentFit;
import org.skrei.assessment.Indicator;
import org.skrei.assessment.internal.FittedAssessment;
import org.skrei.economics.SteadyState;
import org.skrei.forecast.AdviceInBrief;
import org.skrei.forecast.CatchOption;
import org.skrei.forecast.Equilibrium;
import org.skrei.forecast.internal.StockModels;
import org.skrei.internal.Rounding;
import org.skrei.internal.Words;
import org.skrei.predation.CannibalismResult;
import org.skrei.predation.SeasonalStock;
import org.skrei.report.Axis;
import org.skrei.report.Chart;
import org.skrei.report.Layer;
import org.skrei.report.Section;
import org.skrei.report.Table;
import org.skrei.report.Units;
import org.skrei.report.sections.internal.StockHistory;
import org.skrei.stock.AgeTable;
import org.skrei.stock.AssessedStock;

/** What counting the fish that are eaten does to the assessment and to the advice. */
final class CannibalismEffect {
    private final CannibalismResult predation;
    private final FittedAssessment fitWith;
    private final FittedAssessment fitWithout;
    private final AssessedStock with;
    private final AssessedStock without;
    private final Units units;

    CannibalismEffect(AssessmentFit with, AssessmentFit without, Units units) {
        this.fitWith = FittedAssessment.of(with);
        this.fitWithout = FittedAssessment.of(without);
        this.predation = fitWith.feeding().orElseThrow();
        this.with = fitWith.stock();
        this.without = fitWithout.stock();
        this.units = units;
    }

    void addTo(Section.Builder section, String method, int rounds) {
        Range years = with.years();
        AdviceInBrief counted = advice(fitWith);
        AdviceInBrief ignored = advice(fitWithout);
        String advice = counted.quota()
                .flatMap(one -> ignored.quota()
                        .map(other -> " At each one's own F0.1, " + Words.rate(one.fbar()) + " against "
                                + Words.rate(other.fbar()) + ", the catch in " + (years.last() + 2) + " is "
                                + Rounding.text(one.catches(), units.biomass()) + " against "
                                + Rounding.text(other.catches(), units.biomass()) + "."))
                .orElse("");
        section.headline("Counting the fish eaten by their own kind, recruitment at age "
                        + with.stock().ages().first() + " is "
                        + Words.rate(with.meanRecruits(years) / without.meanRecruits(years))
                        + " times what an assessment without cannibalism finds, as a geometric mean." + advice)
                .finding("The " + method + " and the predation model agreed on M2 after " + Words.count(rounds, "round")
                        + ".")
                .warnings(predation.warnings())
                .heading("Cannibalism")
                .add(new Chart(
                        "Recruitment with and without cannibalism",
                        "Without it, the fish that were eaten are never counted.",
                        Axis.years(),
                        StockHistory.axis(Indicator.RECRUITS, with, units),
                        Layer.line("With", years.values(), years.map(with::recruits)),
                        Layer.line("Without", years.values(), years.map(without::recruits))))
                .add(mortality())
                .add(comparison(counted, ignored))
                .add(m2());
    }

    /** From the same stock as {@code forecast} projects. */
    private static AdviceInBrief advice(FittedAssessment fit) {
        return AdviceInBrief.of(StockModels.of(fit, StockModels.usualMeanYears(fit)));
    }

    private Chart mortality() {
        Range years = with.years();
        AgeTable yearly = predation.stock().sumByYear(predation.predationMortality());
        List<Layer> layers = new ArrayList<>();
        for (int year : years) {
            if (predation.consumption().isPresent()
                    && IntStream.rangeClosed(1, predation.stock().seasons())
                            .anyMatch(season -> !predation.estimated(year, season))) {
                layers.add(Layer.span("Some M2 from the input", year - 0.5, year + 0.5));
            }
        }
        yearly.ages().stream()
                .filter(age -> years.stream().anyMatch(year -> yearly.get(year, age) > 0))
                .forEach(age ->
                        layers.add(Layer.line("Age " + age, years.values(), years.map(year -> yearly.get(year, age)))));
        if (layers.isEmpty()) {
            layers.add(Layer.line("All ages", years.values(), years.map(year -> 0)));
        }
        return new Chart(
                "Mortality from cannibalism",
                "M2, summed over the seasons of each year.",
                Axis.years(),
                Axis.of("M2", "per year"),
                layers);
    }

    private Table comparison(AdviceInBrief counted, AdviceInBrief ignored) {
        int last = with.years().last();
        Map<String, ToDoubleFunction<AdviceInBrief>> rows = new LinkedHashMap<>();
        rows.put("geometric mean recruits", advice -> advice.model().assessed().meanRecruits(with.years()));
        rows.put("last SSB", advice -> advice.model().assessed().ssb(last));
        rows.put("last Fbar", advice -> advice.model().statusQuoF());
        rows.put("F0.1", advice -> advice.quota().map(CatchOption::fbar).orElse(Double.NaN));
        rows.put("FMSY", advice -> advice.msy().map(Equilibrium::f).orElse(Double.NaN));
        rows.put("MSY", advice -> advice.msy().map(Equilibrium::catches).orElse(Double.NaN));
        rows.put(
                "next catch at F0.1",
                advice -> advice.quota().map(CatchOption::catches).orElse(Double.NaN));
        rows.put(
                "two-stage MSY",
                advice -> advice.twoStageMsy().map(SteadyState::catches).orElse(Double.NaN));
        Table.Builder table = Table.builder(
                        "cannibalism",
                        "With and without cannibalism, under the defaults of forecast and harvest",
                        Table.Shown.SUMMARY)
                .column("quantity", "Quantity")
                .column("with", "With")
                .column("without", "Without");
        rows.forEach((name, value) -> table.row(name, value.applyAsDouble(counted), value.applyAsDouble(ignored)));
        return table.build();
    }

    private Table m2() {
        SeasonalStock stock = predation.stock();
        AgeTable yearly = stock.sumByYear(predation.predationMortality());
        Table.Builder table = Table.builder("m2", "M2 per year", Table.Shown.FILE)
                .column("year", "Year")
                .column("age", "Age")
                .column("m2", "M2");
        stock.years().forEach(year -> stock.ages().forEach(age -> table.row(year, age, yearly.get(year, age))));
        return table.build();
    }
}
