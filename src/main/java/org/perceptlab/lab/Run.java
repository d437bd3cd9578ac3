package org.perceptlab.lab;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A computation's link to whoever started it: threads to use, cancelling, progress and growing results. */
public final class Run {
    /** How far a run has come, from 0 to 1, with a few words such as "4.1 M events". */
    public record Progress(double fraction, String text) {
        /** The text, and how long the rest will take if it goes as the part since {@code startFraction} did. */
        public String withTimeLeft(double startFraction, double secondsSoFar) {
            double left = secondsSoFar * (1 - fraction) / (fraction - startFraction);
            return secondsSoFar >= 1 && left >= 1 && Double.isFinite(left)
                    ? text + ", " + Numbers.duration(Math.rint(left)) + " left"
                    : text;
        }
    }

    private static final long FRAME_NANOS = 25_000_000;
    private static final int BLOCKS_AHEAD_PER_THREAD = 8;

    private final int threads;
    private final AtomicBoolean cancelled;
    private final @Nullable Consumer<Result> results;
    private final @Nullable Consumer<Progress> progress;
    private @Nullable Executor pool;
    // Work that ends within a frame shows only its final picture.
    private volatile long nextResult = System.nanoTime() + FRAME_NANOS;
    private volatile long nextProgress = nextResult;

    private Run(
            int threads,
            AtomicBoolean cancelled,
            @Nullable Consumer<Result> results,
            @Nullable Consumer<Progress> progress) {
        if (threads < 1) {
            throw new IllegalArgumentException("A run needs at least one thread");
        }
        this.threads = threads;
        this.cancelled = cancelled;
        this.results = results;
        this.progress = progress;
    }

    public static Run onThreads(int threads) {
        return new Run(threads, new AtomicBoolean(), null, null);
    }

    public static Run onAllCores() {
        return onThreads(Runtime.getRuntime().availableProcessors());
    }

    /** A like run that hands growing results to {@code listener}, on the computing thread. */
    public Run streamingTo(Consumer<Result> listener) {
        return new Run(threads, cancelled, listener, progress);
    }

    /** A like run that hands its progress to {@code listener}, on the computing thread. */
    public Run reportingTo(Consumer<Progress> listener) {
        return new Run(threads, cancelled, results, listener);
    }

    /** A run for a part of this one: cancelled with it, and reporting nothing. */
    public Run part(int partThreads) {
        return new Run(partThreads, cancelled, null, null);
    }

    public int threads() {
        return threads;
    }

    public void cancel() {
        cancelled.set(true);
    }

    /** Throws {@link CancellationException} once the run is cancelled. Kernels call it at least every 20 ms. */
    public void checkCancelled() {
        if (cancelled.get()) {
            throw new CancellationException();
        }
    }

    /** Says how far the run has come, and checks for cancelling. Cheap, so call it often. */
    public void progress(double fraction, Supplier<String> text) {
        checkCancelled();
        if (progress != null && System.nanoTime() - nextProgress >= 0) {
            nextProgress = System.nanoTime() + 2 * FRAME_NANOS;
            progress.accept(new Progress(fraction, text.get()));
        }
    }

    /**
     * Offers the result so far, and checks for cancelling. The snapshot is taken at once or not at all: only if
     * someone watches and a frame is due, so taking it must not alter the run. A stopped run keeps the last one.
     */
    public void publish(Supplier<Result> snapshot) {
        checkCancelled();
        if (results != null && System.nanoTime() - nextResult >= 0) {
            publishNow(snapshot);
        }
    }

    /** As {@link #publish}, for a result that must not be skipped because the next is far off. */
    public void publishNow(Supplier<Result> snapshot) {
        checkCancelled();
        if (results != null) {
            long start = System.nanoTime();
            results.accept(snapshot.get());
            long end = System.nanoTime();
            // Costly snapshots come less often, so that they take at most a fifth of the time.
            nextResult = end + Math.max(FRAME_NANOS, 4 * (end - start));
        }
    }

    /** Refuses work that cannot fit in memory, naming the parameter to lower. */
    public void requireMemory(double bytes, Parameter<?> toLower) {
        double available = 0.7 * Runtime.getRuntime().maxMemory();
        if (bytes > available) {
            throw new InputException("These settings need about " + Math.round(bytes / 1e6) + " MB of memory, and "
                    + Math.round(available / 1e6) + " MB are available. Lower " + toLower.name() + ".");
        }
    }

    /**
     * Computes blocks 0 to {@code count - 1} on this run's threads, and hands each outcome to {@code combine} on the
     * calling thread in index order. If a block's random stream depends on its index alone, so does the whole result,
     * whatever the number of threads. Only a few outcomes wait at a time. Blocks within a block run in sequence.
     */
    public <T> void blocks(long count, LongFunction<T> block, Consumer<T> combine) {
        if (threads == 1 || count <= 1 || Thread.currentThread() instanceof Worker) {
            for (long index = 0; index < count; index++) {
                checkCancelled();
                combine.accept(block.apply(index));
            }
            return;
        }
        Deque<CompletableFuture<T>> pending = new ArrayDeque<>();
        try {
            long next = 0;
            while (next < count || !pending.isEmpty()) {
                while (next < count && pending.size() < threads * BLOCKS_AHEAD_PER_THREAD) {
                    long index = next++;
                    pending.add(CompletableFuture.supplyAsync(
                            () -> {
                                checkCancelled();
                                return block.apply(index);
                            },
                            pool()));
                }
                combine.accept(outcome(pending.remove()));
            }
        } finally {
            pending.forEach(future -> future.cancel(false));
        }
    }

    /** All outcomes of {@link #blocks}, in index order. */
    public <T> List<T> map(int count, IntFunction<T> block) {
        List<T> outcomes = new ArrayList<>(count);
        blocks(count, index -> block.apply((int) index), outcomes::add);
        return outcomes;
    }

    private static <T> T outcome(CompletableFuture<T> future) {
        try {
            return future.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    private synchronized Executor pool() {
        if (pool == null) {
            // Idle workers end by themselves, so a run needs no closing.
            ThreadPoolExecutor workers = new ThreadPoolExecutor(
                    threads, threads, 200, TimeUnit.MILLISECONDS, new LinkedBlockingQueue<>(), Worker::new);
            workers.allowCoreThreadTimeOut(true);
            pool = workers;
        }
        return pool;
    }

    private static final class Worker extends Thread {
        Worker(Runnable task) {
            super(task, "perceptlab-worker");
            setDaemon(true);
        }
    }
}
