package org.skrei.report.sections.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.skrei.Estimate;
import org.skrei.Range;
import org.skrei.assessment.Indicator;
import org.skrei.assessment.internal.StockIntervals;
import org.skrei.formats.internal.StockTables;
import org.skrei.report.Section;
import org.skrei.report.Table;
import org.skrei.report.Units;
import org.skrei.stock.AgeTable;
import org.skrei.stock.AssessedStock;
import org.skrei.stock.Discards;
import org.skrei.stock.Quantity;
import org.skrei.stock.Stock;

/** The tables of an assessed stock: by year, by year and age, and in the layout of the ICES TAF. */
public final class StockOutput {
    private StockOutput() {}

    public static void addTo(
            Section.Builder section, AssessedStock stock, Optional<StockIntervals> intervals, Units units) {
        addTo(section, stock, stock.years(), intervals, units);
    }

    /** For a stock with years that have surveys only. Their catch is left empty. */
    public static void addTo(
            Section.Builder section,
            AssessedStock stock,
            Range catchYears,
            Optional<StockIntervals> intervals,
            Units units) {
        section.add(summary(stock, catchYears, units)).add(byAge(stock, catchYears));
        intervals.ifPresent(known -> section.add(intervals(known)));
        addTaf(section, stock, catchYears, intervals);
    }

    /** The summary and the TAF tables alone, for a section that has its own table named stock. */
    public static void addYearlyTo(Section.Builder section, AssessedStock stock, Units units) {
        addTaf(section.add(summary(stock, stock.years(), units)), stock, stock.years(), Optional.empty());
    }

    private static void addTaf(
            Section.Builder section, AssessedStock stock, Range catchYears, Optional<StockIntervals> intervals) {
        for (Quantity quantity : Quantity.values()) {
            AgeTable table = stock.stock().table(quantity);
            boolean caught = quantity == Quantity.CATCH_NUMBERS || quantity == Quantity.CATCH_WEIGHT;
            section.add(taf(StockTables.tafName(quantity), caught ? table.window(catchYears, table.ages()) : table));
        }
        if (stock.stock().hasDiscards()) {
            Discards discards = stock.stock().discards();
            section.add(taf("landfrac", discards.landedShare()))
                    .add(taf("wlandings", discards.landedWeight()))
                    .add(taf("wdiscards", discards.discardWeight()));
        }
        section.add(taf("natage", stock.numbers()))
                .add(taf("fatage", stock.fishingMortality()))
                .add(tafSummary(stock, catchYears, intervals));
    }

    private static Table summary(AssessedStock stock, Range catchYears, Units units) {
        String biomass = units.biomassLabel();
        Table.Builder table = Table.builder("summary", "The stock by year", Table.Shown.DETAIL)
                .column("year", "Year")
                .column("recruits", "Recruits", StockHistory.numbersUnit(units))
                .column("total_biomass", "Total biomass", biomass)
                .column("ssb", "SSB", biomass)
                .column("catch", "Catch", biomass)
                .column("fbar", "Fbar", "ages " + stock.fbarAges())
                .column("mature", "Mature", biomass)
                .column("immature", "Immature", biomass)
                .column("catch_mature", "Mature catch", biomass)
                .column("catch_immature", "Immature catch", biomass);
        boolean divided = stock.stock().hasDiscards();
        if (divided) {
            table.column("landings", "Landings", biomass).column("discards", "Discards", biomass);
        }
        for (int year : stock.years()) {
            boolean caught = catchYears.contains(year);
            List<Object> row = new ArrayList<>(List.of(
                    year,
                    stock.recruits(year),
                    stock.totalBiomass(year),
                    stock.ssb(year),
                    caught ? stock.stock().catchInWeight(year) : Double.NaN,
                    stock.fbar(year),
                    stock.matureBiomass(year),
                    stock.immatureBiomass(year),
                    caught ? stock.matureCatch(year) : Double.NaN,
                    caught ? stock.immatureCatch(year) : Double.NaN));
            if (divided) {
                row.add(caught ? stock.stock().landingsInWeight(year) : Double.NaN);
                row.add(caught ? stock.stock().discardsInWeight(year) : Double.NaN);
            }
            table.row(row.toArray());
        }
        return table.build();
    }

    /** With the inputs beside N and F, so that the table reads back as a stock. */
    private static Table byAge(AssessedStock assessed, Range catchYears) {
        Stock stock = assessed.stock();
        Map<String, AgeTable> columns = new LinkedHashMap<>();
        columns.put("n", assessed.numbers());
        columns.put("f", assessed.fishingMortality());
        columns.put("catch_numbers", stock.catchNumbers().window(catchYears, stock.ages()));
        columns.put("catch_weight", stock.catchWeight().window(catchYears, stock.ages()));
        columns.put("stock_weight", stock.stockWeight());
        columns.put("natural_mortality", stock.naturalMortality());
        columns.put("maturity", stock.maturity());
        columns.put("f_spawn", stock.table(Quantity.F_BEFORE_SPAWNING));
        columns.put("m_spawn", stock.table(Quantity.M_BEFORE_SPAWNING));
        if (stock.hasDiscards()) {
            columns.put("landed_share", stock.discards().landedShare());
            columns.put("landed_weight", stock.discards().landedWeight());
            columns.put("discard_weight", stock.discards().discardWeight());
        }
        Table.Builder table = Table.builder("stock", "The stock by year and age", Table.Shown.FILE)
                .column("year", "Year")
                .column("age", "Age");
        columns.keySet().forEach(key -> table.column(key, key));
        for (int year : stock.years()) {
            for (int age : stock.ages()) {
                List<Object> row = new ArrayList<>(List.of(year, age));
                columns.values().forEach(values -> row.add(values.at(year, age)));
                table.row(row.toArray());
            }
        }
        return table.build();
    }

    private static Table intervals(StockIntervals intervals) {
        Table.Builder table = Table.builder(
                        "intervals", "95 % intervals, conditional on " + intervals.condition(), Table.Shown.DETAIL)
                .column("quantity", "Quantity")
                .column("year", "Year")
                .column("estimate", "Estimate")
                .column("low", "Low")
                .column("high", "High");
        Map<String, IntFunction<Optional<Estimate>>> series = new LinkedHashMap<>();
        for (Indicator indicator : Indicator.values()) {
            series.put(StockHistory.key(indicator), year -> Optional.of(intervals.estimate(indicator, year)));
        }
        series.put("total_biomass", intervals::totalBiomass);
        series.put("catch", intervals::catches);
        series.forEach((key, estimates) -> {
            for (int year : intervals.years()) {
                estimates.apply(year).ifPresent(it -> table.row(key, year, it.value(), it.low(), it.high()));
            }
        });
        return table.build();
    }

    private static Table taf(String name, AgeTable values) {
        Table.Builder table =
                Table.builder("taf/" + name, name, Table.Shown.FILE).column("Year", "Year");
        values.ages().forEach(age -> table.column(age + (age == values.ages().last() ? "+" : ""), "Age " + age));
        for (int year : values.years()) {
            Object[] row = new Object[values.ages().size() + 1];
            Arrays.setAll(
                    row,
                    i -> i == 0
                            ? (Object) year
                            : (Object) values.get(year, values.ages().first() + i - 1));
            table.row(row);
        }
        return table.build();
    }

    private static Table tafSummary(AssessedStock stock, Range catchYears, Optional<StockIntervals> intervals) {
        Table.Builder table =
                Table.builder("taf/summary", "summary", Table.Shown.FILE).column("Year", "Year");
        for (String name : List.of("Rec", "TSB", "SSB", "Removals", "Fbar")) {
            table.column(name, name).column(name + "_lo", "Low").column(name + "_hi", "High");
        }
        for (int year : stock.years()) {
            Function<Indicator, Estimate> of = indicator -> intervals
                    .map(known -> known.estimate(indicator, year))
                    .orElse(Estimate.of(indicator.of(stock, year)));
            double caught = catchYears.contains(year) ? stock.stock().catchInWeight(year) : Double.NaN;
            List<Object> row = new ArrayList<>(List.of(year));
            Stream.of(
                            of.apply(Indicator.RECRUITS),
                            intervals
                                    .flatMap(known -> known.totalBiomass(year))
                                    .orElse(Estimate.of(stock.totalBiomass(year))),
                            of.apply(Indicator.SSB),
                            intervals.flatMap(known -> known.catches(year)).orElse(Estimate.of(caught)),
                            of.apply(Indicator.FBAR))
                    .forEach(estimate -> row.addAll(List.of(estimate.value(), estimate.low(), estimate.high())));
            table.row(row.toArray());
        }
        return table.build();
    }
}
