package org.skrei.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.skrei.testing.Shared;

/** Runs what the manual shows: its shell commands, its Java, R and Python, and the example of every --help. */
@Tag("slow")
class ManualTest {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w+)\\n(.*?)^```");
    private static final Pattern LINK = Pattern.compile("\\]\\(([^)#:]+)(?:#[^)]*)?\\)");
    private static final String CLASS_PATH = System.getProperty("java.class.path");
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    @TempDir
    Path checkout;

    static List<String> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Shared.root().resolve("docs"))) {
            return Stream.concat(
                            Stream.of("README.md"),
                            docs.map(page -> "docs/" + page.getFileName())
                                    .filter(name -> name.endsWith(".md"))
                                    .sorted())
                    .toList();
        }
    }

    /** A folder with the examples, and a launcher of the classes under test. */
    private void prepare() throws IOException {
        Shared.need(Browser.onPath("bash").isPresent(), "bash");
        try (Stream<Path> examples = Files.walk(Shared.root().resolve("examples"))) {
            for (Path path : examples.filter(
                            file -> !Shared.root().relativize(file).toString().contains("/results"))
                    .toList()) {
                Files.copy(path, checkout.resolve(Shared.root().relativize(path).toString()));
            }
        }
        Path launcher = Files.writeString(
                checkout.resolve("skrei"),
                "#!/bin/sh\nexec '" + JAVA
                        + "' -Xmx256m -XX:+UseSerialGC -XX:TieredStopAtLevel=1 org.skrei.cli.Main \"$@\"\n");
        assertThat(launcher.toFile().setExecutable(true)).isTrue();
    }

    private void run(String... command) throws IOException, InterruptedException {
        Path log = checkout.resolve("log.txt");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(checkout.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().put("CLASSPATH", CLASS_PATH + File.pathSeparator + checkout);
        builder.environment().merge("PATH", checkout.toString(), (path, own) -> own + File.pathSeparator + path);
        Process process = builder.start();
        assertThat(process.waitFor(5, TimeUnit.MINUTES)).isTrue();
        assertThat(process.exitValue())
                .as("%s%n%s", List.of(command), Files.readString(log))
                .isZero();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void aPagesCodeRunsAndItsLinksLeadSomewhere(String name) throws Exception {
        Path page = Shared.root().resolve(name);
        String text = Files.readString(page);
        assertThat(text).startsWith("# ");
        LINK.matcher(BLOCK.matcher(text).replaceAll(""))
                .results()
                .forEach(link -> assertThat(page.resolveSibling(link.group(1))).exists());
        prepare();
        for (Matcher block = BLOCK.matcher(text); block.find(); ) {
            String code = block.group(2);
            switch (block.group(1)) {
                // The build, the benchmarks and the installation have checks of their own.
                case "sh" -> run("bash", "-ec", code.replaceAll("(?m)^(mvn|git|tar|benchmarks/|\\.ci/).*$", ""));
                case "java" -> runJava(code);
                case "python" -> runScript("python3", code);
                case "r" -> runR(code);
                default -> assertThat(block.group(1)).isIn("toml", "text", "csv", "json", "xml");
            }
        }
    }

    /** With the package of this checkout, in a library of its own. */
    private void runR(String code) throws Exception {
        Shared.need(Browser.onPath("Rscript").isPresent(), "Rscript");
        Path library = checkout.resolve("r-library");
        if (code.contains("library(skrei)") && !Files.exists(library)) {
            Shared.need(
                    new ProcessBuilder("Rscript", "-e", "library(jsonlite)")
                                    .start()
                                    .waitFor()
                            == 0,
                    "R's jsonlite");
            Files.createDirectory(library);
            run(
                    "R",
                    "CMD",
                    "INSTALL",
                    "--no-docs",
                    "-l",
                    library.toString(),
                    Shared.root().resolve("r").toString());
        }
        runScript("Rscript", ".libPaths(c('r-library', .libPaths()))\n" + code);
    }

    private void runScript(String interpreter, String code) throws Exception {
        Shared.need(Browser.onPath(interpreter).isPresent(), interpreter);
        run(interpreter, Files.writeString(checkout.resolve("script"), code).toString());
    }

    /** A block is the body of a main method, with all public packages imported. */
    private void runJava(String code) throws Exception {
        String imports = Stream.of(
                        "",
                        ".stock",
                        ".assessment",
                        ".separable",
                        ".statespace",
                        ".optimisation",
                        ".plausibility",
                        ".predation",
                        ".symbiosis",
                        ".economics",
                        ".rebuilding",
                        ".forecast",
                        ".formats",
                        ".formats.stock",
                        ".formats.series",
                        ".formats.table",
                        ".formats.cec",
                        ".report",
                        ".report.writers",
                        ".workflow",
                        ".report.sections.assessment")
                .map(name -> "import org.skrei" + name + ".*;")
                .collect(Collectors.joining());
        Path source = Files.writeString(
                checkout.resolve("Shown.java"),
                imports
                        + "import java.nio.file.*; import java.util.*; class Shown { public static void main(String[] arguments) throws Exception {\n"
                        + code + "}}");
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                errors,
                                "-proc:none",
                                "-encoding",
                                "UTF-8",
                                "-cp",
                                CLASS_PATH,
                                source.toString()))
                .as("%s", errors)
                .isZero();
        run(JAVA, "Shown");
    }

    static List<String> commands() {
        return Commands.names();
    }

    @ParameterizedTest
    @MethodSource("commands")
    void everyHelpHasAnExampleThatRuns(String command) throws Exception {
        prepare();
        String help = Cli.run(command, "--help").succeeds().out();
        String example = help.substring(help.indexOf("Example:") + "Example:".length());
        assertThat(example).contains("skrei " + command);
        run("bash", "-ec", example);
    }
}
