package org.sextant.me.internal;

import static org.sextant.me.internal.Structure.BOTH;
import static org.sextant.me.internal.Structure.LONGITUDINAL;
import static org.sextant.me.internal.Structure.PLUS;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The helicity configurations of a structure. Each is a number with two bits for the state of each leg. */
final class Helicities {
    static final int ALL_PLUS = 0x55555555;

    private final Structure structure;
    private final boolean allPartonsSummed;

    Helicities(Structure structure) {
        this.structure = structure;
        allPartonsSummed = IntStream.range(0, structure.partons()).allMatch(leg -> structure.states(leg) == BOTH);
    }

    static int bitsOf(int leg) {
        return 3 << (2 * leg);
    }

    static int state(int configuration, int leg) {
        return (configuration >> (2 * leg)) & 3;
    }

    /** All that are summed, less some that are known to vanish. */
    List<Integer> all() {
        List<Integer> all = List.of(0);
        for (int leg = 0; leg <= structure.bosonLeg(); leg++) {
            List<Integer> longer = new ArrayList<>();
            for (int state = 0; state < 4; state++) {
                if ((structure.states(leg) & (1 << state)) != 0) {
                    for (int configuration : all) {
                        longer.add(configuration | (state << (2 * leg)));
                    }
                }
            }
            all = longer;
        }
        return all.stream().filter(configuration -> !vanishes(configuration)).toList();
    }

    /** Massless QCD needs two of each helicity. */
    private boolean vanishes(int configuration) {
        int plus = Integer.bitCount(configuration);
        return allPartonsSummed && structure.isMasslessQcd() && Math.min(plus, structure.partons() - plus) < 2;
    }

    /**
     * Whether the amplitudes are taken from those of the {@link #opposite} configuration. Without couplings and widths,
     * reversing all helicities and chiralities conjugates every diagram, up to one common phase. The choice fixes the
     * middle gluon's helicity, since that gluon is part of the most currents.
     */
    boolean isMirrored(int configuration) {
        int leg = structure.gluons > 0 ? 2 * structure.lines + (structure.gluons - 1) / 2 : 0;
        return haveParity() && state(configuration, leg) == PLUS;
    }

    /** Whether half of the configurations are mirrored. */
    boolean haveParity() {
        boolean bosonSummed =
                switch (structure.boson) {
                    case NONE, HIGGS -> true;
                    case VECTOR, LEPTONS ->
                        !structure.charged && (structure.states(structure.bosonLeg()) & BOTH) == BOTH;
                    case MASSIVE_LEPTONS -> false;
                };
        return allPartonsSummed && bosonSummed && !structure.absorptive;
    }

    int opposite(int configuration) {
        int opposite = configuration;
        int legs = structure.partons() + (structure.boson.couplesToQuarks() ? 1 : 0);
        for (int leg = 0; leg < legs; leg++) {
            opposite ^= state(configuration, leg) == LONGITUDINAL ? 0 : 1 << (2 * leg);
        }
        return opposite;
    }
}
