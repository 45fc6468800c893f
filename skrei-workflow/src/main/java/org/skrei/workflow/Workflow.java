package org.skrei.workflow;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.skrei.InputException;
import org.skrei.Progress;
import org.skrei.forecast.HarvestRule;
import org.skrei.internal.Words;
import org.skrei.report.Section;
import org.skrei.workflow.internal.chain.Chain;
import org.skrei.workflow.internal.chain.RunSettings;
import org.skrei.workflow.internal.chain.Session;
import org.skrei.workflow.internal.chain.Step;
import org.skrei.workflow.internal.project.Steps;
import org.skrei.workflow.internal.settings.Settings;

/**
 * A project in memory. Immutable: each method returns a new one. Steps and settings have the names that they have in
 * {@code skrei.toml}. A value is a number, a boolean, a {@link org.skrei.Range}, a {@link java.nio.file.Path}, a list or map of those, or text as
 * on the command line. It is checked at once.
 */
public final class Workflow {
    private final Consumer<Chain> data;
    private final Map<Step, Settings> steps;
    private final Settings runSettings;
    private final List<HarvestRule> rules;

    private Workflow(Consumer<Chain> data, Map<Step, Settings> steps, Settings runSettings, List<HarvestRule> rules) {
        this.data = data;
        this.steps = steps;
        this.runSettings = runSettings;
        this.rules = rules;
    }

    static Workflow starting(Consumer<Chain> data) {
        return new Workflow(data, Map.of(), Settings.NONE, List.of());
    }

    /** Adds a step with its defaults. */
    public Workflow step(String name) {
        return step(name, Map.of());
    }

    /** Adds a step, or replaces its settings. Steps run in the order of a project, whatever the order of these calls. */
    public Workflow step(String name, Map<String, ?> settings) {
        Step step = Steps.named(name);
        Map<Step, Settings> more = new HashMap<>(steps);
        more.put(step, Settings.of(step.groups(), settings));
        return new Workflow(data, more, runSettings, rules);
    }

    /** Sets what stands at the top of a project: {@code title}, {@code seed}, {@code threads} and the names of units. */
    public Workflow withSettings(Map<String, ?> settings) {
        return new Workflow(data, steps, Settings.of(List.of(RunSettings.COMPUTING), settings), rules);
    }

    /** Sets the harvest rules, which a project has as {@code [[rule]]} tables. */
    public Workflow withRules(List<HarvestRule> harvestRules) {
        return new Workflow(data, steps, runSettings, List.copyOf(harvestRules));
    }

    /** Runs the steps. Nothing is written. */
    public Results run() {
        if (steps.isEmpty()) {
            throw new InputException("The workflow has no step. Add one of " + Words.list(Steps.names()) + ".");
        }
        Session session = new Session(runSettings, task -> Progress.SILENT, () -> rules);
        session.plan(steps.keySet());
        data.accept(session.chain());
        List<Section> sections = new ArrayList<>();
        for (Step step : Steps.ALL) {
            Optional.ofNullable(steps.get(step)).ifPresent(settings -> sections.add(session.perform(step, settings)));
        }
        return new Results(session.report(sections), session.chain());
    }
}
