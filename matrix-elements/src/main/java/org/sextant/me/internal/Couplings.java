package org.sextant.me.internal;

import java.util.Arrays;
import org.sextant.core.internal.event.Pdg;
import org.sextant.me.ModelParameter;
import org.sextant.me.ModelParameters;

/** The Standard Model's couplings at tree level, with a real weak angle, cos = M_W / M_Z. */
final class Couplings {
    final double zMass;
    final double zWidth;
    final double wMass;
    final double wWidth;
    final double topWidth;

    /** G_H of the vertex (1/4) G_H h G^a G^a, in GeV^-1, at g_s = 1. */
    final double higgsGluon;

    /** The sizes of the CKM matrix's elements, row by row. */
    private final double[] mixing;

    private final double e;
    private final double sin2;
    private final double neutral;
    private final double charged;

    Couplings(ModelParameters parameters) {
        mixing = Arrays.stream(ModelParameter.values())
                .filter(ModelParameter::isQuarkMixing)
                .mapToDouble(parameters::get)
                .toArray();
        zMass = parameters.get(ModelParameter.Z_MASS);
        zWidth = parameters.get(ModelParameter.Z_WIDTH);
        wMass = parameters.get(ModelParameter.W_MASS);
        wWidth = parameters.get(ModelParameter.W_WIDTH);
        topWidth = parameters.get(ModelParameter.TOP_WIDTH);
        e = Math.sqrt(4 * Math.PI / parameters.get(ModelParameter.INVERSE_ALPHA));
        sin2 = 1 - wMass * wMass / (zMass * zMass);
        neutral = e / Math.sqrt(sin2 * (1 - sin2));
        charged = e / Math.sqrt(2 * sin2);
        double vev = 2 * wMass * Math.sqrt(sin2) / e;
        // The top loop, expanded in r = m_H^2 / m_t^2 as far as in MadGraph's model heft.
        double r = Math.pow(parameters.get(ModelParameter.HIGGS_MASS) / parameters.get(ModelParameter.TOP_MASS), 2);
        double loop = 1 + 7 * r / 120 + r * r / 168 + 13 * r * r * r / 16800;
        higgsGluon = loop / (12 * Math.PI * Math.PI * vev);
    }

    /** The coupling of a quark or a lepton, given by its positive code, to the photon. */
    double photon(int fermion) {
        return e * charge(fermion);
    }

    /** The size of the CKM element of an up-type and a down-type quark, given by their positive codes. */
    double mixing(int up, int down) {
        return mixing[3 * (up / 2 - 1) + down / 2];
    }

    /** The coupling of one chirality to the Z or the W. */
    double weak(boolean toW, int fermion, int chirality) {
        boolean left = chirality == Structure.MINUS;
        if (toW) {
            return left ? charged : 0;
        }
        double isospin = !left ? 0 : isUpType(fermion) ? 0.5 : -0.5;
        return neutral * (isospin - sin2 * charge(fermion));
    }

    private static double charge(int fermion) {
        double upper = fermion <= Pdg.TOP ? 2.0 / 3 : 0;
        return isUpType(fermion) ? upper : upper - 1;
    }

    private static boolean isUpType(int fermion) {
        return (fermion & 1) == 0;
    }
}
