package org.skrei.report.papers;

import java.util.List;
import org.skrei.internal.Words;
import org.skrei.report.Section;
import org.skrei.report.Table;
import org.skrei.report.papers.Comparison.Verdict;

/** The papers' tables and figures recomputed, beside what they print. It refuses if any value is not as it should be. */
public final class PapersSection {
    private PapersSection() {}

    /** Recomputes everything from the figures packed in the jar. */
    public static Section compute() {
        List<Paper> papers = List.of(new Eide(), new EideWikan(), new MarotoMoran());
        ComputedValues values = new ComputedValues();
        papers.forEach(paper -> paper.compute(values));
        List<Comparison> checks = Comparison.all(values);
        Section.Builder section = Section.builder("papers", "The papers, recomputed");
        addFindings(section, checks);
        section.add(ComparisonTables.overview(checks)).add(ComparisonTables.mainResults(checks));
        papers.forEach(paper -> addPaper(section, paper, checks));
        return section.heading("What cannot be reproduced")
                .add(notReproduced())
                .add(ComparisonTables.all(checks))
                .note(
                        "The report (written with `out`) redraws the figures and sets every value beside the printed one.")
                .build();
    }

    private static void addFindings(Section.Builder section, List<Comparison> checks) {
        long agree = ComparisonTables.count(checks, Verdict.AGREES);
        long differ = ComparisonTables.count(checks, Verdict.DIFFERS);
        long fail = ComparisonTables.count(checks, Verdict.FAILS);
        long reversed =
                ComparisonTables.count(ComparisonTables.of(PaperTable.EIDE_WIKAN_TABLE_5, checks), Verdict.DIFFERS);
        section.headline("Of " + checks.size() + " printed values, " + agree + " agree with Skrei's and " + differ
                        + " differ in ways that are known, and by the amounts expected. "
                        + (fail == 0 ? "None fails." : Words.count(fail, "value") + " failed."))
                .finding(reversed + " of the differences are the signs of one table, which are all reversed in print.")
                .headline("The tables of Skagen, Bogstad and Mehl's CEC cannot be reproduced: the paper prints none of "
                        + "their inputs.")
                .keyFigure("Agree", Words.whole(agree), "within the rounding of the paper")
                .keyFigure("Differ as known", Words.whole(differ), "errata, and gaps in the papers")
                .keyFigure("Fail", Words.whole(fail), "faults in Skrei");
        for (Comparison check : checks) {
            check.fault()
                    .ifPresent(fault -> section.refuse(check.exhibit().authors() + ", "
                            + check.exhibit().part() + ": "
                            + Words.quote(check.quantity()) + " is " + Words.exact(check.computed()) + " but " + fault
                            + ". This is a fault in Skrei; please report it."));
        }
    }

    private static void addPaper(Section.Builder section, Paper paper, List<Comparison> checks) {
        section.heading(paper.authors() + ": " + paper.title()).paragraph(paper.inputs());
        paper.figures().forEach(section::add);
        for (PaperTable exhibit : PaperTable.values()) {
            if (exhibit.authors().equals(paper.authors())) {
                List<Comparison> own = ComparisonTables.of(exhibit, checks);
                section.add(ComparisonTables.exhibit(exhibit, own));
                own.stream()
                        .flatMap(check -> check.shownReason().stream())
                        .filter(reason -> reason != Discrepancy.DIGITS)
                        .distinct()
                        .forEach(reason -> section.paragraph(reason.explanation()));
            }
        }
    }

    private static Table notReproduced() {
        return Table.builder("not_reproduced", "Not reproduced", Table.Shown.SUMMARY)
                .column("paper", "Paper")
                .column("part", "Part")
                .column("reason", "Why")
                .row("Skagen, Bogstad and Mehl", "Tables 1-5", "No catches, stomachs or rations are printed.")
                .row("Eide", "Figure 1", "Biomass by year class is not printed.")
                .row("Eide", "Figures 2, 4 after 1990", "Table 1 ends in 1990.")
                .row("Eide", "Sections 3.2, 3.3", "The rival models' parameters are not printed.")
                .row("Maroto and Morán", "r and K", "The series that they were fitted to is not printed.")
                .build();
    }
}
