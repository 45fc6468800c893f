package org.skrei.report.writers;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import org.skrei.internal.Words;
import org.skrei.report.Axis;
import org.skrei.report.Chart;
import org.skrei.report.Layer;
import org.skrei.report.Section;
import org.skrei.report.WhatIf;

/** Charts and sliders as the JSON that the report's script draws. */
final class ChartJson {
    /** Enough for tooltips and export; the tables hold the full precision. */
    private static final int DIGITS = 7;

    private ChartJson() {}

    static String of(List<Chart> charts) throws IOException {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = Json.FACTORY.createGenerator(text)) {
            json.writeStartArray();
            for (Chart chart : charts) {
                json.writeStartObject();
                json.writeStringField("title", chart.title());
                axis("x", chart.x(), json);
                axis("y", chart.y(), json);
                layers(chart.layers(), json);
                json.writeEndObject();
            }
            json.writeEndArray();
        }
        return text.toString();
    }

    /** The steps of the sliders, and what to show at each combination of them. */
    static String ofGrids(List<WhatIf> whatIfs) throws IOException {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = Json.FACTORY.createGenerator(text)) {
            json.writeStartArray();
            for (WhatIf whatIf : whatIfs) {
                json.writeStartObject();
                json.writeArrayFieldStart("steps");
                for (WhatIf.Slider slider : whatIf.sliders()) {
                    json.writeArray(
                            slider.steps().toArray(String[]::new),
                            0,
                            slider.steps().size());
                }
                json.writeEndArray();
                json.writeArrayFieldStart("outcomes");
                for (WhatIf.Outcome outcome : whatIf.outcomes()) {
                    outcome(outcome, json);
                }
                json.writeEndArray();
                json.writeEndObject();
            }
            json.writeEndArray();
        }
        return text.toString();
    }

    private static void outcome(WhatIf.Outcome outcome, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeArrayFieldStart("figures");
        for (Section.KeyFigure figure : outcome.figures()) {
            json.writeArray(new String[] {figure.label(), figure.value(), figure.detail()}, 0, 3);
        }
        json.writeEndArray();
        json.writeStringField("remark", outcome.remark());
        layers(outcome.layers(), json);
        json.writeEndObject();
    }

    private static void layers(List<Layer> layers, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("layers");
        for (Layer layer : layers) {
            layer(layer, json);
        }
        json.writeEndArray();
    }

    private static void axis(String field, Axis axis, JsonGenerator json) throws IOException {
        json.writeObjectFieldStart(field);
        json.writeStringField("label", axis.label());
        json.writeStringField("scale", axis.scale().name());
        Json.strings(json, "names", axis.names());
        numbers("limits", new double[] {axis.low(), axis.high()}, json);
        json.writeEndObject();
    }

    private static void layer(Layer layer, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("kind", layer.kind());
        json.writeStringField("name", layer.name());
        Json.strings(json, "labels", layer.labels());
        for (Map.Entry<String, double[]> array : layer.values().entrySet()) {
            numbers(array.getKey(), array.getValue(), json);
        }
        json.writeEndObject();
    }

    private static void numbers(String field, double[] values, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart(field);
        for (double value : values) {
            if (Double.isFinite(value)) {
                json.writeNumber(Words.significant(value, DIGITS));
            } else {
                json.writeNull();
            }
        }
        json.writeEndArray();
    }
}
