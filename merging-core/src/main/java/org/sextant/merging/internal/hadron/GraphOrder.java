package org.sextant.merging.internal.hadron;

import static org.sextant.core.internal.event.EventGraph.NO_VERTEX;

import java.util.Arrays;
import org.sextant.core.internal.event.EventGraph;
import org.sextant.core.internal.event.EventGraph.Node;
import org.sextant.core.internal.event.EventGraph.Vertex;

/** Lists a graph's particles with all mothers before their daughters, as the writers need. Owned by one thread. */
final class GraphOrder {
    private static final int END = -1;

    // By vertex: the incoming particles that are not yet listed, and the first outgoing one.
    private int[] waiting = new int[0];
    private int[] firstOut = new int[0];

    // By particle: the next that starts where it does. By place in the result: the particle there.
    private int[] nextOut = new int[0];
    private int[] order = new int[0];

    /**
     * Replaces {@code sorted} by the same graph, generation by generation from the two beams, which must come first.
     * Returns false if some particle does not descend from them, or descends from itself.
     */
    boolean sort(EventGraph graph, EventGraph sorted) {
        index(graph);
        sorted.clear();
        for (int v = 0; v < graph.vertexCount(); v++) {
            Vertex vertex = graph.vertex(v);
            sorted.addVertex(vertex.x, vertex.y, vertex.z, vertex.t);
        }
        int listed = 2;
        order[0] = 0;
        order[1] = 1;
        for (int place = 0; place < listed; place++) {
            Node node = graph.node(order[place]);
            copy(node, node.start, sorted).end = node.end;
            if (node.end != NO_VERTEX && --waiting[node.end] == 0) {
                for (int out = firstOut[node.end]; out != END; out = nextOut[out]) {
                    order[listed++] = out;
                }
            }
        }
        return listed == graph.size();
    }

    /** Appends a particle to a graph, with another start and with no end. */
    static Node copy(Node from, int start, EventGraph to) {
        Node node = to.add(from.id, from.status, start).setMomentum(from.px, from.py, from.pz, from.e, from.mass);
        node.colour = from.colour;
        node.anticolour = from.anticolour;
        node.spin = from.spin;
        node.lifetime = from.lifetime;
        return node;
    }

    private void index(EventGraph graph) {
        if (waiting.length < graph.vertexCount()) {
            waiting = new int[2 * graph.vertexCount()];
            firstOut = new int[2 * graph.vertexCount()];
        }
        if (order.length < graph.size()) {
            order = new int[2 * graph.size()];
            nextOut = new int[2 * graph.size()];
        }
        Arrays.fill(waiting, 0, graph.vertexCount(), 0);
        Arrays.fill(firstOut, 0, graph.vertexCount(), END);
        for (int i = graph.size() - 1; i >= 0; i--) {
            Node node = graph.node(i);
            if (node.start != NO_VERTEX && i >= 2) {
                nextOut[i] = firstOut[node.start];
                firstOut[node.start] = i;
            }
            if (node.end != NO_VERTEX) {
                waiting[node.end]++;
            }
        }
    }
}
