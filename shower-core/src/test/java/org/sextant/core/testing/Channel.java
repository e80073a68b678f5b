package org.sextant.core.testing;

import static org.sextant.core.internal.state.PartonState.isIncoming;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sextant.core.internal.event.Pdg;
import org.sextant.core.internal.event.QuarkMasses;
import org.sextant.core.internal.kinematics.Branching;
import org.sextant.core.internal.kinematics.BranchingKind;
import org.sextant.core.internal.kinematics.BranchingKind.Change;
import org.sextant.core.internal.kinematics.Invariants;
import org.sextant.core.internal.state.PartonState;

/** One way in which a pair of colour neighbours can branch, found without the trial generators. */
public record Channel(BranchingKind kind, int one, int two, int emittedId, boolean colourFromOne) {
    /** All channels of a state, with five flavours. */
    public static List<Channel> allOf(PartonState state) {
        List<Channel> channels = new ArrayList<>();
        for (int i = 0; i < state.size(); i++) {
            int k = state.colourNeighbour(i);
            if (k != PartonState.NONE) {
                channels.add(of(state, Change.EMISSION, i, k, Pdg.GLUON, true));
                addFlavourChanges(state, i, k, true, channels);
                addFlavourChanges(state, k, i, false, channels);
            }
        }
        return channels;
    }

    private static void addFlavourChanges(PartonState state, int p, int spectator, boolean fromP, List<Channel> to) {
        for (int quark = 1; quark <= 5 && state.isGluon(p); quark++) {
            if (isIncoming(p)) {
                to.add(of(state, Change.GLUON_FROM_QUARK, p, spectator, quark, fromP));
                to.add(of(state, Change.GLUON_FROM_QUARK, p, spectator, -quark, fromP));
            } else {
                to.add(of(state, Change.SPLITTING, p, spectator, fromP ? quark : -quark, fromP));
            }
        }
        if (isIncoming(p) && Pdg.isLightQuark(state.id(p))) {
            to.add(of(state, Change.QUARK_FROM_GLUON, p, spectator, -state.id(p), fromP));
        }
    }

    private static Channel of(PartonState state, Change change, int p, int q, int emittedId, boolean fromP) {
        boolean bothIncoming = isIncoming(p) && isIncoming(q);
        String geometry = bothIncoming ? "II" : !isIncoming(p) && !isIncoming(q) ? "FF" : state.isDecay() ? "RF" : "IF";
        BranchingKind kind = BranchingKind.valueOf(geometry + "_" + change);
        boolean swap = isIncoming(q) && q < p && (!bothIncoming || change == Change.EMISSION);
        return swap ? new Channel(kind, q, p, emittedId, !fromP) : new Channel(kind, p, q, emittedId, fromP);
    }

    /** The branching with these two off-shellnesses, if it is inside phase space. */
    public Optional<Branching> at(PartonState state, QuarkMasses masses, double offShell1, double offShell2) {
        Branching b = new Branching();
        b.one = one;
        b.two = two;
        b.emittedId = emittedId;
        b.colourFromOne = colourFromOne;
        double mj2 = masses.mass2(emittedId);
        double m12 = kind == BranchingKind.FF_SPLITTING ? mj2 : state.mass2(one);
        Invariants v = b.invariants
                .of(kind, m12, mj2, kind.splitsSecond() ? mj2 : state.mass2(two))
                .fromParents(state.invariant(one, two), offShell1, offShell2);
        return v.isPhysical() && fits(state, v) ? Optional.of(b) : Optional.empty();
    }

    /** A bound on both off-shellnesses. */
    public double reach(PartonState state) {
        double parents = state.invariant(one, two);
        return switch (kind.geometry) {
            case FF -> parents;
            case RF -> 2 * state.mass2(one);
            case IF -> parents * Process.SQRT_S / state.beamComponent(one);
            case II -> Process.SQRT_S * Process.SQRT_S;
        };
    }

    private boolean fits(PartonState state, Invariants v) {
        return switch (kind.geometry) {
            case FF -> true;
            case RF -> v.s < 2 * (v.m1Sq - Math.sqrt(v.m1Sq * (v.m1Sq + state.mass2(two) - v.sAntenna)));
            case IF -> state.beamComponent(one) * v.growth1() < Process.SQRT_S;
            case II ->
                state.beamComponent(one) * v.growth1() < Process.SQRT_S
                        && state.beamComponent(two) * v.growth2() < Process.SQRT_S;
        };
    }
}
