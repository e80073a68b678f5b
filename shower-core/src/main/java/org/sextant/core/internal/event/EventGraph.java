package org.sextant.core.internal.event;

import java.util.Arrays;
import java.util.function.Supplier;

/**
 * An event as HepMC has it: particles that run between vertices in space and time. Mutable, and reused from event to
 * event so that filling it allocates nothing.
 *
 * <p>The first two particles are the beams. Every vertex has at least one particle that ends there and one that starts
 * there, and all that end there are listed before the first that starts there.
 */
public final class EventGraph {
    /** The start of a beam, and the end of a particle that does not decay. */
    public static final int NO_VERTEX = -1;

    /** HepMC's status of a particle that leaves the event. */
    public static final int FINAL = 1;

    /** HepMC's status of a hadron, tau or muon that has decayed. */
    public static final int DECAYED = 2;

    /** HepMC's status of a beam. */
    public static final int BEAM = 4;

    /** One particle, in GeV. */
    public static final class Node {
        public int id;
        public int status;
        public int colour;
        public int anticolour;
        public double px;
        public double py;
        public double pz;
        public double e;
        public double mass;

        /** As {@link Particle#spin}. */
        public double spin;

        /** As {@link Particle#lifetime}. */
        public double lifetime;

        /** The vertex at which the particle is made, or {@link #NO_VERTEX}. */
        public int start;

        /** The vertex at which it ends, or {@link #NO_VERTEX}. */
        public int end;

        public Node setMomentum(double newPx, double newPy, double newPz, double energy, double newMass) {
            px = newPx;
            py = newPy;
            pz = newPz;
            e = energy;
            mass = newMass;
            return this;
        }
    }

    /** A point in mm; the time is multiplied by the speed of light. */
    public static final class Vertex {
        public double x;
        public double y;
        public double z;
        public double t;

        /** Whether the vertex is anywhere but at the collision. */
        public boolean isDisplaced() {
            return x != 0 || y != 0 || z != 0 || t != 0;
        }
    }

    private Node[] nodes = new Node[0];
    private Vertex[] vertices = new Vertex[0];
    private int size;
    private int vertexCount;

    public void clear() {
        size = 0;
        vertexCount = 0;
    }

    /** The number of particles. */
    public int size() {
        return size;
    }

    public int vertexCount() {
        return vertexCount;
    }

    /** From 0. */
    public Node node(int i) {
        return nodes[i];
    }

    /** From 0. */
    public Vertex vertex(int v) {
        return vertices[v];
    }

    /** Appends a particle with no colour, spin, lifetime or end. The caller must set its momentum. */
    public Node add(int id, int status, int start) {
        if (size == nodes.length) {
            nodes = grow(nodes, Node::new);
        }
        Node node = nodes[size++];
        node.id = id;
        node.status = status;
        node.colour = 0;
        node.anticolour = 0;
        node.spin = Particle.UNPOLARISED;
        node.lifetime = 0;
        node.start = start;
        node.end = NO_VERTEX;
        return node;
    }

    /** Appends a vertex, and returns its number. */
    public int addVertex(double x, double y, double z, double t) {
        if (vertexCount == vertices.length) {
            vertices = grow(vertices, Vertex::new);
        }
        Vertex vertex = vertices[vertexCount];
        vertex.x = x;
        vertex.y = y;
        vertex.z = z;
        vertex.t = t;
        return vertexCount++;
    }

    private static <T> T[] grow(T[] full, Supplier<T> fresh) {
        T[] longer = Arrays.copyOf(full, 2 * full.length + 8);
        for (int i = full.length; i < longer.length; i++) {
            longer[i] = fresh.get();
        }
        return longer;
    }
}
