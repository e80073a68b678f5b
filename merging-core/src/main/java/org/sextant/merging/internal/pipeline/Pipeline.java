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
import org.jspecify.annotations.Nullable;
import org.sextant.core.InputException;
import org.sextant.io.internal.lhe.EventBatch;
import org.sextant.io.internal.lhe.LheHeader;
import org.sextant.io.internal.lhe.LheReader;

/**
 * Cuts files into batches on the calling thread, works on them in parallel, and commits the results on the calling
 * thread in the order of the input. Batches have a fixed size and only a few are under way, so results do not depend on
 * the number of threads, and memory does not grow with the file.
 */
public final class Pipeline implements AutoCloseable {
    private static final int BATCH_EVENTS = 256;

    private final @Nullable ExecutorService pool;
    private final int mostUnderWay;
    private final Deque<CompletableFuture<Runnable>> underWay = new ArrayDeque<>();

    /** With one thread, all the work is done on the caller's. */
    public Pipeline(int threads) {
        mostUnderWay = threads == 1 ? 0 : 4 * threads;
        pool = threads == 1
                ? null
                : Executors.newFixedThreadPool(threads, task -> {
                    Thread worker = new Thread(task, "sextant-worker");
                    worker.setDaemon(true);
                    return worker;
                });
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
        try (LheReader reader = LheReader.open(file)) {
            Function<EventBatch, R> work = workFor.apply(reader.header());
            for (long left = maxEvents; left > 0; left -= BATCH_EVENTS) {
                EventBatch batch = nextBatch(reader, (int) Math.min(left, BATCH_EVENTS));
                if (batch == null) {
                    return;
                }
                underWay.add(CompletableFuture.supplyAsync(
                        () -> {
                            R result = work.apply(batch);
                            return () -> commit.accept(result);
                        },
                        executor()));
                commitDownTo(mostUnderWay);
            }
        }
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

    /** A fault in an earlier batch is reported before one that the reader meets later. */
    private @Nullable EventBatch nextBatch(LheReader reader, int events) {
        try {
            return reader.nextBatch(events);
        } catch (InputException e) {
            drain();
            throw e;
        }
    }

    private void commitDownTo(int count) {
        while (underWay.size() > count) {
            try {
                underWay.remove().join().run();
            } catch (CompletionException e) {
                throw e.getCause() instanceof RuntimeException cause ? cause : e;
            }
        }
    }
}
