package org.sextant.io.internal.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;
import org.sextant.core.InputException;
import org.sextant.io.internal.file.IoFaults;

/**
 * What shows that a file is still the same, wherever it has been copied to. Its date is of no use for that.
 *
 * @param endChecksum the CRC-32 of its last kilobyte, which in a gzip file holds a checksum of the text
 * @param checksum the CRC-32 of all its bytes
 */
public record FileStamp(long bytes, long endChecksum, long checksum) {
    private static final int END_BYTES = 1 << 10;

    /** Reads the whole file. */
    public static FileStamp of(Path file) {
        long bytes = EventFile.storedBytes(file);
        return new FileStamp(bytes, checksum(file, bytes - END_BYTES), checksum(file, 0));
    }

    /** Whether a file has this size and this end, which takes one small reading to find out. */
    public boolean fitsEndOf(Path file) {
        return EventFile.storedBytes(file) == bytes && checksum(file, bytes - END_BYTES) == endChecksum;
    }

    private static long checksum(Path file, long from) {
        CRC32 checksum = new CRC32();
        try (InputStream in = Files.newInputStream(file)) {
            in.skipNBytes(from);
            byte[] block = new byte[1 << 16];
            for (int count = in.read(block); count >= 0; count = in.read(block)) {
                checksum.update(block, 0, count);
            }
        } catch (IOException e) {
            throw new InputException(
                    file, "cannot be read: " + IoFaults.reason(e), "Check the path and the permissions along it.");
        }
        return checksum.getValue();
    }
}
