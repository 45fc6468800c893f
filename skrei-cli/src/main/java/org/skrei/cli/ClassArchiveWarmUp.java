package org.skrei.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Runs a little of every command, so that the launcher can archive the classes that they load. */
final class ClassArchiveWarmUp {
    private static final List<String> COMMANDS = List.of(
            "--help",
            "assess --help",
            "run EXAMPLES/barents-cod --out OUT",
            "run EXAMPLES/northern-cod --out OUT",
            "cec EXAMPLES/simulated-cannibal/options.txt --out OUT",
            "assess EXAMPLES/simulated-cod --bootstrap 4 --out OUT",
            "reference-points EXAMPLES/simulated-cod --runs 10 --out OUT",
            "forecast EXAMPLES/simulated-cod --rules EXAMPLES/simulated-cod/skrei.toml --out OUT",
            "assess EXAMPLES/simulated-haddock/working-group --method state-space --retro 1 --out OUT",
            "assess EXAMPLES/simulated-haddock/published --out OUT",
            "optimise EXAMPLES/simulated-cod --price 12 --cost 2500000 --draws 40 --out OUT",
            "evaluate EXAMPLES/simulated-cod --runs 4 --out OUT");

    private ClassArchiveWarmUp() {}

    /** Takes the folder of the examples. */
    public static void main(String[] arguments) throws IOException {
        Path scratch = Files.createTempDirectory("skrei");
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        for (String command : COMMANDS) {
            Main.run(
                    nowhere,
                    nowhere,
                    Arrays.stream(command.split(" ", -1))
                            .map(word ->
                                    word.equals("OUT") ? scratch.toString() : word.replace("EXAMPLES", arguments[0]))
                            .toArray(String[]::new));
        }
        try (Stream<Path> written = Files.walk(scratch)) {
            for (Path path : written.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }
}
