package org.skrei.formats.cluster.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The scripts run in a real shell, with a program and an sbatch that only print their arguments. */
@DisabledOnOs(OS.WINDOWS)
class SlurmScriptsTest {
    private static final String AWKWARD = "it's $(touch made) `touch made` \"%a\" \\\n#SBATCH --x; *";

    @TempDir
    Path root;

    private Path folder() {
        return root.resolve(AWKWARD);
    }

    @BeforeEach
    void writeScripts() throws IOException {
        Files.createDirectories(folder());
        SlurmScripts scripts = new SlurmScripts(root, List.of("printf", "<%s>", AWKWARD), folder(), 6);
        for (Map.Entry<String, String> script : scripts.texts().entrySet()) {
            Files.writeString(folder().resolve(script.getKey()), script.getValue());
        }
        Files.writeString(root.resolve("sbatch"), "#!/bin/sh\necho \"sbatch $*\" >&2\necho '42;cluster'\n");
        assertThat(root.resolve("sbatch").toFile().setExecutable(true)).isTrue();
    }

    private String run(String script) throws IOException, InterruptedException {
        ProcessBuilder builder =
                new ProcessBuilder("sh", folder().resolve(script).toString()).redirectErrorStream(true);
        builder.environment().put("PATH", root + ":" + System.getenv("PATH"));
        builder.environment().put("SLURM_ARRAY_TASK_ID", "2");
        builder.environment().put("SLURM_CPUS_PER_TASK", "3");
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }

    private void finish(int... shards) throws IOException {
        for (int shard : shards) {
            Files.createFile(
                    Files.createDirectories(folder().resolve("shards/" + shard)).resolve(ShardFile.NAME));
        }
    }

    @Test
    void pathsAndNamesStayText() throws Exception {
        assertThat(run("shard.sbatch"))
                .isEqualTo("<" + AWKWARD + "><--threads=3><--shard=2/6><--out=" + folder() + "/shards/2>");
        assertThat(run("merge.sbatch")).endsWith("<--merge=" + folder() + "/shards><--out=" + folder() + "/merged>");
        assertThat(root.resolve("made")).doesNotExist();
    }

    @Test
    void submittingAgainRedoesOnlyWhatIsMissing() throws Exception {
        assertThat(run("submit.sh")).contains("--array=1-6 shard.sbatch", "--dependency=afterany:42 merge.sbatch");
        finish(2, 5);
        assertThat(run("submit.sh")).contains("--array=1-1,3-4,6-6 shard.sbatch");
        assertThat(run("shard.sbatch")).isEmpty();
        finish(1, 3, 4, 6);
        assertThat(run("submit.sh")).contains("sbatch --parsable merge.sbatch").doesNotContain("--array");
    }
}
