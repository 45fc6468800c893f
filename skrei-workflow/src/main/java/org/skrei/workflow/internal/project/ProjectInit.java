package org.skrei.workflow.internal.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.skrei.InputException;
import org.skrei.Progress;
import org.skrei.formats.internal.FileErrors;
import org.skrei.formats.project.ProjectFile;
import org.skrei.internal.Words;
import org.skrei.report.Report;
import org.skrei.report.Section;
import org.skrei.workflow.internal.settings.Settings;

/** Writes the project that bare data allow, as a commented {@code skrei.toml}. */
public final class ProjectInit {
    private ProjectInit() {}

    /** Returns what the user should know of it. Without a folder, the file goes beside the data. */
    public static Report write(Path data, Optional<Path> out, Settings settings, Function<String, Progress> progress) {
        Path folder =
                out.orElse(Files.isDirectory(data) ? data : Objects.requireNonNullElse(data.getParent(), Path.of(".")));
        Path file = folder.resolve(ProjectFile.NAME);
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw new InputException(
                    file + " exists, and is left as it is. Move it, or choose another folder with `out`.");
        }
        Proposal proposal = new Proposal(data, settings, true);
        ProposalRun trial = new ProposalRun(proposal, Settings.NONE, progress);
        try {
            Files.createDirectories(folder);
            Files.writeString(file, ProjectText.of(proposal, trial, folder), StandardOpenOption.CREATE_NEW);
        } catch (IOException e) {
            throw new InputException(
                    file + " cannot be written: " + FileErrors.reason(e) + ". Choose another folder with `out`.");
        }

        List<String> steps = trial.steps().stream()
                .filter(step -> !step.isLeftOut())
                .map(ProposedStep::command)
                .toList();
        Section.Builder summary = Section.builder("init", "Project")
                .finding(proposal.main().path() + " holds "
                        + proposal.main().kind().description() + ".")
                .finding("Wrote " + file + ", with " + Words.list(steps) + ".")
                .warnings(proposal.cautions());
        trial.needs().forEach(summary::finding);
        trial.refusals()
                .forEach(reason -> summary.warning("As it stands, " + steps.get(0) + " gives no answer. " + reason));
        summary.finding("Next: skrei run " + (folder.toString().contains(" ") ? "\"" + folder + "\"" : folder));
        return new Report("Project", List.of(summary.build()), List.of());
    }
}
