package org.sextant.core.internal.trial;

import java.util.List;
import java.util.stream.Stream;
import org.sextant.core.internal.event.Beams;
import org.sextant.core.internal.event.Pdg;
import org.sextant.core.internal.pdf.PartonDensities;
import org.sextant.core.internal.state.PartonState;

/**
 * The densities of both beams as the shower and the weight see them: zero where the set is negative, and for c and b
 * below the set's thresholds. Immutable.
 */
public final class BeamDensities {
    private final PartonDensities proton;
    private final PartonDensities[] sets;
    private final double sqrtS;
    private final boolean[] isAntiproton;
    private final double charm2;
    private final double bottom2;

    public BeamDensities(PartonDensities proton, Beams beams) {
        this.proton = proton;
        sets = new PartonDensities[] {proton.ofBeam(0), proton.ofBeam(1)};
        sqrtS = beams.sqrtS();
        isAntiproton = new boolean[] {beams.a().id() < 0, beams.b().id() < 0};
        charm2 = Math.pow(proton.threshold(Pdg.CHARM), 2);
        bottom2 = Math.pow(proton.threshold(Pdg.BOTTOM), 2);
    }

    public PartonDensities proton() {
        return proton;
    }

    /** The beams' sets, each once. */
    List<PartonDensities> distinctSets() {
        return Stream.of(sets).distinct().toList();
    }

    /** The momentum fraction of a state's incoming parton. */
    public double x(PartonState state, int side) {
        return state.beamComponent(side) / sqrtS;
    }

    public double xf(int side, int id, double x, double q2) {
        return x < 1 && q2 >= threshold2(id) ? Math.max(0, sets[side].xf(inProton(side, id), x, q2)) : 0;
    }

    /**
     * The product of x f over a state's incoming partons. A colourless incoming particle is left out: no branching
     * changes it, so it keeps the flux that the sample gave it.
     */
    public double luminosity(PartonState state, double q2) {
        double product = 1;
        for (int side = 0; side < PartonState.FIRST_FINAL; side++) {
            product *= state.isColoured(side) ? xf(side, state.id(side), x(state, side), q2) : 1;
        }
        return product;
    }

    /** The parton of the proton that has the same density as this one of the beam. */
    public int inProton(int side, int id) {
        return isAntiproton[side] ? Pdg.anti(id) : id;
    }

    double threshold2(int id) {
        int flavour = Math.abs(id);
        return flavour == Pdg.BOTTOM ? bottom2 : flavour == Pdg.CHARM ? charm2 : 0;
    }
}
