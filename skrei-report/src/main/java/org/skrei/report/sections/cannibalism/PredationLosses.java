package org.skrei.report.sections.cannibalism;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.skrei.Range;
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
import org.skrei.stock.YearSeries;

/** What cannibalism takes from the stock: M2, the fish eaten beside the fish caught, and the recruits behind them. */
final class PredationLosses {
    private static final int MOST_LINES = 8;

    private final CannibalismResult result;
    private final CannibalismResult without;
    private final Units units;
    private final SeasonalStock stock;
    private final Range years;
    private final AgeTable m2;
    private final YearSeries eaten;
    private final YearSeries caught;
    private final YearSeries numberEaten;
    private final YearSeries numberCaught;

    PredationLosses(CannibalismResult result, CannibalismResult without, Units units) {
        this.result = result;
        this.without = without;
        this.units = units;
        stock = result.stock();
        years = stock.years();
        m2 = stock.sumByYear(stock.m2());
        eaten = YearSeries.of(years, result::eatenInWeight);
        caught = total(stock.catchInWeight());
        numberCaught = total(stock.sumByYear(stock.catchNumbers()));
        numberEaten = total(stock.sumByYear(result.numbersEaten()));
    }

    void addFindings(Section.Builder section) {
        if (mean(numberEaten::get) == 0) {
            section.headline("There is no cannibalism in this run: M2 is zero at every age in " + years + ".");
            return;
        }
        String share = Words.percent(mean(eaten::get) / mean(caught::get));
        double factor = result.recruitmentRatio(without);
        int youngest = stock.ages().first();
        section.headline("In " + years + " the stock ate " + units.biomass(mean(eaten::get))
                + " of its own young a year"
                + " on average, beside a catch of " + units.biomass(mean(caught::get)) + ". By number it ate "
                + Words.significant(mean(numberEaten::get) / mean(numberCaught::get), 2) + " fish for each one caught."
                + inputShare());
        section.headline("Recruitment at age " + youngest + " is " + Words.significant(factor, 3)
                + " times what a VPA without cannibalism finds, as a geometric mean.");
        section.keyFigure("Own young eaten a year", units.biomass(mean(eaten::get)), share + " of the catch in weight");
        section.keyFigure(
                "Recruits at age " + youngest, "× " + Words.significant(factor, 3), "when cannibalism is counted");
        List<String> rates = eatenAges().stream()
                .map(age -> Words.rate(mean(year -> m2.get(year, age))) + " at age " + age)
                .toList();
        section.finding("The mean yearly mortality from cannibalism, M2, is " + Words.list(rates) + ".");
    }

    void addCharts(Section.Builder section) {
        String numbers = StockHistory.numbersUnit(units);
        Layer[] ages = eatenAges().stream()
                .map(age -> line("Age " + age, year -> m2.get(year, age)))
                .toArray(Layer[]::new);
        if (ages.length > 0) {
            section.add(chart(
                    "Mortality from cannibalism",
                    "M2 summed over each year"
                            + (stock.recruitSeason() > 1 ? ", at the youngest age since it entered." : "."),
                    Axis.of("M2", "per year"),
                    ages));
        }
        section.add(chart(
                "Recruitment with and without cannibalism",
                "The gap is the recruits that a VPA without M2 cannot see.",
                Axis.of("Recruits at age " + stock.ages().first(), numbers),
                line("With cannibalism", result::recruits),
                line("Without", without::recruits)));
        section.add(chart(
                "Eaten and caught, by weight",
                "The stock's own young that it ate, beside the catch of all ages.",
                Axis.of("Biomass a year", units.biomassLabel()),
                line("Eaten", eaten::get),
                line("Caught", caught::get)));
        section.add(chart(
                "Eaten and caught, by number",
                "The fish that are eaten are small, so they count for more here.",
                Axis.of("Fish a year", numbers),
                line("Eaten", numberEaten::get),
                line("Caught", numberCaught::get)));
    }

    Table table() {
        String numbers = StockHistory.numbersUnit(units);
        Table.Builder table = Table.builder("cannibalism", "Cannibalism by year", Table.Shown.DETAIL)
                .column("year", "Year")
                .column("recruits", "Recruits", numbers)
                .column("recruits_without", "Without cannibalism", numbers)
                .column("eaten", "Eaten", units.biomassLabel())
                .column("catch", "Caught", units.biomassLabel())
                .column("number_eaten", "Eaten", numbers)
                .column("number_caught", "Caught", numbers)
                .column("m2_source", "M2 from");
        for (int year : years) {
            table.row(
                    year,
                    result.recruits(year),
                    without.recruits(year),
                    eaten.get(year),
                    caught.get(year),
                    numberEaten.get(year),
                    numberCaught.get(year),
                    M2Source.of(result, year).word());
        }
        return table.build();
    }

    private String inputShare() {
        long given = years.stream()
                .filter(year -> M2Source.of(result, year) != M2Source.STOMACHS)
                .count();
        if (result.consumption().isEmpty()) {
            return " These figures rest on the M2 of the input, not on stomachs.";
        }
        return given == 0
                ? ""
                : " In " + given + " of the " + years.size() + " years, some or all of M2 is the input's.";
    }

    /** The youngest few of the ages that are ever eaten. */
    private List<Integer> eatenAges() {
        return stock.ages().stream()
                .filter(age -> mean(year -> m2.get(year, age)) > 0)
                .limit(MOST_LINES)
                .boxed()
                .toList();
    }

    private Chart chart(String title, String caption, Axis y, Layer... lines) {
        List<Layer> layers = new ArrayList<>(List.of(lines));
        layers.addAll(M2Source.marks(result));
        return new Chart(title, caption + M2Source.caption(result), Axis.years(), y, layers);
    }

    private Layer line(String name, IntToDoubleFunction value) {
        return Layer.line(name, years.values(), years.map(value));
    }

    private double mean(IntToDoubleFunction value) {
        return Arrays.stream(years.map(value)).sum() / years.size();
    }

    private static YearSeries total(AgeTable yearly) {
        return YearSeries.of(
                yearly.years(), year -> Arrays.stream(yearly.row(year)).sum());
    }
}
