package org.sextant.io.internal.text;

import com.github.luben.zstd.ZstdCompressCtx;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.sextant.io.internal.file.ZstdLibrary;

/** Compresses the blocks of one file, each by itself and on any thread. Joined end to end, they are the file. */
interface Compression {
    /** The first bytes of a block, compressed. */
    byte[] of(byte[] block, int length);

    /** What a file's name asks for: {@code .gz}, {@code .zst}, or nothing. */
    static Optional<Compression> forName(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (name.endsWith(".zst")) {
            ZstdLibrary.load(file);
            return Optional.of(Compression::zstd);
        }
        return name.endsWith(".gz") ? Optional.of(gzip()) : Optional.empty();
    }

    private static Compression gzip() {
        Queue<LineDeflater> idle = new ConcurrentLinkedQueue<>();
        return (block, length) -> {
            LineDeflater spare = idle.poll();
            LineDeflater deflater = spare != null ? spare : new LineDeflater();
            byte[] member = deflater.compress(block, length);
            idle.add(deflater);
            return member;
        };
    }

    /** On events, level 1 is both faster and smaller than the usual level 3. */
    private static byte[] zstd(byte[] block, int length) {
        try (ZstdCompressCtx context = new ZstdCompressCtx()) {
            return context.setLevel(1)
                    .setChecksum(true)
                    .compress(length == block.length ? block : Arrays.copyOf(block, length));
        }
    }
}
