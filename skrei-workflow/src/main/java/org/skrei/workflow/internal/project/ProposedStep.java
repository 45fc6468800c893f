package org.skrei.workflow.internal.project;

import java.util.List;
import java.util.Map;
import org.skrei.report.Section;
import org.skrei.workflow.internal.assess.AssessTrial;
import org.skrei.workflow.internal.chain.Session;
import org.skrei.workflow.internal.chain.Step;
import org.skrei.workflow.internal.settings.Settings;

/**
 * A step of a proposed project, which can be run as it is or written to a project file.
 *
 * @param settings by key: text, a number, a path or a map
 * @param examples further keys that users often want, as they would be written
 * @param obstacle why the step is left out, or empty
 */
record ProposedStep(String command, Map<String, Object> settings, List<String> examples, String obstacle) {
    ProposedStep(String command, Map<String, Object> settings, String... examples) {
        this(command, settings, List.of(examples), "");
    }

    ProposedStep leftOut(String reason) {
        return new ProposedStep(command, settings, examples, reason);
    }

    boolean isLeftOut() {
        return !obstacle.isEmpty();
    }

    Section perform(Session session) {
        return perform(Steps.named(command), session);
    }

    /** Does as much of the step as shows whether it accepts its input. */
    Section tryOut(Session session) {
        return perform(command.equals("assess") ? new AssessTrial() : Steps.named(command), session);
    }

    private Section perform(Step step, Session session) {
        return session.perform(step, Settings.of(step.groups(), settings));
    }
}
