package org.sextant.me.internal;

import java.util.HashMap;
import java.util.Map;
import org.sextant.me.internal.Segment.Coupling;
import org.sextant.me.internal.Segment.Kind;

/** Finds the vertices of each {@link Segment}, before any helicity is chosen. Orderings share equal segments. */
final class Segments {
    private final Structure structure;
    private final Map<String, Segment> known = new HashMap<>();

    Segments(Structure structure) {
        this.structure = structure;
    }

    /** Everything but the root. */
    Segment whole(Ordering ordering) {
        return of(ordering, 0, ordering.legs.length - 1, structure.boson == Boson.HIGGS);
    }

    private Segment of(Ordering ordering, int from, int to, boolean higgs) {
        int legs = 0;
        for (int at = from; at < to; at++) {
            legs |= 1 << ordering.legs[at];
        }
        String name = name(ordering, from, to, legs, higgs);
        Segment segment = known.get(name);
        if (segment == null) {
            segment = describe(ordering, from, to, legs, higgs);
            addVertices(segment, ordering, from, to, higgs);
            if (segment.onlyGluons) {
                segment.reversed =
                        known.get((higgs ? "H" : "") + new StringBuilder(name.substring(higgs ? 1 : 0)).reverse());
            }
            known.put(name, segment);
        }
        return segment;
    }

    /** Spells out all that the segment's currents depend on. */
    private String name(Ordering ordering, int from, int to, int legs, boolean higgs) {
        boolean boson = has(legs, structure.bosonLeg());
        StringBuilder name = new StringBuilder(higgs ? "H" : "");
        for (int at = from; at < to; at++) {
            int leg = ordering.legs[at];
            name.append((char) ('a' + leg));
            if (leg == structure.bosonLeg()) {
                name.append(ordering.bosonLine).append(ordering.chirality);
            } else if (!structure.isGluon(leg) && (boson || has(legs, ordering.pairing.partner(leg)))) {
                name.append(ordering.pairing.partner(leg));
            }
        }
        return name.toString();
    }

    private Segment describe(Ordering ordering, int from, int to, int legs, boolean higgs) {
        int bosonLeg = structure.bosonLeg();
        int first = ordering.legs[from];
        int last = ordering.legs[to - 1];
        boolean gapBefore = first == bosonLeg || structure.isQuark(first);
        boolean gapAfter = last == bosonLeg || structure.isAntiquark(last);
        Segment segment = new Segment(
                gapBefore ? (gapAfter ? Kind.SINGLET : Kind.QUARK) : (gapAfter ? Kind.ANTIQUARK : Kind.GLUON));
        boolean boson = has(legs, bosonLeg);
        segment.onlyGluons = !boson && Integer.numberOfTrailingZeros(legs) >= 2 * structure.lines;
        segment.particles = boson || higgs ? legs | (((1 << structure.boson.particles) - 1) << bosonLeg) : legs;
        for (int at = from; at < to; at++) {
            int leg = ordering.legs[at];
            segment.stateBits |= Helicities.bitsOf(leg);
            if (leg < 2 * structure.lines && !has(legs, ordering.pairing.partner(leg))) {
                boolean pastW = boson && structure.charged && ordering.pairing.lineOf(leg) == ordering.bosonLine;
                segment.lineEnd = leg;
                segment.massLeg = pastW ? ordering.pairing.partner(leg) : leg;
            }
        }
        if (to - from == 1 && !higgs) {
            segment.external = first;
            segment.bosonLine = boson ? ordering.bosonLine : Segment.NONE;
            segment.chirality = ordering.chirality;
        }
        return segment;
    }

    private void addVertices(Segment segment, Ordering ordering, int from, int to, boolean higgs) {
        if (higgs && !segment.kind.isFermion()) {
            segment.add(Coupling.TWO_GLUONS_AND_HIGGS, of(ordering, from, to, false));
        }
        // The Higgs boson joins the part with this number, or at 0 the vertex itself.
        for (int holder = 0; holder <= (higgs ? 3 : 0); holder++) {
            for (int cut = from + 1; cut < to; cut++) {
                Segment left = of(ordering, from, cut, holder == 1);
                if (holder < 3) {
                    Segment right = of(ordering, cut, to, holder == 2);
                    if (left.exists() && right.exists()) {
                        join(segment, ordering, left, right, higgs && holder == 0);
                    }
                }
                for (int second = cut + 1; second < to && left.kind == Kind.GLUON; second++) {
                    Segment middle = of(ordering, cut, second, holder == 2);
                    Segment right = of(ordering, second, to, holder == 3);
                    if (middle.kind == Kind.GLUON && right.kind == Kind.GLUON) {
                        segment.add(Coupling.FOUR_GLUONS, left, middle, right);
                    }
                }
            }
        }
    }

    private static void join(Segment segment, Ordering ordering, Segment left, Segment right, boolean higgsAtVertex) {
        if (left.kind == Kind.GLUON && right.kind == Kind.GLUON) {
            segment.add(Coupling.THREE_GLUONS, left, right);
        } else if (higgsAtVertex) {
            return;
        } else if (left.kind.isFermion() && right.kind.isFermion()) {
            if (ordering.pairing.partner(left.lineEnd) == right.lineEnd) {
                segment.add(Coupling.ANNIHILATION, left, right);
            }
        } else if (left.kind.isFermion() || right.kind.isFermion()) {
            Segment fermion = left.kind.isFermion() ? left : right;
            Segment vector = left.kind.isFermion() ? right : left;
            if (vector.bosonLine == Segment.NONE || vector.bosonLine == ordering.pairing.lineOf(fermion.lineEnd)) {
                segment.add(Coupling.ABSORPTION, fermion, vector);
            }
        }
    }

    private static boolean has(int legs, int leg) {
        return (legs & (1 << leg)) != 0;
    }
}
