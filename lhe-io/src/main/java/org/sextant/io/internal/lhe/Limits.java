package org.sextant.io.internal.lhe;

/** Sizes far beyond those of any real file, which keep a wrong or damaged one within a heap of 256 MB. */
final class Limits {
    private static final int MIB = 1 << 20;

    static final int LINE_BYTES = 8 * MIB;
    static final int EVENT_BYTES = 8 * MIB;
    static final int PARTICLES = 10_000;

    /** The further weights of an event. */
    static final int WEIGHTS = 100_000;

    /** Everything up to the end of the init block. */
    static final int HEADER_BYTES = 64 * MIB;

    /** Each part of the header that is kept: a card, the declarations of weights, the init block. */
    static final int BLOCK_BYTES = 2 * MIB;

    /** The documents in a file that was made with cat. */
    static final int DOCUMENTS = 1000;

    /** What is kept of all their headers together. That of one MadGraph file takes under 100 kB. */
    static final int KEPT_HEADER_BYTES = 64 * MIB;

    /** A batch ends with the event that takes it past this size. */
    static final int BATCH_BYTES = 4 * MIB;

    private Limits() {}

    static String describe(int bytes) {
        return bytes / MIB + " MiB";
    }
}
