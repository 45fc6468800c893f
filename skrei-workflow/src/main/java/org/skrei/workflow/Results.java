package org.skrei.workflow;

import java.util.Optional;
import org.skrei.assessment.internal.FittedAssessment;
import org.skrei.economics.HarvestAdvice;
import org.skrei.economics.Recommendation;
import org.skrei.forecast.CatchTable;
import org.skrei.forecast.Evaluation;
import org.skrei.forecast.Forecast;
import org.skrei.forecast.StochasticReferencePoints;
import org.skrei.optimisation.Optimisation;
import org.skrei.rebuilding.Rebuilding;
import org.skrei.report.Report;
import org.skrei.stock.AssessedStock;
import org.skrei.symbiosis.TwoStageFit;
import org.skrei.workflow.internal.chain.Chain;
import org.skrei.workflow.internal.chain.Slot;

/** What a {@link Workflow} found. A result is empty if its step did not run, or gave no trustworthy answer. */
public final class Results {
    private final Report report;
    private final Chain chain;

    Results(Report report, Chain chain) {
        this.report = report;
        this.chain = chain;
    }

    /** Every table, finding, warning and refusal. */
    public Report report() {
        return report;
    }

    /** The stock by age, of {@code assess} or else of {@code cec}. */
    public Optional<AssessedStock> stock() {
        return chain.assessment.find().map(FittedAssessment::stock);
    }

    public Optional<TwoStageFit> twoStageFit() {
        return chain.twoStage.find().map(Chain.TwoStage::fit).filter(TwoStageFit::isIdentified);
    }

    public Optional<HarvestAdvice> harvest() {
        return of("harvest", chain.harvest);
    }

    /** Whether the data bear the result of {@link #harvest()} as advice. */
    public Optional<Recommendation> recommendation() {
        return of("harvest", chain.recommendation).map(Chain.Harvest::verdict);
    }

    public Optional<Rebuilding> rebuilding() {
        return of("rebuild", chain.rebuilding);
    }

    public Optional<StochasticReferencePoints> referencePoints() {
        return of("reference-points", chain.referencePoints).map(Chain.SimulatedPoints::result);
    }

    /** The catch options of {@code forecast}, with the advised catch if there is a rule. */
    public Optional<CatchTable> catchTable() {
        return of("forecast", chain.catchTable);
    }

    public Optional<Forecast> forecast() {
        return of("forecast", chain.forecast);
    }

    public Optional<Optimisation> optimisation() {
        return of("optimise", chain.optimisation);
    }

    public Optional<Evaluation> evaluation() {
        return of("evaluate", chain.evaluation);
    }

    private <T> Optional<T> of(String step, Slot<T> slot) {
        return slot.find()
                .filter(any -> report.sections().stream()
                        .anyMatch(section ->
                                section.id().equals(step) && section.refusals().isEmpty()));
    }
}
