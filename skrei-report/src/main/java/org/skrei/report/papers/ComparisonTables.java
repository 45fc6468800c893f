package org.skrei.report.papers;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.skrei.report.Table;
import org.skrei.report.papers.Comparison.Verdict;

/** Printed and computed values side by side. */
final class ComparisonTables {
    /** The results for which the papers are cited. */
    private static final Set<String> MAIN = Set.of(
            "maximum economic yield (billion NOK)",
            "price ratio from which selection pays",
            "least sum of squares",
            "δ = 0.05: α",
            "δ = 0.05: f",
            "δ = 0.05: rent",
            "open access: f",
            "C = 1.3: years to recover",
            "C = 1.15: years to recover");

    /** A longer table is folded in the report. */
    private static final int MOST_OPEN_ROWS = 50;

    private ComparisonTables() {}

    static long count(List<Comparison> checks, Verdict verdict) {
        return checks.stream().filter(check -> check.verdict() == verdict).count();
    }

    static List<Comparison> of(PaperTable exhibit, List<Comparison> checks) {
        return checks.stream().filter(check -> check.exhibit() == exhibit).toList();
    }

    static Table overview(List<Comparison> checks) {
        Table.Builder table = Table.builder("overview", "Values recomputed", Table.Shown.SUMMARY)
                .column("paper", "Paper")
                .column("part", "Part")
                .column("agree", "Agree")
                .column("differ", "Differ as known")
                .column("fail", "Fail");
        for (PaperTable exhibit : PaperTable.values()) {
            List<Comparison> own = of(exhibit, checks);
            table.row(
                    exhibit.authors(),
                    exhibit.part(),
                    count(own, Verdict.AGREES),
                    count(own, Verdict.DIFFERS),
                    count(own, Verdict.FAILS));
        }
        return table.build();
    }

    static Table mainResults(List<Comparison> checks) {
        Table.Builder table = Table.builder("main_results", "The main results", Table.Shown.SUMMARY)
                .column("paper", "Paper")
                .column("quantity", "Quantity")
                .column("printed", "Printed")
                .column("computed", "Computed")
                .column("reason", "Why they differ");
        checks.stream()
                .filter(check -> MAIN.contains(check.quantity()))
                .forEach(check -> table.row(
                        check.exhibit().authors(), check.quantity(), check.printed(), computed(check), brief(check)));
        return table.build();
    }

    static Table exhibit(PaperTable exhibit, List<Comparison> own) {
        Table.Shown shown = own.size() > MOST_OPEN_ROWS ? Table.Shown.DETAIL : Table.Shown.REPORT;
        Table.Builder table = Table.builder(exhibit.fileName(), exhibit.title(), shown)
                .column("quantity", "Quantity")
                .column("printed", "Printed")
                .column("computed", "Computed")
                .column("verdict", "Verdict")
                .column("reason", "Why they differ");
        own.forEach(
                check -> table.row(check.quantity(), check.printed(), computed(check), verdict(check), brief(check)));
        return table.build();
    }

    static Table all(List<Comparison> checks) {
        Table.Builder table = Table.builder("comparison", "Every value", Table.Shown.FILE)
                .column("paper", "Paper")
                .column("part", "Part")
                .column("quantity", "Quantity")
                .column("printed", "Printed")
                .column("computed", "Computed")
                .column("tolerance", "Tolerance")
                .column("recomputed", "Independently recomputed")
                .column("verdict", "Verdict")
                .column("reason", "Why they differ");
        checks.forEach(check -> table.row(
                check.exhibit().authors(),
                check.exhibit().part(),
                check.quantity(),
                numberOrText(check.printed()),
                check.computed(),
                numberOrText(check.tolerance()),
                numberOrText(check.recomputed()),
                verdict(check),
                check.fault()
                        .orElseGet(() -> check.shownReason()
                                .map(Discrepancy::explanation)
                                .orElse(""))));
        return table.build();
    }

    private static Object numberOrText(String text) {
        return text.matches("-?[0-9.]+") ? Double.valueOf(text) : text;
    }

    /** Two more decimals than are printed, which shows how the value rounds. */
    private static String computed(Comparison check) {
        double value = check.computed();
        if (!Double.isFinite(value)) {
            return value > 0 ? "never" : "no value";
        }
        int point = check.printed().indexOf('.');
        boolean whole = value == Math.rint(value) || Math.abs(value) >= 1000;
        int decimals = point >= 0 ? check.printed().length() - point + 1 : whole ? 0 : 3;
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_EVEN)
                .toPlainString();
    }

    private static String verdict(Comparison check) {
        return check.verdict().name().toLowerCase(Locale.ROOT);
    }

    private static String brief(Comparison check) {
        return check.fault()
                .orElseGet(() -> check.shownReason().map(Discrepancy::brief).orElse(""));
    }
}
