package org.sextant.io.internal.text;

import java.util.Arrays;

/** A canonical prefix code, as DEFLATE defines it (RFC 1951, section 3.2.2), that has a word for every symbol. */
final class HuffmanCode {
    /** Four words and a byte's remainder then fit in a long. */
    static final int LONGEST = 14;

    /** By symbol: the word, its first bit lowest, above a byte that holds its length. */
    final int[] words;

    /** The best code for symbols that were seen so often. Rare ones count for more until no word is too long. */
    HuffmanCode(int[] counts) {
        int[] lengths = lengths(counts, 1);
        for (int least = 2; Arrays.stream(lengths).max().orElseThrow() > LONGEST; least *= 2) {
            lengths = lengths(counts, least);
        }
        words = new int[counts.length];
        int next = 0;
        for (int length = 1; length <= LONGEST; length++, next *= 2) {
            for (int symbol = 0; symbol < counts.length; symbol++) {
                if (lengths[symbol] == length) {
                    words[symbol] = (Integer.reverse(next++) >>> (Integer.SIZE - length)) << Byte.SIZE | length;
                }
            }
        }
    }

    static int lengthOf(int word) {
        return word & 0xff;
    }

    static long bitsOf(int word) {
        return (long) word >>> Byte.SIZE;
    }

    /** Joins the two lightest trees until one is left. The leaves are sorted, and the joined trees come out sorted. */
    private static int[] lengths(int[] counts, int least) {
        int n = counts.length;
        long[] leaves = new long[n];
        Arrays.setAll(leaves, symbol -> (long) Math.max(least, counts[symbol]) << Integer.SIZE | symbol);
        Arrays.sort(leaves);
        long[] weights = new long[2 * n - 1];
        Arrays.setAll(weights, node -> node < n ? leaves[node] >>> Integer.SIZE : 0);
        int[] parents = new int[weights.length];
        int leaf = 0;
        int tree = n;
        for (int joined = n; joined < weights.length; joined++) {
            for (int child = 0; child < 2; child++) {
                int lightest = leaf < n && (tree == joined || weights[leaf] <= weights[tree]) ? leaf++ : tree++;
                weights[joined] += weights[lightest];
                parents[lightest] = joined;
            }
        }
        int[] depths = new int[weights.length];
        int[] lengths = new int[n];
        for (int node = weights.length - 2; node >= 0; node--) {
            depths[node] = depths[parents[node]] + 1;
            if (node < n) {
                lengths[(int) leaves[node]] = depths[node];
            }
        }
        return lengths;
    }
}
