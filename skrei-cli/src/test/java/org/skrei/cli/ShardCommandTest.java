package org.skrei.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Shards and their merge. {@code .ci/check-slurm} runs the same through a real Slurm. */
class ShardCommandTest {
    private static final Path COD = Cli.example("simulated-cod");

    @TempDir
    Path folder;

    private Path rules() {
        return folder.resolve("rules.toml");
    }

    private Path shards() {
        return folder.resolve("shards");
    }

    @BeforeEach
    void writeRules() throws IOException {
        Files.writeString(rules(), "format = 1\n[[rule]]\ntype = 'constant-f'\nf = [0.2, 0.5]\n");
    }

    private Cli evaluate(Object... more) {
        return Cli.run(Stream.concat(
                        Stream.of(
                                "evaluate",
                                COD,
                                "--rules",
                                rules(),
                                "--runs",
                                5,
                                "--horizon",
                                6,
                                "--price",
                                9,
                                "--cost",
                                1e6),
                        Stream.of(more))
                .toArray());
    }

    private void shard(int number) {
        evaluate("--shard", number + "/3", "--threads", number, "--out", shards().resolve("s" + number))
                .succeeds();
    }

    @Test
    void theMergeHasTheTablesOfOneRunAndRefusesAnythingElse() throws IOException {
        shard(3);
        shard(1);
        evaluate("--merge", shards()).isRefused("Shard 2 of 3 is missing");
        shard(2);
        evaluate("--merge", shards(), "--out", folder.resolve("merged")).succeeds();
        evaluate("--out", folder.resolve("single")).succeeds();
        for (String table : List.of("rules.csv", "performance.csv", "periods.csv", "trajectories.csv")) {
            assertThat(folder.resolve("merged").resolve(table))
                    .hasSameBinaryContentAs(folder.resolve("single").resolve(table));
        }
        evaluate("--merge", shards(), "--seed", 2).isRefused("Shards 1-3 of 3", "--seed was 1 and is now 2");
        evaluate("--merge", shards(), "--true-mortality", 2).isRefused("--true-mortality was not given and is now 2");
        evaluate("--merge", shards(), "--shrink-se", 1).isRefused("--shrink-se");
        Files.writeString(rules(), "max-change = 0.1\n", StandardOpenOption.APPEND);
        evaluate("--merge", shards()).isRefused("'rules.toml' differs");
    }

    @Test
    void theScriptsRepeatTheCommand() throws IOException {
        evaluate("--slurm", 4, "--no-shrink-f", "--title", "it's", "--threads", 7, "--out", folder.resolve("jobs"))
                .succeeds();
        assertThat(folder.resolve("jobs/submit.sh")).exists();
        assertThat(Files.readString(folder.resolve("jobs/shard.sbatch")))
                .contains(
                        "--array=1-4",
                        "'evaluate' '" + COD + "'",
                        "'--runs=5'",
                        "'--no-shrink-f'",
                        "'--title=it'\\''s'")
                .doesNotContain("--slurm", "--threads=7");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --shard 1/2                   | Add --out
            --slurm 2                     | Add --out
            --shard 3/2 --out OUT         | K from 1 to N
            --shard 1/11 --out OUT        | 10 runs
            --slurm 0 --out OUT           | from 1 to 10
            --shard 1/2 --merge OUT       | Give one
            --merge OUT                   | no such file
            """)
    void badSettingsGetOneMessageAndLeaveNothing(String options, String message) {
        Path out = folder.resolve("out");
        evaluate(Stream.of(options.split(" "))
                        .map(word -> word.equals("OUT") ? out : word)
                        .toArray())
                .isRefused(message);
        assertThat(out).doesNotExist();
    }
}
