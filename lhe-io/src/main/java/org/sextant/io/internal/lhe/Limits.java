package org.sextant.io.internal.lhe;

/** Sizes far beyond those of any real file, which keep a wrong or damaged one from using up the memory. */
final class Limits {
    private static final int MIB = 1 << 20;

    static final int LINE_BYTES = 8 * MIB;
    static final int EVENT_BYTES = 16 * MIB;
    /** Everything up to the end of the init block. */
    static final int HEADER_BYTES = 64 * MIB;

    static final int BATCH_BYTES = 1024 * MIB;

    private Limits() {}

    static String describe(int bytes) {
        return bytes / MIB + " MiB";
    }
}
