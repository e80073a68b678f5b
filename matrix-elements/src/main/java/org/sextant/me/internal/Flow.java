package org.sextant.me.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A colour tensor: a product of strings (T T ... T)_ij, or one trace, with Tr(T^a T^b) = delta^ab.
 *
 * @param strings the legs of each string, which starts with the quark of its number; or of the trace
 */
record Flow(List<int[]> strings) {
    static final int COLOURS = 3;
    private static final int NONE = -1;

    /** The flow along which the structure's legs are numbered. */
    static Flow of(Structure structure) {
        int lines = structure.lines;
        if (lines == 0) {
            return trace(IntStream.range(0, structure.gluons).toArray());
        }
        List<int[]> strings = new ArrayList<>();
        int gluon = 2 * lines;
        for (int quark = 0; quark < lines; quark++) {
            int end = gluon + structure.gluonsOnString(quark);
            int[] gluons = IntStream.range(gluon, end).toArray();
            strings.add(Permutations.inserted(new int[] {quark, lines + quark}, 1, gluons));
            gluon = end;
        }
        return new Flow(strings);
    }

    static Flow trace(int... gluons) {
        return new Flow(List.<int[]>of(gluons));
    }

    /** All products of strings, for a structure with quarks. */
    static List<Flow> allOf(Structure structure) {
        int lines = structure.lines;
        List<Flow> flows = new ArrayList<>();
        for (int[] antiquarks : Permutations.of(lines, 2 * lines)) {
            flows.add(new Flow(IntStream.range(0, lines)
                    .mapToObj(quark -> new int[] {quark, antiquarks[quark]})
                    .toList()));
        }
        for (int gluon = 2 * lines; gluon < structure.partons(); gluon++) {
            List<Flow> longer = new ArrayList<>();
            for (Flow flow : flows) {
                flow.addInsertions(gluon, longer);
            }
            flows = longer;
        }
        return flows;
    }

    private void addInsertions(int gluon, List<Flow> into) {
        for (int string = 0; string < strings.size(); string++) {
            for (int at = 1; at < strings.get(string).length; at++) {
                List<int[]> changed = new ArrayList<>(strings);
                changed.set(string, Permutations.inserted(strings.get(string), at, gluon));
                into.add(new Flow(changed));
            }
        }
    }

    /** For each leg, the one that carries the anticolour to its colour. */
    int[] neighbours(Structure structure) {
        int[] next = new int[structure.partons()];
        Arrays.fill(next, NONE);
        for (int[] string : strings) {
            for (int i = 0; i < string.length - (structure.lines == 0 ? 0 : 1); i++) {
                next[string[i]] = string[(i + 1) % string.length];
            }
        }
        return next;
    }

    /**
     * The sum over colours of one tensor times the conjugate of another, each given by its {@link #neighbours}. By the
     * Fierz identity a gluon is a U(N) gluon less 1/N of a U(1) gluon, which leaves both tensors.
     *
     * @param firstGluon the legs from here on are SU(N) gluons; any gluons before it count as U(N)
     */
    static double overlap(int[] one, int[] two, int firstGluon) {
        if (firstGluon == one.length) {
            return closedLoops(one, two);
        }
        double emptyTraces =
                (one[firstGluon] == firstGluon ? COLOURS : 1) * (two[firstGluon] == firstGluon ? COLOURS : 1);
        return overlap(one, two, firstGluon + 1)
                - emptyTraces / COLOURS * overlap(without(one, firstGluon), without(two, firstGluon), firstGluon + 1);
    }

    private static int[] without(int[] next, int gluon) {
        int[] shorter = next.clone();
        for (int leg = 0; leg < next.length; leg++) {
            shorter[leg] = next[leg] == gluon ? next[gluon] : next[leg];
        }
        shorter[gluon] = NONE;
        return shorter;
    }

    /** N for each loop that runs forwards through one tensor and backwards through the other. */
    private static double closedLoops(int[] one, int[] two) {
        int[] before = new int[two.length];
        for (int leg = 0; leg < two.length; leg++) {
            if (two[leg] != NONE) {
                before[two[leg]] = leg;
            }
        }
        double factor = 1;
        int seen = 0;
        for (int start = 0; start < one.length; start++) {
            if (one[start] != NONE && (seen & (1 << start)) == 0) {
                factor *= COLOURS;
                for (int leg = start; (seen & (1 << leg)) == 0; leg = before[one[leg]]) {
                    seen |= 1 << leg;
                }
            }
        }
        return factor;
    }
}
