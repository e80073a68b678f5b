package org.sextant.core.internal.antenna;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sextant.core.internal.event.Spin;
import org.sextant.core.internal.kinematics.BranchingKind;
import org.sextant.core.internal.kinematics.Invariants;
import org.sextant.core.testing.States;

/** The emission functions of a heavy particle of each spin, next to each kind of colour neighbour. */
class SpinTermsTest {
    private static final AntennaFunctions SECTOR = AntennaFunctions.sector(1);
    private static final double SMALL = 1e-9;

    /** The neighbour, which is parton 1. The heavy particle is parton 2. */
    enum Neighbour {
        FINAL_QUARK(BranchingKind.FF_EMISSION),
        FINAL_GLUON(BranchingKind.FF_EMISSION),
        FINAL_TWIN(BranchingKind.FF_EMISSION),
        INCOMING_QUARK(BranchingKind.IF_EMISSION),
        INCOMING_GLUON(BranchingKind.IF_EMISSION),
        RESONANCE(BranchingKind.RF_EMISSION);

        private final BranchingKind kind;

        Neighbour(BranchingKind kind) {
            this.kind = kind;
        }

        Invariants point(double ownMassSq, double heavyMassSq, double s1j, double sj2, double s12) {
            double massSq = this == FINAL_TWIN || this == RESONANCE ? ownMassSq : 0;
            return new Invariants().of(kind, massSq, 0, heavyMassSq).fromDaughters(s1j, sj2, s12);
        }

        /** In units of 1/GeV^2. */
        double antenna(Invariants v, Spin spin) {
            double ofFermions = SECTOR.at(v, this == FINAL_GLUON || this == INCOMING_GLUON, false);
            return (ofFermions + SpinTerms.at(v, this == FINAL_TWIN ? spin : Spin.FERMION, spin)) / v.sAntenna;
        }
    }

    @Property(seed = States.SEED)
    void aSoftGluonSeesTheMassiveEikonal(
            @ForAll Spin spin,
            @ForAll Neighbour neighbour,
            @ForAll @DoubleRange(min = 0.1, max = 1) double a,
            @ForAll @DoubleRange(min = 0.1, max = 1) double b,
            @ForAll @DoubleRange(max = 0.4) double mass1Sq,
            @ForAll @DoubleRange(max = 0.4) double mass2Sq) {
        Invariants v = neighbour.point(mass1Sq, mass2Sq, SMALL * a, SMALL * b, 1);
        double eikonal = 2 / (a * b) - 2 * v.m1Sq / (a * a) - 2 * v.m2Sq / (b * b);

        // The next terms are at most ten times the softness over 0.1^3.
        assertEquals(eikonal, SMALL * SMALL * neighbour.antenna(v, spin), 1e4 * SMALL);
    }

    /** The mass and the pair's invariant vanish together. The heavy particle keeps the share z. */
    @Property(seed = States.SEED)
    void aQuasiCollinearGluonSeesTheKernelOfTheSpin(
            @ForAll Spin spin,
            @ForAll Neighbour neighbour,
            @ForAll @DoubleRange(min = 0.05, max = 0.95) double z,
            @ForAll @DoubleRange(max = 1) double depthInCone) {
        double massOverPair = depthInCone * z / (1 - z);
        Invariants v = neighbour.point(0.1, SMALL * massOverPair, 1 - z, SMALL, z);

        // The next terms are at most the pair's invariant over 0.05^3.
        assertEquals(kernel(spin, z, massOverPair), SMALL * neighbour.antenna(v, spin), 1e4 * SMALL);
    }

    /** Its three states: two radiate with the gluon's kernel, and one with the scalar's. */
    private static double kernel(Spin spin, double z, double massOverPair) {
        double scalar = 2 * z / (1 - z);
        double massless =
                switch (spin) {
                    case SCALAR -> scalar; // hep-ph/0011222, the squark
                    case FERMION -> (1 + z * z) / (1 - z); // the quark and the gluino
                    case VECTOR -> (2 * (1 + Math.pow(z, 4) + Math.pow(1 - z, 4)) / (z * (1 - z)) + scalar) / 3;
                };
        return massless - 2 * massOverPair;
    }

    /** Dokshitzer, Khoze and Troyan, J. Phys. G17 (1991) 1602. */
    @Property(seed = States.SEED, tries = 200)
    void everySpinHasTheDeadCone(@ForAll Spin spin, @ForAll @DoubleRange(min = 0.1, max = 10) double inConeAngles) {
        double cone = 1e-3;
        double theta = inConeAngles * cone;
        double suppression = Math.pow(theta * theta / (theta * theta + cone * cone), 2);

        assertEquals(suppression, backToBack(spin, cone, theta) / backToBack(spin, 0, theta), 3 * cone * cone);
    }

    /** Unlike a fermion, which can flip its helicity, a scalar radiates no gluon of any energy straight ahead. */
    @ParameterizedTest
    @EnumSource(Neighbour.class)
    void aScalarsDeadConeIsEmptyOnItsAxis(Neighbour neighbour) {
        double z = 0.4;
        Invariants v = neighbour.point(0.1, SMALL * z / (1 - z), 1 - z, SMALL, z);

        assertEquals(0, SMALL * neighbour.antenna(v, Spin.SCALAR), 1e4 * SMALL);
        assertTrue(SMALL * neighbour.antenna(v, Spin.FERMION) > 0.5);
    }

    private static double backToBack(Spin spin, double mass, double theta) {
        double speed = Math.sqrt(1 - mass * mass);
        double along = speed * Math.cos(theta);
        Invariants v = Neighbour.FINAL_TWIN.point(
                mass * mass, mass * mass, 2 * SMALL * (1 + along), 2 * SMALL * (1 - along), 2 * (1 + speed * speed));
        return Neighbour.FINAL_TWIN.antenna(v, spin);
    }
}
