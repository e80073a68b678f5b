package org.sextant.merging.internal.scheme;

import org.sextant.core.internal.event.Beams;
import org.sextant.core.internal.event.Pdg;
import org.sextant.core.internal.kinematics.Branching;
import org.sextant.core.internal.shower.ShowerStep;
import org.sextant.core.internal.shower.StepVeto;
import org.sextant.core.internal.state.FourVector;
import org.sextant.core.internal.state.PartonState;

/**
 * Keeps the shower of a POWHEG event softer than POWHEG's own emission, in POWHEG's measure. The shower's pT is another
 * one, so starting at the event's scale would leave out some soft branchings and admit some hard ones. The shower
 * starts at the beams' energy instead, and this vetoes what is too hard (Corke and Sjostrand, EPJC 69 (2010) 1).
 * Owned by one thread.
 */
public final class HardnessVeto implements StepVeto {
    private final boolean hadronBeams;
    private final FourVector p = new FourVector();
    private double limit2;

    public HardnessVeto(Beams beams) {
        hadronBeams = beams.hasHadron();
    }

    /** Vetoes from this hardness up, in GeV. */
    public HardnessVeto above(double hardness) {
        limit2 = hardness * hardness;
        return this;
    }

    @Override
    public boolean vetoes(ShowerStep step) {
        for (int n = 0; n < step.size(); n++) {
            if (!(hardness2(step.branching(n), step.state(n)) < limit2)) {
                return true;
            }
        }
        return false;
    }

    /**
     * POWHEG's squared hardness of a branching's new parton j (Alioli, Nason, Oleari and Re, JHEP 06 (2010) 043). An
     * antenna has no single emitter, so j is given to the nearest, as POWHEG's regions are: a beam, with the measure
     * pT^2, or a light final parton i, with 2 p_i.p_j E_i E_j / (E_i + E_j)^2 in the colliding partons' rest frame.
     */
    private double hardness2(Branching branching, PartonState after) {
        int j = branching.j;
        after.momentum(j, p);
        double least = hadronBeams ? p.x * p.x + p.y * p.y : Double.POSITIVE_INFINITY;
        double ej = energy(after, j);
        for (int i = PartonState.FIRST_FINAL; i < after.size(); i++) {
            if (i != j && Pdg.isParton(after.id(i))) {
                double ei = energy(after, i);
                least = Math.min(least, after.invariant(i, j) * ei * ej / ((ei + ej) * (ei + ej)));
            }
        }
        return least;
    }

    /** In the colliding partons' rest frame, times a factor that is the same for all particles. */
    private static double energy(PartonState state, int i) {
        return state.invariant(0, i) + state.invariant(1, i);
    }
}
