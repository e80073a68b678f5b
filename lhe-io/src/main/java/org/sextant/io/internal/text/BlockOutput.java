package org.sextant.io.internal.text;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;
import org.sextant.io.internal.file.OutputFile;

/**
 * Gathers text into blocks of one size and writes them in order, as they are or compressed. Where a block ends
 * depends on the text alone, so the file does not depend on threads or timing.
 */
public final class BlockOutput {
    private static final int BLOCK_BYTES = 1 << 18;
    private static final int MOST_IN_FLIGHT = 32;

    private final OutputStream stream;
    private final Executor compressors;
    private final @Nullable Compression compression;
    private final Queue<FutureTask<byte[]>> inFlight = new ArrayDeque<>();
    private final Queue<byte[]> spare = new ConcurrentLinkedQueue<>();
    private byte[] block = new byte[BLOCK_BYTES];
    private int length;

    /** The text is compressed, on any thread of the executor, if the file's name asks for that. */
    public BlockOutput(OutputFile file, Executor compressors) {
        this.stream = file.stream();
        this.compressors = compressors;
        compression = Compression.forName(file.name()).orElse(null);
    }

    public void write(byte[] text) {
        write(text, 0, text.length);
    }

    public void write(byte[] text, int from, int to) {
        int position = from;
        while (position < to) {
            if (length == BLOCK_BYTES) {
                sendBlock();
            }
            int count = Math.min(to - position, BLOCK_BYTES - length);
            System.arraycopy(text, position, block, length, count);
            length += count;
            position += count;
        }
    }

    /** Writes all that is left. */
    public void finish() {
        sendBlock();
        while (!inFlight.isEmpty()) {
            writeOldest();
        }
    }

    /** Drops the blocks that still wait for a compressor. */
    public void abandon() {
        inFlight.forEach(task -> task.cancel(false));
        inFlight.clear();
    }

    private void sendBlock() {
        if (compression == null) {
            emit(block, length);
        } else {
            compress(block, length, compression);
            byte[] used = spare.poll();
            block = used != null ? used : new byte[BLOCK_BYTES];
        }
        length = 0;
    }

    private void compress(byte[] text, int count, Compression method) {
        FutureTask<byte[]> task = new FutureTask<>(() -> {
            byte[] member = method.of(text, count);
            spare.add(text);
            return member;
        });
        inFlight.add(task);
        compressors.execute(task);
        while (inFlight.size() >= MOST_IN_FLIGHT
                || (!inFlight.isEmpty() && inFlight.element().isDone())) {
            writeOldest();
        }
    }

    private void writeOldest() {
        FutureTask<byte[]> task = inFlight.remove();
        task.run(); // does nothing if a compressor has started it; so a busy executor cannot stall the writer
        try {
            byte[] member = task.get();
            emit(member, member.length);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted while compressing");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw new IllegalStateException("compression failed", e);
        }
    }

    private void emit(byte[] bytes, int count) {
        try {
            stream.write(bytes, 0, count);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
