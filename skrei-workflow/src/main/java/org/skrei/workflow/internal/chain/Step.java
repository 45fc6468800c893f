package org.skrei.workflow.internal.chain;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.skrei.report.Section;
import org.skrei.workflow.internal.settings.SettingGroup;
import org.skrei.workflow.internal.settings.Settings;

/** One analysis, from its settings to a section of the report. It runs alone as a command, or in a chain. */
public interface Step {
    /** The name of its command and of its table in a project. */
    String name();

    /** What it does, in one line. */
    String summary();

    /** What else the help should say. */
    default String details() {
        return "";
    }

    /** Its settings under their headings, the usual ones first. */
    List<SettingGroup> groups();

    /** Reads the inputs, calls the core, hands the results on and describes them. */
    Section perform(Settings settings, Session session);

    /** Where the section's attachments go when no folder is named for the results; by default nowhere. */
    default Optional<Path> attachmentFolder(Settings settings) {
        return Optional.empty();
    }
}
