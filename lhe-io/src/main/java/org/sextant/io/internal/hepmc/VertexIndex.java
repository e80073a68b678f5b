package org.sextant.io.internal.hepmc;

import static org.sextant.core.internal.event.EventGraph.NO_VERTEX;

import java.util.Arrays;
import org.sextant.core.internal.event.EventGraph;

/**
 * Numbers a graph's vertices as HepMC does, in the order of their first outgoing particles, and lists the particles at
 * each. Reused by one thread.
 */
final class VertexIndex {
    /** The end of a list of particles. */
    static final int END = -1;

    // By vertex.
    private int[] numbers = new int[0];
    private int[] firstIn = new int[0];
    private int[] firstOut = new int[0];

    // By particle.
    private int[] nextIn = new int[0];
    private int[] nextOut = new int[0];

    /**
     * Indexes a graph.
     *
     * @throws IllegalArgumentException if the graph breaks the rules of an {@link EventGraph}
     */
    void index(EventGraph graph) {
        int vertices = graph.vertexCount();
        if (numbers.length < vertices) {
            numbers = new int[2 * vertices];
            firstIn = new int[2 * vertices];
            firstOut = new int[2 * vertices];
        }
        if (nextIn.length < graph.size()) {
            nextIn = new int[2 * graph.size()];
            nextOut = new int[2 * graph.size()];
        }
        Arrays.fill(firstIn, 0, vertices, END);
        Arrays.fill(firstOut, 0, vertices, END);
        for (int i = graph.size() - 1; i >= 0; i--) {
            EventGraph.Node node = graph.node(i);
            if (node.start != NO_VERTEX) {
                nextOut[i] = firstOut[node.start];
                firstOut[node.start] = i;
            }
            if (node.end != NO_VERTEX) {
                nextIn[i] = firstIn[node.end];
                firstIn[node.end] = i;
            }
        }
        if (graph.size() < 2 || number(graph) != vertices) {
            throw new IllegalArgumentException("an event needs 2 beams, and particles into and out of each vertex");
        }
    }

    /** Returns how many vertices have particles on both sides. */
    private int number(EventGraph graph) {
        int count = 0;
        for (int i = 0; i < graph.size(); i++) {
            int start = graph.node(i).start;
            if (start != NO_VERTEX && firstOut[start] == i && firstIn[start] != END) {
                numbers[start] = - ++count;
            }
        }
        return count;
    }

    /** The vertex's number in the file, from -1 downwards; 0 for no vertex. */
    int number(int vertex) {
        return vertex == NO_VERTEX ? 0 : numbers[vertex];
    }

    /** The first particle that ends at a vertex. */
    int firstIn(int vertex) {
        return firstIn[vertex];
    }

    /** The next particle that ends where this one does, or {@link #END}. */
    int nextIn(int particle) {
        return nextIn[particle];
    }

    /** The first particle that starts at a vertex. */
    int firstOut(int vertex) {
        return firstOut[vertex];
    }

    /** The next particle that starts where this one does, or {@link #END}. */
    int nextOut(int particle) {
        return nextOut[particle];
    }
}
