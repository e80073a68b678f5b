package org.sextant.merging.internal.pipeline;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sextant.core.InputException;
import org.sextant.io.internal.batch.EventBatch;
import org.sextant.io.internal.header.LheHeader;
import org.sextant.io.internal.lhe.LheReader;
import org.sextant.io.internal.source.Excerpt;

/**
 * Cuts files into batches on the calling thread, works on them in parallel, and commits the results on the calling
 * thread in the order of the input. The file alone fixes the batches and only a few are under way, so results do not
 * depend on the number of threads, and memory does not grow with the file.
 */
public final class Pipeline implements AutoCloseable {
    private static final int BATCH_EVENTS = 256;

    /** With many threads and large events, this bounds the batches under way before their number does. */
    private static final int MOST_BYTES_UNDER_WAY = 32 << 20;

    private record Job(int bytes, CompletableFuture<Runnable> commit) {}

    private final @Nullable ExecutorService pool;
    private final int mostUnderWay;
    private final int mostBytes;
    private final Deque<Job> underWay = new ArrayDeque<>();
    private long bytesUnderWay;

    /** With one thread, all the work is done on the caller's. */
    public Pipeline(int threads) {
        mostBytes = MOST_BYTES_UNDER_WAY;
        mostUnderWay = threads == 1 ? 0 : 4 * threads;
        pool = threads == 1
                ? null
                : Executors.newFixedThreadPool(threads, task -> {
                    Thread worker = new Thread(task, "sextant-worker");
                    worker.setDaemon(true);
                    return worker;
                });
    }

    private Pipeline(Pipeline trunk, int branches) {
        pool = trunk.pool;
        mostUnderWay = trunk.mostUnderWay / branches;
        mostBytes = trunk.mostBytes / branches;
    }

    /** One of so many pipelines that share this one's workers, each fed by a thread of its own. Do not close it. */
    public Pipeline branch(int branches) {
        return new Pipeline(this, branches);
    }

    public Executor executor() {
        return pool == null ? Runnable::run : pool;
    }

    /** Feeds in a file's first events. Some may still be under way afterwards, until {@link #drain}. */
    public <R> void feed(
            Path file,
            long maxEvents,
            Function<LheHeader, Function<EventBatch, R>> workFor,
            Consumer<? super R> commit) {
        feed(Excerpt.of(file), maxEvents, workFor, commit);
    }

    /** The same for what a survey has chosen of a file, which may be a stream or have damaged events. */
    public <R> void feed(
            Excerpt source,
            long maxEvents,
            Function<LheHeader, Function<EventBatch, R>> workFor,
            Consumer<? super R> commit) {
        try (LheReader reader = LheReader.open(source)) {
            feed(reader, maxEvents, workFor.apply(reader.header()), commit);
        }
    }

    /** Feeds in the next events of a reader's document, and returns how many there were. */
    public <R> long feed(LheReader reader, long maxEvents, Function<EventBatch, R> work, Consumer<? super R> commit) {
        long fed = 0;
        while (fed < maxEvents) {
            int most = (int) Math.min(maxEvents - fed, BATCH_EVENTS);
            EventBatch batch = read(() -> reader.nextBatch(most));
            if (batch == null) {
                break;
            }
            fed += batch.size();
            submit(batch.bytes(), () -> work.apply(batch), commit);
        }
        return fed;
    }

    /** Reads more input. A fault in the work that is under way is reported before one that the reading meets. */
    public <T> @Nullable T read(Supplier<@Nullable T> reading) {
        try {
            return reading.get();
        } catch (InputException e) {
            drain();
            throw e;
        }
    }

    /** Starts work on input that takes so much memory. Its result is committed after those of all earlier work. */
    public <R> void submit(int bytes, Supplier<R> work, Consumer<? super R> commit) {
        bytesUnderWay += bytes;
        underWay.add(new Job(
                bytes,
                CompletableFuture.supplyAsync(
                        () -> {
                            R result = work.get();
                            return () -> commit.accept(result);
                        },
                        executor())));
        commitDownTo(mostUnderWay);
    }

    /** Waits for the work that is under way, and drops its results and its faults. */
    public void abandon() {
        underWay.forEach(job -> job.commit().exceptionally(fault -> () -> {}).join());
        underWay.clear();
        bytesUnderWay = 0;
    }

    /** Waits for everything that was fed in, and commits it. */
    public void drain() {
        commitDownTo(0);
    }

    @Override
    public void close() {
        if (pool != null) {
            pool.shutdownNow();
        }
    }

    private void commitDownTo(int count) {
        while (underWay.size() > count || bytesUnderWay > mostBytes) {
            Job job = underWay.remove();
            bytesUnderWay -= job.bytes();
            try {
                job.commit().join().run();
            } catch (CompletionException e) {
                throw e.getCause() instanceof RuntimeException cause ? cause : e;
            }
        }
    }
}
