package org.sextant.io.internal.file;

import com.github.luben.zstd.util.Native;
import java.nio.file.Path;
import org.sextant.core.InputException;

/** The native library that reads and writes {@code .zst} files. It is unpacked from its jar when first needed. */
public final class ZstdLibrary {
    private ZstdLibrary() {}

    /** Loads the library for the sake of a file, or throws an {@link InputException} that names the file. */
    public static void load(Path file) {
        try {
            Native.load();
        } catch (LinkageError e) {
            throw new InputException(
                    file,
                    "zstd's library cannot be loaded from " + System.getProperty("java.io.tmpdir"),
                    "Set TMPDIR to a folder that can be written and in which programs may run, or use .gz.");
        }
    }
}
