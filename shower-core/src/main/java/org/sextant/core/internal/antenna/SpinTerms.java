package org.sextant.core.internal.antenna;

import org.sextant.core.internal.event.Spin;
import org.sextant.core.internal.kinematics.Invariants;

/**
 * What the emission function of a heavy scalar or vector has beyond that of a heavy fermion, times the parents'
 * invariant. The massive eikonal, and with it the dead cone, is the same for every spin. The spin shows only where a
 * hard gluon is quasi-collinear, and the antenna tends to P(z) / s_ij with
 *
 * <pre>P(z) = 2 z / (1 - z) - 2 m^2 / s_ij + h(z).</pre>
 *
 * <p>Here z is the share of the momentum that the heavy particle keeps. A fermion has h = 1 - z and a scalar h = 0
 * (Catani, Dittmaier and Trocsanyi, hep-ph/0011222). A vector has h = (4/3) (1 - z) (z + 1/z): its two transverse
 * states radiate as a gluon does, and its longitudinal one as a scalar. That takes the three to be equally common, and
 * leaves out any anomalous chromomagnetic moment.
 *
 * <p>Only final particles get a term. A decaying resonance is at rest, so no gluon is collinear to it.
 */
public final class SpinTerms {
    private SpinTerms() {}

    /** The term to add to {@link AntennaFunctions} at a point. Quarks and gluons count as fermions, and get none. */
    public static double at(Invariants v, Spin spin1, Spin spin2) {
        if (spin1 == Spin.FERMION && spin2 == Spin.FERMION) {
            return 0;
        }
        double y1j = v.s1j / v.s;
        double yj2 = v.sj2 / v.s;
        return switch (v.kind) {
            case FF_EMISSION -> beyondFermion(spin1, yj2, 0) / y1j + beyondFermion(spin2, y1j, 0) / yj2;
            case IF_EMISSION, RF_EMISSION -> (1 - yj2) * beyondFermion(spin2, y1j, yj2) / yj2;
            default -> 0;
        };
    }

    /**
     * h(z) less a fermion's, for a gluon that takes the share 1 - z. The damping vanishes in the limit, and moves the
     * pole at z = 0 as eq. (3.5) does for a gluon.
     */
    private static double beyondFermion(Spin spin, double gluonShare, double damping) {
        double z = 1 - gluonShare;
        return switch (spin) {
            case SCALAR -> -gluonShare;
            case FERMION -> 0;
            case VECTOR -> gluonShare * (4.0 / 3 * (z + 1 / (z + damping)) - 1);
        };
    }
}
