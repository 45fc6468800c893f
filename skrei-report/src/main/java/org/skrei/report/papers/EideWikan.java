package org.skrei.report.papers;

import static org.skrei.report.papers.PaperTable.EIDE_WIKAN_TABLE_2;
import static org.skrei.report.papers.PaperTable.EIDE_WIKAN_TABLE_3;
import static org.skrei.report.papers.PaperTable.EIDE_WIKAN_TABLE_4;
import static org.skrei.report.papers.PaperTable.EIDE_WIKAN_TABLE_5;
import static org.skrei.report.papers.PaperTable.EIDE_WIKAN_TEXT;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.skrei.economics.Economy;
import org.skrei.economics.Fishery;
import org.skrei.economics.HarvestSettings;
import org.skrei.economics.History;
import org.skrei.economics.Sensitivity;
import org.skrei.economics.SteadyState;
import org.skrei.internal.Words;
import org.skrei.report.Chart;
import org.skrei.stock.StageSeries;
import org.skrei.symbiosis.Biomass;
import org.skrei.symbiosis.Fishing;
import org.skrei.symbiosis.FitMethod;
import org.skrei.symbiosis.FitSettings;
import org.skrei.symbiosis.Objective;
import org.skrei.symbiosis.Parameter;
import org.skrei.symbiosis.Prediction;
import org.skrei.symbiosis.TwoStageFit;
import org.skrei.symbiosis.TwoStageModel;

/** Eide and Wikan's optimal fishery on Barents Sea cod, from the data of 1946-2000. */
final class EideWikan implements Paper {
    private static final TwoStageModel MODEL = new TwoStageModel(0.6867, 0.3628, 0.5386, 21.6856, 0.3606);
    private static final Economy ECONOMY = new Economy(12, 8, 7.55, 15.11);
    private static final Fishery FISHERY = Fishery.of(MODEL, ECONOMY);
    private static final List<Double> DISCOUNTS = List.of(0.0, 0.05, 0.1, 0.5, Double.POSITIVE_INFINITY);
    private static final List<String> COLUMNS = List.of("α", "f", "x", "y", "rent");

    private final StageSeries series = PrintedFigures.series("barents-cod.csv");
    private final History history = new History(series);

    @Override
    public String authors() {
        return EIDE_WIKAN_TEXT.authors();
    }

    @Override
    public String title() {
        return "Optimal selection and effort in a fishery on a stock with cannibalistic behaviour";
    }

    @Override
    public String inputs() {
        return "The fit and the costs use its Table 1. The steady states use the parameters, prices and costs that it "
                + "prints in Tables 2 and 3; the rent of 2000 uses the costs before they were rounded.";
    }

    @Override
    public void compute(ComputedValues values) {
        fit(values);
        Economy leastSquares = costs(History.CostRule.LEAST_SQUARES);
        Economy zeroMean = costs(History.CostRule.ZERO_MEAN_RENT);
        values.put(EIDE_WIKAN_TABLE_3, "c₁ by least squares", leastSquares.cost());
        values.put(EIDE_WIKAN_TABLE_3, "c₂ by least squares", leastSquares.selectionCost());
        values.put(EIDE_WIKAN_TABLE_3, "c₁ by a mean rent of zero", zeroMean.cost());
        DISCOUNTS.forEach(discount -> state(
                values,
                "δ = " + Words.exact(discount),
                FISHERY.optimum(discount).state()));
        state(values, "no fishery", FISHERY.unfished());
        state(values, "open access", FISHERY.openAccess(1));
        state(
                values,
                "open access at the zero-mean cost",
                FISHERY.withEconomy(zeroMean).openAccess(1));
        past(values, leastSquares);
        sensitivity(values);
        text(values);
    }

    private void fit(ComputedValues values) {
        FitSettings separate = FitSettings.defaults().withMethod(new FitMethod(Prediction.EULER, Objective.OLS));
        FitSettings total = FitSettings.defaults().withMethod(new FitMethod(Prediction.EULER, Objective.TOTAL));
        TwoStageFit best = TwoStageFit.of(series, separate);
        for (Parameter parameter : Parameter.values()) {
            values.put(EIDE_WIKAN_TABLE_2, parameter.toString(), best.estimate(parameter));
        }
        values.put(
                EIDE_WIKAN_TABLE_2,
                "sum of squares at the printed parameters",
                TwoStageFit.of(series, separate.withFixed(MODEL)).sumOfSquares());
        values.put(EIDE_WIKAN_TABLE_2, "least sum of squares", best.sumOfSquares());
        values.put(
                EIDE_WIKAN_TABLE_2,
                "least sum of squares by equation 11 as printed",
                TwoStageFit.of(series, total).sumOfSquares());
        values.put(
                EIDE_WIKAN_TABLE_2,
                "sum of squares per year",
                best.sumOfSquares() / series.years().size());
        values.put(EIDE_WIKAN_TABLE_2, "years", series.years().size());
    }

    private Economy costs(History.CostRule rule) {
        return history.estimateCosts(ECONOMY.maturePrice(), ECONOMY.immaturePrice(), 2, rule);
    }

    private static void state(ComputedValues values, String name, SteadyState state) {
        row(
                values,
                EIDE_WIKAN_TABLE_4,
                name,
                state.fishing().alpha(),
                state.fishing().f(),
                state.stock().mature(),
                state.stock().immature(),
                state.rent());
    }

    private void past(ComputedValues values, Economy unrounded) {
        Fishing last = fishing(2000);
        Biomass stock = history.stock(2000);
        row(
                values,
                EIDE_WIKAN_TABLE_4,
                "year 2000",
                last.alpha(),
                last.f(),
                stock.mature(),
                stock.immature(),
                unrounded.rent(last, stock));
        row(
                values,
                EIDE_WIKAN_TABLE_4,
                "mean",
                mean(year -> fishing(year).alpha()),
                mean(year -> fishing(year).f()),
                mean(series.mature()::get),
                mean(series.immature()::get),
                mean(history.rent(ECONOMY)::get));
    }

    private static void sensitivity(ComputedValues values) {
        for (double discount : new double[] {0, 0.05, Double.POSITIVE_INFINITY}) {
            for (int percent : new int[] {-50, -10, -1, 1, 10, 50}) {
                Sensitivity change =
                        Sensitivity.of(FISHERY, Sensitivity.Input.SELECTION_COST, percent / 100.0, discount);
                double[] shares = {change.alpha(), change.f(), change.mature(), change.immature(), change.rent()};
                row(
                        values,
                        EIDE_WIKAN_TABLE_5,
                        "δ = " + Words.exact(discount) + " and c₂ " + (percent > 0 ? "+" : "") + percent + " %",
                        Arrays.stream(shares).map(share -> 100 * share).toArray());
            }
        }
    }

    private void text(ComputedValues values) {
        Economy freeSelection = new Economy(ECONOMY.maturePrice(), ECONOMY.immaturePrice(), ECONOMY.cost(), 0);
        values.put(
                EIDE_WIKAN_TEXT,
                "discount rate at which α reaches 1",
                FISHERY.unselectiveDiscount().orElse(Double.NaN));
        values.put(
                EIDE_WIKAN_TEXT,
                "optimal α at δ = 0 without a selection cost",
                FISHERY.withEconomy(freeSelection).optimum(0).state().fishing().alpha());
        values.put(
                EIDE_WIKAN_TEXT,
                "period of the unfished focus (years)",
                MODEL.stability(Fishing.NONE).orElseThrow().period());
        values.put(EIDE_WIKAN_TEXT, "cost at α = 0 over that at α = 1", ECONOMY.unitCost(0) / ECONOMY.unitCost(1));
        values.put(
                EIDE_WIKAN_TEXT,
                "highest yearly α",
                series.years().stream()
                        .mapToDouble(year -> fishing(year).alpha())
                        .max()
                        .orElseThrow());
    }

    private static void row(ComputedValues values, PaperTable exhibit, String name, double... cells) {
        for (int column = 0; column < cells.length; column++) {
            values.put(exhibit, name + ": " + COLUMNS.get(column), cells[column]);
        }
    }

    private Fishing fishing(int year) {
        return history.fishing(year).orElseThrow();
    }

    private double mean(IntToDoubleFunction value) {
        return series.years().stream().mapToDouble(value).average().orElseThrow();
    }

    @Override
    public List<Chart> figures() {
        Figures figures = Figures.ofHarvest(
                series,
                MODEL,
                Prediction.EULER,
                HarvestSettings.defaults().withEconomy(ECONOMY).withDiscounts(DISCOUNTS));
        return List.of(
                figures.redrawn("Figure 1", "Catch"),
                figures.redrawn("Figure 2", "Phase plane without fishing"),
                figures.redrawn("Figure 3", "Cost of fishing"),
                figures.redrawn("Figures 4 and 6b", "Sustained rent by fishing"),
                figures.redrawn("Figures 5 and 6a", "Sustained rent by stock"));
    }
}
