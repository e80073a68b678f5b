package org.sextant.core.internal.record;

import static org.sextant.core.internal.event.EventGraph.NO_VERTEX;
import static org.sextant.core.internal.state.PartonState.FIRST_FINAL;
import static org.sextant.core.internal.state.PartonState.NONE;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.List;
import org.sextant.core.internal.event.Beams;
import org.sextant.core.internal.event.EventGraph;
import org.sextant.core.internal.event.EventGraph.Node;
import org.sextant.core.internal.event.EventGraph.Vertex;
import org.sextant.core.internal.event.EventRecord;
import org.sextant.core.internal.event.EventRecord.Line;
import org.sextant.core.internal.event.Particle;
import org.sextant.core.internal.event.Pdg;

/**
 * Joins an event's hard process and its showered particles in one graph, with the status codes of Pythia 8, which
 * detector simulations and analyses look for. Owned by one thread.
 *
 * <p>A beam leads to the parton that it gives up after the shower, and that to the parton which enters the hard
 * process. Each particle of the hard process leads to its own copy after the shower, and to the partons that it
 * radiated. A resonance's copy then decays in the same manner, at the place where its lifetime ends. Momentum is
 * conserved in the hard collision and in each decay; a particle and its copy differ by their recoil.
 */
public final class GraphBuilder {
    private static final int HARD_INCOMING = 21;
    private static final int HARD_RESONANCE = 22;
    private static final int HARD_OUTGOING = 23;
    private static final int SHOWER_INCOMING = 41;
    private static final int RECOILED_IN_DECAY = 52;
    private static final int RECOILED = 62;

    /** The hard process's colour tags count from here, so that they differ from those after the shower. */
    private static final int FIRST_HARD_TAG = 101;

    private static final double PROTON_MASS = 0.938272; // GeV

    /** Keeps the vertex of an absurd lifetime finite; in mm/GeV. */
    private static final double LONGEST_FLIGHT = 1e100;

    private final Beams beams;
    private final DecayFrames frames;
    private final EventGraph graph = new EventGraph();

    /** For each line of the input: its line in the showered record, or NONE. */
    private final IntArrayList showered = new IntArrayList();

    /** For each line of the input: the node from which its copy and its radiation come, or NONE. */
    private final IntArrayList sources = new IntArrayList();

    /** For each line of the input: whether it has coloured descendants, so that the shower changes its decay. */
    private final BitSet radiates = new BitSet();

    private final IntArrayList hardTags = new IntArrayList();

    public GraphBuilder(Beams beams) {
        this.beams = beams;
        frames = new DecayFrames(beams);
    }

    /**
     * Builds the graph with no allocation. The next call overwrites it.
     *
     * @param full as the {@link RecordRestorer} fills it
     * @param input the particles from which the event's systems were loaded
     */
    public EventGraph build(EventRecord full, List<Particle> input) {
        graph.clear();
        index(full, input);
        addBeam(beams.a().id(), beams.a().energy(), +1);
        addBeam(beams.b().id(), beams.b().energy(), -1);
        for (int side = 0; side < FIRST_FINAL; side++) {
            Line line = full.line(side);
            if (line.colour != 0 || line.anticolour != 0) {
                addShowered(line, SHOWER_INCOMING, endOf(graph.node(side)));
                sources.set(line.origin, graph.size() - 1);
            } else {
                sources.set(line.origin, side);
            }
        }
        Node first = addHardIncoming(full.line(0).origin, input);
        Node second = addHardIncoming(full.line(1).origin, input);
        second.end = endOf(first);
        addProducts(Ancestry.HARD, second.end, full, input);
        for (int i = FIRST_FINAL; i < full.size(); i++) {
            Line line = full.line(i);
            if (line.isEmitted) {
                addShowered(line, EventGraph.FINAL, endOf(graph.node(sources.getInt(line.origin))));
            } else if (line.fromBeam != NONE) {
                addShowered(line, EventGraph.FINAL, endOf(graph.node(line.fromBeam)));
            }
        }
        return graph;
    }

    private void index(EventRecord full, List<Particle> input) {
        hardTags.clear();
        showered.clear();
        sources.clear();
        radiates.clear();
        for (int n = 0; n < input.size(); n++) {
            showered.add(NONE);
            sources.add(NONE);
        }
        for (int i = 0; i < full.size(); i++) {
            Line line = full.line(i);
            if (!line.isEmitted) {
                showered.set(line.origin, i);
            }
            if (line.status == Particle.FINAL && (line.colour != 0 || line.anticolour != 0)) {
                int above = Ancestry.resonanceAbove(input, line.origin);
                for (; above != Ancestry.HARD; above = Ancestry.resonanceAbove(input, above)) {
                    radiates.set(above);
                }
            }
        }
    }

    private void addBeam(int id, double energy, int direction) {
        double mass = Math.abs(id) == Pdg.PROTON ? Math.min(PROTON_MASS, energy) : 0;
        graph.add(id, EventGraph.BEAM, NO_VERTEX)
                .setMomentum(0, 0, direction * Math.sqrt((energy - mass) * (energy + mass)), energy, mass);
    }

    private Node addHardIncoming(int n, List<Particle> input) {
        return addHard(input.get(n), HARD_INCOMING, endOf(graph.node(sources.getInt(n))));
    }

    /** Products that only ever move together with their resonance are the same before and after the shower. */
    private void addProducts(int resonance, int vertex, EventRecord full, List<Particle> input) {
        boolean twice = resonance == Ancestry.HARD || radiates.get(resonance);
        for (int n = 0; twice && n < input.size(); n++) {
            if (isProduct(n, resonance, full, input)) {
                Particle product = input.get(n);
                addHard(product, product.status() == Particle.FINAL ? HARD_OUTGOING : HARD_RESONANCE, vertex);
                sources.set(n, graph.size() - 1);
            }
        }
        for (int n = 0; n < input.size(); n++) {
            if (showered.getInt(n) != NONE && isProduct(n, resonance, full, input)) {
                Line line = full.line(showered.getInt(n));
                int start = twice ? endOf(graph.node(sources.getInt(n))) : vertex;
                Node copy = addShowered(line, statusOf(line, twice), start);
                if (line.status == Particle.RESONANCE) {
                    frames.enter(input.get(n), copy);
                    addProducts(n, decayOf(copy), full, input);
                    frames.leave();
                }
            }
        }
    }

    /** A final particle has no showered line if the merging has clustered it away. */
    private boolean isProduct(int n, int resonance, EventRecord full, List<Particle> input) {
        int status = input.get(n).status();
        boolean listed = showered.getInt(n) == NONE
                ? status == Particle.FINAL
                : status != Particle.INCOMING && full.line(showered.getInt(n)).fromBeam == NONE;
        return listed && Ancestry.resonanceAbove(input, n) == resonance;
    }

    private static int statusOf(Line line, boolean isCopy) {
        if (line.status == Particle.FINAL) {
            return EventGraph.FINAL;
        } else if (Pdg.isLepton(line.id) || isHadron(line.id)) {
            return EventGraph.DECAYED;
        } else if (!isCopy) {
            return HARD_RESONANCE;
        }
        return line.mother > FIRST_FINAL ? RECOILED_IN_DECAY : RECOILED;
    }

    /** The last three digits of a hadron's code give two of its quarks and its spin. */
    private static boolean isHadron(int id) {
        int code = Math.abs(id);
        return code < 1_000_000 && code / 100 % 10 != 0 && code / 10 % 10 != 0;
    }

    private Node addHard(Particle particle, int status, int start) {
        Node node = graph.add(particle.id(), status, start);
        frames.move(particle, node);
        node.colour = hardTag(particle.colour());
        node.anticolour = hardTag(particle.anticolour());
        node.spin = particle.spin();
        return node;
    }

    private int hardTag(int tag) {
        if (tag != 0 && !hardTags.contains(tag)) {
            hardTags.add(tag);
        }
        return tag == 0 ? 0 : FIRST_HARD_TAG + hardTags.indexOf(tag);
    }

    private Node addShowered(Line line, int status, int start) {
        Node node = graph.add(line.id, status, start).setMomentum(line.px, line.py, line.pz, line.e, line.mass);
        node.colour = line.colour;
        node.anticolour = line.anticolour;
        node.spin = line.spin;
        node.lifetime = line.lifetime;
        return node;
    }

    /** The vertex at which a particle ends. Unless it has one, that is made at the place where it starts. */
    private int endOf(Node node) {
        return node.end != NO_VERTEX ? node.end : endAfter(node, 0);
    }

    /** A particle with the proper lifetime tau flies by tau p / m. */
    private int decayOf(Node node) {
        boolean flies = node.lifetime > 0 && node.mass > 0;
        return endAfter(node, flies ? Math.min(node.lifetime / node.mass, LONGEST_FLIGHT) : 0);
    }

    private int endAfter(Node node, double flight) {
        node.end = graph.addVertex(flight * node.px, flight * node.py, flight * node.pz, flight * node.e);
        if (node.start != NO_VERTEX) {
            Vertex start = graph.vertex(node.start);
            Vertex end = graph.vertex(node.end);
            end.x += start.x;
            end.y += start.y;
            end.z += start.z;
            end.t += start.t;
        }
        return node.end;
    }
}
