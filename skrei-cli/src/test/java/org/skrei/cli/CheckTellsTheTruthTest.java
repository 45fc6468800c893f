package org.skrei.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.skrei.testing.Shared;

/** If {@code check} finds no problem, {@code run} does not exit 2, whatever the data. */
@Tag("slow")
class CheckTellsTheTruthTest {
    private static final List<String> DATA =
            List.of("cannibalism", "eqsim", "field-files", "published", "sam", "series", "stocks", "user-files");

    /** Every folder of data, and every table that may be given alone. The results of other programs are no data. */
    static Stream<String> dataSets() throws IOException {
        Path shared = Shared.path("README.md").resolveSibling("");
        try (Stream<Path> all = Files.walk(shared.toRealPath())) {
            Path root = shared.toRealPath();
            return all
                    .map(root::relativize)
                    .filter(path -> path.getNameCount() > 1
                            && DATA.contains(path.getName(0).toString()))
                    .filter(path -> Files.isDirectory(root.resolve(path)) || isGivenAlone(path))
                    .map(path -> path.toString().replace('\\', '/'))
                    .filter(name -> !name.contains("/reference"))
                    .sorted()
                    .toList()
                    .stream();
        }
    }

    private static boolean isGivenAlone(Path file) {
        return file.toString().matches(".*\\.(csv|xlsx)")
                && (file.startsWith("series")
                        || file.startsWith("user-files")
                        || file.startsWith("field-files")
                        || file.endsWith("stock.csv"));
    }

    @ParameterizedTest
    @MethodSource("dataSets")
    void whatPassesTheCheckIsNotRefused(String name, @TempDir Path out) {
        Cli check = Cli.run("check", Shared.path(name));
        assertThat(check.exit()).as(check.err()).isIn(0, 2);
        if (check.exit() == 0) {
            Cli run = Cli.run("run", Shared.path(name), "--out", out);
            assertThat(run.exit()).as(run.err()).isIn(0, 1);
        }
    }
}
