package org.skrei.formats.cluster.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.skrei.InputException;
import org.skrei.formats.internal.FileErrors;
import org.skrei.internal.Words;

/** The shards in a folder of result folders. They are refused, by name, unless they make up exactly one whole. */
public final class ShardFolder {
    private static final int DEPTH = 3;

    /** In the order of their numbers. */
    private final List<ShardFile> shards;

    private ShardFolder(List<ShardFile> shards) {
        this.shards = shards;
    }

    /** Checks every shard before any run is read. */
    public static ShardFolder open(Path folder, Provenance expected) {
        List<String> problems = new ArrayList<>();
        List<ShardFile> shards = new ArrayList<>();
        for (Path file : find(folder)) {
            try {
                shards.add(ShardFile.open(file));
            } catch (InputException e) {
                problems.addAll(e.problems());
            }
        }
        shards.sort(Comparator.comparingInt(file -> file.shard().number()));
        problems.addAll(foreign(shards, expected));
        problems.addAll(gapsAndDoubles(folder, shards));
        if (!problems.isEmpty()) {
            throw new InputException(problems);
        }
        return new ShardFolder(shards);
    }

    public int size() {
        return shards.size();
    }

    /** Hands over so many runs of so many values each, in order. */
    public void read(int total, int width, Consumer<double[]> consumer) {
        shards.forEach(shard -> shard.read(total, width, consumer));
    }

    private static List<Path> find(Path folder) {
        List<Path> files;
        try (Stream<Path> paths = Files.walk(folder, DEPTH, FileVisitOption.FOLLOW_LINKS)) {
            files = paths.filter(path -> path.toString().endsWith(".shard") && Files.isRegularFile(path))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw unreadable(folder, e);
        } catch (UncheckedIOException e) {
            throw unreadable(folder, new IOException(e.getMessage(), e));
        }
        if (files.isEmpty()) {
            throw InputException.about(
                    "merge",
                    "finds no shard in " + folder + ". Give the folder that holds the shards' result folders.");
        }
        return files;
    }

    private static InputException unreadable(Path folder, IOException failure) {
        return InputException.about("merge", "cannot read " + folder + ": " + FileErrors.reason(failure) + ".");
    }

    /** One sentence for all that differ in the same way. */
    private static List<String> foreign(List<ShardFile> shards, Provenance expected) {
        Map<String, List<ShardFile>> byDifference = new LinkedHashMap<>();
        shards.forEach(file -> file.provenance()
                .differenceFrom(expected)
                .ifPresent(how -> byDifference
                        .computeIfAbsent(how, key -> new ArrayList<>())
                        .add(file)));
        return byDifference.entrySet().stream()
                .map(same -> Words.capital(named(same.getValue()))
                        + (same.getValue().size() == 1 ? " was" : " were") + " made " + same.getKey()
                        + ". Merge as the shards were made, or delete and run them again.")
                .toList();
    }

    private static List<String> gapsAndDoubles(Path folder, List<ShardFile> shards) {
        Map<Integer, List<ShardFile>> byCount = shards.stream()
                .collect(Collectors.groupingBy(file -> file.shard().count(), TreeMap::new, Collectors.toList()));
        if (byCount.size() > 1) {
            return List.of("The runs were divided in different ways: "
                    + Words.list(
                            byCount.values().stream().map(ShardFolder::named).toList())
                    + ". Keep the shards of one division.");
        }
        Map<Integer, List<ShardFile>> byNumber = shards.stream()
                .collect(Collectors.groupingBy(file -> file.shard().number(), TreeMap::new, Collectors.toList()));
        List<String> problems = new ArrayList<>();
        byNumber.values().stream()
                .filter(same -> same.size() > 1)
                .forEach(same ->
                        problems.add("Shard " + same.get(0).shard() + " is doubled: " + paths(same) + ". Keep one."));
        for (int count : byCount.keySet()) {
            List<Integer> missing = IntStream.rangeClosed(1, count)
                    .filter(number -> !byNumber.containsKey(number))
                    .boxed()
                    .toList();
            if (!missing.isEmpty()) {
                problems.add((missing.size() == 1 ? "Shard " : "Shards ") + Words.runs(missing) + " of " + count
                        + (missing.size() == 1 ? " is" : " are") + " missing from " + folder
                        + ". Run what is missing, or submit the job again.");
            }
        }
        return problems;
    }

    private static String named(List<ShardFile> files) {
        List<Integer> numbers =
                files.stream().map(file -> file.shard().number()).distinct().toList();
        return (files.size() == 1 ? "shard " : "shards ") + Words.runs(numbers) + " of "
                + files.get(0).shard().count() + " (" + paths(files) + ")";
    }

    private static String paths(List<ShardFile> files) {
        return Words.some(files.stream().map(file -> file.path().toString()).toList());
    }
}
