package org.sextant.me.internal;

import static org.sextant.me.internal.Structure.MINUS;
import static org.sextant.me.internal.Structure.PLUS;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sextant.me.internal.Segment.Kind;
import org.sextant.me.internal.Segment.Vertex;

/**
 * The recursion of Berends and Giele, Nucl. Phys. B306 (1988) 759, carried out on symbols. It builds the graph of the
 * currents that amplitudes need. A current is made once for all orderings and helicities that share it, and a block of
 * a spinor that chirality forbids is never made.
 */
final class Recursion {
    private static final int FERMION_PROPAGATOR_SIZE = Slots.VECTOR + Slots.COMPLEX;
    private static final int VERTEX_MOMENTA_SIZE = 12;

    private final Structure structure;
    private final Map<Integer, Node> momenta = new HashMap<>();
    private final Map<Long, Node> vertexMomenta = new HashMap<>();
    private final Map<Integer, Node> propagators = new HashMap<>();
    private final Map<Segment, Map<Integer, Node>> amplitudes = new HashMap<>();

    Recursion(Structure structure) {
        this.structure = structure;
    }

    /** The sum of an ordering's diagrams: the amputated current of all other legs, closed with the root. */
    Node amplitude(Segment whole, int root, int configuration) {
        return amplitudes
                .computeIfAbsent(whole, segment -> new HashMap<>())
                .computeIfAbsent(configuration, key -> close(whole, root, configuration));
    }

    private Node close(Segment whole, int root, int configuration) {
        Node amplitude = new Node(Slots.COMPLEX);
        if (whole.kind == Kind.GLUON) {
            Node polarisation = Node.given(Slots.external(root, Helicities.state(configuration, root)));
            amplitude.add(Instruction.VECTOR_PRODUCT, amputated(whole, configuration, 0), polarisation);
        } else {
            amplitude.add(
                    Instruction.SPINOR_PRODUCT,
                    amputated(whole, configuration, PLUS),
                    spinor(root, configuration, PLUS));
            amplitude.add(
                    Instruction.SPINOR_PRODUCT,
                    spinor(root, configuration, MINUS),
                    amputated(whole, configuration, MINUS));
        }
        return amplitude.orZero();
    }

    private Node spinor(int leg, int configuration, int block) {
        int state = Helicities.state(configuration, leg);
        return state == block || structure.isMassive(leg) ? Node.given(Slots.spinor(leg, state, block)) : Node.ZERO;
    }

    private Node vector(Segment segment, int configuration) {
        return current(segment, configuration, 0);
    }

    private Node current(Segment segment, int configuration, int block) {
        int key = 2 * (configuration & segment.stateBits) + block;
        Node current = segment.currents.get(key);
        if (current == null) {
            current = segment.external != Segment.NONE
                    ? external(segment, configuration, block)
                    : propagated(segment, configuration, block);
            segment.currents.put(key, current);
        }
        return current;
    }

    private Node external(Segment segment, int configuration, int block) {
        int state = Helicities.state(configuration, segment.external);
        return switch (segment.kind) {
            case QUARK, ANTIQUARK -> spinor(segment.external, configuration, block);
            case GLUON -> Node.given(Slots.external(segment.external, state));
            case SINGLET -> Node.given(Slots.boson(structure.boson, segment.bosonLine, segment.chirality, state));
        };
    }

    private Node propagated(Segment segment, int configuration, int block) {
        if (segment.onlyGluons) {
            Node image = image(segment, configuration);
            if (!image.isZero()) {
                return image;
            }
        }
        if (!segment.kind.isFermion()) {
            Node sum = sumOfVertices(segment, configuration, block);
            return sum.isZero() ? sum : sum.add(Instruction.GLUON_PROPAGATOR, momentum(segment));
        }
        Node current = new Node(Slots.SPINOR);
        current.add(slash(1 - block), amputated(segment, configuration, 1 - block), propagator(segment));
        if (structure.isMassive(segment.massLeg)) {
            current.add(Instruction.MASS_TERM, amputated(segment, configuration, block), propagator(segment));
        }
        return current.orZero();
    }

    /**
     * A current of n gluons as the image of a like one that is already made, or else zero. Reversing the order gives
     * the sign (-1)^(n + 1), and reversing the helicities the complex conjugate.
     */
    private static Node image(Segment segment, int configuration) {
        int states = configuration & segment.stateBits;
        int opposite = states ^ (segment.stateBits & Helicities.ALL_PLUS);
        int gluons = Integer.bitCount(segment.stateBits) / 2;
        for (Segment source : new Segment[] {segment, segment.reversed}) {
            for (int imaginarySign = 1; source != null && imaginarySign >= -1; imaginarySign -= 2) {
                Node made = source.currents.get(2 * (imaginarySign > 0 ? states : opposite));
                if (made != null) {
                    int sign = source.equals(segment) || gluons % 2 == 1 ? 1 : -1;
                    return new Node(Slots.VECTOR)
                            .add(Instruction.IMAGE, made, Node.given(sign), Node.given(imaginarySign));
                }
            }
        }
        return Node.ZERO;
    }

    private Node amputated(Segment segment, int configuration, int block) {
        int key = 2 * (configuration & segment.stateBits) + block;
        Node sum = segment.amputated.get(key);
        if (sum == null) {
            sum = sumOfVertices(segment, configuration, block);
            segment.amputated.put(key, sum);
        }
        return sum;
    }

    private Node sumOfVertices(Segment segment, int h, int block) {
        Node sum = new Node(segment.kind.isFermion() ? Slots.SPINOR : Slots.VECTOR);
        for (Vertex vertex : segment.vertices) {
            List<Segment> parts = vertex.parts();
            Segment a = parts.get(0);
            Segment z = parts.get(parts.size() - 1);
            switch (vertex.coupling()) {
                case THREE_GLUONS ->
                    sum.add(Instruction.THREE_GLUONS, vector(a, h), vector(z, h), vertexMomenta(a, z, segment));
                case FOUR_GLUONS ->
                    sum.add(Instruction.FOUR_GLUONS, vector(a, h), vector(parts.get(1), h), vector(z, h));
                case TWO_GLUONS_AND_HIGGS ->
                    sum.add(Instruction.TWO_GLUONS_AND_HIGGS, vector(a, h), momentum(a), momentum(segment));
                case ANNIHILATION -> {
                    sum.add(Instruction.ANNIHILATION, current(a, h, PLUS), current(z, h, MINUS));
                    sum.add(Instruction.ANNIHILATION, current(z, h, PLUS), current(a, h, MINUS));
                }
                case ABSORPTION -> {
                    int chirality = a.kind == Kind.QUARK ? 1 - block : block;
                    if (z.bosonLine == Segment.NONE || z.chirality == chirality) {
                        Node fermion = current(a, h, 1 - block);
                        sum.add(slash(1 - block), fermion, fermion.isZero() ? fermion : vector(z, h));
                    }
                }
            }
        }
        return sum.orZero();
    }

    /** The step that multiplies this block by a slashed vector, which gives the other block. */
    private static Instruction slash(int block) {
        return block == PLUS ? Instruction.SLASH_PLUS : Instruction.SLASH_MINUS;
    }

    private Node momentum(Segment segment) {
        return momenta.computeIfAbsent(
                segment.particles,
                particles -> new Node(Slots.MOMENTUM).add(Instruction.MOMENTUM, Node.given(particles)));
    }

    private Node vertexMomenta(Segment left, Segment right, Segment whole) {
        long key = ((long) whole.particles << 32) | ((long) left.particles << 16) | right.particles;
        return vertexMomenta.computeIfAbsent(
                key,
                unused -> new Node(VERTEX_MOMENTA_SIZE)
                        .add(Instruction.VERTEX_MOMENTA, momentum(left), momentum(right), momentum(whole)));
    }

    private Node propagator(Segment segment) {
        int charge = segment.kind == Kind.QUARK ? 1 : -1;
        int key = charge * (segment.particles * Legs.MAX_LEGS + segment.massLeg);
        return propagators.computeIfAbsent(
                key,
                unused -> new Node(FERMION_PROPAGATOR_SIZE)
                        .add(
                                Instruction.FERMION_PROPAGATOR,
                                Node.given(segment.particles),
                                Node.given(segment.massLeg),
                                Node.given(charge)));
    }
}
