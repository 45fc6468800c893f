package org.skrei.report.firstpage.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.skrei.internal.LeadingWarnings;
import org.skrei.internal.Words;
import org.skrei.report.Axis;
import org.skrei.report.Chart;
import org.skrei.report.Layer;
import org.skrei.report.Section;
import org.skrei.report.WhatIf;

/** What every first page has: the leading warnings, and word of the steps that gave no answer. */
public final class PageFrame {
    private PageFrame() {}

    /** The title of the page is the heading of its warnings. */
    public static Section.Builder start() {
        return Section.builder("findings", "What could change this");
    }

    /** Takes the sections in the order in which their warnings bear on the advice. */
    public static Section finish(Section.Builder page, List<Section> sections) {
        LeadingWarnings leading = LeadingWarnings.of(
                sections.stream().map(Section::rankedWarnings).toList());
        page.rankedWarnings(leading.shown());
        sections.stream()
                .filter(section -> !section.refusals().isEmpty())
                .limit(2)
                .forEach(section -> page.refuse("No answer from " + section.id() + ". "
                        + LeadingWarnings.firstSentence(section.refusals().get(0))));
        if (leading.others() > 0) {
            page.note("The report has "
                    + Words.count(leading.others(), leading.shown().isEmpty() ? "minor warning" : "more warning")
                    + ".");
        }
        return page.build();
    }

    /** A chart by year. Its caption stands beside its title, and gives the unit. */
    static Chart byYear(String title, String unit, List<Layer> layers) {
        return new Chart(title, unit, Axis.years(), Axis.of(title, unit), layers);
    }

    /** The axis "x" or "y", from zero and long enough for every outcome, so that it stands still as sliders move. */
    static Axis holding(Axis axis, String which, List<Layer> fixed, List<WhatIf.Outcome> outcomes) {
        List<String> arrays = which.equals("y") ? List.of("y", "high") : List.of("x");
        double most = Stream.concat(fixed.stream(), outcomes.stream().flatMap(outcome -> outcome.layers().stream()))
                .flatMap(layer -> layer.values().entrySet().stream())
                .filter(array -> arrays.contains(array.getKey()))
                .flatMapToDouble(array -> Arrays.stream(array.getValue()))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        return most > 0 ? axis.between(0, 1.08 * most) : axis;
    }
}
