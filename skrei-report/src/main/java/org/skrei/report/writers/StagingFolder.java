package org.skrei.report.writers;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * The hidden folder in which a run prepares its results. The run holds a lock in it, which the system frees however
 * the run ends. So a later run can tell the folder of a killed run from that of one still at work.
 */
final class StagingFolder {
    /** The new files, as they are written. */
    static final String NEW = "new";

    /** The files that they replace. */
    static final String OLD = "old";

    /** The name of {@link #NEW} once all old files are out of the way. */
    static final String READY = "ready";

    private static final String PREFIX = ".skrei-";
    private static final String LOCK = "lock";

    /** A process loses its lock if it so much as opens and closes the file again, so it must know its own folders. */
    private static final Set<Path> OWN = ConcurrentHashMap.newKeySet();

    private final Path path;
    private final FileChannel lock;

    private StagingFolder(Path path, FileChannel lock) {
        this.path = path;
        this.lock = lock;
    }

    static synchronized StagingFolder in(Path folder) throws IOException {
        while (true) {
            Path path = Files.createTempDirectory(folder, PREFIX);
            try {
                FileChannel lock = openLock(path);
                if (tryLock(lock, true) && Files.exists(path.resolve(LOCK))) {
                    OWN.add(path.getFileName());
                    return new StagingFolder(path, lock);
                }
                lock.close();
            } catch (NoSuchFileException cleared) {
                // Another run took the folder for abandoned before it had its lock.
            }
        }
    }

    Path resolve(String part) {
        return path.resolve(part);
    }

    void delete() {
        Stream.of(NEW, READY, OLD).forEach(part -> delete(path.resolve(part).toFile()));
        try {
            lock.close();
        } catch (IOException ignored) {
            // The lock ends with the process in any case.
        }
        delete(path.toFile());
        OWN.remove(path.getFileName());
    }

    /**
     * Clears what killed runs left in a folder. One that died while it renamed files is first finished or undone, so
     * that the folder holds the whole results of one run. What cannot be cleared is left for the next run.
     */
    static synchronized void clearAbandoned(Path folder) {
        try (DirectoryStream<Path> found = Files.newDirectoryStream(folder, PREFIX + "[0-9]*")) {
            for (Path path : found) {
                if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS) && !OWN.contains(path.getFileName())) {
                    clearIfAbandoned(path, folder);
                }
            }
        } catch (IOException ignored) {
            // Most often there is no such folder yet.
        }
    }

    private static void clearIfAbandoned(Path path, Path folder) {
        try (FileChannel lock = openLock(path)) {
            if (tryLock(lock, false)) {
                moveMissing(path.resolve(Files.exists(path.resolve(READY)) ? READY : OLD), folder);
                new StagingFolder(path, lock).delete();
            }
        } catch (IOException ignored) {
            // It belongs to another user, or another run has just cleared it.
        }
    }

    private static void moveMissing(Path from, Path folder) throws IOException {
        if (!Files.isDirectory(from, LinkOption.NOFOLLOW_LINKS)) {
            return;
        }
        try (Stream<Path> tree = Files.walk(from)) {
            for (Path file : tree.filter(entry -> !Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS))
                    .toList()) {
                Path target = folder.resolve(from.relativize(file));
                if (!Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
                    Files.createDirectories(target.getParent());
                    Files.move(file, target);
                }
            }
        }
    }

    private static FileChannel openLock(Path path) throws IOException {
        return FileChannel.open(
                path.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS);
    }

    /** Some network drives have no locks. There a run goes on without one, and clears no other run's folder. */
    private static boolean tryLock(FileChannel lock, boolean withoutLocks) {
        try {
            return lock.tryLock() != null;
        } catch (IOException unsupported) {
            return withoutLocks;
        }
    }

    private static void delete(File file) {
        File[] children = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
        if (children != null) {
            Arrays.stream(children).forEach(StagingFolder::delete);
        }
        file.delete();
    }
}
