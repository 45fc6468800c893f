package org.skrei.report.papers;

import static org.skrei.report.papers.PaperTable.EIDE_TABLE_2;
import static org.skrei.report.papers.PaperTable.EIDE_TEXT;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.skrei.economics.Economy;
import org.skrei.economics.Fishery;
import org.skrei.economics.HarvestSettings;
import org.skrei.economics.History;
import org.skrei.economics.SteadyState;
import org.skrei.report.Chart;
import org.skrei.stock.StageSeries;
import org.skrei.symbiosis.Fishing;
import org.skrei.symbiosis.FitMethod;
import org.skrei.symbiosis.FitSettings;
import org.skrei.symbiosis.Objective;
import org.skrei.symbiosis.Parameter;
import org.skrei.symbiosis.Prediction;
import org.skrei.symbiosis.Residuals;
import org.skrei.symbiosis.TwoStageFit;
import org.skrei.symbiosis.TwoStageModel;

/** Eide's two-stage model of Barents Sea cod in 1962-1990. */
final class Eide implements Paper {
    private static final TwoStageModel OLS = new TwoStageModel(0.5951, 1.2834, 0.4946, 14.3599, 0.2959);
    private static final TwoStageModel RELATIVE = new TwoStageModel(0.6728, 1.1880, 0.5003, 8.7608, 0.2023);
    private static final Fishery FISHERY =
            Fishery.of(RELATIVE, new Economy(5.10, 5.10, 9.1452, 0)).withMaxAlpha(1);

    private final StageSeries series = PrintedFigures.series("barents-cod-1962-1990.csv");

    @Override
    public String authors() {
        return EIDE_TEXT.authors();
    }

    @Override
    public String title() {
        return "Stock variations due to symbiotic behavior";
    }

    @Override
    public String inputs() {
        return "The fits use its Table 1. The rest uses the parameters that it prints for the relative sum of squares, "
                + "a price of 5.10 NOK/kg, a cost of 9.1452 billion NOK, and α of at most 1.";
    }

    @Override
    public void compute(ComputedValues values) {
        fit(values, Objective.OLS, OLS);
        fit(values, Objective.RELATIVE, RELATIVE);
        SteadyState best = FISHERY.optimum(0).state();
        values.put(EIDE_TEXT, "maximum economic yield (billion NOK)", best.rent());
        values.put(EIDE_TEXT, "α at the maximum economic yield", best.fishing().alpha());
        values.put(
                EIDE_TEXT,
                "price ratio from which selection pays",
                FISHERY.selectivePriceRatio(0).orElse(Double.NaN));
        values.put(
                EIDE_TEXT,
                "α·f at the maximum sustainable yield",
                FISHERY.msy().fishing().onImmature());
        values.put(
                EIDE_TEXT,
                "period of the unfished focus (years)",
                RELATIVE.stability(Fishing.NONE).orElseThrow().period());
        History history = new History(series);
        IntToDoubleFunction eaten = year -> RELATIVE.eaten(history.stock(year));
        values.put(EIDE_TEXT, "eaten in 1975 (million t)", eaten.applyAsDouble(1975));
        values.put(
                EIDE_TEXT,
                "least eaten in the 1980s (million t)",
                IntStream.range(1980, 1990).mapToDouble(eaten).min().orElseThrow());
    }

    /** The best fit, and the Durbin-Watson statistics of the absolute residuals at the printed parameters. */
    private void fit(ComputedValues values, Objective objective, TwoStageModel printed) {
        TwoStageFit best = TwoStageFit.of(series, oneStep(objective));
        for (Parameter parameter : Parameter.values()) {
            values.put(EIDE_TABLE_2, objective + ": " + parameter, best.estimate(parameter));
        }
        Residuals residuals = TwoStageFit.of(series, oneStep(Objective.OLS).withFixed(printed))
                .residuals();
        values.put(EIDE_TABLE_2, objective + ": Durbin-Watson of the mature", residuals.matureDurbinWatson());
        values.put(EIDE_TABLE_2, objective + ": Durbin-Watson of the immature", residuals.immatureDurbinWatson());
    }

    private static FitSettings oneStep(Objective objective) {
        return FitSettings.defaults().withMethod(new FitMethod(Prediction.ONE_STEP, objective));
    }

    @Override
    public List<Chart> figures() {
        Figures figures = Figures.ofHarvest(
                series,
                RELATIVE,
                Prediction.ODE,
                HarvestSettings.defaults()
                        .withEconomy(FISHERY.economy())
                        .withMaxAlpha(1)
                        .withDiscounts(List.of(0.0)));
        return List.of(
                figures.redrawn("Figures 2 and 3", "Phase plane without fishing"),
                figures.redrawn("Figure 4", "Catch"),
                figures.redrawn("Figure 5", "Sustained yield"),
                figures.redrawn("Figure 6", "Sustained rent by fishing"));
    }
}
