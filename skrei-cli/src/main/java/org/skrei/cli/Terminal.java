package org.skrei.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.skrei.Progress;
import org.skrei.Warning;
import org.skrei.internal.LeadingWarnings;
import org.skrei.internal.SettingNames;
import org.skrei.internal.Words;
import org.skrei.report.Report;
import org.skrei.report.Section;
import org.skrei.report.writers.JsonWriter;
import org.skrei.report.writers.TextWriter;
import org.skrei.workflow.internal.chain.RunSettings;
import org.skrei.workflow.internal.settings.Setting;
import org.skrei.workflow.internal.settings.Settings;

/** Talks to the user: results on standard output; progress, warnings and refusals on standard error. */
final class Terminal {
    static final Setting<Boolean> DETAIL =
            Setting.flag("detail", "After the summary, print the findings, tables, notes and warnings of every step.");

    private final PrintWriter out;
    private final PrintWriter err;
    private final Supplier<Set<String>> allKeys;
    private @Nullable Set<String> optionKeys;
    private boolean isProject;

    /** @param allKeys the keys of the settings, which sentences show as options */
    Terminal(PrintWriter out, PrintWriter err, Supplier<Set<String>> allKeys) {
        this.out = out;
        this.err = err;
        this.allKeys = allKeys;
    }

    PrintWriter out() {
        return out;
    }

    PrintWriter err() {
        return err;
    }

    Progress progress(String task) {
        return new ProgressLine(task, err);
    }

    /** From now on sentences name settings by their keys, as the user of a project writes them. */
    void keepKeys() {
        optionKeys = Set.of();
        isProject = true;
    }

    /** The report with its settings named as the user gives them. */
    Report worded(Report report) {
        return new Report(
                report.title(),
                report.sections().stream()
                        .map(section -> section.reworded(this::worded))
                        .toList(),
                report.inputs());
    }

    private String worded(String sentence) {
        return SettingNames.asOptions(sentence, this::isOption);
    }

    private boolean isOption(String key) {
        if (optionKeys == null) {
            optionKeys = allKeys.get();
        }
        return optionKeys.contains(key);
    }

    /** One line on standard error. */
    void tell(String sentence) {
        err.println(worded(sentence));
    }

    /** Shows all findings and warnings of a finished report, and returns the exit code. */
    int show(Report report, Settings settings, Optional<Path> folder) {
        if (settings.has(RunSettings.JSON)) {
            try {
                JsonWriter.write(report, out);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        } else {
            out.print(TextWriter.summary(worded(report)));
            folder.ifPresent(this::pointTo);
        }
        return finish(report, report.sections().stream().flatMap(section -> section.warnings().stream()));
    }

    /**
     * Shows the first page of a run, and the warnings that could change the advice, the most serious first. On request
     * it also shows the rest.
     */
    int showRun(Report report, Settings settings, Path folder) {
        Optional<Section> page = worded(report).firstPage();
        if (page.isEmpty() || settings.has(RunSettings.JSON)) {
            return show(report, settings, Optional.of(folder));
        }
        out.print(TextWriter.firstPage(report.title(), page.get()));
        if (settings.has(DETAIL)) {
            out.println();
            return show(report, settings, Optional.of(folder));
        }
        List<Warning> all = LeadingWarnings.ranked(
                report.sections().stream().map(Section::rankedWarnings).toList());
        List<Warning> serious = all.stream().filter(Warning::couldChangeAdvice).toList();
        long notes = report.sections().stream()
                .mapToLong(section -> section.notes().size())
                .sum();
        pointTo(folder);
        int minor = all.size() - serious.size();
        out.println("Add --detail for every finding" + (minor > 0 ? ", " + Words.count(minor, "minor warning") : "")
                + " and " + Words.count(notes, "note") + " on the data and defaults.");
        if (!isProject) {
            out.println(
                    "Options such as --blim belong to the single commands. To set them in a run, use 'skrei init'.");
        }
        return finish(report, serious.stream().map(Warning::text));
    }

    private void pointTo(Path folder) {
        out.println("\nReport: " + folder.resolve("report.html"));
    }

    private int finish(Report report, Stream<String> warnings) {
        out.flush();
        warnings.distinct().forEach(warning -> tell("Warning: " + warning));
        report.sections().forEach(section -> section.refusals().forEach(reason -> tell("No answer: " + reason)));
        return report.trustworthy() ? ExitCode.DONE : ExitCode.NO_ANSWER;
    }
}
