package org.sextant.merging.internal.process;

import java.util.ArrayList;
import java.util.List;
import org.sextant.core.internal.event.Pdg;
import org.sextant.core.internal.state.ColourChains;
import org.sextant.core.internal.state.PartonState;

/**
 * What the partons of one system look like over some events. The process is inferred from it.
 *
 * @param heavyQuarks the final c and b quarks that every event has
 * @param gluonsOnly whether some event has gluons and no quark
 * @param loneQuarkLine whether some event has one quark line and no gluon
 */
public record PartonCensus(
        int leastPartons,
        int leastQuarkLines,
        int mostPieces,
        List<Integer> heavyQuarks,
        boolean gluonsOnly,
        boolean loneQuarkLine) {
    private static final int[] HEAVY = {Pdg.CHARM, -Pdg.CHARM, Pdg.BOTTOM, -Pdg.BOTTOM};

    /** The census of one event. */
    public static PartonCensus of(PartonState state, ColourChains chains) {
        chains.of(state);
        return new PartonCensus(
                state.finalPartons(),
                chains.quarkLines(),
                chains.pieces(),
                heavyQuarksOf(state),
                hasGluonsOnly(chains),
                isLoneQuarkLine(chains));
    }

    /** This census with one more event. Most events change nothing, and then none is made. */
    public PartonCensus with(PartonState state, ColourChains chains) {
        chains.of(state);
        boolean isCovered = heavyQuarks.isEmpty()
                && state.finalPartons() >= leastPartons
                && chains.quarkLines() >= leastQuarkLines
                && chains.pieces() <= mostPieces
                && (gluonsOnly || !hasGluonsOnly(chains))
                && (loneQuarkLine || !isLoneQuarkLine(chains));
        return isCovered ? this : and(of(state, chains));
    }

    private static boolean hasGluonsOnly(ColourChains chains) {
        return chains.quarkLines() == 0 && chains.gluons() > 0;
    }

    private static boolean isLoneQuarkLine(ColourChains chains) {
        return chains.quarkLines() == 1 && chains.gluons() == 0;
    }

    /** The census of both sets of events, system by system. */
    public static List<PartonCensus> combine(List<PartonCensus> some, List<PartonCensus> more) {
        List<PartonCensus> both = new ArrayList<>(some.size());
        for (int system = 0; system < some.size(); system++) {
            both.add(some.get(system).and(more.get(system)));
        }
        return both;
    }

    public PartonCensus withHeavyQuarks(List<Integer> quarks) {
        return new PartonCensus(leastPartons, leastQuarkLines, mostPieces, quarks, gluonsOnly, loneQuarkLine);
    }

    public PartonCensus withLeastPartons(int partons) {
        return new PartonCensus(partons, leastQuarkLines, mostPieces, heavyQuarks, gluonsOnly, loneQuarkLine);
    }

    private static List<Integer> heavyQuarksOf(PartonState state) {
        boolean hasAny = false;
        for (int i = PartonState.FIRST_FINAL; i < state.size(); i++) {
            hasAny |= Math.abs(state.id(i)) == Pdg.CHARM || Math.abs(state.id(i)) == Pdg.BOTTOM;
        }
        if (!hasAny) {
            return List.of();
        }
        List<Integer> heavy = new ArrayList<>();
        for (int id : HEAVY) {
            for (int n = state.countFinal(id); n > 0; n--) {
                heavy.add(id);
            }
        }
        return heavy;
    }

    private PartonCensus and(PartonCensus other) {
        List<Integer> common = heavyQuarks;
        if (!common.isEmpty()) {
            List<Integer> left = new ArrayList<>(other.heavyQuarks);
            common = new ArrayList<>();
            for (Integer id : heavyQuarks) {
                if (left.remove(id)) {
                    common.add(id);
                }
            }
        }
        return new PartonCensus(
                Math.min(leastPartons, other.leastPartons),
                Math.min(leastQuarkLines, other.leastQuarkLines),
                Math.max(mostPieces, other.mostPieces),
                common,
                gluonsOnly || other.gluonsOnly,
                loneQuarkLine || other.loneQuarkLine);
    }
}
