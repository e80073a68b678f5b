package org.sextant.merging.internal.hadron;

import static org.sextant.core.internal.event.EventGraph.DECAYED;
import static org.sextant.core.internal.event.EventGraph.FINAL;
import static org.sextant.core.internal.event.EventGraph.NO_VERTEX;

import java.util.Arrays;
import org.sextant.core.internal.event.EventGraph;
import org.sextant.core.internal.event.EventGraph.Node;
import org.sextant.core.internal.event.EventGraph.Vertex;
import org.sextant.core.internal.event.Pdg;

/**
 * Keeps of a whole event what analyses use: the beams, the hard process, each resonance as it decays, the final
 * particles, and the decayed taus and c and b hadrons. It also keeps each hadron that decays to a lepton or photon,
 * since an analysis would otherwise take those for prompt.
 *
 * <p>A particle comes from its nearest ancestor that is kept. A string has many partons for mothers, so its hadrons
 * come from the beams instead. Owned by one thread.
 */
final class ShortRecord {
    private static final int NONE = -1;

    /** What a vertex of the whole event is to the short one. Reused. */
    private static final class Joint {
        int mothers;
        int motherId;
        boolean joinsHardIncoming;
        boolean makesLeptonOrPhoton;
        boolean copiesItsMother;

        /** The vertex of the whole event at which the nearest kept ancestors end, or NONE for the beams. */
        int anchor;

        /** Its number in the short record, once a kept particle starts there. */
        int number;
    }

    private Joint[] joints = new Joint[0];
    private final EventGraph graph = new EventGraph();

    /** The short form of a graph whose mothers precede their daughters. The next call overwrites it. */
    EventGraph of(EventGraph whole) {
        survey(whole);
        graph.clear();
        Vertex collision = whole.vertex(whole.node(0).end);
        int beams = graph.addVertex(collision.x, collision.y, collision.z, collision.t);
        GraphOrder.copy(whole.node(0), NO_VERTEX, graph);
        GraphOrder.copy(whole.node(1), NO_VERTEX, graph);
        for (int i = 2; i < whole.size(); i++) {
            Node node = whole.node(i);
            int anchor = joints[node.start].anchor;
            boolean kept = isKept(node);
            if (kept) {
                GraphOrder.copy(node, anchor == NONE ? beams : numberOf(anchor, whole), graph).end = node.end;
            }
            if (node.end != NO_VERTEX) {
                Joint end = joints[node.end];
                end.anchor = end.mothers > 1 && !end.joinsHardIncoming ? NONE : kept ? node.end : anchor;
            }
        }
        for (int i = 0; i < graph.size(); i++) {
            Node node = graph.node(i);
            node.end = i < 2 ? beams : node.end == NO_VERTEX ? NO_VERTEX : joints[node.end].number;
        }
        return graph;
    }

    private boolean isKept(Node node) {
        if (node.status == FINAL || Species.isHard(node)) {
            return true;
        } else if (node.end == NO_VERTEX) {
            return false;
        }
        Joint end = joints[node.end];
        return node.status == DECAYED
                ? Pdg.isLepton(node.id) || Species.hasHeavyQuark(node.id) || end.makesLeptonOrPhoton
                : Species.isHeavy(node.id) && end.mothers == 1 && !end.copiesItsMother;
    }

    private int numberOf(int vertex, EventGraph whole) {
        Joint joint = joints[vertex];
        if (joint.number == NO_VERTEX) {
            Vertex place = whole.vertex(vertex);
            joint.number = graph.addVertex(place.x, place.y, place.z, place.t);
        }
        return joint.number;
    }

    private void survey(EventGraph whole) {
        if (joints.length < whole.vertexCount()) {
            joints = new Joint[2 * whole.vertexCount()];
            Arrays.setAll(joints, v -> new Joint());
        }
        for (int v = 0; v < whole.vertexCount(); v++) {
            Joint joint = joints[v];
            joint.mothers = 0;
            joint.makesLeptonOrPhoton = false;
            joint.copiesItsMother = false;
            joint.anchor = NONE;
            joint.number = NO_VERTEX;
        }
        for (int i = 0; i < whole.size(); i++) {
            Node node = whole.node(i);
            if (node.start != NO_VERTEX) {
                Joint start = joints[node.start];
                start.makesLeptonOrPhoton |= Pdg.isLepton(node.id) || node.id == Pdg.PHOTON;
                start.copiesItsMother |= node.id == start.motherId;
            }
            if (node.end != NO_VERTEX) {
                Joint end = joints[node.end];
                end.mothers++;
                end.motherId = node.id;
                end.joinsHardIncoming = node.status == Species.HARD_INCOMING;
            }
        }
    }
}
