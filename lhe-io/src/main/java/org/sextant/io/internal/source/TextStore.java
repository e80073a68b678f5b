package org.sextant.io.internal.source;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileStore;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.sextant.core.InputException;
import org.sextant.io.internal.file.ScratchFile;

/**
 * Room in the temporary folder for the text that a run's first reading inflates, so that later readings need not. It
 * is only a short cut: text that finds no room, or cannot be read back, is inflated again. All of a run's files share
 * one nameless file, whose space is freed when the store is collected as garbage. Any thread may use it.
 */
public final class TextStore {
    /** Space is handed out in pages of this size. */
    static final int PAGE_BYTES = 1 << 18;

    private static final String LIMIT = "SEXTANT_SCRATCH_MB";
    private static final long MOST_ON_DISK = 4L << 30;

    /** A folder in memory counts against a batch job's memory. */
    private static final long MOST_IN_MEMORY = 64 << 20;

    private final Path folder;
    private long taken;
    private final @Nullable WholeGzip wholeFiles;
    private long limit;
    private boolean isOpened;
    private boolean isFull;
    private @Nullable FileChannel channel;

    /**
     * A store in this folder.
     *
     * @param limit in bytes; if negative, a quarter of the folder's free space up to a bound
     * @param inflatesWholeFiles whether a small file may be inflated at once, before it is known to be needed whole
     */
    public TextStore(Path folder, long limit, boolean inflatesWholeFiles) {
        this.folder = folder;
        this.limit = limit;
        wholeFiles = inflatesWholeFiles ? new WholeGzip() : null;
    }

    /** A store that keeps nothing. */
    public static TextStore none() {
        return new TextStore(ScratchFile.temporaryFolder(), 0, false);
    }

    /** The store that the environment asks for. */
    public static TextStore ofEnvironment(boolean inflatesWholeFiles) {
        String given = System.getenv().getOrDefault(LIMIT, "");
        if (!given.matches("[0-9]{0,9}")) {
            throw new InputException(LIMIT + " cannot be '" + given + "'", "Give a number of megabytes, or unset it.");
        }
        return new TextStore(
                ScratchFile.temporaryFolder(), given.isEmpty() ? -1 : Long.parseLong(given) << 20, inflatesWholeFiles);
    }

    /** The bytes that have been handed out. */
    public synchronized long size() {
        return taken;
    }

    /** Null if files are to be streamed. */
    synchronized @Nullable WholeGzip wholeFiles() {
        return isFull ? null : wholeFiles;
    }

    /** The position of a new page, or -1 if there is no room. */
    synchronized long newPage() {
        if (!isOpened) {
            isOpened = true;
            open();
        }
        if (channel == null || taken + PAGE_BYTES > limit) {
            isFull = true;
            return -1;
        }
        taken += PAGE_BYTES;
        return taken - PAGE_BYTES;
    }

    void write(ByteBuffer bytes, long position) throws IOException {
        for (long at = position; bytes.hasRemaining(); ) {
            at += channel().write(bytes, at);
        }
    }

    int read(ByteBuffer into, long position) throws IOException {
        return channel().read(into, position);
    }

    private synchronized FileChannel channel() throws IOException {
        if (channel == null) {
            throw new IOException("the store is not open");
        }
        return channel;
    }

    private void open() {
        try {
            if (limit < 0) {
                FileStore disk = Files.getFileStore(folder);
                limit = Math.min(
                        disk.getUsableSpace() / 4, disk.type().matches("tmpfs|ramfs") ? MOST_IN_MEMORY : MOST_ON_DISK);
            }
            channel = limit == 0 ? null : Spool.namelessFileIn(folder);
        } catch (IOException noRoom) {
            channel = null;
        }
    }
}
