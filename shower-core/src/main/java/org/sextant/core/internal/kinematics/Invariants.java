package org.sextant.core.internal.kinematics;

import org.sextant.core.internal.kinematics.BranchingKind.Change;
import org.sextant.core.internal.kinematics.BranchingKind.Geometry;

/**
 * The Lorentz invariants of one branching, in GeV^2, with s_pq = 2 p.q. Mutable, to be reused. Equation numbers here
 * and throughout are those of Brooks, Preuss and Skands, JHEP 07 (2020) 032.
 */
public final class Invariants {
    public BranchingKind kind = BranchingKind.FF_EMISSION;

    /** The parents' invariant: s_IK, s_AK or s_AB. */
    public double sAntenna;

    /** The normalisation of eq. (2.9): s_IK, s_aj + s_ak or s_ab. */
    public double s;

    public double s1j;
    public double sj2;
    public double s12;

    /** The squared masses of the daughters. */
    public double m1Sq;

    public double mjSq;
    public double m2Sq;

    /** Sets the kind and the daughters' squared masses; one of the two methods below completes the point. */
    public Invariants of(BranchingKind newKind, double mass1Sq, double massJSq, double mass2Sq) {
        kind = newKind;
        m1Sq = mass1Sq;
        mjSq = massJSq;
        m2Sq = mass2Sq;
        return this;
    }

    /** Completes the point from the daughters' invariants, by eqs. (2.5) to (2.7) with massless incoming partons. */
    public Invariants fromDaughters(double new1j, double newJ2, double new12) {
        s1j = new1j;
        sj2 = newJ2;
        s12 = new12;
        if (kind.geometry == Geometry.FF) {
            s = s1j + sj2 + s12 + 2 * mjSq;
            sAntenna = s;
        } else if (kind.geometry == Geometry.II) {
            s = s12;
            sAntenna = s - (s1j + sj2) + mjSq;
        } else {
            s = s1j + s12;
            sAntenna = s - offShell2();
        }
        return this;
    }

    /** Completes the point from the parents' invariant and the two off-shellnesses, whose product is pT^2 s. */
    public Invariants fromParents(double parents, double offShell1, double offShell2) {
        sAntenna = parents;
        s1j = offShell1 - kind.massShift1 * mjSq;
        sj2 = offShell2 - kind.massShift2 * mjSq;
        if (kind.geometry == Geometry.FF) {
            s = parents;
            s12 = s - s1j - sj2 - 2 * mjSq;
        } else if (kind.geometry == Geometry.II) {
            s = parents + s1j + sj2 - mjSq;
            s12 = s;
        } else {
            s = parents + offShell2;
            s12 = s - s1j;
        }
        return this;
    }

    public double offShell1() {
        return s1j + kind.massShift1 * mjSq;
    }

    public double offShell2() {
        return sj2 + kind.massShift2 * mjSq;
    }

    /** The squared mass of the parent on side 1. */
    public double parent1MassSq() {
        return kind == BranchingKind.FF_SPLITTING ? 0 : m1Sq;
    }

    /** The squared mass of the parent on side 2. */
    public double parent2MassSq() {
        return kind.splitsSecond() ? 0 : m2Sq;
    }

    /** The evolution variable, eqs. (2.63) to (2.66). */
    public double pT2() {
        return offShell1() * offShell2() / s;
    }

    /**
     * The sector resolution, eqs. (3.25) to (3.28). For a conversion to a massive quark it uses the true virtuality,
     * s_aj - m^2; the printed s_aj - 2 m^2 turns negative with massless incoming partons.
     */
    public double resolution2() {
        if (kind.change == Change.EMISSION) {
            return pT2();
        }
        return kind.splitsSecond()
                ? offShell2() * Math.sqrt(offShell1() / s)
                : offShell1() * Math.sqrt(offShell2() / s);
    }

    /** The Gram determinant of eq. (2.20), times s^3. */
    public double gram() {
        return s1j * sj2 * s12 - sj2 * sj2 * m1Sq - s12 * s12 * mjSq - s1j * s1j * m2Sq + 4 * m1Sq * mjSq * m2Sq;
    }

    /** Whether three real momenta have these invariants. The limits that beams and recoilers set are not tested. */
    public boolean isPhysical() {
        return s12 > 0
                && s1j > 0
                && sj2 > 0
                && gram() > 0
                && s1j * s1j > 4 * m1Sq * mjSq
                && sj2 * sj2 > 4 * mjSq * m2Sq
                && s12 * s12 > 4 * m1Sq * m2Sq;
    }

    /** x_a / x_A, the growth of incoming parton 1; eqs. (2.46) and (2.51). */
    public double growth1() {
        return kind.geometry == Geometry.II ? Math.sqrt(s / sAntenna * (s - s1j) / (s - sj2)) : s / sAntenna;
    }

    /** x_b / x_B in an II branching; eq. (2.53). */
    public double growth2() {
        return Math.sqrt(s / sAntenna * (s - sj2) / (s - s1j));
    }
}
