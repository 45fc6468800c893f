package org.skrei.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The commands, options, projects, files, columns and values of release 0.1.0 still hold. More may be added. */
class ReleaseTest {
    @TempDir
    Path folder;

    static Stream<ReleasedCall> quickCalls() throws IOException {
        return ReleasedCall.all().stream().filter(ReleasedCall::quick);
    }

    static Stream<ReleasedCall> slowCalls() throws IOException {
        return ReleasedCall.all().stream().filter(call -> !call.quick());
    }

    @ParameterizedTest
    @MethodSource("quickCalls")
    void aReleasedCallGivesItsResults(ReleasedCall call) throws IOException {
        Cli outcome = new Cli(0, "", "");
        for (List<String> command : call.prepare(folder)) {
            outcome.succeeds();
            outcome = Cli.run(command.toArray());
        }
        Path results = ReleasedCall.results(folder);
        assertThat(results.resolve("results.json")).as(outcome.err()).exists();
        assertThat(ReleasedResults.departures(Files.readAllLines(call.expected()), outcome.exit(), results))
                .isEmpty();
        JsonNode written = ReleasedResults.read(results);
        hasTheFieldsOfFormat1(written);
        JsonNode printed = ReleasedResults.JSON.readTree(outcome.out());
        hasTheFieldsOfFormat1(printed);
        assertThat(printed.get("sections").equals(written.get("sections")))
                .as("--json prints the sections of results.json")
                .isTrue();
    }

    @Tag("slow")
    @ParameterizedTest
    @MethodSource("slowCalls")
    void aLongerReleasedCallGivesItsResults(ReleasedCall call) throws IOException {
        aReleasedCallGivesItsResults(call);
    }

    private static void hasTheFieldsOfFormat1(JsonNode results) {
        assertThat(results.path("format").intValue()).isEqualTo(1);
        hasFields(results, "skrei:string title:string trustworthy:boolean files:array inputs:array sections:object");
        results.get("inputs").forEach(input -> hasFields(input, "path:string bytes:number sha256:string"));
        for (JsonNode section : results.get("sections")) {
            hasFields(section, "title:string settings:object tables:object");
            for (String list : List.of("findings", "refusals", "warnings", "notes")) {
                hasFields(section, list + ":array");
                assertThat(section.get(list)).allMatch(JsonNode::isTextual);
            }
        }
    }

    private static void hasFields(JsonNode object, String namesAndTypes) {
        for (String field : namesAndTypes.split(" ", -1)) {
            String name = field.substring(0, field.indexOf(':'));
            assertThat(name + ":" + object.path(name).getNodeType()).isEqualToIgnoringCase(field);
        }
    }

    @Test
    void everyReleasedCommandStillOffersItsOptions() throws IOException {
        String commands = Cli.run("--help").succeeds().out();
        for (List<String> line : ReleasedCall.words("options.txt")) {
            assertThat(commands).containsPattern("(?m)^ +" + line.get(0) + " ");
            String help = Cli.run(line.get(0), "--help").succeeds().out();
            assertThat(line.subList(1, line.size()))
                    .as(line.get(0))
                    .allSatisfy(option ->
                            assertThat(help).containsPattern("(?m)^ +(-\\w, )?\\Q" + option + "\\E(?![-\\w])"));
        }
        assertThat(Cli.run("-V").succeeds().out())
                .isEqualTo(Cli.run("--version").out());
        assertThat(Cli.run("-h").succeeds().out()).isEqualTo(commands);
        assertThat(Cli.run("completion").succeeds().out()).contains("--fbar");
    }

    @Test
    void theComparisonAllowsAdditionsAndSeesEveryLoss() throws IOException {
        String rows = "{'year':1,'ssb':5.0},{'year':2,'ssb':6.0}";
        JsonNode released = ReleasedTable.abridge(table(rows));
        assertThat(ReleasedTable.departures(released, table("{'year':0,'ssb':1,'f':2}," + rows)))
                .isEmpty();
        for (String changed : List.of(
                "{'year':1,'ssb':5.0}",
                rows.replace("ssb", "biomass"),
                rows.replace("6.0", "6.0001"),
                rows.replace("6.0", "'6.0'"),
                "{'year':2,'ssb':6.0},{'year':1,'ssb':5.0}")) {
            assertThat(ReleasedTable.departures(released, table(changed)))
                    .as(changed)
                    .isNotEmpty();
        }
        String many = rows + ("," + rows).repeat(9);
        assertThat(ReleasedTable.departures(ReleasedTable.abridge(table(many)), table(many.replaceFirst("6.0", "7"))))
                .singleElement()
                .asString()
                .contains("sums to");
    }

    private static JsonNode table(String rows) throws IOException {
        return ReleasedResults.JSON.readTree("[" + rows.replace('\'', '"') + "]");
    }
}
