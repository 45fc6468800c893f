package org.skrei.report.writers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.skrei.InputException;
import org.skrei.formats.InputFile;
import org.skrei.formats.internal.FileErrors;
import org.skrei.internal.Words;
import org.skrei.report.Report;
import org.skrei.report.Section;

/**
 * Writes a report's tables, {@code results.json} and {@code report.html} into a folder: all of them or none. It
 * replaces what an earlier run wrote there, and refuses to touch an input or anybody else's file.
 */
public final class ResultFolder {
    private ResultFolder() {}

    /** Writes the tables of all sections beside the report. */
    public static void write(Report report, Path folder) {
        write(report, folder, section -> "");
    }

    /** Writes each section's tables to a subfolder named after it. */
    public static void writeBySection(Report report, Path folder) {
        write(report, folder, section -> section.id() + "/");
    }

    /** Writes only the attachments, in place of any files of those names that are not inputs. */
    public static void writeAttachments(Report report, Path folder) {
        StagingFolder.clearAbandoned(folder);
        Map<String, FileSwap.Content> files = new LinkedHashMap<>();
        report.sections().forEach(section -> attach(section, "", files));
        replace(report, folder, files, files.keySet());
    }

    private static void write(Report report, Path folder, Function<Section, String> subfolder) {
        StagingFolder.clearAbandoned(folder);
        Map<String, FileSwap.Content> files = new LinkedHashMap<>();
        files.put("report.html", out -> HtmlWriter.write(report, out));
        files.put(Manifest.FILE, out -> JsonWriter.write(report, List.copyOf(files.keySet()), out));
        for (Section section : report.sections()) {
            String prefix = subfolder.apply(section);
            section.tables()
                    .forEach(table -> add(prefix + table.name() + ".csv", out -> CsvWriter.write(table, out), files));
            attach(section, prefix, files);
        }
        replace(report, folder, files, Manifest.read(folder));
    }

    private static void attach(Section section, String prefix, Map<String, FileSwap.Content> files) {
        section.attachments().forEach(file -> add(prefix + file.fileName(), out -> out.write(file.text()), files));
    }

    private static void add(String name, FileSwap.Content content, Map<String, FileSwap.Content> files) {
        if (!Manifest.staysInside(name)) {
            throw new InputException("The output name " + Words.quote(name)
                    + " leads out of the folder for results. Give a plain file name.");
        }
        if (files.put(name, content) != null) {
            throw new InputException(
                    "Two outputs are both named " + Words.quote(name) + ". Give one of them another name.");
        }
    }

    private static void replace(
            Report report, Path folder, Map<String, FileSwap.Content> files, Set<String> replaceable) {
        Set<String> touched = new LinkedHashSet<>(files.keySet());
        touched.addAll(replaceable);
        touched.removeIf(name -> !Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS));
        try {
            for (String name : touched) {
                Path file = folder.resolve(name);
                refuseInput(file, report.inputs());
                if (!replaceable.contains(name) || Files.isDirectory(file)) {
                    throw new InputException(
                            file
                                    + " exists and is not an earlier result of Skrei. Move it, or choose another folder with `out`.");
                }
            }
            new FileSwap(folder).replace(touched, files);
        } catch (IOException e) {
            throw new InputException("The results cannot be written to " + folder + ": " + FileErrors.reason(e)
                    + ". Nothing there was changed. Choose another folder with `out`.");
        }
    }

    private static void refuseInput(Path file, List<InputFile> inputs) throws IOException {
        for (InputFile input : inputs) {
            if (Files.exists(file) && Files.exists(input.path()) && Files.isSameFile(file, input.path())) {
                throw new InputException(
                        file
                                + " is an input of this run, and the results would replace it. Choose another folder with `out`.");
            }
        }
    }
}
