package org.skrei.report.writers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.skrei.report.Report;
import org.skrei.report.Section;
import org.skrei.report.Table;

/** A report for a terminal. */
public final class TextWriter {
    private static final int WIDTH = 100;

    private TextWriter() {}

    /** The sentences and key figures of a first page. */
    public static String firstPage(String title, Section page) {
        List<String> parts = new ArrayList<>();
        page.findings().forEach(finding -> parts.add(paragraphs(List.of(finding.text()), "")));
        parts.add(figures(page.keyFigures()));
        parts.removeIf(String::isEmpty);
        return underlined(title) + String.join("\n", parts);
    }

    private static String figures(List<Section.KeyFigure> figures) {
        int labels = figures.stream()
                .mapToInt(figure -> figure.label().length())
                .max()
                .orElse(0);
        int values = figures.stream()
                .mapToInt(figure -> figure.value().length())
                .max()
                .orElse(0);
        return figures.stream()
                .map(figure -> "  " + figure.label()
                        + " "
                                .repeat(labels
                                        - figure.label().length()
                                        + 2
                                        + values
                                        - figure.value().length())
                        + figure.value() + "  " + figure.detail())
                .map(line -> printable(line).stripTrailing() + "\n")
                .collect(Collectors.joining());
    }

    private static String underlined(String title) {
        return printable(title) + "\n" + "=".repeat(Math.min(WIDTH, title.length())) + "\n";
    }

    /** Each section's findings, summary tables and notes. */
    public static String summary(Report report) {
        StringBuilder text = new StringBuilder();
        for (Section section : report.sections()) {
            List<String> parts = new ArrayList<>();
            parts.add(paragraphs(
                    section.findings().stream().map(Section.Finding::text).toList(), ""));
            section.tables().stream()
                    .filter(table -> table.shown() == Table.Shown.SUMMARY
                            && !table.rows().isEmpty())
                    .forEach(table -> parts.add(table(Cells.withoutEmptyColumns(table))));
            parts.add(paragraphs(section.notes(), "Note: "));
            parts.removeIf(String::isEmpty);
            if (!parts.isEmpty()) {
                text.append(text.isEmpty() ? "" : "\n")
                        .append(underlined(section.title()))
                        .append(String.join("\n", parts));
            }
        }
        return text.toString();
    }

    private static String paragraphs(List<String> sentences, String lead) {
        return sentences.stream()
                .map(sentence -> wrap(lead + printable(sentence)))
                .collect(Collectors.joining());
    }

    private static String wrap(String sentence) {
        StringBuilder text = new StringBuilder();
        int lineStart = 0;
        for (String word : sentence.split(" (?!%)", -1)) {
            if (text.length() > lineStart && text.length() - lineStart + 1 + word.length() > WIDTH) {
                lineStart = text.append('\n').length();
                text.append("  ");
            } else if (!text.isEmpty()) {
                text.append(' ');
            }
            text.append(word);
        }
        return text.append('\n').toString();
    }

    private static String table(Table table) {
        List<List<String>> lines = new ArrayList<>();
        lines.add(table.columns().stream()
                .map(column -> printable(column.label()))
                .toList());
        if (table.columns().stream().anyMatch(column -> !column.unit().isEmpty())) {
            lines.add(table.columns().stream()
                    .map(column -> printable(column.unit()))
                    .toList());
        }
        table.rows()
                .forEach(row -> lines.add(
                        row.stream().map(cell -> printable(Cells.display(cell))).toList()));
        int count = table.columns().size();
        int[] widths = new int[count];
        Arrays.setAll(
                widths,
                c -> lines.stream().mapToInt(line -> line.get(c).length()).max().orElse(0));
        List<Boolean> numeric = IntStream.range(0, count)
                .mapToObj(c -> Cells.isNumeric(table, c))
                .toList();
        StringBuilder text = new StringBuilder(printable(table.title())).append('\n');
        for (List<String> line : lines) {
            StringBuilder row = new StringBuilder();
            for (int c = 0; c < count; c++) {
                String padding = " ".repeat(widths[c] - line.get(c).length());
                row.append("  ").append(numeric.get(c) ? padding + line.get(c) : line.get(c) + padding);
            }
            text.append(row.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }

    /** A user's text must not steer the terminal. */
    private static String printable(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }
}
