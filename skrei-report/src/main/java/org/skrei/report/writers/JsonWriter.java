package org.skrei.report.writers;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import org.skrei.formats.InputFile;
import org.skrei.internal.Words;
import org.skrei.report.Report;
import org.skrei.report.Section;
import org.skrei.report.Table;

/** A report as {@code results.json}: everything but the charts. No value is null, and infinity is "inf". */
public final class JsonWriter {
    /** The version of the layout. Fields may be added within a version, never removed or changed. */
    private static final int FORMAT = 1;

    private JsonWriter() {}

    public static void write(Report report, Writer out) throws IOException {
        write(report, List.of(), out);
    }

    /** With the files written beside it, which tells the next run into that folder what it may replace. */
    static void write(Report report, List<String> files, Writer out) throws IOException {
        try (JsonGenerator json = Json.FACTORY.createGenerator(out)) {
            json.setPrettyPrinter(new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n")));
            json.writeStartObject();
            json.writeStringField("skrei", Report.version());
            json.writeNumberField("format", FORMAT);
            Json.strings(json, "files", files);
            json.writeStringField("title", report.title());
            json.writeBooleanField("trustworthy", report.trustworthy());
            if (report.firstPage().isPresent()) {
                firstPage(report.firstPage().get(), json);
            }
            json.writeArrayFieldStart("inputs");
            for (InputFile input : report.inputs()) {
                json.writeStartObject();
                json.writeStringField("path", input.path().toString());
                json.writeNumberField("bytes", input.bytes());
                json.writeStringField("sha256", input.sha256());
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeObjectFieldStart("sections");
            for (Section section : report.sections()) {
                section(section, json);
            }
            json.writeEndObject();
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    private static void firstPage(Section page, JsonGenerator json) throws IOException {
        json.writeObjectFieldStart("first_page");
        Json.strings(
                json,
                "findings",
                page.findings().stream().map(Section.Finding::text).toList());
        Json.strings(json, "warnings", page.warnings());
        json.writeEndObject();
    }

    private static void section(Section section, JsonGenerator json) throws IOException {
        json.writeObjectFieldStart(section.id());
        json.writeStringField("title", section.title());
        Json.strings(
                json,
                "findings",
                section.findings().stream().map(Section.Finding::text).toList());
        Json.strings(json, "refusals", section.refusals());
        Json.strings(json, "warnings", section.warnings());
        Json.strings(json, "notes", section.notes());
        json.writeObjectFieldStart("settings");
        for (Map.Entry<String, String> setting : section.settings().entrySet()) {
            json.writeStringField(setting.getKey(), setting.getValue());
        }
        json.writeEndObject();
        json.writeObjectFieldStart("tables");
        for (Table table : section.tables()) {
            table(table, json);
        }
        json.writeEndObject();
        json.writeEndObject();
    }

    private static void table(Table table, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart(table.name());
        for (List<Object> row : table.rows()) {
            json.writeStartObject();
            for (int c = 0; c < row.size(); c++) {
                json.writeFieldName(table.columns().get(c).key());
                cell(row.get(c), json);
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void cell(Object cell, JsonGenerator json) throws IOException {
        if (Cells.isEmpty(cell)) {
            json.writeNull();
        } else if (cell instanceof Double number) {
            if (number.isInfinite()) {
                json.writeString(Words.exact(number));
            } else {
                json.writeNumber(Words.exact(number));
            }
        } else if (cell instanceof Number whole) {
            json.writeNumber(whole.toString());
        } else if (cell instanceof Boolean flag) {
            json.writeBoolean(flag);
        } else {
            json.writeString(cell.toString());
        }
    }
}
