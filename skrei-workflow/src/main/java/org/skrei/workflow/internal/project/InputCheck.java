package org.skrei.workflow.internal.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.skrei.InputException;
import org.skrei.NoAnswerException;
import org.skrei.Progress;
import org.skrei.Range;
import org.skrei.Warning;
import org.skrei.formats.InputFile;
import org.skrei.formats.Reading;
import org.skrei.formats.inventory.Input;
import org.skrei.formats.inventory.Inventory;
import org.skrei.formats.project.ProjectFile;
import org.skrei.formats.project.ProjectTable;
import org.skrei.formats.table.TableFormat;
import org.skrei.internal.Problems;
import org.skrei.report.Report;
import org.skrei.report.Section;
import org.skrei.report.sections.check.CheckSections;
import org.skrei.workflow.internal.chain.RunSettings;
import org.skrei.workflow.internal.chain.Session;
import org.skrei.workflow.internal.chain.TableSettings;
import org.skrei.workflow.internal.settings.Setting;
import org.skrei.workflow.internal.settings.SettingGroup;
import org.skrei.workflow.internal.settings.Settings;

/** What {@code check} finds. Nothing stops it: a problem is noted, and the rest is still looked at. */
public final class InputCheck {
    private final Set<Reading<Input>> inputs = new LinkedHashSet<>();
    private final List<InputFile> files = new ArrayList<>();
    private final Set<String> problems = new LinkedHashSet<>();
    private final List<String> findings = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final String title;

    private InputCheck(String title) {
        this.title = title;
    }

    /** Checks what {@link Run#of} would run. */
    public static InputCheck of(Path path, Settings settings, Function<String, Progress> progress) {
        InputCheck check = new InputCheck(settings.find(RunSettings.TITLE).orElse("Check of " + path));
        if (Project.isAt(path)) {
            BareData.refuseWith(path, settings);
            check.attempt(() -> ProjectFile.read(path)).ifPresent(file -> check.project(file, progress));
        } else {
            check.data(BareData.inventory(path, settings), settings, progress);
        }
        return check;
    }

    /** A run stops for bad input only in its proposal or its first step, so both are tried. */
    private void data(List<Reading<Input>> found, Settings settings, Function<String, Progress> progress) {
        inputs.addAll(found);
        List<Input> faulty = new ArrayList<>(found.stream().map(Reading::value).toList());
        List<String> stops = List.of();
        try {
            Proposal proposal = new Proposal(found, settings, false);
            warnings.addAll(proposal.cautions());
            passed(
                    proposal.steps().stream()
                            .filter(step ->
                                    !step.isLeftOut() && !step.settings().isEmpty())
                            .findFirst()
                            .orElseThrow()
                            .tryOut(new Session(settings, progress)),
                    true);
            // The step has made up for whatever its input lacks.
            faulty.remove(proposal.main());
        } catch (NoAnswerException e) {
            // The message may end with a warning that its input shows already.
            warnings.add(found.stream()
                    .flatMap(input -> input.warnings().stream())
                    .reduce(String.valueOf(e.getMessage()), (text, shown) -> text.replace(" " + shown, "")));
        } catch (InputException e) {
            stops = e.problems();
        }
        faulty.forEach(input -> problems.addAll(input.problems()));
        problems.addAll(stops);
    }

    /** Only running a step shows whether its settings fit its data. */
    private void project(Reading<ProjectTable> file, Function<String, Progress> progress) {
        files.addAll(file.files());
        Project project = new Project(file);
        problems.addAll(project.problems());
        Session session = project.session(Settings.NONE, progress);
        for (Project.Task task : project.tasks()) {
            String name = task.step().name();
            Collection<Setting<?>> declared =
                    SettingGroup.byKey(task.step().groups()).values();
            List<Reading<Input>> own = inputsOf(declared, task.settings());
            inputs.addAll(own);
            if (!problems.isEmpty()
                    && declared.stream().filter(Setting::isMainInput).noneMatch(task.settings()::has)) {
                findings.add(name + " was not tried, because it may rest on a step with problems.");
                continue;
            }
            attempt(() -> task.perform(session)).ifPresentOrElse(section -> passed(section, !own.isEmpty()), () -> {
                // A step stops at its first bad file.
                own.stream().skip(1).map(Reading::value).forEach(input -> problems.addAll(input.problems()));
                findings.add(name + " has problems.");
            });
        }
    }

    /** @param readsData whether the step reads files, so that even its minor warnings may name a slip */
    private void passed(Section section, boolean readsData) {
        findings.add(
                section.id() + (section.refusals().isEmpty() ? " runs." : " has valid input, but gives no answer."));
        section.refusals().forEach(reason -> warnings.add(section.id() + ": " + reason));
        section.rankedWarnings().stream()
                .filter(warning -> readsData || warning.couldChangeAdvice())
                .map(Warning::text)
                .filter(text ->
                        inputs.stream().noneMatch(input -> input.warnings().contains(text)))
                .forEach(warnings::add);
    }

    /** The files that a step names, the main one first, read with the step's own settings. */
    private static List<Reading<Input>> inputsOf(Collection<Setting<?>> declared, Settings settings) {
        Inventory inventory = Inventory.of(
                new Problems().attempt(() -> TableSettings.format(settings)).orElse(TableFormat.defaults()));
        Inventory forStock = new Problems()
                .attempt(() -> BareData.forStock(inventory, settings).result())
                .orElse(inventory);
        Inventory windowed = declared.stream()
                .filter(setting -> setting.key().equals(BareData.YEARS.key()))
                .flatMap(setting -> values(setting, settings, Range.class))
                .map(forStock::window)
                .findFirst()
                .orElse(forStock);
        return declared.stream()
                .sorted(Comparator.comparing(setting -> !setting.isMainInput()))
                .flatMap(setting -> values(setting, settings, Path.class)
                        .filter(Files::exists)
                        .flatMap(path -> main(setting.isMainInput() ? windowed : inventory, path)))
                .toList();
    }

    private static <T> Stream<T> values(Setting<?> setting, Settings settings, Class<T> type) {
        return settings.find(setting).stream()
                .<Object>flatMap(value -> value instanceof Collection<?> items ? items.stream() : Stream.of(value))
                .filter(type::isInstance)
                .map(type::cast);
    }

    /** What cannot be understood alone is left to the step, which knows what it is. */
    private static Stream<Reading<Input>> main(Inventory inventory, Path path) {
        return new Problems()
                        .attempt(() -> inventory.read(path).get(0))
                        .filter(input -> input.value().kind() != Input.Kind.UNKNOWN)
                        .stream();
    }

    private <T> Optional<T> attempt(Supplier<T> step) {
        try {
            return Optional.of(step.get());
        } catch (InputException e) {
            problems.addAll(e.problems());
            return Optional.empty();
        }
    }

    public List<String> problems() {
        return List.copyOf(problems);
    }

    public Report report() {
        List<Section> sections = new ArrayList<>();
        inputs.forEach(input -> sections.add(CheckSections.input(sections.size() + 1, input)));
        sections.add(CheckSections.verdict(problems, findings, warnings));
        return new Report(
                title,
                sections,
                Stream.concat(files.stream(), inputs.stream().flatMap(input -> input.files().stream()))
                        .toList());
    }
}
