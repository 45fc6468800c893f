package org.skrei.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.skrei.testing.Shared;

/** A call of the command line that release 0.1.0 answered. Of several commands, the last gives the results. */
record ReleasedCall(String name, boolean quick, List<List<String>> commands) {
    static final Path RELEASE = Shared.root().resolve("skrei-cli/src/test/resources/release-0.1.0");

    /** The lines of a file of the release, without comments, and with indented lines joined to the line above. */
    static List<List<String>> words(String file) throws IOException {
        return Files.readString(RELEASE.resolve(file))
                .replaceAll("\\n +", " ")
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> List.of(line.split(" +", -1)))
                .toList();
    }

    static List<ReleasedCall> all() throws IOException {
        return words("calls.txt").stream().map(ReleasedCall::of).toList();
    }

    private static ReleasedCall of(List<String> words) {
        String[] commands = String.join(" ", words.subList(2, words.size())).split(" && ", -1);
        return new ReleasedCall(
                words.get(0),
                words.get(1).equals("quick"),
                Arrays.stream(commands)
                        .map(command -> List.of(command.split(" ", -1)))
                        .toList());
    }

    /** Unpacks the released examples into a folder, and gives the commands that write to {@link #results} there. */
    List<List<String>> prepare(Path folder) throws IOException {
        try (InputStream file = Files.newInputStream(RELEASE.resolve("examples.zip"));
                ZipInputStream zip = new ZipInputStream(file)) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (entry.isDirectory()) {
                    Files.createDirectories(folder.resolve(entry.getName()));
                } else {
                    Files.copy(zip, folder.resolve(entry.getName()));
                }
            }
        }
        List<List<String>> prepared = new ArrayList<>();
        for (List<String> command : commands) {
            prepared.add(new ArrayList<>(command.stream()
                    .map(word -> word.matches("(examples|work)/.*")
                            ? folder.resolve(word).toString()
                            : word)
                    .toList()));
        }
        prepared.get(prepared.size() - 1)
                .addAll(List.of("--out", results(folder).toString(), "--json"));
        return prepared;
    }

    static Path results(Path folder) {
        return folder.resolve("work/results");
    }

    /** What the release gave: see {@link ReleasedResults}. */
    Path expected() {
        return RELEASE.resolve("results/" + name + ".jsonl");
    }

    @Override
    public String toString() {
        return name;
    }
}
