package org.skrei.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.skrei.testing.Shared;

/** The Unix launcher: with the real Java for its exits, and with a stand-in for its choices and its archive. */
class LauncherTest {
    /** Prints its arguments, and does what the launcher expects of the two steps that make an archive. */
    private static final String STAND_IN = """
            #!/bin/sh
            for word in "$@"; do
              case $word in
                -XX:DumpLoadedClassList=*)
                  echo >> "$JAVA_HOME/attempts"
                  echo class > "${word#*=}"
                  eval "${WHILE_ARCHIVING:-}"
                  exit ;;
                -XX:SharedArchiveFile=*/archive) echo archive > "${word#*=}"; exit ;;
              esac
            done
            echo "$@"
            """;

    @TempDir
    Path folder;

    private final Map<String, String> environment = new HashMap<>();
    private Path launcher;
    private Path lib;

    /** An installation whose jar only points to the classes under test. */
    @BeforeEach
    void install() throws IOException {
        Shared.need(Browser.onPath("sh").isPresent(), "a Unix shell");
        lib = Files.createDirectories(folder.resolve("my skrei/lib"));
        launcher = Files.createDirectories(lib.resolveSibling("bin")).resolve("skrei");
        Files.copy(Shared.root().resolve("skrei-cli/src/dist/bin/skrei"), launcher);
        Manifest manifest = new Manifest();
        Attributes main = manifest.getMainAttributes();
        main.put(Attributes.Name.MANIFEST_VERSION, "1.0");
        main.put(Attributes.Name.MAIN_CLASS, Main.class.getName());
        main.put(
                Attributes.Name.CLASS_PATH,
                Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                        .map(entry -> Path.of(entry).toUri().toString())
                        .collect(Collectors.joining(" ")));
        new JarOutputStream(Files.newOutputStream(lib.resolve("skrei.jar")), manifest).close();
        environment.put("JAVA_HOME", System.getProperty("java.home"));
        environment.put("SKREI_CLASS_ARCHIVE", "no");
    }

    private void useStandIn() throws IOException {
        Path java = Files.writeString(
                Files.createDirectories(folder.resolve("jdk/bin")).resolve("java"), STAND_IN);
        assertThat(java.toFile().setExecutable(true)).isTrue();
        environment.put("JAVA_HOME", folder.resolve("jdk").toString());
    }

    /** Runs a line of shell in which $0 is the launcher. Its output is read to the end, as a caller's would be. */
    private Cli shell(String line, Object... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("sh", "-c", line, launcher.toString()));
        Arrays.stream(arguments).map(String::valueOf).forEach(command::add);
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().keySet().removeIf(name -> name.contains("JAVA_") || name.startsWith("SKREI_"));
        builder.environment().putAll(environment);
        Process process = builder.start();
        String out = new String(process.getInputStream().readAllBytes());
        String err = new String(process.getErrorStream().readAllBytes());
        return new Cli(process.waitFor(), out, err);
    }

    private Cli launch(Object... arguments) throws IOException, InterruptedException {
        return shell("exec sh \"$0\" \"$@\"", arguments);
    }

    private static void cannotStart(Cli outcome, String... parts) {
        assertThat(outcome.exit()).as(outcome.err()).isEqualTo(2);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err()).startsWith("Error: ").contains(parts);
    }

    private List<String> archives() {
        return Arrays.stream(lib.toFile().list())
                .filter(name -> name.startsWith("classes-"))
                .toList();
    }

    @Test
    void itStartsThroughALinkToItsFolderOrToItself() throws Exception {
        Files.createSymbolicLink(folder.resolve("tools"), launcher.getParent());
        launcher = folder.resolve("tools/skrei");
        assertThat(launch("--version").succeeds().out())
                .isEqualTo(Cli.run("--version").out());
        useStandIn();
        launcher = Files.createSymbolicLink(folder.resolve("link"), Path.of("tools/skrei"));
        assertThat(launch().succeeds().out()).contains("my skrei/lib/skrei.jar");
    }

    @Test
    void theUsersGarbageCollectorReplacesItsOwn() throws Exception {
        environment.put("JAVA_TOOL_OPTIONS", "-XX:+UseG1GC");
        launch("--version").succeeds();
        environment.remove("JAVA_TOOL_OPTIONS");
        useStandIn();
        assertThat(launch().out()).contains("UseSerialGC");
        for (String name : List.of("JDK_JAVA_OPTIONS", "_JAVA_OPTIONS", "SKREI_JAVA_OPTIONS")) {
            assertThat(shell(name + "='-Xmx1g -XX:+UseParallelGC' sh \"$0\"")
                            .succeeds()
                            .out())
                    .doesNotContain("UseSerialGC");
        }
    }

    @Test
    void aFailureToStartJavaIsNotTakenForNoAnswer() throws Exception {
        launch("--version").succeeds();
        cannotStart(shell("SKREI_JAVA_OPTIONS=-Xmx1k sh \"$0\" --version"), "could not start", "heap");
        cannotStart(shell("JAVA_TOOL_OPTIONS=-XX:+Nonsense sh \"$0\" --version"), "could not start", "Nonsense");
        cannotStart(shell("JAVA_HOME=nowhere sh \"$0\" --version"), "needs Java 17");
        if (System.getProperty("os.name").equals("Linux")) {
            cannotStart(shell("ulimit -v 200000; sh \"$0\" --version"), "could not start");
        }
        Files.writeString(lib.resolve("skrei.jar"), "half a download");
        cannotStart(launch("--version"), "could not start", "jarfile");
        Files.delete(lib.resolve("skrei.jar"));
        cannotStart(launch("--version"), "skrei.jar is missing");
    }

    @Test
    void outputThatIsLostIsAnErrorUnlessTheReaderHasSeenEnough() throws Exception {
        Shared.need(Files.exists(Path.of("/dev/full")), "/dev/full");
        String rebuild = "sh \"$0\" rebuild --growth-rate 0.3 --capacity 1000 --start 100 --start-year 2000"
                + " --limit 500 --breakpoint 50 --slope 1.2 --json --out \"$1\"";
        Path out = folder.resolve("out");
        shell(rebuild + " >/dev/full", out).isRefused("could not be printed", "No space left");
        assertThat(shell("{ " + rebuild + "; echo exit $? >&2; } | true", out).err())
                .isEqualTo("exit 0\n");
    }

    @Test
    void thereIsOneArchiveWhateverTheTimeZoneAndAnOldOneIsRemoved() throws Exception {
        useStandIn();
        environment.put("SKREI_CLASS_ARCHIVE", "wait");
        Files.createFile(lib.resolve("classes-1.jsa"));
        assertThat(shell("TZ=AAA-9 sh \"$0\"").succeeds().out()).contains("SharedArchiveFile");
        List<String> first = archives();
        shell("TZ=BBB+5 LC_ALL=C sh \"$0\"").succeeds();
        assertThat(archives()).hasSize(1).isEqualTo(first).doesNotContain("classes-1.jsa");
        assertThat(folder.resolve("jdk/attempts")).hasSize(1);
        Files.setLastModifiedTime(lib.resolve("skrei.jar"), FileTime.fromMillis(0));
        launch().succeeds();
        assertThat(archives()).hasSize(1).isNotEqualTo(first);
    }

    @Test
    void anInterruptedArchiveIsMadeAgainButAnImpossibleOneIsNot() throws Exception {
        useStandIn();
        environment.put("SKREI_CLASS_ARCHIVE", "wait");
        for (String ending : List.of("kill -9 $PPID", "kill -9 $$", "exit 1", "")) {
            environment.put("WHILE_ARCHIVING", ending);
            assertThat(launch().succeeds().out()).doesNotContain("SharedArchiveFile");
        }
        assertThat(folder.resolve("jdk/attempts")).hasSize(3);
        assertThat(archives()).singleElement().asString().endsWith(".failed");
        Files.delete(lib.resolve(archives().get(0)));
        assertThat(launch().succeeds().out()).contains("SharedArchiveFile");
    }

    @Test
    void theFirstRunDoesNotWaitForTheArchive() throws Exception {
        useStandIn();
        environment.remove("SKREI_CLASS_ARCHIVE");
        environment.put("WHILE_ARCHIVING", "read -r line < \"$JAVA_HOME/gate\"");
        shell("mkfifo jdk/gate").succeeds();
        assertThat(launch("papers").succeeds().out()).endsWith("papers\n").doesNotContain("SharedArchiveFile");
        Files.writeString(folder.resolve("jdk/gate"), "go on\n");
        for (int wait = 0; wait < 600 && !archives().toString().matches("\\[classes-\\d+\\.jsa]"); wait++) {
            TimeUnit.MILLISECONDS.sleep(50);
        }
        assertThat(launch().succeeds().out()).contains("SharedArchiveFile");
    }

    @Test
    void onlyLongJobsGetTheOptimisingCompiler() throws Exception {
        useStandIn();
        Files.writeString(
                Files.createDirectory(folder.resolve("short")).resolve("skrei.toml"), "[assess]\n# [evaluate]\n");
        Files.writeString(Files.createDirectory(folder.resolve("long")).resolve("skrei.toml"), "[evaluate]\n");
        for (String call : List.of(
                "--help", "assess x --method=state-space", "reference-points x", "run short", "run short/skrei.toml")) {
            assertThat(shell("sh \"$0\" " + call).succeeds().out()).as(call).contains("TieredStopAtLevel=1");
        }
        for (String call :
                List.of("evaluate x", "reference-points x/options.txt", "optimise x --best-rule value", "run long")) {
            assertThat(shell("sh \"$0\" " + call).succeeds().out()).as(call).doesNotContain("TieredStopAtLevel");
        }
    }
}
