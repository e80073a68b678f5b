package org.sextant.me.internal;

import static org.sextant.me.internal.Structure.MINUS;
import static org.sextant.me.internal.Structure.PLUS;

/**
 * Writes the external spinors and polarisation vectors into the workspace. They are helicity states in the frame of the
 * momenta, and transverse vectors have no time component. No direction is singular.
 */
final class Wavefunctions {
    private static final double SQRT2 = Math.sqrt(2);

    private final Legs legs;
    private final Kinematics kinematics;

    /** The spinor (a, b) with spin along the last leg's momentum. The opposite one is (-b*, a*). */
    private double aRe;

    private double aIm;
    private double bRe;
    private double bIm;

    Wavefunctions(Legs legs, Kinematics kinematics) {
        this.legs = legs;
        this.kinematics = kinematics;
    }

    void loadPartons(double[] w) {
        Structure structure = legs.structure;
        for (int leg = 0; leg < 2 * structure.lines; leg++) {
            fermion(w, leg);
        }
        for (int leg = 2 * structure.lines; leg < structure.partons(); leg++) {
            // A gluon of fixed helicity has it in the slot of the state MINUS.
            boolean swapped = legs.helicities(leg) == 1 << PLUS;
            transverse(
                    w, leg, Slots.external(leg, swapped ? PLUS : MINUS), Slots.external(leg, swapped ? MINUS : PLUS));
        }
    }

    /** The phase is chosen by hemisphere, so that nothing is divided by a small number. */
    private void alignWith(int leg) {
        double nz = kinematics.nz[leg];
        double larger = Math.sqrt(0.5 * (1 + Math.abs(nz)));
        double half = 0.5 / larger;
        double x = half * kinematics.nx[leg];
        double y = half * kinematics.ny[leg];
        aRe = nz >= 0 ? larger : x;
        aIm = nz >= 0 ? 0 : -y;
        bRe = nz >= 0 ? x : larger;
        bIm = nz >= 0 ? y : 0;
    }

    /** Both solutions of psibar (Pslash - m) = 0 for the outgoing momentum P: sqrt(E +- p) times a conjugate spinor. */
    void fermion(double[] w, int leg) {
        alignWith(leg);
        double large = Math.sqrt(kinematics.energy[leg] + kinematics.length[leg]);
        double small = kinematics.sign[leg] * legs.mass(leg) / large;
        for (int block = MINUS; block <= PLUS; block++) {
            double plus = block == PLUS ? large : small;
            Complex.set(w, Slots.spinor(leg, PLUS, block), plus * aRe, -plus * aIm);
            Complex.set(w, Slots.spinor(leg, PLUS, block) + Slots.COMPLEX, plus * bRe, -plus * bIm);
            double minus = block == MINUS ? large : small;
            Complex.set(w, Slots.spinor(leg, MINUS, block), -minus * bRe, -minus * bIm);
            Complex.set(w, Slots.spinor(leg, MINUS, block) + Slots.COMPLEX, minus * aRe, minus * aIm);
        }
    }

    /** The vectors of outgoing helicity -1 and +1: sigma.epsilon = sqrt(2) chi_+ chi_-^dagger, and its conjugate. */
    void transverse(double[] w, int leg, int minus, int plus) {
        alignWith(leg);
        double abRe = SQRT2 * (aRe * bRe - aIm * bIm);
        double abIm = SQRT2 * (aRe * bIm + aIm * bRe);
        double aaRe = SQRT2 * (aRe * aRe - aIm * aIm);
        double aaIm = SQRT2 * 2 * aRe * aIm;
        double bbRe = SQRT2 * (bRe * bRe - bIm * bIm);
        double bbIm = SQRT2 * 2 * bRe * bIm;
        Complex.set(w, minus + GluonVertices.PLUS, -abRe, -abIm);
        Complex.set(w, minus + GluonVertices.MINUS, abRe, abIm);
        Complex.set(w, minus + GluonVertices.RIGHT, -bbRe, -bbIm);
        Complex.set(w, minus + GluonVertices.LEFT, aaRe, aaIm);
        Complex.set(w, plus + GluonVertices.PLUS, -abRe, abIm);
        Complex.set(w, plus + GluonVertices.MINUS, abRe, -abIm);
        Complex.set(w, plus + GluonVertices.RIGHT, aaRe, -aaIm);
        Complex.set(w, plus + GluonVertices.LEFT, -bbRe, bbIm);
    }

    /** The vector (|p|, E n) / m of a massive boson. */
    void longitudinal(double[] w, int leg, int out) {
        double time = kinematics.length[leg] / legs.mass(leg);
        double space = kinematics.energy[leg] / legs.mass(leg);
        Complex.set(w, out + GluonVertices.PLUS, time + space * kinematics.nz[leg], 0);
        Complex.set(w, out + GluonVertices.MINUS, time - space * kinematics.nz[leg], 0);
        Complex.set(w, out + GluonVertices.RIGHT, space * kinematics.nx[leg], space * kinematics.ny[leg]);
        Complex.set(w, out + GluonVertices.LEFT, space * kinematics.nx[leg], -space * kinematics.ny[leg]);
    }
}
