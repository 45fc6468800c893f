package org.skrei.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.skrei.Progress;
import org.skrei.internal.SettingNames;
import org.skrei.report.Report;
import org.skrei.report.Section;
import org.skrei.report.writers.JsonWriter;
import org.skrei.report.writers.TextWriter;
import org.skrei.workflow.internal.chain.RunSettings;
import org.skrei.workflow.internal.settings.Settings;

/** Talks to the user: results on standard output; progress, warnings and refusals on standard error. */
final class Terminal {
    private final PrintWriter out;
    private final PrintWriter err;
    private final Supplier<Set<String>> allKeys;
    private @Nullable Set<String> optionKeys;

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

    /** Shows a finished report, and returns the exit code. */
    int show(Report report, Settings settings, Optional<Path> folder) {
        if (settings.has(RunSettings.JSON)) {
            try {
                JsonWriter.write(report, out);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        } else {
            out.print(TextWriter.summary(report));
            folder.ifPresent(path -> out.println("\nReport: " + path.resolve("report.html")));
        }
        out.flush();
        for (Section section : report.sections()) {
            section.warnings().forEach(warning -> err.println("Warning: " + warning));
            section.refusals().forEach(reason -> err.println("No answer: " + reason));
        }
        return report.trustworthy() ? ExitCode.DONE : ExitCode.NO_ANSWER;
    }
}
