package org.sextant.core.internal.record;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sextant.core.internal.event.Beams;
import org.sextant.core.internal.event.Event;
import org.sextant.core.internal.event.EventGraph;
import org.sextant.core.internal.event.EventRecord;
import org.sextant.core.internal.event.Particle;
import org.sextant.core.internal.event.Pdg;
import org.sextant.core.internal.event.QuarkMasses;
import org.sextant.core.internal.state.FourVector;
import org.sextant.core.internal.state.PartonState;
import org.sextant.core.testing.States;

/** Whatever leaves the beams before the collision stays out of the shower's system, and comes out as it went in. */
class BeamRemnantsTest {
    private static final Beams LEPTONS = new Beams(-11, 11, 100, 100);
    private static final Beams PROTONS = new Beams(2212, 2212, 6500, 6500);
    private static final Beams HERA = new Beams(11, 2212, 27.5, 920);
    private static final double PROTON_MASS = 0.938;

    /** In GeV: rounding at the energy of a proton beam. */
    private static final double EXACT = 1e-8;

    private final Systems systems = new Systems();

    /** The beams are listed or not, and the photons are collinear or deflect their leptons. */
    @ParameterizedTest
    @CsvSource({"true, 0", "true, 3", "false, 0", "false, 3"})
    void photonsBesideTheCollisionAreRemnants(boolean listsBeams, double pT) {
        FourVector photon = massless(pT, 0, 30);
        FourVector first = minus(massless(0, 0, 100), photon);
        FourVector second = massless(0, 0, -100);
        List<Particle> event = new ArrayList<>();
        if (listsBeams) {
            event.add(line(-11, Particle.BEAM, 0, massless(0, 0, 100)));
            event.add(line(11, Particle.BEAM, 0, second));
        }
        event.add(line(-11, Particle.INCOMING, listsBeams ? 1 : 0, first));
        event.add(line(11, Particle.INCOMING, listsBeams ? 2 : 0, second));
        addQuarkPair(event, first, second);
        event.add(line(Pdg.PHOTON, Particle.FINAL, listsBeams ? 1 : 0, photon));

        List<Particle> written = loadAndWrite(event, LEPTONS, 1);

        assertEquals(100, written.get(0).pz(), EXACT);
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "0.01, 1", "3, 0"})
    void aFinalPhotonIsARemnantOnlyIfItIsCollinear(double pT, int remnants) {
        FourVector photon = massless(pT, 0, -30);
        List<Particle> event = incoming(-11, massless(0, 0, 100), 11, massless(0, 0, -100));
        addQuarkPair(event, massless(0, 0, 100), minus(massless(0, 0, -100), photon));
        event.add(line(Pdg.PHOTON, Particle.FINAL, 1, photon));

        loadAndWrite(event, LEPTONS, remnants);
    }

    /** Generators write the Z only near its mass shell, and that must make no other process of the event. */
    @Test
    void aZNextToAHardPhotonIsNoSystem() {
        FourVector photon = massless(20, 0, -30);
        FourVector rest = minus(massless(0, 0, -100), photon);
        List<Particle> event = incoming(-11, massless(0, 0, 100), 11, massless(0, 0, -100));
        event.add(line(Pdg.PHOTON, Particle.FINAL, 1, photon));
        event.add(line(Pdg.Z, Particle.RESONANCE, 1, massless(0, 0, 100).add(1, rest)));
        addQuarkPair(event, massless(0, 0, 100), rest);

        loader(LEPTONS).load(new Event(event, 1, 0, 0, 0), systems);

        assertEquals(1, systems.count());
    }

    @Test
    void beamsMayCrossAtAnAngleAndExceedTheirNominalEnergy() {
        FourVector first = massless(0.7, 0, 103);
        FourVector second = massless(0.7, 0, -99);
        List<Particle> event = incoming(-11, first, 11, second);
        addQuarkPair(event, first, second);

        List<Particle> written = loadAndWrite(event, LEPTONS, 0);

        assertEquals(0.7, written.get(0).px(), EXACT);
        assertEquals(103, written.get(0).pz(), EXACT);
    }

    /** The incoming particles are the protons themselves, or the virtual photons that they give up. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void intactProtonsAreRemnants(boolean photonsComeIn) {
        FourVector[] beams = {proton(0, 6500), proton(0, -6500)};
        FourVector[] intact = {proton(0.3, 6400), proton(-0.1, -6470)};
        FourVector first = minus(beams[0], intact[0]);
        FourVector second = minus(beams[1], intact[1]);
        List<Particle> event = photonsComeIn
                ? incoming(Pdg.PHOTON, first, Pdg.PHOTON, second)
                : incoming(Pdg.PROTON, beams[0], Pdg.PROTON, beams[1]);
        addQuarkPair(event, first, second);
        event.add(line(Pdg.PROTON, Particle.FINAL, 1, intact[0]));
        event.add(line(Pdg.PROTON, Particle.FINAL, 1, intact[1]));

        List<Particle> written = loadAndWrite(event, PROTONS, 2);

        assertEquals(Pdg.PROTON, written.get(1).id());
        assertEquals(-6500, written.get(1).pz(), EXACT);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.002})
    void aLeptonMayRadiateBeforeItMeetsAParton(double pT) {
        FourVector photon = massless(pT, 0, 7);
        FourVector quark = massless(0, 0, -90);
        List<Particle> event = incoming(11, massless(0, 0, 27.5), 2, quark);
        event.set(1, event.get(1).withColour(501, 0));
        FourVector[] pair = pairFrom(minus(massless(0, 0, 27.5), photon), quark);
        event.add(line(11, Particle.FINAL, 1, pair[0]));
        event.add(line(2, Particle.FINAL, 1, pair[1]).withColour(501, 0));
        event.add(line(Pdg.PHOTON, Particle.FINAL, 1, photon));

        List<Particle> written = loadAndWrite(event, HERA, 1);

        assertEquals(-90, written.get(1).pz(), EXACT);
    }

    @Test
    void photonsMayFuseToOneParticle() {
        FourVector first = massless(0, 0, 500);
        FourVector second = massless(0, 0, -7.8125);
        List<Particle> event = incoming(Pdg.PHOTON, first, Pdg.PHOTON, second);
        event.add(line(Pdg.HIGGS, Particle.FINAL, 1, new FourVector().setSum(1, first, 1, second)));

        assertEquals(125, loadAndWrite(event, PROTONS, 0).get(2).mass(), EXACT);
    }

    @Test
    void aProtonThatGivesUpAPartonCannotStayIntact() {
        FourVector first = massless(0, 0, 50);
        FourVector second = massless(0, 0, -50);
        List<Particle> event = incoming(2, first, -2, second);
        event.set(0, event.get(0).withColour(502, 0));
        event.set(1, event.get(1).withColour(0, 502));
        addQuarkPair(event, first, second);
        event.add(line(Pdg.PROTON, Particle.FINAL, 0, proton(0, 6000)));

        EventException fault =
                assertThrows(EventException.class, () -> loader(PROTONS).load(new Event(event, 1, 0, 0, 0), systems));

        assertTrue(fault.remedy().contains("diffractive"), fault::remedy);
    }

    /** Checks that the final particles are unchanged, and that momentum is conserved in the record and in the graph. */
    private List<Particle> loadAndWrite(List<Particle> event, Beams beams, int remnants) {
        loader(beams).load(new Event(event, 1, 0, 0, 0), systems);
        EventRecord record = new EventRecord();
        new EventBuilder(beams).fill(systems, record);
        List<Particle> written = record.particles();
        List<Particle> finals =
                event.stream().filter(p -> p.status() == Particle.FINAL).toList();

        assertEquals(finals.size() - remnants, systems.get(0).size() - PartonState.FIRST_FINAL);
        assertEquals(finals.size() + 2, written.size());
        FourVector balance = new FourVector();
        written.forEach(p -> balance.add(p.status(), momentum(p)));
        assertEquals(0, States.distance(balance, new FourVector()), EXACT);
        for (int n = 0; n < finals.size(); n++) {
            assertEquals(finals.get(n).id(), written.get(n + 2).id());
            assertEquals(0, States.distance(momentum(finals.get(n)), momentum(written.get(n + 2))), EXACT);
        }
        checkGraph(new GraphBuilder(beams).build(record, event), finals.size());
        return written;
    }

    private static void checkGraph(EventGraph graph, int finals) {
        int hardVertex = EventGraph.NO_VERTEX;
        int found = 0;
        for (int n = 0; n < graph.size(); n++) {
            hardVertex = graph.node(n).status == 21 ? graph.node(n).end : hardVertex;
            found += graph.node(n).status == EventGraph.FINAL ? 1 : 0;
        }
        double[] balance = new double[2];
        for (int n = 0; n < graph.size(); n++) {
            EventGraph.Node node = graph.node(n);
            int sign = node.end == hardVertex ? 1 : node.start == hardVertex ? -1 : 0;
            balance[0] += sign * node.e;
            balance[1] += sign * node.px;
        }
        assertEquals(finals, found);
        assertArrayEquals(new double[2], balance, EXACT);
    }

    private static EventLoader loader(Beams beams) {
        return new EventLoader(beams, QuarkMasses.MASSLESS, id -> true, false);
    }

    private static List<Particle> incoming(int idA, FourVector a, int idB, FourVector b) {
        return new ArrayList<>(List.of(line(idA, Particle.INCOMING, 0, a), line(idB, Particle.INCOMING, 0, b)));
    }

    /** Their mother is the last line. */
    private static void addQuarkPair(List<Particle> event, FourVector first, FourVector second) {
        FourVector[] pair = pairFrom(first, second);
        int mother = event.size();
        event.add(line(1, Particle.FINAL, mother, pair[0]).withColour(501, 0));
        event.add(line(-1, Particle.FINAL, mother, pair[1]).withColour(0, 501));
    }

    private static FourVector[] pairFrom(FourVector first, FourVector second) {
        FourVector total = new FourVector().setSum(1, first, 1, second);
        double mass = Math.sqrt(total.mass2());
        FourVector one = massless(0.24 * mass, 0.32 * mass, 0.3 * mass).boostFromRestOf(total, mass);
        return new FourVector[] {one, minus(total, one)};
    }

    private static Particle line(int id, int status, int mother, FourVector p) {
        double mass = id == Pdg.PROTON ? PROTON_MASS : id == Pdg.Z || id == Pdg.HIGGS ? Math.sqrt(p.mass2()) : 0;
        return new Particle(id, status, mother, 0, 0, p.x, p.y, p.z(), p.e(), mass);
    }

    private static FourVector momentum(Particle p) {
        return new FourVector().set(p.e() + p.pz(), p.e() - p.pz(), p.px(), p.py());
    }

    private static FourVector massless(double px, double py, double pz) {
        return new FourVector().setOnShell(px, py, pz, 0);
    }

    private static FourVector proton(double px, double pz) {
        return new FourVector().setOnShell(px, 0, pz, PROTON_MASS * PROTON_MASS);
    }

    private static FourVector minus(FourVector p, FourVector q) {
        return new FourVector().setSum(1, p, -1, q);
    }
}
