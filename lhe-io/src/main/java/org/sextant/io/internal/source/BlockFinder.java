package org.sextant.io.internal.source;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * Finds where a block starts in DEFLATE data, without inflating what precedes it. A block's head lists three
 * prefix codes (RFC 1951, section 3.2.7), and other bits very seldom spell three complete ones. Only the kind of block
 * that text is packed into is found, and what is found may be no block, so the caller must check.
 */
final class BlockFinder {
    /** A head is shorter than this, in bytes, with room to read a word at its end. */
    private static final int LONGEST_HEAD = 320;

    /** The symbols of the code of lengths, in the order in which their own lengths are listed. */
    private static final int[] ORDER = {16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15};

    private static final int LONGEST_LENGTH_WORD = 7;
    private static final int LONGEST_WORD = 15;
    private static final int END_OF_BLOCK = 256;
    private static final int BYTES_AT_ONCE = 5;

    private final ByteBuffer data;
    private final int[] lengthsOfLengths = new int[ORDER.length];
    private final int[] symbolOfBits = new int[1 << LONGEST_LENGTH_WORD];
    private final int[] lengths = new int[512];

    BlockFinder(byte[] data) {
        this.data = ByteBuffer.wrap(data).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** The position in bits of the first such block in a range of bytes, or -1. */
    int find(int from, int to) {
        for (int at = from; at < to - LONGEST_HEAD; at += BYTES_AT_ONCE) {
            long bits = data.getLong(at);
            // For 40 starts at once: not the last block, codes of its own, over 24 distances and over 11 lengths.
            long starts = ~bits & ~bits >>> 1 & bits >>> 2 & bits >>> 11 & bits >>> 12 & bits >>> 16;
            for (starts &= (1L << (Byte.SIZE * BYTES_AT_ONCE)) - 1; starts != 0; starts &= starts - 1) {
                int start = Byte.SIZE * at + Long.numberOfTrailingZeros(starts);
                if (hasCodeOfLengths(start) && hasOtherCodes(start)) {
                    return start;
                }
            }
        }
        return -1;
    }

    /** A code is complete if the sum of 2^-length over its words is one. */
    private boolean hasCodeOfLengths(int start) {
        long listed = bitsAt(start + 17);
        int sum = 0;
        for (int n = 4 + field(start + 13, 4); n > 0; n--, listed >>>= 3) {
            sum += (1 << LONGEST_LENGTH_WORD) >> (listed & 7) & ((1 << LONGEST_LENGTH_WORD) - 1);
        }
        return sum == 1 << LONGEST_LENGTH_WORD;
    }

    private boolean hasOtherCodes(int start) {
        int symbols = 257 + field(start + 3, 5);
        int all = symbols + 1 + field(start + 8, 5);
        int listed = 4 + field(start + 13, 4);
        tabulate(start + 17, listed);
        int at = start + 17 + 3 * listed;
        int count = 0;
        while (count < all && at < start + Byte.SIZE * (LONGEST_HEAD - 2 * Long.BYTES)) {
            int symbol = symbolOfBits[field(at, LONGEST_LENGTH_WORD)];
            at += lengthsOfLengths[symbol];
            // 16 repeats the last length, and 17 and 18 stand for runs of zeros.
            int extraBits = symbol < 16 ? 0 : symbol == 18 ? 7 : symbol - 14;
            int run = (symbol < 16 ? 1 : symbol == 18 ? 11 : 3) + field(at, extraBits);
            int length = symbol < 16 ? symbol : symbol == 16 && count > 0 ? lengths[count - 1] : 0;
            Arrays.fill(lengths, count, count + run, length);
            count += run;
            at += extraBits;
        }
        return count == all && lengths[END_OF_BLOCK] > 0 && isComplete(0, symbols) && isComplete(symbols, all);
    }

    /** Makes the canonical code of lengths (section 3.2.2), as a table by the next seven bits. */
    private void tabulate(int from, int listed) {
        for (int n = 0; n < ORDER.length; n++) {
            lengthsOfLengths[ORDER[n]] = n < listed ? field(from + 3 * n, 3) : 0;
        }
        int word = 0;
        for (int length = 1; length <= LONGEST_LENGTH_WORD; length++, word *= 2) {
            for (int symbol = 0; symbol < ORDER.length; symbol++) {
                if (lengthsOfLengths[symbol] == length) {
                    int first = Integer.reverse(word++) >>> (Integer.SIZE - length);
                    for (int bits = first; bits < symbolOfBits.length; bits += 1 << length) {
                        symbolOfBits[bits] = symbol;
                    }
                }
            }
        }
    }

    private boolean isComplete(int from, int to) {
        int sum = 0;
        for (int symbol = from; symbol < to; symbol++) {
            sum += lengths[symbol] == 0 ? 0 : 1 << (LONGEST_WORD - lengths[symbol]);
        }
        return sum == 1 << LONGEST_WORD;
    }

    private int field(int position, int bits) {
        return (int) bitsAt(position) & ((1 << bits) - 1);
    }

    /** At least 57 bits, the first lowest. */
    private long bitsAt(int position) {
        return data.getLong(position / Byte.SIZE) >>> (position % Byte.SIZE);
    }
}
