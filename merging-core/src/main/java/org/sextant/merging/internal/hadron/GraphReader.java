package org.sextant.merging.internal.hadron;

import static org.sextant.core.internal.event.EventGraph.NO_VERTEX;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.sextant.core.internal.event.EventGraph;
import org.sextant.core.internal.event.EventGraph.Node;
import org.sextant.core.internal.event.Particle;

/**
 * Makes a graph of a child's reply. Pythia gives each particle its mothers, where HepMC joins them at vertices, and
 * a particle can end at one vertex only. So all that are mothers of one particle end together. Owned by one thread.
 */
final class GraphReader {
    private static final int NONE = -1;
    private static final int SAME_MOTHERS = -1;
    private static final int COORDINATES = 4;

    /** By particle: another with which it ends, or itself; NONE unless it is a mother. A forest of disjoint sets. */
    private int[] fellows = new int[0];

    private int[] firstMothers = new int[0];

    /** By particle: where the coordinates of its start are among the reals, unless it has its neighbour's mothers. */
    private int[] places = new int[0];

    // The reply's numbers, and how many of each kind have been taken.
    private int[] integers = new int[0];
    private double[] reals = new double[0];
    private int nextInteger;
    private int nextReal;

    /** Replaces a graph. Its particles are in Pythia's order, in which a mother can follow her daughter. */
    void read(ByteBuffer reply, EventGraph graph) {
        int count = reply.getInt();
        if (fellows.length < count) {
            fellows = new int[2 * count];
            firstMothers = new int[2 * count];
            places = new int[2 * count];
        }
        takeNumbers(reply);
        Arrays.fill(fellows, 0, count, NONE);
        graph.clear();
        for (int i = 0; i < count; i++) {
            readParticle(graph);
            int mothers = integers[nextInteger++];
            if (mothers == SAME_MOTHERS) {
                firstMothers[i] = firstMothers[i - 1];
            } else {
                firstMothers[i] = join(mothers);
                places[i] = nextReal;
                nextReal += COORDINATES;
            }
        }
        for (int i = 0; i < count; i++) {
            if (firstMothers[i] != NONE) {
                graph.node(i).start = vertexOf(i, graph);
            }
        }
        for (int i = 0; i < count; i++) {
            if (fellows[i] != NONE) {
                graph.node(i).end = graph.node(root(i)).end;
            }
        }
    }

    private void takeNumbers(ByteBuffer reply) {
        int count = reply.getInt();
        integers = integers.length < count ? new int[2 * count] : integers;
        reply.asIntBuffer().get(integers, 0, count);
        count = reply.position(reply.position() + count * Integer.BYTES).getInt();
        reals = reals.length < count ? new double[2 * count] : reals;
        reply.asDoubleBuffer().get(reals, 0, count);
        nextInteger = 0;
        nextReal = 0;
    }

    /** The spins that Pythia gives to the partons of its showers are its own bookkeeping, and are left out. */
    private void readParticle(EventGraph graph) {
        Node node = graph.add(integers[nextInteger++], integers[nextInteger++], NO_VERTEX);
        node.colour = integers[nextInteger++];
        node.anticolour = integers[nextInteger++];
        node.setMomentum(reals[nextReal++], reals[nextReal++], reals[nextReal++], reals[nextReal++], reals[nextReal++]);
        double spin = reals[nextReal++];
        boolean coloured = node.colour != 0 || node.anticolour != 0;
        node.spin = coloured && node.status > Species.HARD_OUTGOING ? Particle.UNPOLARISED : spin;
    }

    /** Reads a particle's mothers, puts them in one set, and returns the first. */
    private int join(int mothers) {
        int first = NONE;
        for (int k = 0; k < mothers; k++) {
            int mother = integers[nextInteger++];
            if (fellows[mother] == NONE) {
                fellows[mother] = mother;
            }
            first = k == 0 ? mother : first;
            fellows[root(mother)] = root(first);
        }
        return first;
    }

    /** The vertex at which a particle's mothers end. Their first daughter gives it its place. */
    private int vertexOf(int daughter, EventGraph graph) {
        Node mother = graph.node(root(firstMothers[daughter]));
        if (mother.end == NO_VERTEX) {
            int at = places[daughter];
            mother.end = graph.addVertex(reals[at], reals[at + 1], reals[at + 2], reals[at + 3]);
        }
        return mother.end;
    }

    private int root(int particle) {
        int root = particle;
        while (fellows[root] != root) {
            root = fellows[root];
        }
        return root;
    }
}
