package org.sextant.core.internal.antenna;

import static org.junit.jupiter.api.Assertions.assertEquals;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import org.sextant.core.internal.kinematics.BranchingKind;
import org.sextant.core.internal.kinematics.BranchingKind.Change;
import org.sextant.core.internal.kinematics.Invariants;
import org.sextant.core.testing.AntennaType;
import org.sextant.core.testing.States;

/** The emission of a soft gluon. */
class SoftLimitsTest {
    private static final double SOFTNESS = 1e-9;

    /** A soft gluon takes either helicity equally, and leaves those of its neighbours alone. */
    @Property(seed = States.SEED)
    void everyEmissionTendsToTheMassiveEikonal(
            @ForAll("emissions") AntennaType type,
            @ForAll boolean sector,
            @ForAll @DoubleRange(min = 0.1, max = 1) double a,
            @ForAll @DoubleRange(min = 0.1, max = 1) double b,
            @ForAll @DoubleRange(max = 0.4) double mass1Sq,
            @ForAll @DoubleRange(max = 0.4) double mass2Sq,
            @ForAll boolean alike) {
        AntennaFunctions functions = sector ? AntennaFunctions.sector(1) : AntennaFunctions.global(0);
        Invariants v = new Invariants()
                .of(type.kind, type.gluon1() ? 0 : mass1Sq, 0, type.gluon2() ? 0 : mass2Sq)
                .fromDaughters(SOFTNESS * a, SOFTNESS * b, 1);
        double eikonal = 2 / (a * b) - 2 * v.m1Sq / (a * a) - 2 * v.m2Sq / (b * b);
        double scale = SOFTNESS * SOFTNESS;
        double tolerance = 1000 * SOFTNESS; // the next terms are at most ten times the softness over 0.1^2
        int h2 = alike ? 1 : -1;
        PolarisedAntenna antenna = new PolarisedAntenna(functions);

        assertEquals(eikonal, scale * functions.at(v, type.gluon1(), type.gluon2()), tolerance);
        assertEquals(eikonal, scale * antenna.at(v, type.gluon1(), type.gluon2(), 1, h2), tolerance);
        assertEquals(eikonal / 2, scale * antenna.component(1, 1, h2), tolerance);
        assertEquals(eikonal / 2, scale * antenna.component(1, -1, h2), tolerance);
    }

    /** Dokshitzer, Khoze and Troyan, J. Phys. G17 (1991) 1602. */
    @Property(seed = States.SEED, tries = 200)
    void heavyQuarksHaveADeadCone(@ForAll @DoubleRange(min = 0.1, max = 10) double inConeAngles) {
        double cone = 1e-3;
        double theta = inConeAngles * cone;
        double suppression = Math.pow(theta * theta / (theta * theta + cone * cone), 2);
        // The formula is for small angles, and leaves out at most (1 + 4/3) cone^2.
        assertEquals(suppression, backToBack(cone, theta) / backToBack(0, theta), 3 * cone * cone);
    }

    @Provide
    Arbitrary<AntennaType> emissions() {
        return Arbitraries.of(AntennaType.class).filter(type -> type.kind.change == Change.EMISSION);
    }

    /** The antenna function of two quarks of unit energy, for a soft gluon at an angle to the first. */
    private static double backToBack(double mass, double theta) {
        double speed = Math.sqrt(1 - mass * mass);
        double along = speed * Math.cos(theta);
        Invariants v = new Invariants()
                .of(BranchingKind.FF_EMISSION, mass * mass, 0, mass * mass)
                .fromDaughters(2 * SOFTNESS * (1 - along), 2 * SOFTNESS * (1 + along), 2 * (1 + speed * speed));
        return AntennaFunctions.sector(1).at(v, false, false) / v.sAntenna;
    }
}
