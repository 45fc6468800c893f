package org.skrei.workflow.internal.project;

import java.nio.file.Path;
import java.util.function.Function;
import org.skrei.Progress;
import org.skrei.formats.project.ProjectFile;
import org.skrei.report.Report;
import org.skrei.workflow.internal.settings.Settings;

/**
 * The outcome of a project, or of the steps that bare data allow.
 *
 * @param settings those of the whole run, the project's own included
 * @param usualFolder where the results go unless the settings name a folder
 */
public record Run(Report report, Settings settings, Path usualFolder) {
    /** Takes the settings of {@link RunSettings} and {@link BareData}. */
    public static Run of(Path path, Settings settings, Function<String, Progress> progress) {
        if (!isProject(path)) {
            return new Run(
                    new ProposalRun(new Proposal(path, settings, false), settings, progress).report(),
                    settings,
                    Path.of("skrei-results"));
        }
        BareData.refuseWith(path, settings);
        return new Project(ProjectFile.read(path)).run(settings, progress);
    }

    public static boolean isProject(Path path) {
        return Project.isAt(path);
    }
}
