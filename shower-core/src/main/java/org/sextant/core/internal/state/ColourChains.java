package org.sextant.core.internal.state;

import static org.sextant.core.internal.state.PartonState.NONE;

import java.util.Arrays;
import org.sextant.core.internal.event.Pdg;

/** Counts the colour chains of a state and the pieces into which they hang together. Reused by one thread. */
public final class ColourChains {
    /** The one flavour of all new triplets but the squarks, which have their quarks' flavours. */
    private static final int NEW_FLAVOUR = Pdg.TOP + 1;

    /** For each flavour, the bit set of flavours that chains join it to; 0 if it ends no chain. */
    private final int[] joined = new int[NEW_FLAVOUR + 1];

    private int quarkLines;
    private int gluons;
    private int loops;
    private int acrossGenerations;

    /** Reads a state. The other methods then describe it. */
    public ColourChains of(PartonState state) {
        Arrays.fill(joined, 0);
        quarkLines = 0;
        gluons = 0;
        acrossGenerations = 0;
        int octets = 0;
        int octetsInOpenChains = 0;
        for (int i = 0; i < state.size(); i++) {
            if (state.isOctet(i)) {
                octets++;
                gluons += state.isGluon(i) ? 1 : 0;
            } else if (state.colourNeighbour(i) != NONE) {
                int end = state.colourNeighbour(i);
                for (; state.isOctet(end); end = state.colourNeighbour(end)) {
                    octetsInOpenChains++;
                }
                quarkLines++;
                int a = flavour(state.id(i));
                int b = flavour(state.id(end));
                acrossGenerations += (a + 1) / 2 == (b + 1) / 2 ? 0 : 1;
                join(a, b);
            }
        }
        loops = octetsInOpenChains == octets ? 0 : countLoops(state);
        return this;
    }

    /** The number of open chains, which is the number of pairs of a triplet and an antitriplet. */
    public int quarkLines() {
        return quarkLines;
    }

    /** The number of open chains whose ends are quarks of different generations. */
    public int linesAcrossGenerations() {
        return acrossGenerations;
    }

    public int gluons() {
        return gluons;
    }

    /** The number of chains of octets alone. */
    public int loops() {
        return loops;
    }

    /** The number of pieces left when chains are joined wherever they end in quarks of one flavour. */
    public int pieces() {
        int pieces = loops;
        for (int flavour = 1; flavour <= NEW_FLAVOUR; flavour++) {
            pieces += Integer.numberOfTrailingZeros(joined[flavour]) == flavour ? 1 : 0;
        }
        return pieces;
    }

    /** Also joins the two quarks of each generation, as W bosons can. This lowers {@link #pieces}. */
    public ColourChains joinGenerations() {
        for (int down = 1; down <= 5; down += 2) {
            if (joined[down] != 0 && joined[down + 1] != 0) {
                join(down, down + 1);
            }
        }
        return this;
    }

    private static int flavour(int id) {
        int flavour = Pdg.quarkFlavour(id);
        return flavour > 0 ? flavour : NEW_FLAVOUR;
    }

    private void join(int a, int b) {
        int piece = joined[a] | joined[b] | 1 << a | 1 << b;
        for (int rest = piece; rest != 0; rest &= rest - 1) {
            joined[Integer.numberOfTrailingZeros(rest)] = piece;
        }
    }

    /** Counts each loop at its lowest slot. */
    private static int countLoops(PartonState state) {
        int count = 0;
        for (int first = 0; first < state.size(); first++) {
            int i = state.isOctet(first) ? state.colourNeighbour(first) : NONE;
            while (i > first) {
                i = state.colourNeighbour(i);
            }
            count += i == first ? 1 : 0;
        }
        return count;
    }
}
