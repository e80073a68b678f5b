package org.sextant.core.internal.sector;

import it.unimi.dsi.fastutil.ints.IntImmutableList;
import org.sextant.core.internal.state.ColourChains;
import org.sextant.core.internal.state.PartonState;

/**
 * What every state of one system of a process has, at tree level and leading colour. This is the one rule for which
 * clusterings are allowed; processes differ only in these numbers.
 *
 * @param partons the number of final gluons and quarks up to b
 * @param namedQuarks those of them that the process names by flavour
 * @param quarkLines the least number of quark lines: one for each electroweak current
 * @param pieces the number of colour-singlet pieces: one, unless quark lines exchange a colourless boson
 * @param wBosons the number of W bosons, each of which can change a line's flavour
 * @param gluonFusion whether the colourless particles couple to gluons, and so not to a lone quark line
 */
public record Born(
        int partons, IntImmutableList namedQuarks, int quarkLines, int pieces, int wBosons, boolean gluonFusion) {

    /** Whether the state has the partons that the process needs. The chains must describe that state. */
    public boolean hasPartonsOf(PartonState state, ColourChains chains) {
        return state.finalPartons() >= partons
                && chains.quarkLines() >= quarkLines
                && couples(chains.gluons(), chains.quarkLines())
                && hasNamedQuarks(state);
    }

    /** The number of colour-singlet pieces that the process does not have. This consumes the chains. */
    int extraPieces(ColourChains chains) {
        int byFlavour = chains.pieces();
        if (pieces > 1
                && wBosons == 0
                && byFlavour == 1
                && chains.quarkLines() == pieces
                && chains.linesAcrossGenerations() == pieces) {
            // The flow of a gluon exchange: with a colourless boson exchanged, each line keeps its generation.
            return 1;
        }
        int extra = wBosons < 2
                ? byFlavour - pieces
                : Math.max(byFlavour - (wBosons - 1), chains.joinGenerations().pieces()) - pieces;
        return Math.max(extra, chains.quarkLines() > 0 ? chains.loops() : 0);
    }

    boolean couples(int gluons, int lines) {
        return !gluonFusion || gluons > 0 || lines > 1;
    }

    private boolean hasNamedQuarks(PartonState state) {
        for (int n = 0; n < namedQuarks.size(); n++) {
            int id = namedQuarks.getInt(n);
            int needed = 0;
            for (int m = 0; m <= n; m++) {
                needed += namedQuarks.getInt(m) == id ? 1 : 0;
            }
            if (state.countFinal(id) < needed) {
                return false;
            }
        }
        return true;
    }
}
