package org.sextant.me.internal;

import static org.sextant.me.internal.Structure.LONGITUDINAL;
import static org.sextant.me.internal.Structure.MINUS;
import static org.sextant.me.internal.Structure.PLUS;

import java.util.Arrays;
import org.sextant.core.internal.event.Pdg;

/**
 * Writes the vectors of an external boson or a lepton pair into the workspace, with their couplings to each quark line.
 * Propagators are in unitary gauge, with a fixed width if they are time-like.
 */
final class ElectroweakCurrent {
    private final Legs legs;
    private final Kinematics kinematics;
    private final Wavefunctions wavefunctions;
    private final Couplings couplings;

    /** The propagators of the lepton pair: the photon's, and the Z's or the W's. */
    private double photon;

    private double weakRe;
    private double weakIm;
    private double weakMass;

    ElectroweakCurrent(Legs legs, Kinematics kinematics, Wavefunctions wavefunctions, Couplings couplings) {
        this.legs = legs;
        this.kinematics = kinematics;
        this.wavefunctions = wavefunctions;
        this.couplings = couplings;
    }

    void load(double[] w) {
        int leg = legs.structure.bosonLeg();
        switch (legs.structure.boson) {
            case NONE, HIGGS -> Complex.set(w, Slots.ONE, 1, 0);
            case VECTOR -> loadVector(w, leg);
            case LEPTONS -> loadLeptons(w, leg);
            case MASSIVE_LEPTONS -> loadMassiveLeptons(w, leg);
        }
    }

    private void loadVector(double[] w, int leg) {
        wavefunctions.transverse(w, leg, Slots.boson(Boson.VECTOR, 0, 0, MINUS), Slots.boson(Boson.VECTOR, 0, 0, PLUS));
        if (legs.mass(leg) > 0) {
            wavefunctions.longitudinal(w, leg, Slots.boson(Boson.VECTOR, 0, 0, LONGITUDINAL));
        }
        for (int line = 0; line < legs.structure.lines; line++) {
            for (int chirality = MINUS; chirality <= PLUS; chirality++) {
                double coupling = legs.id(leg) == Pdg.PHOTON ? couplings.photon(legs.id(line)) : weak(line, chirality);
                for (int state = MINUS; state <= LONGITUDINAL; state++) {
                    setCoupling(w, Slots.coupling(line, chirality, state), coupling, 0);
                }
            }
        }
    }

    /** The current of massless leptons is conserved, so the propagators are mere factors. */
    private void loadLeptons(double[] w, int lepton) {
        preparePair(w, lepton);
        for (int state = MINUS; state <= PLUS; state++) {
            leptonCurrent(w, Slots.boson(Boson.LEPTONS, 0, 0, state), lepton, state, 1 - state, state);
            for (int line = 0; line < legs.structure.lines; line++) {
                for (int chirality = MINUS; chirality <= PLUS; chirality++) {
                    double weak = weak(line, chirality) * weak(lepton, state);
                    int slot = Slots.coupling(line, chirality, state);
                    setCoupling(w, slot, photonExchange(line, lepton) + weak * weakRe, weak * weakIm);
                }
            }
        }
    }

    /** Both chiralities feed each state of massive leptons, and the term q q / M^2 of the propagator counts. */
    private void loadMassiveLeptons(double[] w, int lepton) {
        preparePair(w, lepton);
        // The lepton's spare slots hold the current of one chirality, and the pair's momentum.
        int current = Slots.external(lepton, 2);
        int q = Slots.external(lepton, 3);
        kinematics.momentum(w, q, 0b11 << lepton);
        for (int state = 0; state < 4; state++) {
            for (int vertex = 0; vertex < 2 * legs.structure.lines; vertex++) {
                int line = vertex / 2;
                int chirality = vertex % 2;
                int out = Slots.boson(Boson.MASSIVE_LEPTONS, line, chirality, state);
                Arrays.fill(w, out, out + Slots.VECTOR, 0);
                setCoupling(w, Slots.coupling(line, chirality, state), 1, 0);
                for (int leptonChirality = MINUS; leptonChirality <= PLUS; leptonChirality++) {
                    leptonCurrent(w, current, lepton, state % 2, state / 2, leptonChirality);
                    double weak = weak(line, chirality) * weak(lepton, leptonChirality);
                    double re = weak * weakRe;
                    double im = weak * weakIm;
                    GluonVertices.addVector(w, out, photonExchange(line, lepton) + re, im, current);
                    double alongRe = -GluonVertices.realDotRe(w, current, q) / (weakMass * weakMass);
                    double alongIm = -GluonVertices.realDotIm(w, current, q) / (weakMass * weakMass);
                    GluonVertices.addMomentum(w, out, re * alongRe - im * alongIm, re * alongIm + im * alongRe, q);
                }
            }
        }
    }

    private void preparePair(double[] w, int lepton) {
        wavefunctions.fermion(w, lepton);
        wavefunctions.fermion(w, lepton + 1);
        boolean charged = legs.structure.charged;
        double s = kinematics.offShellness(0b11 << lepton, 0);
        weakMass = charged ? couplings.wMass : couplings.zMass;
        double real = s - weakMass * weakMass;
        double imaginary = s > 0 ? weakMass * (charged ? couplings.wWidth : couplings.zWidth) : 0;
        double norm = 1 / (real * real + imaginary * imaginary);
        photon = charged ? 0 : 1 / s;
        weakRe = norm * real;
        weakIm = -norm * imaginary;
    }

    private static void leptonCurrent(double[] w, int out, int lepton, int state, int antiState, int chirality) {
        int particle = Slots.spinor(lepton, state, chirality);
        int antiparticle = Slots.spinor(lepton + 1, antiState, 1 - chirality);
        Arrays.fill(w, out, out + Slots.VECTOR, 0);
        FermionVertices.annihilation(
                w, out, chirality == PLUS ? particle : antiparticle, chirality == PLUS ? antiparticle : particle);
    }

    private double photonExchange(int line, int lepton) {
        return photon * couplings.photon(legs.id(line)) * couplings.photon(legs.id(lepton));
    }

    private double weak(int leg, int chirality) {
        return couplings.weak(legs.structure.charged, legs.id(leg), chirality);
    }

    private static void setCoupling(double[] w, int slot, double re, double im) {
        Complex.set(w, slot, re, im);
        Complex.set(w, slot + Slots.COMPLEX, re, -im);
    }
}
