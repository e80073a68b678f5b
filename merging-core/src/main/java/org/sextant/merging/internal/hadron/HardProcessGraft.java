package org.sextant.merging.internal.hadron;

import static org.sextant.core.internal.event.EventGraph.FINAL;
import static org.sextant.core.internal.event.EventGraph.NO_VERTEX;
import static org.sextant.merging.internal.hadron.Species.HARD_INCOMING;
import static org.sextant.merging.internal.hadron.Species.HARD_OUTGOING;
import static org.sextant.merging.internal.hadron.Species.HARD_RESONANCE;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sextant.core.internal.event.EventGraph;
import org.sextant.core.internal.event.EventGraph.Node;
import org.sextant.core.internal.event.EventGraph.Vertex;
import org.sextant.core.internal.state.FourVector;

/**
 * Puts the true hard process into Pythia's graph. Pythia is handed the showered event, and lists every parton of it as
 * part of the hard process. Analyses and detector simulations look there for the particles of the matrix element. So
 * those are taken from Sextant's graph, and Pythia's become their copies and their radiation.
 *
 * <p>A particle is recognised in the other graph by its code and its momentum.
 */
final class HardProcessGraft {
    // Pythia's statuses for what its own showers make.
    private static final int SHOWER_INCOMING = 41;
    private static final int INITIAL_RADIATION = 43;
    private static final int RECOILED = 44;
    private static final int FINAL_RADIATION = 51;

    private final EventGraph showered;
    private final EventGraph whole;

    private HardProcessGraft(EventGraph showered, EventGraph whole) {
        this.showered = showered;
        this.whole = whole;
    }

    /** Changes {@code whole}, which Pythia made of the showered event. The new particles come last. */
    static void apply(EventGraph showered, EventGraph whole) {
        new HardProcessGraft(showered, whole).graftCollision();
    }

    private void graftCollision() {
        List<Node> ours = incoming(showered);
        List<Node> theirs = incoming(whole);
        if (ours.size() != 2 || theirs.size() != 2) {
            return;
        }
        int collision = theirs.get(0).end;
        List<Node> unplaced = leaving(whole, collision);
        for (int side = 0; side < 2; side++) {
            Node initiator = theirs.get(side);
            initiator.status = SHOWER_INCOMING;
            initiator.end = vertexAt(collision);
            GraphOrder.copy(ours.get(side), initiator.end, whole).end = collision;
            for (Node emitted : leaving(showered, ours.get(side).start)) {
                if (emitted.status == FINAL) {
                    place(emitted, unplaced, initiator.end, INITIAL_RADIATION);
                }
            }
        }
        graftProducts(ours.get(0).end, collision, unplaced);
        for (Node remnant : unplaced) {
            remnant.start = theirs.get(remnant.pz > 0 ? 0 : 1).end;
        }
    }

    /** Inserts the products of one of our vertices at one of Pythia's, and returns them. */
    private List<Node> graftProducts(int ours, int theirs, List<Node> unplaced) {
        List<Node> inserted = new ArrayList<>();
        List<Node> lonely = new ArrayList<>();
        for (Node product : leaving(showered, ours)) {
            int end = NO_VERTEX;
            for (Node child : leaving(showered, product.end)) {
                Node match = place(child, unplaced, theirs, child.status == FINAL ? FINAL_RADIATION : RECOILED);
                if (match != null) {
                    end = end == NO_VERTEX ? vertexAt(theirs) : end;
                    match.start = end;
                    graftDecay(child, match);
                }
            }
            if (end == NO_VERTEX) {
                lonely.add(product);
            } else {
                Node node = GraphOrder.copy(product, theirs, whole);
                node.end = end;
                // Pythia has decayed it, though the input did not.
                node.status = Species.isHeavy(node.id) && !reachesTheEnd(node) ? HARD_RESONANCE : node.status;
                inserted.add(node);
            }
        }
        for (Node boson : List.copyOf(unplaced)) {
            if (boson.status == HARD_RESONANCE) {
                inserted.add(motherOfLeptons(boson, lonely, theirs));
                unplaced.remove(boson);
            }
        }
        // A parton that a subtraction has clustered away leads to nothing, but is still part of the hard process.
        lonely.forEach(product -> inserted.add(GraphOrder.copy(product, theirs, whole)));
        return inserted;
    }

    /** A decay that Sextant showered has its products twice in our graph. They follow the resonance's last recoil. */
    private void graftDecay(Node ourResonance, Node theirResonance) {
        if (ourResonance.end == NO_VERTEX || !wasShowered(ourResonance.end)) {
            return;
        }
        Node last = lastCopy(theirResonance);
        if (last.end == NO_VERTEX) {
            return;
        }
        FourVector before = momentum(ourResonance);
        FourVector after = momentum(last);
        for (Node product : graftProducts(ourResonance.end, last.end, leaving(whole, last.end))) {
            FourVector p =
                    momentum(product).boostToRestOf(before, ourResonance.mass).boostFromRestOf(after, last.mass);
            product.setMomentum(p.x, p.y, p.z(), p.e(), product.mass);
        }
    }

    /** The Z or W that the child gave to a lepton pair stands for that pair in the hard process. */
    private Node motherOfLeptons(Node boson, List<Node> lonely, int vertex) {
        FourVector sum = new FourVector();
        for (Node lepton : leaving(whole, lastCopy(boson).end)) {
            Node ours = takeNearest(lepton, lonely);
            sum.add(1, momentum(ours == null ? lepton : ours));
        }
        Node node = GraphOrder.copy(boson, vertex, whole).setMomentum(sum.x, sum.y, sum.z(), sum.e(), boson.mass);
        node.end = vertexAt(vertex);
        boson.start = node.end;
        boson.status = RECOILED;
        return node;
    }

    private boolean wasShowered(int decay) {
        return leaving(showered, decay).stream()
                .allMatch(product -> product.status == HARD_OUTGOING
                        || (product.status == HARD_RESONANCE
                                && leaving(showered, product.end).stream().anyMatch(copy -> copy.id == product.id)));
    }

    /** Finds one of our particles among Pythia's, and gives that a new start and, unless it is final, a new status. */
    private static @Nullable Node place(Node ours, List<Node> unplaced, int start, int status) {
        Node match = takeNearest(ours, unplaced);
        if (match != null) {
            match.start = start;
            match.status = match.status == HARD_RESONANCE ? RECOILED : Species.isHard(match) ? status : match.status;
        }
        return match;
    }

    private static @Nullable Node takeNearest(Node wanted, List<Node> candidates) {
        Node nearest = null;
        double least = Double.POSITIVE_INFINITY;
        for (Node node : candidates) {
            double distance =
                    (Math.abs(node.px - wanted.px) + Math.abs(node.py - wanted.py) + Math.abs(node.pz - wanted.pz))
                            / (node.e + wanted.e);
            if (node.id == wanted.id && distance < least) {
                nearest = node;
                least = distance;
            }
        }
        candidates.remove(nearest);
        return nearest;
    }

    private boolean reachesTheEnd(Node particle) {
        return lastCopy(particle).status == FINAL;
    }

    private Node lastCopy(Node particle) {
        for (Node child : leaving(whole, particle.end)) {
            if (child.id == particle.id) {
                return lastCopy(child);
            }
        }
        return particle;
    }

    private int vertexAt(int other) {
        Vertex place = whole.vertex(other);
        return whole.addVertex(place.x, place.y, place.z, place.t);
    }

    /** The two particles that collide, the one along +z first. */
    private static List<Node> incoming(EventGraph graph) {
        List<Node> nodes = new ArrayList<>();
        for (int i = 0; i < graph.size() && nodes.size() < 2; i++) {
            if (graph.node(i).status == HARD_INCOMING) {
                nodes.add(graph.node(i));
            }
        }
        return nodes;
    }

    private static List<Node> leaving(EventGraph graph, int vertex) {
        List<Node> nodes = new ArrayList<>();
        for (int i = 0; vertex != NO_VERTEX && i < graph.size(); i++) {
            if (graph.node(i).start == vertex) {
                nodes.add(graph.node(i));
            }
        }
        return nodes;
    }

    private static FourVector momentum(Node node) {
        return new FourVector().set(node.e + node.pz, node.e - node.pz, node.px, node.py);
    }
}
