package org.skrei.formats.cluster.internal;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.skrei.formats.InputFile;
import org.skrei.internal.SettingNames;
import org.skrei.internal.Words;

/**
 * All that decides the runs. Only shards that agree in it may be merged. Inputs count by their bytes and not by their
 * place, so the data may lie elsewhere on each machine.
 */
public record Provenance(String version, SortedMap<String, String> settings, List<Input> inputs) {
    /** A file, in the order in which the files were read. */
    public record Input(String name, String sha256) {}

    /** Text is cut to so many characters, and a hash of the whole is added. */
    private static final int LONGEST = 2000;

    public static Provenance of(String version, Map<String, String> settings, List<InputFile> files) {
        SortedMap<String, String> sorted = new TreeMap<>(settings);
        sorted.replaceAll(
                (key, text) -> text.length() <= LONGEST ? text : text.substring(0, LONGEST) + text.hashCode());
        return new Provenance(
                version,
                Collections.unmodifiableSortedMap(sorted),
                files.stream()
                        .map(file -> new Input(String.valueOf(file.path().getFileName()), file.sha256()))
                        .toList());
    }

    /** How a shard with this provenance differs from what is expected, as the end of a sentence. */
    Optional<String> differenceFrom(Provenance expected) {
        if (!version.equals(expected.version)) {
            return Optional.of("by Skrei " + version + ", and this is " + expected.version);
        }
        for (int i = 0; i < Math.min(inputs.size(), expected.inputs.size()); i++) {
            if (!inputs.get(i).sha256.equals(expected.inputs.get(i).sha256)) {
                return Optional.of("from other input: " + Words.quote(expected.inputs.get(i).name) + " differs");
            }
        }
        TreeSet<String> keys = new TreeSet<>(settings.keySet());
        keys.addAll(expected.settings.keySet());
        List<String> differences = keys.stream()
                .filter(key -> !value(key).equals(expected.value(key)))
                .map(key -> SettingNames.of(key) + " was " + value(key) + " and is now " + expected.value(key))
                .toList();
        if (!differences.isEmpty()) {
            return Optional.of("with other settings: " + Words.some(differences));
        }
        return inputs.size() == expected.inputs.size()
                ? Optional.empty()
                : Optional.of("from other input: " + Words.count(inputs.size(), "file") + ", and now "
                        + expected.inputs.size());
    }

    private String value(String key) {
        return settings.getOrDefault(key, "not given");
    }

    void write(DataOutput out) throws IOException {
        out.writeUTF(version);
        out.writeInt(settings.size());
        for (Map.Entry<String, String> setting : settings.entrySet()) {
            out.writeUTF(setting.getKey());
            out.writeUTF(setting.getValue());
        }
        out.writeInt(inputs.size());
        for (Input input : inputs) {
            out.writeUTF(input.name);
            out.writeUTF(input.sha256);
        }
    }

    static Provenance read(DataInput in) throws IOException {
        String version = in.readUTF();
        SortedMap<String, String> settings = new TreeMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            settings.put(in.readUTF(), in.readUTF());
        }
        List<Input> inputs = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            inputs.add(new Input(in.readUTF(), in.readUTF()));
        }
        return new Provenance(version, settings, inputs);
    }
}
