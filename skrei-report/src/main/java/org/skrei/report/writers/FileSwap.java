package org.skrei.report.writers;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * Exchanges files in a folder for new ones, all or none. The new files are written in full to a hidden folder and
 * then renamed into place. An interrupt before the renaming discards them; one during it waits for its end.
 */
final class FileSwap {
    /** Writes the text of one file. */
    @FunctionalInterface
    interface Content {
        void writeTo(Writer out) throws IOException;
    }

    private record Move(Path from, Path to) {}

    private final Path folder;
    private final StagingFolder staging;
    private final Deque<Move> moves = new ArrayDeque<>();
    private boolean discarded;

    FileSwap(Path folder) throws IOException {
        this.folder = Files.createDirectories(folder);
        this.staging = StagingFolder.in(folder);
    }

    void replace(Set<String> old, Map<String, Content> fresh) throws IOException {
        Thread onInterrupt = new Thread(this::discard);
        Runtime.getRuntime().addShutdownHook(onInterrupt);
        try {
            writeAll(fresh);
            commit(old, fresh.keySet());
        } finally {
            discard();
            withdraw(onInterrupt);
        }
    }

    /** On two threads, since the HTML takes as long as all the rest. */
    private void writeAll(Map<String, Content> fresh) throws IOException {
        Queue<Map.Entry<String, Content>> waiting = new ConcurrentLinkedQueue<>(fresh.entrySet());
        Queue<Throwable> failures = new ConcurrentLinkedQueue<>();
        Runnable writer = () -> {
            for (var file = waiting.poll(); file != null && failures.isEmpty(); file = waiting.poll()) {
                try (Writer out = open(file.getKey())) {
                    file.getValue().writeTo(out);
                } catch (IOException | RuntimeException | Error e) {
                    failures.add(e.getCause() instanceof IOException disk ? disk : e); // The template engine wraps it.
                }
            }
        };
        CompletableFuture<Void> second = CompletableFuture.runAsync(writer, task -> new Thread(task).start());
        writer.run();
        second.join();
        Throwable failure = failures.peek();
        if (failure instanceof IOException disk) {
            throw disk;
        } else if (failure instanceof RuntimeException fault) {
            throw fault;
        } else if (failure instanceof Error error) {
            throw error;
        }
    }

    private synchronized Writer open(String name) throws IOException {
        requireAlive();
        Path file = staging.resolve(StagingFolder.NEW).resolve(name);
        Files.createDirectories(file.getParent());
        return new BufferedWriter(new OutputStreamWriter(Files.newOutputStream(file), StandardCharsets.UTF_8));
    }

    private synchronized void commit(Set<String> old, Set<String> fresh) throws IOException {
        requireAlive();
        try {
            for (String name : old) {
                move(folder.resolve(name), staging.resolve(StagingFolder.OLD).resolve(name));
            }
            move(Files.createDirectories(staging.resolve(StagingFolder.NEW)), staging.resolve(StagingFolder.READY));
            for (String name : fresh) {
                move(staging.resolve(StagingFolder.READY).resolve(name), folder.resolve(name));
            }
        } catch (IOException e) {
            for (Move move : moves) {
                Files.move(move.to(), move.from());
            }
            throw e;
        }
        old.forEach(this::removeEmptyParents);
    }

    private void requireAlive() throws IOException {
        if (discarded) {
            throw new IOException("interrupted");
        }
    }

    private void move(Path from, Path to) throws IOException {
        Files.createDirectories(to.getParent());
        Files.move(from, to);
        moves.push(new Move(from, to));
    }

    private void removeEmptyParents(String name) {
        Path parent = Path.of(name).getParent();
        // Deleting a folder that still holds something fails, which ends the climb.
        while (parent != null
                && !Files.isSymbolicLink(folder.resolve(parent))
                && folder.resolve(parent).toFile().delete()) {
            parent = parent.getParent();
        }
    }

    private synchronized void discard() {
        discarded = true;
        staging.delete();
    }

    private static void withdraw(Thread hook) {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running already, and does no harm.
        }
    }
}
