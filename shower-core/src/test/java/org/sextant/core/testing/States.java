package org.sextant.core.testing;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.sextant.core.internal.event.QuarkMasses;
import org.sextant.core.internal.kinematics.Azimuth;
import org.sextant.core.internal.kinematics.Branching;
import org.sextant.core.internal.kinematics.BranchingKind.Change;
import org.sextant.core.internal.kinematics.BranchingMaps;
import org.sextant.core.internal.shower.RandomStreams;
import org.sextant.core.internal.state.FourVector;
import org.sextant.core.internal.state.PartonState;

/** Builds, branches and rearranges states. */
public final class States {
    /** The seed of every test that draws random numbers. */
    public static final String SEED = "1";

    public static final QuarkMasses MASSIVE = new QuarkMasses(1.5, 4.8);

    private States() {}

    public static UniformRandomProvider random(long stream) {
        return RandomStreams.of(Long.parseLong(SEED), 0, 0, stream);
    }

    public static double logUniform(UniformRandomProvider random, double low, double high) {
        return low * Math.pow(high / low, random.nextDouble());
    }

    /** Appends a particle, and returns its slot. */
    public static int add(PartonState state, int id, double mass2, double px, double py, double pz) {
        int slot = state.add(id, mass2);
        state.setMomentum(slot, new FourVector().setOnShell(px, py, pz, mass2));
        return slot;
    }

    /** Links each slot's colour to the next one's anticolour. */
    public static void chain(PartonState state, int... slots) {
        for (int n = 1; n < slots.length; n++) {
            state.link(slots[n - 1], slots[n]);
        }
    }

    public static FourVector momentum(PartonState state, int slot) {
        return state.momentum(slot, new FourVector());
    }

    /** The largest difference between the Cartesian components of two vectors. */
    public static double distance(FourVector p, FourVector q) {
        FourVector d = new FourVector().setSum(1, p, -1, q);
        return Math.max(Math.max(Math.abs(d.e()), Math.abs(d.z())), Math.max(Math.abs(d.x), Math.abs(d.y)));
    }

    public static PartonState copy(PartonState state) {
        PartonState copy = new PartonState();
        copy.copyFrom(state);
        return copy;
    }

    public static PartonState branched(PartonState state, Branching b, UniformRandomProvider random) {
        PartonState daughters = new PartonState();
        new BranchingMaps().branch(state, b, new Azimuth().draw(random), daughters);
        return daughters;
    }

    /** Tries for a point of a channel, with both off-shellnesses spread over several orders of magnitude. */
    public static Optional<Branching> randomPoint(
            PartonState state, Channel channel, QuarkMasses masses, UniformRandomProvider random) {
        double low = 1e-4 * state.invariant(channel.one(), channel.two());
        double high = channel.reach(state);
        Optional<Branching> point = Optional.empty();
        for (int n = 0; n < 50 && point.isEmpty(); n++) {
            point = channel.at(state, masses, logUniform(random, low, high), logUniform(random, low, high));
        }
        return point;
    }

    /** The state after up to this many unordered branchings, of which about half change flavours. */
    public static PartonState afterRandomBranchings(
            PartonState born, int steps, QuarkMasses masses, UniformRandomProvider random) {
        PartonState state = born;
        for (int n = 0; n < steps; n++) {
            boolean emit = random.nextBoolean();
            List<Channel> channels = Channel.allOf(state).stream()
                    .filter(channel -> !emit || channel.kind().change == Change.EMISSION)
                    .toList();
            Optional<Branching> b = randomPoint(state, channels.get(random.nextInt(channels.size())), masses, random);
            if (b.isPresent()) {
                state = branched(state, b.get(), random);
            }
        }
        return state;
    }

    /** A new slot for each particle, with the final ones in random order. */
    public static int[] randomOrder(int size, UniformRandomProvider random) {
        int[] slots = new int[size];
        Arrays.setAll(slots, i -> i);
        for (int i = size - 1; i > PartonState.FIRST_FINAL; i--) {
            int other = random.nextInt(PartonState.FIRST_FINAL, i + 1);
            int kept = slots[i];
            slots[i] = slots[other];
            slots[other] = kept;
        }
        return slots;
    }

    /** The same state with each particle in its new slot. */
    public static PartonState reordered(PartonState state, int[] newSlots) {
        PartonState result = new PartonState();
        result.clear(state.isDecay());
        for (int i = 0; i < state.size(); i++) {
            result.add(0, 0);
        }
        for (int i = 0; i < state.size(); i++) {
            if (state.id(i) != 0) {
                result.setFlavour(newSlots[i], state.id(i), state.mass2(i));
                result.setMomentum(newSlots[i], momentum(state, i));
            }
            if (state.colourNeighbour(i) != PartonState.NONE) {
                result.link(newSlots[i], newSlots[state.colourNeighbour(i)]);
            }
        }
        return result;
    }

    /** Massless particles with no colours, each given by its PDG code, pT, rapidity and azimuth. */
    public static PartonState ofJets(double[][] particles) {
        PartonState state = new PartonState();
        state.add(21, 0);
        state.add(21, 0);
        for (double[] p : particles) {
            add(state, (int) p[0], 0, p[1] * Math.cos(p[3]), p[1] * Math.sin(p[3]), p[1] * Math.sinh(p[2]));
        }
        return state;
    }
}
