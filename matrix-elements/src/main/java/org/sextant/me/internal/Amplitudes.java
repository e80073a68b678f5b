package org.sextant.me.internal;

import java.util.ArrayList;
import java.util.List;

/** Adds up orderings, with their signs, colour weights and electroweak couplings, to the amplitudes of a basis. */
final class Amplitudes {
    /** An ordering, with its diagrams and those of its mirror image. */
    private record Part(Ordering ordering, Segment diagrams, Segment mirrored) {}

    private final Structure structure;
    private final Helicities helicities;
    private final Recursion recursion;
    private final List<List<Part>> rows = new ArrayList<>();

    Amplitudes(Structure structure, Helicities helicities, List<List<Ordering>> basis) {
        this.structure = structure;
        this.helicities = helicities;
        recursion = new Recursion(structure);
        Segments segments = new Segments(structure);
        for (List<Ordering> orderings : basis) {
            rows.add(orderings.stream()
                    .map(each -> new Part(each, segments.whole(each), segments.whole(each.mirrored())))
                    .filter(part -> part.diagrams().exists())
                    .toList());
        }
    }

    /** The amplitudes of one helicity configuration; those of a mirrored one are conjugated. */
    List<Node> column(int configuration) {
        boolean mirrored = helicities.isMirrored(configuration);
        int computed = mirrored ? helicities.opposite(configuration) : configuration;
        int bosonState = Helicities.state(configuration, structure.bosonLeg());
        List<Node> column = new ArrayList<>();
        for (List<Part> parts : rows) {
            Node sum = new Node(Slots.COMPLEX);
            for (Part part : parts) {
                Ordering ordering = part.ordering();
                int root = ordering.legs[ordering.legs.length - 1];
                Node amplitude = recursion.amplitude(mirrored ? part.mirrored() : part.diagrams(), root, computed);
                int coupling = structure.boson.couplesToQuarks()
                        ? Slots.coupling(ordering.bosonLine, ordering.chirality, bosonState)
                                + (mirrored ? Slots.COMPLEX : 0)
                        : Slots.ONE;
                sum.add(Instruction.AMPLITUDE_TERM, amplitude, Node.given(coupling), Node.given(ordering.weight()));
            }
            column.add(sum);
        }
        return column;
    }
}
