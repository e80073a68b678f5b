package org.sextant.io.internal.source;

import com.fulcrumgenomics.jlibdeflate.DecompressionResult;
import com.fulcrumgenomics.jlibdeflate.LibdeflateDecompressor;
import com.fulcrumgenomics.jlibdeflate.LibdeflateException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.WeakReference;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;

/**
 * Inflates a small gzip file at once with libdeflate, which is over twice as fast as the JDK's zlib but cannot stream.
 * Whatever it does not take, a damaged file included, is left to {@link GzipStream}.
 */
final class WholeGzip {
    /** Of the text. This is some 30,000 events, and a generator's job seldom makes more. */
    private static final int MOST_BYTES = 32 << 20;

    private static final int LEAST_BYTES = 18;

    /** One file at a time bounds the memory. A thread that finds it taken streams its file instead. */
    private final Semaphore turn = new Semaphore(1);

    private WeakReference<byte[]> spare = new WeakReference<>(new byte[0]);
    private boolean isAvailable = true;

    /** The file's text, or null unless it is one sound member. No other file is taken until the text is closed. */
    @Nullable
    InputStream inflate(Path file) {
        if (!turn.tryAcquire()) {
            return null;
        }
        InputStream text = null;
        try (SeekableByteChannel channel = Files.newByteChannel(file)) {
            text = isAvailable && channel.size() >= LEAST_BYTES ? inflate(channel) : null;
        } catch (IOException | LibdeflateException leftToTheStream) {
            // The stream says what is wrong, and where.
        } catch (LinkageError noLibraryHere) {
            isAvailable = false;
        } finally {
            if (text == null) {
                turn.release();
            }
        }
        return text;
    }

    private @Nullable InputStream inflate(SeekableByteChannel channel) throws IOException {
        long stored = channel.size();
        ByteBuffer trailer = ByteBuffer.allocate(Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        channel.position(stored - Integer.BYTES).read(trailer);
        int length = trailer.getInt(0);
        if (length < stored || length > MOST_BYTES) {
            return null;
        }
        // The text, followed by the stored bytes.
        byte[] buffer = spare.get();
        if (buffer == null || buffer.length < length + stored) {
            buffer = new byte[(int) (length + stored) / 8 * 9 + 8];
            spare = new WeakReference<>(buffer);
        }
        channel.position(0);
        for (int at = 0; at < stored; ) {
            // In pieces, since the JDK copies each through native memory of its size.
            int count = channel.read(ByteBuffer.wrap(buffer, length + at, (int) Math.min(1 << 16, stored - at)));
            if (count < 0) {
                return null;
            }
            at += count;
        }
        try (LibdeflateDecompressor inflater = new LibdeflateDecompressor()) {
            DecompressionResult result = inflater.gzipDecompressEx(buffer, length, (int) stored, buffer, 0, length);
            if (result.inputBytesConsumed() != stored || result.outputBytesProduced() != length) {
                return null;
            }
        }
        return new ByteArrayInputStream(buffer, 0, length) {
            private boolean isClosed;

            @Override
            public synchronized void close() {
                if (!isClosed) {
                    isClosed = true;
                    pos = count;
                    turn.release();
                }
            }
        };
    }
}
