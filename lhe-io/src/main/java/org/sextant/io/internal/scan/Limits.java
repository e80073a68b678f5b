package org.sextant.io.internal.scan;

/** Sizes far beyond those of any real file, which keep a wrong or damaged one within a heap of 256 MB. */
public final class Limits {
    private static final int MIB = 1 << 20;

    static final int LINE_BYTES = 8 * MIB;
    public static final int EVENT_BYTES = 8 * MIB;
    public static final int PARTICLES = 10_000;

    /** The further weights of an event. */
    public static final int WEIGHTS = 100_000;

    /** Everything up to the end of the init block. */
    public static final int HEADER_BYTES = 64 * MIB;

    /** Each part of the header that is kept: a card, the declarations of weights, the init block. */
    public static final int BLOCK_BYTES = 2 * MIB;

    /** The documents in a file that was made with cat. */
    public static final int DOCUMENTS = 1000;

    /** What is kept of all their headers together. That of one MadGraph file takes under 100 kB. */
    public static final int KEPT_HEADER_BYTES = 64 * MIB;

    /** A batch ends with the event that takes it past this size. Larger ones fall out of the cache. */
    public static final int BATCH_BYTES = MIB;

    private Limits() {}

    public static String describe(int bytes) {
        return bytes / MIB + " MiB";
    }
}
