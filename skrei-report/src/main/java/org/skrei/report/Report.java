package org.skrei.report;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import org.skrei.formats.InputFile;
import org.skrei.report.internal.Resources;

/** The sections of one command or run, with the files that they rest on. */
public record Report(String title, List<Section> sections, List<InputFile> inputs) {
    public Report {
        sections = List.copyOf(sections);
        inputs = List.copyOf(new LinkedHashSet<>(inputs));
    }

    /** Whether every section gives a trustworthy answer. */
    public boolean trustworthy() {
        return sections.stream().allMatch(section -> section.refusals().isEmpty());
    }

    /**
     * The page that opens the report, if one was made: the advice as its headline, then findings, key figures, the
     * warnings that could change the advice, charts and sliders. It is not among the sections, and has no tables.
     */
    public Optional<Section> firstPage() {
        return sections.stream().findFirst().flatMap(Section::firstPage);
    }

    /** The same report with this first page. It must have a section. */
    public Report withFirstPage(Section page) {
        List<Section> opened = new ArrayList<>(sections);
        opened.set(0, sections.get(0).withFirstPage(page));
        return new Report(title, opened, inputs);
    }

    /** The version of Skrei that writes reports. */
    public static String version() {
        return Resources.text("/org/skrei/report/version.txt").strip();
    }
}
