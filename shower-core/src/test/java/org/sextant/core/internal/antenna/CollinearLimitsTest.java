package org.sextant.core.internal.antenna;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import org.sextant.core.internal.kinematics.BranchingKind;
import org.sextant.core.internal.kinematics.BranchingKind.Change;
import org.sextant.core.internal.kinematics.BranchingKind.Geometry;
import org.sextant.core.internal.kinematics.Invariants;
import org.sextant.core.testing.AntennaType;
import org.sextant.core.testing.States;

/** Every antenna tends to the DGLAP kernels, with masses and for each helicity, on each side that has a pole. */
class CollinearLimitsTest {
    /** The collinear pair's virtuality, in units of s. */
    private static final double VIRTUALITY = 1e-10;

    /** The terms neglected are a few times the virtuality over (z (1 - z))^2, and z (1 - z) is at least 0.02. */
    private static final double TOLERANCE = 10 * VIRTUALITY / (0.02 * 0.02);

    private static final int[] HELICITIES = {-1, 1};

    /** The side of an antenna with whose parton j is collinear. */
    private record Side(AntennaType type, boolean first) {
        boolean hasPole() {
            return type.kind.change == Change.EMISSION
                    ? !(first && type.kind.geometry == Geometry.RF)
                    : first != type.kind.splitsSecond();
        }

        boolean isIncoming() {
            return type.kind.geometry == Geometry.II || (first && type.kind.geometry == Geometry.IF);
        }

        boolean isGluon() {
            return first ? type.gluon1() : type.gluon2();
        }

        Dglap kernel() {
            return switch (type.kind.change) {
                case EMISSION -> isGluon() ? Dglap.GLUON_TO_GLUONS : Dglap.QUARK_TO_QUARK_GLUON;
                case SPLITTING, QUARK_FROM_GLUON -> Dglap.GLUON_TO_QUARKS;
                case GLUON_FROM_QUARK -> Dglap.QUARK_TO_QUARK_GLUON;
            };
        }
    }

    /** A point at which j takes 1 - z, and the quark's squared mass is mu times the virtuality. */
    private record Limit(Side side, double z, double mu, int spectator) {
        Limit exchanged() {
            return new Limit(side, 1 - z, mu, spectator);
        }

        Invariants point() {
            BranchingKind kind = side.type.kind;
            double mass2 = side.kernel() == Dglap.GLUON_TO_GLUONS ? 0 : mu * VIRTUALITY;
            double own = kind.change == Change.EMISSION || kind.change == Change.SPLITTING ? mass2 : 0;
            double other = kind.geometry == Geometry.RF ? 1 : 0;
            double parents = side.isIncoming() ? z : 1;
            Invariants v = new Invariants()
                    .of(
                            kind,
                            side.first ? own : other,
                            kind.change == Change.EMISSION ? 0 : mass2,
                            side.first ? 0 : own);
            return side.first ? v.fromParents(parents, VIRTUALITY, 1 - z) : v.fromParents(parents, 1 - z, VIRTUALITY);
        }

        double unpolarised(AntennaFunctions functions) {
            return VIRTUALITY * functions.at(point(), side.type.gluon1(), side.type.gluon2());
        }

        double component(AntennaFunctions functions, int parent, int daughter, int hj) {
            PolarisedAntenna antenna = new PolarisedAntenna(functions);
            if (side.first) {
                antenna.at(point(), side.type.gluon1(), side.type.gluon2(), parent, spectator);
                return VIRTUALITY * antenna.component(daughter, hj, spectator);
            }
            antenna.at(point(), side.type.gluon1(), side.type.gluon2(), spectator, parent);
            return VIRTUALITY * antenna.component(spectator, hj, daughter);
        }
    }

    @FunctionalInterface
    private interface ByHelicity {
        double at(int parent, int daughter, int hj);
    }

    @Property(seed = States.SEED)
    void finalSideOfASectorAntenna(
            @ForAll("finalLimits") Limit limit, @ForAll @DoubleRange(min = 0.1, max = 1) double beta) {
        AntennaFunctions sector = AntennaFunctions.sector(beta);
        Dglap kernel = limit.side.kernel();
        assertEquals(kernel.unpolarised(limit.z, limit.mu), limit.unpolarised(sector), TOLERANCE);
        assertAgree(
                (parent, daughter, hj) -> kernel.at(limit.z, limit.mu, parent, daughter, hj),
                (parent, daughter, hj) -> limit.component(sector, parent, daughter, hj));
    }

    /** In a gluon's other antenna, its two daughters have each other's roles. */
    @Property(seed = States.SEED)
    void finalSideOfGlobalAntennae(@ForAll("finalLimits") Limit limit, @ForAll @DoubleRange(max = 1) double alpha) {
        AntennaFunctions global = AntennaFunctions.global(alpha);
        Dglap kernel = limit.side.kernel();
        double others = limit.side.isGluon() ? 1 : 0;
        double sum = limit.unpolarised(global) + others * limit.exchanged().unpolarised(global);
        assertEquals(kernel.unpolarised(limit.z, limit.mu), sum, TOLERANCE);
        assertAgree(
                (parent, daughter, hj) -> kernel.at(limit.z, limit.mu, parent, daughter, hj),
                (parent, daughter, hj) -> limit.component(global, parent, daughter, hj)
                        + others * limit.exchanged().component(global, parent, hj, daughter));
    }

    /** Forwards in time the daughter a splits into A and j. A gluon's conversion is shared by its two antennae. */
    @Property(seed = States.SEED)
    void incomingSide(@ForAll("incomingLimits") Limit limit, @ForAll boolean sector) {
        AntennaFunctions functions = sector ? AntennaFunctions.sector(1) : AntennaFunctions.global(0);
        Dglap kernel = limit.side.kernel();
        double z = limit.z;
        double mu = z * limit.mu;
        ByHelicity actual = (parent, daughter, hj) -> limit.component(functions, parent, daughter, hj);
        if (limit.side.type.kind.change == Change.GLUON_FROM_QUARK) {
            assertEquals(0.5 * kernel.unpolarised(1 - z, mu), limit.unpolarised(functions), TOLERANCE);
            assertAgree((parent, daughter, hj) -> 0.5 * kernel.at(1 - z, mu, daughter, hj, parent), actual);
        } else {
            assertEquals(kernel.unpolarised(z, mu), limit.unpolarised(functions), TOLERANCE);
            assertAgree((parent, daughter, hj) -> kernel.at(z, mu, daughter, parent, hj), actual);
        }
    }

    @Provide
    Arbitrary<Limit> finalLimits() {
        return limits(false);
    }

    @Provide
    Arbitrary<Limit> incomingLimits() {
        return limits(true);
    }

    /** A mass term of z (1 - z) is inside phase space for every kernel. */
    private static Arbitrary<Limit> limits(boolean incoming) {
        List<Side> sides = Arrays.stream(AntennaType.values())
                .flatMap(type -> Stream.of(new Side(type, true), new Side(type, false)))
                .filter(side -> side.hasPole() && side.isIncoming() == incoming)
                .toList();
        return Combinators.combine(
                        Arbitraries.of(sides),
                        Arbitraries.doubles().between(0.021, 0.979).ofScale(4),
                        Arbitraries.of(0.0, 0.3, 1.0),
                        Arbitraries.of(-1, 1))
                .as((side, z, mass, spectator) -> new Limit(side, z, mass * z * (1 - z), spectator));
    }

    private static void assertAgree(ByHelicity expected, ByHelicity actual) {
        for (int parent : HELICITIES) {
            for (int daughter : HELICITIES) {
                for (int hj : HELICITIES) {
                    String label = parent + " to " + daughter + ", " + hj;
                    assertEquals(expected.at(parent, daughter, hj), actual.at(parent, daughter, hj), TOLERANCE, label);
                }
            }
        }
    }
}
