package org.sextant.io.internal.source;

import com.github.luben.zstd.ZstdDecompressCtx;
import com.github.luben.zstd.ZstdException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.zip.ZipException;

/**
 * Inflates a series of zstd frames. As with gzip, truncation is an {@link EOFException} and corruption a {@link
 * ZipException}.
 */
final class ZstdStream extends BlockStream {
    private static final int BUFFER_BYTES = 1 << 16;

    private final InputStream source;

    /** The library's own stream is not used, since it can take a later frame's truncation for the end of the file. */
    private final ZstdDecompressCtx context = new ZstdDecompressCtx();

    private final byte[] block = new byte[BUFFER_BYTES];
    private final ByteBuffer stored = ByteBuffer.allocateDirect(BUFFER_BYTES).flip();
    private final ByteBuffer text = ByteBuffer.allocateDirect(BUFFER_BYTES).flip();
    private boolean inFrame;

    ZstdStream(InputStream source) {
        this.source = source;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        while (!text.hasRemaining()) {
            boolean hasInput = hasInput();
            if (!hasInput && !inFrame) {
                return -1;
            }
            try {
                inFrame = !context.decompressDirectByteBufferStream(text.clear(), stored);
            } catch (ZstdException e) {
                throw new ZipException(e.getMessage());
            } finally {
                text.flip();
            }
            if (!hasInput && inFrame && !text.hasRemaining()) {
                throw new EOFException();
            }
        }
        int count = Math.min(length, text.remaining());
        text.get(into, offset, count);
        return count;
    }

    @Override
    public void close() throws IOException {
        context.close();
        source.close();
    }

    private boolean hasInput() throws IOException {
        if (!stored.hasRemaining()) {
            stored.clear().put(block, 0, Math.max(0, source.read(block))).flip();
        }
        return stored.hasRemaining();
    }
}
