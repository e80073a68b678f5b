package org.sextant.core.internal.sector;

import static org.sextant.core.internal.state.PartonState.FIRST_FINAL;
import static org.sextant.core.internal.state.PartonState.isIncoming;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;
import org.sextant.core.internal.event.Pdg;
import org.sextant.core.internal.kinematics.Branching;
import org.sextant.core.internal.kinematics.BranchingKind;
import org.sextant.core.internal.kinematics.ColourMap;
import org.sextant.core.internal.state.ColourChains;
import org.sextant.core.internal.state.PartonState;

/**
 * Finds the sector of a state: its allowed clustering of least resolution. The shower's veto and the history both use
 * this one search, which is why every showered state has exactly one history. Owned by one thread.
 */
public final class SectorFunction {
    /** The bit set of all slots, however many. */
    static final long ALL = -1;

    private final IntArrayList finalQuarks = new IntArrayList();
    private final ColourChains chains = new ColourChains();
    private final PartonState clustered = new PartonState();
    private final QuarkPairs pairs = new QuarkPairs();
    private final TieBreak tieBreak = new TieBreak();
    private Branching candidate = new Branching();
    private Branching best = new Branching();
    private double least;
    private boolean found;
    private long among;
    private double floor;

    /** The sector of a state, valid until the next call, or null if no clustering is allowed. */
    public @Nullable Branching of(PartonState state, Born born) {
        return below(Double.POSITIVE_INFINITY, 0, ALL, state, born);
    }

    /** The same for the state that is left when the sector that was last returned is undone. This is faster. */
    public @Nullable Branching ofClustered(PartonState state, Born born) {
        return search(Double.POSITIVE_INFINITY, 0, ALL, best, state, born);
    }

    /**
     * The least of the allowed clusterings that are below a resolution and involve one of some partons, or null.
     *
     * @param enough the search may end at any allowed clustering below this resolution, and return that
     * @param slots those partons, as a bit set
     */
    @Nullable
    Branching below(double ceiling, double enough, long slots, PartonState state, Born born) {
        return search(ceiling, enough, slots, null, state, born);
    }

    private @Nullable Branching search(
            double ceiling, double enough, long slots, @Nullable Branching undone, PartonState state, Born born) {
        least = ceiling;
        found = false;
        among = slots;
        if (slots != ALL && areAmidGluons(slots, state)) {
            floor = Double.POSITIVE_INFINITY;
            considerEmissions(state);
            return found ? best : null;
        }
        floor = 0;
        finalQuarks.clear();
        int finalGluons = 0;
        for (int i = FIRST_FINAL; i < state.size(); i++) {
            if (state.isGluon(i)) {
                finalGluons++;
            } else if (Pdg.isLightQuark(state.id(i))) {
                finalQuarks.add(i);
                if (undone == null) {
                    pairs.setFloor(i, 0);
                } else {
                    pairs.carryOver(state, i, undone);
                }
            }
        }
        if (finalGluons + finalQuarks.size() <= born.partons()) {
            return null;
        }
        // Removing a gluon leaves the colour chains as they are, so only the last one can be needed.
        if (finalGluons != 1 || canLoseLastFinalGluon(state, born)) {
            floor = Double.POSITIVE_INFINITY;
            considerEmissions(state);
        }
        for (int n = 0; n < finalQuarks.size() && !state.isDecay() && least >= enough; n++) {
            considerConversions(state, born, 0, finalQuarks.getInt(n));
            considerConversions(state, born, 1, finalQuarks.getInt(n));
        }
        if (finalQuarks.size() > 1 && least >= enough) {
            considerSplittings(state, born);
        }
        return found ? best : null;
    }

    /**
     * At most the resolution of any clustering, allowed or not, that the last search covered and that is below its
     * ceiling.
     */
    double floor() {
        return floor;
    }

    /** Most vetoed emissions lose to a gluon next to them, which is always as allowed as they are. */
    static boolean hasGluonBelow(double resolution2, Branching b, PartonState state) {
        boolean first = b.invariants.sj2 > b.invariants.s1j;
        return state.isGluon(b.j)
                && (isGluonBelow(resolution2, first ? b.one : b.two, state)
                        || isGluonBelow(resolution2, first ? b.two : b.one, state));
    }

    private static boolean isGluonBelow(double resolution2, int i, PartonState state) {
        return isFinalGluon(state, i) && emissionResolution2(state, i) < resolution2;
    }

    /** Whether some partons and all their neighbours are final gluons. No flavour can then change where they are. */
    private static boolean areAmidGluons(long slots, PartonState state) {
        for (long rest = slots; rest != 0; rest &= rest - 1) {
            int i = Long.numberOfTrailingZeros(rest);
            if (!isFinalGluon(state, i)
                    || !isFinalGluon(state, state.colourNeighbour(i))
                    || !isFinalGluon(state, state.anticolourNeighbour(i))) {
                return false;
            }
        }
        return true;
    }

    private static boolean isFinalGluon(PartonState state, int i) {
        return !isIncoming(i) && state.isGluon(i);
    }

    private boolean isAmong(int one, int j, int two) {
        return (((among >>> one) | (among >>> j) | (among >>> two)) & 1) != 0;
    }

    private boolean canLoseLastFinalGluon(PartonState state, Born born) {
        return !born.gluonFusion() || born.couples(chains.of(state).gluons() - 1, chains.quarkLines());
    }

    private void considerEmissions(PartonState state) {
        if (among == ALL) {
            for (int j = FIRST_FINAL; j < state.size(); j++) {
                considerEmission(state, j);
            }
            return;
        }
        long near = among;
        for (long rest = among; rest != 0; rest &= rest - 1) {
            int i = Long.numberOfTrailingZeros(rest);
            near |= (1L << Math.max(0, state.colourNeighbour(i))) | (1L << Math.max(0, state.anticolourNeighbour(i)));
        }
        for (near &= ALL << FIRST_FINAL; near != 0; near &= near - 1) {
            considerEmission(state, Long.numberOfTrailingZeros(near));
        }
    }

    private void considerEmission(PartonState state, int j) {
        if (!state.isGluon(j)) {
            return;
        }
        double resolution2 = emissionResolution2(state, j);
        int i = state.anticolourNeighbour(j);
        int k = state.colourNeighbour(j);
        if (resolution2 <= least && i != k) {
            floor = Math.min(floor, resolution2);
            if (!isIncoming(i) && !isIncoming(k)) {
                candidate.setClustering(state, BranchingKind.FF_EMISSION, i, j, k);
            } else {
                candidate.setClustering(state, emissionKind(state, i, k), Math.min(i, k), j, Math.max(i, k));
            }
            keepIfBest(state, resolution2);
        }
    }

    /** Eqs. (3.25) to (3.28) for a gluon, without the detour through a {@link Branching}. */
    public static double emissionResolution2(PartonState state, int j) {
        int i = state.anticolourNeighbour(j);
        int k = state.colourNeighbour(j);
        double sij = state.invariant(i, j);
        double sjk = state.invariant(j, k);
        double s = state.invariant(i, k) + (isIncoming(k) ? 0 : sij) + (isIncoming(i) ? 0 : sjk);
        return sij * sjk / s;
    }

    private static BranchingKind emissionKind(PartonState state, int i, int k) {
        if (isIncoming(i) && isIncoming(k)) {
            return BranchingKind.II_EMISSION;
        }
        return state.isDecay() ? BranchingKind.RF_EMISSION : BranchingKind.IF_EMISSION;
    }

    /** The quark with the lowest floor comes first, as it is the likeliest to rule out the others. */
    private void considerSplittings(PartonState state, Born born) {
        int first = finalQuarks.getInt(0);
        for (int n = 1; n < finalQuarks.size(); n++) {
            first = pairs.floor(finalQuarks.getInt(n)) < pairs.floor(first) ? finalQuarks.getInt(n) : first;
        }
        considerSplittings(state, born, first);
        for (int n = 0; n < finalQuarks.size(); n++) {
            if (finalQuarks.getInt(n) != first) {
                considerSplittings(state, born, finalQuarks.getInt(n));
            }
        }
    }

    private void considerSplittings(PartonState state, Born born, int j) {
        if (!pairs.mayReach(j, least)) {
            return;
        }
        double lowest = Double.POSITIVE_INFINITY;
        for (int n = 0; n < finalQuarks.size(); n++) {
            int partner = finalQuarks.getInt(n);
            if (QuarkPairs.arePair(state, j, partner) && isAmong(partner, j, state.neighbourOfQuark(j))) {
                QuarkPairs.clustering(state, j, partner, candidate);
                lowest = Math.min(lowest, considerCandidate(state, born));
            }
        }
        pairs.setFloor(j, lowest);
    }

    private void considerConversions(PartonState state, Born born, int a, int j) {
        boolean connected = state.neighbourOfQuark(j) == a;
        if (state.isGluon(a) && connected) {
            int spectator = state.id(j) > 0 ? state.colourNeighbour(a) : state.anticolourNeighbour(a);
            BranchingKind kind =
                    isIncoming(spectator) ? BranchingKind.II_QUARK_FROM_GLUON : BranchingKind.IF_QUARK_FROM_GLUON;
            consider(state, born, kind, a, j, spectator);
        } else if (state.id(a) == state.id(j) && !connected) {
            considerGluonFromQuark(state, born, a, j, state.neighbourOfQuark(a));
            considerGluonFromQuark(state, born, a, j, state.neighbourOfQuark(j));
        }
    }

    private void considerGluonFromQuark(PartonState state, Born born, int a, int j, int spectator) {
        BranchingKind kind =
                isIncoming(spectator) ? BranchingKind.II_GLUON_FROM_QUARK : BranchingKind.IF_GLUON_FROM_QUARK;
        consider(state, born, kind, a, j, spectator);
    }

    private void consider(PartonState state, Born born, BranchingKind kind, int one, int j, int two) {
        if (isAmong(one, j, two)) {
            candidate.setClustering(state, kind, one, j, two);
            considerCandidate(state, born);
        }
    }

    /** Returns its resolution. */
    private double considerCandidate(PartonState state, Born born) {
        double resolution2 = candidate.invariants.resolution2();
        if (resolution2 <= least) {
            floor = Math.min(floor, resolution2);
            if (isAllowed(state, born)) {
                keepIfBest(state, resolution2);
            }
        }
        return resolution2;
    }

    /**
     * Whether the process has the candidate's result. An input event may itself be of subleading colour; it can still
     * shower and be clustered, as long as no further piece splits off.
     */
    private boolean isAllowed(PartonState state, Born born) {
        clustered.copyLabelsFrom(state);
        ColourMap.cluster(clustered, candidate);
        if (!born.hasPartonsOf(clustered, chains.of(clustered))) {
            return false;
        }
        int extraPieces = born.extraPieces(chains);
        return extraPieces <= 0 || extraPieces <= born.extraPieces(chains.of(state));
    }

    private void keepIfBest(PartonState state, double resolution2) {
        if (resolution2 < least || !found || tieBreak.prefers(state, candidate, best)) {
            found = true;
            least = resolution2;
            Branching previous = best;
            best = candidate;
            candidate = previous;
        }
    }
}
