package org.skrei.workflow.internal.assess;

import java.util.List;
import org.skrei.report.Section;
import org.skrei.workflow.internal.chain.Session;
import org.skrei.workflow.internal.chain.Step;
import org.skrei.workflow.internal.settings.SettingGroup;
import org.skrei.workflow.internal.settings.Settings;

/** {@code assess} without its diagnostics, which is enough to learn whether it accepts the data. */
public final class AssessTrial implements Step {
    private final AssessStep step = new AssessStep();

    @Override
    public String name() {
        return step.name();
    }

    @Override
    public String summary() {
        return step.summary();
    }

    @Override
    public List<SettingGroup> groups() {
        return step.groups();
    }

    @Override
    public Section perform(Settings settings, Session session) {
        return Section.builder(name(), "Assessment")
                .warnings(Assessor.assess(settings.find(AssessStep.INPUT), settings, session)
                        .fit()
                        .assessment()
                        .warnings())
                .build();
    }
}
