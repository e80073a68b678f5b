package org.sextant.core.internal.kinematics;

import org.sextant.core.internal.state.PartonState;

/** Carries out branchings and undoes them: flavours, colours and momenta. Owned by one thread. */
public final class BranchingMaps {
    private final FinalFinalMap finalFinal = new FinalFinalMap();
    private final ResonanceFinalMap resonanceFinal = new ResonanceFinalMap();
    private final InitialFinalMap initialFinal = new InitialFinalMap();
    private final InitialInitialMap initialInitial = new InitialInitialMap();

    /** Writes the state after a branching into {@code daughters}, and j's slot into the branching. */
    public void branch(PartonState parents, Branching b, Azimuth azimuth, PartonState daughters) {
        daughters.copyFrom(parents);
        ColourMap.branch(daughters, b);
        mapOf(b).branch(parents, b, azimuth, daughters);
    }

    /** Writes the state before a branching into {@code parents}. Daughters do not fix helicities, so it has none. */
    public void cluster(PartonState daughters, Branching b, PartonState parents) {
        parents.copyFrom(daughters);
        parents.setPolarised(false);
        ColourMap.giveParentsFlavours(parents, b);
        mapOf(b).cluster(daughters, b, parents);
        parents.remove(b.j);
    }

    private MomentumMap mapOf(Branching b) {
        return switch (b.kind().geometry) {
            case FF -> finalFinal;
            case RF -> resonanceFinal;
            case IF -> initialFinal;
            case II -> initialInitial;
        };
    }
}
