package org.sextant.core.internal.sector;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.sextant.core.internal.event.Pdg;
import org.sextant.core.internal.event.QuarkMasses;
import org.sextant.core.internal.kinematics.Branching;
import org.sextant.core.internal.kinematics.BranchingKind;
import org.sextant.core.internal.kinematics.BranchingKind.Change;
import org.sextant.core.internal.kinematics.BranchingMaps;
import org.sextant.core.internal.sector.PlainSectors.Candidate;
import org.sextant.core.internal.state.PartonState;
import org.sextant.core.testing.Channel;
import org.sextant.core.testing.Process;
import org.sextant.core.testing.States;

/** The sector function on random states, and on exact ties. */
class SectorFunctionTest {
    private final SectorFunction sector = new SectorFunction();

    @Property(seed = States.SEED, tries = 3000)
    void agreesWithThePlainEnumeration(@ForAll Process process, @ForAll boolean massive, @ForAll long stream) {
        UniformRandomProvider random = States.random(stream);
        PartonState showered = randomState(process, massive ? States.MASSIVE : QuarkMasses.MASSLESS, random);
        PartonState state = States.reordered(showered, States.randomOrder(showered.size(), random));

        Optional<Candidate> found =
                Optional.ofNullable(sector.of(state, process.born)).map(SectorFunctionTest::named);

        assertEquals(new PlainSectors(state, process.born).sector(), found);
    }

    @Property(seed = States.SEED)
    void vetoKeepsAnEmissionOnlyInItsOwnSector(@ForAll Process process, @ForAll long stream) {
        UniformRandomProvider random = States.random(stream);
        PartonState parents = randomState(process, States.MASSIVE, random);
        List<Channel> emissions = Channel.allOf(parents).stream()
                .filter(channel -> channel.kind().change == Change.EMISSION)
                .toList();
        Channel channel = emissions.get(random.nextInt(emissions.size()));
        States.randomPoint(parents, channel, States.MASSIVE, random).ifPresent(b -> {
            PartonState state = States.branched(parents, b, random);
            boolean isOwn = new PlainSectors(state, process.born).sector().equals(Optional.of(named(b)));
            assertEquals(isOwn, new SectorVeto().accepts(b, state, process.born));
        });
    }

    @Property(seed = States.SEED, tries = 400)
    void followsAHistoryAsFreshSearchesDo(@ForAll Process process, @ForAll boolean massive, @ForAll long stream) {
        UniformRandomProvider random = States.random(stream);
        QuarkMasses masses = massive ? States.MASSIVE : QuarkMasses.MASSLESS;
        PartonState showered = States.afterRandomBranchings(process.randomState(masses, random), 30, masses, random);
        PartonState state = States.reordered(showered, States.randomOrder(showered.size(), random));

        for (Branching step = sector.of(state, process.born); step != null; ) {
            new BranchingMaps().cluster(States.copy(state), step, state);
            step = sector.ofClustered(state, process.born);
            assertEquals(
                    Optional.ofNullable(new SectorFunction().of(state, process.born))
                            .map(SectorFunctionTest::named),
                    Optional.ofNullable(step).map(SectorFunctionTest::named));
        }
    }

    /** Four gluons at right angles: every emission has exactly the same resolution. */
    @Test
    void tiedEmissionsGiveOneClusteringInAnyOrder() {
        PartonState state = cross(Pdg.GLUON, Pdg.GLUON, Pdg.GLUON, Pdg.GLUON);
        States.chain(state, 2, 3, 4, 5, 2);
        assertSameInAnyOrder(state, BranchingKind.FF_EMISSION);
    }

    /** Two pairs of one flavour at right angles: all four splittings tie. */
    @Test
    void tiedSplittingsGiveOneClusteringInAnyOrder() {
        PartonState state = cross(1, -1, 1, -1);
        States.chain(state, 2, 3);
        States.chain(state, 4, 5);
        assertSameInAnyOrder(state, BranchingKind.FF_SPLITTING);
    }

    private static PartonState cross(int... ids) {
        PartonState state = new PartonState();
        state.clear(true);
        States.add(state, Pdg.HIGGS, 128 * 128, 0, 0, 0);
        state.add(0, 0);
        States.add(state, ids[0], 0, 32, 0, 0);
        States.add(state, ids[1], 0, 0, 0, 32);
        States.add(state, ids[2], 0, -32, 0, 0);
        States.add(state, ids[3], 0, 0, 0, -32);
        return state;
    }

    /** 300 random orders miss one of the 24 for one seed in 10,000. */
    private void assertSameInAnyOrder(PartonState state, BranchingKind kind) {
        UniformRandomProvider random = States.random(0);
        Born born = Process.HIGGS_DECAY.born;
        Candidate first = named(requireNonNull(sector.of(state, born)));
        for (int n = 0; n < 300; n++) {
            int[] slots = States.randomOrder(state.size(), random);
            Candidate expected = new Candidate(kind, slots[first.one()], slots[first.j()], slots[first.two()]);
            assertEquals(expected, named(requireNonNull(sector.of(States.reordered(state, slots), born))));
        }
    }

    private static PartonState randomState(Process process, QuarkMasses masses, UniformRandomProvider random) {
        return States.afterRandomBranchings(process.randomState(masses, random), random.nextInt(8), masses, random);
    }

    private static Candidate named(Branching b) {
        return new Candidate(b.kind(), b.one, b.j, b.two);
    }
}
