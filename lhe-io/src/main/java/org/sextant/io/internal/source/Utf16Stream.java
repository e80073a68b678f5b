package org.sextant.io.internal.source;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/**
 * UTF-16 text, as PowerShell redirects it, turned into UTF-8. Each code unit is converted on its own, so that offsets
 * are the same in every reading.
 */
public final class Utf16Stream extends BlockStream {
    private final InputStream source;
    private final boolean bigEndian;
    private ByteBuffer pending = ByteBuffer.allocate(0);

    Utf16Stream(InputStream source, boolean bigEndian) {
        this.source = new BufferedInputStream(new BlockStream() {
            // A pipe cannot tell how much is available, which a buffered stream would ask it.
            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                return source.read(into, offset, length);
            }

            @Override
            public void close() throws IOException {
                source.close();
            }
        });
        this.bigEndian = bigEndian;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        int count = 0;
        while (count < length) {
            if (pending.hasRemaining()) {
                into[offset + count++] = pending.get();
                continue;
            }
            int first = source.read();
            int second = source.read();
            if (second < 0) {
                return count == 0 ? -1 : count;
            }
            char unit = (char) (bigEndian ? first << Byte.SIZE | second : second << Byte.SIZE | first);
            if (unit < 0x80) {
                into[offset + count++] = (byte) unit;
            } else {
                pending = ByteBuffer.wrap(String.valueOf(unit).getBytes(StandardCharsets.UTF_8));
            }
        }
        return count;
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}
