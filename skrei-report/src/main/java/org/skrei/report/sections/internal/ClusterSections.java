package org.skrei.report.sections.internal;

import java.nio.file.Path;
import org.skrei.formats.cluster.internal.ShardFile;
import org.skrei.formats.cluster.internal.SlurmScripts;
import org.skrei.internal.Words;
import org.skrei.report.Section;

/** The sections of {@code evaluate} when it prepares or does a share of the work, and so has no result yet. */
public final class ClusterSections {
    private ClusterSections() {}

    /** With the scripts as attachments. */
    public static Section of(SlurmScripts scripts, Path folder, int runs) {
        Section.Builder section = Section.builder("evaluate", "Harvest rules: jobs for Slurm")
                .headline("The " + Words.count(runs, "run") + " are divided into "
                        + Words.count(scripts.shards(), "shard") + ". Nothing has been simulated yet.")
                .headline("To submit them, run " + folder.resolve(SlurmScripts.SUBMIT)
                        + " with sh. The result will be in " + folder.resolve("merged") + ".")
                .finding("The script passes its arguments to sbatch, for an account or a time limit."
                        + " If a task fails, run the script again. It submits only the shards that are missing.");
        scripts.texts().forEach(section::attach);
        return section.build();
    }

    public static Section of(ShardFile file, int share, int runs) {
        return Section.builder("evaluate", "Harvest rules: shard " + file.shard())
                .headline("Shard " + file.shard() + " is done, with " + Words.whole(share) + " of the "
                        + Words.count(runs, "run") + ". They are in " + file.path() + ".")
                .finding("When all shards are done, repeat the command with `merge` in place of `shard`.")
                .build();
    }
}
