package org.skrei.workflow.internal.evaluate;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.skrei.NoAnswerException;
import org.skrei.Range;
import org.skrei.forecast.Evaluation;
import org.skrei.forecast.EvaluationRuns;
import org.skrei.formats.cluster.internal.Provenance;
import org.skrei.formats.cluster.internal.Shard;
import org.skrei.formats.cluster.internal.ShardFile;
import org.skrei.formats.cluster.internal.ShardFolder;
import org.skrei.formats.cluster.internal.SlurmScripts;
import org.skrei.internal.Checks;
import org.skrei.internal.Words;
import org.skrei.report.Report;
import org.skrei.report.Section;
import org.skrei.report.sections.internal.ClusterSections;
import org.skrei.workflow.internal.chain.Invocation;
import org.skrei.workflow.internal.chain.RunSettings;
import org.skrei.workflow.internal.chain.Session;
import org.skrei.workflow.internal.settings.Setting;
import org.skrei.workflow.internal.settings.SettingGroup;
import org.skrei.workflow.internal.settings.Settings;
import org.skrei.workflow.internal.settings.ValueType;
import org.skrei.workflow.internal.settings.Values;

/** An evaluation that is shared among machines: the scripts for Slurm, one shard, or the merge. */
final class ClusterWork {
    private static final Setting<Integer> SLURM = Setting.whole(
            "slurm",
            "N",
            "Simulate nothing, but write to `out` a Slurm job array of N shards and the job that merges them.");
    private static final Setting<String> SHARD =
            Setting.text("shard", "K/N", "Simulate only the Kth of N shares of the runs, and write it to `out`.");
    private static final Setting<Path> MERGE = Setting.of(
            "merge",
            "DIR",
            Values.PATH,
            "Join the shards in the folders under DIR. Give the same other options as to them.");

    static final SettingGroup GROUP = SettingGroup.of("On a cluster", SLURM, SHARD, MERGE);

    private final Settings given;
    private final List<SettingGroup> groups;
    private final Session session;

    /** Refuses what is wrong with these settings before any work is done. */
    ClusterWork(Settings given, List<SettingGroup> groups, Session session) {
        this.given = given;
        this.groups = groups;
        this.session = session;
        given.refuseBoth(SLURM, SHARD, "divide the work");
        given.refuseBoth(SLURM, MERGE, "merge the shards");
        given.refuseBoth(SHARD, MERGE, "say what to do with shards");
        given.firstGiven(GROUP.settings()).ifPresent(setting -> {
            if (!given.has(Invocation.SETTING)) {
                throw setting.refusal("is for the command evaluate alone. Call that with the data as its input,"
                        + " the project file as its rules, and the project's settings as options.");
            }
        });
        given.firstGiven(List.of(SLURM, SHARD)).ifPresent(setting -> {
            if (!given.has(RunSettings.OUT)) {
                throw setting.refusal("needs a folder to write to. Add " + RunSettings.OUT + ".");
            }
        });
        given.find(SHARD).ifPresent(Shard::parse);
    }

    /** Writes the scripts or the shard, if one of those is asked for in place of a result. */
    Optional<Section> prepare(EvaluationRuns runs) {
        return given.find(SLURM)
                .map(count -> scripts(runs, count))
                .or(() -> given.find(SHARD).map(text -> shard(runs, Shard.parse(text))));
    }

    /** The result from the shards, if a merge is asked for. */
    Optional<Evaluation> merge(EvaluationRuns runs) {
        return given.find(MERGE).map(folder -> {
            ShardFolder shards = ShardFolder.open(folder, provenance());
            session.note("The runs were merged from " + Words.count(shards.size(), "shard") + " in " + folder + ".");
            return runs.evaluate(consumer -> shards.read(runs.count(), runs.width(), consumer));
        });
    }

    private Section scripts(EvaluationRuns runs, int count) {
        Checks.between(1, Math.min(Shard.MOST, runs.count()), count, SLURM.toString());
        runs.refusal().ifPresent(reason -> {
            throw new NoAnswerException(reason);
        });
        Path folder = given.get(RunSettings.OUT);
        List<String> command = given.get(Invocation.SETTING)
                .without(List.of(SLURM, RunSettings.OUT, RunSettings.THREADS, RunSettings.JSON));
        SlurmScripts scripts = new SlurmScripts(Path.of("").toAbsolutePath(), command, folder.toAbsolutePath(), count);
        return ClusterSections.of(scripts, folder, runs.count());
    }

    private Section shard(EvaluationRuns runs, Shard shard) {
        Range share = shard.of(runs.count());
        ShardFile file = ShardFile.write(
                given.get(RunSettings.OUT),
                shard,
                provenance(),
                runs.width(),
                consumer -> runs.simulate(share, consumer));
        return ClusterSections.of(file, share.size(), runs.count());
    }

    /** A file counts by its checksum, so its path is left out. */
    private Provenance provenance() {
        Map<String, String> settings = given.texts(groups);
        settings.putAll(session.settled());
        Stream.concat(
                        GROUP.settings().stream(),
                        SettingGroup.byKey(groups).values().stream().filter(ClusterWork::isPath))
                .forEach(setting -> settings.remove(setting.key()));
        return Provenance.of(Report.version(), settings, session.inputs());
    }

    private static boolean isPath(Setting<?> setting) {
        ValueType.Shape shape = setting.type().shape();
        return shape == ValueType.Shape.PATH || shape == ValueType.Shape.PATHS;
    }
}
