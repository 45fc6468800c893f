package org.skrei.workflow.internal.project;

import java.util.List;
import org.skrei.report.Section;
import org.skrei.report.papers.PapersSection;
import org.skrei.workflow.internal.chain.Session;
import org.skrei.workflow.internal.chain.Step;
import org.skrei.workflow.internal.settings.SettingGroup;
import org.skrei.workflow.internal.settings.Settings;

/** The papers' figures, recomputed. It needs no data, and so is no step of a project. */
public final class PapersStep implements Step {
    @Override
    public String name() {
        return "papers";
    }

    @Override
    public String summary() {
        return "Recompute the papers behind Skrei, beside the values that they print.";
    }

    @Override
    public String details() {
        return "Needs no input. Exits 1 if a value that should agree does not.";
    }

    @Override
    public List<SettingGroup> groups() {
        return List.of();
    }

    @Override
    public Section perform(Settings settings, Session session) {
        return PapersSection.compute();
    }
}
