package org.skrei.workflow.internal.project;

import java.util.List;
import java.util.Map;
import org.skrei.report.Section;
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
        Step step = Steps.named(command);
        return session.perform(step, Settings.of(step.groups(), settings));
    }
}
