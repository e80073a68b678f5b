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
 * Room for what a run's first reading has inflated or parsed, so that later readings need not. It is only a short cut:
 * what finds no room, or cannot be read back, is read from its file again. The first pages are in memory, which spares
 * a short job the disk. For the rest all of a run's files share one nameless file in the temporary folder, whose space
 * is freed when the store is collected as garbage. Any thread may use it.
 */
public final class ScratchStore {
    /** Space is handed out in pages of this size. */
    static final int PAGE_BYTES = 1 << 18;

    private static final String LIMIT = "SEXTANT_SCRATCH_MB";
    private static final long MOST_ON_DISK = 4L << 30;

    /** A folder in memory counts against a batch job's memory. */
    private static final long MOST_IN_MEMORY = 64 << 20;

    private static final int PAGES_IN_HEAP = 32;

    private final Path folder;
    private final byte[][] heap = new byte[PAGES_IN_HEAP][];
    private long taken;
    private final boolean readsAhead;
    private long limit;
    private boolean isOpened;
    private @Nullable FileChannel channel;

    /**
     * A store in this folder.
     *
     * @param limit in bytes; if negative, a quarter of the folder's free space up to a bound
     * @param readsAhead whether a first reading takes enough of its gzip files to repay the faster way of inflating
     */
    public ScratchStore(Path folder, long limit, boolean readsAhead) {
        this.folder = folder;
        this.limit = limit;
        this.readsAhead = readsAhead;
    }

    /** A store that keeps nothing. */
    public static ScratchStore none() {
        return new ScratchStore(ScratchFile.temporaryFolder(), 0, false);
    }

    /** The store that the environment asks for. */
    public static ScratchStore ofEnvironment(boolean readsAhead) {
        String given = System.getenv().getOrDefault(LIMIT, "");
        if (!given.matches("[0-9]{0,9}")) {
            throw new InputException(LIMIT + " cannot be '" + given + "'", "Give a number of megabytes, or unset it.");
        }
        return new ScratchStore(
                ScratchFile.temporaryFolder(), given.isEmpty() ? -1 : Long.parseLong(given) << 20, readsAhead);
    }

    /** The bytes that have been handed out. */
    public synchronized long size() {
        return taken;
    }

    boolean readsAhead() {
        return readsAhead;
    }

    /** The position of a new page, or -1 if there is no room. */
    synchronized long newPage() {
        int page = (int) (taken / PAGE_BYTES);
        if (page == PAGES_IN_HEAP && !isOpened) {
            isOpened = true;
            open();
        }
        if ((page >= PAGES_IN_HEAP && channel == null) || (limit >= 0 && taken + PAGE_BYTES > limit)) {
            return -1;
        }
        if (page < PAGES_IN_HEAP) {
            heap[page] = new byte[PAGE_BYTES];
        }
        taken += PAGE_BYTES;
        return taken - PAGE_BYTES;
    }

    /** Writes within one page. */
    void write(ByteBuffer bytes, long position) throws IOException {
        long inFile = position - PAGES_IN_HEAP * PAGE_BYTES;
        if (inFile < 0) {
            bytes.get(heap[(int) position / PAGE_BYTES], (int) position % PAGE_BYTES, bytes.remaining());
        }
        while (bytes.hasRemaining()) {
            inFile += channel().write(bytes, inFile);
        }
    }

    /** Reads within one page. */
    int read(ByteBuffer into, long position) throws IOException {
        long inFile = position - PAGES_IN_HEAP * PAGE_BYTES;
        if (inFile >= 0) {
            return channel().read(into, inFile);
        }
        int count = into.remaining();
        into.put(heap[(int) position / PAGE_BYTES], (int) position % PAGE_BYTES, count);
        return count;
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
            channel = limit <= taken ? null : Spool.namelessFileIn(folder);
        } catch (IOException noRoom) {
            channel = null;
        }
    }
}
