package org.skrei.workflow.internal.assess;

import java.nio.file.Path;
import java.util.List;
import org.skrei.report.Section;
import org.skrei.workflow.internal.chain.Session;
import org.skrei.workflow.internal.chain.Step;
import org.skrei.workflow.internal.settings.Setting;
import org.skrei.workflow.internal.settings.SettingGroup;
import org.skrei.workflow.internal.settings.Settings;

/** An assessment by age, with its diagnostics. */
public final class AssessStep implements Step {
    static final Setting<Path> INPUT = Setting.input(
            "input",
            "A folder or workbook of tables by age, Lowestoft files, a table with a row per year and age, FLR's data frame, or CEC's options file.");

    @Override
    public String name() {
        return "assess";
    }

    @Override
    public String summary() {
        return "Estimate a stock from catch at age, or take a published assessment.";
    }

    @Override
    public List<SettingGroup> groups() {
        return SettingGroup.join(
                List.of(AssessSettings.GROUP.and(INPUT), AssessSettings.DIAGNOSTICS), Assessor.methodGroups());
    }

    @Override
    public Section perform(Settings settings, Session session) {
        AssessmentMethod.Outcome outcome;
        try {
            outcome = Assessor.assess(settings.find(INPUT), settings, session);
        } finally {
            // If this step fails, no later one may go on with the stock of cec.
            session.chain().assessment.clear();
        }
        Section section = outcome.section().get();
        if (section.refusals().isEmpty()) {
            session.offer(session.chain().assessment, outcome.fit());
        }
        return section;
    }
}
