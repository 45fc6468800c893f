package org.skrei.workflow.internal.project;

import java.util.List;
import org.skrei.InputException;
import org.skrei.internal.Words;
import org.skrei.workflow.internal.assess.AssessStep;
import org.skrei.workflow.internal.cec.CecStep;
import org.skrei.workflow.internal.chain.Step;
import org.skrei.workflow.internal.evaluate.EvaluateStep;
import org.skrei.workflow.internal.forecast.ForecastStep;
import org.skrei.workflow.internal.forecast.ReferencePointsStep;
import org.skrei.workflow.internal.optimise.OptimiseStep;
import org.skrei.workflow.internal.rebuild.RebuildStep;
import org.skrei.workflow.internal.twostage.FitStep;
import org.skrei.workflow.internal.twostage.HarvestStep;

/** The list of steps. */
public final class Steps {
    /** In the order in which they run. */
    public static final List<Step> ALL = List.of(
            new CecStep(),
            new AssessStep(),
            new FitStep(),
            new HarvestStep(),
            new RebuildStep(),
            new ReferencePointsStep(),
            new ForecastStep(),
            new OptimiseStep(),
            new EvaluateStep());

    private Steps() {}

    public static List<String> names() {
        return ALL.stream().map(Step::name).toList();
    }

    public static Step named(String name) {
        return ALL.stream()
                .filter(step -> step.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        Words.quote(name) + " is not a step. The steps are " + Words.list(names()) + "."));
    }
}
