package org.sextant.merging.internal.observables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sextant.merging.internal.observables.TestMomenta.massless;
import static org.sextant.merging.internal.observables.TestMomenta.vector;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;

class EventShapesTest {
    private static final double ROUNDING = 1e-12;

    @Property(seed = "4", tries = 200)
    void thrustIsTheBestOfAllPartitions(@ForAll long seed, @ForAll @IntRange(min = 3, max = 11) int count) {
        Momenta partons = TestMomenta.sprays(seed, count);
        double longest = 0;
        for (int signs = 0; signs < 1 << count; signs++) {
            Vector3D sum = Vector3D.ZERO;
            for (int k = 0; k < count; k++) {
                sum = sum.add((signs >> k & 1) == 0 ? 1 : -1, threeMomentum(partons, k));
            }
            longest = Math.max(longest, sum.getNorm());
        }

        assertEquals(longest / partons.scalarSum(), Thrust.of(partons), ROUNDING);
    }

    /** C and D as sums over pairs and triples, which need no tensor. */
    @Property(seed = "5", tries = 200)
    void cAndDMeasureAreasAndVolumes(@ForAll long seed, @ForAll @IntRange(min = 2, max = 11) int count) {
        Momenta partons = TestMomenta.sprays(seed, count);
        double areas = 0;
        double volumes = 0;
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < i; j++) {
                Vector3D normal = threeMomentum(partons, i).crossProduct(threeMomentum(partons, j));
                double lengths = partons.p(i) * partons.p(j);
                areas += normal.getNormSq() / lengths;
                for (int k = 0; k < j; k++) {
                    volumes += Math.pow(normal.dotProduct(threeMomentum(partons, k)), 2) / (lengths * partons.p(k));
                }
            }
        }

        MomentumTensor tensor = MomentumTensor.of(partons);

        assertEquals(3 * areas / Math.pow(partons.scalarSum(), 2), tensor.cParameter(), ROUNDING);
        assertEquals(27 * volumes / Math.pow(partons.scalarSum(), 3), tensor.dParameter(), ROUNDING);
    }

    @Test
    void twoJets() {
        assertShapes(massless(vector(3, 4, 12), vector(-3, -4, -12)), 1, 0, 0);
    }

    @Test
    void symmetricThreeJets() {
        assertShapes(TestMomenta.symmetricThreeJets(), 2.0 / 3, 0.75, 0);
    }

    @Test
    void tetrahedron() {
        Momenta partons = massless(vector(1, 1, 1), vector(1, -1, -1), vector(-1, 1, -1), vector(-1, -1, 1));

        assertShapes(partons, 1 / Math.sqrt(3), 1, 1);
    }

    private static void assertShapes(Momenta partons, double thrust, double c, double d) {
        assertEquals(thrust, Thrust.of(partons), ROUNDING);
        assertEquals(c, MomentumTensor.of(partons).cParameter(), ROUNDING);
        assertEquals(d, MomentumTensor.of(partons).dParameter(), ROUNDING);
    }

    private static Vector3D threeMomentum(Momenta partons, int k) {
        return new Vector3D(partons.px(k), partons.py(k), partons.pz(k));
    }
}
