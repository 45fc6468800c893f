package org.skrei.report.writers;

import com.github.mustachejava.DefaultMustacheFactory;
import com.github.mustachejava.reflect.MapObjectHandler;
import java.io.IOException;
import java.io.StringReader;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.skrei.formats.InputFile;
import org.skrei.internal.Words;
import org.skrei.report.Chart;
import org.skrei.report.Report;
import org.skrei.report.Section;
import org.skrei.report.WhatIf;
import org.skrei.report.internal.Resources;

/** A report as one HTML file that works offline. The template escapes every text. */
public final class HtmlWriter {
    private static final String FOLDER = "/org/skrei/report/writers/";
    private static final String ECHARTS = "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";
    private static final String D3 = "/META-INF/resources/webjars/d3/7.9.0/dist/d3.min.js";
    private static final List<String> CHART_SCRIPTS =
            List.of("format.js", "surface.js", "layers.js", "charts.js", "sliders.js");

    private HtmlWriter() {}

    public static void write(Report report, Writer out) throws IOException {
        DefaultMustacheFactory templates =
                new DefaultMustacheFactory(name -> new StringReader(Resources.text(FOLDER + name)));
        templates.setObjectHandler(new MapObjectHandler());
        templates.compile("report.mustache").execute(out, page(report)).flush();
    }

    private static Map<String, Object> page(Report report) throws IOException {
        List<Section> sections = report.sections();
        List<WhatIf> whatIfs = Stream.concat(report.firstPage().stream(), sections.stream())
                .flatMap(section -> section.whatIfs().stream())
                .toList();
        SectionViews views = new SectionViews();
        Map<String, Object> page = new HashMap<>();
        page.put("title", report.title());
        page.put("version", Report.version());
        report.firstPage().ifPresent(first -> page.put("firstPage", views.firstPage(first, sections)));
        page.put("hasWhatIfs", !whatIfs.isEmpty());
        page.put("whatIfs", whatIfs.stream().map(views::whatIf).toList());
        page.put("sections", sections.stream().map(views::section).toList());
        page.put("hasInputs", !report.inputs().isEmpty());
        page.put("inputs", report.inputs().stream().map(HtmlWriter::input).toList());
        page.put("style", Resources.text(FOLDER + "report.css"));
        page.put("charts", ChartJson.of(views.charts()));
        page.put("grids", ChartJson.ofGrids(whatIfs));
        page.put(
                "scripts", scripts(views.charts()).stream().map(Resources::text).toList());
        return page;
    }

    private static Map<String, String> input(InputFile input) {
        return Map.of("path", input.path().toString(), "bytes", Words.whole(input.bytes()), "sha256", input.sha256());
    }

    private static List<String> scripts(List<Chart> charts) {
        List<String> scripts = new ArrayList<>(List.of(FOLDER + "typography.js", FOLDER + "contents.js"));
        if (charts.stream()
                .flatMap(chart -> chart.layers().stream())
                .anyMatch(layer -> layer.kind().equals("surface"))) {
            scripts.add(D3);
        }
        if (!charts.isEmpty()) {
            scripts.add(ECHARTS);
            CHART_SCRIPTS.forEach(script -> scripts.add(FOLDER + script));
        }
        return scripts;
    }
}
