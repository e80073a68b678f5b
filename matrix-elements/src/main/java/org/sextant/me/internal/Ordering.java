package org.sextant.me.internal;

import static org.sextant.me.internal.Structure.MINUS;
import static org.sextant.me.internal.Structure.PLUS;

import java.util.ArrayList;
import java.util.List;

/**
 * The legs around the edge of a set of planar diagrams. Colour runs from a quark through gluons to an antiquark; from
 * there to the next quark is a gap, the colourless side of a fermion line. Whatever couples to a line without changing
 * its colour sits in a gap: the electroweak boson, and the strings that hang on a U(1) gluon, the -1/N term of the
 * Fierz identity. So one ordered recursion gives every term of every colour flow. The Higgs boson has no place in the
 * order.
 */
final class Ordering {
    /** The weights are whole multiples of the inverse of this, N^2. */
    static final int WEIGHT_UNIT = Flow.COLOURS * Flow.COLOURS;

    /** The last leg is the root of the recursion: the first antiquark, or else the last gluon. */
    final int[] legs;

    final Pairing pairing;

    /** The number of U(1) gluons. */
    final int abelianGluons;

    /** The line to which the electroweak boson couples, and the chirality of that vertex. */
    final int bosonLine;

    final int chirality;

    private Ordering(int[] legs, Pairing pairing, int abelianGluons, int bosonLine, int chirality) {
        this.legs = legs;
        this.pairing = pairing;
        this.abelianGluons = abelianGluons;
        this.bosonLine = bosonLine;
        this.chirality = chirality;
    }

    /** The fermion sign times (-1/N) for each U(1) gluon, times {@link #WEIGHT_UNIT}. */
    int weight() {
        int weight = pairing.sign * WEIGHT_UNIT;
        for (int n = 0; n < abelianGluons; n++) {
            weight /= -Flow.COLOURS;
        }
        return weight;
    }

    /** The same with the other chirality at the boson's vertex. */
    Ordering mirrored() {
        return new Ordering(legs, pairing, abelianGluons, bosonLine, 1 - chirality);
    }

    /** The orderings whose sum is the coefficient of a colour flow, or of its leading power of N. */
    static List<Ordering> of(Structure structure, Flow flow, boolean leadingOnly) {
        List<Ordering> orderings = new ArrayList<>();
        for (Pairing pairing : Pairing.allOf(structure)) {
            List<int[]> rings = structure.lines == 0 ? flow.strings() : rings(flow, pairing);
            if (leadingOnly && rings.size() > 1) {
                continue;
            }
            List<int[]> words = List.<int[]>of(rings.get(0));
            for (int[] ring : rings.subList(1, rings.size())) {
                words = withRing(structure, words, ring);
            }
            if (structure.boson.couplesToQuarks()) {
                words = inEachGap(structure, words, structure.bosonLeg());
            }
            for (int[] word : words) {
                addCouplings(structure, rooted(structure, word), pairing, rings.size() - 1, orderings);
            }
        }
        return orderings;
    }

    /** The sets of strings that U(N) gluons connect: each antiquark is followed by the quark of its line. */
    private static List<int[]> rings(Flow flow, Pairing pairing) {
        List<int[]> rings = new ArrayList<>();
        boolean[] used = new boolean[flow.strings().size()];
        for (int first = 0; first < used.length; first++) {
            int[] ring = {};
            for (int quark = first; !used[quark]; quark = pairing.partner(ring[ring.length - 1])) {
                used[quark] = true;
                ring = Permutations.inserted(ring, ring.length, flow.strings().get(quark));
            }
            if (ring.length > 0) {
                rings.add(ring);
            }
        }
        return rings;
    }

    /** Opens a ring at each of its gaps, and puts it into each gap of the words. */
    private static List<int[]> withRing(Structure structure, List<int[]> words, int[] ring) {
        List<int[]> longer = new ArrayList<>();
        for (int at = 0; at < ring.length; at++) {
            if (structure.isQuark(ring[at])) {
                longer.addAll(inEachGap(structure, words, Permutations.rotated(ring, at)));
            }
        }
        return longer;
    }

    private static List<int[]> inEachGap(Structure structure, List<int[]> words, int... legs) {
        List<int[]> longer = new ArrayList<>();
        for (int[] word : words) {
            for (int at = 0; at < word.length; at++) {
                if (structure.isQuark(word[at])) {
                    longer.add(Permutations.inserted(word, at, legs));
                }
            }
        }
        return longer;
    }

    private static int[] rooted(Structure structure, int[] word) {
        int root = structure.lines > 0 ? structure.lines : structure.gluons - 1;
        int at = 0;
        while (word[at] != root) {
            at++;
        }
        return Permutations.rotated(word, at + 1);
    }

    private static void addCouplings(Structure structure, int[] word, Pairing pairing, int abelian, List<Ordering> to) {
        if (!structure.boson.couplesToQuarks()) {
            to.add(new Ordering(word, pairing, abelian, 0, MINUS));
            return;
        }
        for (int line = 0; line < structure.lines; line++) {
            if (!structure.charged || structure.areJoinedByW(line, pairing.partner(line))) {
                to.add(new Ordering(word, pairing, abelian, line, MINUS));
            }
            if (!structure.charged) {
                to.add(new Ordering(word, pairing, abelian, line, PLUS));
            }
        }
    }
}
