package org.skrei.workflow.internal.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.skrei.InputException;
import org.skrei.Progress;
import org.skrei.formats.Reading;
import org.skrei.formats.project.ProjectFile;
import org.skrei.formats.project.ProjectTable;
import org.skrei.formats.project.RuleTables;
import org.skrei.internal.Words;
import org.skrei.report.Report;
import org.skrei.report.Section;
import org.skrei.workflow.internal.chain.RunSettings;
import org.skrei.workflow.internal.chain.Session;
import org.skrei.workflow.internal.chain.Step;
import org.skrei.workflow.internal.settings.Setting;
import org.skrei.workflow.internal.settings.SettingGroup;
import org.skrei.workflow.internal.settings.Settings;

/** A project file, checked and bound to the settings of the steps that it names. */
final class Project {
    /** A step with the settings of its table. */
    record Task(Step step, Settings settings, ProjectTable table) {
        /** An error about a setting gains the line of its key. */
        Section perform(Session session) {
            try {
                return session.perform(step, settings);
            } catch (InputException e) {
                throw e.setting()
                        .map(key -> e.at(
                                table.find(key).map(ProjectTable.Entry::place).orElse(table.place())))
                        .orElse(e);
            }
        }
    }

    private final Reading<ProjectTable> file;
    private final List<Task> tasks = new ArrayList<>();
    private final List<InputException> errors = new ArrayList<>();
    private Settings runSettings = Settings.NONE;

    /** Checks every key before any step runs. */
    Project(Reading<ProjectTable> file) {
        this.file = file;
        ProjectTable top = file.value();
        List<String> otherKeys = new ArrayList<>(List.of("format", "rule"));
        otherKeys.addAll(Steps.names());
        attempt(() -> runSettings = bind(top, List.of(RunSettings.GROUP), otherKeys));
        for (Step step : Steps.ALL) {
            top.find(step.name()).ifPresent(entry -> attempt(() -> tasks.add(task(step, entry))));
        }
        if (tasks.isEmpty() && errors.isEmpty()) {
            errors.add(new InputException(top.place() + ": the project names no step. Add a table for one of "
                    + Words.list(Steps.names()) + ", such as [fit]."));
        }
    }

    /** Whether the path is a project file or a folder with one, as against bare data. */
    static boolean isAt(Path path) {
        return Files.isDirectory(path)
                ? Files.exists(path.resolve(ProjectFile.NAME))
                : path.toString().toLowerCase(Locale.ROOT).endsWith(".toml");
    }

    private void attempt(Runnable part) {
        try {
            part.run();
        } catch (InputException e) {
            errors.add(e);
        }
    }

    private static Task task(Step step, ProjectTable.Entry entry) {
        if (!(entry.value() instanceof ProjectTable table)) {
            throw new InputException(entry.place() + ": " + entry.key() + " must be a table. Write [" + entry.key()
                    + "] on a line of its own.");
        }
        return new Task(step, bind(table, step.groups(), List.of()), table);
    }

    /** The settings that a table gives. The other keys may stand in it too. */
    private static Settings bind(ProjectTable table, List<SettingGroup> groups, List<String> otherKeys) {
        Map<String, Setting<?>> known = SettingGroup.byKey(groups);
        table.allowOnly(
                Stream.concat(known.keySet().stream(), otherKeys.stream()).toList());
        Settings settings = Settings.NONE;
        for (ProjectTable.Entry entry : table.entries()) {
            Setting<?> setting = known.get(entry.name());
            try {
                settings = setting == null ? settings : settings.read(setting, plain(entry.value()), table::resolve);
            } catch (InputException e) {
                throw e.at(entry.place());
            }
        }
        return settings;
    }

    /** A value with its inner tables as maps. */
    private static Object plain(Object value) {
        if (value instanceof ProjectTable table) {
            Map<String, Object> pairs = new LinkedHashMap<>();
            table.entries().forEach(entry -> pairs.put(entry.key(), plain(entry.value())));
            return pairs;
        }
        return value instanceof List<?> items
                ? items.stream().map(Project::plain).toList()
                : value;
    }

    /** What is wrong with the keys and their values. */
    List<String> problems() {
        return errors.stream().flatMap(error -> error.problems().stream()).toList();
    }

    /** The steps whose keys are right, in the order in which they run. */
    List<Task> tasks() {
        return tasks;
    }

    /** The given settings override those at the top of the project. */
    private Settings overriddenBy(Settings given) {
        return given.fallingBackOn(runSettings, RunSettings.GROUP.settings());
    }

    Session session(Settings given, Function<String, Progress> progress) {
        Session session = new Session(overriddenBy(given), progress, () -> RuleTables.read(file.value()));
        session.plan(tasks.stream().map(Task::step).toList());
        session.offer(session.chain().project, session.use(file));
        return session;
    }

    Run run(Settings given, Function<String, Progress> progress) {
        if (!errors.isEmpty()) {
            throw errors.size() == 1 ? errors.get(0) : new InputException(problems());
        }
        Session session = session(given, progress);
        Report report =
                session.report(tasks.stream().map(task -> task.perform(session)).toList());
        return new Run(report, overriddenBy(given), file.value().resolve("results"));
    }
}
