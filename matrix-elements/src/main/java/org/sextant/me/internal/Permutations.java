package org.sextant.me.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Lists permutations. */
final class Permutations {
    private Permutations() {}

    /** All orders of the numbers from {@code from} to {@code to - 1}, the ascending one first. */
    static List<int[]> of(int from, int to) {
        if (from >= to) {
            return List.<int[]>of(new int[0]);
        }
        List<int[]> all = new ArrayList<>();
        for (int[] shorter : of(from, to - 1)) {
            for (int at = shorter.length; at >= 0; at--) {
                all.add(inserted(shorter, at, to - 1));
            }
        }
        return all;
    }

    /** A copy with more values before position {@code at}. */
    static int[] inserted(int[] values, int at, int... more) {
        int[] longer = Arrays.copyOf(values, values.length + more.length);
        System.arraycopy(more, 0, longer, at, more.length);
        System.arraycopy(values, at, longer, at + more.length, values.length - at);
        return longer;
    }

    /** A copy that starts at position {@code first} and wraps around. */
    static int[] rotated(int[] values, int first) {
        int[] rotated = new int[values.length];
        Arrays.setAll(rotated, i -> values[(first + i) % values.length]);
        return rotated;
    }

    static int sign(int[] values) {
        int sign = 1;
        for (int i = 0; i < values.length; i++) {
            for (int j = 0; j < i; j++) {
                sign = values[j] > values[i] ? -sign : sign;
            }
        }
        return sign;
    }
}
