package org.sextant.io.internal.text;

import static org.sextant.io.internal.text.HuffmanCode.bitsOf;
import static org.sextant.io.internal.text.HuffmanCode.lengthOf;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.zip.CRC32;

/**
 * Compresses blocks of event text into gzip members (RFC 1951 and 1952). Members joined end to end are a gzip file.
 *
 * <p>A general compressor spends its time in looking for repeats at every byte, and most of an event is random digits,
 * which have none. What does repeat lies around the ends of lines, so this one looks only there. One thread at a time
 * may use it.
 */
final class LineDeflater {
    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long ONES = 0x0101010101010101L;
    private static final byte[] GZIP_HEAD = {0x1f, (byte) 0x8b, 8, 0, 0, 0, 0, 0, 4, (byte) 0xff};

    // DEFLATE's alphabets and its limits on a repeat.
    private static final int END_OF_BLOCK = 256;
    private static final int SYMBOLS = 286;
    private static final int DISTANCES = 30;
    private static final int WINDOW = 1 << 15;

    /** The format allows 258, with a symbol that breaks the pattern of the others. */
    private static final int LONGEST_REPEAT = 257;

    private static final int SHORTEST_REPEAT = 6;
    private static final int HASH_BITS = 12;

    /** The codes are fitted to one byte and one repeat in so many. A prime follows no pattern of the lines. */
    private static final int SAMPLED = 13;

    /** By the hash of a line feed and the next seven bytes: where they were last seen. */
    private final int[] seenAt = new int[1 << HASH_BITS];

    /** For each repeat: where it starts, its length, and how far back its original lies. */
    private int[] repeats = new int[3 << 12];

    private int used;

    // The member so far, and the bits that do not yet fill a byte.
    private byte[] out = new byte[0];
    private int position;
    private long pending;
    private int pendingBits;

    /** The first bytes of a block as one gzip member. It depends on those bytes alone. */
    byte[] compress(byte[] text, int length) {
        findRepeats(text, length);
        int[] symbols = new int[SYMBOLS];
        int[] distances = new int[DISTANCES];
        sample(text, length, symbols, distances);
        int[] symbolWords = new HuffmanCode(symbols).words;
        int[] distanceWords = new HuffmanCode(distances).words;
        if (out.length < 2 * length + SYMBOLS) {
            out = new byte[2 * length + SYMBOLS];
        }
        System.arraycopy(GZIP_HEAD, 0, out, 0, GZIP_HEAD.length);
        position = GZIP_HEAD.length;
        putCodes(symbolWords, distanceWords);
        int from = 0;
        for (int r = 0; r < used; r += 3) {
            putLiterals(text, from, repeats[r], symbolWords);
            putRepeat(repeats[r + 1], repeats[r + 2], symbolWords, distanceWords);
            from = repeats[r] + repeats[r + 1];
        }
        putLiterals(text, from, length, symbolWords);
        put(bitsOf(symbolWords[END_OF_BLOCK]), lengthOf(symbolWords[END_OF_BLOCK]));
        put(0, -pendingBits & 7);
        CRC32 checksum = new CRC32();
        checksum.update(text, 0, length);
        put(checksum.getValue(), Integer.SIZE);
        put(length, Integer.SIZE);
        return Arrays.copyOf(out, position);
    }

    private void findRepeats(byte[] text, int length) {
        Arrays.fill(seenAt, -WINDOW - 1);
        used = 0;
        int covered = 0;
        for (int at = 0; at <= length - 2 * Long.BYTES; ) {
            long differences = (long) WORDS.get(text, at) ^ (ONES * '\n');
            long feeds = (differences - ONES) & ~differences & (ONES << 7);
            at += Long.numberOfTrailingZeros(feeds) >>> 3;
            if (feeds != 0) {
                covered = lookForRepeat(text, at, covered, length);
                at = Math.max(at + 1, covered);
            }
        }
    }

    /** Looks around a line feed, back to the text that is covered already at most. Returns what is covered then. */
    private int lookForRepeat(byte[] text, int feed, int covered, int length) {
        int hash = (int) (((long) WORDS.get(text, feed) * 0x9e3779b97f4a7c15L) >>> (Long.SIZE - HASH_BITS));
        int distance = feed - seenAt[hash];
        seenAt[hash] = feed;
        if (distance > WINDOW) {
            return covered;
        }
        int start = feed;
        if (feed - distance >= Long.BYTES) {
            start -= Math.min(
                    feed - covered, Long.numberOfLeadingZeros(unlike(text, feed - Long.BYTES, distance)) >>> 3);
        }
        int end = feed;
        int last = Math.min(length, start + LONGEST_REPEAT) - Long.BYTES;
        for (int same = Long.BYTES; same == Long.BYTES && end <= last; end += same) {
            same = Long.numberOfTrailingZeros(unlike(text, end, distance)) >>> 3;
        }
        if (end - start < SHORTEST_REPEAT) {
            return covered;
        }
        if (used == repeats.length) {
            repeats = Arrays.copyOf(repeats, 2 * used);
        }
        repeats[used++] = start;
        repeats[used++] = end - start;
        repeats[used++] = distance;
        return end;
    }

    private static long unlike(byte[] text, int at, int distance) {
        return (long) WORDS.get(text, at) ^ (long) WORDS.get(text, at - distance);
    }

    private void sample(byte[] text, int length, int[] symbols, int[] distances) {
        int from = 0;
        for (int r = 0; r <= used; r += 3) {
            int to = r < used ? repeats[r] : length;
            int at = from + (SAMPLED - from % SAMPLED) % SAMPLED;
            for (; at < to; at += SAMPLED) {
                symbols[Byte.toUnsignedInt(text[at])]++;
            }
            if (r < used) {
                from = to + repeats[r + 1];
                if (r % SAMPLED == 0) {
                    symbols[lengthSymbol(repeats[r + 1] - 3)]++;
                    distances[distanceSymbol(repeats[r + 2] - 1)]++;
                }
            }
        }
    }

    /** The head of the one and last DEFLATE block (section 3.2.7). Each word's length is spelt out in four bits. */
    private void putCodes(int[] symbolWords, int[] distanceWords) {
        put(0b101, 3);
        put(SYMBOLS - 257, 5);
        put(DISTANCES - 1, 5);
        put(19 - 4, 4);
        for (int n = 0; n < 19; n++) {
            put(n < 3 ? 0 : 4, 3); // the first three stand for runs of lengths, and are not used
        }
        for (int[] words : new int[][] {symbolWords, distanceWords}) {
            for (int word : words) {
                put(Integer.reverse(lengthOf(word)) >>> (Integer.SIZE - 4), 4);
            }
        }
    }

    private void putLiterals(byte[] text, int from, int to, int[] words) {
        int at = from;
        for (; at <= to - 4; at += 4) {
            int a = words[Byte.toUnsignedInt(text[at])];
            int b = words[Byte.toUnsignedInt(text[at + 1])];
            int c = words[Byte.toUnsignedInt(text[at + 2])];
            int d = words[Byte.toUnsignedInt(text[at + 3])];
            long first = bitsOf(a) | bitsOf(b) << lengthOf(a);
            long second = bitsOf(c) | bitsOf(d) << lengthOf(c);
            put(first | second << lengthOf(a + b), lengthOf(a + b + c + d));
        }
        for (; at < to; at++) {
            int word = words[Byte.toUnsignedInt(text[at])];
            put(bitsOf(word), lengthOf(word));
        }
    }

    /** A length and a distance are each a symbol for their size, followed by their lowest bits (section 3.2.5). */
    private void putRepeat(int length, int distance, int[] symbolWords, int[] distanceWords) {
        put(symbolWords[lengthSymbol(length - 3)], length - 3, lowBits(length - 3, 3));
        put(distanceWords[distanceSymbol(distance - 1)], distance - 1, lowBits(distance - 1, 2));
    }

    private static int lengthSymbol(int beyondThree) {
        int low = lowBits(beyondThree, 3);
        return END_OF_BLOCK + 1 + 4 * low + (beyondThree >>> low);
    }

    private static int distanceSymbol(int beyondOne) {
        int low = lowBits(beyondOne, 2);
        return 2 * low + (beyondOne >>> low);
    }

    /** How many bits a number has below its leading ones. */
    private static int lowBits(int number, int leading) {
        return Math.max(0, Integer.SIZE - leading - Integer.numberOfLeadingZeros(number));
    }

    private void put(int word, int number, int lowBits) {
        put(bitsOf(word) | (long) (number & ((1 << lowBits) - 1)) << lengthOf(word), lengthOf(word) + lowBits);
    }

    /** Appends up to 56 bits. */
    private void put(long bits, int count) {
        long all = pending | bits << pendingBits;
        int total = pendingBits + count;
        WORDS.set(out, position, all);
        position += total >>> 3;
        pending = all >>> (total & ~7);
        pendingBits = total & 7;
    }
}
