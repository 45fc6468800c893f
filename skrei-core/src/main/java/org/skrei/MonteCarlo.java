package org.skrei;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import org.skrei.internal.Checks;

/**
 * The one source of random streams and parallel work. Run i always draws from stream i, and results are handed
 * over in the order of the runs, so one seed gives one result on any number of threads.
 */
public record MonteCarlo(long seed, int threads, Progress progress) {
    public MonteCarlo {
        Checks.atLeast(1, threads, "`threads`");
        Limit.THREADS.check(threads, "`threads`");
    }

    /** All cores and no progress. */
    public static MonteCarlo seeded(long seed) {
        return new MonteCarlo(seed, Runtime.getRuntime().availableProcessors(), Progress.SILENT);
    }

    /** The random numbers of one run. */
    public RandomGenerator stream(long run) {
        // Seeding twice scatters the streams of neighbouring seeds and runs over the generator's whole period.
        long base = new SplittableRandom(seed).nextLong();
        return new SplittableRandom(new SplittableRandom(base + run).nextLong());
    }

    /** Streams independent of these, for another purpose under the same seed. */
    public MonteCarlo branch(int purpose) {
        return new MonteCarlo(stream(-1L - purpose).nextLong(), threads, progress);
    }

    /** The same streams and threads, without progress. */
    public MonteCarlo silent() {
        return new MonteCarlo(seed, threads, Progress.SILENT);
    }

    /** The results of tasks 0 to count − 1, computed in parallel. */
    public <T> List<T> map(int count, IntFunction<T> task) {
        List<T> results = new ArrayList<>();
        forEach(count, task, results::add);
        return results;
    }

    /**
     * Computes tasks 0 to count − 1 in parallel and hands each result, in order, to the consumer on the calling
     * thread. Only a few results are held at a time. A task should be worth some 20 µs: group smaller ones.
     */
    public <T> void forEach(int count, IntFunction<T> task, Consumer<T> consumer) {
        // Threads beyond the cores gain nothing, and each holds results in memory.
        int workers = Math.min(threads, Math.max(8, Runtime.getRuntime().availableProcessors()));
        ExecutorService pool = Executors.newFixedThreadPool(workers);
        Deque<Future<T>> pending = new ArrayDeque<>();
        try {
            int submitted = 0;
            for (int done = 1; done <= count; done++) {
                while (submitted < count && pending.size() < 4 * workers + 8) {
                    int index = submitted++;
                    pending.add(pool.submit(() -> task.apply(index)));
                }
                consumer.accept(await(pending.remove()));
                progress.report(done, count);
            }
        } finally {
            pool.shutdownNow();
        }
    }

    private static <T> T await(Future<T> result) {
        try {
            return result.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("interrupted", e);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        }
    }
}
