package org.skrei.report.writers;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.skrei.Warning;
import org.skrei.internal.Words;
import org.skrei.report.Block;
import org.skrei.report.Chart;
import org.skrei.report.Section;
import org.skrei.report.Table;
import org.skrei.report.WhatIf;

/** Sections as the maps that the template fills in. It numbers their charts as it goes. */
final class SectionViews {
    /** Longer tables are cut in the report, which says so; their files are whole. */
    private static final int MOST_ROWS = 500;

    private final List<Chart> charts = new ArrayList<>();

    /** The charts of the views made so far. */
    List<Chart> charts() {
        return charts;
    }

    /** Each warning of the first page leads to the section that gives it in full. */
    Map<String, Object> firstPage(Section page, List<Section> sections) {
        Map<String, Object> view = texts(page);
        page.rankedWarnings().stream()
                .findFirst()
                .ifPresent(worst -> view.put("hasCautions", Map.of("rank", Words.key(worst.rank()))));
        view.put(
                "cautions",
                page.warnings().stream()
                        .map(text -> Map.of("text", text, "source", source(text, sections)))
                        .toList());
        view.put(
                "graphs",
                page.blocks().stream()
                        .filter(Chart.class::isInstance)
                        .map(block -> chart((Chart) block))
                        .toList());
        return view;
    }

    private static String source(String opening, List<Section> sections) {
        return sections.stream()
                .filter(section -> section.warnings().stream().anyMatch(warning -> warning.startsWith(opening)))
                .map(Section::id)
                .findFirst()
                .orElse("findings");
    }

    Map<String, Object> whatIf(WhatIf whatIf) {
        return Map.of(
                "heading", whatIf.title(),
                "sliders", whatIf.sliders().stream().map(SectionViews::slider).toList(),
                "figures", figures(whatIf.start().figures()),
                "remark", whatIf.start().remark(),
                "chart", chart(whatIf.chart()));
    }

    private static Map<String, Object> slider(WhatIf.Slider slider) {
        return Map.of(
                "label", slider.label(),
                "last", slider.steps().size() - 1,
                "start", slider.start(),
                "text", slider.steps().get(slider.start()));
    }

    Map<String, Object> section(Section section) {
        Map<String, Object> view = texts(section);
        view.put(
                "warnings",
                section.rankedWarnings().stream().map(SectionViews::warning).toList());
        view.put("parts", parts(section));
        view.put("recorded", !section.notes().isEmpty() || !section.settings().isEmpty());
        view.put(
                "settings",
                section.settings().entrySet().stream()
                        .map(setting -> Map.of("option", setting.getKey(), "value", setting.getValue()))
                        .toList());
        return view;
    }

    private static Map<String, Object> texts(Section section) {
        Map<String, Object> view = new HashMap<>();
        view.put("id", section.id());
        view.put("name", section.title());
        view.put("headlines", findings(section, true));
        view.put("findings", findings(section, false));
        view.put("figures", figures(section.keyFigures()));
        view.put("refusals", section.refusals());
        view.put("notes", section.notes());
        return view;
    }

    private static List<String> findings(Section section, boolean headlines) {
        return section.findings().stream()
                .filter(finding -> finding.headline() == headlines)
                .map(Section.Finding::text)
                .toList();
    }

    private static List<Map<String, String>> figures(List<Section.KeyFigure> figures) {
        return figures.stream()
                .map(figure -> Map.of("label", figure.label(), "value", figure.value(), "detail", figure.detail()))
                .toList();
    }

    private static Map<String, String> warning(Warning warning) {
        String lead = switch (warning.rank()) {
            case CRITICAL -> "Serious warning.";
            case MAJOR -> "Could change the advice.";
            case MINOR -> "Warning.";
        };
        return Map.of("rank", Words.key(warning.rank()), "lead", lead, "text", warning.text());
    }

    /** The blocks before the first heading, and then those under each. */
    private List<Map<String, Object>> parts(Section section) {
        List<Object> blocks = new ArrayList<>();
        List<Map<String, Object>> parts = new ArrayList<>(List.of(Map.of("blocks", blocks)));
        for (Block block : section.blocks()) {
            if (block instanceof Block.Heading heading) {
                blocks = new ArrayList<>();
                parts.add(Map.of(
                        "subheading",
                        heading.text(),
                        section.isFolded(heading) ? "folded" : "titled",
                        true,
                        "blocks",
                        blocks));
            } else if (block instanceof Block.Paragraph paragraph) {
                blocks.add(Map.of("paragraph", List.of(paragraph.text())));
            } else if (block instanceof Chart chart) {
                blocks.add(Map.of("chart", chart(chart)));
            } else if (block instanceof Table table
                    && table.shown() != Table.Shown.FILE
                    && !table.rows().isEmpty()) {
                blocks.add(Map.of("table", table(Cells.withoutEmptyColumns(table))));
            }
        }
        return parts;
    }

    private Map<String, Object> chart(Chart chart) {
        charts.add(chart);
        return Map.of("index", charts.size() - 1, "heading", chart.title(), "caption", chart.caption());
    }

    private static Map<String, Object> table(Table table) {
        int count = table.columns().size();
        List<Boolean> numeric = IntStream.range(0, count)
                .mapToObj(c -> Cells.isNumeric(table, c))
                .toList();
        List<Object> columns = new ArrayList<>();
        for (int c = 0; c < count; c++) {
            Table.Column column = table.columns().get(c);
            columns.add(Map.of("label", column.label(), "unit", column.unit(), "numeric", numeric.get(c)));
        }
        List<Object> rows = new ArrayList<>();
        for (List<Object> row :
                table.rows().subList(0, Math.min(MOST_ROWS, table.rows().size()))) {
            rows.add(Map.of(
                    "cells",
                    IntStream.range(0, count)
                            .mapToObj(c -> Map.of("text", Cells.display(row.get(c)), "numeric", numeric.get(c)))
                            .toList()));
        }
        String cut = rows.size() < table.rows().size()
                ? ": the first " + rows.size() + " of " + table.rows().size() + " rows"
                : "";
        return Map.of(
                "heading",
                table.title(),
                "file",
                table.name() + ".csv" + cut,
                "open",
                table.shown() != Table.Shown.DETAIL,
                "columns",
                columns,
                "rows",
                rows);
    }
}
