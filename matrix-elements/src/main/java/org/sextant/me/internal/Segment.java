package org.sextant.me.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Consecutive legs of an {@link Ordering}, perhaps with the Higgs boson, and the vertices that join them into one. */
final class Segment {
    static final int NONE = -1;

    /** The off-shell particle, which follows from whether colour or a gap lies to either side. */
    enum Kind {
        GLUON,
        QUARK,
        ANTIQUARK,
        /** A U(1) gluon or the electroweak boson. */
        SINGLET;

        boolean isFermion() {
            return this == QUARK || this == ANTIQUARK;
        }
    }

    /** The vertices. Those of three and four gluons are also the ones with a Higgs boson, if their parts lack it. */
    enum Coupling {
        THREE_GLUONS,
        FOUR_GLUONS,
        TWO_GLUONS_AND_HIGGS,
        /** A quark and an antiquark make a vector. */
        ANNIHILATION,
        /** A fermion, the first part, absorbs a vector. */
        ABSORPTION
    }

    /** A vertex, and the segments that meet in it. */
    record Vertex(Coupling coupling, List<Segment> parts) {}

    final Kind kind;
    final List<Vertex> vertices = new ArrayList<>();

    /** The currents made so far, by the states of the legs and the spinor's block; with and without propagator. */
    final Map<Integer, Node> currents = new HashMap<>();

    final Map<Integer, Node> amputated = new HashMap<>();

    /** A bit for each external particle whose momentum it carries. */
    int particles;

    /** The bits of a {@link Helicities} configuration that belong to its legs. */
    int stateBits;

    /** The leg, if it is a single one. */
    int external = NONE;

    /** For a fermion: the leg at which its line ends, and a leg that has its mass. */
    int lineEnd = NONE;

    int massLeg = NONE;

    /** For the electroweak boson: as in {@link Ordering}. */
    int bosonLine = NONE;

    int chirality;

    /** Whether it has no quarks. */
    boolean onlyGluons;

    /** The same gluons in the opposite order, if that segment was met first. */
    @Nullable
    Segment reversed;

    Segment(Kind kind) {
        this.kind = kind;
    }

    /** Whether it has any diagram. */
    boolean exists() {
        return external != NONE || !vertices.isEmpty();
    }

    /** Adds a vertex, if all its parts exist. */
    void add(Coupling coupling, Segment... parts) {
        for (Segment part : parts) {
            if (!part.exists()) {
                return;
            }
        }
        vertices.add(new Vertex(coupling, List.of(parts)));
    }
}
