package org.skrei.workflow.internal.chain;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.skrei.InputException;
import org.skrei.MonteCarlo;
import org.skrei.NoAnswerException;
import org.skrei.Progress;
import org.skrei.Warning;
import org.skrei.forecast.HarvestRule;
import org.skrei.formats.InputFile;
import org.skrei.formats.Reading;
import org.skrei.internal.Words;
import org.skrei.report.Report;
import org.skrei.report.Section;
import org.skrei.report.Units;
import org.skrei.workflow.internal.settings.Setting;
import org.skrei.workflow.internal.settings.Settings;
import org.skrei.workflow.internal.settings.Values;

/** One command or run: the files read so far, the chain of results, and what the current step has to tell. */
public final class Session {
    private final Settings runSettings;
    private final Function<String, Progress> progress;
    private final Optional<Supplier<List<HarvestRule>>> projectRules;
    private final Chain chain = new Chain();
    private final List<InputFile> inputs = new ArrayList<>();
    private final List<String> stepsWithoutAnswer = new ArrayList<>();
    private final Set<String> planned = new HashSet<>();
    private String title = "";

    private final List<String> notes = new ArrayList<>();
    private final List<Warning> warnings = new ArrayList<>();
    private final Map<String, String> settled = new LinkedHashMap<>();
    private Subject subject = new Subject("", "");

    /** For one command, or for bare data. Progress is asked for by the name of the task. */
    public Session(Settings runSettings, Function<String, Progress> progress) {
        this(runSettings, progress, Optional.empty());
    }

    /** For a project, with its harvest rules. They are read only if a step needs them. */
    public Session(Settings runSettings, Function<String, Progress> progress, Supplier<List<HarvestRule>> rules) {
        this(runSettings, progress, Optional.of(rules));
    }

    private Session(
            Settings runSettings, Function<String, Progress> progress, Optional<Supplier<List<HarvestRule>>> rules) {
        this.runSettings = runSettings;
        this.progress = progress;
        this.projectRules = rules;
    }

    /** What a reader found. Its files, notes and warnings go into the report. */
    public <T> T use(Reading<T> reading) {
        inputs.addAll(reading.files());
        notes.addAll(reading.notes());
        reading.warnings().forEach(text -> warn(Warning.major(text)));
        return reading.value();
    }

    /** Says that this step has read a stock of its own. The first name is the title of the report. */
    public void describe(String stock, String biomassUnit) {
        continueWith(new Subject(stock, biomassUnit));
    }

    /** Says that this step works on a stock that an earlier step read. */
    public void continueWith(Subject stock) {
        subject = stock;
        title = title.isEmpty() ? stock.name() : title;
    }

    /** The stock of this step: that of the assessment, until the step reads or takes another. */
    public Subject subject() {
        return subject;
    }

    public Chain chain() {
        return chain;
    }

    /** Passes a result on this step's stock to later steps, in place of any earlier one. */
    public <T> void offer(Slot<T> slot, T result) {
        slot.put(result, subject);
    }

    /** An earlier result, whose stock and unit become those of this step. */
    public <T> Optional<T> take(Slot<T> slot) {
        slot.subject().ifPresent(this::continueWith);
        return slot.find();
    }

    /** As {@link #take}. The absence of the result is no answer if a step gave none, and otherwise bad input. */
    public <T> T require(Slot<T> slot, String remedy) {
        return take(slot)
                .orElseThrow(() -> stepsWithoutAnswer.isEmpty()
                        ? new InputException(remedy)
                        : new NoAnswerException("This step was left out, because " + Words.list(stepsWithoutAnswer)
                                + " gave no trustworthy answer."));
    }

    /** Tells the user of a default that was taken. */
    public void note(String sentence) {
        notes.add(sentence);
    }

    public void warn(String sentence) {
        warn(Warning.minor(sentence));
    }

    public void warn(Warning warning) {
        warnings.add(warning);
    }

    /** A part that the step can do without: if it has no answer, the reason becomes a warning. */
    public <T> Optional<T> attempt(Supplier<T> part) {
        try {
            return Optional.of(part.get());
        } catch (NoAnswerException e) {
            warn(String.valueOf(e.getMessage()));
            return Optional.empty();
        }
    }

    /** A part that has a fallback: if it fails, it leaves no input, note, warning or setting behind. */
    public <T> T tentatively(Supplier<T> part) {
        int inputCount = inputs.size();
        int noteCount = notes.size();
        int warningCount = warnings.size();
        Map<String, String> before = new LinkedHashMap<>(settled);
        try {
            return part.get();
        } catch (InputException | NoAnswerException e) {
            inputs.subList(inputCount, inputs.size()).clear();
            notes.subList(noteCount, notes.size()).clear();
            warnings.subList(warningCount, warnings.size()).clear();
            settled.clear();
            settled.putAll(before);
            throw e;
        }
    }

    /** Records and returns the value that a setting took. */
    public <T> T settle(Setting<T> setting, T value) {
        settled.put(setting.key(), Values.text(value));
        return value;
    }

    /** The step's settings, with those of an earlier step for the named ones that it lacks. They are recorded. */
    public Settings inherit(Settings own, Slot<Settings> earlier, List<Setting<?>> named) {
        Settings both = own.fallingBackOn(earlier.find().orElse(Settings.NONE), named);
        named.stream()
                .filter(setting -> both.has(setting) && !own.has(setting))
                .forEach(setting -> settled.put(setting.key(), Values.text(both.get(setting))));
        offer(earlier, both);
        return both;
    }

    /** The values that this step has recorded so far, by key. */
    public Map<String, String> settled() {
        return Map.copyOf(settled);
    }

    /** The files read so far, in order. */
    public List<InputFile> inputs() {
        return List.copyOf(inputs);
    }

    public Units units() {
        return units(subject);
    }

    private Units units(Subject stock) {
        return new Units(
                runSettings.find(RunSettings.BIOMASS_UNIT).orElse(stock.biomassUnit()),
                runSettings.find(RunSettings.MONEY_UNIT).orElse(""));
    }

    /** The seed and the threads, with progress shown under the name of the task. */
    public MonteCarlo monteCarlo(String task) {
        return new MonteCarlo(
                settle(RunSettings.SEED, runSettings.get(RunSettings.SEED)),
                runSettings
                        .find(RunSettings.THREADS)
                        .orElse(Runtime.getRuntime().availableProcessors()),
                progress.apply(task));
    }

    /** Names the steps of this run before they start. */
    public void plan(Collection<Step> steps) {
        steps.forEach(step -> planned.add(step.name()));
    }

    public boolean isPlanned(String step) {
        return planned.contains(step);
    }

    public boolean isProject() {
        return projectRules.isPresent();
    }

    public List<HarvestRule> projectRules() {
        return projectRules.map(Supplier::get).orElse(List.of());
    }

    /** Runs a step, and completes its section with how its inputs were read and with its settings. */
    public Section perform(Step step, Settings settings) {
        settings.doubts().forEach(doubt -> warn(Warning.major(doubt)));
        subject = chain.assessment.subject().orElseGet(() -> new Subject("", ""));
        try {
            return complete(attemptStep(step, settings), settings.texts(step.groups()));
        } finally {
            notes.clear();
            warnings.clear();
            settled.clear();
        }
    }

    private Section attemptStep(Step step, Settings settings) {
        int earlierInputs = inputs.size();
        try {
            Section section = step.perform(settings, this);
            TableSettings.checkUse(
                    settings,
                    inputs.stream().skip(earlierInputs).map(InputFile::path).toList(),
                    this);
            return section;
        } catch (NoAnswerException e) {
            return Section.builder(step.name(), Words.capital(step.name().replace('-', ' ')))
                    .refuse(String.valueOf(e.getMessage()))
                    .build();
        }
    }

    private Section complete(Section section, Map<String, String> given) {
        if (!section.refusals().isEmpty()) {
            stepsWithoutAnswer.add(section.id());
        }
        Section.Builder complete = section.toBuilder().rankedWarnings(warnings);
        notes.forEach(complete::note);
        given.keySet().removeAll(section.settings().keySet());
        given.forEach(complete::setting);
        settled.forEach(complete::setting);
        return complete.build();
    }

    /** The report of the whole command or run, with its first page. */
    public Report report(List<Section> sections) {
        String usual = title.isEmpty() ? sections.get(0).title() : title;
        Report report = new Report(runSettings.find(RunSettings.TITLE).orElse(usual), sections, inputs);
        return new FirstPages(report, chain, this::units).add();
    }
}
