package org.sextant.io.internal.text;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;

/** Compresses one block into a gzip member of its own. Members joined end to end are a valid gzip file. */
final class GzipMember extends GZIPOutputStream {
    private GzipMember(ByteArrayOutputStream target) throws IOException {
        super(target, 1 << 16);
        def.setLevel(Deflater.BEST_SPEED);
    }

    static byte[] compress(byte[] block, int length) throws IOException {
        ByteArrayOutputStream member = new ByteArrayOutputStream(length / 2);
        try (GzipMember gzip = new GzipMember(member)) {
            gzip.write(block, 0, length);
        }
        return member.toByteArray();
    }
}
