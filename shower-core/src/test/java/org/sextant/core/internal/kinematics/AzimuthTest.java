package org.sextant.core.internal.kinematics;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sextant.core.internal.state.FourVector;
import org.sextant.core.internal.state.PartonState;
import org.sextant.core.testing.Channel;
import org.sextant.core.testing.Process;
import org.sextant.core.testing.States;

/** Measures the azimuth of j about the antenna's axis, in the parents' rest frame. */
class AzimuthTest {
    private static final int BINS = 16;

    @ParameterizedTest
    @CsvSource({
        "EE_TOPS, FF_EMISSION",
        "DIJETS, FF_SPLITTING",
        "TOP_DECAY, RF_EMISSION",
        "TOP_PAIR, IF_EMISSION",
        "W_JET, IF_GLUON_FROM_QUARK",
        "DRELL_YAN, II_EMISSION"
    })
    void azimuthIsUniform(Process process, BranchingKind kind) {
        UniformRandomProvider random = States.random(0);
        PartonState state = process.state(States.MASSIVE, 600, 0.7, 0.3);
        Channel channel = Channel.allOf(state).stream()
                .filter(c -> c.kind() == kind)
                .findFirst()
                .orElseThrow();
        Branching b = States.randomPoint(state, channel, States.MASSIVE, random).orElseThrow();
        FourVector total = States.momentum(state, b.one).add(1, States.momentum(state, b.two));
        Vector3D axis = atRestOf(total, States.momentum(state, b.two)).normalize();
        Vector3D u = axis.orthogonal();
        Vector3D w = axis.crossProduct(u);
        long[] counts = new long[BINS];
        for (int n = 0; n < 20_000; n++) {
            Vector3D j = atRestOf(total, States.momentum(States.branched(state, b, random), b.j));
            counts[(int) (BINS * (0.5 + Math.atan2(j.dotProduct(w), j.dotProduct(u)) / (2 * Math.PI))) % BINS]++;
        }
        double[] flat = new double[BINS];
        Arrays.fill(flat, 1);
        // A uniform angle fails once in 10,000 seeds.
        assertTrue(new ChiSquareTest().chiSquareTest(flat, counts) > 1e-4, Arrays.toString(counts));
    }

    private static Vector3D atRestOf(FourVector total, FourVector p) {
        p.boostToRestOf(total, Math.sqrt(total.mass2()));
        return new Vector3D(p.x, p.y, p.z());
    }
}
