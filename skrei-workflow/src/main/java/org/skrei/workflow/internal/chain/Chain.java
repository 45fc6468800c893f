package org.skrei.workflow.internal.chain;

import java.util.List;
import java.util.Optional;
import org.skrei.assessment.SurveyBootstrap;
import org.skrei.assessment.internal.FittedAssessment;
import org.skrei.economics.Economy;
import org.skrei.economics.HarvestAdvice;
import org.skrei.economics.OptimalPath;
import org.skrei.economics.Recommendation;
import org.skrei.forecast.CatchTable;
import org.skrei.forecast.Evaluation;
import org.skrei.forecast.Forecast;
import org.skrei.forecast.ReferencePoints;
import org.skrei.forecast.SelectionComparison;
import org.skrei.forecast.StochasticReferencePoints;
import org.skrei.formats.project.ProjectTable;
import org.skrei.optimisation.Optimisation;
import org.skrei.optimisation.OptimumUncertainty;
import org.skrei.predation.CannibalismData;
import org.skrei.predation.CannibalismResult;
import org.skrei.predation.CannibalismSettings;
import org.skrei.rebuilding.Rebuilding;
import org.skrei.report.sections.twostage.StageNames;
import org.skrei.stock.BiomassSeries;
import org.skrei.stock.Discards;
import org.skrei.stock.StageSeries;
import org.skrei.stock.StockData;
import org.skrei.stock.StockReplicates;
import org.skrei.symbiosis.FitReplicates;
import org.skrei.symbiosis.TwoStageFit;
import org.skrei.workflow.internal.settings.Settings;

/** Everything that one step can hand to a later one. */
public final class Chain {
    /** What {@code cec} read and found. */
    public record Cannibalism(CannibalismData data, CannibalismSettings settings, CannibalismResult result) {}

    /**
     * A two-stage fit, identified or not, with what was asked for around it.
     *
     * @param replicates of the residuals and of the assessment, where there are any
     * @param methods the fits by all methods, or none
     */
    public record TwoStage(
            TwoStageFit fit, List<FitReplicates> replicates, List<TwoStageFit> methods, StageNames names) {}

    /** What the two-stage model may advise, and the way there. */
    public record Harvest(Recommendation verdict, Optional<OptimalPath> path, StageNames names) {}

    /** The economy of {@code harvest}. It holds whether or not the two-stage fit does. */
    public record Prices(Economy economy, double discount) {}

    /** What {@code reference-points} found. Later steps use its {@code pointsForAdvice()}. */
    public record SimulatedPoints(
            StochasticReferencePoints result, Optional<StochasticReferencePoints> withFixedCannibalism) {}

    // Data that a Java caller holds in memory, in place of a step's input.
    public final Slot<StockData> stockData = new Slot<>();
    public final Slot<Discards> discards = new Slot<>();
    public final Slot<StageSeries> stageSeries = new Slot<>();
    public final Slot<BiomassSeries> biomassSeries = new Slot<>();

    public final Slot<ProjectTable> project = new Slot<>();

    public final Slot<Cannibalism> cannibalism = new Slot<>();
    public final Slot<FittedAssessment> assessment = new Slot<>();
    public final Slot<StockReplicates> assessmentReplicates = new Slot<>();
    public final Slot<SurveyBootstrap> surveyBootstrap = new Slot<>();

    /** The assessment behind the advice. A step with an input of its own has another than {@code assess}. */
    public final Slot<FittedAssessment> projected = new Slot<>();

    public final Slot<Settings> fitSettings = new Slot<>();
    public final Slot<TwoStage> twoStage = new Slot<>();
    public final Slot<Prices> prices = new Slot<>();
    public final Slot<HarvestAdvice> harvest = new Slot<>();
    public final Slot<Harvest> recommendation = new Slot<>();

    public final Slot<Rebuilding> rebuilding = new Slot<>();

    public final Slot<Settings> forecastSettings = new Slot<>();
    public final Slot<SimulatedPoints> referencePoints = new Slot<>();
    public final Slot<Forecast> forecast = new Slot<>();
    public final Slot<CatchTable> catchTable = new Slot<>();
    public final Slot<ReferencePoints> steadyStates = new Slot<>();
    public final Slot<SelectionComparison> selection = new Slot<>();

    public final Slot<Evaluation> evaluation = new Slot<>();

    public final Slot<Optimisation> optimisation = new Slot<>();
    public final Slot<OptimumUncertainty> optimumUncertainty = new Slot<>();
}
