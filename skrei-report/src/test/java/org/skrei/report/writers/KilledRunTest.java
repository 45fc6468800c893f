package org.skrei.report.writers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.skrei.report.Report;
import org.skrei.report.Section;
import org.skrei.report.Table;

/** What a run leaves in the folder for results when it is killed outright, and how the next run clears it. */
class KilledRunTest {
    @TempDir
    Path folder;

    /** A run that stops half-way through a file, says so, and waits. */
    public static void main(String[] arguments) throws IOException {
        new FileSwap(Path.of(arguments[0])).replace(Set.of(), Map.of("half.csv", out -> {
            System.out.println();
            System.in.read();
        }));
    }

    private void write(String table) {
        Table one = Table.builder(table, "", Table.Shown.FILE)
                .column("x", "x")
                .row(1)
                .build();
        ResultFolder.write(
                new Report("", List.of(Section.builder("step", "Step").add(one).build()), List.of()), folder);
    }

    private List<String> names() {
        return List.of(folder.toFile().list());
    }

    private void move(String name, String part) throws IOException {
        Files.move(
                folder.resolve(name),
                Files.createDirectories(folder.resolve(".skrei-1/" + part)).resolve(name));
    }

    @Test
    void theFolderOfAKilledRunIsClearedButNotThatOfARunAtWork() throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process other = new ProcessBuilder(
                        java,
                        "-cp",
                        System.getProperty("java.class.path"),
                        getClass().getName(),
                        folder.toString())
                .start();
        try {
            assertThat(other.getInputStream().read()).isNotNegative();
            write("first");
            assertThat(names()).anyMatch(name -> name.startsWith(".skrei-"));
        } finally {
            other.destroyForcibly().waitFor();
        }
        write("second");
        assertThat(names()).containsExactlyInAnyOrder("second.csv", "report.html", "results.json");
    }

    @Test
    void anotherRunInThisProcessIsLeftAlone() throws IOException {
        new FileSwap(folder).replace(Set.of(), Map.of("slow.csv", out -> write("quick")));
        assertThat(names()).containsExactlyInAnyOrder("slow.csv", "quick.csv", "report.html", "results.json");
    }

    @Test
    void aRunKilledWhileItMovedTheOldFilesAwayIsUndone() throws IOException {
        write("first");
        move("results.json", StagingFolder.OLD);
        Files.writeString(
                Files.createDirectories(folder.resolve(".skrei-1/new")).resolve("never.csv"), "");
        write("second");
        assertThat(names()).containsExactlyInAnyOrder("second.csv", "report.html", "results.json");
    }

    @Test
    void aRunKilledWhileItMovedTheNewFilesInIsFinished() throws IOException {
        write("first");
        move("results.json", StagingFolder.READY);
        Files.writeString(
                Files.createDirectories(folder.resolve(".skrei-1/old")).resolve("earlier.csv"), "");
        Files.createDirectory(folder.resolve(".skrei-notes"));
        write("second");
        assertThat(names()).containsExactlyInAnyOrder("second.csv", "report.html", "results.json", ".skrei-notes");
    }
}
