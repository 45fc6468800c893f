package org.skrei.report.sections.check;

import java.util.Collection;
import java.util.List;
import org.skrei.formats.Reading;
import org.skrei.formats.inventory.Extent;
import org.skrei.formats.inventory.Input;
import org.skrei.internal.Words;
import org.skrei.report.Section;
import org.skrei.report.Table;

/** The sections of {@code check}. */
public final class CheckSections {
    private CheckSections() {}

    /** One input, with its sums. The number, from 1, names its table. */
    public static Section input(int number, Reading<Input> reading) {
        Input input = reading.value();
        Table.Builder table = Table.builder("input-" + number, "As read", Table.Shown.SUMMARY)
                .column("quantity", "Read as")
                .column("source", "From")
                .column("years", "Years")
                .column("values", "Values")
                .column("missing", "Blank")
                .column("least", "Least")
                .column("greatest", "Greatest")
                .column("sum", "Sum");
        for (Extent extent : input.extents()) {
            table.row(
                    extent.quantity(),
                    extent.source(),
                    extent.years(),
                    extent.values(),
                    extent.missing(),
                    extent.least(),
                    extent.greatest(),
                    extent.sum());
        }
        Section.Builder section = Section.builder(
                        "input-" + number, input.path().toString())
                .headline("This holds " + input.kind().description() + ".")
                .warnings(reading.warnings());
        reading.notes().forEach(section::note);
        return (input.extents().isEmpty() ? section : section.add(table.build())).build();
    }

    /** The verdict, with every problem and what was found by trying the steps of a project. */
    public static Section verdict(Collection<String> problems, List<String> findings, List<String> warnings) {
        Table.Builder table = Table.builder(
                        "problems", "Problems", problems.isEmpty() ? Table.Shown.FILE : Table.Shown.REPORT)
                .column("problem", "Problem");
        problems.forEach(table::row);
        Section.Builder section = Section.builder("check", "Check")
                .headline(
                        problems.isEmpty()
                                ? "No problems were found."
                                : Words.count(problems.size(), "problem") + " must be corrected.");
        findings.forEach(section::finding);
        return section.warnings(warnings).add(table.build()).build();
    }
}
