package org.sextant.core.internal.kinematics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sextant.core.internal.state.PartonState.NONE;
import static org.sextant.core.internal.state.PartonState.isIncoming;

import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.rng.UniformRandomProvider;
import org.sextant.core.internal.event.Pdg;
import org.sextant.core.internal.event.QuarkMasses;
import org.sextant.core.internal.state.FourVector;
import org.sextant.core.internal.state.PartonState;
import org.sextant.core.testing.Channel;
import org.sextant.core.testing.Process;
import org.sextant.core.testing.States;

/** The laws that every kind of branching obeys, with and without masses, in scatterings and decays. */
class BranchingMapsTest {
    /**
     * Of the total energy. The states have up to four unordered branchings, each down to 1e-4 of its antenna, so an
     * invariant can lose six of its sixteen digits.
     */
    private static final double ROUNDING = 1e-9;

    private record Sample(PartonState parents, Branching b, PartonState daughters, QuarkMasses masses) {
        double energy() {
            return States.momentum(daughters, 0).e()
                    + States.momentum(daughters, 1).e();
        }
    }

    @Property(seed = States.SEED)
    void momentumIsConserved(@ForAll BranchingKind kind, @ForAll boolean massive, @ForAll long stream) {
        Sample sample = sample(kind, massive, stream);
        FourVector balance = new FourVector();
        for (int i = 0; i < sample.daughters.size(); i++) {
            balance.add(isIncoming(i) ? -1 : 1, States.momentum(sample.daughters, i));
        }
        assertEquals(0, States.distance(balance, new FourVector()), ROUNDING * sample.energy());
    }

    @Property(seed = States.SEED)
    void daughtersHaveTheirMassesAndInvariants(
            @ForAll BranchingKind kind, @ForAll boolean massive, @ForAll long stream) {
        Sample sample = sample(kind, massive, stream);
        PartonState state = sample.daughters;
        double tolerance = ROUNDING * sample.energy() * sample.energy();
        for (int i = 0; i < state.size(); i++) {
            FourVector p = States.momentum(state, i);
            double mass2 = !Pdg.isParton(state.id(i))
                    ? sample.parents.mass2(i)
                    : isIncoming(i) ? 0 : sample.masses.mass2(state.id(i));
            assertEquals(mass2, p.mass2(), 1e-14 * p.e() * p.e()); // a few roundings of E^2
            assertTrue(p.plus >= 0 && p.minus >= 0);
            assertTrue(!isIncoming(i) || (p.x == 0 && p.y == 0));
        }
        Branching b = sample.b;
        assertEquals(b.invariants.s1j, state.invariant(b.one, b.j), tolerance);
        assertEquals(b.invariants.sj2, state.invariant(b.j, b.two), tolerance);
        assertEquals(b.invariants.s12, state.invariant(b.one, b.two), tolerance);
    }

    @Property(seed = States.SEED)
    void flavourAndColourAreConserved(@ForAll BranchingKind kind, @ForAll boolean massive, @ForAll long stream) {
        Sample sample = sample(kind, massive, stream);
        PartonState state = sample.daughters;
        assertArrayEquals(quarkNumbers(sample.parents), quarkNumbers(state));
        for (int i = 0; i < state.size(); i++) {
            int id = state.crossedId(i);
            int colour = state.colourNeighbour(i);
            int anticolour = state.anticolourNeighbour(i);
            assertEquals(id == Pdg.GLUON || (id > 0 && id <= Pdg.TOP), colour != NONE);
            assertEquals(id == Pdg.GLUON || (id < 0 && id >= -Pdg.TOP), anticolour != NONE);
            assertTrue(colour == NONE || (colour != i && state.anticolourNeighbour(colour) == i));
            assertTrue(anticolour == NONE || state.colourNeighbour(anticolour) == i);
        }
    }

    /** The daughters are put in random order first, as they are in an input event. */
    @Property(seed = States.SEED)
    void clusteringUndoesBranching(@ForAll BranchingKind kind, @ForAll boolean massive, @ForAll long stream) {
        Sample sample = sample(kind, massive, stream);
        int[] slots = States.randomOrder(sample.daughters.size(), States.random(stream));
        PartonState shuffled = States.reordered(sample.daughters, slots);
        Branching b = new Branching()
                .setClustering(shuffled, kind, slots[sample.b.one], slots[sample.b.j], slots[sample.b.two]);
        PartonState clustered = new PartonState();

        new BranchingMaps().cluster(shuffled, b, clustered);

        PartonState parents = sample.parents;
        assertEquals(parents.size(), clustered.size());
        for (int i = 0; i < parents.size(); i++) {
            int slot = slotAfter(i, slots, b);
            assertEquals(parents.id(i), clustered.id(slot));
            assertEquals(parents.mass2(i), clustered.mass2(slot));
            assertEquals(slotAfter(parents.colourNeighbour(i), slots, b), clustered.colourNeighbour(slot));
            assertEquals(slotAfter(parents.anticolourNeighbour(i), slots, b), clustered.anticolourNeighbour(slot));
            double distance = States.distance(States.momentum(parents, i), States.momentum(clustered, slot));
            assertEquals(0, distance, ROUNDING * sample.energy());
        }
    }

    /** A clustering moves the last particle to j's slot. */
    private static int slotAfter(int parent, int[] slots, Branching b) {
        return parent == NONE ? NONE : slots[parent] == slots.length - 1 ? b.j : slots[parent];
    }

    private static int[] quarkNumbers(PartonState state) {
        int[] numbers = new int[Pdg.TOP + 1];
        for (int i = 0; i < state.size(); i++) {
            if (Math.abs(state.id(i)) <= Pdg.TOP) {
                numbers[Math.abs(state.id(i))] += Integer.signum(state.id(i)) * (isIncoming(i) ? -1 : 1);
            }
        }
        return numbers;
    }

    private static Sample sample(BranchingKind kind, boolean massive, long stream) {
        UniformRandomProvider random = States.random(stream);
        QuarkMasses masses = massive ? States.MASSIVE : QuarkMasses.MASSLESS;
        while (true) {
            PartonState born = Process.values()[random.nextInt(Process.values().length)].randomState(masses, random);
            PartonState state = States.afterRandomBranchings(born, random.nextInt(4), masses, random);
            List<Channel> channels =
                    Channel.allOf(state).stream().filter(c -> c.kind() == kind).toList();
            Optional<Branching> b = channels.isEmpty()
                    ? Optional.empty()
                    : States.randomPoint(state, channels.get(random.nextInt(channels.size())), masses, random);
            if (b.isPresent()) {
                return new Sample(state, b.get(), States.branched(state, b.get(), random), masses);
            }
        }
    }
}
