package org.skrei.plausibility;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.skrei.Range;
import org.skrei.Warning;
import org.skrei.stock.AgeTable;
import org.skrei.stock.AssessedStock;
import org.skrei.stock.BiomassSeries;
import org.skrei.stock.Quantity;
import org.skrei.stock.StageSeries;
import org.skrei.stock.StockData;
import org.skrei.stock.Survey;
import org.skrei.stock.YearSeries;

/**
 * The screen for slips in data. Each warning names the value, with its file and line where the table knows them.
 * Tables may have holes and differ in their years and ages. {@link StockScale} judges the amounts in settings.
 */
public final class Plausibility {
    private Plausibility() {}

    /** The tables of a stock in these years, and its surveys. */
    public static List<Warning> of(StockData data, Range years) {
        Map<Quantity, AgeTable> tables = new EnumMap<>(data.tables());
        tables.replaceAll((quantity, table) -> table.window(years, table.ages()));
        List<Warning> warnings = new ArrayList<>(ofTables(tables));
        warnings.addAll(ofSurveys(data.surveys()));
        return ranked(warnings);
    }

    /** Any of the yearly tables of a stock, in any units. */
    public static List<Warning> ofTables(Map<Quantity, AgeTable> tables) {
        List<Warning> warnings = new ArrayList<>();
        for (Quantity quantity : Quantity.values()) {
            AgeTable table = tables.get(quantity);
            if (table != null) {
                warnings.addAll(ofTable(quantity, table));
            }
        }
        AgeTable catchWeight = tables.get(Quantity.CATCH_WEIGHT);
        AgeTable stockWeight = tables.get(Quantity.STOCK_WEIGHT);
        if (catchWeight != null && stockWeight != null) {
            UnitSlips.ofWeights(catchWeight, stockWeight).ifPresent(warnings::add);
        }
        return ranked(warnings);
    }

    private static List<Warning> ofTable(Quantity quantity, AgeTable table) {
        List<Warning> warnings = new ArrayList<>();
        String label = quantity.label();
        switch (quantity) {
            case CATCH_NUMBERS -> {
                UnitSlips.ofCatch(table).ifPresent(warnings::add);
                warnings.addAll(new TableScreen(table, TableKind.CATCH, label).warnings());
            }
            case CATCH_WEIGHT, STOCK_WEIGHT -> {
                if (quantity == Quantity.STOCK_WEIGHT) {
                    ImpossibleBiology.ofWeightlessYears(table).ifPresent(warnings::add);
                }
                ImpossibleBiology.ofWeight(table, label).ifPresent(warnings::add);
                warnings.addAll(new TableScreen(table, TableKind.WEIGHT, label).warnings());
            }
            case NATURAL_MORTALITY ->
                warnings.addAll(ImpossibleBiology.ofNaturalMortality(table)
                        .map(List::of)
                        .orElseGet(() -> new TableScreen(table, TableKind.NATURAL_MORTALITY, label).warnings()));
            case MATURITY -> warnings.addAll(ImpossibleBiology.ofMaturity(table));
            default -> {} // Any share of the mortality may come before spawning.
        }
        return warnings;
    }

    /** For results that are labelled as tonnes: whether the catch can be in thousands of fish, and its weights in kg. */
    public static List<Warning> ofTonnes(AgeTable catchNumbers, AgeTable catchWeight) {
        return UnitSlips.ofTonnes(catchNumbers, catchWeight).stream().toList();
    }

    public static List<Warning> ofSurveys(List<Survey> surveys) {
        return ranked(SurveySlips.of(surveys));
    }

    /** Numbers and fishing mortality that were read from a file, and whether they agree with the catch. */
    public static List<Warning> ofPublished(AssessedStock published) {
        List<Warning> warnings = new ArrayList<>(
                ImplausibleEstimates.ofImpliedCatch(published).stream().toList());
        ImplausibleEstimates.ofUnfishedLastYear(published).ifPresent(warnings::add);
        warnings.addAll(new TableScreen(published.numbers(), TableKind.NUMBERS, "stock number").warnings());
        warnings.addAll(new TableScreen(published.fishingMortality(), TableKind.FISHING_MORTALITY, "fishing mortality")
                .warnings());
        return ranked(warnings);
    }

    /** Signs in the result of any assessment that it, or its input, is off. */
    public static List<String> ofEstimates(AssessedStock assessed) {
        return ImplausibleEstimates.warnings(assessed);
    }

    public static List<Warning> of(BiomassSeries series) {
        List<Warning> warnings = new ArrayList<>(SeriesSlips.ofHarvestRates(series.biomass(), series.catches()));
        warnings.addAll(SeriesSlips.ofValues(series.biomass(), TableKind.BIOMASS_SERIES, "biomass"));
        warnings.addAll(SeriesSlips.ofValues(series.catches(), TableKind.CATCH_SERIES, "catch"));
        return ranked(warnings);
    }

    public static List<Warning> of(StageSeries series) {
        List<Warning> warnings = new ArrayList<>(SeriesSlips.ofHarvestRates(
                sum(series.mature(), series.immature()), sum(series.matureCatch(), series.immatureCatch())));
        warnings.addAll(SeriesSlips.ofValues(series.mature(), TableKind.BIOMASS_SERIES, "mature biomass"));
        warnings.addAll(SeriesSlips.ofValues(series.immature(), TableKind.BIOMASS_SERIES, "immature biomass"));
        warnings.addAll(SeriesSlips.ofValues(series.matureCatch(), TableKind.CATCH_SERIES, "mature catch"));
        warnings.addAll(SeriesSlips.ofValues(series.immatureCatch(), TableKind.CATCH_SERIES, "immature catch"));
        return ranked(warnings);
    }

    private static YearSeries sum(YearSeries one, YearSeries other) {
        return YearSeries.of(one.years(), year -> one.get(year) + other.get(year))
                .from(one::locate);
    }

    private static List<Warning> ranked(List<Warning> warnings) {
        return warnings.stream().sorted(Comparator.comparing(Warning::rank)).toList();
    }
}
