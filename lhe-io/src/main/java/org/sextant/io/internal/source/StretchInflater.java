package org.sextant.io.internal.source;

import com.fulcrumgenomics.jlibdeflate.DecompressionResult;
import com.fulcrumgenomics.jlibdeflate.LibdeflateDecompressor;
import com.fulcrumgenomics.jlibdeflate.LibdeflateException;
import java.util.Arrays;
import java.util.zip.Inflater;
import org.jspecify.annotations.Nullable;

/**
 * Inflates a gzip member with libdeflate, which is over twice as fast as the JDK's zlib but takes only whole streams.
 * So the member is cut between its blocks, into stretches of some megabytes of text, and each is dressed as a whole
 * stream (RFC 1951). Before it go the last 32 kB of text, to which it may refer, and empty blocks that end at its first
 * bit. After it goes a last block with a seal, which comes out only if the cut was truly between two blocks.
 *
 * <p>Whatever does not work out, damage included, is handed over to zlib from the last good cut on.
 */
final class StretchInflater implements AutoCloseable {
    private static final int WINDOW = 1 << 15;

    /** A stretch's stored bytes start here in {@link #stored}, which leaves room for what goes before them. */
    static final int FIRST = WINDOW + 128;

    /** They end here at the latest. */
    static final int LAST = FIRST + (1 << 20);

    private static final int TEXT_BYTES = 4 << 20;
    private static final int FIRST_STRETCH = 1 << 17;
    private static final int LONGEST_STRETCH = 3 << 18;

    /** A stored block's length and its complement, and then its bytes, which are no text. */
    private static final byte[] SEAL = {8, 0, ~8, ~0, 0, -1, 1, -2, 2, -3, 3, -4};

    private static final int LENGTH_BYTES = 4;
    private static final int SEAL_TEXT = SEAL.length - LENGTH_BYTES;

    /**
     * A block with no text, in the order of its bits. It has 91, so that some number of them ends at any bit of a byte.
     * By rows: its kind and its counts; a code with the lengths 1 and 18 alone; two symbols and one distance; its end.
     */
    private static final String EMPTY_BLOCK = "001" + "00000" + "00000" + "0111" //
            + "000" + "000" + "100" + "000".repeat(14) + "100" //
            + "0" + "11111111" + "10101011" + "0" + "0" //
            + "1";

    /** The caller puts the member's next bytes here. */
    final byte[] stored = new byte[LAST + SEAL.length + 2];

    private final LibdeflateDecompressor inflater = new LibdeflateDecompressor();
    private final BlockFinder finder = new BlockFinder(stored);

    /** The text of the last stretch, after that to which it could refer, and the part that is still to be taken. */
    private final byte[] text = new byte[TEXT_BYTES];

    private int position;
    private int end;

    /** The bit of the byte at {@link #FIRST} with which the next block starts. */
    private int firstBit;

    private int stretchBytes = FIRST_STRETCH;
    private boolean isFinished;

    /** Null if libdeflate cannot be loaded here. */
    static @Nullable StretchInflater create() {
        try {
            return new StretchInflater();
        } catch (LinkageError | LibdeflateException noLibraryHere) {
            return null;
        }
    }

    void startMember() {
        position = 0;
        end = 0;
        firstBit = 0;
        isFinished = false;
    }

    /** Whether the last stretch ended the member. */
    boolean isFinished() {
        return isFinished;
    }

    boolean hasText() {
        return position < end;
    }

    /** Takes text of the last stretch, and returns how much. */
    int take(byte[] into, int offset, int most) {
        int count = Math.min(most, end - position);
        System.arraycopy(text, position, into, offset, count);
        position += count;
        return count;
    }

    /**
     * Inflates the next stretch.
     *
     * @param limit the end of the stored bytes
     * @param textSoFar the length of the member's text before this stretch
     * @return the position of the first stored byte that is still needed, or -1 if {@link #handOver} must be called
     */
    int inflate(int limit, long textSoFar) {
        int cut = finder.find(FIRST + stretchBytes, limit);
        int start = putHistory(putEmptyBlocks());
        int sealStart = cut < 0 ? limit : cut / Byte.SIZE;
        byte[] underSeal = Arrays.copyOfRange(stored, sealStart, sealStart + SEAL.length + 2);
        int sealEnd = cut < 0 ? limit : putSeal(cut);
        int history = Math.min(end, WINDOW);
        DecompressionResult result;
        try {
            result = inflater.deflateDecompressEx(stored, start, sealEnd - start, text, 0, text.length);
        } catch (LibdeflateException leftToZlib) {
            return giveUp(start, history);
        } finally {
            System.arraycopy(underSeal, 0, stored, sealStart, underSeal.length);
        }
        int reached = start + result.inputBytesConsumed();
        int length = result.outputBytesProduced();
        position = history;
        if (cut >= 0 && reached == sealEnd && endsWithSeal(length, history)) {
            end = length - SEAL_TEXT;
            firstBit = cut % Byte.SIZE;
            long fitting = (long) (sealStart - FIRST) * (TEXT_BYTES / 3 * 2) / length;
            stretchBytes = (int) Math.max(1, Math.min(fitting, LONGEST_STRETCH));
            return sealStart;
        }
        end = length;
        isFinished = reached <= sealStart - 2 * Integer.BYTES && statesLength(reached, textSoFar + length - history);
        return isFinished ? reached : giveUp(start, history);
    }

    /** Makes zlib, which has just been reset, ready to go on. Returns the position of the first byte to give it. */
    int handOver(Inflater zlib) {
        if (end > 0) {
            zlib.setDictionary(text, 0, end);
        }
        return putEmptyBlocks();
    }

    @Override
    public void close() {
        inflater.close();
    }

    /** Takes back the text before the stretch, which libdeflate may have overwritten. */
    private int giveUp(int start, int history) {
        System.arraycopy(stored, start + 1 + LENGTH_BYTES, text, 0, history);
        position = history;
        end = history;
        return -1;
    }

    /** Returns where they start. */
    private int putEmptyBlocks() {
        int bits = 0;
        while (bits % Byte.SIZE != firstBit) {
            bits += EMPTY_BLOCK.length();
        }
        int start = FIRST - bits / Byte.SIZE;
        for (int n = 0; n < bits; n++) {
            putBit(Byte.SIZE * start + n, EMPTY_BLOCK.charAt(n % EMPTY_BLOCK.length()) - '0');
        }
        return start;
    }

    /** Puts the last text in a stored block (section 3.2.4) that ends at a position. Returns where it starts. */
    private int putHistory(int before) {
        int history = Math.min(end, WINDOW);
        int start = before - history - LENGTH_BYTES - 1;
        stored[start] = 0;
        stored[start + 1] = (byte) history;
        stored[start + 2] = (byte) (history >> Byte.SIZE);
        stored[start + 3] = (byte) ~history;
        stored[start + 4] = (byte) (~history >> Byte.SIZE);
        System.arraycopy(text, end - history, stored, before - history, history);
        return start;
    }

    /** Puts the stream's last block, a stored one, at a position in bits. Returns where it ends. */
    private int putSeal(int cut) {
        putBit(cut, 1);
        putBit(cut + 1, 0);
        putBit(cut + 2, 0);
        int start = (cut + 2) / Byte.SIZE + 1;
        System.arraycopy(SEAL, 0, stored, start, SEAL.length);
        return start + SEAL.length;
    }

    private boolean endsWithSeal(int length, int history) {
        return length - SEAL_TEXT >= history
                && Arrays.equals(text, length - SEAL_TEXT, length, SEAL, LENGTH_BYTES, SEAL.length);
    }

    /** Whether a gzip trailer at this position has this length, which follows its checksum. */
    private boolean statesLength(int trailer, long length) {
        int stated = 0;
        for (int n = 0; n < Integer.BYTES; n++) {
            stated |= Byte.toUnsignedInt(stored[trailer + Integer.BYTES + n]) << (Byte.SIZE * n);
        }
        return stated == (int) length;
    }

    private void putBit(int at, int bit) {
        int place = at % Byte.SIZE;
        stored[at / Byte.SIZE] = (byte) ((stored[at / Byte.SIZE] & ~(1 << place)) | bit << place);
    }
}
