package org.skrei.formats.cluster.internal;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A job array with a task for each shard, the job that merges them, and a script that submits what is missing. The
 * user's words stand only in quotes, and never in a line that Slurm reads.
 *
 * @param workingFolder where the command was given, absolute
 * @param command the program and its arguments, without the shard, the merge, the threads and the folder for results
 * @param folder for the scripts, the shards and the result, absolute
 */
public record SlurmScripts(Path workingFolder, List<String> command, Path folder, int shards) {
    public static final String SUBMIT = "submit.sh";

    /** The text of each script, by its name. */
    public Map<String, String> texts() {
        Map<String, String> texts = new LinkedHashMap<>();
        texts.put(SUBMIT, submit());
        texts.put("shard.sbatch", shard());
        texts.put("merge.sbatch", merge());
        return texts;
    }

    private String submit() {
        return """
                #!/bin/sh
                # Submits the shards that are missing, and then the merge. Run it again after a task has failed.
                # Its arguments go to sbatch: sh submit.sh --account=NAME --time=2:00:00
                set -eu
                cd %s
                mkdir -p logs
                # The missing shards as ranges, such as 2,5-8.
                missing= first= shard=1
                while [ "$shard" -le %d ]; do
                  if [ "$shard" -le %d ] && [ ! -f "shards/$shard/%s" ]; then
                    first=${first:-$shard}
                  elif [ -n "$first" ]; then
                    missing=${missing:+$missing,}$first-$((shard - 1))
                    first=
                  fi
                  shard=$((shard + 1))
                done
                if [ -n "$missing" ]; then
                  array=$(sbatch --parsable "$@" --array="$missing" shard.sbatch)
                  array=${array%%%%;*}
                  echo "Job $array runs the shards $missing."
                  # The merge runs even if a task fails, and its log then names the shards that are missing.
                  set -- "$@" --dependency="afterany:$array"
                fi
                merge=$(sbatch --parsable "$@" merge.sbatch)
                echo "Job ${merge%%%%;*} merges the shards. The result will be in the folder merged."
                """.formatted(quote(folder.toString()), shards + 1, shards, ShardFile.NAME);
    }

    private String shard() {
        return """
                #!/bin/sh
                #SBATCH --job-name=skrei-shard
                #SBATCH --array=1-%d
                #SBATCH --cpus-per-task=1
                #SBATCH --mem=512M
                #SBATCH --output=logs/shard-%%a.log
                %sout=$folder/shards/$SLURM_ARRAY_TASK_ID
                [ ! -f "$out/%s" ] || exit 0
                %s --shard="$SLURM_ARRAY_TASK_ID/%d" --out="$out"
                """.formatted(shards, preamble(), ShardFile.NAME, call(), shards);
    }

    private String merge() {
        return """
                #!/bin/sh
                #SBATCH --job-name=skrei-merge
                #SBATCH --cpus-per-task=1
                #SBATCH --mem=512M
                #SBATCH --output=logs/merge.log
                %s%s --merge="$folder/shards" --out="$folder/merged"
                """.formatted(preamble(), call());
    }

    private String preamble() {
        return """
                set -eu
                # Java 17 takes the encoding of file names from the locale.
                export LC_ALL=C.UTF-8
                folder=%s
                cd %s
                """.formatted(quote(folder.toString()), quote(workingFolder.toString()));
    }

    private String call() {
        return "exec " + command.stream().map(SlurmScripts::quote).collect(Collectors.joining(" "))
                + " \\\n  --threads=\"${SLURM_CPUS_PER_TASK:-1}\"";
    }

    /** Between single quotes the shell reads nothing but the closing quote. */
    private static String quote(String word) {
        return "'" + word.replace("'", "'\\''") + "'";
    }
}
