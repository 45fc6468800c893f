package org.skrei.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.skrei.InputException;
import org.skrei.report.Report;
import org.skrei.report.writers.ResultFolder;
import org.skrei.workflow.internal.chain.RunSettings;
import org.skrei.workflow.internal.chain.Session;
import org.skrei.workflow.internal.chain.Step;
import org.skrei.workflow.internal.project.BareData;
import org.skrei.workflow.internal.project.InputCheck;
import org.skrei.workflow.internal.project.PapersStep;
import org.skrei.workflow.internal.project.ProjectInit;
import org.skrei.workflow.internal.project.Run;
import org.skrei.workflow.internal.project.Steps;
import org.skrei.workflow.internal.settings.Setting;
import org.skrei.workflow.internal.settings.SettingGroup;
import org.skrei.workflow.internal.settings.Settings;
import org.skrei.workflow.internal.settings.Values;

/** The commands: one for each step, and those that work on projects. */
final class Commands {
    private static final Setting<Path> PROJECT =
            Setting.input("project", "A folder with skrei.toml, or that file; or a data file, or a folder of them.");
    private static final Setting<Path> PATH = Setting.input(
            "path", "A data file, a folder of them, or for check a project. Default: the current folder.");
    private static final Setting<Path> PROJECT_FOLDER =
            Setting.of("out", "DIR", Values.PATH, "Write skrei.toml here. Default: beside the data.");

    private Commands() {}

    /** In the order of the help. */
    static List<Command> all() {
        List<Command> all = new ArrayList<>();
        all.add(new Command(
                "run",
                "Run the steps of a project, or those that bare data allow, and write one report.",
                "Without `out`, the results go to the folder 'results' beside skrei.toml, or for bare data to 'skrei-results'.",
                () -> SettingGroup.join(List.of(RunSettings.GROUP.and(PROJECT, Terminal.DETAIL)), BareData.GROUPS),
                Commands::run));
        Steps.ALL.forEach(step -> all.add(of(step)));
        all.add(new Command(
                "init",
                "Start a project: write a commented skrei.toml for a file or folder of data.",
                "Each step is tried first. One that the data do not allow is written as a comment, with the reason.",
                () -> SettingGroup.join(List.of(SettingGroup.of("Output", PATH, PROJECT_FOLDER)), BareData.GROUPS),
                Commands::init));
        all.add(new Command(
                "check",
                "Show how data or a project are read, and list all their problems.",
                "The steps are tried, and their results are not kept. Exit 2 if there is a problem.",
                () -> SettingGroup.join(BareData.GROUPS, List.of(RunSettings.GROUP.and(PATH))),
                Commands::check));
        all.add(of(new PapersStep()));
        all.add(new Command(
                "completion", "Print the completion script for bash and zsh.", "", List::of, (settings, terminal) -> {
                    terminal.out().print(picocli.AutoComplete.bash("skrei", Parser.of(all, names(), terminal)));
                    return ExitCode.DONE;
                }));
        return all;
    }

    static List<String> names() {
        return all().stream().map(Command::name).toList();
    }

    /** The keys of the settings of all commands. */
    static Set<String> keys() {
        Set<String> keys = new HashSet<>();
        all().forEach(command ->
                keys.addAll(SettingGroup.byKey(command.groups().get()).keySet()));
        return keys;
    }

    private static Command of(Step step) {
        return new Command(
                step.name(), step.summary(), step.details(), () -> withOutput(step.groups()), (settings, terminal) -> {
                    Session session = new Session(settings, terminal::progress);
                    Report report = terminal.worded(session.report(List.of(session.perform(step, settings))));
                    Optional<Path> folder = settings.find(RunSettings.OUT);
                    if (folder.isPresent()) {
                        ResultFolder.write(report, folder.get());
                    } else if (report.trustworthy()) {
                        step.attachmentFolder(settings)
                                .ifPresent(beside -> ResultFolder.writeAttachments(report, beside));
                    }
                    return terminal.show(report, settings, folder);
                });
    }

    /** The settings of the output stand second, after the usual ones. */
    private static List<SettingGroup> withOutput(List<SettingGroup> own) {
        List<SettingGroup> groups = new ArrayList<>(own);
        groups.add(Math.min(1, own.size()), RunSettings.GROUP);
        return groups;
    }

    private static int run(Settings settings, Terminal terminal) {
        Path path = settings.find(PROJECT)
                .orElseThrow(
                        () -> new InputException("run needs a PROJECT. Name a folder with skrei.toml, or your data."));
        if (Run.isProject(path)) {
            terminal.keepKeys();
        }
        Run run = Run.of(path, settings, terminal::progress);

        Path folder = run.settings().find(RunSettings.OUT).orElse(run.usualFolder());
        // The files are those that a Java caller gets, so they name settings by their keys.
        ResultFolder.writeBySection(run.report(), folder);
        return terminal.showRun(run.report(), run.settings(), folder);
    }

    private static int init(Settings settings, Terminal terminal) {
        Report report = ProjectInit.write(
                settings.find(PATH).orElse(Path.of(".")), settings.find(PROJECT_FOLDER), settings, terminal::progress);
        return terminal.show(terminal.worded(report), settings, Optional.empty());
    }

    private static int check(Settings settings, Terminal terminal) {
        Path path = settings.find(PATH).orElse(Path.of("."));
        if (Run.isProject(path)) {
            terminal.keepKeys();
        }
        InputCheck check = InputCheck.of(path, settings, terminal::progress);
        Report report = terminal.worded(check.report());
        settings.find(RunSettings.OUT).ifPresent(folder -> ResultFolder.write(report, folder));
        terminal.show(report, settings, settings.find(RunSettings.OUT));
        check.problems().forEach(problem -> terminal.tell("Error: " + problem));
        return check.problems().isEmpty() ? ExitCode.DONE : ExitCode.BAD_INPUT;
    }
}
