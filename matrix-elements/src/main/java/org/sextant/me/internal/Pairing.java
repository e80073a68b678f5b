package org.sextant.me.internal;

import java.util.List;
import java.util.stream.IntStream;

/** One way to join the quarks to the antiquarks by fermion lines. A line is numbered as its quark. */
final class Pairing {
    /** The pairings of 0 to 3 lines. */
    private static final Pairing[][] ALL = IntStream.rangeClosed(0, Structure.MAX_LINES)
            .mapToObj(lines ->
                    Permutations.of(lines, 2 * lines).stream().map(Pairing::new).toArray(Pairing[]::new))
            .toArray(Pairing[][]::new);

    private final int lines;
    private final int[] partner;

    /** Fermi statistics: the sign of the antiquarks' permutation. */
    final int sign;

    private Pairing(int[] antiquarks) {
        lines = antiquarks.length;
        partner = new int[2 * lines];
        for (int quark = 0; quark < lines; quark++) {
            partner[quark] = antiquarks[quark];
            partner[antiquarks[quark]] = quark;
        }
        sign = Permutations.sign(antiquarks);
    }

    /** The pairings that the flavours allow. */
    static List<Pairing> allOf(Structure structure) {
        return List.of(ALL[structure.lines]).stream()
                .filter(pairing -> pairing.fits(structure))
                .toList();
    }

    static boolean exists(Structure structure) {
        for (Pairing pairing : ALL[structure.lines]) {
            if (pairing.fits(structure)) {
                return true;
            }
        }
        return false;
    }

    /** Every line keeps its flavour, except the one that emits the W. */
    private boolean fits(Structure structure) {
        int changed = 0;
        for (int quark = 0; quark < lines; quark++) {
            if (structure.areJoinedByW(quark, partner[quark])) {
                changed++;
            } else if (!structure.haveSameFlavour(quark, partner[quark])) {
                return false;
            }
        }
        return changed == (structure.charged ? 1 : 0);
    }

    /** The other end of a quark's or an antiquark's line. */
    int partner(int leg) {
        return partner[leg];
    }

    int lineOf(int leg) {
        return leg < lines ? leg : partner[leg];
    }
}
