package org.skrei.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * What the release gave for one call, as lines of JSON: first the exit code and the files, then a line for each
 * section with its settings, and one for each table. Where a released result was wrong, remove its line, and give
 * the reason in a line that starts with #.
 */
final class ReleasedResults {
    static final ObjectMapper JSON = new ObjectMapper();

    private ReleasedResults() {}

    /** Records the calls named, or all, by running the launcher of the release: {@code LAUNCHER [NAME...]}. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        for (ReleasedCall call : ReleasedCall.all()) {
            if (arguments.length == 1 || List.of(arguments).contains(call.name())) {
                Path folder = Files.createTempDirectory("skrei-release");
                int exit = 0;
                for (List<String> command : call.prepare(folder)) {
                    command.add(0, arguments[0]);
                    exit = new ProcessBuilder(command)
                            .inheritIO()
                            .redirectOutput(folder.resolve("printed.json").toFile())
                            .start()
                            .waitFor();
                }
                Files.write(call.expected(), abridge(exit, read(ReleasedCall.results(folder))));
            }
        }
    }

    static JsonNode read(Path results) throws IOException {
        return JSON.readTree(results.resolve("results.json").toFile());
    }

    static List<String> abridge(int exit, JsonNode results) {
        List<String> lines = new ArrayList<>();
        ObjectNode head = JSON.createObjectNode().put("exit", exit);
        head.set("trustworthy", results.get("trustworthy"));
        lines.add(head.set("files", results.get("files")).toString());
        for (Map.Entry<String, JsonNode> section : results.get("sections").properties()) {
            ObjectNode settings = (ObjectNode) section.getValue().get("settings");
            // A path differs from run to run, so only its key is kept.
            settings.properties().stream()
                    .filter(setting -> setting.getValue().asText().matches(".*/(examples|work)/.*"))
                    .forEach(setting -> setting.setValue(JSON.createObjectNode()));
            lines.add(JSON.createObjectNode()
                    .put("section", section.getKey())
                    .set("settings", settings)
                    .toString());
            for (Map.Entry<String, JsonNode> table :
                    section.getValue().get("tables").properties()) {
                lines.add(JSON.createObjectNode()
                        .put("section", section.getKey())
                        .put("table", table.getKey())
                        .setAll(ReleasedTable.abridge(table.getValue()))
                        .toString());
            }
        }
        return lines;
    }

    /** How today's results.json, and the folder that holds it, depart from the released lines. */
    static List<String> departures(List<String> released, int exit, Path folder) throws IOException {
        JsonNode results = read(folder);
        List<String> departures = new ArrayList<>();
        for (String line : released) {
            if (line.startsWith("#")) {
                continue;
            }
            JsonNode expected = JSON.readTree(line);
            String id = expected.path("section").asText();
            JsonNode section = results.get("sections").path(id);
            if (expected.has("exit")) {
                compare("the exit code", expected.get("exit"), JSON.valueToTree(exit), departures);
                compare("trustworthy", expected.get("trustworthy"), results.path("trustworthy"), departures);
                expected.get("files")
                        .valueStream()
                        .filter(file -> !Files.isRegularFile(folder.resolve(file.asText())))
                        .forEach(file -> departures.add("the file " + file + " is gone"));
            } else if (expected.has("settings")) {
                for (Map.Entry<String, JsonNode> setting :
                        expected.get("settings").properties()) {
                    JsonNode value = section.path("settings").path(setting.getKey());
                    if (!(setting.getValue().isObject() && value.isTextual())) {
                        compare(id + ": the setting " + setting.getKey(), setting.getValue(), value, departures);
                    }
                }
            } else {
                String name = expected.get("table").asText();
                JsonNode rows = section.path("tables").path(name);
                List<String> found =
                        new ArrayList<>(rows.isArray() ? ReleasedTable.departures(expected, rows) : List.of("is gone"));
                found.addAll(csvDepartures(expected, folder, id, name));
                found.forEach(departure -> departures.add(id + ": the table " + name + " " + departure));
            }
        }
        return departures;
    }

    /** A single command writes its tables into the folder itself, and a run into a folder for each step. */
    private static List<String> csvDepartures(JsonNode expected, Path folder, String section, String table)
            throws IOException {
        Path ofStep = folder.resolve(section + "/" + table + ".csv");
        Path file = Files.exists(ofStep) ? ofStep : folder.resolve(table + ".csv");
        List<String> lines = Files.exists(file) ? Files.readAllLines(file) : List.of("");
        List<String> header = List.of(lines.get(0).replace("\"", "").split(",", -1));
        boolean whole = lines.size() > expected.get("rows").intValue()
                && expected.get("columns").valueStream().allMatch(column -> header.contains(column.asText()));
        return whole ? List.of() : List.of("lost rows or columns in its CSV file");
    }

    private static void compare(String what, JsonNode released, JsonNode value, List<String> departures) {
        if (!released.equals(value)) {
            departures.add(what + " is " + (value.isMissingNode() ? "gone" : value) + ", not " + released);
        }
    }
}
